"""What was found for each subject, and which of its cells is at fault."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from checker.evaluation.audits import Audit
from checker.evaluation.causes import Cause
from checker.evaluation.data import worded_gaps
from checker.evaluation.runs import Run
from checker.inputs.entries import Entry
from checker.language.columns import Gap
from checker.reports.faults import faults_of
from checker.reports.grouping import STANDINGS, sentence, standing
from checker.reports.phrases import reference

_REMARKS_A_CELL = 12


@dataclass(frozen=True, slots=True, eq=False)
class Mark:
    """`column` is that of the user's table, where one holds the fault. `entry` is the value at fault."""

    standing: str
    text: str
    details: tuple[str, ...] = ()
    column: int | None = None
    entry: Entry | None = None
    gap: Gap | None = None


def marks_of(audit: Audit, run: Run) -> dict[int, list[Mark]]:
    """By the subject's row, gravest first."""
    marks: dict[int, list[Mark]] = defaultdict(list)
    for row, faults in faults_of(audit, run).items():
        marks[row] += (Mark("error", fault.message, column=fault.column) for fault in faults)
    columns = {column.field: column.position for column in audit.batch.columns if column.field}
    for cause in sorted(audit.causes, key=lambda cause: STANDINGS.index(standing(cause, run))):
        if cause.rule.level != "input":
            own = _missing if cause.circumstances.gaps else _failed
            for row, mark in own(cause, standing(cause, run), columns):
                marks[row].append(mark)
    return marks


def _missing(cause: Cause, word: str, columns: Mapping[str, int]) -> Iterator[tuple[int, Mark]]:
    rows = cause.level.roots(cause.rows).tolist()
    for gap in cause.circumstances.gaps:
        column = gap.column if gap.column >= 0 else columns.get(gap.field, columns.get(gap.alternative))
        mark = Mark(word, worded_gaps([gap]), (f"Needed for {reference(cause.rule)}",), column, gap=gap)
        yield from ((row, mark) for row in rows)


def _failed(cause: Cause, word: str, columns: Mapping[str, int]) -> Iterator[tuple[int, Mark]]:
    entries, which = cause.level.blamed(cause.rule, cause.rows)
    outcome = f"Waiver: {cause.waiver.reason}" if cause.waiver else cause.fix and f"Fix: {cause.fix}"
    made: dict[int, Mark] = {}
    for row, at in zip(cause.level.roots(cause.rows).tolist(), which.tolist(), strict=True):
        if at not in made:
            entry = entries[at]
            text = cause.message + f" (from {entry.origin})" * bool(entry.origin) + " (in the baseline)" * cause.known
            inherited = f"The value is inherited from {entry.location}" if entry.origin and entry.location else ""
            details = tuple(filter(None, (reference(cause.rule), inherited, outcome)))
            made[at] = Mark(word, text, details, _column(cause, entry, columns), entry)
        yield row, made[at]


def _column(cause: Cause, entry: Entry, columns: Mapping[str, int]) -> int:
    """A value that no cell holds is blamed on the cell that names its preset, or else on the id."""
    batch = cause.level.batch
    if entry.column is not None:
        return entry.column
    preset, id_column = batch.kind.preset_field, batch.table.id_column if batch.table else 0
    return columns.get(preset, id_column) if preset and entry.origin.startswith(preset) else id_column


def remarks(marks: Sequence[Mark]) -> list[str]:
    """The lines of a subject's findings cell. All that is missing shares one."""
    lines = [
        f"{sentence(mark.standing)}: {mark.text}" if mark.standing in ("advice", "waived") else sentence(mark.text)
        for mark in marks
        if not mark.gap
    ]
    lines = [*dict.fromkeys(lines)]
    if len(lines) > _REMARKS_A_CELL:
        lines[_REMARKS_A_CELL:] = [f"... and {len(lines) - _REMARKS_A_CELL:,} more"]
    gaps = dict.fromkeys(mark.gap for mark in marks if mark.gap)
    return [*lines, sentence(worded_gaps(gaps))] if gaps else lines


def note_lines(marks: Sequence[Mark]) -> Iterator[str]:
    """The note on a cell."""
    details: dict[str, dict[str, None]] = {}
    for mark in marks:
        details.setdefault(f"{mark.standing.upper()}: {mark.text}", {}).update(dict.fromkeys(mark.details))
    for at, (heading, lines) in enumerate(details.items()):
        yield from [""] * (at > 0)
        yield heading
        yield from lines
