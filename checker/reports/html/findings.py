"""Findings, numbered so that the rest of the page and a reply to it can refer to them."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

from checker.evaluation.causes import Cause
from checker.evaluation.runs import Run
from checker.language.columns import Gap
from checker.problems import Location
from checker.reports.grouping import STANDINGS, Group, by_cause, by_gap, by_rule, standing
from checker.rulesets.model import Rule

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

    standing: str
    group: Group
    entries: list[Entry]
    left_out: int


@dataclass(frozen=True, slots=True)
class Missing:
    label: str
    standing: str
    gap: Gap
    description: str
    group: Group
    place: Location


@dataclass(frozen=True, slots=True)
class Findings:
    """`labels` has the label of each cause, rule and gap that the page has an entry for."""

    open: list[RuleFindings]
    waived: list[RuleFindings]
    known: list[RuleFindings]
    missing: list[Missing]
    missing_left_out: int
    labels: dict[Cause | Rule | Gap, str]


def findings_of(run: Run, *, everything: bool) -> Findings:
    failed = [cause for cause in run.causes if cause.outcome == "fail"]
    most = None if everything else _ENTRIES_A_RULE
    open_ = _by_rule([cause for cause in failed if not cause.known], run, "F", most)
    known = _by_rule([cause for cause in failed if cause.known], run, "B", most)
    waived = _by_rule([cause for cause in run.causes if cause.waiver], run, "W", most)
    missing = list(_missing(run))
    shown = missing[: None if everything else _MISSING_FIELDS]
    labels: dict[Cause | Rule | Gap, str] = {item.gap: item.label for item in shown}
    for section in (*open_, *known, *waived):
        labels.setdefault(section.group.first.rule, section.entries[0].label)
        labels |= {cause: entry.label for entry in section.entries for cause in entry.group.causes}
    return Findings(open_, waived, known, shown, len(missing) - len(shown), labels)


def _by_rule(causes: list[Cause], run: Run, letter: str, most: int | None) -> list[RuleFindings]:
    numbers, sections = count(1), []
    for group in sorted(by_rule(causes), key=lambda group: STANDINGS.index(standing(group.first, run))):
        each = by_cause(group.causes)
        entries = [Entry(f"{letter}{next(numbers)}", one, one.first.locations(1)[0]) for one in each[:most]]
        sections.append(RuleFindings(standing(group.first, run), group, entries, len(each) - len(entries)))
    return sections


def _missing(run: Run) -> Iterator[Missing]:
    gaps = by_gap(run.causes)
    binds = {gap: any(standing(cause, run) == "incomplete" for cause in group.causes) for gap, group in gaps.items()}
    for number, gap in enumerate(sorted(gaps, key=lambda gap: not binds[gap]), 1):
        first = gaps[gap].first
        field = first.level.batch.kind.shape.by_name().get(gap.field)
        place = first.level.place_of_gaps((gap,), int(first.rows[0]))
        word = "incomplete" if binds[gap] else "unknown"
        yield Missing(f"M{number}", word, gap, field.description if field else "", gaps[gap], place)
