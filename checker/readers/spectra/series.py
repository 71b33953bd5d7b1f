"""The series of values beside each run of bands, with the header cells that describe them."""

import re
from dataclasses import dataclass
from itertools import islice

from checker.readers.spectra.axes import FREQUENCY_WORD, Axis, View, find_axes, is_number
from checker.readers.spectra.labels import Label, is_level, read_label, stated_weighting
from checker.records.grid import Cell, Grid, Unreadable, cell_text, column_letters
from checker.sources.problems import Location, input_error

_MOST_SERIES = 1_000
_MOST_CELLS = 500_000
_NOTE_ROWS = 300
_LABEL_CHARACTERS = 200
_HEADER_ROWS = 5
_FAILED = re.compile(r"[-+]?(nan|inf\w*)|#[A-Z].{2,12}", re.IGNORECASE)
_TOTAL = re.compile(r"[ACZ]|lin|dB.{0,5}|(sum|total|overall|broadband|gesamt|[ACZ]-).*", re.IGNORECASE)
_WEIGHTING_WORD = re.compile(r"weight|bewert", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Series:
    """`parts` are its own header cells, and `shared` those of its table."""

    axis: Axis
    line: int
    parts: tuple[str, ...]
    shared: tuple[str, ...]
    label: Label
    # From its label or, failing that, from the sheet's preamble.
    weighting: str

    @property
    def kind(self) -> str:
        return "column" if self.axis.view.down else "row"

    @property
    def address(self) -> str:
        return column_letters(self.line) if self.axis.view.down else str(self.line + 1)

    @property
    def location(self) -> Location:
        return self.axis.view.location(self.line, self.axis.first)

    def cells(self) -> dict[int, Cell]:
        return {step: self.axis.view.cell(self.line, step) for step in self.axis.bands}


def find_series(grid: Grid) -> list[Series]:
    too_large = input_error(
        "the table is too large for a file of spectra; copy the spectra to a file of their own",
        Location(grid.file, sheet=grid.sheet),
        code="limit",
    )
    if grid.height * len(grid.columns) > _MOST_CELLS:
        raise too_large
    axes = find_axes(grid)
    if len(axes) > _MOST_SERIES:
        raise too_large
    # Values that happen to read as bands run crosswise to the true bands, and are fewer.
    longest = max(axes, key=lambda axis: len(set(axis.bands.values())), default=None)
    axes = [axis for axis in axes if longest and (axis.view.down == longest.view.down or not _crosses(axis, longest))]
    found = list(islice(((axis, line) for axis in axes for line in _value_lines(axis, axes)), _MOST_SERIES + 1))
    if len(found) > _MOST_SERIES:
        raise too_large
    headers = [_header(axis, line) for axis, line in found]
    taken = {axis.view.place(line, step) for (axis, line), own in zip(found, headers, strict=True) for step in own}
    stated = stated_weighting(_notes(grid, taken, axes)) if found else ""
    series = []
    for (axis, line), header in zip(found, headers, strict=True):
        parts, shared = tuple(header.values()), _shared(axis, line)
        label = read_label(parts, shared)
        series.append(Series(axis, line, parts, shared, label, label.weighting or stated))
    return series


def _crosses(axis: Axis, other: Axis) -> bool:
    return other.first <= axis.line <= other.last


def _value_lines(axis: Axis, axes: list[Axis]) -> list[int]:
    beside = [other for other in axes if other.view.down == axis.view.down and other.line > axis.line]
    ends = [other.line for other in beside if other.first <= axis.last and axis.first <= other.last]
    lines = range(axis.line + 1, min(ends, default=axis.view.lines))
    return [line for line in lines if sum(_is_value(axis.view.cell(line, step)) for step in axis.bands) >= 2]


def _is_value(cell: Cell) -> bool:
    """Whether the cell is a value, or was meant to be one."""
    return isinstance(cell, Unreadable) or is_number(cell) or bool(_FAILED.fullmatch(cell_text(cell)))


def _header(axis: Axis, line: int) -> dict[int, str]:
    """The header cells of a series by their step, in reading order."""
    view = axis.view
    found: dict[int, str] = {}
    headed = False
    for step in range(axis.first - 1, max(axis.first - 200, 0) - 1, -1):
        corner, own = _text(view, axis.line, step), _text(view, line, step)
        if is_number(own) and (is_number(corner) or is_level(corner) or _TOTAL.fullmatch(corner)):
            continue  # A total, or a band that is not a nominal one.
        if view.down:
            # Above the header stands the preamble, whose values say nothing about one column.
            by_column = _WEIGHTING_WORD.search(corner) and view.cell(axis.line + 2, step) != ""
            preamble = corner and not by_column and (headed or _WEIGHTING_WORD.search(corner))
            if preamble or len(found) == _HEADER_ROWS or (found and not own and not corner):
                break
            headed |= bool(own and FREQUENCY_WORD.search(corner)) and corner.strip("[()]").lower() != "hz"
        if own:
            found[step] = f"weighting {own}" if _WEIGHTING_WORD.search(corner) and len(own) <= 3 else own
    return dict(reversed(found.items()))


def _text(view: View, line: int, step: int) -> str:
    """The text that a cell shows, which in a merged range is that of the first cell."""
    cell = view.cell(line, step)
    if cell == "":
        row, column = view.place(line, step)
        for top, left, bottom, right in view.grid.merged[:_MOST_SERIES]:
            if top <= row <= bottom and left <= column <= right:
                cell = View(view.grid, down=False).cell(top, left)
    return " ".join(cell_text(cell)[:_LABEL_CHARACTERS].split())


def _shared(axis: Axis, line: int) -> tuple[str, ...]:
    view = axis.view
    first = _text(view, axis.line, axis.first)
    texts = [axis.prefix, first[first.find("dB") :] if "dB" in first else ""]
    if not is_number(view.cell(line, axis.first - 1)):
        texts.append(_text(view, axis.line, axis.first - 1))
    if not view.down:
        # Meters name the level above the bands, and give the unit below them.
        above = _text(view, axis.line - 1, axis.first)
        texts += [above if is_level(above) else "", _text(view, axis.line + 1, axis.first)]
    return tuple(text for text in texts if text and not is_number(text))


def _notes(grid: Grid, taken: set[tuple[int, int]], axes: list[Axis]) -> list[tuple[str, bool]]:
    """The text round the tables, row by row, with whether the row holds a number."""
    band_rows = {axis.line for axis in axes if not axis.view.down}
    notes = [(grid.sheet or "", False)]
    for row in range(grid.height):
        if row not in band_rows and (row < _NOTE_ROWS or row >= grid.height - _NOTE_ROWS):
            cells = [cell for column, cell in enumerate(grid.row(row)) if cell != "" and (row, column) not in taken]
            text = " ".join(cell_text(cell)[:_LABEL_CHARACTERS] for cell in cells[:20])
            notes.append((text, any(map(is_number, cells))))
    return notes
