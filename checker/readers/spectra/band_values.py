"""A spectrum as it was read, with its change of reference and the mean of several."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from checker.quantities.dimensions import dimension
from checker.quantities.references import Reference
from checker.quantities.units import FLOAT_ERROR
from checker.sources.problems import Problem

TIME = dimension(time=1)


@dataclass(frozen=True, slots=True)
class BandValues:
    """A spectrum as it was read. A band that it names has a value in SI units or a fault, or is pending or blank."""

    values: dict[float, float] = field(default_factory=dict)
    faults: dict[float, Problem] = field(default_factory=dict)
    pending: frozenset[float] = frozenset()
    blank: frozenset[float] = frozenset()


def converted(spectrum: BandValues, stated: Reference, wanted: Reference, remarks: list[str]) -> BandValues:
    """The levels with the wanted reference, which is of the same quantity. A change is added to `remarks`."""
    offset = stated.offset_to(wanted)
    if abs(offset) < FLOAT_ERROR:
        return spectrum
    change = "added" if offset > 0 else "taken off"
    remarks.append(f"the levels are re {stated}, so {abs(offset):.2f} dB was {change} to make them re {wanted}")
    return replace(spectrum, values={band: level + offset for band, level in spectrum.values.items()})


def mean(spectra: Sequence[BandValues], *, of_levels: bool, weights: Sequence[float] | None = None) -> BandValues:
    """A band that any of them lacks has no mean, since the one that is missing could be the one that decides."""
    weights = weights or [1.0] * len(spectra)
    values = {}
    for band in spectra[0].values:
        if all(band in one.values for one in spectra):
            pairs = [(one.values[band], weight) for one, weight in zip(spectra, weights, strict=True) if weight]
            values[band] = _energy_mean(pairs) if of_levels else _arithmetic_mean(pairs)
    faults = {band: problem for one in reversed(spectra) for band, problem in one.faults.items()}
    pending = frozenset(band for one in spectra for band in one.pending)
    return BandValues(values, faults, pending, frozenset(band for one in spectra for band in one.blank))


def bands_that_some_lack(spectra: Sequence[BandValues]) -> list[float]:
    every = {band for one in spectra for band in one.values}
    return sorted(band for band in every if not all(band in one.values for one in spectra))


def _arithmetic_mean(pairs: list[tuple[float, float]]) -> float:
    total = sum(weight for _, weight in pairs)
    return sum(value * (weight / total) for value, weight in pairs)


def _energy_mean(pairs: list[tuple[float, float]]) -> float:
    # Relative to the highest level, so that no power of ten overflows.
    highest = max(level for level, _ in pairs)
    return highest + 10 * math.log10(_arithmetic_mean([(10 ** ((level - highest) / 10), w) for level, w in pairs]))
