"""Tell a sheet's rows of data from the rest: repeated headers, totals, notes, and rows that have come apart."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from checker.inputs.entries import placeholder
from checker.inputs.grids.grid import Grid, GridColumn, cell_text, column_letters
from checker.inputs.tables.cells import cell_problems, texts_of, used_codes
from checker.inputs.tables.header_units import is_unit, is_written_as, may_be_unit
from checker.inputs.tables.headers import ID, Headers
from checker.inputs.tables.layout import Layout, best_header
from checker.language.columns import Array
from checker.problems import Problem

_TOTAL = r"(?:sub-?|grand )?totals?\b(?![-_/.]\w)"
_FURNITURE = rf"(?:{_TOTAL}|(?:prepared|checked|approved|reviewed|issued)(?: by|:|\0)|page \d)"
_NOTE = re.compile(r"(notes?\b|remarks?\b|\*|\(?\d\)).* .*|.* .* .*[.:]|\S+( \S+){4,}", re.IGNORECASE | re.DOTALL)
_MOST_WORDS_TRIED = 500
_OWN_TABLE = "so the rows from here on are not read; give each table a sheet or a file of its own"


def body_rows(grid: Grid, layout: Layout, headers: Headers, problems: list[Problem]) -> tuple[Array, Array]:
    """The rows of data, and the rows that are only a note. Blank rows and repeated titles and headers are neither."""
    filled = sum((column.codes != 0 for column in grid.columns), np.zeros(grid.height, np.int32))
    body = filled > 0
    body[: layout.header_rows.stop] = False
    if (first := layout.header_rows.stop) < grid.height:
        body[first] &= not _numbers_the_columns(grid, first) and not _repeats_the_units(grid, layout, headers, first)
    _pass_over_repeated_headers(grid, layout, headers, body, problems)
    _stop_at_other_units(grid, layout, body, problems)
    notes = np.zeros(grid.height, bool)
    notes[[row for row in np.flatnonzero(body & (filled == 1)).tolist() if _is_note(grid, layout, row)]] = True
    for position in {0, layout.column_of(ID) or 0}:
        notes |= body & _furniture(grid.columns[position])
    return np.flatnonzero(body & ~notes), np.flatnonzero(notes)


def _is_note(grid: Grid, layout: Layout, row: int) -> bool:
    """Of a row with one cell. An id can have a few words too, and a row in another separator has one cell."""
    position, text = next((at, cell_text(cell)) for at, cell in enumerate(grid.row(row)) if cell != "")
    if _is_run_together(text, layout):
        return False
    return bool(_NOTE.fullmatch(text)) or (position != layout.column_of(ID) and len(text.split()) > 2)


def _is_run_together(text: str, layout: Layout) -> bool:
    return any(len(re.findall(f"[{mark}](?! )", text)) >= max(2, len(layout.meanings) - 1) for mark in ",;\t|")


def _furniture(column: GridColumn) -> Array:
    """The rows of totals, signatures and page numbers."""
    texts = "\0".join(texts_of(column)).lower() + "\0"
    marks = np.zeros(len(column.cells), bool)
    code = at = 0
    for found in re.finditer(f"\0(?={_FURNITURE})", texts):
        code, at = code + texts.count("\0", at, found.end()), found.end()
        marks[code] = True
    rows: Array = marks[column.codes]
    return rows


def _numbers_the_columns(grid: Grid, row: int) -> bool:
    numbers = [text.strip("()") for cell in grid.row(row) if (text := cell_text(cell))]
    return len(numbers) > 2 and numbers == [str(number + 1) for number in range(len(numbers))]


def _repeats_the_units(grid: Grid, layout: Layout, headers: Headers, row: int) -> bool:
    texts = [cell_text(cell).strip("[()]") for cell in grid.row(row)]
    stated = [(meaning, texts[at]) for at, meaning in layout.meanings.items() if placeholder(texts[at]) != "blank"]
    if not stated or not all(meaning.notation.unit and may_be_unit(text) for meaning, text in stated):
        return False
    return all(is_written_as(meaning.notation, headers.fields[meaning.target], text) for meaning, text in stated)


def _rows_with(grid: Grid, position: int, body: Array, test: Callable[[str], object]) -> Array:
    """The rows of the body whose cell in this column is a word that passes the test."""
    column = grid.columns[position]
    words = [
        code for code, cell in enumerate(column.cells) if isinstance(cell, str) and cell[:1] and not cell[0].isdigit()
    ]
    passing = [code for code in words[:_MOST_WORDS_TRIED] if test(cell_text(column.cells[code]))]
    below = [code for code in passing if (body & (column.codes == code)).any()]
    rows: Array = body & np.isin(column.codes, below) if below else np.zeros(len(body), bool)
    return rows


def _pass_over_repeated_headers(
    grid: Grid, layout: Layout, headers: Headers, body: Array, problems: list[Problem]
) -> None:
    """A later header may be worded otherwise, as long as it gives each column the same meaning."""
    suspects = np.zeros(grid.height, bool)
    for position, meaning in layout.meanings.items():
        if meaning.target != ID:
            first = {cell_text(grid.row(row)[position]) for row in layout.header_rows}
            suspects |= _rows_with(grid, position, body, partial(_is_header, headers, first))
    top, done = layout.header_rows.start, layout.header_rows.stop
    for row in np.flatnonzero(suspects).tolist():
        later = best_header(grid, headers, range(max(done, row - 2), row + 1)) if row >= done else None
        if later is None or row not in later.header_rows or len(later.meanings) < 2:
            continue
        start, done = later.header_rows.start, later.header_rows.stop
        if _senses(later) != _senses(layout):
            problems.append(Problem(f"this header differs from the first one, {_OWN_TABLE}", grid.location(start, 0)))
            body[start:] = False
            return
        body[start:done] = False
        for above in range(1, min(top, start) + 1):
            body[start - above] &= grid.row(start - above) != grid.row(top - above)


def _is_header(headers: Headers, first: set[str], text: str) -> bool:
    return text in first or headers.meaning(text) is not None


def _senses(layout: Layout) -> dict[int, object]:
    return {at: (meaning.target, meaning.notation) for at, meaning in layout.meanings.items() if meaning.target != ID}


def _stop_at_other_units(grid: Grid, layout: Layout, body: Array, problems: list[Problem]) -> None:
    for position, meaning in layout.meanings.items():
        if meaning.notation.unit:
            own = {cell_text(grid.row(row)[position]).strip("[()]") for row in layout.header_rows}
            rows = _rows_with(grid, position, body, partial(_is_other_unit, own))
            if rows.any():
                problems.append(
                    Problem(f"this cell gives a unit anew, {_OWN_TABLE}", grid.location(int(rows.argmax()), position))
                )
                body[rows.argmax() :] = False


def _is_other_unit(own: set[str], cell: str) -> bool:
    text = cell.strip("[()]")
    return text not in own and not placeholder(text) and may_be_unit(text) and text != '"' and is_unit(text)


def shifted_rows(grid: Grid, layout: Layout, rows: Array, problems: list[Problem]) -> Array:
    """Which rows of a text file have their cells under the wrong headers, from a bare comma or another separator."""
    shifted = np.zeros(len(rows), bool)
    width = max(at for at, label in enumerate(layout.labels) if label) + 1
    tests: list[tuple[int, Array, Callable[[str], object], str]] = []
    if grid.sheet is None and width < len(grid.columns):
        reason = "the row has more cells than the header; put quotes round values that hold the separator"
        tests.append((width, ~shifted, re.compile(r"[-\d.]+( ?\S+)?").fullmatch, reason))
    if (lone := ~np.logical_or.reduce([column.codes != 0 for column in grid.columns[1:]])[rows]).any():
        reason = "the whole row stands in one cell; it may have another separator than the header, or be in quotes"
        tests.append((0, lone, lambda text: _is_run_together(text, layout), reason))
    for position, among, test, reason in tests:
        column, reasons = grid.columns[position], [""] * len(grid.columns[position].cells)
        for code in used_codes(column, rows[among]):
            reasons[code] = reason if test(cell_text(column.cells[code])) else ""
        problems += cell_problems(grid, position, f"column {column_letters(position)}", reasons, rows[among])
        shifted |= among & np.array([*map(bool, reasons)])[column.codes[rows]]
    return shifted


def unmerged(grid: Grid, below: int) -> Grid:
    """The grid with each cell that is merged downwards, from this row on, repeated in the rows that it covers."""
    codes: dict[int, Array] = {}
    for top, left, bottom, _ in grid.merged:
        if below <= top < min(bottom, grid.height) and left < len(grid.columns):
            if left not in codes:
                codes[left] = grid.columns[left].codes.copy()
            codes[left][top : bottom + 1] = codes[left][top]
    columns = [GridColumn(codes[at], column.cells) if at in codes else column for at, column in enumerate(grid.columns)]
    return replace(grid, columns=columns)
