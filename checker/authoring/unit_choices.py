"""The units that a list offers for a field."""

import re
from functools import lru_cache

from checker.quantities.errors import NotationError
from checker.quantities.pipe_sizes import DESIGNATIONS
from checker.readers.tables.header_units import notation_of
from checker.rulesets.model import Field

_USUAL = (
    *("mm", "cm", "m", "in", "ft", "µm", "mil", "m2", "ft2", "m3", "l", "ft3", "kg", "t", "lb", "s", "ms", "min"),
    *("kg/m", "lb/ft", "kg/m2", "g/m2", "lb/ft2", "kg/m3", "lb/ft3", "MN/m3", "kN/m3", "N/m3", "kPa s/m2", "Pa s/m2"),
    *("Pa", "hPa", "kPa", "MPa", "GPa", "bar", "psi", "°C", "°F", "K", "Hz", "kHz", "l/s", "l/min", "m3/h"),
    *("m/s", "ft/s", "kg/s", "kg/h", "t/h", "N/mm", "N/m"),
)


@lru_cache(maxsize=4096)
def unit_choices(declared: Field) -> tuple[str, ...]:
    """The field's own unit comes first. There are none for a field that is not a quantity."""
    if declared.field_type == "nominal-size":
        return tuple(DESIGNATIONS)
    if declared.field_type != "number" or not (own := declared.type.unit.spelling):
        return ()
    return (own, *(unit for unit in _USUAL if unit != own and _fits(declared, unit)))


def unit_label(unit: str) -> str:
    """With its powers raised: kg/m²."""
    return re.sub("(?<=[a-z])[234]", lambda power: "²³⁴"[int(power[0]) - 2], unit)


def _fits(declared: Field, unit: str) -> bool:
    try:
        notation_of(declared, unit)
    except NotationError:
        return False
    return True
