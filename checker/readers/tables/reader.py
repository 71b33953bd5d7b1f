"""A text table or a workbook to a batch for each sheet that lists subjects."""

from functools import partial

from checker.readers.context import ReadingContext
from checker.readers.earlier_reports import is_a_report, without_report
from checker.readers.grids.reading import read_grids
from checker.readers.reading import Reading
from checker.readers.registry import InputFile
from checker.readers.tables.context import TableContext, table_context
from checker.readers.tables.files import no_list_of, read_table
from checker.readers.tables.malformed import is_unrelated, swallowed_header
from checker.readers.tables.project_columns import IGNORE
from checker.records.accounts import BASIS_SHEET, PROJECT_SHEET, SetAside
from checker.sources.problems import InputError, Location, Problem


def read(file: InputFile, context: ReadingContext, reading: Reading) -> None:
    path, where, tables = file.path, Location(str(file.path)), tables_of(context, reading)
    if reading.unchecked_evidence:
        return
    try:
        grids = read_grids(
            path,
            progress=lambda rows: context.progress(f"reading {path}: {rows:,} rows"),
            encoding=tables.encoding,
            expected=tables.headers.project.texts,
        )
    except InputError:
        # A workbook that cannot be opened may be a line list. Text that is not a table is not one.
        if file.named:
            raise
        if path.suffix.lower() != ".txt" and path.is_file() and path.stat().st_size:
            if not is_unrelated(path, tables):
                raise
            reading.set_aside.append(SetAside(where, f"malformed, and {no_list_of(tables.kind.schema.name)}"))
            return
        reading.set_aside.append(SetAside(where, "empty, or not a table"))
        return
    if not file.named and is_a_report(grids):
        reading.set_aside.append(SetAside(where, "a report; name it to have it checked"))
        return
    if context.project.location.sheet:
        grids = [grid for grid in grids if grid.sheet != context.project.location.sheet]
    elif not context.project.location.file and any((grid.sheet or "").startswith(PROJECT_SHEET) for grid in grids):
        from checker.readers.documents.sheets import project_of_sheets

        reading.own_project = project_of_sheets(grids)
        if reading.own_project is not None:
            return
    grids = without_report(grids, reading, partial(is_a_field, tables))
    if any(grid.sheet and grid.sheet.startswith(BASIS_SHEET) for grid in grids):
        from checker.readers.documents.sheets import read_document_sheets

        grids = read_document_sheets(grids, path, context, reading)
        if not any(grid.columns for grid in grids):
            return
    table = read_table(grids, tables)
    if not (table.batches or table.related) and (problem := swallowed_header(grids, tables)):
        raise InputError(problem)
    if not (file.named or table.related):
        reading.set_aside.append(SetAside(where, no_list_of(tables.kind.schema.name)))
        return
    reading.batches += table.batches
    reading.problems += table.problems
    reading.set_aside += table.set_aside
    if table.batches and not table.problems and not any(b.records.size or b.skipped for b in table.batches):
        reading.problems.append(Problem("the table has a header but no rows", where, code="table"))


def is_a_field(tables: TableContext, header: str) -> bool:
    meaning = tables.headers.meaning(header)
    return meaning is not None and meaning.target != IGNORE


def tables_of(context: ReadingContext, reading: Reading) -> TableContext:
    ruleset, kind = context.rulesets.main_kind()
    return table_context(ruleset, context.inheritance(kind, reading), context.project)._replace(
        is_design=context.is_design
    )
