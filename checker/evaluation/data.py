"""Columns back to plain Python values, and those to text."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from checker.language.columns import Array, Column, Gap
from checker.language.types import Type
from checker.quantities.bands import Spectrum
from checker.quantities.display import digits_to_tell_apart, show
from checker.records.entries import PENDING
from checker.sources.wording import listed


@dataclass(frozen=True, slots=True)
class Between:
    """A number that is unknown but bounded."""

    low: float
    high: float


# None is unknown. A spectrum has only its known bands. Numbers are in SI units.
Datum = float | bool | str | tuple[str, ...] | Spectrum | Between | None


def data_of(column: Column, of: Type, size: int) -> list[Datum]:
    """The column's value in each of its rows."""
    shape = (size, len(column.bands) or 1)
    values = np.broadcast_to(column.data, shape)
    unknown = np.broadcast_to(column.unknown, shape)
    if column.bands:
        known = ~unknown if column.left_out is None else ~(unknown | column.left_out)
        pairs = zip(values.tolist(), known.tolist(), strict=True)
        return [_spectrum(column, row, marks) for row, marks in pairs]
    result: list[Datum] = values[:, 0].tolist()
    if column.labels:
        result = [column.labels[code] for code in values[:, 0].tolist()]
    low, high = (np.broadcast_to(bound, shape) for bound in column.bounds or (values, values))
    for row in np.flatnonzero(unknown[:, 0]).tolist():
        bounded = of.base == "number" and column.bounds and (np.isfinite(high[row, 0]) or low[row, 0] > 0)
        result[row] = Between(float(low[row, 0]), float(high[row, 0])) if bounded else None
    return result


def _spectrum(column: Column, values: list[float], known: list[bool]) -> Spectrum | None:
    by_band = {band: value for band, value, mark in zip(column.bands, values, known, strict=True) if mark}
    return Spectrum.of(by_band) if by_band else None


def gaps_of(column: Column, row: int) -> list[Gap]:
    return [gap for gap, mask in column.gaps.items() if mask[row if len(mask) > 1 else 0].any()]


def arrays_of(column: Column) -> list[Array]:
    """What tells one row of the column from another."""
    return [column.data, *column.gaps.values(), *(column.bounds or ())]


def extra_digits(data: Iterable[tuple[Datum, Type]]) -> int:
    """How many more digits than usual keep different numbers from reading the same."""
    numbers = [(number, of.unit) for datum, of in data if of.base == "number" for number in _numbers(datum)]
    return digits_to_tell_apart(numbers)


def _numbers(datum: Datum) -> Iterable[float]:
    if isinstance(datum, Between):
        return [bound for bound in (datum.low, datum.high) if np.isfinite(bound)]
    return datum.values if isinstance(datum, Spectrum) else [datum] if isinstance(datum, float) else []


def format_value(datum: Datum, of: Type, extra: int = 0) -> str:
    match datum:
        case None:
            return "unknown"
        case bool():
            return "yes" if datum else "no"
        case float():
            return show(datum, of.unit, extra)
        case Between(low, high) if low == high:
            return show(low, of.unit, extra)
        case Between(low, high) if np.isinf(high):
            return f"at least {show(low, of.unit, extra)}"
        case Between(low, high) if low == 0 or np.isinf(low):
            return f"at most {show(high, of.unit, extra)}"
        case Between(low, high):
            return f"{show(low, of.unit, extra)} to {show(high, of.unit, extra)}"
        case Spectrum():
            bands = (f"{format_value(value, of, extra)} at {band:g} Hz" for band, value in datum.as_dict().items())
            return listed(bands, most=40)
        case tuple():
            return listed(datum) or "none"
    return str(datum)


def format_spectrum(spectrum: Spectrum, of: Type, extra: int = 0) -> str:
    """A spectrum much as a document gives it, with its unit once."""
    plain = replace(of, unit=replace(of.unit, spelling=""))
    bands = ", ".join(f"{band:g}: {format_value(value, plain, extra)}" for band, value in spectrum.as_dict().items())
    return f"{{{bands}}} {of.unit.symbol}".strip()


def format_gaps(gaps: Iterable[Gap]) -> str:
    """Why something is unknown: "missing pipe.schedule (or pipe.wall_thickness)"."""
    gaps = list(gaps)
    plain = [gap for gap in gaps if gap.field and not gap.note]
    names = (f"{gap.field} (or {gap.alternative})" if gap.alternative else gap.field for gap in plain)
    missing = listed(dict.fromkeys(names))
    said = [*plain, *(Gap(gap.field, PENDING) for gap in plain)]
    others = (f"{gap.field}: {gap.note}" if gap.field else gap.note for gap in gaps if gap not in said)
    return "; ".join(filter(None, [missing and f"missing {missing}", *others]))
