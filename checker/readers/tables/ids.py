"""Each row's id, from one column or from several."""

import re

import numpy as np

from checker.language.columns import Array
from checker.quantities.errors import NotationError
from checker.readers.tables.cells import cell_faults, decoded, joined_texts, texts_of
from checker.readers.tables.layout import Layout
from checker.readers.tables.project_columns import ID, Meaning
from checker.records.columns import Fault
from checker.records.grid import Cell, Grid, GridColumn, Struck

_ANY_ID = Meaning(ID, 0)
_NO_ID = "this row has no id"
_NOT_AN_ID = re.compile(r"\0(?![0-9])(?:[-–—?]*|#[^\0]*[!?#]|#N/A|Err:\d+|N/A|n/a|TB[ACD]|tb[acd])\0")


def has_id(grid: Grid, layout: Layout, rows: Array) -> Array:
    filled: Array = np.logical_or.reduce([grid.columns[at].codes[rows] != 0 for at in layout.id_columns])
    return filled


def read_ids(grid: Grid, layout: Layout, rows: Array, faults: list[Fault]) -> list[str]:
    """Each row's id, or its number if it has none. An id in parts may lack some of them."""
    parts, lacking, unreadable = [], np.ones(len(rows), bool), np.zeros(len(rows), bool)
    for position in layout.id_columns:
        column = grid.columns[position]
        codes = column.codes[rows]
        texts = _texts_in(column, codes)
        # Nearly every cell is an id, so one search of them all comes before a look at each.
        if grid.sheet is None and codes.all() and not _NOT_AN_ID.search(joined_texts(column)):
            lacking[:] = False
        else:
            reasons = [_why_no_id(cell) for cell in column.cells]
            absent = np.array([reason == _NO_ID for reason in reasons])[codes]
            wrong = ["" if reason == _NO_ID else reason for reason in reasons]
            faults += cell_faults(grid, position, layout.labels[position], wrong, rows)
            lacking &= absent
            unreadable |= np.array([*map(bool, wrong)])[codes]
        parts.append(texts)
    first = layout.id_columns[0]
    if lacking.any():
        faults += cell_faults(
            grid, first, layout.labels[first], [_NO_ID] * len(grid.columns[first].cells), rows[lacking]
        )
    ids = parts[0] if len(parts) == 1 else ["-".join(filter(None, own)) for own in zip(*parts, strict=True)]
    for at in np.flatnonzero(lacking | unreadable).tolist():
        ids[at] = f"{grid.sheet or ''} row {rows[at] + 1}".strip()
    return ids


def are_all_new(grid: Grid, layout: Layout, rows: Array) -> bool:
    """A quick proof that no id stands twice: each row brings a new text to the one id column."""
    column, *others = (grid.columns[position] for position in layout.id_columns)
    return not others and _are_in_order(column.codes[rows]) and texts_of(column) is column.cells


def _are_in_order(codes: Array) -> bool:
    return len(codes) > 0 and bool((np.diff(codes) == 1).all())


def _texts_in(column: GridColumn, codes: Array) -> list[str]:
    texts = texts_of(column)
    return texts[codes[0] : codes[-1] + 1] if _are_in_order(codes) else [*map(texts.__getitem__, codes.tolist())]


def _why_no_id(cell: Cell) -> str:
    if isinstance(cell, Struck):
        return "the id is struck through, but the row is not; strike out the whole row, or give it its new id"
    try:
        text = decoded(cell, _ANY_ID)
    except NotationError as error:
        return str(error)
    return _NO_ID if _NOT_AN_ID.match(f"\0{text}\0") else ""
