"""What each row of a table inherits, by the preset that it names."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.language.columns import Array
from checker.quantities.errors import NotationError
from checker.readers.tables.cells import decoded, used_codes
from checker.readers.tables.project_columns import Meaning
from checker.records.grid import Grid, Struck
from checker.records.inheritance import Inheritance
from checker.records.parsed import ParsedRecord


class Bases(NamedTuple):
    """Row r of the grid inherits parsed[of_row[r]]. `reasons` says for each distinct cell what is wrong with it."""

    parsed: list[ParsedRecord]
    of_row: Array
    reasons: list[str]


def read_presets(
    grid: Grid, position: int | None, meaning: Meaning | None, inherited: Inheritance, rows: Array
) -> Bases:
    """A name that is struck through leaves the preset open."""
    parsed = [inherited.base("") or replace(inherited.defaults, problems=inherited.unknown_usual())]
    if position is None or meaning is None:
        return Bases(parsed, np.zeros(grid.height, np.intp), [])
    column = grid.columns[position]
    reasons, by_code, numbers = [""] * len(column.cells), np.zeros(len(column.cells), np.intp), {id(parsed[0]): 0}
    for code in used_codes(column, rows):
        cell = column.cells[code]
        try:
            base = inherited.undecided if isinstance(cell, Struck) else inherited.base(name := decoded(cell, meaning))
            if base is None:
                raise NotationError(inherited.unknown(name))
        except NotationError as error:
            base, reasons[code] = inherited.defaults, str(error)
        by_code[code] = numbers.setdefault(id(base), len(parsed))
        if by_code[code] == len(parsed):
            parsed.append(base)
    return Bases(parsed, by_code[column.codes], reasons)
