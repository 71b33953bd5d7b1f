"""Workflow commands, which GitHub Actions turns into annotations."""

from pathlib import Path

from checker.evaluation.results import findings_of
from checker.evaluation.runs import Run
from checker.problems import Location
from checker.reports.accounts import whole_account
from checker.reports.annotations import INPUT_RULE, described, described_problem, level_of, rules_by_name
from checker.reports.phrases import qualifications, tally
from checker.reports.terminal import harmless

_MOST_A_LEVEL = 200
_ORDER = ("error", "warning", "notice")


def github_report(run: Run) -> str:
    """The gravest come first, since only the first few annotations of a step are shown."""
    rules = rules_by_name(run)
    notes = [("error", problem.location, INPUT_RULE, described_problem(problem)) for problem in run.errors]
    for finding in (finding for audit in run.audits for finding in findings_of(audit)):
        rule, level = rules[finding.standard, finding.rule], level_of(finding, strict=run.options.strict)
        notes.append((level, finding.location, f"{rule.citation} ({rule.id})", described(finding, rule)))
    notes += [("warning", s.waiver.location, f"stale waiver of {s.waiver.rule}", s.why) for s in run.stale_waivers]
    # These come before other notices, so that they are never among those left out.
    notes[:0] = [("notice", None, "acoustilint", text) for text in (*qualifications(run), *whole_account(run))]
    lines: list[str] = []
    for level in _ORDER:
        some = [note for note in notes if note[0] == level]
        lines += (_command(*note) for note in some[:_MOST_A_LEVEL])
        if len(some) > _MOST_A_LEVEL:
            lines.append(f"acoustilint: {len(some) - _MOST_A_LEVEL:,} more of the level {level}.")
    return "\n".join([*lines, f"acoustilint: {run.verdict}. {_escaped(tally(run))}.\n"])


def _command(level: str, place: Location | None, title: str, message: str) -> str:
    properties: dict[str, object] = {}
    if place:
        properties = {
            "file": Path(place.file).as_posix(),
            "line": place.line,
            "col": None if place.cell else place.column,
        }
    escaped = (
        f"{key}={_escaped(value).replace(':', '%3A').replace(',', '%2C')}"
        for key, value in (properties | {"title": title}).items()
        if value
    )
    return f"::{level} {','.join(escaped)}::{_escaped(message)}"


def _escaped(text: object) -> str:
    # The runner also obeys its older "##[command]" form, anywhere in a line.
    return harmless(text).replace("%", "%25").replace("##[", "## [")
