"""A laboratory's test report, and how much conformity it may claim."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from checker.evaluation import audits
from checker.evaluation.audits import Audit
from checker.evaluation.causes import Cause
from checker.evaluation.outcomes import MANUAL
from checker.evaluation.places import Level
from checker.evaluation.reported import statements_of
from checker.evaluation.runs import Run
from checker.evaluation.selection import names
from checker.problems import counted, listed
from checker.reports.grouping import STANDINGS, standing
from checker.reports.html.particulars import Particulars, particulars_of
from checker.reports.html.results import Sheet, narrowed, sheet_of
from checker.rulesets.model import Rule

_REPORTS = 50
# A field of this name, in any group, holds the laboratory's own account of how it departed from the method.
_OWN_DEVIATIONS = "deviations"
_NONE = re.compile(r"\s*(none|nil|no deviations?)\.?\s*", re.IGNORECASE)
_CLAIMS = {
    "error": "No statement of conformity with {} can be made, as the input has errors.",
    "fail": "Full conformity with {} is not claimed.",
    "incomplete": "Conformity with {} cannot be stated from the data given.",
    "reserved": "No requirement that was checked fails, but full conformity with {} is not established.",
    "pass": "On the data stated, the test meets every requirement of {} that this program checks.",
}


@dataclass(frozen=True, slots=True)
class Deviation:
    standing: str
    cause: Cause
    parts: list[str]


@dataclass(frozen=True, slots=True)
class Report:
    """`outstanding` are the rules of the clause on reporting that the document does not yet meet."""

    id: str
    method: str
    clause: str
    conforms: bool
    claim: str
    reservations: list[str]
    particulars: Particulars
    results: Sheet
    deviations: list[Deviation]
    own_deviations: list[str]
    outstanding: list[Rule]


@dataclass(frozen=True, slots=True)
class Laboratory:
    reports: list[Report]
    total: int


def laboratory_of(run: Run, *, everything: bool) -> Laboratory:
    tests = [(one, row) for one in run.audits if one.batch.kind.test_report for row in range(one.batch.records.size)]
    return Laboratory([_report(one, row, run) for one, row in tests[: None if everything else _REPORTS]], len(tests))


def _report(audit: Audit, row: int, run: Run) -> Report:
    root, kind, standard = narrowed(audit, [row]), audit.batch.kind, audit.batch.ruleset.cited_as
    reporting = [rule for rule in kind.rules if rule.level != "input" and names(kind.test_report, rule)]
    # These rules sleep until the document has a report, but its author needs to see what is still to be written.
    outstanding = [*dict.fromkeys(cause.rule for cause in audits.audit(root.batch, reporting, [*kind.stages]).causes)]
    causes = [cause for cause in audit.causes if row in cause.level.roots(cause.rows)]
    deviations = [
        Deviation(standing(cause, run), cause, _parts(cause, row))
        for cause in causes
        if cause.outcome != "unknown" and cause.rule.level != "input" and (cause.waiver or cause.rule not in reporting)
    ]
    deviations.sort(key=lambda deviation: STANDINGS.index(deviation.standing))
    stated = statements_of(root.records, 0)
    own = [
        one.text for one in stated if one.name.rpartition(".")[2] == _OWN_DEVIATIONS and not _NONE.fullmatch(one.text)
    ]
    reservations = [*_findings(causes, run), *_limits(audit, row, root, run)]
    reservations += ["The laboratory states deviations of its own."] * bool(own)
    reservations += [f"The report lacks {counted(len(outstanding), 'required item')}."] * bool(outstanding)
    results = sheet_of(audit, row, run)
    verdict = "reserved" if results.verdict == "pass" and reservations else results.verdict
    return Report(
        audit.batch.ids[row],
        kind.title,
        kind.test_report,
        verdict == "pass",
        _CLAIMS[verdict].format(standard),
        reservations,
        particulars_of(root),
        results,
        deviations,
        own,
        outstanding,
    )


def _parts(cause: Cause, row: int) -> list[str]:
    level, rows = cause.level.named(cause.rows[cause.level.roots(cause.rows) == row])
    return [level.subject(at) for at in np.unique(rows).tolist()] if level.outer else []


def _findings(causes: Sequence[Cause], run: Run) -> Iterator[str]:
    for word, text in (("fail", "Not met"), ("incomplete", "Undecided for lack of data"), ("waived", "Waived")):
        if rules := {cause.rule for cause in causes if standing(cause, run) == word}:
            yield f"{text}: {counted(len(rules), 'requirement')}."


def _limits(audit: Audit, row: int, root: Level, run: Run) -> Iterator[str]:
    """What the check did not or could not cover."""
    kind, selection = audit.batch.kind, run.options.selection
    reached = audits.audit(root.batch, [], selection.demanded(kind)).stages
    if rest := [stage for stage in kind.stages if stage not in reached]:
        yield f"Not checked: the {listed(rest)} stage{'s' * (len(rest) > 1)}."
    if left_out := len(kind.rules) - len(selection.rules(kind)):
        yield f"The check left out {counted(left_out, 'rule')}."
    if audit.batch.ruleset.changes:
        yield "The rules were changed by a supplement."
    open_ = sum(
        row in audit.level.along(rule.path).roots(np.flatnonzero(outcomes == MANUAL))
        for rule, outcomes in audit.outcomes.items()
    )
    if open_:
        yield f"Still to be confirmed: {counted(open_, 'checklist item')}."
    if run.errors:
        yield f"The input has {counted(len(run.errors), 'error')}."
