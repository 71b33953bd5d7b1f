"""One rule over a column of subjects."""

from collections.abc import Callable
from functools import reduce
from typing import NamedTuple

import numpy as np

from checker.evaluation.frames import Frame
from checker.language.columns import NO, YES, Array, Column, Gap, Gaps, merged, within
from checker.language.folds import EMPTY
from checker.language.interpreter import evaluate
from checker.rulesets.model import Rule

# In rising order of gravity.
OUTCOMES = ("not-applicable", "pass", "waived", "manual", "unknown", "fail")
NOT_APPLICABLE, PASS, WAIVED, MANUAL, UNKNOWN, FAIL = range(6)
VERDICTS = ("pass", "incomplete", "fail", "error")
PASSES, INCOMPLETE, FAILS, ERROR = range(4)


class RuleOutcomes(NamedTuple):
    """An outcome for each row, or one for all, and why those that are unknown are so."""

    outcomes: Array
    gaps: Gaps


def evaluate_rule(rule: Rule, frame: Frame, in_stage: Column) -> RuleOutcomes:
    """`in_stage` says which rows have reached the rule's stage."""
    applies = Column(YES)
    if in_stage.data.any() and rule.when:
        applies = evaluate(rule.when.term, frame.scope)
    irrelevant = ~in_stage.data | applies.false
    if irrelevant.all():
        return RuleOutcomes(np.full(1, NOT_APPLICABLE, np.int8), {})
    met = evaluate(rule.require.term, frame.scope)
    if met.data.all() and not irrelevant.any():
        return RuleOutcomes(np.full(1, PASS, np.int8), {})
    undecided: Array | np.int8 = np.int8(UNKNOWN)
    if rule.manual:
        # What is merely unsaid goes on the checklist. What is said but not understood does not.
        said = _where(met.gaps, lambda gap: bool(gap.note) and gap != EMPTY)
        # No value on one side of a comparison could decide it while the other side is unsaid.
        said = said & ~_where(met.gaps, lambda gap: gap.field in rule.compares and not gap.note)
        undecided = np.where(met.false | said, np.int8(UNKNOWN), np.int8(MANUAL))
    decided = np.where(met.data, np.int8(PASS), np.where(met.false & applies.data, np.int8(FAIL), undecided))
    outcomes = np.where(irrelevant, np.int8(NOT_APPLICABLE), decided)
    return RuleOutcomes(outcomes[:, 0], within(merged(applies.gaps, met.gaps), outcomes == UNKNOWN))


def _where(gaps: Gaps, test: Callable[[Gap], bool]) -> Array:
    return reduce(np.logical_or, (mask for gap, mask in gaps.items() if test(gap)), NO)


def weights(rule: Rule, *, strict: bool) -> Array:
    """The verdict that each outcome of this rule brings."""
    verdicts = np.zeros(len(OUTCOMES), np.int8)
    if rule.level == "input":
        verdicts[FAIL] = ERROR
    elif rule.level == "shall" or strict:
        verdicts[[FAIL, UNKNOWN, MANUAL]] = FAILS, INCOMPLETE, INCOMPLETE if strict else PASSES
    return verdicts
