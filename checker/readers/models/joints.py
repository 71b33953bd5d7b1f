"""Where the pieces of a line meet."""

import math
from collections import Counter
from itertools import product

from checker.language.columns import Array
from checker.readers.models.geometry import in_millimetres

Place = tuple[int, ...]

# In millimetres. An export may leave a gap for a weld or a gasket.
_WIDEST_GAP = 10


def joints_of(paths: Array) -> list[list[Place]]:
    """The start, corner and end of each piece, in millimetres. Loose ends that face each other get the same place."""
    places = [[tuple(point) for point in path] for path in in_millimetres(paths).tolist()]
    meeting = Counter(place for path in places if path[0] != path[2] for place in set(path))
    loose = dict.fromkeys(place for path in places for place in path[::2] if meeting[place] < 2)
    by_cell: dict[Place, Place] = {}
    moved: dict[Place, Place] = {}
    for place in loose:
        cells = product(*(range(at // _WIDEST_GAP - 1, at // _WIDEST_GAP + 2) for at in place))
        near = (by_cell[cell] for cell in cells if cell in by_cell)
        if other := next((other for other in near if math.dist(place, other) <= _WIDEST_GAP), None):
            moved[place] = other
        else:
            by_cell[tuple(at // _WIDEST_GAP for at in place)] = place
    return [[moved.get(place, place) for place in path] for path in places] if moved else places
