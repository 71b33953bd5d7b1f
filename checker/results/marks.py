"""What was found for each subject, and which of its cells or stated values is at fault."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from checker.evaluation.audits import Audit
from checker.evaluation.causes import Cause
from checker.records.entries import Entry
from checker.results.causes import SEVERITIES, MissingValue, missing_value, severity_of
from checker.results.rules import rule_info
from checker.results.values import Statement, stated_entries, statement_of
from checker.sources.problems import Location


@dataclass(frozen=True, slots=True, eq=False)
class Mark:
    """`column` is that of the user's table, where one holds the fault. `location` is that of the value at fault."""

    severity: str
    text: str
    details: tuple[str, ...] = ()
    column: int | None = None
    location: Location | None = None
    missing: MissingValue | None = None


class MarkedValue(NamedTuple):
    """A field of a subject in a document. Where it has no usable value, there is only the `text` as it was written."""

    name: str
    statement: Statement | None
    text: str
    marks: list[Mark]


def errors_of(audit: Audit) -> dict[int, list[Mark]]:
    """For each subject with the verdict `error`, what is wrong with it."""
    found: dict[int, list[Mark]] = defaultdict(list)
    for cause in (cause for cause in audit.causes if cause.rule.level == "input"):
        for row, place in zip(cause.table.roots(cause.rows).tolist(), cause.locations(), strict=True):
            column = place.column - 1 if place.cell and place.column else None
            found[row].append(Mark("error", cause.message, column=column, location=place))
    for fault in audit.batch.faults:
        mark = Mark("error", fault.message, column=fault.column, location=fault.problem.location)
        for row in fault.rows.tolist():
            found[row].append(mark)
    return found


def marks_of(audit: Audit, *, strict: bool) -> dict[int, list[Mark]]:
    """The marks of each subject, keyed by its row, worst first."""
    marks = defaultdict(list, errors_of(audit))
    columns = {column.field: column.position for column in audit.batch.columns if column.field}
    severities = {cause: severity_of(cause.rule.level, cause.outcome, strict=strict) for cause in audit.causes}
    for cause, severity in sorted(severities.items(), key=lambda pair: SEVERITIES.index(pair[1])):
        if cause.rule.level != "input":
            for row, mark in (_missing if cause.key.gaps else _failed)(cause, severity, columns):
                marks[row].append(mark)
    return marks


def _missing(cause: Cause, severity: str, columns: Mapping[str, int]) -> Iterator[tuple[int, Mark]]:
    rows, details = cause.table.roots(cause.rows).tolist(), (f"Needed for {rule_info(cause.rule).reference}",)
    for missing in map(missing_value, cause.key.gaps):
        column = missing.column if missing.column >= 0 else columns.get(missing.field, columns.get(missing.alternative))
        mark = Mark(severity, missing.text, details, column, missing=missing)
        yield from ((row, mark) for row in rows)


def _failed(cause: Cause, severity: str, columns: Mapping[str, int]) -> Iterator[tuple[int, Mark]]:
    entries, which = cause.table.blamed(cause.rule, cause.rows)
    next_step = f"Waiver: {cause.waiver.reason}" if cause.waiver else cause.fix and f"Fix: {cause.fix}"
    mark_of_entry: dict[int, Mark] = {}
    for row, at in zip(cause.table.roots(cause.rows).tolist(), which.tolist(), strict=True):
        if at not in mark_of_entry:
            entry, text = entries[at], cause.message
            if entry.origin:
                text += f" (from {entry.origin})"
            if cause.known:
                text += " (in the baseline)"
            inherited = f"The value is inherited from {entry.location}" if entry.origin and entry.location else ""
            details = tuple(filter(None, (rule_info(cause.rule).reference, inherited, next_step)))
            mark_of_entry[at] = Mark(severity, text, details, _column(cause, entry, columns), entry.location)
        yield row, mark_of_entry[at]


def _column(cause: Cause, entry: Entry, columns: Mapping[str, int]) -> int:
    """A value that no cell holds is blamed on the cell that names its preset, or else on the id."""
    batch = cause.table.batch
    if entry.column is not None:
        return entry.column
    preset, id_column = batch.kind.preset_field, batch.account.id_column if batch.account else 0
    return columns.get(preset, id_column) if preset and entry.origin.startswith(preset) else id_column


def marked_values(audit: Audit, row: int, marks: list[Mark]) -> list[MarkedValue]:
    """A subject's stated, unreadable and missing values, each with its own marks."""
    values: dict[str, MarkedValue] = {}
    for name, field, entry in stated_entries(audit.table, row, with_named_parts=True):
        if entry.state not in ("blank", "cleared"):
            own = [mark for mark in marks if mark.location and mark.location == entry.location]
            values[name] = MarkedValue(name, statement_of(name, field, entry), entry.text, own)
    for mark in marks:
        if mark.missing and (name := mark.missing.field):
            values.setdefault(name, MarkedValue(name, None, "", [])).marks.append(mark)
    return list(values.values())
