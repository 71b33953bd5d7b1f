"""Subjects, findings and checklist items, as the Python API returns them and the JSON report holds them."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from operator import itemgetter

import numpy as np

from checker.evaluation.audits import Audit, frames
from checker.evaluation.causes import ESTIMATE_MARK, Cause
from checker.evaluation.estimates import estimated
from checker.evaluation.outcomes import MANUAL, NOT_APPLICABLE, OUTCOMES, PASS, VERDICTS
from checker.evaluation.runs import Run
from checker.evaluation.subject_tables import SubjectTable
from checker.evaluation.wording import Margin
from checker.language.columns import Array
from checker.results.awards import failed_by_added_rules
from checker.results.values import Value, values_of
from checker.rulesets.model import Rule
from checker.sources.problems import Location


@dataclass(frozen=True, slots=True)
class Subject:
    """A line, a test, or a part of one that has an id. `parent` is then the id of what it is a part of."""

    id: str
    verdict: str
    kind: str
    standard: str
    location: Location
    values: dict[str, Value]
    parent: str | None = None


@dataclass(frozen=True, slots=True)
class Finding:
    """One rule's outcome for one subject. `location` is the value at fault, which may be in a shared system.

    `changes` is the first fix as data: each field with the value that makes the rule pass.
    It is an `estimate` if it passes or fails on a value that is one.
    """

    subject: str
    rule: str
    standard: str
    clause: str
    level: str
    outcome: str
    message: str
    location: Location
    subject_location: Location
    source: str = "text"
    missing: tuple[str, ...] = ()
    margin: Margin | None = None
    fix: str | None = None
    changes: dict[str, str] | None = None
    waiver: str | None = None
    baselined: bool = False
    estimate: bool = False


@dataclass(frozen=True, slots=True)
class ChecklistItem:
    """Something that a person must confirm. `subjects` is the number of subjects that need it."""

    rule: str
    standard: str
    clause: str
    level: str
    title: str
    subjects: int


def subjects_of(audit: Audit, run: Run, *, with_values: bool = True) -> Iterator[Subject]:
    """Each subject, followed by its named parts."""
    batch = audit.batch
    tables = [table for table in audit.table.family() if table.records.schema.named]
    values = {table: values_of(table) for table in tables if with_values}
    unearned = failed_by_added_rules(audit) if with_values else set()

    def visit(table: SubjectTable, row: int, parent: str | None) -> Iterator[Subject]:
        if table.records.schema.named:
            name, verdict = table.subject(row), VERDICTS[run.verdicts[table][row]]
            own = next(values[table]) if with_values else {}
            if table is audit.table and row in unearned:
                own = {key: value for key, value in own.items() if not table.records.schema.values[key].award}
            yield Subject(name, verdict, batch.kind.name, batch.ruleset.id, table.location(row), own, parent)
            parent = name
        for inner in below[table]:
            start = int(inner.starts[row])
            for at in range(start, start + table.records.counts[inner.key][row]):
                yield from visit(inner, at, parent)

    def has_subjects(table: SubjectTable) -> bool:
        return any(inner.records.size and inner.records.schema.named for inner in table.family())

    below = {table: [*filter(has_subjects, table.inner.values())] for table in audit.table.family()}
    for row in range(batch.records.size):
        yield from visit(audit.table, row, None)


def findings_of(audit: Audit, *, all_outcomes: bool = False) -> list[Finding]:
    """In the order of the subjects, and for each in the order of the rules."""
    order = {rule: at for at, rule in enumerate(audit.outcomes)}
    found: list[tuple[int, int, int, Finding]] = []
    for cause in audit.causes:
        if cause.rule.level != "input":
            places = zip(cause.table.roots(cause.rows).tolist(), cause.rows.tolist(), strict=True)
            found += (
                (root, order[cause.rule], row, f)
                for (root, row), f in zip(places, findings_of_cause(cause), strict=True)
            )
    for rule, outcomes in audit.outcomes.items() if all_outcomes else ():
        table = audit.table.along(rule.path)
        rows = np.flatnonzero(np.isin(outcomes, (NOT_APPLICABLE, PASS, MANUAL)) & (rule.level != "input"))
        estimates = _estimated_passes(rule, outcomes, audit)
        for root, row in zip(table.roots(rows).tolist(), rows.tolist(), strict=True):
            finding = _finding(rule, table, row, OUTCOMES[outcomes[row]], rule.title)
            if estimates[row]:
                finding = replace(finding, message=rule.title + ESTIMATE_MARK, estimate=True)
            found.append((root, order[rule], row, finding))
        if table.outer and rule.level != "input":
            without_parts = np.ones(audit.batch.records.size, bool)
            without_parts[table.roots(np.arange(table.records.size))] = False
            for root in np.flatnonzero(without_parts).tolist():
                found.append((root, order[rule], 0, _finding(rule, audit.table, root, OUTCOMES[0], rule.title)))
    return [entry[3] for entry in sorted(found, key=itemgetter(0, 1, 2))]


def _estimated_passes(rule: Rule, outcomes: Array, audit: Audit) -> Array:
    passes: Array = outcomes == PASS
    if passes.any():
        parts = [frame.along(rule.path) for frame in frames(audit.batch.records)]
        passes &= np.concatenate([np.broadcast_to(estimated(one, rule.require), one.records.size) for one in parts])
    return passes


def _finding(rule: Rule, table: SubjectTable, row: int, outcome: str, message: str) -> Finding:
    citation, where = rule.citation, table.location(row)
    names = (table.subject(row), rule.id, citation.standard, citation.clause, rule.level)
    return Finding(*names, outcome, message, where, where, citation.source)


def findings_of_cause(cause: Cause, most: int | None = None) -> Iterator[Finding]:
    table = cause.table
    template = replace(
        _finding(cause.rule, table, int(cause.rows[0]), cause.outcome, cause.message),
        missing=cause.missing,
        margin=cause.margin,
        fix=cause.fix or None,
        changes=next((remedy.changes for remedy in cause.remedies if remedy.changes), None),
        waiver=cause.waiver.reason if cause.waiver else None,
        baselined=cause.known,
        estimate=cause.key.estimate,
    )
    for row, where in zip(cause.rows[:most].tolist(), cause.locations(most), strict=True):
        yield replace(template, subject=table.subject(row), location=where, subject_location=table.location(row))
