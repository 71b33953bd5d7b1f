"""Find the runs of band labels in a sheet, down a column or across a row."""

import re
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from checker.quantities.bands import OCTAVES, THIRDS
from checker.readers.spectra.band_labels import BandLabel, read_band_label
from checker.records.grid import Cell, Grid, cell_text
from checker.sources.problems import Location

FREQUENCY_WORD = re.compile(r"hz\b|fre[qk]|fréq|band|\boct|\bokt|terz|^f\w?$", re.IGNORECASE)

_NUMBER = re.compile(r"[-+−]?[.,]?[0-9][0-9.,' ]*(e[-+]?[0-9]+)?(\s*[a-z%][a-z/()* ·]{0,9})?", re.IGNORECASE)
# Levels such as 40, 50 and 63 read as bands too, but no level is as high as this.
ABOVE_ANY_LEVEL = 160
_MOST_PLACES = 5_000


@dataclass(frozen=True, slots=True)
class View:
    """A grid seen so that the bands run along a line, whether that is a column or a row."""

    grid: Grid
    down: bool

    @property
    def lines(self) -> int:
        return len(self.grid.columns) if self.down else self.grid.height

    @property
    def steps(self) -> int:
        return self.grid.height if self.down else len(self.grid.columns)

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
    """Bands by their step along a line. `words` are what labels such as "LZeq 125" say besides the band."""

    view: View
    line: int
    bands: dict[int, float]
    words: str

    @property
    def first(self) -> int:
        return next(iter(self.bands))

    @property
    def last(self) -> int:
        return next(reversed(self.bands))

    @property
    def in_octaves(self) -> bool:
        return all(band in OCTAVES for band in self.bands.values())


def is_number(cell: Cell) -> bool:
    return isinstance(cell, float) or (isinstance(cell, str) and len(cell) < 40 and bool(_NUMBER.fullmatch(cell)))


def places_of(grid: Grid, pattern: re.Pattern[str]) -> list[tuple[int, int]]:
    """The row and column of each text cell in which the pattern is found."""
    places = []
    for index, column in enumerate(grid.columns):
        for code, cell in enumerate(column.cells):
            if isinstance(cell, str) and pattern.search(cell):
                places += [(row, index) for row in np.flatnonzero(column.codes == code)[:_MOST_PLACES].tolist()]
    return places


def find_axes(grid: Grid) -> list[Axis]:
    """Every run of cells that reads as bands."""
    if not grid.columns:
        return []
    bands = np.stack([np.array(list(map(_band, column.cells)))[column.codes] for column in grid.columns])
    found = []
    for view, lines in ((View(grid, True), bands), (View(grid, False), bands.T)):
        for line in np.flatnonzero(np.count_nonzero(lines, axis=1) >= 2).tolist():
            labels = {step: read_band_label(view.cell(line, step)) for step in np.flatnonzero(lines[line]).tolist()}
            found += _axes_in(view, line, {step: label for step, label in labels.items() if label})
    return found


def _band(cell: Cell) -> float:
    label = read_band_label(cell)
    return label.band if label else 0.0


def _axes_in(view: View, line: int, labels: dict[int, BandLabel]) -> list[Axis]:
    runs: dict[str, list[dict[int, float]]] = {}
    for step, label in labels.items():
        own = runs.setdefault(label.name, [])
        if not own or not _continues(view, line, own[-1], step, label.band):
            own.append({})
        own[-1][step] = label.band
    axes = []
    for block in (block for own in runs.values() for run in own for block in _blocks(run)):
        axis = Axis(view, line, block, " ".join(dict.fromkeys(labels[step].words for step in block)).strip())
        if _is_plausible(axis, in_hertz=all(labels[step].in_hertz for step in block)):
            axes.append(axis)
    return axes


def _blocks(run: dict[int, float]) -> list[dict[int, float]]:
    """The run, cut where the bands start again, as thirds do after octaves and maxima after equivalent levels."""
    if len(set(run.values())) == len(run):
        return [run]
    blocks = [dict([next(iter(run.items()))])]
    for (_, before), (step, band) in pairwise(run.items()):
        if band < before:
            blocks.append({})
        blocks[-1][step] = band
    # A band that is out of place is a slip, and not the start of a block.
    overlap = all(len({*one.values()} & {*other.values()}) >= 2 for one, other in pairwise(blocks))
    return blocks if overlap and all(max(block.values()) >= ABOVE_ANY_LEVEL for block in blocks) else [run]


def _continues(view: View, line: int, run: dict[int, float], step: int, band: float) -> bool:
    """Whether a band belongs to the run before it: it follows at once, or takes up where that left off."""
    last = next(reversed(run))
    if step - last > 8:
        return False
    if all(is_number(view.cell(line, between)) for between in range(last + 1, step)):
        return True
    return band not in run.values() and abs(THIRDS.index(band) - THIRDS.index(run[last])) <= 6


def _is_plausible(axis: Axis, *, in_hertz: bool) -> bool:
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
    if named or in_hertz:
        return True
    return len(bands) >= 3 and max(bands) >= ABOVE_ANY_LEVEL
