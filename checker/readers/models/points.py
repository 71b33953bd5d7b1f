"""The points of a PCF file: three coordinates, then a bore, each in the file's own unit."""

import re
from functools import lru_cache
from typing import NamedTuple

from checker.quantities.pipe_sizes import as_nps
from checker.readers.models.keywords import BORE_UNIT, COORDINATE_UNIT
from checker.readers.models.records import Attribute
from checker.sources.problems import Location, input_error
from checker.sources.wording import listed, quoted

Position = tuple[float, float, float]

_MILLIMETRES_AN_INCH = 25.4
_METRES = {"MM": 0.001, "MM-HUNDREDTHS": 0.00001, "INCH": 0.0254}
_INCHES = {"INCH": 1.0, "INCH-SIXTEENTH": 1 / 16, "INCH-SIXTEENTHS": 1 / 16}
_UNITS = {COORDINATE_UNIT: tuple(_METRES), BORE_UNIT: ("MM", *_INCHES)}
# In metres. A plant on a national grid lies well within it.
_FARTHEST = 1e8
_NUMBER = r"([-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?)"
_POINT = re.compile(rf"{_NUMBER}\s+{_NUMBER}\s+{_NUMBER}(?:\s+(\S+)|$)")


class Point(NamedTuple):
    """The `position` is in metres. `size` is the NPS number of the bore, if that is a standard one."""

    position: Position
    size: float | None


class PointReader:
    """Follows the units as a file states them."""

    def __init__(self, file: str) -> None:
        self._file, self._units = file, dict[str, Attribute]()
        self._metres, self._bore_unit = 0.0, ""

    def take_units(self, attributes: list[Attribute]) -> None:
        for attribute in attributes:
            if attribute.keyword in _UNITS:
                self._units[attribute.keyword], self._metres = attribute, 0.0

    def read(self, attribute: Attribute, *, needs_size: bool) -> Point:
        """Raises InputError if the point or its units cannot be read."""
        if not self._metres:
            self._bore_unit = self._unit(BORE_UNIT)
            self._metres = _METRES[self._unit(COORDINATE_UNIT)]
        keyword, value, line = attribute
        if not (found := _POINT.match(value)):
            message = f"{keyword} needs three coordinates, with a decimal point, but has {quoted(value)}"
            raise input_error(message, Location(self._file, line), code="value")
        x, y, z, bore = found.groups("")
        position = float(x) * self._metres, float(y) * self._metres, float(z) * self._metres
        if max(position) > _FARTHEST or min(position) < -_FARTHEST:
            raise input_error(f"{quoted(value)} is not a plausible place", Location(self._file, line), code="value")
        if (size := _size_of(bore, self._bore_unit)) is None and needs_size:
            raise input_error(self._why_no_size(keyword, bore), Location(self._file, line), code="value")
        return Point(position, size)

    def _why_no_size(self, keyword: str, bore: str) -> str:
        if not bore:
            return f"this {keyword} has no bore; the file may be cut short"
        expected = "a DN, or inches times 25.4" if self._bore_unit == "MM" else "a standard NPS"
        return (
            f"the bore {quoted(bore)} is not a nominal size; with {BORE_UNIT} {self._bore_unit} it must be {expected}"
        )

    def _unit(self, keyword: str) -> str:
        known = listed(_UNITS[keyword], "or")
        if keyword not in self._units:
            message = f"the file does not state {keyword} before its components; it must be {known}"
            raise input_error(message, Location(self._file, 1), code="value")
        _, value, line = self._units[keyword]
        if value.upper() not in _UNITS[keyword]:
            message = f"{keyword} is {quoted(value)}, but it must be {known}"
            raise input_error(message, Location(self._file, line), code="value")
        return value.upper()


@lru_cache(maxsize=1000)
def _size_of(bore: str, unit: str) -> float | None:
    if not re.fullmatch(_NUMBER, bore) or not 0 < (number := float(bore)) < _FARTHEST:
        return None
    if unit in _INCHES:
        return as_nps(number * _INCHES[unit], "NPS")
    # Exporters round inches times 25.4 to a tenth of a millimetre, and every NPS is a whole number of eighths.
    inches = round(number / _MILLIMETRES_AN_INCH * 8) / 8
    is_in_inches = abs(inches * _MILLIMETRES_AN_INCH - number) < 0.06
    return as_nps(number, "DN") or (as_nps(inches, "NPS") if is_in_inches else None)
