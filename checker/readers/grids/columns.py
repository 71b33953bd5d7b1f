"""Build the columns of a grid, tidying each distinct cell once, and hold the grid to the limits."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import count
from operator import length_hint
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray

from checker.records.grid import Cell, FormattedNumber, Grid, GridColumn
from checker.sources import limits
from checker.sources.problems import InputError, Location, input_error

_BLANKS = "".join(filter(str.isspace, map(chr, range(0x100)))) + "".join(map(chr, range(0x2000, 0x2010)))
_BLANKS += "\u2028\u2029\u202f\u205f\u2060\u3000\ufeff"
# How a CSV keeps Excel from reading 007 as 7.
_WRAPPED = re.compile(r'="((?:[^"]|"")*+)"')


class ColumnCoder:
    """Gathers a column's texts as its rows arrive, and numbers the distinct ones at the end."""

    def __init__(self) -> None:
        self._texts = [""]
        self._pieces: list[tuple[int, NDArray[np.int32]]] = []

    def add(self, first_row: int, cells: Sequence[str], rows: NDArray[np.int64] | None = None) -> None:
        """`rows` says which of the cells each row has, if they are not one to a row."""
        if rows is None:
            # Looking up a new text numbers it, with no Python code run for any cell.
            numbers: defaultdict[str, int] = defaultdict(count().__next__)
            rows = np.fromiter(map(numbers.__getitem__, cells), np.int64, len(cells))
            cells = list(numbers)
        self._pieces.append((first_row, rows.astype(np.int32) + len(self._texts)))
        self._texts += _tidied(cells)

    def finish(self, height: int) -> GridColumn:
        codes = np.zeros(height, np.int32)
        while self._pieces:
            first_row, piece = self._pieces.pop()
            codes[first_row : first_row + len(piece)] = piece
        texts, self._texts = self._texts, []
        # Numbering costs far more than a set, and a column of ids does not need it.
        return GridColumn(codes, cast(list[Cell], texts)) if len(set(texts)) == len(texts) else distinct(codes, texts)


def _tidied(cells: Sequence[str]) -> Iterable[str]:
    together = "".join(cells)
    texts = map(str.strip, cells) if together.isascii() else map(stripped, cells)
    return map(_unwrapped, texts) if '="' in together else texts


def stripped(text: str) -> str:
    return text.strip(_BLANKS)


def _unwrapped(text: str) -> str:
    found = _WRAPPED.fullmatch(text)
    return stripped(found[1].replace('""', '"')) if found else text


def distinct(codes: NDArray[np.int32], cells: Sequence[Cell]) -> GridColumn:
    """The column in which equal cells share one code, and the empty cell has code 0."""
    keys: Sequence[Any] = cells
    has_formatted = FormattedNumber in set(map(type, cells))
    if has_formatted:
        # It equals the same text typed by hand, but its point is known to be a decimal point.
        keys = [(cell,) if isinstance(cell, FormattedNumber) else cell for cell in cells]
    numbers: defaultdict[Any, int] = defaultdict(count(1).__next__, {"": 0})
    recoded = np.fromiter(map(numbers.__getitem__, keys), np.int32, len(keys))
    found = [key[0] if isinstance(key, tuple) else key for key in numbers] if has_formatted else list(numbers)
    return GridColumn(recoded.take(codes), found)


def trimmed(grid: Grid) -> Grid:
    """The grid without the empty columns at its right, once no cell is seen to be too long."""
    width = 0
    for index, column in enumerate(grid.columns):
        width = index + 1 if len(column.cells) > 1 else width
        if max(map(length_hint, column.cells)) > limits.CELL_CHARACTERS:
            longest = max(column.cells, key=length_hint)
            raise long_cell(grid.location(int(np.argmax(column.codes == column.cells.index(longest))), index))
    return replace(grid, columns=grid.columns[:width])


def long_cell(where: Location) -> InputError:
    return input_error(
        f"a cell is longer than the limit of {limits.CELL_CHARACTERS:,} characters; shorten it", where, code="limit"
    )


def check_size(height: int, width: int, most_cells: int, where: Location) -> None:
    sizes = (("rows", height, limits.ROWS), ("columns", width, limits.COLUMNS), ("cells", height * width, most_cells))
    for what, size, most in sizes:
        if size > most:
            advice = "delete any stray cells far from the data, or split it"
            raise input_error(f"the table is larger than the limit of {most:,} {what}; {advice}", where, code="limit")
