"""Rows below the first header that are no data, because they are a header again or start another table."""

from collections.abc import Callable
from functools import partial

import numpy as np

from checker.language.columns import Array
from checker.readers.tables.claims import settled
from checker.readers.tables.context import TableContext
from checker.readers.tables.header_search import with_further_rows
from checker.readers.tables.header_units import is_unit, is_written_as, may_be_unit
from checker.readers.tables.headers import Headers
from checker.readers.tables.layout import Layout, best_header
from checker.readers.tables.project_columns import ID, squashed
from checker.readers.tables.values_in_rows import values_in
from checker.records.entries import placeholder
from checker.records.grid import Grid, cell_text
from checker.sources.problems import Problem

_MOST_WORDS_TRIED = 500
_OWN_TABLE = "so the rows from here on are not read; give each table a sheet or a file of its own"


def later_headers(grid: Grid, layout: Layout, context: TableContext, body: Array) -> tuple[Array, Problem | None]:
    """Which rows repeat the header or its titles, and the error at the start of another table, if there is one."""
    repeats = np.zeros(grid.height, bool)
    if (first := layout.header_rows.stop) < grid.height:
        repeats[first] = _numbers_the_columns(grid, first) or _repeats_the_units(grid, layout, context.headers, first)
    differing = _mark_repeated_headers(grid, layout, context, body & ~repeats, repeats)
    rest = body & ~repeats
    found = list(filter(None, (differing, _other_units(grid, layout, rest), _new_headers(grid, layout, context, rest))))
    return repeats & body, min(found, key=lambda problem: problem.location or (), default=None)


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


def _mark_repeated_headers(
    grid: Grid, layout: Layout, context: TableContext, body: Array, repeats: Array
) -> Problem | None:
    """A later header may be worded otherwise, as long as it gives each column the same meaning."""
    suspects = np.zeros(grid.height, bool)
    for position, meaning in layout.meanings.items():
        if meaning.target != ID:
            first = {cell_text(grid.row(row)[position]) for row in layout.header_rows}
            suspects |= _rows_with(grid, position, body, partial(_is_header, context.headers, first))
    rows = np.flatnonzero(suspects)
    top, done = layout.header_rows.start, layout.header_rows.stop
    for row in rows[~values_in(grid, layout, context, rows).fill_the_list].tolist():
        later = best_header(grid, context.headers, range(max(done, row - 2), row + 1)) if row >= done else None
        if later is None or row not in later.header_rows or len(later.meanings) < 2:
            continue
        later = with_further_rows(settled(later, grid, context), grid, context)
        start, done = later.header_rows.start, later.header_rows.stop
        if not _means_the_same(layout, later, context):
            return Problem(
                f"this header differs from the first one, {_OWN_TABLE}", grid.location(start, 0), code="table"
            )
        own = np.arange(start, done)
        repeats[own] = ~values_in(grid, layout, context, own).fill_the_list
        for above in range(1, min(top, start) + 1):
            repeats[start - above] |= grid.row(start - above) == grid.row(top - above)
    return None


def _is_header(headers: Headers, first: set[str], text: str) -> bool:
    return text in first or headers.meaning(text) is not None


def _means_the_same(first: Layout, later: Layout, context: TableContext) -> bool:
    renamed = [at for at, label in enumerate(later.labels) if squashed(label) != squashed(first.labels[at])]
    for at in renamed:
        one, two = first.meanings.get(at), later.meanings.get(at)
        if one and two and (one.target, one.notation) == (two.target, two.notation):
            continue
        if any(meaning and meaning.target != ID for meaning in (one, two)):
            return False
        if later.labels[at] and at not in later.ignored and _opens_more(first, later, at, context):
            return False
    return True


def _opens_more(first: Layout, later: Layout, position: int, context: TableContext) -> bool:
    """Whether an unread column could hold under its later header what it is not tried as under its first."""
    one, two = (context.unknown_headers.possibilities(layout.labels[position]) for layout in (first, later))
    if position in first.ignored:
        return not two.is_other
    if two.is_other:
        return not {*two.named} <= {*one.named}
    return one.is_other or not {*two.pointed} <= {*one.targets} or two.unit not in (None, one.unit)


def _other_units(grid: Grid, layout: Layout, body: Array) -> Problem | None:
    places = []
    for position, meaning in layout.meanings.items():
        if meaning.notation.unit:
            own = {cell_text(grid.row(row)[position]).strip("[()]") for row in layout.header_rows}
            rows = _rows_with(grid, position, body, partial(_is_other_unit, own))
            if rows.any():
                places.append(grid.location(int(rows.argmax()), position))
    return Problem(f"this cell gives a unit anew, {_OWN_TABLE}", min(places), code="table") if places else None


def _new_headers(grid: Grid, layout: Layout, context: TableContext, body: Array) -> Problem | None:
    """A row that only gives an unread column the header of a measurement."""
    rows = np.flatnonzero(body)
    for position in {*layout.meanings, *layout.id_columns}:
        rows = rows[grid.columns[position].codes[rows] == 0]
    for row in rows[:_MOST_WORDS_TRIED].tolist():
        for at, text in enumerate(map(cell_text, grid.row(row))):
            if text and text not in layout.labels[at] and at not in layout.ignored:
                header = context.unknown_headers.possibilities(text)
                if header.named and header.unit and not any(letter.isdigit() for letter in text.partition("(")[0]):
                    return Problem(f"this cell is a new header, {_OWN_TABLE}", grid.location(row, at), code="table")
    return None


def _is_other_unit(own: set[str], cell: str) -> bool:
    text = cell.strip("[()]")
    return text not in own and not placeholder(text) and may_be_unit(text) and text != '"' and is_unit(text)
