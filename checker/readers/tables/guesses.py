"""Read a column whose meaning is not known, as if it held a given field."""

import re
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from checker.language.columns import Array
from checker.quantities.errors import NotationError
from checker.quantities.numbers import Decimals, settle
from checker.quantities.pipe_sizes import DESIGNATIONS
from checker.quantities.units import coherent
from checker.readers.tables.cells import read_cell, used_codes
from checker.readers.tables.context import TableContext
from checker.readers.tables.project_columns import HINT, Meaning
from checker.readers.tables.unknown_headers import Possibilities
from checker.records.entries import Entry, Notation, read_entry
from checker.records.grid import Cell, Grid, GridColumn, Struck, cell_text
from checker.records.parsed import TableCells
from checker.rulesets.model import Field

_SAMPLED_CELLS = 200
# In metres. An "Insulation code" of 30 may be a thickness in millimetres, but one of 3 is a code.
_LARGER_THAN_CODES = 0.02
_LONGEST_VALUE, _LONGEST_DESCRIPTION = 60, 200
_MEASURE_IN_WORDS = re.compile(r'(?<![\d.,/-])\d+(?:[.,]\d+)?\s?(?:mm|cm|in|")(?![A-Za-z])', re.IGNORECASE)
_MOST_WORDS_BESIDE_A_MEASURE = 4
_MOST_WORDS_IN_A_NAME = 3
_CELLS_LOOKED_AT = 16
_SMALLEST_SHARE = 0.1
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
    is_free_text = declared.name in header.coded and header.is_other
    in_words = declared.name in (*header.pointed, *header.coded) and not is_free_text
    read_as = partial(_entry, declared=declared, in_words=in_words, whole_cell=is_free_text)
    codes = [code for code in used_codes(column, rows) if not isinstance(column.cells[code], Struck)]
    sample = [column.cells[code] for code in codes[:: 1 + len(codes) // _SAMPLED_CELLS]]
    if declared.field_type == "text" or not sample:
        return None
    decimals = settle(cell for cell in sample if type(cell) is str)
    options = _notations(declared, header, grid.decimals if decimals is Decimals.UNSETTLED else decimals)
    notation, share, against = options[0], 0.0, 0
    for option in options:
        entries = list(filter(None, (read_as(cell, option) for cell in sample)))
        against = sum(entry.state == "bad" or _is_unusual(entry, declared, header) for entry in entries)
        values = sum(entry.state == "given" and not _is_unusual(entry, declared, header) for entry in entries)
        if values and values >= against:
            notation, share = option, values / len(sample)
            break
    # A header such as "Thk" names several fields, and its numbers say which of them it cannot be.
    is_named = is_named and not (against and not share and len(header.named) > 1)
    if not is_named and (not share or (share < 0.5 and declared.name in header.unlikely)):
        return None
    other = (
        _UNSURE if is_named or (share > 0.5 and not header.is_other and declared.name not in header.coded) else _BLANK
    )
    read = [_BLANK] * len(column.cells)
    for code in codes:
        entry = read_as(column.cells[code], notation)
        read[code] = entry if entry and entry.state != "bad" else other
    unit = notation.designation or (notation.unit.spelling if notation.unit else "")
    return Guess(TableCells(read, column.codes), unit, share)


def _is_unusual(entry: Entry, declared: Field, header: Possibilities) -> bool:
    """A small number counts only under a unit, since it may be in inches."""
    if not isinstance(entry.value, float):
        return False
    if header.unit and declared.bare_from is not None and 0 < entry.value < _SMALLEST_SHARE * declared.bare_from:
        return True
    if declared.name in header.coded and entry.text.isdecimal() and entry.value < _LARGER_THAN_CODES:
        return True
    return declared.usual_to is not None and entry.value > declared.usual_to


def _notations(declared: Field, header: Possibilities, decimals: Decimals) -> list[Notation]:
    plain = Notation(decimals=decimals)
    if declared.field_type == "nominal-size":
        return [replace(plain, designation=name) for name in DESIGNATIONS]
    own = declared.type.unit
    if declared.name in header.coded and not header.is_other and (declared.bare_from or 0) >= _LARGER_THAN_CODES:
        return [replace(plain, unit=own)]
    if declared.field_type != "number" or declared.name in header.coded:
        return [plain]
    if header.unit and not (declared.name in header.pointed[:1] and (header.named or header.is_ours)):
        return [replace(plain, unit=header.unit)]
    # The numbers of the likeliest field may belie the header's unit.
    return [replace(plain, unit=unit) for unit in filter(None, (header.unit, own, coherent(own.dimension)))]


def _entry(cell: Cell, notation: Notation, declared: Field, *, in_words: bool, whole_cell: bool) -> Entry | None:
    """A number that the field cannot have is bad, which speaks against the field. Other text says nothing."""
    text = cell_text(cell)
    if whole_cell and _mentions(text, declared):
        in_words, whole_cell = True, False
    if len(text) > (_LONGEST_DESCRIPTION if in_words else _LONGEST_VALUE):
        return None
    try:
        entry = read_cell(cell, declared, Meaning(declared.name, HINT, notation))
        if entry.state != "unrecognised":
            return entry
        return _name_in_words(text, declared) if in_words else None
    except NotationError as error:
        if error.code == "implausible":
            return Entry(None, text, "bad")
    within = None if whole_cell else _MEASURE_IN_WORDS.search(text)
    if within and declared.field_type == "number" and (in_words or len(text.split()) <= _MOST_WORDS_BESIDE_A_MEASURE):
        try:
            return read_entry(declared, within[0], notation)
        except NotationError:
            return None
    return None


def _mentions(text: str, declared: Field) -> bool:
    """Whether a remark names the thing that the field measures, as "insulation reduced to 30 mm" does."""
    things = (alias.removesuffix("?") for alias in declared.aliases if alias.endswith("?"))
    return not {*re.findall(r"\w+", text.casefold())}.isdisjoint(things)


def _name_in_words(text: str, declared: Field) -> Entry | None:
    """The material in "Cellular glass, banded". With several, it is not known which is meant."""
    words, found, start = re.findall(r"[^\s,;/()+]+", text), [], 0
    while declared.vocabulary and start < len(words):
        runs = (words[start : start + length] for length in range(_MOST_WORDS_IN_A_NAME, 0, -1))
        for run in runs:
            if _is_spelt_out(name := " ".join(run)) and (key := declared.vocabulary.recognise(name)):
                found.append(key)
                start += len(run) - 1
                break
        start += 1
    if not found:
        return None
    return Entry(found[0], text) if len(set(found)) == 1 else _UNSURE


def _is_spelt_out(text: str) -> bool:
    """Two letters or a number may be any code: PP is personnel protection, and 304 a unit of the plant."""
    return len(text) > 2 and any(map(str.isalpha, text))


def with_values_spelt_out(header: Possibilities, column: GridColumn, context: TableContext) -> Possibilities:
    """Also open to each target whose values the cells spell out: "Finish" is the cladding if it says aluminium."""
    if not header.by_cells:
        return header
    fields = context.headers.fields
    texts = [text for text in map(cell_text, column.cells[1:_CELLS_LOOKED_AT]) if len(text) <= _LONGEST_VALUE]
    names = list(filter(_is_spelt_out, texts))
    tables = {fields[name].vocabulary for name in header.by_cells if name in fields}
    spelt = {table for table in tables if table and any(map(table.recognise, names))}
    has_preset = any(text in context.inherited.presets and len(text) > 1 and not text.isdigit() for text in texts)
    found = [name for name in header.by_cells if (fields[name].vocabulary in spelt if name in fields else has_preset)]
    found = [name for name in found if name not in header.targets]
    return header._replace(targets=[*header.targets, *found], unlikely=[*header.unlikely, *found])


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
