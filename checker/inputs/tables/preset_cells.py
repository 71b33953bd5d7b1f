"""What each row of a table inherits, by the preset that it names."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.inputs.drafts import Draft
from checker.inputs.grids.grid import Grid, Struck
from checker.inputs.presets import Inheritance
from checker.inputs.tables.cells import decoded, used_codes
from checker.inputs.tables.project_columns import Meaning
from checker.language.columns import Array
from checker.quantities.errors import NotationError


class Bases(NamedTuple):
    """Row r of the grid inherits drafts[of_row[r]]. `reasons` says for each distinct cell what is wrong with it."""

    drafts: list[Draft]
    of_row: Array
    reasons: list[str]


def read_presets(
    grid: Grid, position: int | None, meaning: Meaning | None, inherited: Inheritance, rows: Array
) -> Bases:
    """A name that is struck through leaves the preset open."""
    unknown = replace(inherited.defaults, faulty=True)
    drafts = [inherited.base("") or unknown]
    if position is None or meaning is None:
        return Bases(drafts, np.zeros(grid.height, np.intp), [])
    column = grid.columns[position]
    reasons, by_code, numbers = [""] * len(column.cells), np.zeros(len(column.cells), np.intp), {id(drafts[0]): 0}
    for code in used_codes(column, rows):
        cell = column.cells[code]
        try:
            base = inherited.undecided if isinstance(cell, Struck) else inherited.base(name := decoded(cell, meaning))
            if base is None:
                raise NotationError(inherited.unknown(name))
        except NotationError as error:
            base, reasons[code] = unknown, str(error)
        by_code[code] = numbers.setdefault(id(base), len(drafts))
        if by_code[code] == len(drafts):
            drafts.append(base)
    return Bases(drafts, by_code[column.codes], reasons)
