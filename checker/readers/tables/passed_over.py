"""Signs that a sheet which cannot be read holds subjects all the same."""

import numpy as np

from checker.readers.tables.context import TableContext
from checker.readers.tables.layout import Layout, filled_rows
from checker.readers.tables.project_columns import HINT, ID
from checker.readers.tables.values_in_rows import values_in
from checker.records.grid import Cell, Grid, cell_text
from checker.sources.problems import Location

# A sheet that names this many fields is meant as design data, even if it cannot be read as it stands.
_FIELDS_OF_A_LIST = 3
_SAMPLED_ROWS = 200


def is_headed_as_a_list(grid: Grid, layout: Layout, context: TableContext) -> bool:
    """Common words such as id, class and size are not enough: an unrelated table may have them all."""
    kind = context.kind
    if not kind.skip_without:
        return len(layout.meanings) > 2
    sure = [meaning.target for meaning in layout.meanings.values() if meaning.sureness > HINT]
    if kind.skip_without in sure:
        return bool(layout.id_columns) or _lists_subjects(grid, layout, context)
    if len(sure) + bool(layout.id_parts) > 1 and len(layout.meanings) + bool(layout.id_parts) >= _FIELDS_OF_A_LIST:
        return True
    has_id = ID in sure or bool(layout.id_parts)
    return has_id and context.gives_key_field(with_presets=False) and bool(_unknown_columns(layout, context))


def _unknown_columns(layout: Layout, context: TableContext) -> list[int]:
    read = {*layout.meanings, *layout.id_columns, *layout.ignored}
    unread = ((at, label) for at, label in enumerate(layout.labels) if label and at not in read)
    return [at for at, label in unread if not context.unknown_headers.possibilities(label).is_other]


def _lists_subjects(grid: Grid, layout: Layout, context: TableContext) -> bool:
    """Of a sheet with the key field but no id. A legend starts with that field, and has each of its values once."""
    position = layout.column_of(context.kind.skip_without) or 0
    codes = grid.columns[position].codes[layout.header_rows.stop :]
    codes = codes[codes != 0]
    is_legend = not any(layout.labels[:position]) and len(np.unique(codes)) == len(codes)
    return bool(codes.size) and not (is_legend and not _unknown_columns(layout, context))


def first_row_of_data(grid: Grid, read: list[Layout], context: TableContext) -> Location | None:
    """Of a sheet with no usable header: a row that fits the layout of another sheet, or that has a key value."""
    rows = np.array(filled_rows(grid, _SAMPLED_ROWS), np.intp)
    for layout in read:
        if (found := rows[values_in(grid, layout, context, rows).fill_the_list]).size:
            return grid.location(int(found[0]), 0)
    key = context.headers.fields.get(context.kind.skip_without)
    if not (key and key.vocabulary):
        return None
    headers = [""] * len(grid.columns)
    for row in rows.tolist():
        cells = grid.row(row)
        has_numbers = sum(map(_is_number, cells)) > 1
        for at, text in enumerate(map(cell_text, cells)):
            if not key.vocabulary.recognise(text):
                headers[at] = text if text and not has_numbers else headers[at]
            elif has_numbers and key.name in context.unknown_headers.possibilities(headers[at]).targets:
                return grid.location(row, at)
    return None


def _is_number(cell: Cell) -> bool:
    return isinstance(cell, float) or (
        isinstance(cell, str) and cell.rstrip('"').replace(",", "").replace(".", "").isdecimal()
    )
