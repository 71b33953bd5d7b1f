"""Where numbers lie along the two axes of a plot."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from checker.quantities.bands import OCTAVES, THIRDS
from checker.reports.phrases import RAISED

_MOST_STEPS = 8


@dataclass(frozen=True, slots=True)
class Axis:
    """`low` and `high` are drawn at `start` and `end`. A tick with no label is a fainter line."""

    low: float
    high: float
    start: float
    end: float
    logarithmic: bool
    ticks: list[tuple[float, str]]

    def at(self, number: float) -> float:
        low, high, own = (math.log10(x) if self.logarithmic else x for x in (self.low, self.high, number))
        return round(self.start + (self.end - self.start) * (own - low) / (high - low), 1)


def frequency_axis(bands: Sequence[float], start: float, end: float) -> Axis:
    low, high = min(bands), max(bands)
    inside = [band for band in (OCTAVES if {*bands} <= {*OCTAVES} else THIRDS) if low <= band <= high]
    named = [band for band in inside if band in OCTAVES or len(inside) < _MOST_STEPS]
    labels = {band: f"{band / 1000:g}k" if band >= 1000 else f"{band:g}" for band in named}
    ticks = [(band, labels.get(band, "")) for band in inside]
    return Axis(low / 1.26, high * 1.26, start, end, True, ticks)


def value_axis(numbers: Sequence[float], start: float, end: float, *, level: bool) -> Axis:
    """Logarithmic for positive quantities, other than levels, that are tiny or span decades."""
    low, high = min(numbers), max(numbers)
    if not level and low > 0 and (high >= 20 * low or high < 0.01):
        return _decades(low, high, start, end)
    # A level's axis spans at least 10 dB, so that scatter does not look like a trend.
    span = max(high - low, 10 if level else abs(high) / 10) or 1
    power = 10.0 ** math.floor(math.log10(span / _MOST_STEPS))
    step = next(power * factor for factor in (1, 2, 5, 10, 20) if span / (power * factor) <= _MOST_STEPS)
    middle, reach = (low + high) / 2, span * 0.52
    first, last = math.floor((middle - reach) / step), math.ceil((middle + reach) / step)
    ticks = [(at * step, f"{at * step:g}".replace("-", "−")) for at in range(first, last + 1)]
    return Axis(first * step, last * step, start, end, False, ticks)


def _decades(low: float, high: float, start: float, end: float) -> Axis:
    first = math.floor(math.log10(low))
    last = max(math.ceil(math.log10(high)), first + 1)
    every = math.ceil((last - first) / _MOST_STEPS)
    ticks = [(10.0**power, f"10{str(power).translate(RAISED)}") for power in range(first, last + 1, every)]
    if last - first <= 4:
        ticks += [(factor * 10.0**power, "") for power in range(first, last) for factor in range(2, 10)]
    return Axis(10.0**first, 10.0**last, start, end, True, ticks)
