"""Findings as reports show them: by cause, by rule and by missing value."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.evaluation.causes import Cause
from checker.evaluation.data import format_gaps
from checker.evaluation.subject_tables import SubjectTable
from checker.evaluation.wording import Margin
from checker.language.columns import Array, Gap
from checker.quantities.display import digits_to_tell_apart, display_unit, show
from checker.results.findings import findings_of_cause
from checker.results.rules import RuleInfo, rule_info
from checker.results.subjects import Finding
from checker.sources.problems import Location
from checker.sources.wording import as_words, counted, listed

# The word that reports show for a finding, worst first. "unknown" is missing data that only a recommendation needs.
SEVERITIES = ("error", "fail", "incomplete", "advice", "unknown", "waived")


class MissingValue(NamedTuple):
    """Why a rule is undecided: a `field` is missing, or there is another reason, which `note` gives."""

    field: str
    note: str
    alternative: str
    # The position of the table column that may hold the value, or -1.
    column: int

    @property
    def text(self) -> str:
        return missing_text([self])


class WaiverInfo(NamedTuple):
    """`text` is the reason with the last day, if there is one."""

    reason: str
    text: str
    location: Location


def missing_value(gap: Gap) -> MissingValue:
    return MissingValue(gap.field, gap.note, gap.alternative, gap.column)


def missing_text(values: Iterable[MissingValue]) -> str:
    return format_gaps(Gap(value.field, value.note, value.alternative) for value in values)


def severity_of(level: str, outcome: str, *, strict: bool) -> str:
    if level == "input":
        return "error"
    is_requirement = strict or level == "shall"
    if outcome == "unknown" and is_requirement:
        return "incomplete"
    return "advice" if outcome == "fail" and not is_requirement else outcome


class CauseInfo:
    """The findings of one rule, in one document or sheet, that have one cause. Its texts are built on first use.

    `origin` is the system or the defaults at fault. It is `known` if the baseline has it. Causes with the same `key`
    are the same cause in different files. `section` is the number of its document or sheet in the run.
    `has_failed` says whether any of its subjects has failed.
    """

    def __init__(self, cause: Cause, section: int, *, strict: bool, has_failed: bool = False) -> None:
        self._cause, self.section, self._has_failed = cause, section, has_failed
        self.rule: RuleInfo = rule_info(cause.rule)
        self.outcome, self.origin, self.known, self.size = cause.outcome, cause.key.origin, cause.known, len(cause.rows)
        self.severity = severity_of(cause.rule.level, cause.outcome, strict=strict)
        self.missing = tuple(map(missing_value, cause.key.gaps))
        self.key: Hashable = (cause.rule, cause.key, cause.waiver, cause.known)
        # The number of the part that it is about, where the part has no id and is one of several.
        self.item = cause.key.item
        self.noun, self.is_of_model = cause.table.batch.kind.schema.name, cause.table.records.schema.from_model

    @property
    def message(self) -> str:
        if self._has_failed and self.outcome != "unknown" and self._cause.rule.if_failed:
            return self._cause.rule.if_failed
        return self._cause.message

    @property
    def fix(self) -> str:
        return self._cause.fix

    @property
    def margin(self) -> Margin | None:
        return self._cause.margin

    @property
    def margin_text(self) -> str:
        if self.margin is None:
            return ""
        value, unit = self.margin.value, display_unit(self.margin.unit)
        text = show(value, unit, digits_to_tell_apart([(value, unit)]))
        return text.replace("-", "−", 1) if value < 0 else text

    @property
    def waiver(self) -> WaiverInfo | None:
        if (waiver := self._cause.waiver) is None:
            return None
        text = f"{waiver.reason} (until {waiver.until})" if waiver.until else waiver.reason
        return WaiverInfo(waiver.reason, text, waiver.location)

    @property
    def position(self) -> tuple[int, int]:
        """The section and the row of its first subject, for sorting."""
        return self.section, int(self._cause.table.roots(self._cause.rows[:1])[0])

    def subjects(self, most: int | None = None) -> list[str]:
        return self._cause.subjects(most)

    def locations(self, most: int | None = None) -> list[Location]:
        return self._cause.locations(most)

    @property
    def listed_at(self) -> Location | None:
        """For a finding in a model, the place in the list with which its first subject's model was compared."""
        return self._cause.listed_location(int(self._cause.rows[0]))

    def listed_locations(self, most: int | None = None) -> list[Location | None]:
        return [self._cause.listed_location(row) for row in self._cause.rows[:most].tolist()]

    def findings(self, most: int | None = None) -> list[Finding]:
        return list(findings_of_cause(self._cause, most))

    def subject_rows(self) -> list[int]:
        """For each finding, the row in its section of the subject that it is about, or that has the part."""
        rows: list[int] = self._cause.table.roots(self._cause.rows).tolist()
        return rows

    def location_of(self, missing: MissingValue) -> Location:
        """Where this value belongs, for the first subject that lacks it."""
        return self._cause.table.place_of_gaps((Gap(missing.field, column=missing.column),), int(self._cause.rows[0]))

    def description_of(self, missing: MissingValue) -> str:
        field = self._cause.table.batch.kind.schema.by_name().get(missing.field)
        return field.description if field else ""


