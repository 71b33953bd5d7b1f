"""Derived values as terminal text: band tables, then single numbers."""

from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from typing import TypeVar

from checker.quantities.bands import OCTAVES
from checker.quantities.display import display_unit
from checker.reports.phrases import BOUND_MEANINGS, BOUND_SIGNS, cell, marked, shown, with_warning
from checker.reports.terminal import Style, table
from checker.results.rules import SOURCES
from checker.results.values import Value

T = TypeVar("T")

_SERIES_SIDE_BY_SIDE = 8


def label(value: Value) -> str:
    return f"{value.title} (estimate)" if value.estimate else value.title


def column_heads(names: Iterable[str], rows: Sequence[Mapping[str, Value]]) -> dict[str, Value]:
    """The value that heads each column that has any. It is an estimate only if all under it are."""
    columns = {name: [row[name] for row in rows if name in row] for name in names}
    return {name: min(some, key=lambda value: value.estimate) for name, some in columns.items() if some}


def under(head: Value, value: Value, text: str) -> str:
    return text if head.estimate else marked(text, value)


def by_band(value: Value) -> Mapping[str, float]:
    return value.value if isinstance(value.value, dict) else {}


def even_parts(items: list[T], most: int) -> list[list[T]]:
    parts = -(-len(items) // most)
    return [items[len(items) * at // parts : len(items) * (at + 1) // parts] for at in range(parts)]


def note_texts(values: Iterable[Value]) -> list[str]:
    """Each note once, after the titles of the values that have it."""
    titles: dict[str, dict[str, None]] = {}
    for value in values:
        for note in filter(None, (value.note, SOURCES.get(value.source))):
            titles.setdefault(note, {})[value.title] = None
    return [f"{'; '.join(some)}: {note}" for note, some in titles.items()]


def single_bound_keys(values: Iterable[Value]) -> list[str]:
    return bound_keys({value.bound for value in values if isinstance(value.bound, str)})


def bound_keys(bounds: Container[str]) -> list[str]:
    """What the signs of these bounds mean."""
    return [f"{sign} {BOUND_MEANINGS[bound]}." for bound, sign in BOUND_SIGNS.items() if bound in bounds]


def value_lines(values: Iterable[Value], style: Style) -> Iterator[str]:
    values = list(values)
    spectra = [value for value in values if isinstance(value.value, dict)]
    octaves = [value for value in spectra if all(float(band) in OCTAVES for band in by_band(value))]
    thirds = [value for value in spectra if value not in octaves]
    for some in even_parts(thirds, _SERIES_SIDE_BY_SIDE):
        bands, series = _columns(some)
        rows = [[band, *(cells[at] for _, cells in series)] for at, band in enumerate(bands)]
        yield from table(["Hz", *(title for title, _ in series)], rows, style, left=0)
        yield ""
    if octaves:
        bands, series = _columns(octaves)
        yield from table(["Hz", *bands], [[title, *cells] for title, cells in series], style)
        yield ""
    if singles := [[label(value), with_warning(shown(value), value)] for value in values if value not in spectra]:
        yield from table(["", ""], singles, style, left=2)


def notes(values: Iterable[Value], style: Style) -> Iterator[str]:
    values = list(values)
    return ("  " + style(text, "faint") for text in (*single_bound_keys(values), *note_texts(values)))


def side_by_side(names: Sequence[str], columns: Sequence[dict[str, Value]], style: Style) -> Iterator[str]:
    """The same single values of several subjects, one subject to a column."""
    models = {name: value for values in columns for name, value in values.items()}
    rows = [
        [label(model), *(shown(values[name]) if name in values else "–" for values in columns)]
        for name, model in models.items()
    ]
    yield from table(["", *names], rows, style)


def _columns(spectra: Sequence[Value]) -> tuple[list[str], list[tuple[str, list[str]]]]:
    bands = sorted({band for value in spectra for band in by_band(value)}, key=float)
    series = []
    for value in spectra:
        cells = [cell(by_band(value).get(band), value.unit) for band in bands]
        title = f"{label(value)}, {display_unit(value.unit).symbol}" if value.unit else label(value)
        series.append((title, ["" if text == "no" else text for text in cells]))
    return bands, series
