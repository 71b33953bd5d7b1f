"""Causes gathered as documents show them: by rule, by cause and by missing field."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.evaluation.causes import Cause
from checker.evaluation.places import Level
from checker.evaluation.reported import Statement, Value
from checker.evaluation.runs import Run
from checker.language.columns import Array, Gap
from checker.problems import counted, listed
from checker.quantities.display import digits_to_tell_apart, show
from checker.reports.phrases import severity, shown, unit_of
from checker.rulesets.model import spoken

# What a finding is called, gravest first. "unknown" is missing data that only a recommendation waits for.
STANDINGS = ("error", "fail", "incomplete", "advice", "unknown", "waived")
_WORD = re.compile(r"(a|[a-z][a-z'-]+)([,:;]?( |$))")


@dataclass(frozen=True, eq=False)
class Group:
    """Causes that are reported together."""

    causes: Sequence[Cause]

    @property
    def first(self) -> Cause:
        return self.causes[0]

    @cached_property
    def members(self) -> dict[Level, Array]:
        """The distinct subjects that they have between them."""
        found: dict[Level, list[Array]] = defaultdict(list)
        for cause in self.causes:
            level, rows = cause.level.named(cause.rows)
            found[level].append(rows)
        return {level: np.unique(np.concatenate(some)) for level, some in found.items()}

    @property
    def size(self) -> int:
        return sum(map(len, self.members.values()))

    @property
    def extent(self) -> str:
        """How many subjects there are, in words: "400 lines"."""
        sizes: dict[str, int] = defaultdict(int)
        for level, rows in self.members.items():
            sizes[spoken(level.records.shape.name)] += len(rows)
        return listed(counted(size, noun) for noun, size in sizes.items())

    def names(self, most: int | None) -> list[str]:
        return [level.subject(row) for level, rows in self.members.items() for row in rows[:most].tolist()][:most]


def sentence(text: str) -> str:
    """With a capital, unless it starts with a field's dotted name or a symbol such as dB or αw."""
    return text[0].upper() + text[1:] if _WORD.match(text) else text


def standing(cause: Cause, run: Run) -> str:
    if cause.rule.level == "input":
        return "error"
    if cause.outcome == "unknown" and (run.options.strict or cause.rule.level == "shall"):
        return "incomplete"
    return severity(cause.rule.level, cause.outcome, strict=run.options.strict)


def margin_of(cause: Cause) -> str:
    if cause.margin is None:
        return ""
    value, unit = cause.margin.value, unit_of(cause.margin.unit)
    return show(value, unit, digits_to_tell_apart([(value, unit)])).replace("-", "−", 1 if value < 0 else 0)


def stated_text(statement: Statement) -> str:
    """A spectrum that is the same throughout, as when one figure was given for it, is said in one figure."""
    if not isinstance(statement.value, dict) or len({*statement.value.values()}) != 1:
        return statement.text
    (first, number), *_ = statement.value.items()
    return f"{shown(Value(number, statement.unit))}, {first} to {[*statement.value][-1]} Hz"


def by_rule(causes: Iterable[Cause]) -> list[Group]:
    return _largest_first(causes, lambda cause: cause.rule)


def by_cause(causes: Iterable[Cause]) -> list[Group]:
    """The same cause in several files or sheets is one."""
    return _largest_first(causes, lambda cause: (cause.rule, cause.circumstances, cause.waiver, cause.known))


def by_gap(causes: Iterable[Cause]) -> dict[Gap, Group]:
    found: dict[Gap, list[Cause]] = defaultdict(list)
    for cause in causes:
        for gap in cause.circumstances.gaps:
            found[gap].append(cause)
    return dict(sorted(((gap, Group(some)) for gap, some in found.items()), key=lambda pair: -pair[1].size))


def _largest_first(causes: Iterable[Cause], key: Callable[[Cause], Hashable]) -> list[Group]:
    found: dict[Hashable, list[Cause]] = defaultdict(list)
    for cause in causes:
        found[key(cause)].append(cause)
    return [Group(some) for some in sorted(found.values(), key=lambda some: -sum(len(c.rows) for c in some))]
