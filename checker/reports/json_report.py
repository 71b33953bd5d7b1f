"""The report for programs. Keys may be added to it, but none changes."""

import json
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path
from typing import Any

from checker.evaluation.reported import Value
from checker.evaluation.results import Finding, Subject, checklist_of, findings_of, subjects_of
from checker.evaluation.runs import Run, skipped_in
from checker.inputs.grids.grid import column_letters
from checker.inputs.records import Batch
from checker.problems import Location, Problem
from checker.reports.phrases import qualifications
from checker.version import __version__

FORMAT = 1


def json_report(run: Run, *, everything: bool = False) -> str:
    """One subject or finding to a line, so that a long report can be searched and compared."""
    stale = (
        {
            "rule": s.waiver.rule,
            "subjects": s.waiver.subjects,
            "message": s.why,
            "location": location(s.waiver.location),
        }
        for s in run.stale_waivers
    )
    rulesets = ({"id": r.id, "title": r.title, "changes": r.changes} for r in run.rulesets)
    summary = {**run.counts, "skipped": skipped_in(run.audits).total()}
    stages = list(dict.fromkeys(stage for audit in run.audits for stage in audit.stages))
    heads = {"format": FORMAT, "version": __version__, "verdict": run.verdict, "summary": summary | {"stages": stages}}
    lists: dict[str, Iterable[Any]] = {
        "subjects": (_subject(subject) for audit in run.audits for subject in subjects_of(audit, run)),
        "findings": (_finding(f) for audit in run.audits for f in findings_of(audit, all_outcomes=everything)),
        "checklist": map(asdict, checklist_of(run)),
        "errors": map(problem, run.errors),
        "stale_waivers": stale,
        "tables": (_table(audit.batch) for audit in run.audits if audit.batch.records.grid),
        "set_aside": ({"location": location(one.location), "reason": one.reason} for one in run.set_aside),
        "rulesets": rulesets,
        "notes": qualifications(run),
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


def problem(fault: Problem) -> dict[str, Any]:
    return {"message": fault.message, "location": location(fault.location)} | _stated(excerpt=fault.excerpt)


def value(result: Value) -> dict[str, Any]:
    source = "" if result.source == "text" else result.source
    return {"value": result.value, "unit": result.unit} | _stated(
        note=result.note, estimate=result.estimate, source=source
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
    return {name: getattr(finding, name) for name in names} | places | extras


def _table(batch: Batch) -> dict[str, Any]:
    grid, table = batch.records.grid, batch.table
    assert grid
    assert table
    columns = [
        {"column": column_letters(c.position), "header": c.header, "field": c.field or None, "unit": c.unit or None}
        | _stated(note=c.note)
        for c in table.columns
    ]
    return {
        "location": location(Location(batch.file, table.header_rows.start + 1, sheet=grid.sheet)),
        "columns": columns,
        "checked": batch.records.size,
        "skipped": sum(batch.skipped.values()),
        "set_aside": [
            {"reason": some.reason, "skipped": some.skipped, "rows": [row + 1 for row in some.rows]}
            for some in table.set_aside
        ],
    } | _stated(encoding=grid.encoding)
