"""Which bare components lie beyond the end of a line's insulation, and so leave no hole in it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from checker.language.columns import Array
from checker.readers.models.joints import Place, joints_of


def beyond_insulation(paths: Array, is_bare: Array, is_insulated: Array, is_pipe: Array) -> Array:
    """Those in a bare stretch that has pipe, and meets insulation at no more than one place.

    A bare valve or flange that stands next to insulation, with no pipe between them, is not beyond it.
    """
    beyond, is_bare_pipe = np.zeros(len(paths), bool), is_bare & is_pipe
    if not is_bare_pipe.any():
        return beyond
    places = [set(path) for path in joints_of(paths)]
    insulated = {place for row in np.flatnonzero(is_insulated).tolist() for place in places[row]}

    def contacts(rows: list[int]) -> int:
        return len({place for row in rows for place in places[row]} & insulated)

    for rows in _connected(np.flatnonzero(~is_insulated).tolist(), places):
        beyond[rows] = is_bare_pipe[rows].any() and contacts(rows) <= 1
    for rows in _connected(np.flatnonzero(beyond & ~is_pipe).tolist(), places):
        beyond[rows] = not contacts(rows)
    return beyond


def _connected(rows: list[int], places: Sequence[set[Place]]) -> Iterator[list[int]]:
    """The groups of these rows that hang together."""
    rows_at: dict[Place, list[int]] = defaultdict(list)
    for row in rows:
        for place in places[row]:
            rows_at[place].append(row)
    seen: set[int] = set()
    for first in (row for row in rows if row not in seen):
        group = [first]
        seen.add(first)
        for row in group:
            fresh = {other for place in places[row] for other in rows_at.pop(place, ())} - seen
            seen |= fresh
            group += fresh
        yield group
