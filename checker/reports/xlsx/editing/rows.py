"""Merge changed cells into the rows of a sheet. All else is passed on as it was written."""

import re
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import NamedTuple

from checker.reports.xlsx.editing.cells import Value, attributes, cell_ending, cell_start, column_at
from checker.reports.xlsx.editing.styles import Style, Styles
from checker.reports.xlsx.editing.tints import Tints

_ROW = re.compile(rb'<row r="([0-9]++)"(?: spans="[^"]*+")?([^<>]*+)>')
_CELL = re.compile(rb'<c r="([A-Z]++)[0-9]++"([^<>]*+)>')
_STYLE = re.compile(rb"""\ss\s*=\s*["']([^"']*+)["']""")
_SPANS = re.compile(rb"""\sspans\s*=\s*["'][^"']*+["']""")
_HEIGHT = re.compile(rb"""\sht\s*=\s*["'][^"']*+["']""")
_ROWS_A_PIECE = 2_000


class Change(NamedTuple):
    """With None for its `value` or its `style`, a cell keeps its own. A `tint` is laid over the style."""

    value: Value | None = None
    style: Style | None = None
    tint: str = ""


class RowEditor:
    """`column_style` gives the style of a cell that neither it nor its row states."""

    def __init__(self, styles: Styles, tints: Tints, column_style: Callable[[int], int]) -> None:
        self._styles, self._tints, self._column_style = styles, tints, cache(column_style)
        self._endings: dict[Change, bytes] = {}

    def pieces(self, rows: bytes, changes: Mapping[int, Mapping[int, Change]]) -> Iterator[bytes]:
        """`rows` are in the usual spelling. `changes` are keyed by row, and then by column."""
        waiting, done, previous = sorted(changes, reverse=True), 0, -1
        piece: list[bytes] = []
        for tag in _ROW.finditer(rows):
            row = int(tag[1]) - 1
            if row <= previous:
                raise ValueError("the rows are not in order")
            previous = row
            if not waiting or waiting[-1] > row:
                continue
            piece.append(rows[done : tag.start()])
            while waiting and waiting[-1] < row:
                absent = waiting.pop()
                piece.append(self._row(absent, b"", b"", changes[absent]))
            done = tag.start()
            if row in changes:
                if tag[2].endswith(b"/"):
                    about, cells, done = tag[2][:-1], b"", tag.end()
                else:
                    end = rows.index(b"</row>", tag.end())
                    about, cells, done = tag[2], rows[tag.end() : end], end + len(b"</row>")
                piece.append(self._row(waiting.pop(), about, cells, changes[row]))
            if len(piece) > _ROWS_A_PIECE:
                yield b"".join(piece)
                piece.clear()
        yield b"".join(piece)
        yield rows[done:]
        yield b"".join(self._row(row, b"", b"", changes[row]) for row in reversed(waiting))

    def _row(self, row: int, about: bytes, cells: bytes, changes: Mapping[int, Change]) -> bytes:
        """It is put together from the end, since most changes are to the right of all cells."""
        number = b'%d"' % (row + 1)
        end = cells.rfind(b"<extLst") if cells.endswith(b"</extLst>") else len(cells)
        pieces = [b"</row>", cells[end:]]
        for column in sorted(changes, reverse=True):
            change, reference = changes[column], cell_start(column) + number
            start, stop = _span(cells, end, column, reference)
            ending = self._endings.get(change) or self._ending(change, cells[start:stop], about, column)
            pieces += (cells[stop:end], ending, reference)
            end = start
        pieces += (cells[:end], b'<row r="%b%b>' % (number, about and _fitted(about, changes)))
        return b"".join(reversed(pieces))

    def _ending(self, change: Change, cell: bytes, about_row: bytes, column: int) -> bytes:
        tag = _CELL.match(cell)
        if change.style:
            style = self._styles.number(change.style)
        elif tag:
            style = int(own[1] or 0) if (own := _STYLE.search(tag[2])) else 0
        elif (about := attributes(about_row)).get(b"customFormat") in (b"1", b"true"):
            style = int(about.get(b"s") or 0)
        else:
            style = self._column_style(column)
        if change.tint:
            style = self._tints.tinted(style, change.tint)
        if change.value is None and tag:
            return b' s="%d"%b>%b' % (style, _STYLE.sub(b"", tag[2]), cell[tag.end() :])
        ending = cell_ending("" if change.value is None else change.value, style)
        if change.style and change.value is not None:
            self._endings[change] = ending
        return ending


def _span(cells: bytes, end: int, column: int, reference: bytes) -> tuple[int, int]:
    """Where a cell starts and stops in its row, before `end`. If it is not there, both are where it belongs."""
    if (start := cells.rfind(reference)) >= end:
        raise ValueError("the cells are not in order")
    if start >= 0:
        stop = cells.find(b'<c r="', start + 1, end)
        return start, end if stop < 0 else stop
    while (tag := _CELL.match(cells, cells.rfind(b'<c r="', 0, end), end)) and column_at(tag[1]) > column:
        end = tag.start()
    return end, end


def _fitted(about: bytes, changes: Mapping[int, Change]) -> bytes:
    """A row's attributes, without the span of its old cells, or a height that was only fitted to them."""
    if b"spans" in about:
        about = _SPANS.sub(b"", about)
    wraps = b"ht" in about and any(change.value and change.style and change.style.wrap for change in changes.values())
    if wraps and attributes(about).get(b"customHeight") not in (b"1", b"true"):
        return _HEIGHT.sub(b"", about)
    return about
