"""Take out of a workbook what an earlier report added, so that the rest is read as it was the first time."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from checker.readers.grids.columns import trimmed
from checker.readers.reading import Reading
from checker.records.accounts import (
    COLUMN_OF_A_REPORT,
    DESIGN_SHEETS,
    REPORT_SHEETS,
    SHEET_OF_A_REPORT,
    TAKEOFF_SHEET,
    SetAside,
)
from checker.records.grid import Grid, GridColumn, cell_text
from checker.records.workbooks import AUDIT_TITLES, AuditColumn, ReportSheet, SheetAccount, WorkbookAccount
from checker.sources.problems import Location

# A user's sheet may have one of our names, so ours are also known by words in their first rows.
_SIGNS = dict(
    zip(
        (*REPORT_SHEETS, *DESIGN_SHEETS, TAKEOFF_SHEET),
        (
            {"Conformity report"},
            {"Subject", "Finding", "Fix or waiver"},
            {"To confirm", "Open for"},
            {"Subject", "Verdict", "Findings", "Place"},
            {"Subject", "Verdict", "Field", "Findings"},
            {"Test", "Verdict", "Part", "Result"},
            {"Design proposal"},
            {"Line", "Verdict", "Runner-up"},
            {"Line", "Spectrum", "Estimate"},
            {"Section", "Name", "Field", "Value"},
            {"Take-off"},
        ),
        strict=True,
    )
)
_SIGNS_WITHIN = 10
_FOR_THE_USER = ("Response", "Confirmed", "By and date")
_OUTCOMES = ("pass", "fail", "incomplete", "error", "skipped", "advice", "unknown", "waived")


def without_report(grids: list[Grid], reading: Reading, is_a_field: Callable[[str], bool]) -> list[Grid]:
    """Adds the workbook's account to the reading. A column whose title `is_a_field` is never taken for ours."""
    if not grids or grids[0].checksum is None:
        return grids
    account = WorkbookAccount(grids[0].file, grids[0].checksum, {}, {})
    reading.workbooks.append(account)
    for grid in grids:
        if sheet := _report_sheet(grid):
            account.report_sheets[grid.sheet or ""] = sheet
            reading.set_aside.append(SetAside(Location(grid.file, sheet=grid.sheet), SHEET_OF_A_REPORT))
    own = []
    for grid in (grid for grid in grids if grid.sheet not in account.report_sheets):
        found = _audit_columns(grid, is_a_field, in_a_report=bool(account.report_sheets))
        for column in found.values():
            where = grid.location(int(np.argmax(grid.columns[column.position].codes != 0)), column.position)
            reading.set_aside.append(SetAside(where, COLUMN_OF_A_REPORT))
        own.append(_without(grid, {column.position for column in found.values()}))
        account.sheets[grid.sheet or ""] = SheetAccount(len(own[-1].columns), found)
    # A report of documents has no sheet of the user's, and an error must still name the file.
    return own or [replace(grids[0], columns=[])]


def is_a_report(grids: list[Grid]) -> bool:
    return any(map(_report_sheet, grids))


def _report_sheet(grid: Grid) -> ReportSheet | None:
    name = re.sub(r" \([0-9]+\)$", "", grid.sheet or "")
    if name in _SIGNS:
        for row in range(min(grid.height, _SIGNS_WITHIN)):
            if _SIGNS[name] <= set(grid.row(row)):
                return ReportSheet(name, list(_answered_rows(grid, row)))
    return None


def _answered_rows(grid: Grid, header: int) -> Iterator[dict[str, str]]:
    titles = list(map(cell_text, grid.row(header)))
    answers = [column.codes for title, column in zip(titles, grid.columns, strict=True) if title in _FOR_THE_USER]
    for row in np.flatnonzero(np.any(answers, axis=0)).tolist():
        if row > header:
            yield dict(zip(titles, map(cell_text, grid.row(row)), strict=True))


def _audit_columns(grid: Grid, is_a_field: Callable[[str], bool], *, in_a_report: bool) -> dict[int, AuditColumn]:
    """The column of verdicts has the key 0, and that of findings 1."""
    # The later pair of titles is used only where the user has a column with one of the earlier.
    for titles in reversed(AUDIT_TITLES):
        verdicts, findings = (_titled(grid, title) for title in titles)
        for position in (position for position in verdicts if _share_of_outcomes(grid.columns[position], titles) > 0.5):
            positions = [position, *(other for other in findings if other > position)][:2]
            if (in_a_report or len(positions) == 2) and not any(map(is_a_field, titles)):
                return {at: _audit_column(grid, one, titles[at]) for at, one in enumerate(positions)}
    return _untitled_columns(grid) if in_a_report else {}


def _untitled_columns(grid: Grid) -> dict[int, AuditColumn]:
    """A table with no header has no row for our titles. Its last columns are ours if they hold only what ours do."""
    for position in range(max(len(grid.columns) - 2, 1), len(grid.columns)):
        verdicts, last = grid.columns[position], grid.columns[-1]
        is_text = all(isinstance(cell, str) for cell in last.cells)
        if _share_of_outcomes(verdicts, ()) == 1 and is_text and not last.codes[verdicts.codes == 0].any():
            return {at: _audit_column(grid, one, "") for at, one in enumerate(range(position, len(grid.columns)))}
    return {}


def _titled(grid: Grid, title: str) -> list[int]:
    return [position for position, column in enumerate(grid.columns) if title in column.cells]


def _share_of_outcomes(column: GridColumn, titles: tuple[str, ...]) -> float:
    """Among its filled cells. Someone may have typed over a few."""
    counts = np.bincount(column.codes, minlength=len(column.cells))[1:]
    return float(counts[[cell in (*_OUTCOMES, *titles) for cell in column.cells[1:]]].sum() / max(counts.sum(), 1))


def _audit_column(grid: Grid, position: int, title: str) -> AuditColumn:
    codes, cells = grid.columns[position]
    is_stale = np.array([cell not in ("", title) for cell in cells])
    return AuditColumn(position, title, np.flatnonzero(is_stale[codes]).tolist())


def _without(grid: Grid, positions: set[int]) -> Grid:
    if not positions:
        return grid
    empty = GridColumn(np.zeros(grid.height, np.int32), [""])
    return trimmed(replace(grid, columns=[empty if at in positions else one for at, one in enumerate(grid.columns)]))
