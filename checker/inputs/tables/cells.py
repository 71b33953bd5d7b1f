"""Read a table's column: each distinct cell once."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import cast

import numpy as np

from checker.inputs.drafts import TableCells
from checker.inputs.entries import Entry, Notation, placeholder, read_entry
from checker.inputs.grids.grid import Cell, Grid, GridColumn, Unreadable, cell_text
from checker.inputs.tables.headers import Meaning
from checker.language.columns import Array
from checker.problems import Problem, counted, listed, quoted
from checker.quantities.errors import NotationError
from checker.quantities.notation import read_measure
from checker.quantities.numbers import Decimals
from checker.quantities.pipe_sizes import DESIGNATIONS, as_nps
from checker.rulesets.model import Field

_SPREADSHEET_ERROR = re.compile(r"#(N/A|[A-ZÄÖÜÉ¡¿/0]{3,12}[!?]|#+)|Err:\d+")
_MONTH = r"(jan|f[eé][bv]|m[aä]r|mrz|a[pvb]r|ma[yi]|ju[nli]|a[uog]|sep|o[ck]t|nov|d[eéi][cz])[a-zéû]*\.?"
_DATE = re.compile(
    rf"\d\d?[-/. ]+{_MONTH}([-/. ]\d+)?|{_MONTH}[-/. ]+\d+|\d{{1,4}}(?P<mark>[-/.])\d\d?(?P=mark)\d{{2,4}}( .*)?",
    re.IGNORECASE,
)
_FEW_ERRORS = 10
_MOST_ERRORS_A_COLUMN = 200


def decoded(cell: Cell, meaning: Meaning) -> str:
    """The cell's text, or what its code stands for. Raises NotationError if it holds no usable value."""
    if isinstance(cell, Unreadable):
        raise NotationError(cell.reason)
    text = cell_text(cell)
    if text.startswith(("#", "Err:")) and _SPREADSHEET_ERROR.fullmatch(text):
        raise NotationError(f"the cell holds the spreadsheet error {text}; mend the formula and save the list again")
    if meaning.codes is None or text.casefold() in meaning.codes:
        return meaning.codes[text.casefold()] if meaning.codes else text
    if placeholder(text):
        return text
    raise NotationError(f"the code {quoted(text)} is not among the project's codes for it: {listed(meaning.codes)}")


def read_column(column: GridColumn, position: int, declared: Field, meaning: Meaning, rows: Array) -> TableCells:
    """Only the cells of these rows are read. The note of a bad entry says what is wrong with it."""
    entries = [Entry(None, "", "blank", column=position)] * len(column.cells)
    stored = replace(meaning.notation, decimals=Decimals.POINT)
    for code in used_codes(column, rows):
        cell = column.cells[code]
        try:
            if meaning.fault:
                raise NotationError("")
            read = read_entry(declared, decoded(cell, meaning), meaning.notation if isinstance(cell, str) else stored)
            entries[code] = Entry(read.value, cell_text(cell), read.state, column=position, note=read.note)
        except NotationError as error:
            entries[code] = Entry(None, cell_text(cell), "bad", column=position, note=_reason(cell, str(error)))
    _refuse_doubtful_percentages(column, entries, meaning.notation)
    return TableCells(entries, column.codes)


def used_codes(column: GridColumn, rows: Array) -> list[int]:
    """The cells, other than the empty one, that stand in these rows."""
    codes: list[int] = (np.flatnonzero(np.bincount(column.codes[rows], minlength=1)[1:]) + 1).tolist()
    return codes


def texts_of(column: GridColumn) -> list[str]:
    return cast(list[str], column.cells) if {*map(type, column.cells)} == {str} else [*map(cell_text, column.cells)]


def _refuse_doubtful_percentages(column: GridColumn, entries: list[Entry], notation: Notation) -> None:
    """A workbook stores a cell that it shows as 95% as 0.95, and its format cannot be seen from here."""
    stored = [
        code for code, cell in enumerate(column.cells) if isinstance(cell, float) and entries[code].state == "given"
    ]
    if (
        notation.unit
        and notation.unit.spelling == "%"
        and all(abs(cast(float, column.cells[code])) <= 1 for code in stored)
    ):
        for code in (code for code in stored if column.cells[code]):
            note = "the numbers may be formatted as percentages, and so mean 100 times more; take % out of the header"
            entries[code] = entries[code]._replace(value=None, state="bad", note=note)


def _reason(cell: Cell, error: str) -> str:
    if error and isinstance(cell, str) and _DATE.fullmatch(cell):
        way_out = "format the column as text and type the value again"
        return f"{quoted(cell)} is a date: the spreadsheet turned a value such as 3/4 into it; {way_out}"
    if "has no unit" in error or "whether it is NPS or DN" in error:
        return "the numbers have no unit; put it in the header, or set it under 'columns' in acoustilint.yaml"
    if "can be read as" in error:
        return f"{error}, or set 'decimal_separator' in acoustilint.yaml"
    return error


def with_designation(notation: Notation, column: GridColumn, rows: Array) -> Notation:
    """Settle a column of bare sizes as NPS or DN, if some of them can only be the one and none only the other."""
    certain = set()
    for code in used_codes(column, rows):
        with suppress(NotationError):
            number = read_measure(cell_text(column.cells[code]), notation.decimals)
            fitting = [name for name in DESIGNATIONS if as_nps(number.number, name)]
            if number.unit is None and len(fitting) == 1:
                certain.add(fitting[0])
    return replace(notation, designation=certain.pop()) if len(certain) == 1 else notation


def cell_problems(grid: Grid, position: int, label: str, reasons: list[str], rows: Array) -> Iterator[Problem]:
    """One problem for each distinct reason among these rows' cells, at the first of its rows."""
    distinct = list(dict.fromkeys(filter(None, reasons)))
    if not distinct:
        return
    numbers = {reason: min(at, _MOST_ERRORS_A_COLUMN) for at, reason in enumerate(distinct)}
    of_row = np.array([numbers.get(reason, -1) for reason in reasons])[grid.columns[position].codes[rows]]
    numbered = np.unique(of_row[of_row >= 0]).tolist()
    unread = int(np.count_nonzero(of_row >= 0))
    if len(numbered) > _FEW_ERRORS and unread > len(rows) / 2:
        first = int((of_row >= 0).argmax())
        count, way_out = counted(unread, "row"), "give it 'codes', or 'ignore' it, under 'columns'"
        message = f"{label}: {count} cannot be read, so the column may hold something else; {way_out}"
        yield Problem(f"{message}. In the first, {distinct[of_row[first]]}", grid.location(int(rows[first]), position))
        return
    for number in numbered:
        first, *others = rows[of_row == number].tolist()
        reason = distinct[number] if number < _MOST_ERRORS_A_COLUMN else "this cell cannot be read either"
        also = f" (also in {counted(len(others), 'more row')}: {listed((str(row + 1) for row in others), most=8)})"
        yield Problem(f"{label}: {reason}{also * bool(others)}", grid.location(first, position))
