"""Numbers and quantities as messages show them."""

import math
from collections.abc import Iterable

from checker.quantities.dimensions import LEVEL, PLAIN
from checker.quantities.units import Unit

_MOST_EXTRA_DIGITS = 9


def show_number(number: float, unit: Unit, extra_digits: int = 0) -> str:
    """A number that is already in `unit`: levels to a tenth, the rest to four figures."""
    if unit.dimension == LEVEL:
        decimals = 1 + extra_digits
    elif number == 0:
        decimals = 0
    elif not 1e-4 <= abs(number) < 1e9:
        return f"{number:.{3 + extra_digits}g}"
    else:
        decimals = max(0, 3 + extra_digits - math.floor(math.log10(abs(number))))
    text = f"{round(number, decimals) + 0.0:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def display_unit(spelling: str) -> Unit:
    """Enough of a unit to show a number that is already in it."""
    return Unit(spelling, LEVEL if spelling in ("dB", "dB(A)") else PLAIN)


def show(value: float, unit: Unit, extra_digits: int = 0) -> str:
    """An SI value in `unit`, with the unit's symbol."""
    return with_symbol(show_number(unit.from_si(value), unit, extra_digits), unit)


def with_symbol(number: str, unit: Unit) -> str:
    return f"{number}{'' if unit.spelling in ('', '°') else ' '}{unit.symbol}"


def digits_to_tell_apart(quantities: Iterable[tuple[float, Unit]]) -> int:
    """The fewest extra digits with which values that differ read differently, and only zero reads 0."""
    values = {(float(f"{value:.10g}") if abs(value) > 1e-12 else 0.0, unit) for value, unit in quantities}
    values |= {(unit.offset, unit) for _, unit in values}
    for extra in range(_MOST_EXTRA_DIGITS):
        if len({(show(value, unit, extra), unit) for value, unit in values}) == len(values):
            return extra
    return _MOST_EXTRA_DIGITS
