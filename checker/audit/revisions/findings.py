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
from checker.evaluation.outcomes import ERROR, NOT_APPLICABLE, OUTCOMES, PASS
from checker.evaluation.subject_tables import SubjectTable
from checker.language.columns import Array
from checker.language.grouping import distinct_rows, split
from checker.rulesets.dependencies import bindings_along, reached
from checker.rulesets.model import joined
from checker.sources.problems import Location

# The outcome of a rule that the new revision does not apply to a subject at all.
_UNCHECKED = len(OUTCOMES)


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


def developments(alignment: Alignment, edits: Edits, *, same_baseline: bool) -> Iterator[Development]:
    """Findings of removed subjects are not resolved, and those of subjects with errors cannot be compared."""
    counts = (alignment.after != ABSENT) & (alignment.before != ERROR) & (alignment.after != ERROR)
    for pairs in alignment.family:
        before, after = _causes(alignment.old, pairs.old), _causes(alignment.new, pairs.new)
        for rule in after | before:
            olds, news = before.get(rule, []), after.get(rule, [])
            old_of, new_of = _numbers(olds, pairs.old)[pairs.old_rows], _numbers(news, pairs.new)[pairs.new_rows]
            rows = np.flatnonzero(counts[pairs.subjects] & ((old_of >= 0) | (new_of >= 0)))
            outcomes, by_loss = np.zeros(len(rows), np.intp), np.zeros(len(rows), bool)
            if (new_of[rows] < 0).any():
                outcomes = _outcomes(alignment, pairs, rule)[rows]
                by_loss = _only_lost(olds[0], edits, alignment.size)[pairs.subjects[rows]]
            examples, groups = distinct_rows([old_of[rows], new_of[rows], outcomes, by_loss], len(rows))
            for at, members in zip(examples.tolist(), split(rows, groups), strict=True):
                first = members[0]
                old, new = (some[n] if n >= 0 else None for some, n in ((olds, old_of[first]), (news, new_of[first])))
                if new:
                    row = int(pairs.new_rows[first]) - pairs.new.starts[new.table]
                    if state := _state(old, new, same_baseline=same_baseline):
                        yield Development(state, old, new, new.outcome, pairs.subjects[members], row)
                elif old and (state := _state_of_gone(old, outcomes[at], by_loss=by_loss[at])):
                    outcome = None if outcomes[at] == _UNCHECKED else OUTCOMES[outcomes[at]]
                    yield Development(state, old, None, outcome, pairs.subjects[members], 0)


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
        return next((own for one, own in found if (one.id, one.path) == (rule, table.path)), np.array(_UNCHECKED))

    outcomes = pairs.new.joined(outcomes_of, NOT_APPLICABLE)[pairs.new_rows]
    return np.where(alignment.after[pairs.subjects] >= SKIPPED, _UNCHECKED, outcomes)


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
    return "" if old.outcome == "unknown" and outcome == _UNCHECKED else "hidden"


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
