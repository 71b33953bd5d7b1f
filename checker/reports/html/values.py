"""Derived values: a table of headlines for a list, and a sheet of results for each subject that has spectra."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from checker.reports.html.bands import BandTable, grouped_tables, signed
from checker.reports.html.plots import Figure, figures
from checker.reports.phrases import shown, with_reference, with_warning
from checker.reports.value_tables import by_band, column_heads, label, note_texts, single_bound_keys, under
from checker.results.awards import short_bands
from checker.results.derived import KindValues, PlotInfo, SubjectValues, ValueGroup
from checker.results.details import Details
from checker.results.values import Value
from checker.sources.wording import sentence

_HEADLINE_ROWS = 200
_SHEETS = 20
_PARTS_SIDE_BY_SIDE = 6


@dataclass(frozen=True, slots=True)
class Table:
    """The first cell of each row names it."""

    header: list[str]
    rows: list[list[str]]


@dataclass(frozen=True, slots=True)
class Sheet:
    """One subject's results. Each table of `bands` comes with the name of the part that it is about, if any.

    `keys` explain the signs before its single numbers.
    """

    id: str
    verdict: str
    singles: list[tuple[str, str]]
    parts: list[Table]
    keys: list[str]
    figures: list[Figure]
    bands: list[tuple[str, BandTable]]
    notes: list[str]

    def __bool__(self) -> bool:
        return bool(self.singles or self.parts or self.bands)


@dataclass(frozen=True, slots=True)
class Results:
    """Those of one kind. The totals say how many subjects have headlines and sheets, whether shown or not."""

    title: str
    noun: str
    headlines: Table
    headline_notes: list[str]
    headline_total: int
    sheets: list[Sheet]
    sheet_total: int


def results_of(details: Details) -> list[Results]:
    found = (_of_kind(kind, everything=details.everything) for kind in details.values_by_kind())
    return [results for results in found if results.headlines.rows or results.sheets]


def _of_kind(kind: KindValues, *, everything: bool) -> Results:
    rows = kind.headlines(None if everything else _HEADLINE_ROWS)
    models = column_heads(kind.singles, [values for _, values in rows])
    table = Table(
        [sentence(kind.noun), *map(_heading, models.values())],
        [
            [name, *(under(models[key], own[key], _text(own[key])) if key in own else "" for key in models)]
            for name, own in rows
        ],
    )
    sheets = [sheet_of(subject) for subject in kind.with_spectra(None if everything else _SHEETS)]
    every = [value for _, values in rows for value in values.values()]
    notes = [*single_bound_keys(every), *_notes(every)]
    total = kind.spectra_total - sum(not sheet for sheet in sheets)
    return Results(kind.title, kind.noun, table, notes, kind.headline_total, [*filter(None, sheets)], total)


def sheet_of(subject: SubjectValues) -> Sheet:
    groups = subject.groups
    own = next((group.members[0].values for group in groups if not group.is_part), {})
    bands = []
    for group in groups:
        plots = [plot for plot, drawn in subject.plots if drawn.noun == group.noun]
        for name, values in group.members:
            caption = f"{group.noun} {name}" if group.is_part and group.has_ids else name
            bands += [
                (caption, table) for table in grouped_tables(values, _shortfalls(plots, values), group.band_groups)
            ]
    every = [value for group in groups for _, values in group.members for value in values.values()]
    return Sheet(
        subject.id,
        subject.verdict,
        [(label(value), text_of(value)) for value in own.values() if not by_band(value)],
        [table for group in groups if group.is_part for table in _side_by_side(group)],
        single_bound_keys(every),
        [figure for plot, group in subject.plots for figure in figures(plot, group.members, subject.own)],
        bands,
        _notes(every),
    )


def _shortfalls(plots: list[PlotInfo], values: Mapping[str, Value]) -> dict[str, list[str]]:
    return {
        name: short_bands(values[name], values[plot.minimum])
        for plot in plots
        for name in plot.curves[:1]
        if name in values and plot.minimum in values
    }


def _side_by_side(group: ValueGroup) -> Iterator[Table]:
    for start in range(0, len(group.members), _PARTS_SIDE_BY_SIDE):
        some = group.members[start : start + _PARTS_SIDE_BY_SIDE]
        models = {name: value for _, values in some for name, value in values.items() if not by_band(value)}
        names = [name for name in group.order if name in models]
        if rows := [[_heading(models[name]), *(_text(values.get(name)) for _, values in some)] for name in names]:
            yield Table([sentence(group.noun), *(name for name, _ in some)], rows)


def text_of(value: Value) -> str:
    """A single value that stands alone."""
    return with_warning(with_reference(signed(shown(value)), value.reference if value.value is not None else ""), value)


def _heading(value: Value) -> str:
    """The name of a row or a column, which gives the reference once for all its levels."""
    return with_reference(f"{label(value)},", value.reference) if value.reference else label(value)


def _text(value: Value | None) -> str:
    return with_warning(signed(shown(value)), value) if value else ""


def _notes(values: Iterable[Value]) -> list[str]:
    return [f"{text.removesuffix('.')}." for text in note_texts(values)]
