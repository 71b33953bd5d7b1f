"""Tell notes, and the blocks that close a sheet, from rows of data in an odd form."""

import re

import numpy as np

from checker.language.columns import Array
from checker.readers.tables.cells import holds_value
from checker.readers.tables.context import TableContext
from checker.readers.tables.layout import Layout
from checker.readers.tables.project_columns import HINT, Meaning
from checker.readers.tables.values_in_rows import looks_like_an_id, values_in
from checker.records.grid import Grid, cell_text

_NOTE = re.compile(r"(notes?\b|remarks?\b|\*|\(?\d\)).* .*|.* .* .*[.:]|\S+( \S+){4,}", re.IGNORECASE | re.DOTALL)
_NUMBER = re.compile(r'\d[\d.,/]*(?<![.,])(?:"|mm)?')
_CLOSING_ROWS = 60
_LONGEST_NOTE_NUMBER = 2


def is_note(grid: Grid, layout: Layout, context: TableContext, row: int, *, is_merged: bool) -> bool:
    """Of a row with one cell. An id can have a few words too, and a row in another separator has one cell."""
    position, text = next((at, cell_text(cell)) for at, cell in enumerate(grid.row(row)) if cell != "")
    if is_merged:
        return True
    if is_whole_row(text, layout, context):
        return False
    return bool(_NOTE.fullmatch(text)) or (position not in layout.id_columns and len(text.split()) > 2)


def is_whole_row(text: str, layout: Layout, context: TableContext) -> bool:
    """Whether one cell holds the cells of a row, with another separator or with spaces between them."""
    fewest = max(2, len(layout.meanings) - 1)
    if any(len(re.findall(f"[{mark}](?! )", text)) >= fewest for mark in ",;\t|"):
        return True
    parts = [part.rstrip(",;") for part in text.split()]
    if len(parts) <= fewest:
        return False
    numbers = sum(bool(_NUMBER.fullmatch(part)) for part in parts)
    key = context.headers.fields.get(context.key_field)
    has_key = key is not None and any(holds_value(part, key, Meaning(key.name, HINT)) for part in parts)
    if looks_like_an_id(parts[0]):
        return numbers > 1 or (has_key and numbers > 0)
    return has_key and numbers > 1 and 2 * (numbers + 1) > len(parts)


def closing_blocks(grid: Grid, layout: Layout, context: TableContext, filled: Array) -> Array:
    """Numbered notes or a table of revisions: rows under a heading of their own, below the last row of data."""
    rows = np.flatnonzero(filled)[-_CLOSING_ROWS:]
    rows = rows[rows >= layout.header_rows.stop]
    found = values_in(grid, layout, context, rows)
    first = int(np.flatnonzero(found.fill_the_list).max(initial=-1)) + 1
    block, heading = [], []
    for at, row in enumerate(rows.tolist()[first:], first):
        cells = [cell_text(cell) for cell in grid.row(row)]
        texts = list(filter(None, cells))
        if not found.values[at] and _is_heading(texts, context):
            heading = texts
        elif not heading or found.key[at] or not _is_under(heading, cells, layout, int(found.values[at])):
            continue
        block.append(row)
    return np.array(block, np.intp)


def _is_heading(texts: list[str], context: TableContext) -> bool:
    if any(letter.isdigit() for text in texts for letter in text):
        return False
    others = sum(context.unknown_headers.possibilities(text).is_other for text in texts)
    return texts[0].endswith(":") and others == 1 if len(texts) == 1 else others > 1 and 2 * others > len(texts)


def _is_under(heading: list[str], cells: list[str], layout: Layout, values: int) -> bool:
    """Whether the row is a note or a revision. It has nothing like an id, and fits the list's columns badly."""
    own_id = "".join(cells[at] for at in layout.id_columns)
    if len(own_id) > _LONGEST_NOTE_NUMBER and looks_like_an_id(own_id):
        return False
    if len(heading) == 1:
        return not values and any(len(text.split()) > 2 for text in cells)
    return 2 * values < sum(bool(cells[at]) for at in layout.meanings if at not in layout.id_columns)
