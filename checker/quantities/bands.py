"""Nominal frequency bands, and their labels as meters and people write them."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass

Bands = tuple[float, ...]

_DECADE = (10, 12.5, 16, 20, 25, 31.5, 40, 50, 63, 80)
THIRDS: Bands = (6.3, 8.0, *(float(step * scale) for scale in (1, 10, 100) for step in _DECADE), 1e4, 12500, 16e3, 2e4)
OCTAVES: Bands = THIRDS[1::3]

# Exact centres, in base ten or base two, lie within 2 % of the nominal ones.
_NOMINAL_TOLERANCE = 0.021
_LABEL = re.compile(r"(?:L[a-z]*[\s_]*)?([0-9]+(?:[.,][0-9]+)?)\s*(?:(k)([0-9]*))?\s*(?:hz)?", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Spectrum:
    """Values by nominal band centre, in rising order."""

    bands: Bands
    values: tuple[float, ...]

    @classmethod
    def of(cls, by_band: dict[float, float]) -> "Spectrum":
        bands = tuple(sorted(by_band))
        return cls(bands, tuple(by_band[band] for band in bands))

    def as_dict(self) -> dict[float, float]:
        return dict(zip(self.bands, self.values, strict=True))


def nominal(frequency: float) -> float | None:
    """The band that has this nominal or exact centre."""
    return next((float(band) for band in THIRDS if math.isclose(band, frequency, rel_tol=_NOMINAL_TOLERANCE)), None)


def read_band(label: str) -> float | None:
    """The band that a label such as 1250, 1.25 kHz, 1,25k, 1k25, LZeq 31.5 or 1258.9 names."""
    found = _LABEL.fullmatch(re.sub(r"(?<=[0-9])\s(?=[0-9]{3}\b)", "", label.strip()))
    if not found:
        return None
    digits, kilo, tail = found[1].replace(",", "."), found[2], found[3]
    if tail and "." in digits:
        return None
    frequency = float(f"{digits}.{tail}" if tail else digits)
    # 1,000 and 8.000 have a thousands separator: nobody gives the 8 Hz band to three decimals.
    grouped = not kilo and re.fullmatch(r"[0-9]{1,2}\.[0-9]{2}0", digits)
    return nominal(frequency * 1000 if kilo or (grouped and nominal(frequency * 1000)) else frequency)


def between(series: Bands, lowest: float, highest: float) -> Bands:
    return tuple(float(band) for band in series if lowest <= band <= highest)


def thirds_of(octave: float) -> Bands:
    centre = THIRDS.index(octave)
    return THIRDS[centre - 1 : centre + 2]


def band_names(bands: Iterable[float]) -> str:
    """Bands as a message lists them: "125, 250 and 500 Hz"."""
    names = [f"{band:g}" for band in bands]
    return " and ".join(filter(None, [", ".join(names[:-1]), names[-1]])) + " Hz"
