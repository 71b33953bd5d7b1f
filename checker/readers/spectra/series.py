"""The series of values beside each run of bands, with the header cells that describe them."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from itertools import islice
from typing import Literal, NamedTuple

from checker.readers.spectra.axes import ABOVE_ANY_LEVEL, FREQUENCY_WORD, Axis, View, find_axes, is_number
from checker.readers.spectra.band_labels import read_band_label
from checker.readers.spectra.labels import Label, is_level, is_placeholder, read_label, weighting_letter
from checker.readers.spectra.logs import Log, find_log, is_stamp, is_whole_period
from checker.readers.spectra.weightings import FileWeightings, Stated
from checker.records.grid import Cell, Grid, Unreadable, cell_text, column_letters
from checker.sources.problems import Location, input_error

_MOST_SERIES = 1_000
_MOST_CELLS = 500_000
_LABEL_CHARACTERS = 200
_HEADER_ROWS = 5
_FAILED = re.compile(r"[-+]?(nan|inf\w*)|#[A-Z].{2,12}", re.IGNORECASE)
_TOTAL = re.compile(r"[ACZ]|lin|dB.{0,5}|(sum|total|overall|broadband|gesamt|[ACZ]-).*", re.IGNORECASE)
_WEIGHTING_WORD = re.compile(r"weight|bewert", re.IGNORECASE)
_IN_DECIBELS = re.compile(r"[0-9] ?dB\S*$")

# Which rows are read as one log: those without gaps in time, those with gaps too, or none.
Logs = Literal["unbroken", "with gaps", "none"]


@dataclass(frozen=True, slots=True)
class Series:
    """`parts` are its own header cells, and `shared` those of its table."""

    axis: Axis
    line: int
    parts: tuple[str, ...]
    shared: tuple[str, ...]
    label: Label
    # From its label or, failing that, from the rest of the file.
    stated: Stated
    # The places of the header cells of all the series in its sheet.
    headers: frozenset[tuple[int, int]]
    # If it is a log, `line` is the first of the log's lines.
    log: Log | None = None
    beside_decays: bool = False

    @property
    def weighting(self) -> str:
        return self.stated.weighting

    @property
    def sums_up(self) -> bool:
        return is_whole_period(self.axis, self.line)

    @property
    def lines(self) -> tuple[int, ...]:
        return self.log.lines if self.log else (self.line,)

    @property
    def kind(self) -> str:
        return "column" if self.axis.view.down else "row"

    @property
    def address(self) -> str:
        ends = dict.fromkeys((self.lines[0], self.lines[-1]))
        return " to ".join(column_letters(line) if self.axis.view.down else str(line + 1) for line in ends)

    @property
    def place(self) -> str:
        return f"{self.kind}{'s' if self.log else ''} {self.address}"

    @property
    def location(self) -> Location:
        return self.axis.view.location(self.line, self.axis.first)

    def cells(self, line: int) -> dict[int, Cell]:
        return {step: self.axis.view.cell(line, step) for step in self.axis.bands}


class _Found(NamedTuple):
    axis: Axis
    line: int
    log: Log | None = None


def find_series(grid: Grid, weightings: FileWeightings, logs: Logs = "unbroken") -> list[Series]:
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
    axes = _true_axes(axes)
    band_steps: dict[tuple[bool, int], set[int]] = {}
    for axis in axes:
        band_steps.setdefault((axis.view.down, axis.line), set()).update(axis.bands)
    each = (one for axis in axes for one in _along(axis, axes, band_steps[axis.view.down, axis.line], logs))
    found = list(islice(each, _MOST_SERIES + 1))
    if len(found) > _MOST_SERIES:
        raise too_large
    if not found:
        return []
    headers = [_header(axis, line, band_steps[axis.view.down, axis.line]) for axis, line, _ in found]
    taken = {axis.view.place(line, step) for (axis, line, _), own in zip(found, headers, strict=True) for step in own}
    titles = {id(axis): _titles(axis, band_steps[axis.view.down, axis.line]) for axis in axes}
    places = frozenset(taken.union(*titles.values()))
    stated = weightings.of(grid, places, {axis.line for axis in axes if not axis.view.down})
    # Cirrus heads its weighted columns with just A or C. Beside a B, they are names.
    letters = {text for header in headers for text in header.values()}
    letters_are_names = "B" in letters and not letters & {"Z", "Lin", "Value"}
    series = []
    for (axis, line, log), header in zip(found, headers, strict=True):
        own = [text for text in header.values() if not (log and (is_stamp(text) or is_number(text)))]
        parts = (*own, *dict.fromkeys(titles[id(axis)].values()), *filter(None, [axis.words]))
        shared = _shared(axis, line)
        label = read_label(parts, shared)
        lone = [] if letters_are_names else [text for text in own if text in ("A", "C")]
        if letter := weighting_letter(" ".join([axis.words, *lone])):
            label = replace(label, weighting=letter)
        weighting = Stated(label.weighting) if label.weighting else stated
        series.append(Series(axis, line, parts, shared, label, weighting, places, log))
    with_decays = {id(one.axis) for one in series if one.label.decay}
    return [replace(one, beside_decays=id(one.axis) in with_decays) for one in series]


def _true_axes(axes: list[Axis]) -> list[Axis]:
    """Values that happen to read as bands run crosswise to the true bands, and are fewer."""
    if not axes:
        return []
    longest = max(axes, key=lambda axis: len(set(axis.bands.values())))
    along = [axis for axis in axes if axis.view.down == longest.view.down]
    kept = []
    for axis in axes:
        crossed = along if max(axis.bands.values()) < ABOVE_ANY_LEVEL else [longest]
        if axis.view.down == longest.view.down or not any(_crosses(axis, other) for other in crossed):
            kept.append(axis)
    return kept


def _along(axis: Axis, axes: list[Axis], band_steps: Collection[int], logs: Logs) -> Iterator[_Found]:
    lines = _value_lines(axis, axes)
    if logs != "none":
        if len(lines) > 1 and is_whole_period(axis, lines[-1]):
            lines = lines[-1:]
        elif log := find_log(axis, lines, band_steps, with_gaps=logs == "with gaps"):
            yield _Found(axis, lines[0], log)
            return
    yield from (_Found(axis, line) for line in lines)


def _crosses(axis: Axis, other: Axis) -> bool:
    return other.first <= axis.line <= other.last


def _value_lines(axis: Axis, axes: list[Axis]) -> list[int]:
    beside = [other for other in axes if other.view.down == axis.view.down and other.line > axis.line]
    ends = [other.line for other in beside if other.first <= axis.last and axis.first <= other.last]
    lines = range(axis.line + 1, min(ends, default=axis.view.lines))
    return [line for line in lines if _has_values(axis, line)]


def _has_values(axis: Axis, line: int) -> bool:
    values = (step for step in axis.bands if _is_value(axis.view.cell(line, step)))
    return len(list(islice(values, 2))) == 2


def _is_value(cell: Cell) -> bool:
    """Whether the cell is a value, or was meant to be one."""
    return isinstance(cell, Unreadable) or is_number(cell) or bool(_FAILED.fullmatch(cell_text(cell)))


def _header(axis: Axis, line: int, band_steps: Collection[int]) -> dict[int, str]:
    """The header cells of a series by their step, in reading order."""
    view = axis.view
    found: dict[int, str] = {}
    headed = False
    for step in range(axis.first - 1, max(axis.first - 400, 0) - 1, -1):
        corner, own = _text(view, axis.line, step), _text(view, line, step)
        if step in band_steps and (is_placeholder(own) or _is_value(view.cell(line, step))):
            continue  # A value of the block before this one.
        is_total = is_level(corner) or _TOTAL.fullmatch(corner) or (corner and _IN_DECIBELS.search(own))
        is_value = is_number(own) or (own and is_placeholder(own))
        if is_value and (is_number(corner) or is_total):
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


def _titles(axis: Axis, band_steps: Collection[int]) -> dict[tuple[int, int], str]:
    """What stands above a block of bands that has others beside it, by its place."""
    view = axis.view
    if view.down or len(band_steps) == len(axis.bands):
        return {}
    steps = [*([] if axis.first - 1 in band_steps or axis.first <= 1 else [axis.first - 1]), *axis.bands]
    texts = {view.place(axis.line - 1, step): _text(view, axis.line - 1, step) for step in steps}
    return {place: text for place, text in texts.items() if text and not is_number(text) and not axis.words}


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
    texts = []
    before = view.cell(axis.line, axis.first - 1)
    # Where the bands name their own level, another before them is a total, even if it has no value.
    is_total = is_number(view.cell(line, axis.first - 1)) or (is_level(axis.words) and is_level(cell_text(before)))
    if not is_total and not read_band_label(before):
        texts.append(_text(view, axis.line, axis.first - 1))
    if not view.down:
        # Meters name the level above the bands, and give the unit below them.
        above = _text(view, axis.line - 1, axis.first)
        texts += [above if is_level(above) else "", _text(view, axis.line + 1, axis.first)]
    return tuple(text for text in texts if text and not is_number(text))
