"""What became of each finding. Only distinct pairs of causes are looked at one by one."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.audit.revisions.alignment import Alignment, Pairs
from checker.audit.revisions.fields import Change
from checker.audit.revisions.sides import ABSENT, SKIPPED, Side, Stack
from checker.evaluation import wording
from checker.evaluation.causes import Cause
from checker.evaluation.outcomes import ERROR, NOT_APPLICABLE, OUTCOMES, PASS, UNKNOWN
from checker.evaluation.subject_tables import SubjectTable
from checker.language.columns import Array
from checker.language.grouping import distinct_rows, split
from checker.rulesets.dependencies import bindings_along, reached
from checker.rulesets.model import joined
from checker.sources.problems import Location

# The outcome of a rule that the new revision does not apply to a subject at all.
UNCHECKED = len(OUTCOMES)


class Development(NamedTuple):
    """One finding of these subjects, before and after. `outcome` is the new one, and `row` is in the new cause."""

    state: str
    old: Cause | None
    new: Cause | None
    outcome: str | None
    subjects: Array
    row: int

    @property
    def cause(self) -> Cause:
        cause = self.new or self.old
        assert cause
        return cause

    def location(self, alignment: Alignment) -> Location:
        if self.new is None:
            return alignment.location(self.subjects[0])
        return replace(self.new, rows=np.array([self.row])).locations()[0]


class Edits(NamedTuple):
    """The changes to fields that take something away, and the others."""

    losses: list[Change]
    others: list[Change]


class CausePairs(NamedTuple):
    """One rule's findings side by side. Pair p is about subjects[p], and has olds[old_of[p]] and news[new_of[p]].

    A number of -1 is no cause. The pair then has the outcome outcomes[p]. A new cause has it in the row rows[p].
    """

    olds: list[Cause]
    news: list[Cause]
    old_of: Array
    new_of: Array
    subjects: Array
    rows: Array
    outcomes: Array


def cause_pairs(alignment: Alignment) -> Iterator[CausePairs]:
    """Those of the subjects, and of the parts that they state."""
    for pairs in alignment.family:
        before, after = _causes(alignment.old, pairs.old), _causes(alignment.new, pairs.new)
        rows = pairs.new.joined(lambda table: np.arange(table.records.size), 0)[pairs.new_rows]
        for rule in after | before:
            olds, news = before.get(rule, []), after.get(rule, [])
            old_of, new_of = _numbers(olds, pairs.old)[pairs.old_rows], _numbers(news, pairs.new)[pairs.new_rows]
            yield CausePairs(olds, news, old_of, new_of, pairs.subjects, rows, _outcomes(alignment, pairs, rule))


def developments(
    alignment: Alignment, pairs: CausePairs, edits: Edits, *, same_baseline: bool
) -> Iterator[Development]:
    """Findings of removed subjects are not resolved, and those of subjects with errors cannot be compared."""
    before, after = alignment.before[pairs.subjects], alignment.after[pairs.subjects]
    has_cause = (pairs.old_of >= 0) | (pairs.new_of >= 0)
    kept = np.flatnonzero(has_cause & (after != ABSENT) & (before != ERROR) & (after != ERROR))
    by_loss = np.zeros(len(before), bool)
    if (pairs.new_of[kept] < 0).any():
        by_loss = _only_lost(pairs.olds[0], edits, alignment.size)[pairs.subjects] & (pairs.new_of < 0)
    outcomes = np.where(after >= SKIPPED, UNCHECKED, pairs.outcomes)
    keys = [array[kept] for array in (pairs.old_of, pairs.new_of, outcomes, by_loss)]
    for members in split(kept, distinct_rows(keys, len(kept))[1]):
        first, subjects = members[0], pairs.subjects[members]
        old = pairs.olds[pairs.old_of[first]] if pairs.old_of[first] >= 0 else None
        new = pairs.news[pairs.new_of[first]] if pairs.new_of[first] >= 0 else None
        if new and (state := _state(old, new, same_baseline=same_baseline)):
            yield Development(state, old, new, new.outcome, subjects, int(pairs.rows[first]))
        elif old and not new and (state := _state_of_gone(old, outcomes[first], by_loss=by_loss[first])):
            outcome = None if outcomes[first] == UNCHECKED else OUTCOMES[outcomes[first]]
            yield Development(state, old, None, outcome, subjects, 0)


def _causes(side: Side, stack: Stack) -> dict[str, list[Cause]]:
    """By the id of their rule."""
    found: dict[str, list[Cause]] = defaultdict(list)
    for cause in side.run.causes:
        if cause.table in stack.starts:
            found[cause.rule.id].append(cause)
    return dict(found)


def _numbers(causes: list[Cause], stack: Stack) -> Array:
    """For each row, which of the causes it has, or -1."""
    numbers = np.full(stack.size + 1, -1)
    for number, cause in enumerate(causes):
        numbers[cause.rows + stack.starts[cause.table]] = number
    return numbers


def _outcomes(alignment: Alignment, pairs: Pairs, rule: str) -> Array:
    """The new outcome of each pair. A rule does not apply to a part that is gone."""
    audits = {block.table.batch: block.audit for block in alignment.new.blocks if block.audit}

    def outcomes_of(table: SubjectTable) -> Array:
        found = audits[table.batch].outcomes.items() if table.batch in audits else ()
        return next((own for one, own in found if (one.id, one.path) == (rule, table.path)), np.array(UNCHECKED))

    outcomes: Array = pairs.new.joined(outcomes_of, NOT_APPLICABLE)[pairs.new_rows]
    return outcomes


def _only_lost(cause: Cause, edits: Edits, size: int) -> Array:
    """The subjects that lost something that the rule reads, and in which nothing else that it reads has changed."""
    rule, schema = cause.rule, cause.table.batch.kind.schema
    bound, tests = bindings_along(schema, rule.path), filter(None, (rule.require, rule.when))
    read = {joined(owner.prefix, path) for test in tests for owner, path in reached(test.term, schema, bound)}
    if cause.table.outer:
        read.add(cause.table.records.schema.prefix)
    stage = cause.table.batch.kind.stages[rule.stage]
    read |= {joined(owner.prefix, path) for owner, path in reached(stage.term, schema, bound)}
    only_lost = np.zeros(size, bool)
    for changes, is_loss in ((edits.losses, True), (edits.others, False)):
        for change in changes:
            name = change.stated.field
            if name in read or (is_loss and name.rpartition(".")[0] in read):
                only_lost[change.subjects] = is_loss
    return only_lost


def _state_of_gone(old: Cause, outcome: int, *, by_loss: bool) -> str:
    if outcome in (PASS, NOT_APPLICABLE) and not by_loss:
        return "resolved"
    return "" if old.outcome == "unknown" and outcome in (UNCHECKED, UNKNOWN) else "hidden"


def _state(old: Cause | None, new: Cause, *, same_baseline: bool) -> str:
    """Nothing if the finding is as it was."""
    if new.waiver and not (old and old.waiver):
        return "waived"
    if old is None:
        return "new"
    if old.outcome != new.outcome:
        return "hidden" if new.outcome == "unknown" else "worse"
    state = _state_of_unknown(old, new) if new.outcome == "unknown" else _state_of_failure(old, new)
    if state in ("", "better") and new.known and not (old.known or same_baseline):
        return "baselined"
    return state


def _state_of_unknown(old: Cause, new: Cause) -> str:
    return "" if {*new.missing} <= {*old.missing} else "different"


def _state_of_failure(old: Cause, new: Cause) -> str:
    if [datum for _, datum in old.key.figures] == [datum for _, datum in new.key.figures]:
        return ""
    before, after = _margins(old), _margins(new)
    if before and after:
        if any(value < before.get(key, 0) for key, value in after.items()):
            return "worse"
        if before != after:
            return "better"
    return "" if old.message == new.message else "different"


def _margins(cause: Cause) -> dict[tuple[int, str], float]:
    """Of each limit that is broken, by its place in the rule and its unit."""
    rule, figures = cause.rule, dict(cause.key.figures)
    each = [rule] if len(rule.limits) == 1 else [replace(rule, limits=(limit,)) for limit in rule.limits]
    margins = (wording.margin(one, figures) for one in each)
    return {(at, margin.unit): margin.value for at, margin in enumerate(margins) if margin}
