"""The reverberation times that REW saves, to a grid. A sentence names the columns, whatever separates the values."""

import re
from itertools import zip_longest

import numpy as np

from checker.readers.grids.columns import check_size, distinct
from checker.records.grid import Cell, Grid, Unreadable
from checker.sources import limits
from checker.sources.problems import Location

_FORMAT = re.compile(r'^[*#" \t]*Format is (freq.*)', re.IGNORECASE | re.MULTILINE)
_MEASUREMENT = re.compile(r'[*#" \t]*Measurement:(.*)', re.IGNORECASE)
_ZERO = re.compile(r"0([.,]0*)?")
_UNEVEN = Unreadable("", "the row has more or fewer values than the line 'Format is' names")


def is_rew(text: str) -> bool:
    return bool(_FORMAT.search(text[:10_000].replace("\xa0", " ")))


def read_rew(text: str, where: Location) -> Grid:
    """Row r of the grid is line r of the text. The name of each measurement stands above its columns."""
    lines = text.splitlines()
    rows: list[list[Cell]] = [[] for _ in lines]
    name, headers = "", list[str]()
    for number, line in enumerate(line[: limits.CELL_CHARACTERS].replace("\xa0", " ").strip() for line in lines):
        if found := _MEASUREMENT.match(line):
            name, headers = found[1].strip(' \t",;'), []
        elif found := _FORMAT.match(line):
            headers = [header.strip(' "') for header in re.split(r"[,;\t]", found[1].rstrip('",;\t'))]
            rows[number] = list(headers)
            if number and not rows[number - 1]:
                rows[number - 1] = ["", *[name] * (len(headers) - 1)]
        elif headers and line.lstrip('"')[:1].isdigit():
            rows[number] = _cells(line, headers)
    check_size(len(rows), max(map(len, rows)), limits.WORKBOOK_CELLS, where)
    codes = np.arange(len(rows), dtype=np.int32)
    return Grid(where.file, None, len(rows), [distinct(codes, cells) for cells in zip_longest(*rows, fillvalue="")])


def _cells(line: str, headers: list[str]) -> list[Cell]:
    line = re.sub("zero phase", "zero-phase", line, flags=re.IGNORECASE)
    # A spreadsheet fills each row up with separators.
    line = line.rstrip(",;\t ")
    splits = ([word.strip(' "') for word in re.split(mark, line)] for mark in (r"\t", ";", ", ", ",", " +"))
    words = next((words for words in splits if len(words) == len(headers)), None)
    if words is None:
        return [re.split(r"[\t;, ]", line)[0], *[_UNEVEN] * (len(headers) - 1)]
    # REW writes 0.000 for a time that it could not find.
    return [
        "" if header.lower().endswith("(s)") and _ZERO.fullmatch(word) else word
        for word, header in zip(words, headers, strict=True)
    ]
