"""Nominal pipe sizes and schedules: how they are written, and the dimensions of ASME B36.10M and B36.19M."""

import re
from functools import cache

from checker.quantities.errors import NotationError
from checker.quantities.notation import read_measure, without_diameter_sign
from checker.quantities.numbers import Decimals
from checker.sources.cache import cached
from checker.sources.wording import listed, quoted

SCHEDULES: tuple[str, ...] = ("5", "10", "20", "30", "40", "60", "80", "100", "120", "140", "160", "STD", "XS", "XXS")
SCHEDULES += ("5S", "10S", "40S", "80S")
DESIGNATIONS = ("NPS", "DN")

_INCH = 0.0254
_SMALL_DN = {6: 0.125, 8: 0.25, 10: 0.375, 15: 0.5, 20: 0.75, 25: 1.0, 32: 1.25, 40: 1.5, 50: 2.0, 65: 2.5}
_SMALL_DN |= {80: 3.0, 90: 3.5, 100: 4.0, 125: 5.0}
_NPS_BY_DN = _SMALL_DN | {25 * inches: float(inches) for inches in range(6, 82, 2)}
_WORDS = {"STANDARD": "STD", "STDWT": "STD", "XH": "XS", "XXH": "XXS", "EXTRASTRONG": "XS"}
_MARK = re.compile(r"\b(NPS|DN|NB|ND)(?![a-z])\.?|(?<=[0-9])(NPS|DN|NB)\b", re.IGNORECASE)


def read_size(text: str, assumed: str | None = None, decimals: Decimals = Decimals.DOCUMENT) -> float:
    """The NPS number of a size such as 6", NPS 6, DN150 or 1-1/2. A bare number is of the `assumed` designation."""
    if both := re.fullmatch(r"([^()]+)\(([^()]+)\)\s*", text):
        first, second = (read_size(part, assumed, decimals) for part in both.groups())
        if first != second:
            raise NotationError(f"the two sizes in {quoted(text)} disagree; give one")
        return first
    several = NotationError(f"{quoted(text)} looks like several sizes; give each size its own row")
    bare = without_diameter_sign(text)
    rest = _MARK.sub(" ", bare).strip(" -")
    if re.search(r"[0-9\"″]\s*([x×&;+]|to|and|,\s)\s*[0-9]|[\"″]\s*[-/,]\s*[0-9]|^[0-9]+\s*-\s*[0-9]+\"?$", rest):
        raise several
    measure = read_measure(rest, decimals)
    marks = {(before or after).upper() for before, after in _MARK.findall(bare)} & set(DESIGNATIONS)
    if measure.unit:
        marks.add({"in": "NPS", "mm": "DN"}.get(measure.unit.spelling, ""))
    if len(marks) > 1 or "" in marks:
        raise NotationError(f"{quoted(text)} is not a nominal size such as NPS 6 or DN150")
    designation = marks.pop() if marks else assumed
    if designation is None:
        fitting = [name for name in DESIGNATIONS if as_nps(measure.number, name)]
        # With a diameter sign, a number that can only be a DN is in millimetres.
        if bare == text or fitting != ["DN"]:
            ways = listed([f"{name} {rest}" for name in fitting] or ["NPS 6", "DN150"], "or")
            raise NotationError(f"{quoted(text)} does not say whether it is NPS or DN; write {ways}", "no-designation")
        designation = "DN"
    size = as_nps(measure.number, designation)
    if size is None and "," in rest:
        raise several
    if size is None:
        raise NotationError(f"{quoted(text)} is not a standard {designation} size; give the outside diameter instead")
    return size


def as_nps(number: float, designation: str) -> float | None:
    """The NPS number of a standard size, or None if there is no such size."""
    if designation == "DN":
        return _NPS_BY_DN.get(int(number)) if number % 1 == 0 else None
    return number if number in _NPS_BY_DN.values() else None


def size_name(size: float, designation: str) -> str:
    """A standard size as people write it: NPS 1.5 or DN40."""
    if designation == "DN":
        return f"DN{next(number for number, nps in _NPS_BY_DN.items() if nps == size)}"
    return f"NPS {size:g}"


def read_schedule(text: str) -> str:
    """The schedule that 40, Sch 40S, S-40, Std or XS names."""
    squashed = re.sub(r"[\s\-_/]|\.0*$|\.(?![0-9])|(?<=[A-Z])\.", "", text.upper())
    name = re.sub(r"^(SCHEDULE|SCHED|SCH|S(?=[0-9]|STD|X))", "", squashed)
    name = _WORDS.get(name, name)
    if name in SCHEDULES:
        return name
    if re.search(r"[0-9][.,][0-9]|(mm|in|\")$", text.strip(), re.IGNORECASE):
        raise NotationError(f"{quoted(text)} is a wall thickness, not a schedule; give it in a column of its own")
    raise NotationError(f"{quoted(text)} is not a schedule such as 40, 10S, STD or XS")


def outside_diameter(size: float) -> float | None:
    """In metres. From NPS 14 up, the size is the outside diameter in inches."""
    tabulated = _dimensions().get((size, "STD"))
    return tabulated[0] if tabulated else size * _INCH if size >= 14 else None


def wall_thickness(size: float, schedule: str) -> float | None:
    """In metres, or None if the tables have no such schedule in this size."""
    tabulated = _dimensions().get((size, schedule))
    return tabulated[1] if tabulated else None


@cache
def _dimensions() -> dict[tuple[float, str], tuple[float, float]]:
    return cached("pipes", [], _ask_fluids)


def _ask_fluids() -> dict[tuple[float, str], tuple[float, float]]:
    from fluids.piping import schedule_lookup

    found = {}
    for schedule in SCHEDULES:
        sizes, _, diameters, walls = schedule_lookup[schedule]
        for size, diameter, wall in zip(sizes, diameters, walls, strict=True):
            found[float(size), schedule] = (diameter / 1000, wall / 1000)
    return found
