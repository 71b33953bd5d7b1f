"""Derived values: a table of headlines for a list, and a sheet of results for each subject that has spectra."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from checker.evaluation.audits import Audit, frames
from checker.evaluation.outcomes import VERDICTS
from checker.evaluation.places import Level
from checker.evaluation.reported import Value, values_of
from checker.evaluation.runs import Run
from checker.language.columns import Array
from checker.language.interpreter import evaluate
from checker.reports.grouping import sentence
from checker.reports.html.bands import BandTable, band_tables, short_bands, signed
from checker.reports.html.plots import Figure, Owner, figures
from checker.reports.phrases import shown
from checker.reports.value_tables import by_band, label, note_texts
from checker.rulesets.model import Kind, spoken

_HEADLINE_ROWS = 200
_SHEETS = 20
_PARTS_SIDE_BY_SIDE = 6

# A subject: its audit and its row.
Member = tuple[Audit, int]


@dataclass(frozen=True, slots=True)
class Table:
    """The first cell of each row names it."""

    header: list[str]
    rows: list[list[str]]


@dataclass(frozen=True, slots=True)
class Sheet:
    """One subject's results. Each table of `bands` comes with the name of the part that it is about, if any."""

    id: str
    verdict: str
    singles: list[tuple[str, str]]
    parts: list[Table]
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


def results_of(run: Run, *, everything: bool) -> list[Results]:
    """Kinds that have a test report show their results there."""
    kinds = dict.fromkeys(audit.batch.kind for audit in run.audits if not audit.batch.kind.test_report)
    found = (_of_kind(kind, run, everything=everything) for kind in kinds)
    return [results for results in found if results.headlines.rows or results.sheets]


def _of_kind(kind: Kind, run: Run, *, everything: bool) -> Results:
    audits = [audit for audit in run.audits if audit.batch.kind is kind]
    titled = {name: value for name, value in kind.shape.values.items() if value.title}
    singles = [name for name in kind.headline or titled if name in titled and not titled[name].type.spectrum]
    plotted = [name for plot in kind.plots if plot.shape == kind.shape.name for name in plot.curves]
    spectra = plotted or [name for name, value in titled.items() if value.type.spectrum]
    each_has_a_sheet = not kind.collection or any(plot.shape != kind.shape.name for plot in kind.plots)
    in_table = _worst_first(audits, singles if kind.collection else [], run)
    in_sheets = _worst_first(audits, None if each_has_a_sheet else spectra, run)
    rows = _values(in_table[: None if everything else _HEADLINE_ROWS], singles)
    models = {name: values[name] for name in singles for _, values in rows if name in values}
    table = Table(
        [sentence(spoken(kind.shape.name)), *map(label, models.values())],
        [[name, *(_text(values.get(key)) for key in models)] for name, values in rows],
    )
    sheets = [sheet_of(audit, row, run) for audit, row in in_sheets[: None if everything else _SHEETS]]
    notes = _notes(value for _, values in rows for value in values.values())
    total = len(in_sheets) - sum(not sheet for sheet in sheets)
    return Results(kind.title, spoken(kind.shape.name), table, notes, len(in_table), [*filter(None, sheets)], total)


def _worst_first(audits: Sequence[Audit], names: Sequence[str] | None, run: Run) -> list[Member]:
    """The subjects that have any of these values, or all subjects."""
    ranked = []
    for audit in audits:
        rows = np.arange(audit.batch.records.size) if names is None else _rows_with(audit.level, names)
        verdicts = run.verdicts[audit.level][rows].tolist()
        ranked += [(verdict, audit, row) for verdict, row in zip(verdicts, rows.tolist(), strict=True)]
    return [(audit, row) for _, audit, row in sorted(ranked, key=lambda member: -member[0])]


