"""Findings in piping models. Components have no ids, so a subject's findings are matched by what they say."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from checker.audit.revisions.alignment import Alignment
from checker.audit.revisions.concerns import concern
from checker.audit.revisions.findings import UNCHECKED, CausePairs
from checker.audit.revisions.matching import coded, pair_up
from checker.audit.revisions.sides import SKIPPED, Side
from checker.evaluation.causes import Cause
from checker.evaluation.outcomes import PASS, UNKNOWN
from checker.evaluation.subject_tables import SubjectTable
from checker.language.columns import Array
from checker.results.diffs import REVIEW, WORSE, Concern


class _Found(NamedTuple):
    """One rule's findings in one revision: finding f is row rows[f] of causes[cause_of[f]], about subjects[f]."""

    causes: list[Cause]
    cause_of: Array
    rows: Array
    subjects: Array


def model_cause_pairs(alignment: Alignment) -> Iterator[CausePairs]:
    before, after = _causes(alignment.old), _causes(alignment.new)
    for rule in after | before:
        old = _found(before.get(rule, []), alignment.old, alignment.old_rows)
        new = _found(after.get(rule, []), alignment.new, alignment.new_rows)
        old_at = _matched(old, new)
        gone = np.setdiff1d(np.arange(len(old.rows)), old_at)
        none = np.full(len(gone), -1)
        subjects = np.concatenate([new.subjects, old.subjects[gone]])
        yield CausePairs(
            old.causes,
            new.causes,
            np.append(old.cause_of, -1)[np.concatenate([old_at, gone])],
            np.concatenate([new.cause_of, none]),
            subjects,
            np.concatenate([new.rows, none]),
            _outcomes(alignment.new, rule)[alignment.new_rows[subjects]],
        )


def model_concerns(alignment: Alignment) -> Iterator[Concern]:
    """What the findings do not show: one cause is one finding, however many components have it."""
    old, new = alignment.old, alignment.new
    checked = (alignment.before < SKIPPED) & (alignment.after < SKIPPED)
    before, after = (side.stack.joined(_component_counts, 0) for side in (old, new))
    lost = checked & (before[alignment.old_rows] > 0) & (after[alignment.new_rows] == 0)
    yield from concern(alignment, REVIEW, "model", "no longer checked against a piping model", np.flatnonzero(lost))
    earlier = _causes(old)
    for rule, causes in _causes(new).items():
        was = _failing_parts(earlier.get(rule, []), old)[alignment.old_rows]
        grown = checked & (was > 0) & (_failing_parts(causes, new)[alignment.new_rows] > was)
        yield from concern(alignment, WORSE, "model", f"more components fail the rule {rule}", np.flatnonzero(grown))


def _causes(side: Side) -> dict[str, list[Cause]]:
    found: dict[str, list[Cause]] = defaultdict(list)
    for cause in side.run.causes:
        if cause.table.records.schema.from_model and _top(cause.table) in side.stack.starts:
            found[cause.rule.id].append(cause)
    return dict(found)


def _top(table: SubjectTable) -> SubjectTable:
    return _top(table.outer) if table.outer else table


def _side_rows(table: SubjectTable, rows: Array, side: Side) -> Array:
    """The subjects that have these parts, as rows of the side."""
    in_side: Array = table.roots(rows) + side.stack.starts[_top(table)]
    return in_side


def _found(causes: list[Cause], side: Side, row_of_subject: Array) -> _Found:
    subject_of = np.full(side.stack.size + 1, -1)
    subject_of[row_of_subject] = np.arange(len(row_of_subject))
    nothing = np.zeros(0, np.intp)
    return _Found(
        causes,
        np.repeat(np.arange(len(causes)), [len(cause.rows) for cause in causes] or nothing),
        np.concatenate([nothing, *(cause.rows for cause in causes)]),
        subject_of[np.concatenate([nothing, *(_side_rows(cause.table, cause.rows, side) for cause in causes)])],
    )


def _matched(old: _Found, new: _Found) -> Array:
    """For each new finding, the old one of its subject that says the same, or else any that is left, or -1."""
    old_texts, new_texts = coded((cause.message for cause in old.causes), (cause.message for cause in new.causes))
    left, right = pair_up([(old.subjects, new.subjects), (old_texts[old.cause_of], new_texts[new.cause_of])])
    old_at = np.full(len(new.rows), -1)
    old_at[right] = left
    old_rest, new_rest = np.setdiff1d(np.arange(len(old.rows)), left), np.flatnonzero(old_at < 0)
    left, right = pair_up([(old.subjects[old_rest], new.subjects[new_rest])])
    old_at[new_rest[right]] = old_rest[left]
    return old_at


def _outcomes(side: Side, rule: str) -> Array:
    """For each subject, what became of a finding that it no longer has. An unknown part may be the one that failed."""
    outcomes = np.full(side.stack.size + 1, UNCHECKED)
    for audit in filter(None, (block.audit for block in side.blocks)):
        for path, own in ((one.path, own) for one, own in audit.outcomes.items() if one.id == rule):
            rows = _side_rows(audit.table.along(path), np.arange(len(own)), side)
            outcomes[rows] = PASS
            outcomes[rows[own == UNKNOWN]] = UNKNOWN
    return outcomes


def _component_counts(table: SubjectTable) -> Array:
    if not (table.batch.has_models and (layout := table.batch.kind.model)):
        return np.zeros(1, np.intp)
    components = table.along((layout.model, layout.components))
    return np.bincount(components.roots(np.arange(components.records.size)), minlength=table.records.size)


def _failing_parts(causes: list[Cause], side: Side) -> Array:
    """For each subject, how many parts fail a requirement with no waiver."""
    counts = np.zeros(side.stack.size + 1, np.intp)
    for cause in causes:
        if cause.outcome == "fail" and cause.all_rows is not None and (side.run.strict or cause.rule.level == "shall"):
            np.add.at(counts, _side_rows(cause.table, cause.all_rows, side), 1)
    return counts
