"""What `init --from` proposes for each column of a list: a field, or to ignore it."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from checker.language.columns import Array
from checker.readers.tables.context import TableContext
from checker.readers.tables.guesses import guess
from checker.readers.tables.header_search import find_layout, likely_header
from checker.readers.tables.layout import Layout
from checker.readers.tables.notations import with_notations
from checker.readers.tables.project_columns import ID, IGNORE
from checker.readers.tables.unknown_headers import Possibilities
from checker.readers.tables.unread import project_key, sort_columns
from checker.records.grid import Grid, cell_text

_DELETED = re.compile(
    r"deleted|void(ed)?|cancell?ed|removed|superseded|entfällt|supprimée?|(anulad|eliminad)[ao]|vervallen|slettet|utgår",
    re.IGNORECASE,
)
_MOST_STATUSES = 50


class Suggestion(NamedTuple):
    """`key` names the column in the project file. One that is not `sure` is for the user to confirm.

    It is `optional` if some sheets lack the column. `deleted` are its cells that seem to mark a row as deleted.
    """

    key: str
    target: str
    unit: str = ""
    sure: bool = True
    remark: str = ""
    optional: bool = False
    deleted: tuple[str, ...] = ()


def suggestions(grids: list[Grid], context: TableContext) -> list[Suggestion]:
    """One for each column that has a header or cells. There are none if no row looks like a header."""
    found = [(grid, layout) for grid in grids if (layout := find_layout(grid, context)) and layout.score[0] > 1]
    if not found:
        by_height = sorted(grids, key=lambda grid: -grid.height)
        found = [(grid, layout) for grid in by_height if (layout := likely_header(grid, context))][:1]
    each = [list(_of_sheet(grid, layout, context)) for grid, layout in found]
    sheets_with = Counter(target for some in each for target in {one.target for one in some if one.sure})
    by_key = {one.key: one for some in reversed(each) for one in some}
    ordered = (by_key[key] for key in dict.fromkeys(one.key for some in each for one in some))
    return [
        one._replace(optional=one.target not in (ID, IGNORE) and sheets_with[one.target] < len(each) > 1)
        for one in ordered
    ]


def _of_sheet(grid: Grid, layout: Layout, context: TableContext) -> Iterator[Suggestion]:
    rows = np.arange(layout.header_rows.stop, grid.height)
    layout = with_notations(grid, layout, context, rows)
    readings, left_open = sort_columns(grid, layout, context, rows)
    for position, label, target, unit, note in readings:
        key, meaning = project_key(layout.labels, position), layout.meanings.get(position)
        if meaning:
            yield Suggestion(key, target, unit, sure=not meaning.fault, remark=meaning.fault or note)
            continue
        header = context.unknown_headers.possibilities(label)
        cells = grid.columns[position].cells[:_MOST_STATUSES]
        deleted = tuple(text for text in map(cell_text, cells) if _DELETED.fullmatch(text))
        guessed = likeliest_field(grid, position, header, layout, context, rows) if position in left_open else None
        if guessed:
            yield Suggestion(
                key, *guessed, sure=False, remark="a guess; if it is wrong, name the field or write ignore"
            )
        elif note == "empty" and not header.is_other:
            yield Suggestion(key, IGNORE, sure=False, remark="it is empty, so there is no telling what it is for")
        elif not header.is_other and position in left_open:
            remark = "its header is not known; if it holds a field, name that"
            yield Suggestion(key, IGNORE, sure=False, remark=remark, deleted=deleted)
        else:
            yield Suggestion(key, IGNORE, deleted=deleted)


def likeliest_field(
    grid: Grid, position: int, header: Possibilities, layout: Layout, context: TableContext, rows: Array
) -> tuple[str, str] | None:
    """The first field that most cells fit, of those that no column holds. One that the header names may be held.

    Bare numbers fit almost any field, so they are a ground for a guess only where the header points at it.
    """
    for target in header.targets:
        declared = context.headers.fields.get(target)
        if declared is None or (not declared.vocabulary and target not in header.pointed):
            continue
        if declared.aliases or target in header.named:
            read = guess(grid, position, declared, header, rows)
            if read and (target in header.named or (read.share >= 0.5 and layout.column_of(target) is None)):
                return target, read.unit
    return None
