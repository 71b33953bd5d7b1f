"""Sort a sheet's filled rows into data and the rest, each with the reason why it is no data."""

import re
from collections.abc import Callable, Iterator

import numpy as np

from checker.language.columns import Array
from checker.readers.tables.cells import cell_faults, joined_texts, used_codes
from checker.readers.tables.context import TableContext
from checker.readers.tables.later_headers import later_headers
from checker.readers.tables.layout import Layout
from checker.readers.tables.merges import unmerged
from checker.readers.tables.notes import closing_blocks, is_note, is_whole_row
from checker.readers.tables.project_columns import squashed
from checker.readers.tables.values_in_rows import values_in
from checker.records.accounts import RowsSetAside
from checker.records.columns import Fault
from checker.records.grid import Grid, GridColumn, Struck, cell_text, column_letters
from checker.sources.problems import Problem
from checker.sources.wording import quoted

_TOTAL = r"(?:sub-?|grand )?totals?\b(?![-_/.]\w)"
_SIGNED = r"(?:prepared|checked|approved|reviewed|issued)"
_FOOTER = rf"(?:{_TOTAL}|{_SIGNED}(?: by|:)|page \d|notes?(?: \d+)?[:.\0]|legend[:\0])"


class Body:
    """`rows` are those of the grid that are still taken for data. `grid` has its merged cells filled in."""

    def __init__(self, grid: Grid, layout: Layout, context: TableContext, problems: list[Problem]) -> None:
        self.grid, self._layout, self._context = unmerged(grid, layout), layout, context
        self.set_aside: list[RowsSetAside] = []
        filled = sum((column.codes != 0 for column in grid.columns), np.zeros(grid.height, np.int32))
        self._is_data = filled > 0
        problems += self._data_above_header(grid)
        self._is_data[layout.header_rows.start : layout.header_rows.stop] = False
        self.take_out("above the header", np.arange(layout.header_rows.start))
        self.take_out("notes or revisions below the list", closing_blocks(grid, layout, context, filled))
        repeats, other_table = later_headers(grid, layout, context, self._is_data)
        if other_table and other_table.location and other_table.location.line:
            problems.append(other_table)
            self.take_out("in another table", np.arange(other_table.location.line - 1, grid.height))
        self.take_out("the header or the titles again", np.flatnonzero(repeats))
        self.take_out("struck through", self._struck(filled), skipped=True)
        self.take_out("notes, totals or signatures", self._notes(grid, filled))
        self.take_out("nothing in the columns that are read", self._without_read_cells())
        for reason, rows in self._marked():
            self.take_out(reason, rows, skipped=True)

    @property
    def rows(self) -> Array:
        return np.flatnonzero(self._is_data)

    def take_out(self, reason: str, rows: Array, *, skipped: bool = False) -> None:
        """Set aside those of these rows that are still taken for data."""
        rows = rows[self._is_data[rows]]
        if rows.size:
            self._is_data[rows] = False
            self.set_aside.append(RowsSetAside(reason, rows.tolist(), skipped))

    @property
    def _read_columns(self) -> list[GridColumn]:
        return [self.grid.columns[at] for at in {*self._layout.meanings, *self._layout.id_columns}]

    def _data_above_header(self, grid: Grid) -> Iterator[Problem]:
        rows = np.flatnonzero(self._is_data[: self._layout.header_rows.stop])
        for row in rows[values_in(grid, self._layout, self._context, rows).fill_the_list][:1].tolist():
            header = self._layout.header_rows.start + 1
            message = f"this row looks like data, but the first header that is recognised is in row {header}"
            yield Problem(
                f"{message}; put the header above it, or name its columns under 'columns'",
                grid.location(row, 0),
                code="table",
            )

    def _notes(self, grid: Grid, filled: Array) -> Array:
        """A row that fills the list's columns is data, whatever its first cell says."""
        layout, lone = self._layout, np.flatnonzero(self._is_data & (filled == 1))
        merged_across = {top for top, left, _, right in grid.merged if right - left > 1}
        sentences = [
            row for row in lone.tolist() if is_note(grid, layout, self._context, row, is_merged=row in merged_across)
        ]
        id_column = layout.id_columns[0]
        in_id = _starting_with(grid.columns[id_column], rf"(?:{_FOOTER}|{_SIGNED}\0)")
        in_first = _starting_with(grid.columns[0], _FOOTER) if id_column else in_id
        rows = np.flatnonzero(self._is_data & (in_id | in_first))
        found = values_in(self.grid, layout, self._context, rows)
        has_id = ~in_id[rows] & (self.grid.columns[id_column].codes[rows] != 0)
        is_data = found.key | ((found.values > 1) & (found.names > 0)) | (has_id & (found.values > 0))
        for at in np.flatnonzero(~is_data & has_id & (filled[rows] > 2)).tolist():
            # Its values may all be in columns that are not read.
            texts = [cell_text(cell).lower() for cell in grid.row(int(rows[at]))[1:]]
            is_data[at] = 2 * filled[rows[at]] > len(texts) and not any(re.match(_SIGNED, text) for text in texts)
        return np.array(sorted({*sentences, *rows[~is_data].tolist()}), np.intp)

    def _without_read_cells(self) -> Array:
        if any(column.codes[self._is_data].all() for column in self._read_columns):
            return np.zeros(0, np.intp)
        empty = np.logical_and.reduce([column.codes == 0 for column in self._read_columns])
        lone = [row for row in np.flatnonzero(empty & self._is_data).tolist() if not self._is_in_one_cell(row)]
        return np.array(lone, np.intp)

    def _is_in_one_cell(self, row: int) -> bool:
        return is_whole_row(cell_text(self.grid.row(row)[0]), self._layout, self._context)

    def _struck(self, filled: Array) -> Array:
        """Rows whose id is struck through, with most of the other cells that are read."""
        if self.grid.sheet is None:
            return np.zeros(0, np.intp)
        ids = np.logical_or.reduce([struck_cells(self.grid.columns[at]) for at in self._layout.id_columns])
        if not ids.any():
            return np.zeros(0, np.intp)
        struck = np.sum([struck_cells(column) for column in self._read_columns], axis=0)
        read = np.sum([column.codes != 0 for column in self._read_columns], axis=0)
        return np.flatnonzero(ids & (2 * struck > read) & (filled > 1))

    def _marked(self) -> Iterator[tuple[str, Array]]:
        """The rows that the project's `skip_rows` names. A mark that is struck through no longer holds."""
        for named, marks in self._context.headers.project.skip_rows:
            for position in named.positions(self._layout.labels):
                column = self.grid.columns[position]
                texts = np.array(
                    ["" if isinstance(cell, Struck) else squashed(cell_text(cell)) for cell in column.cells], object
                )
                for folded, written in marks.items():
                    if folded:
                        yield f"{named.name} is {quoted(written)}", np.flatnonzero((texts == folded)[column.codes])


