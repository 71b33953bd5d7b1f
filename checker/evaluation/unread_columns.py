"""A row does not pass while a column that was not read could change its verdict."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from checker.evaluation.audits import Audit, audit
from checker.evaluation.causes import Cause, GroupKey
from checker.evaluation.outcomes import ERROR, PASSES, UNKNOWN, WAIVED, weights
from checker.language.columns import Array, Gap
from checker.records.batches import Batch, Trial, UnreadColumn
from checker.rulesets.model import Rule


def with_unread_columns(checked: Audit, demanded: Sequence[str], *, strict: bool) -> Audit:
    """The audit in which such rows are incomplete, with one reason for each column."""
    if not checked.batch.unread_columns:
        return checked
    passing = np.flatnonzero(checked.verdicts(strict=strict)[checked.table] == PASSES)
    rules = [rule for rule in checked.outcomes if weights(rule, strict=strict).any()]
    outcomes, causes = dict(checked.outcomes), list(checked.causes)
    for column in checked.batch.unread_columns if passing.size else ():
        for cause in _causes(column, checked, passing, rules, demanded, strict=strict):
            outcomes[cause.rule] = outcomes[cause.rule].copy()
            outcomes[cause.rule][cause.rows] = UNKNOWN
            causes.append(cause)
    return replace(checked, outcomes=outcomes, causes=causes)


def _causes(
    column: UnreadColumn, checked: Audit, passing: Array, rules: list[Rule], demanded: Sequence[str], *, strict: bool
) -> Iterator[Cause]:
    """Each row gets one finding, however many fields the column could hold."""
    trials = [
        (trial.field, dict(_unmet_rules(trial, checked, rules, demanded, strict=strict)))
        for trial in column.trials(passing)
    ]
    trials = [(field, unmet_rules) for field, unmet_rules in trials if unmet_rules]
    if not trials:
        return
    # Most rows of a real list pass, so the likeliest field is the one under which fewest do not.
    trials.sort(key=lambda trial: len(np.unique(np.concatenate(list(trial[1].values())))))
    likeliest = trials[0][0]
    reason = GroupKey(UNKNOWN, gaps=(Gap(likeliest, column.advice(likeliest), column=column.position),))
    told = np.zeros(checked.batch.records.size, bool)
    for _, unmet_rules in trials:
        for rule, subjects in unmet_rules.items():
            table = checked.table.along(rule.path)
            owners = table.roots(np.arange(table.records.size))
            rows = np.flatnonzero(np.isin(owners, subjects) & ~told[owners])
            if rows.size:
                told[owners[rows]] = True
                yield Cause(rule, table, reason, rows)


def _unmet_rules(
    trial: Trial, checked: Audit, rules: list[Rule], demanded: Sequence[str], *, strict: bool
) -> Iterator[tuple[Rule, Array]]:
    """Each rule that some rows would no longer meet, with those rows.

    A value that would contradict the rest of its row shows that the column holds something else.
    """
    batch = checked.batch
    if checked.pool:
        records = checked.pool.with_rows(batch, trial.rows, trial.records.take(trial.record_of))
        trial = trial._replace(records=records, record_of=np.arange(records.size))
    tried = audit(
        Batch(batch.file, batch.ruleset, batch.kind, trial.records, [""] * trial.records.size), rules, demanded
    )
    possible = tried.verdicts(strict=strict)[tried.table] != ERROR
    for cause in tried.causes:
        if cause.rule.plausibility and cause.outcome == "fail":
            possible[cause.table.roots(cause.rows)] = False
    for rule in dict.fromkeys(cause.rule for cause in tried.causes if cause.rule.level != "input"):
        unmet = np.zeros(trial.records.size, bool)
        unmet[tried.table.along(rule.path).roots(np.flatnonzero(tried.outcomes[rule] >= UNKNOWN))] = True
        waived = checked.table.along(rule.path).roots(np.flatnonzero(checked.outcomes[rule] == WAIVED))
        rows = np.setdiff1d(trial.rows[(unmet & possible)[trial.record_of]], waived)
        if rows.size:
            yield rule, rows
