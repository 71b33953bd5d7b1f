"""Text whose cells are set apart only by spaces, to a grid."""

import re
from collections import Counter
from itertools import zip_longest

import numpy as np

from checker.quantities.bands import read_band
from checker.readers.grids.columns import check_size, distinct
from checker.readers.spectra.axes import FREQUENCY_WORD, is_number
from checker.records.grid import Cell, Grid, Unreadable
from checker.sources import limits
from checker.sources.problems import Location

# A word, with what belongs to it: "Pos 1", "1.25 kHz", "Leq [dB]".
_CELL = re.compile(
    r'"[^"]*"|(?:(?:pos(?:ition)?|mic|point|ch)\.? (?=[0-9]{1,2}(?!\S)))?\S+'
    r"(?: (?:k?Hz|dB\S*)(?!\S)| [(\[][^()\[\]]{1,20}[)\]])?",
    re.IGNORECASE,
)
_UNITS_ONLY = re.compile(r"(\s*[(\[]?(hz|dB\S*|m?s)[)\]]?(?!\S))+\s*", re.IGNORECASE)
_MOST_LINES = 20_000
_UNEVEN = Unreadable("", "the row has more or fewer values than the others; write - where a value is missing")


def read_spaced(text: str, where: Location) -> Grid:
    lines = text.split("\n", _MOST_LINES)
    if len(lines) > _MOST_LINES:
        return Grid(where.file, None, 0, [])
    words = [_words(line[: limits.CELL_CHARACTERS]) for line in lines]
    widths = Counter(len(row) for row in words if len(row) > 1 and is_number(row[-1]))
    width = max(widths, key=lambda width: (widths[width] * width, width), default=1)
    check_size(len(lines), width, limits.WORKBOOK_CELLS, where)
    rows = [_fitted(row, width) for row in words]
    codes = np.arange(len(rows), dtype=np.int32)
    return Grid(where.file, None, len(rows), [distinct(codes, cells) for cells in zip_longest(*rows, fillvalue="")])


def _words(line: str) -> list[str]:
    line = line.lstrip("#% ")
    words = line.split() if _UNITS_ONLY.fullmatch(line) else [word.strip('"') for word in _CELL.findall(line)]
    name = next((index for index, word in enumerate(words) if is_number(word)), 0)
    # Before a row of values, several words are one name.
    if name > 1 and sum(map(is_number, words)) >= 3 and not any(map(is_number, words[:name])):
        return [" ".join(words[:name]), *words[name:]]
    return words


def _fitted(row: list[str], width: int) -> list[Cell]:
    """With no separators to count, only a full row shows which column each of its cells is in."""
    if len(row) in (0, 1, width):
        return list(row)
    numbers = sum(map(is_number, row))
    if len(row) == width - 1 and (_rises(row) if numbers else not FREQUENCY_WORD.search(row[0])):
        return ["", *row]
    if is_number(row[-1]) and numbers >= max(2, len(row) - 1):
        return [row[0], *[_UNEVEN] * (width - 1)]
    # Over a single series, all the words but the first are its label.
    heading = not numbers and FREQUENCY_WORD.search(row[0]) and width == 2
    return [row[0], " ".join(row[1:])] if heading else [" ".join(row)]


def _rises(row: list[str]) -> bool:
    """Whether these are bands, in a header that has nothing above the names of the rows."""
    bands = [read_band(word) or 0 for word in row]
    return all(bands) and bands == sorted(bands)