def struck_cells(column: GridColumn) -> Array:
    struck: Array = np.array([isinstance(cell, Struck) for cell in column.cells])[column.codes]
    return struck


def _starting_with(column: GridColumn, pattern: str) -> Array:
    """The rows whose cell starts so, with a letter. A NUL in the pattern is the end of the cell."""
    # One search of all the texts is far quicker than a search of each.
    texts = joined_texts(column).lower()
    marks = np.zeros(len(column.cells), bool)
    code = at = 0
    for found in re.finditer(f"\0(?=[a-z])(?={pattern})", texts):
        code, at = code + texts.count("\0", at, found.end()), found.end()
        marks[code] = True
    rows: Array = marks[column.codes]
    return rows


def shifted_rows(grid: Grid, layout: Layout, context: TableContext, rows: Array, faults: list[Fault]) -> Array:
    """Which rows of a text file have their cells under the wrong headers, from a bare comma or another separator."""
    shifted = np.zeros(len(rows), bool)
    named = [at for at, label in enumerate(layout.labels) if label]
    width = max([*named, *layout.meanings, *layout.id_columns, *layout.ignored]) + 1
    tests: list[tuple[int, Array, Callable[[str], object], str]] = []
    if grid.sheet is None and named and width < len(grid.columns):
        reason = "the row has more cells than the header; put quotes round values that hold the separator"
        reason += f", or name 'column {column_letters(width)}' under 'columns'"
        tests.append((width, ~shifted, re.compile(r"[-\d.]+( ?\S+)?").fullmatch, reason))
    others = [column.codes != 0 for column in grid.columns[1:]]
    if others and (lone := ~np.logical_or.reduce(others)[rows]).any():
        reason = "the whole row stands in one cell; it may have another separator than the header, or be in quotes"
        tests.append((0, lone, lambda text: is_whole_row(text, layout, context), reason))
    for position, among, test, reason in tests:
        column, reasons = grid.columns[position], [""] * len(grid.columns[position].cells)
        for code in used_codes(column, rows[among]):
            reasons[code] = reason if test(cell_text(column.cells[code])) else ""
        faults += cell_faults(grid, position, f"column {column_letters(position)}", reasons, rows[among])
        shifted |= among & np.array([*map(bool, reasons)])[column.codes[rows]]
    return shifted
