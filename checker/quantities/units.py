"""Units: pint defines and converts each named one, once, and products of them are worked out here."""

import hashlib
import json
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from checker.quantities import dimensions
from checker.quantities.dimensions import Dimension
from checker.quantities.errors import NotationError
from checker.sources.cache import cached
from checker.sources.resources import GRAMMARS
from checker.sources.wording import did_you_mean, quoted

# All that a comparison allows for: relative in general, and absolute for levels.
FLOAT_ERROR = 1e-9

UNIT_TABLE = GRAMMARS / "units.json"
_DEFINITIONS = GRAMMARS / "units.txt"
_MARKS = {'"': "in", "″": "in", "”": "in", "“": "in", "''": "in", "℃": "°C"}
_RAISED = str.maketrans("234", "²³⁴")


@dataclass(frozen=True, slots=True)
class Unit:
    """A number in this unit, times `factor`, plus `offset`, is the number in the coherent SI unit."""

    spelling: str
    dimension: Dimension
    factor: float = 1.0
    offset: float = 0.0

    def to_si(self, number: float) -> float:
        return number * self.factor + self.offset

    def from_si(self, number: float) -> float:
        return (number - self.offset) / self.factor

    @property
    def symbol(self) -> str:
        """The spelling for people: m² where data has m2."""
        return re.sub(r"(?<=[a-z])[234]\b", lambda digit: digit[0].translate(_RAISED), self.spelling)

    @property
    def a_weighted(self) -> bool:
        return self.spelling == "dB(A)"


def coherent(of: Dimension) -> Unit:
    return Unit(dimensions.coherent_unit(of), of)


NO_UNIT = coherent(dimensions.PLAIN)
DECIBEL = coherent(dimensions.LEVEL)
HERTZ = coherent(dimensions.FREQUENCY)


def compose(factors: Sequence[tuple[str, int]]) -> Unit:
    """The product of named units, each with its exponent."""
    units = [(_named(spelling), exponent) for spelling, exponent in factors]
    if len(units) == 1 and units[0][1] == 1:
        return units[0][0]
    if [(unit.spelling, exponent) for unit, exponent in units] == [("rayl", 1), ("cm", -1)]:
        raise NotationError("rayl/cm is 1 kPa s/m2 in CGS rayls but 0.1 kPa s/m2 in SI rayls; write it in kPa s/m2")
    dimension, factor = dimensions.PLAIN, 1.0
    for unit, exponent in units:
        if unit.offset:
            raise NotationError(f"{unit.spelling} cannot be part of a compound unit; use K")
        dimension = dimensions.product(dimension, dimensions.power(unit.dimension, exponent))
        factor *= unit.factor**exponent
    if not 1e-100 < factor < 1e100:
        raise NotationError("the unit is too large or too small to work with")
    above = [
        unit.spelling if exponent == 1 else f"{unit.spelling}{exponent}" for unit, exponent in units if exponent >= 0
    ]
    below = [
        unit.spelling if exponent == -1 else f"{unit.spelling}{-exponent}" for unit, exponent in units if exponent < 0
    ]
    divisor = f"/({' '.join(below)})" if len(below) > 1 else "".join(f"/{part}" for part in below)
    return Unit((" ".join(above) or "1") + divisor, dimension, factor)


def is_named(spelling: str) -> bool:
    """Whether some unit is spelt so, in any case, perhaps after a degree sign."""
    return spelling.casefold() in _folded_names()


@cache
def _folded_names() -> set[str]:
    return {name.lstrip("°").casefold() for name in _known_units()}


def _named(written: str) -> Unit:
    spelling = _MARKS.get(written) or re.sub(r"[\s()]", "", re.sub("[º˚]", "°", written))
    known = _known_units()
    if spelling in known:
        return known[spelling]
    # Headers shout (MM, KG) and people do not shift (mpa), but mN or mPa is deliberate and must not become mega.
    if not (spelling[0] == "m" and spelling[1:2].isupper()):
        for name, unit in known.items():
            if name.casefold() == spelling.casefold():
                return unit
    advice = did_you_mean(spelling, known)
    raise NotationError(f"{quoted(written)} is not a known unit{advice}", "misspelt-unit" if advice else "unreadable")


@cache
def _known_units() -> dict[str, Unit]:
    """pint's answers are shipped, since starting pint takes as long as a small check. It is asked if they are stale."""
    table = json.loads(UNIT_TABLE.read_text(encoding="utf-8"))
    if table["made_from"] != _digest_of_definitions():
        table = json.loads(cached("units", [], unit_table))
    return {
        spelling: Unit(symbol, dimensions.dimension(**powers), factor, offset)
        for spellings, symbol, powers, factor, offset in table["units"]
        for spelling in spellings
    }


def unit_table() -> str:
    """What pint makes of each definition, as the text of grammars/units.json."""
    import pint

    registry: Any = pint.UnitRegistry(str(_DEFINITIONS))
    rows = []
    for line in _DEFINITIONS.read_text(encoding="utf-8").splitlines():
        if not line or line.startswith("#"):
            continue
        name, _, *spellings = line.split(" = ")
        spellings = [spelling for spelling in spellings if spelling != "_"]
        zero, one = (registry.Quantity(number, name).to_root_units() for number in (0.0, 1.0))
        powers = {base.strip("[]"): exponent for base, exponent in sorted(one.dimensionality.items())}
        symbol = name if " = _" in line or not spellings else spellings[0].replace("dBA", "dB(A)")
        row = [[name, *spellings], symbol, powers, one.magnitude - zero.magnitude, zero.magnitude]
        rows.append(json.dumps(row))
    return f'{{"made_from": "{_digest_of_definitions()}", "units": [\n ' + ",\n ".join(rows) + "\n]}"


def _digest_of_definitions() -> str:
    return hashlib.sha256(_DEFINITIONS.read_text(encoding="utf-8").encode()).hexdigest()