def _rows_with(level: Level, names: Sequence[str]) -> Array:
    marks = [np.zeros(0, bool)]
    for frame in frames(level.records):
        marks.append(np.zeros(frame.records.size, bool))
        for name in names:
            when = level.records.shape.values[name].when
            applies = evaluate(when.term, frame.scope).data[:, 0] if when else np.ones(1, bool)
            if applies.any():
                marks[-1] |= applies & ~np.atleast_2d(frame.column(name).unknown).all(axis=1)
    return np.flatnonzero(np.concatenate(marks))


def narrowed(audit: Audit, rows: Sequence[int]) -> Level:
    """Only these subjects, so that values are worked out for no others."""
    records, ids = audit.batch.records.take(np.array(rows, np.intp)), [audit.batch.ids[row] for row in rows]
    return Level(replace(audit.batch, records=records, ids=ids, repeated=np.zeros(0, np.intp)), records)


def _values(members: Sequence[Member], names: Sequence[str]) -> list[Owner]:
    found: dict[Member, Owner] = {}
    for audit in dict.fromkeys(audit for audit, _ in members):
        rows = [row for own, row in members if own is audit]
        for row, values in zip(rows, values_of(narrowed(audit, rows)), strict=True):
            found[audit, row] = audit.batch.ids[row], {name: values[name] for name in names if name in values}
    return [found[member] for member in members]


def sheet_of(audit: Audit, row: int, run: Run) -> Sheet:
    root, kind = narrowed(audit, [row]), audit.batch.kind
    levels = [level for level in root.family() if level.records.size and level.records.shape.values]
    owners = {level: [(part_name(level, at), values) for at, values in enumerate(values_of(level))] for level in levels}
    own = owners[root][0][1] if root in owners else {}
    drawn = [
        figure
        for plot in kind.plots
        for level in levels
        if level.records.shape.name == plot.shape
        for figure in figures(plot, owners[level])
    ]
    bands = [
        (f"{spoken(level.records.shape.name)} {name}" if level.outer and level.records.shape.named else name, table)
        for level in levels
        for name, values in owners[level]
        for table in band_tables(values, _shortfalls(kind, level, values))
    ]
    return Sheet(
        audit.batch.ids[row],
        VERDICTS[run.verdicts[audit.level][row]],
        [(label(value), _text(value)) for value in own.values() if not by_band(value)],
        [table for level in levels if level.outer for table in _side_by_side(level, owners[level])],
        drawn,
        bands,
        _notes(value for some in owners.values() for _, values in some for value in values.values()),
    )


def part_name(level: Level, row: int) -> str:
    """What tells a part from the others of its subject: its id, or else its number."""
    if level.outer is None:
        return ""
    owner, shape = int(level.owners[row]), level.records.shape
    if shape.named:
        return level.subject(row).removeprefix(f"{level.batch.ids[level.roots(np.array([row]))[0]]}/")
    own = f"{spoken(shape.name)} {row - level.starts[owner] + 1}"
    return ", ".join(filter(None, (part_name(level.outer, owner), own)))


def _shortfalls(kind: Kind, level: Level, values: Mapping[str, Value]) -> dict[str, list[str]]:
    plots = (plot for plot in kind.plots if plot.shape == level.records.shape.name and plot.minimum in values)
    return {
        name: short_bands(values[name], values[p.minimum]) for p in plots for name in p.curves[:1] if name in values
    }


def _side_by_side(level: Level, owners: Sequence[Owner]) -> Iterator[Table]:
    for start in range(0, len(owners), _PARTS_SIDE_BY_SIDE):
        some = owners[start : start + _PARTS_SIDE_BY_SIDE]
        models = {name: value for _, values in some for name, value in values.items() if not by_band(value)}
        names = [name for name in level.records.shape.values if name in models]
        if rows := [[label(models[name]), *(_text(values.get(name)) for _, values in some)] for name in names]:
            yield Table([sentence(spoken(level.records.shape.name)), *(name for name, _ in some)], rows)


def _text(value: Value | None) -> str:
    return signed(shown(value)) if value else ""


def _notes(values: Iterable[Value]) -> list[str]:
    return [f"{text.removesuffix('.')}." for text in note_texts(values)]
