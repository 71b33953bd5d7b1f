"""The record of a component to its pieces: one for each bore that it has."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from checker.readers.models import keywords
from checker.readers.models.points import Point, PointReader, Position
from checker.readers.models.records import NOTHING, Record
from checker.records.models import BARE, INSULATED
from checker.sources.problems import Location, input_error
from checker.sources.wording import counted

_WITH_BORE = (keywords.END, *keywords.BRANCHES)
_OF_INSULATION = (keywords.INSULATION, keywords.INSULATION_CODE)


class Piece(NamedTuple):
    """Its `path` has a start, a corner and an end. Of the pieces of a component, only the first `is_counted`."""

    type: str
    size: float | None
    path: tuple[Position, Position, Position]
    is_counted: bool = True


def is_component(record: Record) -> bool:
    """A record of any other keyword is one too if it has the points or, being unknown, the insulation of one."""
    if record.keyword in keywords.COMPONENTS:
        return True
    if record.keyword in keywords.WITHOUT_INSULATION:
        # Further points are those of a component whose keyword was not taken for one.
        return sum(one.keyword == keywords.END for one in record.attributes) > 2
    signs: tuple[str, ...] = _WITH_BORE
    if record.keyword not in ("", keywords.PIPELINE) and not keywords.INFORMATION.fullmatch(record.keyword):
        signs += _OF_INSULATION
    return any(one.keyword in signs for one in record.attributes)


def is_continuation(record: Record) -> bool:
    """Whether it belongs to the neighbouring line, and is only drawn with this one."""
    marks = [value.upper() for keyword, value, _ in record.attributes if keyword == keywords.CONTINUATION]
    return not {"", "ON", "YES"}.isdisjoint(marks)


def insulation_of(record: Record) -> str:
    """Its code, or BARE, or INSULATED if it has no code, or nothing. Statements that differ make a code together."""
    return _code_of(tuple([one[:2] for one in record.attributes if one.keyword in _OF_INSULATION]))


@lru_cache(maxsize=1000)
def _code_of(statements: tuple[tuple[str, str], ...]) -> str:
    stated = [(keyword, value) for keyword, value in dict.fromkeys(statements) if value.upper() not in NOTHING]
    states = [*dict.fromkeys(value.upper() for keyword, value in stated if keyword == keywords.INSULATION)]
    if states == [BARE]:
        return BARE
    codes = [value for keyword, value in stated if keyword == keywords.INSULATION_CODE]
    return " ".join(" / ".join(codes if codes and states == [INSULATED] else [*codes, *states]).split())


def pieces_of(record: Record, points: PointReader, file: str) -> list[Piece]:
    """Raises InputError if its points cannot be read, or are too few or too many."""
    shape = keywords.COMPONENTS.get(record.keyword, keywords.UNKNOWN_SHAPE)
    found: dict[str, list[Point]] = {keywords.END: [], keywords.CENTRE: [], keywords.PLACE: []}
    branches: list[Point] = []
    for attribute in record.attributes:
        if attribute.keyword in found or attribute.keyword in keywords.BRANCHES:
            point = points.read(attribute, needs_size=shape.points > 0 and attribute.keyword in _WITH_BORE)
            if point not in (same := found.get(attribute.keyword, branches)) or len(same) < 2:
                same.append(point)
    ends, centres, places = found.values()
    if len(ends) > 2 and shape.type != keywords.OTHER and record.keyword != "MULTI-PORT-COMPONENT":
        message = f"this {record.keyword} has {len(ends)} end points; the keyword of the next record may be missing"
        raise input_error(message, Location(file, record.line), code="syntax")
    ends, branches = ends[:2], [*ends[2:], *branches]
    if not ends and not branches and places and (places[0].size or not shape.points) and shape.points < 2:
        ends = places[:1]
    # A tee that is set on a pipe has only its centre and its branch.
    is_set_on = shape.type == keywords.TEE and branches and centres and not ends
    is_placed = ends or branches or shape.type == keywords.OTHER
    if (len(ends) + len(branches) < shape.points and not is_set_on) or not is_placed:
        lack = f"has {counted(len(ends) + len(branches), 'point')} but needs {max(shape.points, 1)}"
        message = f"this {record.keyword} {lack}; the file may be cut short"
        raise input_error(message, Location(file, record.line), code="syntax")
    return list(_pieces(record, shape, ends, centres[0].position if centres else None, branches))


def _pieces(
    record: Record, shape: keywords.Shape, ends: list[Point], centre: Position | None, branches: list[Point]
) -> Iterator[Piece]:
    symbol = (
        "".join(record.values(keywords.SYMBOL)[:1]).upper() if shape.type in (keywords.PIPE, keywords.FITTING) else ""
    )
    is_valve = record.keyword.startswith("INSTRUMENT") and keywords.VALVE_SYMBOL.match(symbol)
    of_type = keywords.VALVE if is_valve else shape.type
    if ends:
        # A reducer is counted under its larger size.
        first, last = (ends[-1], ends[0]) if (ends[-1].size or 0) > (ends[0].size or 0) else (ends[0], ends[-1])
        corner = centre if centre and (shape.turns or len(ends) == 1) else _midway(first.position, last.position)
        centre = centre or corner
        if len(ends) == 1:
            yield Piece(of_type, first.size, (first.position, corner, corner))
        elif of_type == keywords.BEND and any(map(keywords.HALF_TURN.fullmatch, record.values(keywords.ANGLE))):
            yield from _return_bend(first, last, corner)
        elif first.size == last.size or not shape.points:
            yield Piece(of_type, first.size, (first.position, corner, last.position))
        else:
            yield Piece(of_type, first.size, (first.position, corner, corner))
            yield Piece(of_type, last.size, (corner, corner, last.position), is_counted=False)
    for at, branch in enumerate(branches):
        start = centre or branch.position
        yield Piece(of_type, branch.size, (start, start, branch.position), is_counted=not (ends or at))
    if symbol == keywords.FLANGED_SPOOL:
        yield from (Piece(keywords.FLANGE, end.size, (end.position,) * 3) for end in ends)


def _return_bend(first: Point, last: Point, centre: Position) -> Iterator[Piece]:
    """Its tangents never meet, so it is two quarter circles. Its centre only tells to which side it bulges."""
    start, end, middle = np.array([first.position, last.position, _midway(first.position, last.position)])
    chord = end - start
    # If the centre lies between the ends, any side gives the same length.
    sides = (np.cross(chord, np.cross(way, chord)) for way in (centre - middle, *np.eye(3)))
    side = next((side for side in sides if np.linalg.norm(side) > 1e-3 * chord @ chord), None)
    bulge = np.zeros(3) if side is None else side / np.linalg.norm(side) * np.linalg.norm(chord) / 2
    one, top, other = (tuple((point + bulge).tolist()) for point in (start, middle, end))
    yield Piece(keywords.BEND, first.size, (first.position, one, top))
    yield Piece(keywords.BEND, last.size, (top, other, last.position), is_counted=False)


def _midway(one: Position, other: Position) -> Position:
    return (one[0] + other[0]) / 2, (one[1] + other[1]) / 2, (one[2] + other[2]) / 2
