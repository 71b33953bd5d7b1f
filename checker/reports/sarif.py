"""SARIF 2.1.0, for code-scanning services."""

import hashlib
from pathlib import Path
from typing import Any
from urllib.parse import quote

from checker.reports.annotations import INPUT_RULE, described, described_problem, level_of, remarks_of
from checker.reports.json_report import dumped
from checker.reports.terminal import escape_control_characters
from checker.results.details import Details
from checker.results.result import Result, details_of
from checker.results.rules import RuleInfo
from checker.results.subjects import Finding
from checker.sources.problems import Location, Problem
from checker.sources.version import __version__

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_LEVELS = {"error": "error", "warning": "warning", "notice": "note"}


def sarif_report(result: Result) -> str:
    details = details_of(result)
    rules = details.rules
    findings = [finding for section in details.sections for finding in section.findings()]
    used = dict.fromkeys((finding.standard, finding.rule) for finding in findings)
    indices = {name: at for at, name in enumerate(used)}
    descriptors = [_descriptor(rules[name]) for name in used]
    results = [_result(f, rules[f.standard, f.rule], indices[f.standard, f.rule], details) for f in findings]
    if result.errors:
        results += (_error(problem, len(descriptors)) for problem in result.errors)
        descriptors.append({"id": INPUT_RULE, "shortDescription": {"text": "The input can be read"}})
    notices: list[dict[str, Any]] = [
        {
            "level": "warning",
            "message": _message(f"stale waiver of {s.rule}: {s.message}"),
            "locations": [_location(s.location)],
        }
        for s in result.stale_waivers
    ]
    notices += (
        {"level": "note", "message": _message(escape_control_characters(text))}
        for text in (f"{details.tally}.", *remarks_of(result))
    )
    invocation = {
        "executionSuccessful": not result.errors,
        "exitCode": result.exit_status,
        "toolConfigurationNotifications": notices,
    }
    driver = {"name": "acoustilint", "version": __version__, "semanticVersion": __version__, "rules": descriptors}
    body = {
        "tool": {"driver": driver},
        "invocations": [invocation],
        "columnKind": "unicodeCodePoints",
        "results": results,
    }
    return dumped({"$schema": _SCHEMA, "version": "2.1.0", "runs": [body]})


def _message(text: str) -> dict[str, str]:
    """In SARIF's plain text, square brackets make links and braces make placeholders."""
    escapes = {"\\": "\\\\", "[": "\\[", "]": "\\]", "{": "{{", "}": "}}"}
    return {"text": text.translate(str.maketrans(escapes))}


def _descriptor(rule: RuleInfo) -> dict[str, Any]:
    return {
        "id": rule.id,
        "shortDescription": _message(rule.title),
        "fullDescription": _message(f"{rule.title}. {rule.reference}."),
        "help": _message(f"{rule.reference}. Requires: {rule.requirement}. {rule.note}".strip()),
        "defaultConfiguration": {"level": "error" if rule.level == "shall" else "warning"},
        "properties": {"standard": rule.standard, "clause": rule.clause, "source": rule.source},
    }


def _result(finding: Finding, rule: RuleInfo, index: int, details: Details) -> dict[str, Any]:
    identity = "\0".join((Path(finding.subject_location.file).as_posix(), finding.subject, finding.rule))
    result: dict[str, Any] = {
        "ruleId": finding.rule,
        "ruleIndex": index,
        "level": _LEVELS[level_of(finding, strict=details.strict)],
        "message": _message(described(finding, rule)),
        "locations": [_location(finding.location) | {"logicalLocations": [{"name": finding.subject}]}],
        "partialFingerprints": {
            "subjectAndRule/v1": hashlib.sha256(identity.encode(errors="replace")).hexdigest()[:32]
        },
        "properties": {"subject": finding.subject, "outcome": finding.outcome, "clause": finding.clause},
    }
    if (finding.subject_location.file, finding.subject_location.line) != (finding.location.file, finding.location.line):
        result["relatedLocations"] = [_location(finding.subject_location)]
    # If any result says whether it is suppressed, all must.
    reason = finding.waiver or ("in the baseline" if finding.baselined else "")
    return result | {
        "suppressions": [{"kind": "external", "status": "accepted", "justification": reason}] if reason else []
    }


def _error(problem: Problem, index: int) -> dict[str, Any]:
    result = {
        "ruleId": INPUT_RULE,
        "ruleIndex": index,
        "level": "error",
        "message": _message(described_problem(problem)),
    }
    return result | {"locations": [_location(problem.location)] if problem.location else [], "suppressions": []}


def _location(place: Location) -> dict[str, Any]:
    path = Path(place.file)
    if path.is_absolute() and path.is_relative_to(Path.cwd()):
        path = path.relative_to(Path.cwd())
    uri = path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="surrogateescape")
    physical: dict[str, Any] = {"artifactLocation": {"uri": uri}}
    if place.line:
        # In a table the column counts cells, not characters.
        physical["region"] = {"startLine": place.line} | (
            {"startColumn": place.column} if place.column and not place.cell else {}
        )
    return {"physicalLocation": physical}
