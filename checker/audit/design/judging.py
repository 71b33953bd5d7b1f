"""The rules over one frame of trials. Unlike an audit it words nothing, since most trials are meant to fail."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from checker.evaluation.audits import stages_of
from checker.evaluation.frames import Frame
from checker.evaluation.outcomes import FAIL, FAILS, INCOMPLETE, UNKNOWN, evaluate_rule
from checker.language.columns import NO, Array, Column, Gap, in_any_band
from checker.language.interpreter import evaluate
from checker.quantities.dimensions import LEVEL
from checker.rulesets.model import Kind, Rule

# To compare misses, this many decibels count as much as missing another limit by the whole of it.
_WHOLE_MISS_DECIBELS = 10


class Unmet(NamedTuple):
    """One rule, by line: whether it fails, how far it is missed, and each reason for which it is unknown."""

    fails: Array
    miss: Array
    gaps: dict[Gap, Array]


class Judgement(NamedTuple):
    """For each row: its verdict, how many rules it fails and how far in all, and why any rule is unknown."""

    verdicts: Array
    failures: Array
    miss: Array
    gaps: dict[Gap, Array]


def judge(kind: Kind, rules: Sequence[Rule], frame: Frame) -> Judgement:
    size = frame.records.size
    failures, miss, gaps = np.zeros(size, np.int16), np.zeros(size, np.float32), dict[Gap, Array]()
    for unmet in unmet_rules(kind, rules, frame):
        failures += unmet.fails
        miss += unmet.miss
        gaps |= {gap: rows | gaps.get(gap, False) for gap, rows in unmet.gaps.items()}
    verdicts = np.zeros(size, np.int8)
    for rows in gaps.values():
        verdicts[rows] = INCOMPLETE
    verdicts[failures > 0] = FAILS
    return Judgement(verdicts, failures, miss, gaps)


def unmet_rules(kind: Kind, rules: Sequence[Rule], frame: Frame) -> Iterator[Unmet]:
    stages = stages_of(kind, frame, ())
    exempt = frame.is_none(kind.skip_without).data if kind.skip_without else NO
    for rule in rules:
        part = frame.along(rule.path)
        if not part.records.size:
            continue
        owners = part.scope.subjects[kind.schema.name][1]
        in_stage = stages[rule.stage] if rule.never_skipped else Column(stages[rule.stage].data & ~exempt)
        outcomes, gaps = evaluate_rule(rule, part, in_stage.take(owners))
        if outcomes.max() < UNKNOWN:
            continue
        fails, size = outcomes == FAIL, frame.records.size
        miss = np.where(fails, _miss(rule, part), 0) if fails.any() else np.zeros(1)
        unknown = {} if rule.level == "input" else gaps
        yield Unmet(
            _by_line(fails, owners, size) > 0,
            _by_line(miss, owners, size),
            {gap: _by_line(in_any_band(mask)[:, 0], owners, size) > 0 for gap, mask in unknown.items()},
        )


def _by_line(numbers: Array, owners: Array | None, size: int) -> Array:
    """The sum over each line's parts."""
    if owners is None:
        return np.broadcast_to(numbers, size)
    return np.bincount(owners, np.broadcast_to(numbers, len(owners)), size)


def _miss(rule: Rule, frame: Frame) -> Array:
    """As a share of the limit. A failure that has no figure counts as a whole miss."""
    miss = np.full((1, 1), np.nan)
    for limit in rule.limits:
        is_met, actual, bound = (evaluate(term, frame.scope) for term in (limit.comparison, limit.actual, limit.limit))
        with np.errstate(all="ignore"):
            scale = _WHOLE_MISS_DECIBELS if limit.actual.type.unit.dimension == LEVEL else abs(bound.data)
            miss = np.fmax(miss, np.where(is_met.false, abs(actual.data - bound.data) / scale, np.nan))
    shares: Array = np.fmax.reduce(miss, axis=1)
    return np.where(np.isfinite(shares), shares, 1)
