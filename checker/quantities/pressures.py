"""Pressures that say whether they are absolute or gauge: 10 bar(a), 9 barg, 130 psig."""

import re

from checker.quantities.dimensions import dimension
from checker.quantities.errors import NotationError
from checker.quantities.units import Unit, compose
from checker.sources.limits import QUANTITY_CHARACTERS
from checker.sources.wording import quoted

ABSOLUTE, GAUGE = "(a)", "(g)"
# In pascals: the standard atmosphere, from which a gauge pressure is counted.
_ATMOSPHERE = 101_325.0
_KILOGRAM_FORCE_PER_CM2 = Unit("kg/cm2", dimension(mass=1, length=-1, time=-2), 98_066.5)
_MARKED = re.compile(
    r"(?<![a-z/])(m?bar|psi|[hkm]?pa|kgf?/cm[2²])[\s_-]*(?:(a|abs|absolute|g|gauge)\.?|\((a|abs|absolute|g|gauge)\))\s*$",
    re.IGNORECASE,
)


def split_pressure(text: str) -> tuple[str, Unit] | None:
    """What stands before the unit, and the unit, if the text ends in one that is marked absolute or gauge."""
    if len(text) > QUANTITY_CHARACTERS or not (found := _MARKED.search(text)):
        return None
    plain = _KILOGRAM_FORCE_PER_CM2 if "/" in found[1] else compose([(found[1], 1)])
    is_gauge = (found[2] or found[3]).lower().startswith("g")
    spelling = plain.spelling + (GAUGE if is_gauge else ABSOLUTE)
    return text[: found.start()].strip(), Unit(spelling, plain.dimension, plain.factor, _ATMOSPHERE * is_gauge)


def is_marked(unit: Unit) -> bool:
    return unit.spelling.endswith((ABSOLUTE, GAUGE))


def check_marks(unit: Unit, like: Unit, text: str) -> None:
    """Where the difference matters, it is never guessed."""
    if is_marked(like) and not is_marked(unit):
        name = unit.spelling if split_pressure(unit.spelling + ABSOLUTE) else "bar"
        raise NotationError(
            f"{quoted(text)} does not say whether it is absolute or gauge; write {name}{ABSOLUTE} or {name}{GAUGE}"
        )
    if unit.spelling.endswith(GAUGE) and not is_marked(like):
        raise NotationError(f"{quoted(text)} is a gauge pressure, which has no meaning here")
