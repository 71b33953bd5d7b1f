"""Read a column whose meaning is not known, as if it held a given field."""

import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.language.columns import Array
from checker.quantities.errors import NotationError
from checker.quantities.numbers import Decimals, settle
from checker.quantities.pipe_sizes import DESIGNATIONS
from checker.quantities.units import coherent
from checker.readers.tables.cells import read_cell, used_codes
from checker.readers.tables.project_columns import HINT, Meaning
from checker.readers.tables.unknown_headers import Possibilities
from checker.records.entries import Entry, Notation, read_entry
from checker.records.grid import Cell, Grid, GridColumn, Struck, cell_text
from checker.records.parsed import TableCells
from checker.rulesets.model import Field

_SAMPLED_CELLS = 200
_LONGEST_VALUE = 60
_MEASURE_IN_WORDS = re.compile(r'(?<![\d.,/-])\d+(?:[.,]\d+)?\s?(?:mm|cm|in|")(?![A-Za-z])', re.IGNORECASE)
_MOST_WORDS_BESIDE_A_MEASURE = 4
_BLANK, _UNSURE = Entry(None, "", "blank"), Entry(None, "", "pending")


class Guess(NamedTuple):
    """`unit` is that in which bare numbers were read. `share` is the part of the distinct cells that are values."""

    cells: TableCells
    unit: str
    share: float


def guess(grid: Grid, position: int, declared: Field, header: Possibilities, rows: Array) -> Guess | None:
    """None if the cells show that the column does not hold the field.

    A cell that is no value is pending where the header or the other cells speak for the field, and else blank.
    """
    column, is_named = grid.columns[position], declared.name in header.named
    codes = [code for code in used_codes(column, rows) if not isinstance(column.cells[code], Struck)]
    sample = [column.cells[code] for code in codes[:: 1 + len(codes) // _SAMPLED_CELLS]]
    if declared.field_type == "text" or not sample:
        return None
    decimals = settle(cell for cell in sample if type(cell) is str)
    options = _notations(declared, header, grid.decimals if decimals is Decimals.UNSETTLED else decimals)
    notation, share, against = options[0], 0.0, 0
    for option in options:
        entries = list(filter(None, (_entry(cell, declared, option) for cell in sample)))
        against = sum(entry.state == "bad" or _is_unusual(entry, declared) for entry in entries)
        values = sum(entry.state == "given" and not _is_unusual(entry, declared) for entry in entries)
        if values and values >= against:
            notation, share = option, values / len(sample)
            break
    # A header such as "Thk" names several fields, and its numbers say which of them it cannot be.
    is_named = is_named and not (against and not share and len(header.named) > 1)
    if not is_named and (not share or (share < 0.5 and declared.name in header.unlikely)):
        return None
    other = _UNSURE if is_named or share > 0.5 else _BLANK
    read = [_BLANK] * len(column.cells)
    for code in codes:
        entry = _entry(column.cells[code], declared, notation)
        read[code] = entry if entry and entry.state != "bad" else other
    unit = notation.designation or (notation.unit.spelling if notation.unit else "")
    return Guess(TableCells(read, column.codes), unit, share)


def _is_unusual(entry: Entry, declared: Field) -> bool:
    return isinstance(entry.value, float) and declared.usual_to is not None and entry.value > declared.usual_to


def _notations(declared: Field, header: Possibilities, decimals: Decimals) -> list[Notation]:
    plain = Notation(decimals=decimals)
    if declared.field_type == "nominal-size":
        return [replace(plain, designation=name) for name in DESIGNATIONS]
    if declared.field_type != "number":
        return [plain]
    own = declared.type.unit
    return [replace(plain, unit=unit) for unit in filter(None, (header.unit, own, coherent(own.dimension)))]


def _entry(cell: Cell, declared: Field, notation: Notation) -> Entry | None:
    """A number that the field cannot have is bad, which speaks against the field. Other text says nothing."""
    text = cell_text(cell)
    if len(text) > _LONGEST_VALUE:
        return None
    try:
        entry = read_cell(cell, declared, Meaning(declared.name, HINT, notation))
        return None if entry.state == "unrecognised" else entry
    except NotationError as error:
        if error.code == "implausible":
            return Entry(None, text, "bad")
    within = _MEASURE_IN_WORDS.search(text)
    if within and declared.field_type == "number" and len(text.split()) <= _MOST_WORDS_BESIDE_A_MEASURE:
        try:
            return read_entry(declared, within[0], notation)
        except NotationError:
            return None
    return None


def numbers_the_rows(column: GridColumn, rows: Array) -> bool:
    """Whether it counts upwards from 1, with at most the gaps that deleted rows leave."""
    first = column.cells[column.codes[rows[0]]] if len(rows) > 1 else ""
    if cell_text(first) != "1":
        return False
    numbers = np.array(
        [int(text) if (text := cell_text(cell)).isdecimal() and len(text) < 9 else 0 for cell in column.cells]
    )
    steps = np.diff(numbers[column.codes[rows]])
    return bool((steps > 0).all() and 4 * np.count_nonzero(steps == 1) >= 3 * len(steps))
