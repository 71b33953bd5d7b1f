"""Findings that a team already knows of. They keep their outcome, but only new or worse ones fail the run."""

import json
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from checker.evaluation.audits import Audit
from checker.results.causes import CauseInfo
from checker.results.result import Result, details_of
from checker.sources.files import read_bytes
from checker.sources.limits import TABLE_BYTES
from checker.sources.paths import relative_path
from checker.sources.problems import Location, input_error

FORMAT = 1
_KEY = ("file", "subject", "rule", "item")

# File, subject, rule and item: never a line number, so that rows can be reordered.
# The components of a model have no lasting numbers, so there the message stands for the item.
Key = tuple[str, str, str, int | str]
Baseline = dict[Key, dict[str, Any]]


def read_baseline(path: Path) -> Baseline:
    data = read_bytes(path, TABLE_BYTES)
    try:
        document = json.loads(data)
        if document["format"] == FORMAT:
            entries = [{"item": 0, "missing": [], "margin": None, **entry} for entry in document["findings"]]
            return {(e["file"], e["subject"], e["rule"], e["item"]): _checked(e) for e in entries}
        fault = f"this release reads baselines of format {FORMAT}; upgrade acoustilint"
    except (ValueError, KeyError, TypeError, RecursionError):
        fault = "this is not a baseline; write one with --write-baseline"
    raise input_error(fault, Location(str(path)), code="file")


def _checked(entry: dict[str, Any]) -> dict[str, Any]:
    margin = None if entry["margin"] is None else float(entry["margin"])
    return entry | {"outcome": str(entry["outcome"]), "missing": [*map(str, entry["missing"])], "margin": margin}


def baseline_text(result: Result, path: Path) -> str:
    """One finding to a line, sorted, so that a change to the file reads well in a review."""
    entries = {
        key: dict(zip(_KEY, key, strict=True)) | _state(cause)
        for section in details_of(result).sections_with_findings
        for cause in section.causes
        if cause.outcome != "waived"
        for key in _keys(cause, section.file, path)
    }
    lines = ",\n".join(f"  {json.dumps(entries[key], ensure_ascii=False)}" for key in sorted(entries))
    return f'{{"format": {FORMAT}, "findings": [\n{lines}\n]}}\n'


def against(audit: Audit, baseline: Baseline, path: Path) -> Audit:
    """The audit with the findings that the baseline has, and that are no worse, marked as known."""
    causes = []
    for cause in audit.causes:
        info = CauseInfo(cause, 0, strict=False)
        state = _state(info)
        known = np.array([_no_worse(state, baseline.get(key)) for key in _keys(info, audit.batch.file, path)])
        if not known.all():
            causes.append(replace(cause, rows=cause.rows[~known]))
        if known.any():
            causes.append(replace(cause, rows=cause.rows[known], known=True))
    return replace(audit, causes=causes)


def _keys(cause: CauseInfo, file: str, baseline: Path) -> Iterator[Key]:
    relative = relative_path(file, baseline.parent).as_posix()
    item = cause.message if cause.is_of_model else cause.item
    return ((relative, subject, cause.rule.id, item) for subject in cause.subjects())


def _state(cause: CauseInfo) -> dict[str, Any]:
    if cause.outcome == "unknown":
        return {"outcome": "unknown", "missing": list(dict.fromkeys(one.field for one in cause.missing if one.field))}
    margin = {"margin": cause.margin.value, "unit": cause.margin.unit} if cause.margin else {}
    return {"outcome": cause.outcome, "message": cause.message, **margin}


def _no_worse(now: dict[str, Any], before: dict[str, Any] | None) -> bool:
    if before is None or before["outcome"] != now["outcome"]:
        return False
    if now["outcome"] == "unknown":
        return {*now["missing"]} <= {*before["missing"]}
    if "margin" not in now or before["margin"] is None:
        return bool(now["message"] == before.get("message"))
    return bool(now["unit"] == before.get("unit") and now["margin"] >= before["margin"])
