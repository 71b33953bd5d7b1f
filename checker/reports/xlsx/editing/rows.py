"""Merge changed cells into the rows of a sheet. All else is passed on as it was written."""

import re
from collections.abc import Callable, Iterator, Mapping
from functools import cache, lru_cache
from typing import NamedTuple

from checker.reports.xlsx.editing.cells import Value, attributes, cell_ending, cell_start, column_at
from checker.reports.xlsx.editing.styles import Style, Styles
from checker.reports.xlsx.editing.tints import Tints

_ROW = re.compile(rb'<row r="([0-9]++)"(?: spans="[^"]*+")?([^<>]*+)>')
_CELL = re.compile(rb'<c r="([A-Z]++)')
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
    """`column_style` gives the style of a cell that neither it nor its row states. `heights` are by row, in points."""

    def __init__(
        self, styles: Styles, tints: Tints, column_style: Callable[[int], int], heights: Mapping[int, float]
    ) -> None:
        self._heights = heights
        self._styles, self._tints, self._column_style = styles, tints, cache(column_style)
        self._ending = lru_cache(maxsize=4096)(self._changed_ending)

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
        pieces, last = [b"</row>", cells[end:]], _last_cell(cells, end)[1]
        for column in sorted(changes, reverse=True):
            reference = cell_start(column) + number
            start, stop = _span(cells, end, column, number) if column <= last else (end, end)
            ending = self._ending(changes[column], cells[start + len(reference) : stop], about, column)
            pieces += (cells[stop:end], ending, reference)
            end = start
        if height := self._heights.get(row):
            about = _heightened(about, height)
        pieces += (cells[:end], b'<row r="%b%b>' % (number, _SPANS.sub(b"", about) if b"spans" in about else about))
        return b"".join(reversed(pieces))

    def _changed_ending(self, change: Change, ending: bytes, about_row: bytes, column: int) -> bytes:
        """A cell's ending is all that follows its reference. A cell that is not there has none."""
        about_cell, _, content = ending.partition(b">")
        if change.style:
            style = self._styles.number(change.style)
        elif ending:
            style = int(own[1] or 0) if (own := _STYLE.search(about_cell)) else 0
        elif (about := attributes(about_row)).get(b"customFormat") in (b"1", b"true"):
            style = int(about.get(b"s") or 0)
        else:
            style = self._column_style(column)
        if change.tint:
            style = self._tints.tinted(style, change.tint)
        if change.value is None and ending:
            return b' s="%d"%b>%b' % (style, _STYLE.sub(b"", about_cell), content)
        return cell_ending("" if change.value is None else change.value, style)


def _last_cell(cells: bytes, end: int) -> tuple[int, int]:
    """Where the last cell before `end` starts, and its column. Both are -1 if there is none."""
    start = cells.rfind(b'<c r="', 0, end)
    return (start, column_at(tag[1])) if start >= 0 and (tag := _CELL.match(cells, start)) else (-1, -1)


def _span(cells: bytes, end: int, column: int, number: bytes) -> tuple[int, int]:
    """Where a cell starts and stops in its row, before `end`. If it is not there, both are where it belongs."""
    if (start := cells.rfind(cell_start(column) + number)) >= end:
        raise ValueError("the cells are not in order")
    if start >= 0:
        stop = cells.find(b'<c r="', start + 1, end)
        return start, end if stop < 0 else stop
    if (following := cells.rfind(cell_start(column + 1) + number, 0, end)) >= 0:
        return following, following
    while (last := _last_cell(cells, end))[1] > column:
        end = last[0]
    return end, end


@lru_cache(maxsize=1024)
def _heightened(about: bytes, height: float) -> bytes:
    """A row's attributes, with at least this height unless the user has fixed it. Excel may still fit it again."""
    stated = attributes(about)
    if stated.get(b"customHeight") in (b"1", b"true") or float(stated.get(b"ht") or 0) >= height:
        return about
    return b'%b ht="%.2f"' % (_HEIGHT.sub(b"", about), height)
