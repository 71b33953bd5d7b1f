"""Spectra as tables: bands run across the page, or down it for many series of third-octaves."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from checker.quantities.bands import OCTAVES
from checker.quantities.dimensions import LEVEL
from checker.quantities.display import display_unit
from checker.reports.phrases import bounds_by_band, cell, with_bound, with_reference
from checker.reports.value_tables import bound_keys, by_band, even_parts, label
from checker.results.derived import BandGroupInfo
from checker.results.values import Value

_SERIES_SIDE_BY_SIDE = 10
_SERIES_ACROSS = 3
_BANDS_ACROSS = 11
_MINUS = re.compile(r"^([≤≥≈] |)-(?=[0-9])")
_DECIMAL = re.compile(r"-?[0-9.]+")


@dataclass(frozen=True, slots=True)
class Series:
    """`cells` has a text for each band of the table, and whether it falls short of its minimum."""

    title: str
    unit: str
    cells: list[tuple[str, bool]]
    see: str
    bounds: set[str]


@dataclass(frozen=True, slots=True)
class BandTable:
    """`width` is that of its bands, in a word. A table that continues the one before has none."""

    width: str
    across: bool
    bands: list[str]
    series: list[Series]
    title: str = ""
    note: str = ""

    @property
    def keys(self) -> list[str]:
        return bound_keys({bound for series in self.series for bound in series.bounds})

    @property
    def falls_short(self) -> bool:
        return any(short for series in self.series for _, short in series.cells)


def signed(text: str) -> str:
    """A number with a true minus sign."""
    return _MINUS.sub(r"\1−", text)


def grouped_tables(
    values: Mapping[str, Value], short: Mapping[str, Sequence[str]], groups: Sequence[BandGroupInfo]
) -> Iterator[BandTable]:
    """The tables that the kind declares, and then those of the spectra that are in none of them."""
    for group in groups:
        tables = list(band_tables({name: values[name] for name in group.names if name in values}, short))
        for table in tables:
            yield replace(table, title=group.title, note=group.note if table is tables[-1] else "")
    grouped = {name for group in groups for name in group.names}
    yield from band_tables({name: value for name, value in values.items() if name not in grouped}, short)


def band_tables(values: Mapping[str, Value], short: Mapping[str, Sequence[str]]) -> Iterator[BandTable]:
    """`short` has, by a value's name, the bands to mark."""
    spectra = [name for name, value in values.items() if by_band(value)]
    octaves = [name for name in spectra if all(float(band) in OCTAVES for band in by_band(values[name]))]
    thirds = [name for name in spectra if name not in octaves]
    if octaves:
        bands = _bands(values, octaves)
        yield BandTable("octave", True, bands, _series(values, octaves, bands, short))
    for names in even_parts(thirds, _SERIES_SIDE_BY_SIDE):
        bands, across = _bands(values, names), len(names) <= _SERIES_ACROSS
        for at, some in enumerate(even_parts(bands, _BANDS_ACROSS) if across else [bands]):
            yield BandTable("third-octave" if at == 0 else "", across, some, _series(values, names, some, short))


def _bands(values: Mapping[str, Value], names: list[str]) -> list[str]:
    return sorted({band for name in names for band in by_band(values[name])}, key=float)


def _series(
    values: Mapping[str, Value], names: list[str], bands: list[str], short: Mapping[str, Sequence[str]]
) -> list[Series]:
    found = []
    for name in names:
        texts = _texts(values[name])
        cells = [(texts.get(band, "–"), band in short.get(name, ())) for band in bands]
        value = values[name]
        unit = with_reference(display_unit(value.unit).symbol, value.reference)
        bounds = {bound for band, bound in bounds_by_band(value).items() if band in bands}
        found.append(Series(label(value), unit, cells, value.see, bounds))
    return found


def _texts(value: Value) -> dict[str, str]:
    """Numbers other than levels are given the same number of decimals, so that they line up."""
    texts = {band: "" if number is False else cell(number, value.unit) for band, number in by_band(value).items()}
    if display_unit(value.unit).dimension != LEVEL and all(_DECIMAL.fullmatch(text) for text in texts.values()):
        decimals = max(len(text.partition(".")[2]) for text in texts.values())
        texts = {band: f"{number:.{decimals}f}" for band, number in by_band(value).items()}
    bounds = bounds_by_band(value)
    return {band: with_bound(signed(text), bounds.get(band, "")) for band, text in texts.items()}
