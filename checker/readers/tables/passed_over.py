"""Signs that a sheet which cannot be read holds subjects all the same."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from checker.readers.grids.columns import distinct
from checker.readers.tables.cells import holds_value
from checker.readers.tables.context import TableContext
from checker.readers.tables.layout import Layout, best_header, filled_rows
from checker.readers.tables.project_columns import HINT, ID, Meaning
from checker.readers.tables.values_in_rows import looks_like_an_id, values_in
from checker.records.grid import Cell, Grid, cell_text
from checker.sources.problems import Location

# A sheet that names this many fields is meant as design data, even if it cannot be read as it stands.
_FIELDS_OF_A_LIST = 3
_SAMPLED_ROWS = 200
_SEARCHED_COLUMNS = 8


def is_headed_as_a_list(grid: Grid, layout: Layout, context: TableContext) -> bool:
    """Common words such as id, class and size are not enough: an unrelated table may have them all."""
    if not context.key_field:
        return len(layout.meanings) > 2
    sure = [
        meaning.target
        for at, meaning in layout.meanings.items()
        if meaning.is_sure or context.unknown_headers.possibilities(layout.labels[at]).is_ours
    ]
    if context.key_field in sure:
        return bool(layout.id_columns) or _lists_subjects(grid, layout, context)
    if len(sure) + bool(layout.id_parts) > 1 and len(layout.meanings) + bool(layout.id_parts) >= _FIELDS_OF_A_LIST:
        return True
    has_id = ID in sure or bool(layout.id_parts)
    if layout.id_columns and _describes_subjects(grid, layout, context):
        return True
    return has_id and context.gives_key_field(with_presets=False) and bool(_unknown_columns(layout, context))


def adds_to(grid: Grid, layout: Layout, ids: Collection[str], context: TableContext) -> bool:
    """Whether it says more of subjects that another sheet lists, whatever its column of ids is called."""
    if not _describes_subjects(grid, layout, context):
        return False
    return any(
        cell_text(cell) in ids and looks_like_an_id(cell_text(cell))
        for column in grid.columns
        for cell in column.cells[:_SAMPLED_ROWS]
    )


def unknown_figures_of(grid: Grid, ids: Collection[str], context: TableContext) -> Location | None:
    """Where a sheet that starts each row with a listed subject's id has figures under a header that is not known."""
    rows = filled_rows(grid, _SAMPLED_ROWS)
    firsts = {
        row: next(text for text in map(cell_text, grid.row(row)) if text)
        for row in rows
        if any(map(cell_text, grid.row(row)))
    }
    listed = [row for row, text in firsts.items() if text in ids and looks_like_an_id(text)]
    header = max((row for row in firsts if listed and row < listed[0]), default=None)
    if header is None:
        return None
    for at, label in enumerate(map(cell_text, grid.row(header))):
        is_unknown = not (context.headers.meaning(label) or context.unknown_headers.possibilities(label).is_other)
        if label and is_unknown and any(_is_number(grid.row(row)[at]) for row in listed):
            return grid.location(header, at)
    return None


def _describes_subjects(grid: Grid, layout: Layout, context: TableContext) -> bool:
    """Whether a filled column is for a field.

    A list of valves or welds has a material and a thickness too, so common words count only after a leading id.
    """
    common, first = (ID, *context.kind.rows_differ_in), next((at for at, text in enumerate(layout.labels) if text), 0)
    starts_with_id = layout.column_of(ID) == first and layout.meanings[first].is_sure
    for at, label in enumerate(layout.labels):
        header, meaning = context.unknown_headers.possibilities(label), layout.meanings.get(at)
        is_filled = at not in layout.ignored and grid.columns[at].codes[layout.header_rows.stop :].any()
        if not is_filled or (meaning and meaning.target in common):
            continue
        if meaning and (meaning.is_sure or header.is_ours or starts_with_id):
            return True
        if {*header.named}.difference(common) and not header.is_other and (header.is_ours or starts_with_id):
            return True
    return False


