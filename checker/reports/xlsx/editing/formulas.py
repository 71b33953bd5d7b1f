"""Which cells of a sheet have a formula, and which of those other cells rest on."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from checker.reports.xlsx.editing.cells import attributes
from checker.reports.xlsx.editing.ranges import Range, read_range

_FORMULA = re.compile(rb"<f(?=[\s/>])([^<>]*+)>")


class Formulas(NamedTuple):
    """The cells in `bound` cannot be given a value: they are part of an array, or hold a formula that others share."""

    cells: set[tuple[int, int]]
    bound: list[Range]


def find_formulas(rows: bytes) -> Formulas:
    found = Formulas(set(), [])
    for cell, about in _formulas(rows):
        found.cells.add((cell.top, cell.left))
        if b"ref" in about and (extent := read_range(about[b"ref"].decode())) != cell:
            found.bound.append(cell if about.get(b"t") == b"shared" else extent)
    return found


def _formulas(rows: bytes) -> Iterator[tuple[Range, dict[bytes, bytes]]]:
    for tag in _FORMULA.finditer(rows):
        start = rows.rindex(b'<c r="', 0, tag.start()) + len(b'<c r="')
        yield read_range(rows[start : rows.index(b'"', start)].decode()), attributes(tag[1])
