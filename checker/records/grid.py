"""A sheet of cells, held by column so that each distinct cell is converted once."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.quantities.numbers import Decimals
from checker.sources.problems import Location


@dataclass(frozen=True, slots=True)
class Unreadable:
    """A workbook cell that holds no usable value: an error, a date, or a formula that was never calculated."""

    shown: str
    reason: str


@dataclass(frozen=True, slots=True)
class Struck(Unreadable):
    """A cell whose whole text is struck through. Where only a part is, the cell is the text that is left."""

    reason: str = "the cell is struck through, and nothing stands in its place"


class FormattedNumber(str):
    """A stored number with the unit, letters or leading zeros that its format shows. It has a decimal point."""

    __slots__ = ()


# A float is a number that a workbook stored as one. Text is stripped, and "" is an empty cell.
Cell = str | float | Unreadable


class GridColumn(NamedTuple):
    """Row r holds cells[codes[r]]. cells[0] is the empty cell, and no other cell is empty."""

    codes: NDArray[np.int32]
    cells: list[Cell]


@dataclass(frozen=True, slots=True)
class Grid:
    """Rows and columns count from 0 at A1, blank ones included, so row r is the user's row r + 1."""

    file: str
    sheet: str | None
    height: int
    columns: list[GridColumn]
    # What the file's form says of its text numbers, for when its cells do not: a comma-separated file has points.
    decimals: Decimals = Decimals.UNSETTLED
    # First row, first column, last row, last column. Only the first cell of a merged range has the value.
    merged: tuple[tuple[int, int, int, int], ...] = ()
    hidden: bool = False
    # That of a text file which is not Unicode.
    encoding: str = ""
    # The CRC-32 of a workbook's bytes.
    checksum: int | None = None

    def row(self, index: int) -> list[Cell]:
        return [column.cells[column.codes[index]] for column in self.columns]

    def location(self, row: int, column: int) -> Location:
        return Location(self.file, row + 1, column + 1, self.sheet, f"{column_letters(column)}{row + 1}")


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def cell_text(cell: Cell) -> str:
    """A cell as the user sees it."""
    if isinstance(cell, Unreadable):
        return cell.shown
    return cell if isinstance(cell, str) else f"{cell:.15g}"
