"""How much waits at each step of the audit, and where the user should start."""

from collections import defaultdict
from typing import NamedTuple

from checker.authoring.sheet_previews import SheetPreview
from checker.reports.html.findings import Missing
from checker.results.causes import MissingValue
from checker.web.worker.snapshot import Snapshot


class Step(NamedTuple):
    """`view` is the screen to open after a drop. `counts` has, for each step, how much waits there."""

    view: str
    counts: dict[str, int]


def next_step(snapshot: Snapshot) -> Step:
    if not snapshot.has_verdict:
        return Step("files", {})
    findings, sheets = snapshot.findings, snapshot.sheets
    faulty = [sheet for sheet in sheets if snapshot.errors_of(sheet)]
    binding = [item.value for item in findings.missing if item.severity == "incomplete" and is_for_defaults(item)]
    in_models = sum(item.severity == "incomplete" and item.group.first.is_of_model for item in findings.missing)
    counts = {
        "columns": sum(waiting_in(snapshot, sheet) for sheet in sheets) or len({sheet.file for sheet in faulty}),
        "models": in_models,
        "defaults": len({value.field for value in binding}) if snapshot.tables else 0,
        "findings": sum(len(rule.entries) + rule.left_out for rule in findings.open if rule.severity == "fail"),
    }
    unread = (
        column.position in doubts_by_column(snapshot, sheet)
        for sheet in sheets
        for column in sheet.columns
        if not column.use
    )
    if faulty or any(unread):
        return Step("columns", counts)
    if in_models:
        return Step("models", counts)
    return Step("findings" if snapshot.details.sections else "files", counts)


def can_be_given(value: MissingValue) -> bool:
    """Whether a default would supply it. None takes the place of TBC, or of a cell that is not understood."""
    return bool(value.field) and not value.note and value.column < 0


def is_for_defaults(missing: Missing) -> bool:
    return can_be_given(missing.value) and not missing.group.first.is_of_model


def waiting_in(snapshot: Snapshot, sheet: SheetPreview) -> int:
    """How many of its columns hold up the verdict."""
    places = (one.location for one in snapshot.errors_of(sheet) if one.location and one.location.sheet == sheet.name)
    return len({*doubts_by_column(snapshot, sheet), *((place.column or 1) - 1 for place in places)})


def doubts_by_column(snapshot: Snapshot, sheet: SheetPreview) -> dict[int, list[str]]:
    """The missing values that each column may hold unread, or for which a cell of it is empty or not understood."""
    return snapshot.kept(("doubts", sheet.file, sheet.name), lambda: _doubts(snapshot, sheet))


def _doubts(snapshot: Snapshot, sheet: SheetPreview) -> dict[int, list[str]]:
    doubts: dict[int, list[str]] = defaultdict(list)
    section, held = snapshot.section_of(sheet), {column.use for column in sheet.columns}
    causes = (cause for cause in (section.causes if section else ()) if cause.severity == "incomplete")
    for missing in dict.fromkeys(missing for cause in causes for missing in cause.missing):
        for column in sheet.columns:
            is_candidate = can_be_given(missing) and missing.field not in held and missing.field in column.may_hold
            is_holder = missing.column < 0 and bool(column.use) and column.use in (missing.field, missing.alternative)
            if column.position == missing.column or is_holder or is_candidate:
                doubts[column.position].append(missing.text)
    return dict(doubts)
