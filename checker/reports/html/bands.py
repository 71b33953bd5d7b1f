"""Spectra as tables: octaves across the page, third-octaves down it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from checker.evaluation.reported import Value
from checker.quantities.bands import OCTAVES
from checker.reports.grouping import sentence
from checker.reports.phrases import cell, unit_of
from checker.reports.value_tables import label

_SERIES_SIDE_BY_SIDE = 10
# Values are reported to ten figures, and levels compare to within this.
_FLOAT_ERROR = 1e-9


@dataclass(frozen=True, slots=True)
class Series:
    """`cells` has a text for each band of the table, and whether it falls short of its minimum."""

    title: str
    unit: str
    cells: list[tuple[str, bool]]


@dataclass(frozen=True, slots=True)
class BandTable:
    in_octaves: bool
    bands: list[str]
    series: list[Series]

    @property
    def falls_short(self) -> bool:
        return any(short for series in self.series for _, short in series.cells)


def by_band(value: Value) -> Mapping[str, float]:
    return value.value if isinstance(value.value, dict) else {}


def short_bands(value: Value, minimum: Value) -> list[str]:
    least = by_band(minimum)
    return [band for band, number in by_band(value).items() if band in least and number < least[band] - _FLOAT_ERROR]


def signed(text: str) -> str:
    """A number with a true minus sign."""
    return f"−{text[1:]}" if text[:1] == "-" and text[1:2].isdigit() else text


def band_tables(values: Mapping[str, Value], short: Mapping[str, Sequence[str]]) -> Iterator[BandTable]:
    """`short` has, by a value's name, the bands to mark."""
    spectra = [name for name, value in values.items() if by_band(value)]
    octaves = [name for name in spectra if all(float(band) in OCTAVES for band in by_band(values[name]))]
    thirds = [name for name in spectra if name not in octaves]
    tables = -(-len(thirds) // _SERIES_SIDE_BY_SIDE)
    parts = [thirds[len(thirds) * at // tables : len(thirds) * (at + 1) // tables] for at in range(tables)]
    for names in filter(None, (octaves, *parts)):
        bands = sorted({band for name in names for band in by_band(values[name])}, key=float)
        yield BandTable(names is octaves, bands, [_series(values[name], bands, short.get(name, ())) for name in names])


def _series(value: Value, bands: list[str], short: Sequence[str]) -> Series:
    numbers = (by_band(value).get(band) for band in bands)
    texts = ("" if number is False else signed(cell(number, value.unit)) for number in numbers)
    cells = [(text, band in short) for text, band in zip(texts, bands, strict=True)]
    return Series(sentence(label(value)), unit_of(value.unit).symbol, cells)
