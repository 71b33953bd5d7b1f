"""What the rows of a sheet state themselves."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.language.columns import Array
from checker.language.grouping import distinct_rows
from checker.quantities.errors import NotationError
from checker.readers.tables.cells import decoded
from checker.readers.tables.open_columns import OpenColumn
from checker.readers.tables.preset_cells import Bases
from checker.readers.tables.project_columns import Meaning
from checker.readers.tables.rows import parse_rows
from checker.readers.tables.unread import SheetValues
from checker.records.batches import Batch
from checker.records.columns import assemble
from checker.records.entries import Entry
from checker.records.grid import Cell
from checker.records.inheritance import Inheritance
from checker.records.own_values import Base, Overrides, is_within
from checker.records.parsed import TableCells
from checker.rulesets.model import Field

_BLANK = Entry(None, "", "blank")


class RowValues(NamedTuple):
    sheet: SheetValues

    @property
    def inherited(self) -> Inheritance:
        return self.sheet.context.inherited

    def preset_names(self) -> list[str]:
        grid, layout, context, _, _, rows = self.sheet
        if (position := layout.column_of(context.kind.preset_field)) is None:
            return [""] * len(rows)
        names = [_preset_name(cell, layout.meanings[position]) for cell in grid.columns[position].cells]
        return [names[code] for code in grid.columns[position].codes[rows].tolist()]

    def groups(self, paths: Collection[str]) -> Array:
        rows = self.sheet.rows
        keys = [column.codes[rows] for field, column in self.sheet.cells.items() if is_within(field.name, paths)]
        return distinct_rows(keys, len(rows))[1]

    def restated(self, batch: Batch, rows: Array, bases: Sequence[Base], base_of: Array, overrides: Overrides) -> Batch:
        """With `overrides`, or with bases that leave out different paths, each row may stand only once."""
        grid, schema, grid_rows = self.sheet.grid, batch.kind.schema, self.sheet.rows[rows]
        cells, empty = {}, TableCells([_BLANK], np.zeros(grid.height, np.int32))
        for field, column in self.sheet.cells.items():
            is_left_out = np.array([is_within(field.name, base.left_out) for base in bases])[base_of]
            cells[field] = empty if is_left_out.all() else _emptied(column, grid_rows[is_left_out])
        for path, entries in overrides.items():
            field = schema.fields[path]
            cells[field] = _filled(cells.get(field, empty), grid_rows, entries)
        records = [base.record for base in bases]
        parsed, parsed_of = parse_rows(schema, cells, records, base_of, grid_rows)
        return Batch(
            batch.file,
            batch.ruleset,
            batch.kind,
            assemble(schema, parsed, parsed_of, grid, grid_rows),
            [batch.ids[row] for row in rows.tolist()],
            account=batch.account,
            unread_columns=self._unread_columns(batch, cells, Bases(records, base_of, []), grid_rows),
        )

    def _unread_columns(
        self, batch: Batch, cells: dict[Field, TableCells], bases: Bases, grid_rows: Array
    ) -> list[OpenColumn]:
        """`bases` has a place for each of the `grid_rows`."""
        if not batch.unread_columns:
            return []
        of_row = np.zeros(self.sheet.grid.height, np.intp)
        of_row[grid_rows] = bases.of_row
        sheet = self.sheet._replace(cells=cells, bases=bases._replace(of_row=of_row), rows=grid_rows)
        return [replace(column, sheet=sheet) for column in batch.unread_columns if isinstance(column, OpenColumn)]


def _preset_name(cell: Cell, meaning: Meaning) -> str:
    """A cell that cannot be read, or is struck through, leaves the preset open."""
    try:
        return decoded(cell, meaning)
    except NotationError:
        return "?"


def _emptied(column: TableCells, grid_rows: Array) -> TableCells:
    if not grid_rows.size:
        return column
    codes = column.codes.copy()
    codes[grid_rows] = 0
    return TableCells(column.entries, codes)


def _filled(column: TableCells, grid_rows: Array, entries: Sequence[Entry | None]) -> TableCells:
    numbers = {entry: len(column.entries) + at for at, entry in enumerate(dict.fromkeys(filter(None, entries)))}
    new = np.array([numbers[entry] if entry else -1 for entry in entries], np.int32)
    codes = column.codes.copy()
    codes[grid_rows[new >= 0]] = new[new >= 0]
    return TableCells([*column.entries, *numbers], codes)
