"""A laboratory's test report, with its statement of conformity."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from checker.evaluation.audits import Audit, stages_reached, unmet_at_every_stage
from checker.evaluation.outcomes import MANUAL
from checker.evaluation.runs import Run
from checker.evaluation.selection import matches
from checker.evaluation.subject_tables import SubjectTable
from checker.results.causes import CauseInfo, Group, gravest_first
from checker.results.derived import SubjectValues, part_name, subject_values, table_of_rows
from checker.results.rules import RuleInfo, rule_info
from checker.results.values import Statement, statements_of
from checker.sources.wording import as_words, counted, listed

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
    cause: CauseInfo
    parts: list[str]


@dataclass(frozen=True, slots=True)
class Stated:
    """What the test itself states, or a `part` of it that has an id. Each statement's name starts with `prefix`."""

    part: str
    prefix: str
    statements: list[Statement]


@dataclass(frozen=True, slots=True)
class LaboratoryReport:
    """`outstanding` are the rules about the report's contents that the document does not yet meet."""

    id: str
    method: str
    clause: str
    conforms: bool
    claim: str
    reservations: list[str]
    stated: list[Stated]
    values: SubjectValues
    deviations: list[Deviation]
    own_deviations: list[str]
    outstanding: list[RuleInfo]


def laboratory_report(audit: Audit, row: int, all_causes: Sequence[CauseInfo], run: Run) -> LaboratoryReport:
    root, kind, name = table_of_rows(audit, [row]), audit.batch.kind, audit.batch.ids[row]
    reporting = [rule for rule in kind.rules if rule.level != "input" and matches(kind.test_report, rule)]
    # These rules do not apply until the document has a report, but its author needs to see what is still to write.
    outstanding = unmet_at_every_stage(root.batch, reporting)
    causes, reporting_rules = (
        [cause for cause in all_causes if row in cause.subject_rows()],
        {*map(rule_info, reporting)},
    )
    deviations = [
        Deviation(cause, _parts(cause, name))
        for cause in gravest_first(causes)
        if cause.outcome != "unknown" and (cause.waiver or cause.rule not in reporting_rules)
    ]
    texts = (one.text for one in statements_of(root, 0) if one.name.rpartition(".")[2] == _OWN_DEVIATIONS)
    own = [text for text in texts if not _NONE.fullmatch(text)]
    reservations = [*_findings(causes), *_not_covered(audit, row, root, run)]
    if own:
        reservations.append("The laboratory states deviations of its own.")
    if outstanding:
        reservations.append(f"The report lacks {counted(len(outstanding), 'required item')}.")
    values = subject_values(audit, row, run)
    verdict = "reserved" if values.verdict == "pass" and reservations else values.verdict
    return LaboratoryReport(
        name,
        kind.title,
        kind.test_report,
        verdict == "pass",
        _CLAIMS[verdict].format(audit.batch.ruleset.cited_as),
        reservations,
        list(_stated(root)),
        values,
        deviations,
        own,
        [rule_info(rule) for rule in outstanding],
    )


def _parts(cause: CauseInfo, test: str) -> list[str]:
    return [name for name in Group([cause]).names(None) if name.startswith(f"{test}/")]


def _stated(root: SubjectTable) -> Iterator[Stated]:
    for table in (table for table in root.family() if table.records.schema.named):
        schema = table.records.schema
        for row in range(table.records.size):
            part = f"{as_words(schema.name)} {part_name(table, row)}" if table.outer else ""
            yield Stated(part, schema.prefix, statements_of(table, row, schema.prefix))


def _findings(causes: Sequence[CauseInfo]) -> Iterator[str]:
    for word, text in (("fail", "Not met"), ("incomplete", "Undecided for lack of data"), ("waived", "Waived")):
        if rules := {cause.rule for cause in causes if cause.severity == word}:
            yield f"{text}: {counted(len(rules), 'requirement')}."


def _not_covered(audit: Audit, row: int, root: SubjectTable, run: Run) -> Iterator[str]:
    """What the check did not or could not cover."""
    kind = audit.batch.kind
    reached = stages_reached(root.batch, run.selection.demanded(kind))
    if rest := [stage for stage in kind.stages if stage not in reached]:
        yield f"Not checked: the {listed(rest)} {'stages' if len(rest) > 1 else 'stage'}."
    if left_out := len(kind.rules) - len(run.selection.rules(kind)):
        yield f"The check left out {counted(left_out, 'rule')}."
    if audit.batch.ruleset.changes:
        yield "The rules were changed by a supplement."
    open_items = sum(
        row in audit.table.along(rule.path).roots(np.flatnonzero(outcomes == MANUAL))
        for rule, outcomes in audit.outcomes.items()
    )
    if open_items:
        yield f"Still to be confirmed: {counted(open_items, 'checklist item')}."
    if run.errors:
        yield f"The input has {counted(len(run.errors), 'error')}."
