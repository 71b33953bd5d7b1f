"""Rows in groups: those that are alike in several arrays, and the items of each owner."""

from collections.abc import Iterable

import numpy as np

from checker.language.columns import Array

_ROOM = 2**62


def distinct_rows(keys: Iterable[Array], size: int) -> tuple[Array, Array]:
    """The first row of each group of equal rows, in order of appearance, and the group of each row."""
    combined, span = np.zeros(size, np.int64), 1
    for array in keys:
        for key in array.reshape(len(array), -1).T if len(array) > 1 else ():
            if key.dtype.kind == "f":
                key = np.unique(key, return_inverse=True)[1]
            low, high = int(key.min()), int(key.max())
            if high > low:
                if span * (high - low + 1) >= _ROOM:
                    combined, span = np.unique(combined, return_inverse=True)[1], size
                combined = combined * (high - low + 1) + (key.astype(np.int64) - low)
                span *= high - low + 1
    if span == 1:
        return np.zeros(min(size, 1), np.intp), combined
    if span <= size:
        first_of = np.full(span, size)
        np.minimum.at(first_of, combined, np.arange(size))
        firsts, groups = first_of[first_of < size], (first_of < size).cumsum()[combined] - 1
    else:
        _, firsts, groups = np.unique(combined, return_index=True, return_inverse=True)
    order = np.argsort(firsts)
    return firsts[order], np.argsort(order)[groups]


def split(rows: Array, groups: Array) -> list[Array]:
    """The rows of each group, where groups are numbered from 0 without a gap."""
    return np.split(rows[np.argsort(groups, kind="stable")], np.bincount(groups).cumsum()[:-1]) if len(rows) else []


def spread(counts: Array, rows: Array) -> Array:
    """The positions of these rows' items, where row r has counts[r] of them and all lie in order."""
    if (counts == 1).all():
        return rows
    if not counts.any():
        return rows[:0]
    taken = counts[rows]
    starts = (counts.cumsum() - counts)[rows]
    positions: Array = np.arange(taken.sum()) + np.repeat(starts - taken.cumsum() + taken, taken)
    return positions
