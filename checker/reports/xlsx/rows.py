"""One of the user's tables, each cell in its place, with the verdicts beside it."""

from collections.abc import Iterator, Sequence
from itertools import count

import numpy as np

from checker.evaluation.audits import Audit
from checker.evaluation.outcomes import VERDICTS
from checker.evaluation.runs import Run
from checker.inputs.accounts import TableAccount
from checker.inputs.grids.grid import Grid, cell_text
from checker.inputs.project import NO_PROJECT
from checker.inputs.records import Batch
from checker.inputs.tables.headers import Headers
from checker.problems import Location, refusal
from checker.reports.grouping import sentence
from checker.reports.xlsx.book import MOST_ROWS, Book, Worksheet, merge
from checker.reports.xlsx.cells import typed_columns
from checker.reports.xlsx.marks import Mark, marks_of, note_lines, remarks

_ADDED = (("Audit verdict", 12), ("Audit findings", 60))
_NARROWEST, _WIDEST = 7, 34
_ROWS_MEASURED = 2_000
# Past this many, frozen columns would leave no room to scroll.
_FROZEN_COLUMNS = 3


def write_rows(book: Book, name: str, audit: Audit, run: Run) -> None:
    batch, grid = audit.batch, audit.batch.records.grid
    assert grid
    assert batch.records.grid_rows is not None
    if grid.height > MOST_ROWS:
        message = f"a sheet holds at most {MOST_ROWS:,} rows; split the table, or choose another format"
        raise refusal(message, Location(batch.file))
    sheet, added = book.sheet(name), _added_columns(batch, grid)
    (verdict_at, _), (findings_at, _) = added.items()
    subjects = {row: at for at, row in enumerate(batch.records.grid_rows.tolist())}
    headers = _header_rows(batch, grid)
    header = _account(batch).header_rows
    titled = max(range(len(header)), key=lambda at: sum(c != "" for c in grid.row(header[at])), default=0)
    covered = _lay_out(book, sheet, batch, grid, added)
    marks, verdicts = marks_of(audit, run), run.verdicts[audit.level].tolist()
    columns = [
        (at, cells, column.codes.tolist())
        for at, (cells, column) in enumerate(zip(typed_columns(audit.level), grid.columns, strict=True))
        if at not in added
    ]
    skipped = {row: some.reason for some in _account(batch).set_aside if some.skipped for row in some.rows}
    for row in range(grid.height):
        own = marks.get(subjects.get(row, -1), ())
        by_column = _by_column(own, row, covered, _account(batch).id_column)
        base = "own-header" if row in headers else "ruled" if row in subjects else "ruled faint" * (row in skipped)
        base = base or ("bold" if row < _account(batch).header_rows.stop else "")
        for at, cells, codes in columns:
            value, role = ("", "") if (row, at) in covered else cells[codes[row]]
            if at in by_column:
                book.put(sheet, row, at, value, f"{base} {role} bold {by_column[at][0].standing}")
                book.note(sheet, row, at, note_lines(by_column[at]))
            elif value != "" or row in headers or "ruled" in base:
                book.put(sheet, row, at, value, f"{base} {role}")
        if row in headers:
            for at, title in added.items():
                book.put(sheet, row, at, title * (headers[row] == titled), "header")
        elif row in subjects:
            verdict = VERDICTS[verdicts[subjects[row]]]
            book.put(sheet, row, verdict_at, verdict, f"ruled bold {verdict}")
            book.put(sheet, row, findings_at, "\n".join(map(book.own, remarks(own))), "ruled wrap")
        elif row in skipped:
            book.put(sheet, row, verdict_at, "skipped", base)
            book.put(sheet, row, findings_at, book.own(sentence(skipped[row])), base)


def _added_columns(batch: Batch, grid: Grid) -> dict[int, str]:
    """To the right of the user's, under titles that name no field. A report that is checked again keeps its own."""
    headers = Headers(batch.ruleset, batch.kind, NO_PROJECT.tree)
    earlier = {column.header: column.position for column in batch.columns if not column.field}
    free, added = count(len(grid.columns)), {}
    for wanted, _ in _ADDED:
        title = next(text for text in (wanted, f"Acoustilint {wanted.lower()}") if not headers.meaning(text))
        added[earlier[title] if title in earlier else next(free)] = title
    return added


def _header_rows(batch: Batch, grid: Grid) -> dict[int, int]:
    """The rows of the header and of its repeats further down, each with its place within the header."""
    top = _account(batch).header_rows.start
    repeats = np.logical_and.reduce([column.codes == column.codes[top] for column in grid.columns])
    starts = np.flatnonzero(repeats[top:]) + top
    # The reader may count a title just above the header as part of it.
    filled = [sum(cell != "" for cell in grid.row(row)) for row in _account(batch).header_rows]
    first = next((at for at, number in enumerate(filled) if number > 1), 0)
    return {start + at: at for start in starts.tolist() for at in range(first, len(filled))}


def _account(batch: Batch) -> TableAccount:
    assert batch.table
    return batch.table


def _lay_out(book: Book, sheet: Worksheet, batch: Batch, grid: Grid, added: dict[int, str]) -> set[tuple[int, int]]:
    """Returns the cells that lie under one that is merged downwards."""
    for at, width in enumerate(_widths(batch, grid)):
        book.widen(sheet, at, width)
    for at, (_, width) in zip(added, _ADDED, strict=True):
        book.widen(sheet, at, width)
    header = _account(batch).header_rows
    sheet.freeze_panes(header.stop, _account(batch).id_column + 1 if _account(batch).id_column < _FROZEN_COLUMNS else 0)
    sheet.repeat_columns(_account(batch).id_column)
    if header:
        sheet.repeat_rows(header.start, header.stop - 1)
        sheet.autofilter(header.stop - 1, 0, grid.height - 1, max(len(grid.columns) - 1, *added))
    covered = set()
    for top, left, bottom, right in grid.merged:
        bottom, right = min(bottom, grid.height - 1), min(right, len(grid.columns) - 1)
        if top <= bottom and left <= right and not any(left <= at <= right for at in added):
            merge(sheet, top, left, bottom, right)
            covered |= {(row, left) for row in range(top + 1, bottom + 1)}
    return covered


def _widths(batch: Batch, grid: Grid) -> Iterator[float]:
    """Wide enough for the data and for the header's longest word. Titles and notes run on."""
    assert batch.records.grid_rows is not None
    rows = batch.records.grid_rows[:_ROWS_MEASURED]
    for column in grid.columns:
        words = [
            word for row in _account(batch).header_rows for word in cell_text(column.cells[column.codes[row]]).split()
        ]
        texts = [cell_text(column.cells[code]) for code in np.unique(column.codes[rows]).tolist()]
        yield min(
            max(_NARROWEST, *(len(word) * 1.2 + 2 for word in words), *(len(text) * 1.1 + 1 for text in texts), 0),
            _WIDEST,
        )


def _by_column(marks: Sequence[Mark], row: int, covered: set[tuple[int, int]], id_column: int) -> dict[int, list[Mark]]:
    """A cell that a merged one covers cannot be seen, so its marks go to the id."""
    found: dict[int, list[Mark]] = {}
    for mark in marks:
        if mark.column is not None:
            found.setdefault(id_column if (row, mark.column) in covered else mark.column, []).append(mark)
    return found
