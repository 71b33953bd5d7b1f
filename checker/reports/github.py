"""Workflow commands, which GitHub Actions turns into annotations."""

from checker.reports.annotations import INPUT_RULE, LEVELS, described, described_problem, level_of, remarks_of
from checker.reports.repository_paths import RepositoryPaths
from checker.reports.terminal import escape_control_characters
from checker.results.result import Result, details_of
from checker.sources.problems import Location

_MOST_A_LEVEL = 200


def github_report(result: Result) -> str:
    """The gravest come first, since only the first few annotations of a step are shown."""
    details = details_of(result)
    rules = details.rules
    notes = [("error", problem.location, INPUT_RULE, described_problem(problem)) for problem in result.errors]
    for finding in (finding for section in details.sections_with_findings for finding in section.findings()):
        rule, level = rules[finding.standard, finding.rule], level_of(finding, strict=details.strict)
        notes.append((level, finding.location, f"{rule.citation} ({rule.id})", described(finding, rule)))
    notes += [("warning", s.location, f"stale waiver of {s.rule}", s.message) for s in result.stale_waivers]
    # These come before other notices, so that they are never among those left out.
    notes[:0] = [("notice", None, "acoustilint", text) for text in remarks_of(result)]
    lines: list[str] = []
    paths = RepositoryPaths()
    for level in LEVELS:
        some = [note for note in notes if note[0] == level]
        lines += (_command(*note, paths) for note in some[:_MOST_A_LEVEL])
        if len(some) > _MOST_A_LEVEL:
            lines.append(f"acoustilint: {len(some) - _MOST_A_LEVEL:,} more of the level {level}.")
    return "\n".join([*lines, f"acoustilint: {result.verdict}. {_escaped(details.tally)}.\n"])


def _command(level: str, place: Location | None, title: str, message: str, paths: RepositoryPaths) -> str:
    properties: dict[str, object] = {}
    if place and place.file:
        properties = {
            "file": paths(place.file).as_posix(),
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
    return escape_control_characters(text).replace("%", "%25").replace("##[", "## [")
