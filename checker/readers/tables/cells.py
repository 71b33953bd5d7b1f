"""Read a table's column: each distinct cell once."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import cast

import numpy as np

from checker.language.columns import Array
from checker.language.grouping import split
from checker.quantities.errors import NotationError
from checker.quantities.numbers import Decimals
from checker.readers.tables.project_columns import Meaning
from checker.records.columns import Fault
from checker.records.entries import Entry, Notation, placeholder, read_entry
from checker.records.grid import Cell, FormattedNumber, Grid, GridColumn, Struck, Unreadable, cell_text
from checker.records.parsed import TableCells
from checker.rulesets.model import Field
from checker.sources.problems import Problem
from checker.sources.wording import counted, listed, quoted

_SPREADSHEET_ERROR = re.compile(r"#(N/A|[A-ZÄÖÜÉ¡¿/0]{3,12}[!?]|#+)|Err:\d+")
_MONTH = r"(jan|f[eé][bv]|m[aä]r|mrz|a[pvb]r|ma[yi]|ju[nli]|a[uog]|sep|o[ck]t|nov|d[eéi][cz])[a-zéû]*\.?"
_DATE = re.compile(
    rf"\d\d?[-/. ]+{_MONTH}([-/. ]\d+)?|{_MONTH}[-/. ]+\d+|\d{{1,4}}(?P<mark>[-/.])\d\d?(?P=mark)\d{{2,4}}( .*)?",
    re.IGNORECASE,
)
_NOTE_MARK = re.compile(r"\s?⁽?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,2}⁾?")
# Raised digits are an exponent after a power of ten, or after a unit of length that is divided or multiplied.
_RAISED_BASE = re.compile(r"(?:(?<![0-9.,])10⁻?|[/·* ]\(?(?:c?m|ft|in))$", re.IGNORECASE)
_FEW_ERRORS = 10
_MOST_ERRORS_A_COLUMN = 200


def without_note_marks(text: str) -> str:
    """The text of "50¹" is 50. Those of "4.5 kg/m²" and "2 × 10⁶" are whole."""
    if text.isascii():
        return text

    def kept(mark: re.Match[str]) -> str:
        return mark[0] if mark[0].isdigit() and _RAISED_BASE.search(text[: mark.start()]) else ""

    return _NOTE_MARK.sub(kept, text).strip() or text


def decoded(cell: Cell, meaning: Meaning) -> str:
    """The cell's text, or what its code stands for. Raises NotationError if it holds no usable value."""
    if isinstance(cell, Unreadable):
        raise NotationError(cell.reason)
    text = without_note_marks(cell_text(cell))
    if text.startswith(("#", "Err:")) and _SPREADSHEET_ERROR.fullmatch(text):
        raise NotationError(f"the cell holds the spreadsheet error {text}; mend the formula and save the list again")
    if meaning.codes is None:
        return text
    # A code may be stored as a number that its format pads with zeros.
    for code in (text.casefold(), text.lstrip("0") if isinstance(cell, FormattedNumber) else text.casefold()):
        if code in meaning.codes:
            return meaning.codes[code]
    if placeholder(text):
        return text
    raise NotationError(f"the code {quoted(text)} is not among the project's codes for it: {listed(meaning.codes)}")


def read_cell(cell: Cell, declared: Field, meaning: Meaning) -> Entry:
    """Raises NotationError. A value that is struck through is deleted: there is none, whatever would be inherited."""
    if isinstance(cell, Struck):
        return Entry(None, "", "cleared")
    notation = meaning.notation if type(cell) is str else replace(meaning.notation, decimals=Decimals.POINT)
    if declared.or_words and meaning.codes and cell_text(cell).casefold() not in meaning.codes:
        # The codes say what the words among its numbers stand for.
        meaning = meaning._replace(codes=None)
    return read_entry(declared, decoded(cell, meaning), notation)


def read_column(column: GridColumn, position: int, declared: Field, meaning: Meaning, rows: Array) -> TableCells:
    """Only the cells of these rows are read. The note of a bad entry says what is wrong with it."""
    entries = [Entry(None, "", "blank", column=position)] * len(column.cells)
    for code in used_codes(column, rows):
        cell = column.cells[code]
        if meaning.fault:
            entries[code] = Entry(None, cell_text(cell), "bad", column=position)
            continue
        try:
            read = read_cell(cell, declared, meaning)
            # An entry says that there is none by its word, which a code such as "0" stands for.
            text = read.text if meaning.codes and read.says_none else cell_text(cell)
            entries[code] = Entry(read.value, text, read.state, column=position, note=read.note, span=read.span)
        except NotationError as error:
            entries[code] = Entry(None, cell_text(cell), "bad", column=position, note=_reason(cell, error))
    _refuse_doubtful_percentages(column, entries, meaning.notation)
    return TableCells(entries, column.codes)


