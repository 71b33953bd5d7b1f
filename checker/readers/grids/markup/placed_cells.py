"""Build grids from cells that arrive one by one, as those of a web page or an XML workbook do."""

from array import array
from collections.abc import Callable

import numpy as np

from checker.readers.grids.columns import check_size, distinct, trimmed
from checker.readers.grids.workbooks.archives import too_many_cells
from checker.records.grid import Cell, Grid
from checker.sources import limits
from checker.sources.problems import Location

_ROWS_A_REPORT = 5000


class PlacedCells:
    def __init__(self, where: Location) -> None:
        self.where, self.hidden = where, False
        self.height = self.width = 0
        self._columns: list[tuple[array[int], list[Cell]]] = []
        self._merged: list[tuple[int, int, int, int]] = []

    def add(self, row: int, column: int, cell: Cell) -> None:
        if row < 0 or column < 0:
            raise ValueError("not a place in a sheet")
        if cell == "":
            return
        if row >= self.height or column >= self.width:
            self.height, self.width = max(self.height, row + 1), max(self.width, column + 1)
            check_size(self.height, self.width, limits.WORKBOOK_CELLS, self.where)
            self._columns += [(array("i"), [""]) for _ in range(self.width - len(self._columns))]
        rows, cells = self._columns[column]
        if rows and rows[-1] >= row:
            raise ValueError("two cells are in one place, or the rows are out of order")
        rows.append(row)
        cells.append(cell)

    def merge(self, row: int, column: int, down: int, across: int) -> None:
        """`down` and `across` count the first cell too."""
        if down > 1 or across > 1:
            self._merged.append((row, column, row + down - 1, column + across - 1))

    def grid(self) -> Grid:
        columns = []
        for rows, cells in self._columns:
            codes = np.zeros(self.height, np.int32)
            codes[np.array(rows, np.int64)] = np.arange(1, len(cells))
            columns.append(distinct(codes, cells))
        file, sheet = self.where.file, self.where.sheet
        return trimmed(Grid(file, sheet, self.height, columns, merged=tuple(self._merged), hidden=self.hidden))


class Tally:
    """Counts the rows and the cells of a whole file, to report progress and to keep to the limit."""

    def __init__(self, where: Location, progress: Callable[[int], None]) -> None:
        self._where, self._progress = where, progress
        self._rows = self._cells = 0

    def count_row(self) -> None:
        self._rows += 1
        if self._rows % _ROWS_A_REPORT == 0:
            self._progress(self._rows)

    def finish(self, sheet: PlacedCells) -> Grid:
        self._cells += sheet.height * sheet.width
        if self._cells > limits.WORKBOOK_CELLS:
            raise too_many_cells(self._where)
        self._progress(self._rows)
        return sheet.grid()
