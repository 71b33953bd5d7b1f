"""The sheets of a form to its rows. Each filled cell lands in a row, is a remark, or is an error."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from checker.quantities.bands import read_band
from checker.readers.forms.layout import FIELD, HEADINGS, HELP, ITEM, OWN_PREFIX, REMARK_MARK, UNIT, VALUE
from checker.records.entries import placeholder
from checker.records.grid import Cell, Grid, Unreadable, cell_text
from checker.records.workbooks import FormSheet
from checker.sources.problems import Location, Problem
from checker.sources.wording import did_you_mean, quoted

_HEADER_WITHIN = 30
_BY_FOLDED = {heading.casefold(): heading for heading in HEADINGS}


class Filled(NamedTuple):
    cell: Cell
    location: Location

    @property
    def text(self) -> str:
        return cell_text(self.cell)


class Row(NamedTuple):
    """A row that states something. `cells` are the filled ones by heading, and `bands` those under a band."""

    name: Filled
    cells: dict[str, Filled]
    bands: dict[float, Filled]

    @property
    def location(self) -> Location:
        """That of its value."""
        return (self.cells.get(VALUE) or next(iter(self.bands.values()), self.name)).location


def header_row(grid: Grid) -> int | None:
    for row in range(min(grid.height, _HEADER_WITHIN)):
        if {FIELD.casefold(), VALUE.casefold()} <= {cell_text(cell).casefold() for cell in grid.row(row)}:
            return row
    return None


def form_sheet(grid: Grid) -> FormSheet | None:
    if (header := header_row(grid)) is None:
        return None
    titles = [cell_text(cell).casefold() for cell in grid.row(header)]
    names, values = titles.index(FIELD.casefold()), titles.index(VALUE.casefold())
    bands = [at for at, heading in _headings(grid, header, []).items() if isinstance(heading, float)]
    stated: dict[str, tuple[int, int]] = {}
    missing: dict[str, tuple[int, int]] = {}
    for row in (np.flatnonzero(grid.columns[names].codes[header + 1 :]) + header + 1).tolist():
        texts = list(map(cell_text, grid.row(row)))
        filled = [at for at in (values, *bands) if texts[at] and not placeholder(texts[at])]
        (stated if filled else missing).setdefault(texts[names], (row, filled[0] if filled else values))
    return FormSheet(header, stated | missing)


def read_rows(grid: Grid, problems: list[Problem]) -> Iterator[Row]:
    header = header_row(grid)
    filled_rows = np.flatnonzero(np.any([column.codes for column in grid.columns], axis=0)).tolist()
    if header is None:
        if first := next(
            (one for row in filled_rows for one in _filled(grid, row).values() if not _is_remark(one)), None
        ):
            advice = f"start its name with {OWN_PREFIX} if it is a sheet of your own"
            problems.append(_problem(f"the sheet has no header row with {FIELD} and {VALUE}; {advice}", first))
        return
    headings = _headings(grid, header, problems)
    for row in (row for row in filled_rows if row != header):
        if found := _row(_filled(grid, row), headings if row > header else {}, problems):
            yield found


def _filled(grid: Grid, row: int) -> dict[int, Filled]:
    return {at: Filled(cell, grid.location(row, at)) for at, cell in enumerate(grid.row(row)) if cell != ""}


def _is_remark(filled: Filled) -> bool:
    return isinstance(filled.cell, str) and filled.cell.startswith(REMARK_MARK)


def _headings(grid: Grid, header: int, problems: list[Problem]) -> dict[int, str | float | None]:
    """A heading or a band for each column. None stands for one that is the user's own, or is already an error."""
    headings: dict[int, str | float | None] = {}
    for at, filled in _filled(grid, header).items():
        text = filled.text
        # A band's heading has no prefix, which could name a weighted level.
        meaning = _BY_FOLDED.get(text.casefold()) or (read_band(text) if text[:1].isdigit() else None)
        if _is_remark(filled):
            continue
        if isinstance(filled.cell, Unreadable):
            problems.append(_problem(filled.cell.reason, filled))
            meaning = None
        elif meaning is None and not text.startswith(OWN_PREFIX):
            advice = did_you_mean(text, HEADINGS) or f"; start it with {OWN_PREFIX} if the column is your own"
            problems.append(_problem(f"{quoted(text)} is neither a heading of the form nor a band{advice}", filled))
        elif meaning is not None and meaning in headings.values():
            problems.append(_problem(f"the heading {quoted(text)} stands twice; keep one", filled))
            meaning = None
        headings[at] = meaning
    return headings


def _row(cells: dict[int, Filled], headings: dict[int, str | float | None], problems: list[Problem]) -> Row | None:
    named: dict[str, Filled] = {}
    bands: dict[float, Filled] = {}
    for at, filled in cells.items():
        heading = headings.get(at, HELP)
        if isinstance(heading, float):
            bands[heading] = filled
        elif heading == HELP and not _is_remark(filled):
            advice = f"move it to the column {VALUE}, or start it with {REMARK_MARK} if it is a remark"
            problems.append(_problem(f"this cell is not read; {advice}", filled))
        elif heading and heading != HELP:
            named[heading] = filled
    name = named.pop(FIELD, None)
    stated = [*(filled for heading, filled in named.items() if heading not in (ITEM, UNIT)), *bands.values()]
    if name is None or _is_remark(name):
        # An item or a unit is not a value, but in a row without a field it was surely meant as one.
        if stray := next((one for one in (*stated, *named.values()) if not _is_remark(one)), None):
            problems.append(_problem(f"this row names no field; write its name in the column {FIELD}", stray))
        return None
    if not stated and (unit := named.get(UNIT)) and (not isinstance(unit.cell, str) or unit.cell[:1].isdigit()):
        if not unit.text.startswith("1/"):
            problems.append(_problem(f"this is the column {UNIT}; move the value to the column {VALUE}", unit))
        return None
    return Row(name, named, bands)


def _problem(message: str, filled: Filled) -> Problem:
    return Problem(message, filled.location, code="structure")