def holds_value(cell: Cell, declared: Field, meaning: Meaning) -> bool:
    """Whether the cell is a value of the field, or would be with a unit. Anything is text, so that is no value."""
    try:
        return declared.field_type != "text" and read_cell(cell, declared, meaning).state == "given"
    except NotationError as error:
        return error.code in ("no-unit", "no-designation", "two-readings")


def used_codes(column: GridColumn, rows: Array) -> list[int]:
    """The cells, other than the empty one, that stand in these rows."""
    codes: list[int] = (np.flatnonzero(np.bincount(column.codes.take(rows), minlength=1)[1:]) + 1).tolist()
    return codes


def joined_texts(column: GridColumn) -> str:
    """The column's distinct cells, each ended by a NUL. The first is the empty one."""
    try:
        return "\0".join(cast(list[str], column.cells)) + "\0"
    except TypeError:
        return "\0".join(texts_of(column)) + "\0"


def texts_of(column: GridColumn) -> list[str]:
    return cast(list[str], column.cells) if {*map(type, column.cells)} == {str} else [*map(cell_text, column.cells)]


def _refuse_doubtful_percentages(column: GridColumn, entries: list[Entry], notation: Notation) -> None:
    """Under a header in per cent, a stored 0.95 may be a fraction that has lost its format."""
    if not notation.unit or notation.unit.spelling != "%":
        return
    stored = {code: cell for code, cell in enumerate(column.cells) if isinstance(cell, float)}
    stored = {code: number for code, number in stored.items() if entries[code].state == "given" and number}
    if all(abs(number) <= 1 for number in stored.values()):
        for code in stored:
            note = "the numbers may be fractions, and so mean 100 times more; take % out of the header"
            entries[code] = entries[code]._replace(value=None, state="bad", note=note)


def _reason(cell: Cell, error: NotationError) -> str:
    if isinstance(cell, str) and _DATE.fullmatch(cell):
        way_out = "format the column as text and type the value again"
        return f"{quoted(cell)} is a date: the spreadsheet turned a value such as 3/4 into it; {way_out}"
    if error.code in ("no-unit", "no-designation"):
        return "the numbers have no unit; put it in the header, or set it under 'columns' in acoustilint.yaml"
    if error.code == "two-readings":
        return f"{error}, or set 'decimal_separator' in acoustilint.yaml"
    return str(error)


def cell_faults(grid: Grid, position: int, label: str, reasons: list[str], rows: Array) -> Iterator[Fault]:
    """One for each distinct reason among the cells of these rows of the grid. Past a few, they share a problem."""
    distinct = list(dict.fromkeys(filter(None, reasons)))
    if not distinct:
        return
    numbers = {reason: at for at, reason in enumerate(distinct)}
    of_row = np.array([numbers.get(reason, -1) for reason in reasons])[grid.columns[position].codes[rows]]
    unread = rows[of_row >= 0]
    used, group_of = np.unique(of_row[of_row >= 0], return_inverse=True)
    shared = None
    if len(used) > _FEW_ERRORS and len(unread) > len(rows) / 2:
        count, way_out = counted(len(unread), "row"), "give it 'codes', or 'ignore' it, under 'columns'"
        message = f"{label}: {count} cannot be read, so the column may hold something else; {way_out}"
        shared = _problem(f"{message}. In the first, {distinct[used[group_of[0]]]}", unread[:1], grid, position)
    for at, (number, own) in enumerate(zip(used.tolist(), split(unread, group_of), strict=True)):
        if at == _MOST_ERRORS_A_COLUMN and shared is None:
            shared = _problem(f"{label}: this cell cannot be read either", unread[group_of >= at], grid, position)
        message = f"{label}: {distinct[number]}"
        yield Fault(shared or _problem(message, own, grid, position), own, message, position)


def _problem(message: str, rows: Array, grid: Grid, position: int) -> Problem:
    first, *others = rows.tolist()
    if others:
        message += f" (also in {counted(len(others), 'more row')}: {listed((str(row + 1) for row in others), most=8)})"
    return Problem(message, grid.location(first, position), code="value")