def lists_in_columns(grid: Grid, context: TableContext) -> Location | None:
    """Where the header stands, if it runs down a column and each further column is a subject."""
    turned = _turned(grid)
    layout = best_header(turned, context.headers, filled_rows(turned, _SEARCHED_COLUMNS))
    if layout is None or not (layout.id_columns and is_headed_as_a_list(turned, layout, context)):
        return None
    found = values_in(turned, layout, context, np.arange(layout.header_rows.stop, turned.height))
    return grid.location(layout.id_columns[0], layout.header_rows.start) if found.values.any() else None


def _turned(grid: Grid) -> Grid:
    """Its top left corner, with rows for columns."""
    rows = [grid.row(row)[:_SEARCHED_COLUMNS] for row in range(min(grid.height, _SAMPLED_ROWS))]
    columns = [distinct(np.arange(len(cells), dtype=np.int32), cells) for cells in rows]
    return replace(grid, height=min(len(grid.columns), _SEARCHED_COLUMNS), columns=columns, merged=())


def _unknown_columns(layout: Layout, context: TableContext) -> list[int]:
    read = {*layout.meanings, *layout.id_columns, *layout.ignored}
    unread = ((at, label) for at, label in enumerate(layout.labels) if label and at not in read)
    return [at for at, label in unread if not context.unknown_headers.possibilities(label).is_other]


def _lists_subjects(grid: Grid, layout: Layout, context: TableContext) -> bool:
    """Of a sheet with the key field but no id. A legend starts with that field, and has each of its values once."""
    position = layout.column_of(context.key_field) or 0
    codes = grid.columns[position].codes[layout.header_rows.stop :]
    codes = codes[codes != 0]
    is_legend = not any(layout.labels[:position]) and len(np.unique(codes)) == len(codes)
    others = (grid.columns[at] for at in _unknown_columns(layout, context))
    cells = (
        column.cells[code] for column in others for code in column.codes[layout.header_rows.stop :][:_SAMPLED_ROWS]
    )
    return bool(codes.size) and (
        not is_legend or any(_is_number(cell) or looks_like_an_id(cell_text(cell)) for cell in cells)
    )


def first_row_of_data(grid: Grid, read: list[Layout], context: TableContext, *, is_related: bool) -> Location | None:
    """Of a sheet with no usable header: a row that fits the layout of another sheet, or that has a key value.

    In a file that shows no other sign of being design data, the row must have an id and a size too.
    """
    rows = np.array(filled_rows(grid, _SAMPLED_ROWS), np.intp)
    for layout in read:
        if (found := rows[values_in(grid, layout, context, rows).fill_the_list]).size:
            return grid.location(int(found[0]), 0)
    key = context.headers.fields.get(context.key_field)
    if not (key and key.vocabulary):
        return None
    headers = [""] * len(grid.columns)
    for row in rows.tolist():
        cells = grid.row(row)
        has_numbers = sum(map(_is_number, cells)) > 1
        for at, text in enumerate(map(cell_text, cells)):
            if not key.vocabulary.recognise(text):
                headers[at] = text if text and not has_numbers else headers[at]
            elif (
                has_numbers
                and key.name in context.unknown_headers.possibilities(headers[at]).targets
                and (is_related or _has_id_and_size(cells, context))
            ):
                return grid.location(row, at)
    return None


def _has_id_and_size(cells: list[Cell], context: TableContext) -> bool:
    sizes = [field for name in context.kind.rows_differ_in[:1] if (field := context.headers.fields.get(name))]
    has_size = all(any(holds_value(cell, size, Meaning(size.name, HINT)) for cell in cells) for size in sizes)
    return has_size and any(looks_like_an_id(cell_text(cell)) for cell in cells)


def _is_number(cell: Cell) -> bool:
    return isinstance(cell, float) or (
        isinstance(cell, str) and cell.rstrip('"').replace(",", "").replace(".", "").isdecimal()
    )
