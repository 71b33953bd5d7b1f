"""Which subject each input error belongs to, and in a table which cell."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from checker.evaluation.audits import Audit
from checker.evaluation.outcomes import ERROR
from checker.evaluation.runs import Run
from checker.language.columns import Array
from checker.problems import Problem

_ELSEWHERE = "its input has an error that is listed with the others"


@dataclass(frozen=True, slots=True)
class Fault:
    message: str
    column: int | None = None


def faults_of(audit: Audit, run: Run) -> dict[int, list[Fault]]:
    """For each subject with the verdict `error`, what is wrong with it. The run lists a repeated fault only once."""
    rows = np.flatnonzero(run.verdicts[audit.level] == ERROR)
    if not rows.size:
        return {}
    found: dict[int, list[Fault]] = defaultdict(list)
    contradictions = [cause for cause in audit.causes if cause.rule.level == "input"]
    for cause in contradictions:
        for row, place in zip(cause.level.roots(cause.rows).tolist(), cause.locations(), strict=True):
            found[row].append(Fault(cause.message, place.column - 1 if place.cell and place.column else None))
    told = {cause.locations(1)[0] for cause in contradictions}
    problems = [p for p in run.errors if p.location and p.location.file == audit.batch.file and p.location not in told]
    located = _in_table(audit, rows, problems) if audit.batch.records.grid else _in_document(audit, run, problems)
    for row, fault in located:
        found[row].append(fault)
    return {row: found[row] or [Fault(_ELSEWHERE)] for row in rows.tolist()}


def _in_table(audit: Audit, rows: Array, problems: list[Problem]) -> Iterator[tuple[int, Fault]]:
    batch, grid, grid_rows = audit.batch, audit.batch.records.grid, audit.batch.records.grid_rows
    assert grid
    assert grid_rows is not None
    fields = batch.kind.shape.by_name()
    read = {column.position: column for column in batch.columns if column.field in fields}
    for position, column in read.items():
        entries, codes = audit.level.entries(column.field, rows)
        for row, code in zip(rows.tolist(), codes.tolist(), strict=True):
            if entries[code].state == "bad" and entries[code].note and entries[code].column == position:
                yield row, Fault(f"{column.header}: {entries[code].note}", position)
    # In the other columns, a fault of one cell is a fault of each cell with the same text.
    by_cell: dict[int, dict[int, str]] = defaultdict(dict)
    for problem in problems:
        place = problem.location
        if place and place.sheet == grid.sheet and place.line and place.column and place.column - 1 not in read:
            code = int(grid.columns[place.column - 1].codes[place.line - 1])
            by_cell[place.column - 1][code] = problem.message.partition(" (also in ")[0]
    for position, messages in by_cell.items():
        for row, code in zip(rows.tolist(), grid.columns[position].codes[grid_rows[rows]].tolist(), strict=True):
            if code in messages:
                yield row, Fault(messages[code], position)


def _in_document(audit: Audit, run: Run, problems: list[Problem]) -> Iterator[tuple[int, Fault]]:
    """An error belongs to the last subject that starts at or above it."""
    siblings = [one for one in run.audits if one.batch.file == audit.batch.file]
    starts = sorted(
        (one.batch.location(row).line or 0, row if one is audit else -1)
        for one in siblings
        for row in range(one.batch.records.size)
    )
    for problem in problems:
        line = problem.location.line if problem.location else None
        if line and (at := bisect_right(starts, line, key=lambda start: start[0])) and starts[at - 1][1] >= 0:
            yield starts[at - 1][1], Fault(problem.message)
