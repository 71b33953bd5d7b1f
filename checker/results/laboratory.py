"""A laboratory's test report, with its statement of conformity."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from checker.evaluation.audits import Audit, stages_reached, unmet_at_every_stage
from checker.evaluation.outcomes import MANUAL
from checker.evaluation.runs import Run
from checker.evaluation.selection import matches
from checker.evaluation.subject_tables import SubjectTable
from checker.results.causes import CauseInfo, Group, gravest_first
from checker.results.derived import SubjectValues, part_label, subject_values, table_of_rows
from checker.results.rules import RuleInfo, rule_info
from checker.results.values import Statement, Value, statements_of
from checker.sources.wording import as_words, counted, listed

_NONE = re.compile(r"\s*(none|nil|no|not required|no deviations?)\.?\s*", re.IGNORECASE)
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
    """`outstanding` are the rules about the report's contents that the document does not yet meet.

    `heading`, `conclusions` and the other things that have a place of their own are not in `stated` or `values`.
    `own_deviations` is None if the kind has no field for them.
    """

    id: str
    method: str
    clause: str
    conforms: bool
    claim: str
    reservations: list[str]
    stated: list[Stated]
    values: SubjectValues
    deviations: list[Deviation]
    own_deviations: list[str] | None
    outstanding: list[RuleInfo]
    number: str
    heading: list[Statement]
    signed_by: str
    statement: str
    conclusions: list[Value]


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
    layout, stated = kind.report_layout, {one.name: one for one in statements_of(root, 0)}
    texts = {path: one.text for path, one in stated.items()}
    own = [texts[layout.deviations]] if not _NONE.fullmatch(texts.get(layout.deviations, "none")) else []
    reservations = [*_findings(causes), *_not_covered(audit, row, root, run)]
    if own:
        reservations.append("The laboratory states deviations of its own.")
    if not layout.deviations:
        reservations.append("The ruleset names no field for the laboratory's own deviations.")
    if layout.conformity in stated and not stated[layout.conformity].value:
        reservations.append("The laboratory does not claim full conformity.")
    if outstanding:
        reservations.append(f"The report lacks {counted(len(outstanding), 'required item')}.")
    values = subject_values(audit, row, run)
    verdict = "reserved" if values.verdict == "pass" and reservations else values.verdict
    results = values.own
    # The ruleset's own wording knows nothing of checklists, waivers or added rules, so it stands only if none is open.
    statement = results[layout.statement].value if verdict == "pass" and layout.statement in results else None
    placed = {layout.number, *layout.heading, layout.deviations, layout.conformity, layout.signed_by}
    return LaboratoryReport(
        id=name,
        method=kind.title,
        clause=kind.test_report,
        conforms=verdict == "pass",
        claim=_CLAIMS[verdict].format(audit.batch.ruleset.cited_as),
        reservations=reservations,
        stated=list(_stated(root, placed)),
        values=_without(values, {layout.statement, *layout.conclusions}),
        deviations=deviations,
        own_deviations=own if layout.deviations else None,
        outstanding=[rule_info(rule) for rule in outstanding],
        number=texts.get(layout.number, ""),
        heading=[stated[path] for path in (layout.number, *layout.heading) if path in stated],
        signed_by=texts.get(layout.signed_by, ""),
        statement=str(statement or ""),
        conclusions=[results[value] for value in layout.conclusions if value in results],
    )


def _without(subject: SubjectValues, names: set[str]) -> SubjectValues:
    """Leaves these single values of the subject itself out of its groups."""
    groups = []
    for group in subject.groups:
        if group.is_part:
            groups.append(group)
        else:
            (own,) = group.members
            rest = {
                name: value for name, value in own.values.items() if name not in names or isinstance(value.value, dict)
            }
            groups.append(replace(group, members=[own._replace(values=rest)]))
    return replace(subject, groups=groups)


def _parts(cause: CauseInfo, test: str) -> list[str]:
    return [name for name in Group([cause]).names(None) if name.startswith(f"{test}/")]


def _stated(root: SubjectTable, placed: set[str]) -> Iterator[Stated]:
    for table in (table for table in root.family() if table.records.schema.named):
        schema = table.records.schema
        for row in range(table.records.size):
            part = f"{as_words(schema.name)} {part_label(table, row)}" if table.outer else ""
            statements = statements_of(table, row, schema.prefix)
            yield Stated(part, schema.prefix, [one for one in statements if one.name not in placed])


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
