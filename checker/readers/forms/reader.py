"""A workbook that holds one document, to the batch that the same document gives in YAML."""

from dataclasses import replace

import numpy as np

from checker.readers.context import ReadingContext
from checker.readers.documents.reader import read_documents
from checker.readers.earlier_reports import is_a_report, without_report
from checker.readers.forms.layout import FIRST_SHEET, OWN_PREFIX
from checker.readers.forms.rows import Row, form_sheet, header_row, read_rows
from checker.readers.forms.trees import document_of, envelope_of
from checker.readers.grids.reading import read_grids
from checker.readers.reading import Reading
from checker.readers.registry import InputFile
from checker.records.accounts import SetAside
from checker.records.columns import Fault
from checker.records.grid import Grid
from checker.sources.problems import InputError, Location, Problem

_MOST_PROBLEMS = 50


def read(file: InputFile, context: ReadingContext, reading: Reading) -> None:
    grids = [grid for grid in read_grids(file.path) if grid.columns]
    first = next((grid for grid in grids if _is_first_sheet(grid)), None)
    if first is None:
        # A line list may have a sheet with the same name.
        from checker.readers.tables import reader as tables

        tables.read(file, context, reading)
        return
    if not file.named and is_a_report(grids):
        reading.set_aside.append(SetAside(Location(str(file.path)), "a report; name it to have it checked"))
        return
    problems: list[Problem] = []
    rows: list[Row] = []
    for grid in without_report(grids, reading, lambda _: False):
        if (grid.sheet or "").casefold().startswith(OWN_PREFIX):
            reading.set_aside.append(SetAside(Location(grid.file, sheet=grid.sheet), "a sheet of your own"))
        else:
            rows += read_rows(grid, problems)
            _account_for(grid, reading)
    names = {row.name.text: row for row in reversed(rows)}
    where = names["id"].location if "id" in names else first.location(0, 0)
    envelope = envelope_of(rows, where, envelope_problems := list[Problem]())
    if not envelope.text("kind"):
        no_kind = Problem("the form needs a row 'kind' with its value", first.location(0, 0), code="structure")
        raise InputError(*(envelope_problems or [no_kind]))
    kind = context.rulesets.kind_of(envelope)[1]
    if kind.collection:
        message = f"a document of the kind {kind.name} is a table, with a row for each {kind.schema.name}"
        raise InputError(Problem(message, envelope.values["kind"].location, code="structure"))
    document = document_of(rows, kind.schema, where, problems)
    if len(problems) > _MOST_PROBLEMS:
        more = f"{len(problems) - _MOST_PROBLEMS:,} more cells cannot be read"
        problems[_MOST_PROBLEMS:] = [Problem(more, Location(str(file.path)), code="structure")]
    reading.problems += problems
    before = len(reading.batches)
    read_documents([document], file.path, context, reading)
    # A cell that was not read could have held anything.
    faults = [Fault(problem, np.array([0]), problem.message) for problem in problems]
    reading.batches[before:] = [replace(one, faults=[*one.faults, *faults]) for one in reading.batches[before:]]


def _account_for(grid: Grid, reading: Reading) -> None:
    if grid.checksum is not None and grid.sheet is not None:
        sheets = reading.workbooks[-1].sheets
        sheets[grid.sheet] = sheets[grid.sheet]._replace(form=form_sheet(grid))


def _is_first_sheet(grid: Grid) -> bool:
    return (grid.sheet or "").casefold() == FIRST_SHEET.casefold() and header_row(grid) is not None
