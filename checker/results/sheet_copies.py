"""One of the user's sheets, ready to copy into a workbook. Checking the copy gives the same verdicts."""

import datetime
import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from checker.evaluation.subject_tables import SubjectTable
from checker.quantities.errors import NotationError
from checker.quantities.notation import read_unit
from checker.records.accounts import ColumnReading
from checker.records.entries import Entry
from checker.records.grid import Cell, Struck, Unreadable, cell_text

# A value, and the name of the cell format that it needs.
Typed = tuple[str | float, str]

_BARE = re.compile(r"-?(0|[1-9][0-9]{0,11})([.,][0-9]{1,9})?")
_WHOLE = re.compile(r"0|[1-9][0-9]{0,11}")
_AMBIGUOUS = re.compile(r"(?<![0-9])[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9])")
_SEPARATED = re.compile(r"[0-9][.,][0-9]")
_TIME = re.compile(r"([0-9]+):([0-9]{2}):([0-9]{2})")
_EXCEL_EPOCH = datetime.datetime(1899, 12, 30)


@dataclass(frozen=True, slots=True)
class SheetCopy:
    """Row r of column c holds cells[c][codes[c][r]], which reads texts[c][codes[c][r]]."""

    cells: list[list[Typed]]
    texts: list[list[str]]
    codes: list[list[int]]
    merged: tuple[tuple[int, int, int, int], ...]


def sheet_copy(table: SubjectTable) -> SheetCopy:
    grid = table.records.grid
    assert grid
    numbers = _numbers(table) if grid.sheet is None else {}
    return SheetCopy(
        [[_typed(cell, numbers.get(at, {})) for cell in column.cells] for at, column in enumerate(grid.columns)],
        [[cell_text(cell) for cell in column.cells] for column in grid.columns],
        [column.codes.tolist() for column in grid.columns],
        grid.merged,
    )


def _typed(cell: Cell, numbers: dict[str, float]) -> Typed:
    if isinstance(cell, Struck):
        return cell.shown, "struck"
    if not isinstance(cell, Unreadable):
        return numbers.get(cell, cell) if isinstance(cell, str) else cell, ""
    # What could not be read must not become text that can.
    if time := _TIME.fullmatch(cell.shown):
        return (int(time[1]) * 3600 + int(time[2]) * 60 + int(time[3])) / 86400, "time"
    with suppress(ValueError):
        return (datetime.datetime.fromisoformat(cell.shown) - _EXCEL_EPOCH) / datetime.timedelta(1), "date"
    return cell.shown if cell.shown.endswith(("!", "?")) else "#N/A", ""


def _numbers(table: SubjectTable) -> dict[int, dict[str, float]]:
    """The cells of a text file that were read as bare numbers, with the number that each was taken for."""
    fields, rows = table.batch.kind.schema.by_name(), np.arange(table.records.size)
    numbers: dict[int, dict[str, float]] = {}
    separator_matters = False
    for column in table.batch.columns:
        if column.field in fields and fields[column.field].field_type in ("number", "count") and rows.size:
            entries = [entry for entry in table.entries(column.field, rows)[0] if entry.column == column.position]
            numbers[column.position] = own = dict(
                _bare_numbers(entries, column, fields[column.field].type.unit.spelling)
            )
            left = (entry for entry in entries if entry.text not in own)
            separator_matters |= any((_SEPARATED if e.state == "bad" else _AMBIGUOUS).search(e.text) for e in left)
    if not separator_matters:
        return numbers
    # Some cells stay text and depend on the decimal separator. So the cells that show which it is must stay text too.
    return {
        at: {text: number for text, number in own.items() if _WHOLE.fullmatch(text) or _AMBIGUOUS.search(text)}
        for at, own in numbers.items()
    }


def _bare_numbers(entries: list[Entry], column: ColumnReading, usual_unit: str) -> Iterator[tuple[str, float]]:
    for entry in entries:
        if entry.state != "given" or not _BARE.fullmatch(entry.text):
            continue
        number = float(entry.text.replace(",", "."))
        if not _AMBIGUOUS.search(entry.text):
            yield entry.text, number
        elif isinstance(entry.value, float):
            with suppress(NotationError):
                unit = read_unit(column.unit or usual_unit)
                readings = (number, float(re.sub("[.,]", "", entry.text)))
                yield from ((entry.text, one) for one in readings if math.isclose(unit.to_si(one), entry.value))
