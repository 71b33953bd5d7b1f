"""The derived values of whole subjects, worst subject first, for the reports that draw them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from checker.evaluation.audits import Audit, frames
from checker.evaluation.outcomes import VERDICTS
from checker.evaluation.runs import Run
from checker.evaluation.subject_tables import SubjectTable
from checker.language.columns import Array
from checker.language.interpreter import evaluate
from checker.language.terms import Member
from checker.results.awards import with_awards_earned
from checker.results.values import Value, statement_of, values_of
from checker.rulesets.model import Kind, RecordSchema
from checker.sources.wording import as_words

# A subject: its audit and its row.
_SubjectRow = tuple[Audit, int]


class NamedValues(NamedTuple):
    """The values of a subject or a part. `name` is empty for a subject that the report has already named."""

    name: str
    values: dict[str, Value]


class PlotInfo(NamedTuple):
    """`curves` and `minimum` name values. The first curve must reach the minimum, and has the `uncertainty`."""

    title: str
    curves: tuple[str, ...]
    minimum: str
    uncertainty: tuple[str, ...] = ()


class BandGroupInfo(NamedTuple):
    """The names of the spectra that stand in one table."""

    title: str
    names: tuple[str, ...]
    note: str


@dataclass(frozen=True, slots=True)
class ValueGroup:
    """The values of a subject itself, or of all its parts of one list. `order` has their names as declared."""

    noun: str
    is_part: bool
    has_ids: bool
    order: list[str]
    members: list[NamedValues]
    band_groups: list[BandGroupInfo]


@dataclass(frozen=True, slots=True)
class SubjectValues:
    """`plots` pairs each plot with the group that it draws. `own` has all values of the subject itself."""

    id: str
    verdict: str
    groups: list[ValueGroup]
    plots: list[tuple[PlotInfo, ValueGroup]]
    own: dict[str, Value]


class KindValues:
    """The values of all subjects of one kind. `singles` names the single numbers that its summary table shows."""

    def __init__(self, kind: Kind, run: Run) -> None:
        self._run, self.title, self.noun = run, kind.title, as_words(kind.schema.name)
        audits = [audit for audit in run.audits if audit.batch.kind is kind]
        titled = {name: value for name, value in kind.schema.values.items() if value.title}
        self.singles = [name for name in kind.headline or titled if name in titled and not titled[name].type.spectrum]
        plotted = [name for plot in kind.plots if plot.schema == kind.schema.name for name in plot.curves]
        spectra = plotted or [name for name, value in titled.items() if value.type.spectrum]
        each_is_drawn = not kind.collection or any(plot.schema != kind.schema.name for plot in kind.plots)
        self._with_headlines = _worst_first(audits, self.singles if kind.collection else [], run)
        self._with_spectra = _worst_first(audits, None if each_is_drawn else spectra, run)
        self.headline_total, self.spectra_total = len(self._with_headlines), len(self._with_spectra)

    def headlines(self, most: int | None) -> list[NamedValues]:
        members, found = self._with_headlines[:most], dict[_SubjectRow, NamedValues]()
        for audit in dict.fromkeys(audit for audit, _ in members):
            rows = [row for own, row in members if own is audit]
            for row, values in zip(rows, values_of(table_of_rows(audit, rows)), strict=True):
                own = {name: values[name] for name in self.singles if name in values}
                found[audit, row] = NamedValues(audit.batch.ids[row], own)
        return [found[member] for member in members]

    def with_spectra(self, most: int | None) -> list[SubjectValues]:
        return [subject_values(audit, row, self._run) for audit, row in self._with_spectra[:most]]


def _worst_first(audits: Sequence[Audit], names: Sequence[str] | None, run: Run) -> list[_SubjectRow]:
    """The subjects that have any of these values, or all subjects."""
    ranked = []
    for audit in audits:
        rows = np.arange(audit.batch.records.size) if names is None else _rows_with(audit.table, names)
        verdicts = run.verdicts[audit.table][rows].tolist()
        ranked += [(verdict, audit, row) for verdict, row in zip(verdicts, rows.tolist(), strict=True)]
    return [(audit, row) for _, audit, row in sorted(ranked, key=lambda member: -member[0])]


def _rows_with(table: SubjectTable, names: Sequence[str]) -> Array:
    masks = [np.zeros(0, bool)]
    for frame in frames(table.records):
        masks.append(np.zeros(frame.records.size, bool))
        for name in names:
            when = table.records.schema.values[name].when
            applies = evaluate(when.term, frame.scope).data[:, 0] if when else np.ones(1, bool)
            if applies.any():
                masks[-1] |= applies & ~np.atleast_2d(frame.column(name).unknown).all(axis=1)
    return np.flatnonzero(np.concatenate(masks))


def table_of_rows(audit: Audit, rows: Sequence[int]) -> SubjectTable:
    """A table of only these subjects, so that no values are computed for the others."""
    records, ids = audit.batch.records.take(np.array(rows, np.intp)), [audit.batch.ids[row] for row in rows]
    return SubjectTable(replace(audit.batch, records=records, ids=ids, faults=(), shared_ids={}), records)


def subject_values(audit: Audit, row: int, run: Run) -> SubjectValues:
    groups, kind, verdict = {}, audit.batch.kind, VERDICTS[run.verdicts[audit.table][row]]
    for table in table_of_rows(audit, [row]).family():
        schema = table.records.schema
        if table.records.size and schema.values:
            members = [
                NamedValues(
                    part_label(table, at),
                    with_awards_earned(_without_bound_flags(values, schema), schema, kind, verdict),
                )
                for at, values in enumerate(values_of(table))
            ]
            tables = [
                BandGroupInfo(one.title, one.values, one.note) for one in kind.band_groups if one.schema == schema.name
            ]
            groups[schema.name] = ValueGroup(
                as_words(schema.name), bool(table.outer), schema.named, list(schema.values), members, tables
            )
    declared = (plot for plot in kind.plots if plot.schema in groups)
    plots = [
        (PlotInfo(plot.title, plot.curves, plot.minimum, plot.uncertainty), groups[plot.schema]) for plot in declared
    ]
    own = groups[kind.schema.name].members[0].values if kind.schema.name in groups else {}
    return SubjectValues(audit.batch.ids[row], verdict, list(groups.values()), plots, own)


def _without_bound_flags(values: dict[str, Value], schema: RecordSchema) -> dict[str, Value]:
    """A yes that says only that a single number is a bound would repeat the sign before that number."""
    singles = [schema.values[name] for name, value in values.items() if isinstance(value.value, float)]
    terms = [bound.term for value in singles for bound in (value.upper_bound, value.lower_bound) if bound]
    flags = {term.path for term in terms if isinstance(term, Member) and term.subject == schema.name}
    return {name: value for name, value in values.items() if name not in flags}


def part_label(table: SubjectTable, row: int) -> str:
    """A part's name, after the value by which its kind tells such parts apart: 2 l/s (q2)."""
    name, schema = part_name(table, row), table.records.schema
    path = table.batch.kind.part_labels.get(schema.name)
    stated = statement_of(path, schema.fields[path], table.records.entry(path, row)) if path and name else None
    return f"{stated.text} ({name})" if stated and stated.text != name else name


def part_name(table: SubjectTable, row: int) -> str:
    """A part's name within its subject: its id, or else its number."""
    if table.outer is None:
        return ""
    owner, schema = int(table.owners[row]), table.records.schema
    if schema.named:
        return table.subject(row).removeprefix(f"{table.batch.ids[table.roots(np.array([row]))[0]]}/")
    own = f"{as_words(schema.name)} {row - table.starts[owner] + 1}"
    return ", ".join(filter(None, (part_name(table.outer, owner), own)))
