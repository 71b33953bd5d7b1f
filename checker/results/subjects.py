"""Subjects, findings and checklist items, as the Python API returns them and the JSON report holds them."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import repeat
from typing import TypeVar

from checker.evaluation.audits import Audit
from checker.evaluation.outcomes import VERDICTS
from checker.evaluation.runs import Run
from checker.evaluation.subject_tables import SubjectTable
from checker.evaluation.wording import Margin
from checker.results.awards import failed_by_added_rules
from checker.results.values import Value, converted_values
from checker.sources.problems import Location

T = TypeVar("T")
# A subject's id, verdict, place, values and parent.
SubjectRow = tuple[str, str, Location, Iterable[T], str | None]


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
    For a finding in a piping model, `listed_location` is the value in the list that the model was compared with.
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
    listed_location: Location | None = None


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