@dataclass(frozen=True, eq=False)
class Group:
    """Causes that are reported together."""

    causes: Sequence[CauseInfo]

    @property
    def first(self) -> CauseInfo:
        return self.causes[0]

    @cached_property
    def _members(self) -> dict[SubjectTable, Array]:
        """The distinct subjects of all its causes."""
        found: dict[SubjectTable, list[Array]] = defaultdict(list)
        for cause in (info._cause for info in self.causes):
            table, rows = cause.table.named(cause.rows)
            found[table].append(rows)
        return {table: np.unique(np.concatenate(some)) for table, some in found.items()}

    @property
    def size(self) -> int:
        return sum(map(len, self._members.values()))

    @property
    def finding_count(self) -> int:
        return sum(cause.size for cause in self.causes)

    @property
    def has_parts(self) -> bool:
        return any(table.outer for table in self._members)

    @property
    def extent(self) -> str:
        """How many subjects there are, in words: "400 lines"."""
        sizes: dict[str, int] = defaultdict(int)
        for table, rows in self._members.items():
            sizes[as_words(table.records.schema.name)] += len(rows)
        return listed(counted(size, noun) for noun, size in sizes.items())

    @property
    def clauses(self) -> str:
        """The clauses of its rules, under the name of each standard."""
        by_standard: dict[str, dict[str, None]] = defaultdict(dict)
        for cause in self.causes:
            by_standard[cause.rule.cited_as][cause.rule.clause] = None
        return "; ".join(f"{standard}, {listed(some, most=6)}" for standard, some in by_standard.items())

    def names(self, most: int | None) -> list[str]:
        return [table.subject(row) for table, rows in self._members.items() for row in rows[:most].tolist()][:most]


def gravest_first(causes: Iterable[CauseInfo]) -> list[CauseInfo]:
    return sorted(causes, key=lambda cause: SEVERITIES.index(cause.severity))


def by_rule(causes: Iterable[CauseInfo]) -> list[Group]:
    return _largest_first(causes, lambda cause: cause.rule)


def by_cause(causes: Iterable[CauseInfo]) -> list[Group]:
    """The same cause in several files or sheets is one."""
    return _largest_first(causes, lambda cause: cause.key)


def by_missing_value(causes: Iterable[CauseInfo]) -> dict[MissingValue, Group]:
    """In the order in which they are met."""
    found: dict[MissingValue, list[CauseInfo]] = defaultdict(list)
    for cause in causes:
        for missing in cause.missing:
            found[missing].append(cause)
    return {missing: Group(some) for missing, some in found.items()}


def commonest_missing(causes: Iterable[CauseInfo]) -> dict[MissingValue, Group]:
    return dict(sorted(by_missing_value(causes).items(), key=lambda pair: -pair[1].size))


def _largest_first(causes: Iterable[CauseInfo], key: Callable[[CauseInfo], Hashable]) -> list[Group]:
    found: dict[Hashable, list[CauseInfo]] = defaultdict(list)
    for cause in causes:
        found[key(cause)].append(cause)
    return sorted(map(Group, found.values()), key=lambda group: -group.finding_count)
