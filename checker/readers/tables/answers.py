"""Columns that only say yes or no, such as "Insulated"."""

from collections.abc import Iterable

import numpy as np

from checker.language.columns import Array
from checker.readers.tables.context import TableContext
from checker.records.entries import placeholder
from checker.records.grid import Cell, GridColumn, Struck, cell_text


def is_yes_or_no(cells: Iterable[Cell], context: TableContext) -> bool:
    other = context.ruleset.other_columns
    answers, found = {*other.affirmations, *other.denials}, False
    for text in (cell_text(cell).casefold() for cell in cells):
        if text in answers:
            found = True
        elif not placeholder(text):
            return False
    return found


def says_one_of(column: GridColumn, answers: tuple[str, ...]) -> Array:
    """For each distinct cell."""
    return np.array([not isinstance(cell, Struck) and cell_text(cell).casefold() in answers for cell in column.cells])
