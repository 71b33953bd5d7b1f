"""Cells and ranges, as Excel names them."""

import re
from functools import cache
from typing import NamedTuple

MOST_ROWS = 1_048_576
MOST_COLUMNS = 16_384
_CORNER = re.compile(r"\$?([A-Za-z]{0,3})\$?([0-9]{0,7})")


class Range(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int

    def __str__(self) -> str:
        first, last = cell_name(self.top, self.left), cell_name(self.bottom, self.right)
        return first if first == last else f"{first}:{last}"

    @property
    def fixed(self) -> str:
        return f"${letters(self.left)}${self.top + 1}:${letters(self.right)}${self.bottom + 1}"

    def holds(self, row: int, column: int) -> bool:
        return self.top <= row <= self.bottom and self.left <= column <= self.right

    def meets(self, rows: range) -> bool:
        return self.top < rows.stop and rows.start <= self.bottom


def read_range(text: str) -> Range:
    """A cell, a range, or whole rows or columns."""
    names = text.split(":")
    first, last = _CORNER.fullmatch(names[0]), _CORNER.fullmatch(names[-1])
    if not (text and first and last):
        raise ValueError(f"not a range: {text}")
    top, bottom = int(first[2] or 1) - 1, int(last[2] or MOST_ROWS) - 1
    return Range(top, column_of(first[1] or "A"), bottom, column_of(last[1] or "XFD"))


@cache
def letters(column: int) -> str:
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


@cache
def column_of(name: str) -> int:
    return (column_of(name[:-1]) + 1) * 26 + ord(name[-1].upper()) - ord("A") if name else -1


def cell_name(row: int, column: int) -> str:
    return f"{letters(column)}{row + 1}"


@cache
def quoted_sheet(name: str) -> str:
    """The name as a formula has it. Without quotes, it must not look like a cell in either of Excel's notations."""
    is_plain = re.fullmatch("[A-Za-z]+", name) and not re.fullmatch("(?i)r?c?|true|false", name)
    return name if is_plain else "'{}'".format(name.replace("'", "''"))
