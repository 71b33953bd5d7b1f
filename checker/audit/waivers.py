"""Accept failures that a project's waivers cover, and find the waivers that no longer do anything."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase

import numpy as np

from checker.evaluation.audits import Audit
from checker.evaluation.causes import Cause, Waiver
from checker.evaluation.outcomes import WAIVED
from checker.evaluation.runs import StaleWaiver
from checker.evaluation.subject_tables import SubjectTable
from checker.sources.problems import Problem
from checker.sources.wording import did_you_mean, quoted


class _Subjects:
    """Those of one waiver, which may list thousands. Only * and ? are special, since ids hold brackets."""

    def __init__(self, waiver: Waiver) -> None:
        self._names = frozenset(waiver.subjects)
        self._patterns = [name.replace("[", "[[]") for name in self._names if "*" in name or "?" in name]

    def cover(self, table: SubjectTable, row: int) -> bool:
        """A waiver for a line covers its parts and all its rows."""
        names = [table.subject(row)]
        if table.outer is None and row in table.batch.shared_ids:
            names.append(table.batch.shared_ids[row])
        for name in names:
            if name in self._names or any(fnmatchcase(name, pattern) for pattern in self._patterns):
                return True
        return table.outer is not None and self.cover(table.outer, table.owners[row])


def waived(audit: Audit, waivers: Sequence[Waiver], today: datetime.date) -> Audit:
    in_force = [waiver for waiver in waivers if waiver.until is None or today <= waiver.until]
    with_subjects = [(waiver, _Subjects(waiver)) for waiver in in_force]
    outcomes, causes = dict(audit.outcomes), list[Cause]()
    for cause in audit.causes:
        rest = cause
        for waiver, subjects in with_subjects:
            if waiver.rule == cause.rule.id and cause.outcome == "fail" and cause.rule.level != "input":
                covered = np.array([subjects.cover(cause.table, row) for row in rest.rows.tolist()], bool)
                if covered.any():
                    causes.append(replace(cause, rows=rest.rows[covered], waiver=waiver))
                    if outcomes[cause.rule] is audit.outcomes[cause.rule]:
                        outcomes[cause.rule] = outcomes[cause.rule].copy()
                    outcomes[cause.rule][rest.rows[covered]] = WAIVED
                    rest = replace(cause, rows=rest.rows[~covered])
        if rest.rows.size:
            causes.append(rest)
    return replace(audit, outcomes=outcomes, causes=causes, waivers=tuple(in_force))


def misnamed(waivers: Sequence[Waiver], rules: Sequence[str]) -> Iterator[Problem]:
    for waiver in waivers:
        if waiver.rule not in rules:
            advice = did_you_mean(waiver.rule, rules)
            yield Problem(
                f"the waiver names an unknown rule {quoted(waiver.rule)}{advice}", waiver.location, code="project"
            )


def stale(
    waivers: Sequence[Waiver], audits: Sequence[Audit], today: datetime.date, *, whole: bool
) -> list[StaleWaiver]:
    """Unless the `whole` project was checked, a waiver whose subjects were not seen may yet be needed."""
    used = {cause.waiver for audit in audits for cause in audit.causes}
    found = []
    for waiver in waivers:
        relevant = [audit for audit in audits if any(rule.id == waiver.rule for rule in audit.outcomes)]
        if waiver.until and waiver.until < today:
            found.append(StaleWaiver(waiver, f"it expired on {waiver.until}"))
        elif waiver not in used and relevant:
            tables = (table for audit in relevant for table in audit.table.family() if table.records.schema.named)
            subjects = _Subjects(waiver)
            if any(subjects.cover(table, row) for table in tables for row in range(table.records.size)):
                found.append(StaleWaiver(waiver, "none of its subjects fails the rule"))
            elif whole:
                found.append(StaleWaiver(waiver, "no subject has such an id"))
    return found
