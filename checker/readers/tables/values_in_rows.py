"""Whether rows fill a list's columns: the test that tells data from titles, notes and totals."""

import re
from typing import NamedTuple

import numpy as np

from checker.language.columns import Array
from checker.readers.tables.cells import holds_value, used_codes
from checker.readers.tables.context import TableContext
from checker.readers.tables.layout import Layout
from checker.records.grid import Grid

_ID = re.compile(r"(?=.*\d)(?=.*[^\W\d_])\S{2,60}|\d+(?:-\d+){1,}")


class RowValues(NamedTuple):
    """For each row: how many cells are values of their columns' fields, and how many of those could be no sum.

    `key` says whether one is of the field without which a row is skipped.
    """

    values: Array
    names: Array
    key: Array

    @property
    def fill_the_list(self) -> Array:
        """More than a title or a signature would by chance."""
        filling: Array = self.values >= np.where(self.key, 2, 3)
        return filling


def looks_like_an_id(text: str) -> bool:
    """One word with letters and digits, or numbers joined by dashes."""
    return bool(_ID.fullmatch(text))


def values_in(grid: Grid, layout: Layout, context: TableContext, rows: Array) -> RowValues:
    values, names, key = np.zeros(len(rows), int), np.zeros(len(rows), int), np.zeros(len(rows), bool)
    for position, meaning in layout.meanings.items():
        declared = context.headers.fields.get(meaning.target)
        if declared is None or position >= len(grid.columns) or not len(rows):
            continue
        column = grid.columns[position]
        by_code = np.zeros(len(column.cells), bool)
        for code in used_codes(column, rows):
            by_code[code] = holds_value(column.cells[code], declared, meaning)
        holding = by_code[column.codes[rows]]
        values += holding
        if declared.field_type not in ("number", "count"):
            names += holding
        if meaning.target == context.key_field:
            key = holding
    return RowValues(values, names, key)
