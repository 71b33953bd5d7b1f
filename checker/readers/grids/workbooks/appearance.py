"""A cell as the engineer sees it: without its struck text, with its superscripts, and with the unit of its format."""

import re
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import NamedTuple

from checker.readers.grids.columns import stripped
from checker.readers.grids.workbooks import number_formats
from checker.records.grid import Cell, Struck, Unreadable, cell_text

_RAISED = str.maketrans("0123456789-−–+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻⁺")
_EXPONENT = re.compile(r"[-−–+⁻]?[0-9⁰¹²³⁴-⁹]*")
_FRACTION = re.compile(r'(?:[0-9]+[/⁄][0-9]+|[¼-¾⅛-⅞])["″]?')
_DENOMINATOR = re.compile(r"[/⁄][0-9₀-₉]")
_SCALE = re.compile(r" ?[CF]\b")
# Dropping one of these as a note mark would change the quantity.
_UNITS = frozenset(("°", "º", "°C", "°F", '"', "″", "”", "'", "′", "''", "mm", "cm", "in", "%"))


class Font(NamedTuple):
    """None leaves the matter to the font of the cell, or of whatever else encloses the text."""

    struck: bool | None = None
    superscript: bool | None = None

    def within(self, outer: "Font") -> "Font":
        return Font(
            outer.struck if self.struck is None else self.struck,
            outer.superscript if self.superscript is None else self.superscript,
        )

    @property
    def is_plain(self) -> bool:
        return not self.struck and not self.superscript


class Style(NamedTuple):
    font: Font = Font()
    number_format: str = ""

    @property
    def is_plain(self) -> bool:
        return self.font.is_plain and number_formats.is_ordinary(self.number_format)


class Run(NamedTuple):
    """A stretch of a cell's text in one font."""

    text: str
    font: Font = Font()


def styled_cell(cell: Cell, style: Style) -> Cell:
    if isinstance(cell, float):
        cell = number_formats.shown_number(cell, style.number_format)
    elif isinstance(cell, str) and cell:
        cell = number_formats.shown_text(cell, style.number_format)
    if style.font.struck:
        return struck_cell(cell)
    if style.font.superscript and cell != "" and not isinstance(cell, Unreadable):
        return _all_superscript(cell)
    return cell


def struck_cell(cell: Cell) -> Cell:
    return cell if cell == "" else Struck(cell_text(cell))


def rich_cell(runs: Iterable[Run], style: Style) -> Cell:
    """The cell that these runs make, in a cell of this style."""
    runs = [Run(text, font.within(style.font)) for text, font in runs]
    left = [run for run in runs if not run.font.struck]
    if stripped("".join(text for text, font in left if not font.superscript)):
        return number_formats.shown_text(_joined(left), style.number_format)
    written = stripped("".join(run.text for run in runs))
    if any(font.struck and stripped(text) for text, font in runs):
        return Struck(_joined(runs) or written)
    return _all_superscript(written) if written else ""


def runs_at(text: str, starts: Sequence[tuple[int, Font]]) -> list[Run]:
    """The runs of a text whose fonts start at these offsets, which count UTF-16 units."""
    units = text.encode("utf-16-le", "surrogatepass")
    starts = [(0, Font()), *starts]
    stops = [*(start for start, _ in starts[1:]), len(units) // 2]
    if stops[:-1] != sorted(stops[:-1]):
        raise ValueError("the runs are out of order")
    pieces = zip(starts, stops, strict=True)
    return [Run(units[2 * start : 2 * stop].decode("utf-16-le", "replace"), font) for (start, font), stop in pieces]


def _all_superscript(cell: Cell) -> Cell:
    """Dropping all the text would leave a blank, which a default then fills."""
    text = cell_text(cell)
    if any(map(str.isalpha, text)) or not any(map(str.isdigit, text)):
        return cell
    reason = "the whole cell is superscript, so it may be a value or a note mark; write the value in ordinary type"
    return Unreadable(text.translate(_RAISED), reason)


def _joined(runs: list[Run]) -> str:
    groups = groupby((run for run in runs if run.text), key=lambda run: bool(run.font.superscript))
    pieces = [(raised, "".join(run.text for run in group)) for raised, group in groups]
    text = ""
    for index, (raised, piece) in enumerate(pieces):
        following = pieces[index + 1][1] if index + 1 < len(pieces) else ""
        text += _superscript(piece, text[-1:], following) if raised else piece
    return stripped(text)


def _superscript(piece: str, previous: str, following: str) -> str:
    mark = piece.strip()
    if mark in ("o", "O", "0") and _SCALE.match(following):
        return piece.replace(mark, "°")
    is_numerator = mark.isdecimal() and _DENOMINATOR.match(following) and not previous.isalpha()
    if is_numerator or _FRACTION.fullmatch(mark):
        return f" {piece.lstrip()}" if previous.isdigit() else piece
    if mark in _UNITS or (mark == "o" and previous in ("N", "n")):
        return piece
    if _EXPONENT.fullmatch(mark):
        return piece.translate(_RAISED)
    # What stood on both sides of a note mark must not run together.
    return " " if piece[-1].isspace() or (previous.isalnum() and following[:1].isalnum()) else ""
