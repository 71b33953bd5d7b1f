"""Where the header, the subjects and the skipped rows of a user's table stand. Rows and columns count from 0."""

from dataclasses import dataclass

import numpy as np

from checker.readers.tables.headers import Headers
from checker.records.batches import Batch
from checker.records.grid import Grid
from checker.records.workbooks import AUDIT_TITLES, SheetAccount, WorkbookAccount
from checker.sources.problems import Location
from checker.sources.trees import Mapping

__all__ = ["AUDIT_TITLES", "SheetAccount", "SheetLayout", "WorkbookAccount", "sheet_layout"]


@dataclass(frozen=True, slots=True)
class SheetLayout:
    """`headers` has each row of the header and of its repeats, with its place within the header.

    `fullest` is the place of the header's row with the most titles. `added` has the title of each audit column, by its
    position. `subjects` has each subject's row in its section, by its row in the sheet.
    """

    height: int
    header_rows: range
    headers: dict[int, int]
    fullest: int
    id_column: int
    added: dict[int, str]
    subjects: dict[int, int]
    skipped: dict[int, str]


def sheet_layout(batch: Batch) -> SheetLayout:
    grid, grid_rows, account = batch.records.grid, batch.records.grid_rows, batch.account
    assert grid
    assert grid_rows is not None
    assert account
    filled = [sum(cell != "" for cell in grid.row(row)) for row in account.header_rows]
    return SheetLayout(
        grid.height,
        account.header_rows,
        _header_rows(grid, account.header_rows, filled),
        filled.index(max(filled)) if filled else 0,
        account.id_column,
        _added_columns(batch, grid),
        {row: at for at, row in enumerate(grid_rows.tolist())},
        {row: some.reason for some in account.set_aside if some.skipped for row in some.rows},
    )


def _added_columns(batch: Batch, grid: Grid) -> dict[int, str]:
    """Positions right of the user's columns, with titles that match no field and no column of the user's.

    A workbook's earlier audit columns were not read. Those of a report that was saved as text are reused here.
    """
    headers = Headers(batch.ruleset, batch.kind, Mapping({}, {}, Location("")))
    earlier = {column.header: column.position for column in batch.columns if not column.field and grid.checksum is None}
    taken = {cell for row in batch.account.header_rows for cell in grid.row(row)} if batch.account else set()
    usual, spare = AUDIT_TITLES
    is_taken = any(headers.meaning(title) or (title in taken and title not in earlier) for title in usual)
    free = iter(range(len(grid.columns), len(grid.columns) + len(usual)))
    return {earlier[title] if title in earlier else next(free): title for title in (spare if is_taken else usual)}


def _header_rows(grid: Grid, header: range, filled: list[int]) -> dict[int, int]:
    repeats = np.logical_and.reduce([column.codes == column.codes[header.start] for column in grid.columns])
    starts = np.flatnonzero(repeats[header.start :]) + header.start
    # The reader may count a title just above the header as part of it.
    first = next((at for at, number in enumerate(filled) if number > 1), 0)
    return {start + at: at for start in starts.tolist() for at in range(first, len(filled))}
