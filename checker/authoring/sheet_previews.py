"""The sheets of a table with what each column is read as, also where too little is known to check them."""

from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import islice, pairwise
from pathlib import Path

import numpy as np

from checker.quantities.errors import NotationError
from checker.readers.context import ReadingContext
from checker.readers.earlier_reports import without_report
from checker.readers.grids.reading import KEPT_GRIDS, read_grids
from checker.readers.reading import Reading
from checker.readers.tables.cells import without_note_marks
from checker.readers.tables.claims import settled
from checker.readers.tables.context import TableContext
from checker.readers.tables.files import find_layouts
from checker.readers.tables.header_search import likely_header
from checker.readers.tables.header_units import splittings, tidied
from checker.readers.tables.layout import SEARCHED_ROWS, Layout, read_header, with_letters
from checker.readers.tables.notations import with_notations
from checker.readers.tables.project_columns import BY_HEADER, NamedColumn, squashed
from checker.readers.tables.project_columns import ID as ID
from checker.readers.tables.project_columns import IGNORE as IGNORE
from checker.readers.tables.reader import is_a_field, tables_of
from checker.readers.tables.suggestions import likeliest_field
from checker.readers.tables.unread import sort_columns
from checker.records.accounts import BASIS_SHEET
from checker.records.entries import Notation, placeholder, read_entry
from checker.records.grid import Grid, cell_text, column_letters
from checker.rulesets.model import Field

# What a column may be used for, besides a field, ID and IGNORE.
ID_PART, MARKS_ROWS = "id_columns", "skip_rows"
MOST_CODES = 60

_STATES = {"blank": "empty", "cleared": "none", "pending": "to be confirmed", "unrecognised": ""}


@dataclass(frozen=True, slots=True)
class ColumnPreview:
    """`key` is how the project file names it, or would. `use` is empty if it is not read, and `note` then says why.

    `guess` is a field, with its unit, that the cells seem to hold. `may_hold` are all that its header leaves open.
    """

    position: int
    letter: str
    header: str
    key: str
    use: str
    unit: str
    note: str
    guess: tuple[str, str] | None = None
    may_hold: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class SheetPreview:
    """Rows and columns count from 0. It `is_known` if its header was recognised, and not merely guessed."""

    _grid: Grid
    _context: TableContext
    header_rows: range
    is_known: bool
    columns: list[ColumnPreview]

    @property
    def file(self) -> str:
        return self._grid.file

    @property
    def name(self) -> str | None:
        return self._grid.sheet

    @property
    def height(self) -> int:
        return self._grid.height

    @property
    def is_ignored(self) -> bool:
        return self.name in self._context.ignored_sheets

    @property
    def fields(self) -> dict[str, Field]:
        return self._context.headers.fields

    @property
    def presets(self) -> list[str]:
        return list(self._context.inherited.presets)

    @cached_property
    def lacking(self) -> list[str]:
        """What some column must hold before the sheet can be checked at all."""
        context, uses = self._context, {column.use for column in self.columns}
        has_key = context.key_field in uses or context.gives_key_field(with_presets=context.kind.preset_field in uses)
        return [
            *([] if uses & {ID, ID_PART} else [ID]),
            *([] if has_key or not context.key_field else [context.key_field]),
        ]

    def text(self, row: int, position: int) -> str:
        column = self._grid.columns[position]
        return cell_text(column.cells[column.codes[row]])

    def filled_rows(self, start: int, most: int) -> list[int]:
        rows = range(max(start, 0), min(self.height, start + 50 * most))
        return list(islice((row for row in rows if any(column.codes[row] for column in self._grid.columns)), most))

    @property
    def possible_headers(self) -> list[int]:
        """The rows in which the header may be said to be, while it is in doubt."""
        is_in_doubt = not self.is_known or ID in self.lacking
        return [row for row in self.filled_rows(0, SEARCHED_ROWS) if row < SEARCHED_ROWS] if is_in_doubt else []

    def titles(self, most: int) -> dict[int, list[tuple[str, int]]]:
        """The last rows above the header. Each text comes with the number of columns up to the next one."""
        found, width = {}, len(self._grid.columns)
        above = [row for row in self.filled_rows(0, self.header_rows.start) if row < self.header_rows.start]
        for row in above[-most:]:
            starts = [at for at in range(width) if at == 0 or self.text(row, at) not in ("", self.text(row, at - 1))]
            found[row] = [(self.text(row, start), end - start) for start, end in pairwise([*starts, width])]
        return found

    def cells(self, position: int, most: int) -> dict[str, int]:
        """The first distinct cells below the header, each with the number of its rows."""
        column, found = self._grid.columns[position], dict[str, int]()
        counts = np.bincount(column.codes[self.header_rows.stop :], minlength=1)
        for code in (np.flatnonzero(counts[1:]) + 1)[:most].tolist():
            text = without_note_marks(cell_text(column.cells[code]))
            found[text] = found.get(text, 0) + int(counts[code])
        return found

    def understood(self, use: str, text: str) -> str:
        """What the text is taken for, as a value of this field or the name of a preset. It may be nothing."""
        if use not in self.fields:
            return text if placeholder(text) or self._context.inherited.base(text) is not None else ""
        try:
            entry = read_entry(self.fields[use], text, Notation())
        except NotationError:
            return ""
        return entry.value if isinstance(entry.value, str) else _STATES.get(entry.state, text)


