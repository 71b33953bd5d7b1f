"""Subjects, findings and checklist items, as the Python API returns them and the JSON report holds them."""

import heapq
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import repeat, starmap
from operator import itemgetter
from typing import NamedTuple, TypeVar

import numpy as np

from checker.evaluation.audits import Audit
from checker.evaluation.causes import Cause
from checker.evaluation.outcomes import MANUAL, NOT_APPLICABLE, OUTCOMES, PASS, VERDICTS
from checker.evaluation.runs import Run
from checker.evaluation.subject_tables import SubjectTable
from checker.evaluation.wording import Margin
from checker.language.columns import Array
from checker.results.awards import failed_by_added_rules
from checker.results.values import Value, converted_values
from checker.rulesets.model import Rule
from checker.sources.problems import Location

T = TypeVar("T")
# A subject's id, verdict, place, values and parent.
SubjectRow = tuple[str, str, Location, Iterable[T], str | None]
# What a finding shares with others, its subject's id, its own place and its subject's.
FindingRow = tuple[T, str, Location, Location]

# Places are worked out for this many findings of a cause at a time, which bounds memory.
_BLOCK = 4096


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
    kind, standard = audit.batch.kind.name, audit.batch.ruleset.id
    rows = subject_rows(audit, run, (lambda name, value: (name, value)) if with_values else None)
    for name, verdict, where, values, parent in rows:
        yield Subject(name, verdict, kind, standard, where, dict(values), parent)


def subject_rows(audit: Audit, run: Run, convert: Callable[[str, Value], T] | None) -> Iterator[SubjectRow[T]]:
    """The same without an object for each. `convert` is called once for each distinct value; None leaves them out."""

    def own_rows(table: SubjectTable) -> Iterator[SubjectRow[T]]:
        rows, unearned = range(table.records.size), () if table.outer else failed_by_added_rules(audit)
        return zip(
            map(table.subject, rows),
            map(VERDICTS.__getitem__, run.verdicts[table].tolist()),
            map(table.location, rows),
            converted_values(table, convert, unearned) if convert else repeat(()),
            (table.outer.subject(owner) for owner in table.owners) if table.outer else repeat(None),
            strict=False,
        )

    def visit(table: SubjectTable, row: int) -> Iterator[SubjectRow[T]]:
        if table in named:
            yield next(named[table])
        for inner in below[table]:
            start = int(inner.starts[row])
            for at in range(start, start + table.records.counts[inner.key][row]):
                yield from visit(inner, at)

    tables = list(audit.table.family())
    named = {table: own_rows(table) for table in tables if table.records.size and table.records.schema.named}
    below = {table: [one for one in table.inner.values() if named.keys() & one.family()] for table in tables}
    if not below[audit.table]:
        return named.get(audit.table, iter(()))
    return (found for row in range(audit.batch.records.size) for found in visit(audit.table, row))


def findings_of(audit: Audit, *, all_outcomes: bool = False) -> list[Finding]:
    """In the order of the subjects, and for each in the order of the rules."""
    return [_placed(*row) for row in finding_rows(audit, lambda like: like, all_outcomes=all_outcomes)]


def findings_of_cause(cause: Cause, most: int | None = None) -> Iterator[Finding]:
    like, table = _finding_of(cause), cause.table
    for row, where in zip(cause.rows[:most].tolist(), cause.locations(most), strict=True):
        yield _placed(like, table.subject(row), where, table.location(row))


def finding_rows(audit: Audit, convert: Callable[[Finding], T], *, all_outcomes: bool) -> Iterator[FindingRow[T]]:
    """Findings one at a time. Those that differ only in their subject and their places are converted once."""
    order = {rule: at for at, rule in enumerate(audit.outcomes)}
    groups = [
        _Alike(cause.rule, _finding_of(cause), cause.table, np.sort(cause.rows), cause)
        for cause in audit.causes
        if cause.rule.level != "input"
    ]
    groups += _other_outcomes(audit) if all_outcomes else ()

    def each(number: int, group: _Alike) -> Iterator[tuple[int, int, int, int, FindingRow[T]]]:
        like, table, rank = convert(group.like), group.table, order[group.rule]
        for start in range(0, len(group.rows), _BLOCK):
            rows = group.rows[start : start + _BLOCK]
            places = group.cause.locations_of(rows) if group.cause else repeat(None)
            for root, row, place in zip(table.roots(rows).tolist(), rows.tolist(), places, strict=False):
                where = table.location(row)
                yield root, rank, row, number, (like, table.subject(row), place or where, where)

    return map(itemgetter(-1), heapq.merge(*starmap(each, enumerate(groups))))


class _Alike(NamedTuple):
    """Findings that are all `like` one of them. The rows are in rising order."""

    rule: Rule
    like: Finding
    table: SubjectTable
    rows: Array
    cause: Cause | None = None


def _other_outcomes(audit: Audit) -> Iterator[_Alike]:
    """The outcomes that have no cause, and a rule about parts for each subject that has none of them."""
    for rule, outcomes in audit.outcomes.items():
        if rule.level == "input":
            continue
        table = audit.table.along(rule.path)
        found = [(table, outcome, outcomes == outcome) for outcome in (NOT_APPLICABLE, PASS, MANUAL)]
        if table.outer:
            without_parts = np.ones(audit.batch.records.size, bool)
            without_parts[table.roots(np.arange(table.records.size))] = False
            found.append((audit.table, NOT_APPLICABLE, without_parts))
        for about, outcome, marks in found:
            if (rows := np.flatnonzero(marks).astype(np.int32)).size:
                yield _Alike(rule, _finding(rule, about, int(rows[0]), OUTCOMES[outcome], rule.title), about, rows)


def _finding(rule: Rule, table: SubjectTable, row: int, outcome: str, message: str) -> Finding:
    citation, where = rule.citation, table.location(row)
    names = (table.subject(row), rule.id, citation.standard, citation.clause, rule.level)
    return Finding(*names, outcome, message, where, where, citation.source)


def _finding_of(cause: Cause) -> Finding:
    return replace(
        _finding(cause.rule, cause.table, int(cause.rows[0]), cause.outcome, cause.message),
        missing=cause.missing,
        margin=cause.margin,
        fix=cause.fix or None,
        changes=next((remedy.changes for remedy in cause.remedies if remedy.changes), None),
        waiver=cause.waiver.reason if cause.waiver else None,
        baselined=cause.known,
    )


def _placed(like: Finding, subject: str, location: Location, subject_location: Location) -> Finding:
    return replace(like, subject=subject, location=location, subject_location=subject_location)
