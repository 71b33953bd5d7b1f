"""The result as plain typed objects: what the Python API returns and the JSON report holds."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from operator import itemgetter

import numpy as np

from checker.evaluation.audits import Audit
from checker.evaluation.causes import Cause
from checker.evaluation.outcomes import MANUAL, NOT_APPLICABLE, OUTCOMES, PASS, VERDICTS
from checker.evaluation.places import Level
from checker.evaluation.reported import Value, values_of
from checker.evaluation.runs import Run
from checker.evaluation.wording import Margin
from checker.problems import Location, Problem
from checker.rulesets.model import Rule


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
    """A matter that the data does not state. `subjects` is how many it is open for."""

    rule: str
    standard: str
    clause: str
    level: str
    title: str
    subjects: int


@dataclass(frozen=True, slots=True)
class Result:
    verdict: str
    exit_status: int
    subjects: tuple[Subject, ...]
    findings: tuple[Finding, ...]
    checklist: tuple[ChecklistItem, ...]
    errors: tuple[Problem, ...]


def result_of(run: Run, *, all_outcomes: bool = False) -> Result:
    subjects = (subject for one in run.audits for subject in subjects_of(one, run))
    findings = (finding for one in run.audits for finding in findings_of(one, all_outcomes=all_outcomes))
    return Result(run.verdict, run.exit_status, tuple(subjects), tuple(findings), checklist_of(run), tuple(run.errors))


def checklist_of(run: Run) -> tuple[ChecklistItem, ...]:
    return tuple(
        ChecklistItem(rule.id, rule.citation.standard, rule.citation.clause, rule.level, rule.title, number)
        for rule, number in run.checklist
    )


def subjects_of(audit: Audit, run: Run, *, with_values: bool = True) -> Iterator[Subject]:
    """Each subject, followed by its named parts."""
    batch = audit.batch
    levels = [level for level in audit.level.family() if level.records.shape.named]
    values = {level: values_of(level) for level in levels if with_values}

    def visit(level: Level, row: int, parent: str | None) -> Iterator[Subject]:
        if level.records.shape.named:
            name, verdict = level.subject(row), VERDICTS[run.verdicts[level][row]]
            own = next(values[level]) if with_values else {}
            yield Subject(name, verdict, batch.kind.name, batch.ruleset.id, level.location(row), own, parent)
            parent = name
        for inner in below[level]:
            start = int(inner.starts[row])
            for at in range(start, start + level.records.counts[inner.key][row]):
                yield from visit(inner, at, parent)

    def has_subjects(level: Level) -> bool:
        return any(inner.records.size and inner.records.shape.named for inner in level.family())

    below = {level: [*filter(has_subjects, level.inner.values())] for level in audit.level.family()}
    for row in range(batch.records.size):
        yield from visit(audit.level, row, None)


def findings_of(audit: Audit, *, all_outcomes: bool = False) -> list[Finding]:
    """In the order of the subjects, and for each in the order of the rules."""
    order = {rule: at for at, rule in enumerate(audit.outcomes)}
    found: list[tuple[int, int, int, Finding]] = []
    for cause in audit.causes:
        if cause.rule.level != "input":
            places = zip(cause.level.roots(cause.rows).tolist(), cause.rows.tolist(), strict=True)
            found += (
                (root, order[cause.rule], row, f) for (root, row), f in zip(places, _of_cause(cause), strict=True)
            )
    for rule, outcomes in audit.outcomes.items() if all_outcomes else ():
        level = audit.level.along(rule.path)
        rows = np.flatnonzero(np.isin(outcomes, (NOT_APPLICABLE, PASS, MANUAL)) & (rule.level != "input"))
        for root, row in zip(level.roots(rows).tolist(), rows.tolist(), strict=True):
            found.append((root, order[rule], row, _finding(rule, level, row, OUTCOMES[outcomes[row]], rule.title)))
        if level.outer and rule.level != "input":
            bare = np.ones(audit.batch.records.size, bool)
            bare[level.roots(np.arange(level.records.size))] = False
            for root in np.flatnonzero(bare).tolist():
                found.append((root, order[rule], 0, _finding(rule, audit.level, root, OUTCOMES[0], rule.title)))
    return [entry[3] for entry in sorted(found, key=itemgetter(0, 1, 2))]


def _finding(rule: Rule, level: Level, row: int, outcome: str, message: str) -> Finding:
    citation, where = rule.citation, level.location(row)
    names = (level.subject(row), rule.id, citation.standard, citation.clause, rule.level)
    return Finding(*names, outcome, message, where, where, citation.source)


def _of_cause(cause: Cause) -> Iterator[Finding]:
    level = cause.level
    model = replace(
        _finding(cause.rule, level, int(cause.rows[0]), cause.outcome, cause.message),
        missing=cause.missing,
        margin=cause.margin,
        fix=cause.fix or None,
        changes=next((remedy.changes for remedy in cause.remedies if remedy.changes), None),
        waiver=cause.waiver.reason if cause.waiver else None,
        baselined=cause.known,
    )
    for row, where in zip(cause.rows.tolist(), cause.locations(), strict=True):
        yield replace(model, subject=level.subject(row), location=where, subject_location=level.location(row))
