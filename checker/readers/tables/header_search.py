"""Find a sheet's header among its titles."""

from dataclasses import replace

from checker.readers.tables.cells import holds_value
from checker.readers.tables.claims import settled
from checker.readers.tables.context import TableContext
from checker.readers.tables.header_units import is_unit, may_be_unit
from checker.readers.tables.layout import (
    SEARCHED_ROWS,
    TALLEST_HEADER,
    Layout,
    best_header,
    filled_rows,
    read_header,
    with_letters,
)
from checker.readers.tables.project_columns import IGNORE
from checker.records.entries import placeholder
from checker.records.grid import Grid, cell_text

_MOST_WORDS_IN_A_TITLE = 2


def find_layout(grid: Grid, context: TableContext) -> Layout | None:
    """The first header that names an id and more, or else the one that names most."""
    found = best_header(grid, context.headers, filled_rows(grid))
    if not (found and found.is_whole):
        found = _header_above_data(grid, context) or found
    return found and with_further_rows(settled(found, grid, context), grid, context)


def likely_header(grid: Grid, context: TableContext) -> Layout | None:
    """Where few headers are recognised: the first of the rows with the most cells of text."""
    rows = range(min(grid.height, SEARCHED_ROWS))
    words = [_words_in(grid, row) for row in rows]
    if max(words, default=0) < 2:
        return None
    top = words.index(max(words))
    return settled(read_header(grid, range(top, top + 1), context.headers), grid, context)


def _words_in(grid: Grid, row: int) -> int:
    """A word that is also in the cell above or below it is data."""
    beside = [grid.row(other) for other in (row - 1, row + 1) if 0 <= other < grid.height]
    return sum(
        isinstance(cell, str) and cell[:1].isalpha() and all(cell != other[at] for other in beside)
        for at, cell in enumerate(grid.row(row))
    )


def _header_above_data(grid: Grid, context: TableContext) -> Layout | None:
    """Where the project names columns by their letters, the data starts at the first row that has a value in one."""
    headers = context.headers
    lettered = with_letters(Layout(range(0), [""] * len(grid.columns), {}), headers)
    fields = {at: headers.fields[m.target] for at, m in lettered.meanings.items() if m.target in headers.fields}
    above = range(0)
    for row in filled_rows(grid) if fields else ():
        cells = grid.row(row)
        if any(holds_value(cells[at], declared, lettered.meanings[at]) for at, declared in fields.items()):
            return read_header(grid, above, headers) if above else replace(lettered, header_rows=range(row, row))
        above = range(row, row + 1)
    return None


def with_further_rows(layout: Layout, grid: Grid, context: TableContext) -> Layout:
    """A header goes on in rows that name no field, but tell apart the columns under a group's title."""
    project = context.headers.project
    named = [*(one.column for one in project.mapped), *project.id_columns, *(column for column, _ in project.skip_rows)]
    read = {*layout.meanings, *layout.id_columns}
    # The project knows these by the header that they have so far.
    kept = read.union(*(column.by_header(layout.labels) for column in named))
    while 0 < len(rows := layout.header_rows) < TALLEST_HEADER and _is_lower_header(layout, grid, read):
        taller = read_header(grid, range(rows.start, rows.stop + 1), context.headers)
        labels = [layout.labels[at] if at in kept else label for at, label in enumerate(taller.labels)]
        layout = replace(
            layout, header_rows=taller.header_rows, labels=labels, ignored=layout.ignored | taller.ignored - read
        )
    return _with_group_titles(layout, grid, context, kept | layout.ignored)


def _with_group_titles(layout: Layout, grid: Grid, context: TableContext, kept: set[int]) -> Layout:
    """Under a merged title such as "Insulation", a "Height" or a "Level" is ours. A page title starts in column A."""
    rows, labels = layout.header_rows, list(layout.labels)
    for top, left, bottom, right in grid.merged if 0 < len(rows) < TALLEST_HEADER else ():
        if top == bottom == rows.start - 1 and 0 < left < len(labels):
            title = " ".join(cell_text(grid.row(top)[left]).split())
            if len(title.split()) <= _MOST_WORDS_IN_A_TITLE and context.unknown_headers.possibilities(title).is_ours:
                for at in {*range(left, min(right + 1, len(labels)))} - kept:
                    labels[at] = f"{title} {labels[at]}".strip()
    if labels == layout.labels:
        return layout
    # The project names such a column as the message does, with its title.
    ignored = {
        at
        for one in context.headers.project.mapped
        if one.meaning.target == IGNORE
        for at in one.column.by_header(labels)
    }
    return replace(
        layout, header_rows=range(rows.start - 1, rows.stop), labels=labels, ignored=layout.ignored | ignored
    )


def _is_lower_header(layout: Layout, grid: Grid, read: set[int]) -> bool:
    """Whether the next row has only words, and nothing but units in the columns that are read."""
    if layout.header_rows.stop >= grid.height or not layout.id_columns:
        return False
    cells = enumerate(map(cell_text, grid.row(layout.header_rows.stop)))
    texts = {at: text for at, text in cells if placeholder(text) != "blank"}
    if any(at in read and (text.isupper() or not _is_a_unit(text)) for at, text in texts.items()):
        return False
    words = [at for at, text in texts.items() if at not in read and not text[0].isdigit()]
    if len(words) < len(texts.keys() - read):
        return False
    # One word alone may be the title of a section.
    return len(words) > 1 or any(
        _is_a_unit(texts[at]) or not layout.labels[at] or layout.labels.count(layout.labels[at]) > 1 for at in words
    )


def _is_a_unit(text: str) -> bool:
    unit = text.strip("[()]")
    return may_be_unit(unit) and is_unit(unit)
