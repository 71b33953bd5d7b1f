"""Findings that have one cause, held together so that they are worded once and reported once."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.evaluation import wording
from checker.evaluation.data import Datum, arrays_of, data_of, format_gaps, gaps_of
from checker.evaluation.estimates import estimated
from checker.evaluation.frames import Frame
from checker.evaluation.outcomes import FAIL, UNKNOWN, RuleOutcomes
from checker.evaluation.subject_tables import SubjectTable
from checker.evaluation.wording import Margin, Remedy
from checker.language.columns import NO, Array, Column, Gap
from checker.language.grouping import distinct_rows, split
from checker.language.terms import Term
from checker.rulesets.model import Rule
from checker.sources.problems import Location
from checker.sources.wording import as_words

ESTIMATE_MARK = " (estimate)"


class Waiver(NamedTuple):
    rule: str
    subjects: tuple[str, ...]
    reason: str
    until: datetime.date | None
    location: Location


class GroupKey(NamedTuple):
    """What findings of one rule must share to have one cause. `origin` is the system or defaults at fault."""

    outcome: int
    figures: tuple[tuple[Term, Datum], ...] = ()
    gaps: tuple[Gap, ...] = ()
    item: int = 0
    origin: str = ""
    shared_place: Location | None = None  # Keeps apart the systems of one name in different files.
    estimate: bool = False


@dataclass(frozen=True, eq=False)
class Cause:
    """`rows` are rows of `level`. It is `known` if the baseline has it."""

    rule: Rule
    table: SubjectTable
    key: GroupKey
    rows: Array
    waiver: Waiver | None = None
    known: bool = field(default=False, kw_only=True)
    # Of a model, `rows` has only each subject's first part at fault. This has them all.
    all_rows: Array | None = field(default=None, kw_only=True)

    @property
    def outcome(self) -> str:
        return "waived" if self.waiver else "fail" if self.key.outcome == FAIL else "unknown"

    @property
    def missing(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(gap.field for gap in self.key.gaps if gap.field))

    @cached_property
    def message(self) -> str:
        item, gaps = self.key.item, self.key.gaps
        text = format_gaps(gaps) if gaps else wording.message(self.rule, dict(self.key.figures))
        text += ESTIMATE_MARK if self.key.estimate else ""
        return f"{as_words(self.table.records.schema.name)} {item}: {text}" if item else text

    @cached_property
    def margin(self) -> Margin | None:
        return None if self.key.gaps else wording.margin(self.rule, dict(self.key.figures))

    @cached_property
    def remedies(self) -> list[Remedy]:
        return [] if self.key.gaps else list(wording.remedies(self.rule, dict(self.key.figures)))

    @property
    def fix(self) -> str:
        return ", or ".join(remedy.text for remedy in self.remedies)

    def subjects(self, most: int | None = None) -> list[str]:
        return [self.table.subject(row) for row in self.rows[:most].tolist()]

    def locations(self, most: int | None = None) -> list[Location]:
        return self.locations_of(self.rows[:most])

    def locations_of(self, rows: Array) -> list[Location]:
        if self.key.gaps:
            return self.table.places_of_gaps(self.key.gaps, rows)
        entries, which = self.table.blamed(self.rule, rows)
        return [self.table.place_of(entries[at], row) for at, row in zip(which.tolist(), rows.tolist(), strict=True)]

    def listed_location(self, row: int) -> Location | None:
        """For a finding in a model, the place in the list with which the model was compared."""
        if not self.table.records.schema.from_model:
            return None
        where = self.table.listed_place(self.rule, row)
        return None if where in self.locations_of(np.array([row])) else where


def failures(
    rule: Rule, frame: Frame, rows: Array, table: SubjectTable, offset: int
) -> Iterator[tuple[GroupKey, Array]]:
    """Group the failing rows of a frame, which holds the rows of `level` from `offset` on."""
    columns = wording.figures(rule, frame.scope.take(rows))
    entries, blamed = table.blamed(rule, rows + offset)
    inherited = np.where(np.array([bool(entry.origin) for entry in entries])[blamed], blamed, 0)
    items = table.numbers(rows + offset)
    keys = [array for column in columns.values() for array in arrays_of(column)]
    estimates = np.broadcast_to(estimated(frame, rule.require), frame.records.size)[rows]
    examples, groups = distinct_rows([inherited, items, estimates, *keys], len(rows))
    data = [data_of(column.take(examples), term.type, len(examples)) for term, column in columns.items()]
    for at, (example, members) in enumerate(zip(examples.tolist(), split(rows, groups), strict=True)):
        entry = entries[inherited[example]]
        figures = tuple((term, values[at]) for term, values in zip(columns, data, strict=True))
        key = GroupKey(FAIL, figures, (), int(items[example]), entry.origin, entry.location, bool(estimates[example]))
        yield key, members + offset


def unknowns(
    evaluated: RuleOutcomes, rows: Array, table: SubjectTable, offset: int
) -> Iterator[tuple[GroupKey, Array]]:
    reasons = Column(NO, evaluated.gaps).take(rows)
    items = table.numbers(rows + offset)
    examples, groups = distinct_rows([items, *reasons.gaps.values()], len(rows))
    for example, members in zip(examples.tolist(), split(rows, groups), strict=True):
        gaps = tuple(sorted(gaps_of(reasons, example)))
        yield GroupKey(UNKNOWN, gaps=gaps, item=int(items[example])), members + offset
