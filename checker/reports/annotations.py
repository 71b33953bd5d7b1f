"""What the formats for CI share: a finding as one sentence, and how grave it is."""

from checker.evaluation.results import Finding
from checker.evaluation.runs import Run
from checker.problems import Location, Problem
from checker.reports.phrases import reference
from checker.reports.terminal import harmless
from checker.rulesets.model import Rule

INPUT_RULE = "input-error"


def rules_by_name(run: Run) -> dict[tuple[str, str], Rule]:
    """The rules of a run, by the standard and the id that a finding gives."""
    return {(rule.citation.standard, rule.id): rule for audit in run.audits for rule in audit.outcomes}


def level_of(finding: Finding, *, strict: bool) -> str:
    if finding.outcome == "waived" or finding.baselined:
        return "notice"
    binding = strict or finding.level == "shall"
    if finding.outcome == "fail":
        return "error" if binding else "warning"
    return "warning" if binding else "notice"


def described(finding: Finding, rule: Rule) -> str:
    tail = f" Waived: {finding.waiver}" if finding.waiver else f" Fix: {finding.fix}." if finding.fix else ""
    return harmless(f"{finding.subject}{_cell(finding.location)}: {finding.message}. {reference(rule)}.{tail}")


def described_problem(problem: Problem) -> str:
    return harmless(problem.message + _cell(problem.location))


def _cell(place: Location | None) -> str:
    if place is None or not (place.cell and place.line):
        return ""
    return f" (sheet {place.sheet}, cell {place.cell})" if place.sheet else f" (cell {place.cell})"
