"""What the formats for CI share: a finding as one sentence, and how grave it is."""

from checker.reports.terminal import escape_control_characters
from checker.results.accounts import whole_account
from checker.results.result import Result
from checker.results.rules import RuleInfo
from checker.results.subjects import Finding
from checker.sources.problems import Location, Problem

INPUT_RULE = "input-error"
# Gravest first.
LEVELS = ("error", "warning", "notice")


def remarks_of(result: Result) -> list[str]:
    """What qualifies the verdict, and the account of what was read."""
    return [*result.notes, *whole_account(result.tables, result.set_aside)]


def level_of(finding: Finding, *, strict: bool) -> str:
    if finding.outcome == "waived" or finding.baselined:
        return "notice"
    binding = strict or finding.level == "shall"
    if finding.outcome == "fail":
        return "error" if binding else "warning"
    return "warning" if binding else "notice"


def described(finding: Finding, rule: RuleInfo, subject: str = "") -> str:
    """`subject` stands in for the finding's own, where the sentence is about several."""
    tail = f" Waived: {finding.waiver}" if finding.waiver else f" Fix: {finding.fix}." if finding.fix else ""
    if finding.listed_location:
        tail = f" Listed at {finding.listed_location}.{tail}"
    return escape_control_characters(
        f"{subject or finding.subject}{_cell(finding.location)}: {finding.message}. {rule.reference}.{tail}"
    )


def described_problem(problem: Problem) -> str:
    return escape_control_characters(problem.message + _cell(problem.location))


def _cell(place: Location | None) -> str:
    if place is None or not (place.cell and place.line):
        return ""
    return f" (sheet {place.sheet}, cell {place.cell})" if place.sheet else f" (cell {place.cell})"
