"""A model has many components that are alike, so one cause gives one finding for each subject."""

from dataclasses import replace

import numpy as np

from checker.evaluation.audits import Audit
from checker.evaluation.causes import Cause
from checker.language.columns import Array
from checker.rulesets.model import Rule


def once_for_each_subject(checked: Audit) -> Audit:
    return replace(checked, causes=[_at_first_parts(cause) for cause in checked.causes])


def telling_rows(checked: Audit, rule: Rule) -> Array:
    """The parts of a model that have a finding. A subject with none has its first part with the gravest outcome."""
    table, outcomes = checked.table.along(rule.path), checked.outcomes[rule]
    found = np.concatenate([np.zeros(0, np.intp), *(cause.rows for cause in checked.causes if cause.rule is rule)])
    gravest_first = np.argsort(-outcomes, kind="stable")
    subjects, firsts = np.unique(table.roots(gravest_first), return_index=True)
    return np.union1d(found, gravest_first[firsts[~np.isin(subjects, table.roots(found))]])


def _at_first_parts(cause: Cause) -> Cause:
    if not cause.table.records.schema.from_model:
        return cause
    firsts = np.unique(cause.table.roots(cause.rows), return_index=True)[1]
    return replace(cause, rows=cause.rows[firsts], all_rows=cause.rows)