def keep_grids() -> None:
    """From now on, in this context, a workbook is taken apart again only if it has changed."""
    KEPT_GRIDS.set({})


def sheet_previews(path: Path, reading_context: ReadingContext) -> list[SheetPreview]:
    """Raises InputError if the file cannot be read."""
    context = tables_of(reading_context, Reading())
    grids = read_grids(path, encoding=context.encoding, expected=context.headers.project.texts)
    grids = without_report(grids, Reading(), partial(is_a_field, context))
    grids = [grid for grid in grids if grid.columns and not (grid.sheet or "").startswith(BASIS_SHEET)]
    layouts, context = find_layouts(grids, context)
    return [_preview(grid, layouts.get(id(grid)), context) for grid in grids]


def with_header_in(sheet: SheetPreview, row: int | None) -> SheetPreview:
    """The same sheet with its header in this row. With none, its columns are known by their letters."""
    grid, context = sheet._grid, sheet._context
    if row is None:
        return _laid_out(grid, _lettered(grid, context), context, is_known=False)
    layout = settled(read_header(grid, range(row, row + 1), context.headers), grid, context)
    return _laid_out(grid, layout, context, is_known=False)


def _preview(grid: Grid, layout: Layout | None, context: TableContext) -> SheetPreview:
    if layout and (
        layout.score[0] > 1 or layout.id_parts or any(m.sureness >= BY_HEADER for m in layout.meanings.values())
    ):
        return _laid_out(grid, layout, context, is_known=True)
    return _laid_out(grid, likely_header(grid, context) or _lettered(grid, context), context, is_known=False)


def _lettered(grid: Grid, context: TableContext) -> Layout:
    return with_letters(Layout(range(0), [""] * len(grid.columns), {}), context.headers)


def _laid_out(grid: Grid, layout: Layout, context: TableContext, *, is_known: bool) -> SheetPreview:
    rows = np.arange(layout.header_rows.stop, grid.height)
    layout = with_notations(grid, layout, context, rows)
    readings, left_open = sort_columns(grid, layout, context, rows)
    project = context.headers.project
    others = {ID_PART: project.id_columns, MARKS_ROWS: [column for column, _ in project.skip_rows]}
    columns = []
    for position, label, target, unit, note in readings:
        key = _key(layout, position, [one.column for one in project.mapped])
        column = ColumnPreview(position, column_letters(position), label, key, target, unit, note)
        for use, named in others.items():
            if target in ("", ID) and (own := [one for one in named if position in one.positions(layout.labels)]):
                column = replace(column, use=use, key=own[0].name, note="")
        if position in layout.ignored and not column.use:
            column = replace(column, use=IGNORE, note="")
        if position in left_open and not column.use:
            header = context.unknown_headers.possibilities(label)
            guess = likeliest_field(grid, position, header, layout, context, rows)
            column = replace(column, guess=guess, may_hold=() if header.is_other else tuple(header.targets))
        columns.append(column)
    return SheetPreview(grid, context, layout.header_rows, is_known, columns)


def _key(layout: Layout, position: int, mapped: list[NamedColumn]) -> str:
    """The project may name a column by its letter, by its header, or by its header less the unit."""
    label, by_letter = layout.labels[position], f"column {column_letters(position)}"
    is_shared = sum(squashed(other) == squashed(label) for other in layout.labels) > 1
    names = (
        [by_letter] if not label or is_shared else [by_letter, label, *(part for part, _ in splittings(tidied(label)))]
    )
    known = {squashed(tidied(column.name)): column.name for column in mapped}
    return next((known[name] for name in map(squashed, map(tidied, names)) if name in known), names[:2][-1])
