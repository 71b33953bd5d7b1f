"""Find the runs of band labels in a sheet, down a column or across a row."""

import re
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from checker.quantities.bands import THIRDS, read_band
from checker.records.grid import Cell, Grid, cell_text
from checker.sources.problems import Location

FREQUENCY_WORD = re.compile(r"hz\b|fre[qk]|fréq|band|\boct|\bokt|terz|^f\w?$", re.IGNORECASE)

_NUMBER = re.compile(r"[-+−]?[.,]?[0-9][0-9.,' ]*(e[-+]?[0-9]+)?(\s*[a-z%][a-z/()* ·]{0,9})?", re.IGNORECASE)
_UNIT_SUFFIX = re.compile(r"\s*[(\[](?:dB.*|Hz[)\]])$", re.IGNORECASE)
_PREFIX = re.compile(r"L[a-z]*", re.IGNORECASE)
# Levels such as 40, 50 and 63 read as bands too, but no level is as high as this.
_ABOVE_ANY_LEVEL = 160


@dataclass(frozen=True, slots=True)
class View:
    """A grid seen so that the bands run along a line, whether that is a column or a row."""

    grid: Grid
    down: bool

    @property
    def lines(self) -> int:
        return len(self.grid.columns) if self.down else self.grid.height

    def place(self, line: int, step: int) -> tuple[int, int]:
        return (step, line) if self.down else (line, step)

    def cell(self, line: int, step: int) -> Cell:
        row, index = self.place(line, step)
        if not (0 <= row < self.grid.height and 0 <= index < len(self.grid.columns)):
            return ""
        column = self.grid.columns[index]
        return column.cells[int(column.codes[row])]

    def location(self, line: int, step: int) -> Location:
        return self.grid.location(*self.place(line, step))


@dataclass(frozen=True, slots=True)
class Axis:
    """Bands by their step along a line. `prefix` is the level that labels such as "LZeq 125" name."""

    view: View
    line: int
    bands: dict[int, float]
    prefix: str

    @property
    def first(self) -> int:
        return next(iter(self.bands))

    @property
    def last(self) -> int:
        return next(reversed(self.bands))


def is_number(cell: Cell) -> bool:
    return isinstance(cell, float) or (isinstance(cell, str) and len(cell) < 40 and bool(_NUMBER.fullmatch(cell)))


def find_axes(grid: Grid) -> list[Axis]:
    """Every run of cells that reads as bands."""
    if not grid.columns:
        return []
    bands = np.stack([np.array(list(map(_band, column.cells)))[column.codes] for column in grid.columns])
    found = []
    for view, lines in ((View(grid, True), bands), (View(grid, False), bands.T)):
        for line in np.flatnonzero(np.count_nonzero(lines, axis=1) >= 2).tolist():
            steps = np.flatnonzero(lines[line])
            found += _axes_in(view, line, dict(zip(steps.tolist(), lines[line][steps].tolist(), strict=True)))
    return found


@lru_cache(maxsize=4096)
def _band(cell: Cell) -> float:
    text = cell_text(cell)
    return (read_band(_UNIT_SUFFIX.sub("", text)) or 0.0) if len(text) < 40 else 0.0


def _axes_in(view: View, line: int, bands: dict[int, float]) -> list[Axis]:
    runs: dict[str, list[dict[int, float]]] = {}
    for step, band in bands.items():
        prefix = _PREFIX.match(cell_text(view.cell(line, step)))
        own = runs.setdefault(prefix[0] if prefix else "", [])
        if not own or not _continues(view, line, own[-1], step, band):
            own.append({})
        own[-1][step] = band
    axes = [Axis(view, line, run, prefix) for prefix, own in runs.items() for run in own]
    return [axis for axis in axes if _is_plausible(axis)]


def _continues(view: View, line: int, run: dict[int, float], step: int, band: float) -> bool:
    """Whether a band belongs to the run before it: it follows at once, or takes up where that left off."""
    last = next(reversed(run))
    if step - last > 8:
        return False
    if all(is_number(view.cell(line, between)) for between in range(last + 1, step)):
        return True
    return band not in run.values() and abs(THIRDS.index(band) - THIRDS.index(run[last])) <= 6


def _is_plausible(axis: Axis) -> bool:
    view, bands = axis.view, set(axis.bands.values())
    if len(bands) < 2:
        return False
    others = sum(
        is_number(view.cell(axis.line, step)) for step in range(axis.first, axis.last) if step not in axis.bands
    )
    if others * 3 > len(axis.bands) or len(bands) * 2 < len(axis.bands) > 2 * len(THIRDS):
        return False
    before = cell_text(view.cell(axis.line, axis.first - 1))
    named = not is_number(before) and FREQUENCY_WORD.search(before[:80])
    if named or all(cell_text(view.cell(axis.line, step)).lower().endswith("hz") for step in axis.bands):
        return True
    return len(bands) >= 3 and max(bands) >= _ABOVE_ANY_LEVEL
