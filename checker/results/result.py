"""The result of a check: what the Python API returns, and all that a report is made from."""

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from typing import Any, Generic, TypeVar

from checker.evaluation.runs import Run, skipped_in
from checker.results import overview
from checker.results.accounts import SetAside, Table
from checker.results.details import Details
from checker.results.rules import RulesetInfo, ruleset_info
from checker.results.subjects import ChecklistItem, Finding, Subject
from checker.sources.problems import Location, Problem

T = TypeVar("T")


class Lazy(Generic[T]):
    """A field of a dataclass that may be given as a function, which is called when the field is first read."""

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __set__(self, instance: object, value: T | Callable[[], T]) -> None:
        vars(instance)[self._name] = value

    def __get__(self, instance: object, owner: type) -> T:
        if instance is None:
            # This tells the dataclass that the field has no default.
            raise AttributeError(self._name)
        if callable(vars(instance)[self._name]):
            vars(instance)[self._name] = vars(instance)[self._name]()
        value: T = vars(instance)[self._name]
        return value


@dataclass(frozen=True, slots=True)
class StaleWaiver:
    """A waiver that does nothing. `message` says why, and `reason` is the waiver's own."""

    rule: str
    subjects: tuple[str, ...]
    message: str
    location: Location
    reason: str


@dataclass(frozen=True)
class Result:
    """Its fields are the keys of the JSON report. `subjects` and `findings` are built when they are first read."""

    verdict: str
    exit_status: int
    subjects: Lazy[tuple[Subject, ...]] = Lazy()
    findings: Lazy[tuple[Finding, ...]] = Lazy()
    checklist: tuple[ChecklistItem, ...] = ()
    errors: tuple[Problem, ...] = ()
    summary: dict[str, int | list[str]] = field(default_factory=dict, hash=False)
    notes: tuple[str, ...] = ()
    tables: tuple[Table, ...] = ()
    set_aside: tuple[SetAside, ...] = ()
    stale_waivers: tuple[StaleWaiver, ...] = ()
    rulesets: tuple[RulesetInfo, ...] = ()

    def __reduce__(self) -> tuple[Any, ...]:
        """A copy has all the fields, but not the details."""
        return type(self), tuple(getattr(self, one.name) for one in fields(self))


def details_of(result: Result) -> Details:
    """What reports need beyond the fields. It is kept out of them, so that a result stays plain data."""
    details: Details | None = vars(result).get("_details")
    if details is None:
        raise ValueError("a copy of a result cannot be rendered; render the result that the check returned")
    return details


def result_of(run: Run, *, all_outcomes: bool = False) -> Result:
    details = Details(run, everything=all_outcomes)
    stages = list(dict.fromkeys(stage for audit in run.audits for stage in audit.stages))
    result = Result(
        run.verdict,
        run.exit_status,
        lambda: tuple(subject for section in details.sections for subject in section.subjects()),
        lambda: tuple(
            found for section in details.sections_with_findings for found in section.findings(all_outcomes=all_outcomes)
        ),
        tuple(
            ChecklistItem(rule.id, rule.standard, rule.clause, rule.level, rule.title, number)
            for rule, number in details.checklist
        ),
        tuple(run.errors),
        {**run.counts, "skipped": skipped_in(run.audits).total(), "stages": stages},
        tuple(overview.notes(run)),
        tuple(section.table for section in details.sections if section.table),
        tuple(SetAside(*one) for one in run.set_aside),
        tuple(
            StaleWaiver(waiver.rule, waiver.subjects, why, waiver.location, waiver.reason)
            for waiver, why in run.stale_waivers
        ),
        tuple(map(ruleset_info, run.rulesets)),
    )
    vars(result)["_details"] = details
    return result
