"""Findings that have one cause, held together so that they are worded once and reported once."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.evaluation import wording
from checker.evaluation.data import Datum, arrays_of, data_of, gaps_of, worded_gaps
from checker.evaluation.frames import Frame
from checker.evaluation.outcomes import FAIL, UNKNOWN, Judgement
from checker.evaluation.places import Level
from checker.evaluation.wording import Margin, Remedy
from checker.inputs.project import Waiver
from checker.language.columns import NO, Array, Column, Gap
from checker.language.grouping import distinct_rows, split
from checker.language.terms import Term
from checker.problems import Location
from checker.rulesets.model import Rule, spoken


class Circumstances(NamedTuple):
    """What findings of one rule must share to have one cause. `origin` is the system or defaults at fault."""

    outcome: int
    figures: tuple[tuple[Term, Datum], ...] = ()
    gaps: tuple[Gap, ...] = ()
    item: int = 0
    origin: str = ""
    shared_place: Location | None = None  # Keeps apart the systems of one name in different files.


@dataclass(frozen=True, eq=False)
class Cause:
    """`rows` are rows of `level`. It is `known` if the baseline has it."""

    rule: Rule
    level: Level
    circumstances: Circumstances
    rows: Array
    waiver: Waiver | None = None
    known: bool = field(default=False, kw_only=True)

    @property
    def outcome(self) -> str:
        return "waived" if self.waiver else "fail" if self.circumstances.outcome == FAIL else "unknown"

    @property
    def missing(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(gap.field for gap in self.circumstances.gaps if gap.field))

    @cached_property
    def message(self) -> str:
        item, gaps = self.circumstances.item, self.circumstances.gaps
        text = worded_gaps(gaps) if gaps else wording.message(self.rule, dict(self.circumstances.figures))
        return f"{spoken(self.level.records.shape.name)} {item}: {text}" if item else text

    @cached_property
    def margin(self) -> Margin | None:
        return None if self.circumstances.gaps else wording.margin(self.rule, dict(self.circumstances.figures))

    @cached_property
    def remedies(self) -> list[Remedy]:
        return [] if self.circumstances.gaps else list(wording.remedies(self.rule, dict(self.circumstances.figures)))

    @property
    def fix(self) -> str:
        return ", or ".join(remedy.text for remedy in self.remedies)

    def subjects(self, most: int | None = None) -> list[str]:
        return [self.level.subject(row) for row in self.rows[:most].tolist()]

    def locations(self, most: int | None = None) -> list[Location]:
        rows = self.rows[:most]
        if self.circumstances.gaps:
            return [self.level.place_of_gaps(self.circumstances.gaps, row) for row in rows.tolist()]
        entries, which = self.level.blamed(self.rule, rows)
        return [self.level.place_of(entries[at], row) for at, row in zip(which.tolist(), rows.tolist(), strict=True)]


def failures(rule: Rule, frame: Frame, rows: Array, level: Level, offset: int) -> Iterator[tuple[Circumstances, Array]]:
    """Group the failing rows of a frame, which holds the rows of `level` from `offset` on."""
    columns = wording.figures(rule, frame.scope.take(rows))
    entries, blamed = level.blamed(rule, rows + offset)
    inherited = np.where(np.array([bool(entry.origin) for entry in entries])[blamed], blamed, 0)
    items = level.numbers(rows + offset)
    keys = [array for column in columns.values() for array in arrays_of(column)]
    examples, groups = distinct_rows([inherited, items, *keys], len(rows))
    data = [data_of(column.take(examples), term.type, len(examples)) for term, column in columns.items()]
    for at, (example, members) in enumerate(zip(examples.tolist(), split(rows, groups), strict=True)):
        entry = entries[inherited[example]]
        figures = tuple((term, values[at]) for term, values in zip(columns, data, strict=True))
        yield Circumstances(FAIL, figures, (), int(items[example]), entry.origin, entry.location), members + offset


def unknowns(judgement: Judgement, rows: Array, level: Level, offset: int) -> Iterator[tuple[Circumstances, Array]]:
    reasons = Column(NO, judgement.gaps).take(rows)
    items = level.numbers(rows + offset)
    examples, groups = distinct_rows([items, *reasons.gaps.values()], len(rows))
    for example, members in zip(examples.tolist(), split(rows, groups), strict=True):
        gaps = tuple(sorted(gaps_of(reasons, example)))
        yield Circumstances(UNKNOWN, gaps=gaps, item=int(items[example])), members + offset
