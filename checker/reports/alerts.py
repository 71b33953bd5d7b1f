"""Findings and errors as the alerts of a code-scanning service, which takes only so many."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.reports.annotations import INPUT_RULE, LEVELS, level_of
from checker.results.causes import CauseInfo
from checker.results.result import Result, details_of
from checker.results.subjects import Finding
from checker.sources.problems import Problem

# GitHub refuses a run with more results than the first, and keeps no more than the second.
MOST_ACCEPTED = 25_000
MOST_KEPT = 5_000
# A cause with more findings than this is one alert.
_SEPARATE_FINDINGS = 20
NAMED_SUBJECTS = 10


@dataclass(frozen=True, slots=True)
class Alert:
    """One finding, or all `size` findings of one cause. `findings` then has the first few."""

    cause: CauseInfo
    findings: Sequence[Finding]
    size: int
    level: str


class Alerts(NamedTuple):
    """`waived` are not among the `findings`. `left_out` counts, by level and rule, what there was no room for."""

    findings: list[Alert]
    errors: list[Problem]
    waived: list[Alert]
    left_out: Counter[tuple[str, str]]


def alerts_of(result: Result) -> Alerts:
    """When everything is asked for and fits, each finding is an alert, waived or not."""
    details = details_of(result)
    errors, strict = list(result.errors), details.strict
    if details.everything and len(errors) + sum(cause.size for cause in details.causes) <= MOST_ACCEPTED:
        return Alerts(_in_order(_separate(details.causes, strict)), errors, [], Counter())
    groups = _by_cause(details.causes)
    waived = [_together(group, strict) for group in groups if group[0].waiver]
    groups = [group for group in groups if not group[0].waiver]
    count = len(errors) + sum(1 if _is_one_alert(group) else _size(group) for group in groups)
    alerts: list[Alert] = []
    if count <= MOST_KEPT:
        for group in groups:
            alerts += [_together(group, strict)] if _is_one_alert(group) else _separate(group, strict)
        return Alerts(_in_order(alerts), errors, waived, Counter())
    alerts = [_together(group, strict) for group in groups]
    if len(errors) + len(alerts) <= MOST_KEPT:
        return Alerts(_in_order(alerts), errors, waived, Counter())
    return _gravest(alerts, errors, waived)


def _by_cause(causes: Iterable[CauseInfo]) -> list[list[CauseInfo]]:
    """A fault in a shared system is one cause in all files. Any other stays with its own document or sheet."""
    groups: dict[Hashable, list[CauseInfo]] = defaultdict(list)
    for cause in causes:
        groups[cause.key, None if cause.origin else cause.section].append(cause)
    return list(groups.values())


def _size(group: Sequence[CauseInfo]) -> int:
    return sum(cause.size for cause in group)


def _is_one_alert(group: Sequence[CauseInfo]) -> bool:
    return bool(group[0].origin) or _size(group) > _SEPARATE_FINDINGS


def _separate(causes: Iterable[CauseInfo], strict: bool) -> Iterator[Alert]:
    for cause in causes:
        yield from (Alert(cause, [one], 1, level_of(one, strict=strict)) for one in cause.findings())


def _together(group: Sequence[CauseInfo], strict: bool) -> Alert:
    findings = [one for cause in group[:NAMED_SUBJECTS] for one in cause.findings(NAMED_SUBJECTS)][:NAMED_SUBJECTS]
    return Alert(group[0], findings, _size(group), level_of(findings[0], strict=strict))


def _in_order(alerts: Iterable[Alert]) -> list[Alert]:
    def place(alert: Alert) -> tuple[int, int, int]:
        where = alert.findings[0].subject_location
        return alert.cause.section, where.line or 0, where.column or 0

    return sorted(alerts, key=place)


def _gravest(alerts: list[Alert], errors: list[Problem], waived: list[Alert]) -> Alerts:
    """Within a level the rules take turns, so that one with thousands of causes does not crowd out the others."""
    candidates: list[tuple[str, str, Alert | Problem]] = [("error", INPUT_RULE, problem) for problem in errors]
    candidates += ((one.level, one.cause.rule.id, one) for one in sorted(alerts, key=lambda alert: -alert.size))
    seen: Counter[tuple[str, str]] = Counter()
    ranks = []
    for at, (level, rule, _) in enumerate(candidates):
        seen[level, rule] += 1
        ranks.append((LEVELS.index(level), seen[level, rule], at))
    ranked = [candidates[at] for _, _, at in sorted(ranks)]
    # One place is for the alert that says what was left out.
    room = MOST_KEPT - 1
    left_out: Counter[tuple[str, str]] = Counter()
    for level, rule, one in ranked[room:]:
        left_out[level, rule] += one.size if isinstance(one, Alert) else 1
    kept = [one for _, _, one in ranked[:room]]
    findings = _in_order(one for one in kept if isinstance(one, Alert))
    return Alerts(findings, [one for one in kept if isinstance(one, Problem)], waived, left_out)
