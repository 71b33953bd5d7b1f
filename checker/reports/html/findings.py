"""Findings, numbered so that the rest of the page and a reply to it can refer to them."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

from checker.results.causes import SEVERITIES, CauseInfo, Group, MissingValue, by_cause, by_rule, commonest_missing
from checker.results.details import Details
from checker.results.rules import RuleInfo
from checker.sources.problems import Location

_ENTRIES_A_RULE = 25
_MISSING_FIELDS = 100


@dataclass(frozen=True, slots=True)
class Entry:
    label: str
    group: Group
    place: Location


@dataclass(frozen=True, slots=True)
class RuleFindings:
    """One rule's causes. `left_out` counts those that have no entry."""

    severity: str
    group: Group
    entries: list[Entry]
    left_out: int


@dataclass(frozen=True, slots=True)
class Missing:
    label: str
    severity: str
    value: MissingValue
    description: str
    group: Group
    place: Location


@dataclass(frozen=True, slots=True)
class Findings:
    """`labels` has the label of each cause, rule and missing value that the page has an entry for."""

    open: list[RuleFindings]
    waived: list[RuleFindings]
    known: list[RuleFindings]
    missing: list[Missing]
    missing_left_out: int
    labels: dict[CauseInfo | RuleInfo | MissingValue, str]


def findings_of(details: Details) -> Findings:
    failed = [cause for cause in details.causes if cause.outcome == "fail"]
    most = None if details.everything else _ENTRIES_A_RULE
    open_ = _by_rule([cause for cause in failed if not cause.known], "F", most)
    known = _by_rule([cause for cause in failed if cause.known], "B", most)
    waived = _by_rule([cause for cause in details.causes if cause.waiver], "W", most)
    missing = list(_missing(details.causes))
    shown = missing[: None if details.everything else _MISSING_FIELDS]
    labels: dict[CauseInfo | RuleInfo | MissingValue, str] = {item.value: item.label for item in shown}
    for section in (*open_, *known, *waived):
        labels.setdefault(section.group.first.rule, section.entries[0].label)
        labels |= {cause: entry.label for entry in section.entries for cause in entry.group.causes}
    return Findings(open_, waived, known, shown, len(missing) - len(shown), labels)


def _by_rule(causes: list[CauseInfo], letter: str, most: int | None) -> list[RuleFindings]:
    numbers, sections = count(1), []
    for group in sorted(by_rule(causes), key=lambda group: SEVERITIES.index(group.first.severity)):
        each = by_cause(group.causes)
        entries = [Entry(f"{letter}{next(numbers)}", one, one.first.locations(1)[0]) for one in each[:most]]
        sections.append(RuleFindings(group.first.severity, group, entries, len(each) - len(entries)))
    return sections


def _missing(causes: list[CauseInfo]) -> Iterator[Missing]:
    groups = commonest_missing(causes)
    binds = {value: any(cause.severity == "incomplete" for cause in group.causes) for value, group in groups.items()}
    for number, value in enumerate(sorted(groups, key=lambda value: not binds[value]), 1):
        first, severity = groups[value].first, "incomplete" if binds[value] else "unknown"
        yield Missing(
            f"M{number}", severity, value, first.description_of(value), groups[value], first.location_of(value)
        )
