"""What a level in decibels is a level of, and its reference value: 20 µPa, 1 pW, 5e-8 m/s."""

import math
import re
from typing import NamedTuple

from checker.quantities.errors import NotationError
from checker.sources.wording import listed, quoted

_PREFIXES = {"": 1.0, "k": 1e3, "c": 1e-2, "m": 1e-3, "µ": 1e-6, "n": 1e-9, "p": 1e-12}
# Each spelling of a unit, with its quantity and its size in the SI unit.
_UNITS = {
    "Pa": ("sound pressure", 1.0),
    "N/m2": ("sound pressure", 1.0),
    "bar": ("sound pressure", 1e5),
    "W": ("power", 1.0),
    "W/m2": ("sound intensity", 1.0),
    "m/s": ("velocity", 1.0),
    "in/s": ("velocity", 0.0254),
    "m/s2": ("acceleration", 1.0),
    "g": ("acceleration", 9.80665),
    "m": ("displacement", 1.0),
    "N": ("force", 1.0),
    "V": ("voltage", 1.0),
}
_POWERS = ("power", "sound intensity")
_PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−–μ,", "0123456789---µ.")
_REFERENCE = re.compile(
    r"(?:(?:(?P<times>[0-9]+(?:\.[0-9]+)?) ?[x×*·⋅] ?)?10 ?(?:\^|\*\*)? ?[({]?(?P<exponent>-[0-9]{1,2})[)}]?"
    r"|(?P<number>[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]{1,3})?))? ?(?P<unit>[^\W\d].*)"
)


class Reference(NamedTuple):
    """`text` is as it was written, and `value` is in the SI unit of the `quantity`."""

    text: str
    quantity: str
    value: float

    def __str__(self) -> str:
        return self.text

    def offset_to(self, other: "Reference") -> float:
        """The decibels to add to a level with this reference, to give it the other one."""
        return (10 if self.quantity in _POWERS else 20) * math.log10(self.value / other.value)


def read_reference(text: str) -> Reference:
    """Raises NotationError if the text is not one number with the unit of a quantity that has levels."""
    found = _REFERENCE.fullmatch(" ".join(text.translate(_PLAIN).split()))
    if found and (found["number"] or found["exponent"]) and (unit := _unit(found["unit"])):
        quantity, size = unit
        number = float(found["number"] or f"{found['times'] or 1}e{found['exponent']}")
        if 1e-30 < number * size < 1e30:
            return Reference(text.strip(), quantity, number * size)
    examples = listed(("20 µPa", "1e-12 W", "1e-9 m/s", "1e-6 N"), "or")
    raise NotationError(f"{quoted(text)} is not the reference of a level, such as {examples}")


def _unit(written: str) -> tuple[str, float] | None:
    if written.isupper() and re.search("/S|PA", written):
        written = written.lower().replace("pa", "Pa")
    spelling = re.sub(r"[ ^·]|\*\*", "", written).replace("sec", "s")
    spelling = re.sub(r"^(?:u|micro)", "µ", spelling)
    spelling = re.sub(r"(?<=.)s-1$", "/s", re.sub(r"(?<=.)s-2$|/s/s$", "/s2", spelling))
    for prefix, scale in _PREFIXES.items():
        if spelling.startswith(prefix) and (unit := _UNITS.get(spelling.removeprefix(prefix))):
            return unit[0], unit[1] * scale
    return None
