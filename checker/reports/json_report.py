"""The report for programs. Keys may be added to it, but none changes."""

import json
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path
from typing import Any

from checker.results.accounts import Table
from checker.results.result import Result, details_of
from checker.results.subjects import Finding, Subject
from checker.results.values import Value
from checker.sources.problems import Location, Problem
from checker.sources.version import __version__

FORMAT = 1


def json_report(result: Result) -> str:
    """One subject or finding to a line, so that a long report can be searched and compared."""
    details = details_of(result)
    heads = {"format": FORMAT, "version": __version__, "verdict": result.verdict, "summary": result.summary}
    findings = (one for section in details.sections for one in section.findings(all_outcomes=details.everything))
    lists: dict[str, Iterable[Any]] = {
        "subjects": (_subject(subject) for section in details.sections for subject in section.subjects()),
        "findings": map(_finding, findings),
        "checklist": map(asdict, result.checklist),
        "errors": map(problem, result.errors),
        "stale_waivers": (
            {"rule": one.rule, "subjects": one.subjects, "message": one.message, "location": location(one.location)}
            for one in result.stale_waivers
        ),
        "tables": map(_table, result.tables),
        "set_aside": ({"location": location(one.location), "reason": one.reason} for one in result.set_aside),
        "rulesets": ({"id": one.id, "title": one.title, "changes": one.changes} for one in result.rulesets),
        "notes": result.notes,
    }
    encode = json.JSONEncoder(allow_nan=False).encode
    members = [f' "{key}": {encode(value)}' for key, value in heads.items()]
    for key, items in lists.items():
        body = ",\n  ".join(map(encode, items))
        members.append(f' "{key}": [\n  {body}\n ]' if body else f' "{key}": []')
    return "{\n" + ",\n".join(members) + "\n}\n"


def dumped(document: object) -> str:
    return json.dumps(document, indent=2, allow_nan=False) + "\n"


def location(place: Location | None) -> dict[str, Any] | None:
    if place is None:
        return None
    result = {"file": _portable(place.file), "line": place.line, "column": place.column}
    return result | {key: text for key, text in (("sheet", place.sheet), ("cell", place.cell)) if text is not None}


def _portable(file: str) -> str:
    return Path(file).as_posix() if "\\" in file else file


def errors_report(problems: Iterable[Problem]) -> str:
    return dumped({"errors": [problem(one) for one in problems]})


def problem(fault: Problem) -> dict[str, Any]:
    known = {"message": fault.message, "location": location(fault.location), "code": fault.code}
    return known | _stated(subjects=fault.subjects, excerpt=fault.excerpt)


def value(result: Value) -> dict[str, Any]:
    source = "" if result.source == "text" else result.source
    return {"value": result.value, "unit": result.unit} | _stated(
        note=result.note,
        estimate=result.estimate,
        source=source,
        reference=result.reference,
        bound=result.bound,
        warning=result.warning,
    )


def _stated(**members: object) -> dict[str, Any]:
    return {key: member for key, member in members.items() if member}


def _subject(subject: Subject) -> dict[str, Any]:
    return {
        "id": subject.id,
        "verdict": subject.verdict,
        "kind": subject.kind,
        "standard": subject.standard,
        "location": location(subject.location),
        "values": {name: value(result) for name, result in subject.values.items()},
    } | _stated(parent=subject.parent)


def _finding(finding: Finding) -> dict[str, Any]:
    names = ("subject", "rule", "standard", "clause", "level", "outcome", "message", "missing", "source")
    places = {"location": location(finding.location), "subject_location": location(finding.subject_location)}
    margin = finding.margin and {name: getattr(finding.margin, name) for name in ("value", "actual", "limit", "unit")}
    extras = _stated(
        margin=margin, fix=finding.fix, changes=finding.changes, waiver=finding.waiver, baselined=finding.baselined
    )
    return {name: getattr(finding, name) for name in names} | places | extras | _stated(estimate=finding.estimate)


def _table(table: Table) -> dict[str, Any]:
    columns = [
        {"column": one.column, "header": one.header, "field": one.field, "unit": one.unit} | _stated(note=one.note)
        for one in table.columns
    ]
    return {
        "location": location(table.location),
        "columns": columns,
        "checked": table.checked,
        "skipped": table.skipped,
        "set_aside": [{"reason": some.reason, "skipped": some.skipped, "rows": some.rows} for some in table.set_aside],
    } | _stated(encoding=table.encoding)
