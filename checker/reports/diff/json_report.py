"""A comparison for programs. Keys may be added to it, but none changes."""

import json
from collections.abc import Iterable, Iterator
from typing import Any

from checker.reports.json_report import FORMAT, location, problem
from checker.results.diffs import Diff, FieldChange, FindingChange, LoneLine, Revision, Stated
from checker.sources.problems import Location
from checker.sources.version import __version__

_encode = json.JSONEncoder(allow_nan=False).encode


def diff_json(diff: Diff) -> str:
    """One entry to a line, so that a long report can be searched."""
    heads = {
        "format": FORMAT,
        "version": __version__,
        "verdict": diff.verdict,
        "old": _revision(diff.old),
        "new": _revision(diff.new),
        "unchanged": diff.unchanged,
        "added": diff.added,
        "removed": diff.removed,
    }
    lists: dict[str, Iterable[Any]] = {
        "concerns": (
            {"severity": one.severity, "code": one.code, "message": one.message, **_where(one.subjects, one.location)}
            for one in diff.concerns
        ),
        "inherited": (
            {"origin": one.origin, "changes": [*map(_change, one.changes)], **_where(one.subjects, one.location)}
            for one in diff.inherited
        ),
        "added_lines": map(_lone, diff.added_lines),
        "removed_lines": map(_lone, diff.removed_lines),
        "renamed": ({"id": new, "old_id": old} for old, new in diff.renamed),
        "findings": map(_finding, diff.findings),
        "errors": map(problem, diff.errors),
        "notes": diff.notes,
    }
    members = [f' "{key}": {_encode(value)}' for key, value in heads.items()]
    for key, lines in {"changed": _changed(diff), **{key: map(_encode, some) for key, some in lists.items()}}.items():
        body = ",\n  ".join(lines)
        members.append(f' "{key}": [\n  {body}\n ]' if body else f' "{key}": []')
    return "{\n" + ",\n".join(members) + "\n}\n"


def _changed(diff: Diff) -> Iterator[str]:
    """Many lines share one tuple of changes, which is encoded once."""
    encoded: dict[int, str] = {}
    for line in diff.changed:
        if id(line.changes) not in encoded:
            encoded[id(line.changes)] = _encode([*map(_change, line.changes)])
        own = {"id": line.id, "fields": line.fields, "before": line.before, "after": line.after}
        places = {"location": location(line.location), "old_location": location(line.old_location)}
        head = _encode({**own, **({"reason": line.reason} if line.reason else {}), **places})
        yield f'{head[:-1]}, "changes": {encoded[id(line.changes)]}}}'


def _revision(side: Revision) -> dict[str, Any]:
    return {"path": side.path, "summary": side.summary, "standards": side.standards, "not_read": side.not_read}


def _where(subjects: tuple[str, ...], place: Location | None) -> dict[str, Any]:
    return {"location": location(place), "subjects": subjects}


def _change(change: FieldChange) -> dict[str, Any]:
    return {
        "field": change.field,
        "name": change.name,
        "before": _stated(change.before),
        "after": _stated(change.after),
    }


def _stated(stated: Stated) -> dict[str, Any]:
    known = {"state": stated.state, "value": stated.value, "unit": stated.unit, "text": stated.text}
    return known | {"origin": stated.origin} if stated.origin else known


def _lone(line: LoneLine) -> dict[str, Any]:
    return {
        "id": line.id,
        "verdict": line.verdict,
        "requirements": line.requirements,
        "location": location(line.location),
    }


def _finding(finding: FindingChange) -> dict[str, Any]:
    names = ("state", "rules", "citation", "level", "before", "after", "old_message", "message", "fix", "waiver")
    return {name: getattr(finding, name) for name in names} | _where(finding.subjects, finding.location)
