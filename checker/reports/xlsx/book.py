"""Our sheets in a workbook: text stays text, with the report's formats and Excel's limits."""

import math
import re
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, lru_cache
from itertools import count
from typing import Any

from checker.reports.provenance import Shortener
from checker.reports.terminal import escape_control_characters
from checker.reports.xlsx.editing.blank import blank_workbook
from checker.reports.xlsx.editing.cells import Value
from checker.reports.xlsx.editing.new_sheets import NewSheet
from checker.reports.xlsx.editing.sheets import Sheet
from checker.reports.xlsx.editing.styles import Style
from checker.reports.xlsx.editing.workbook import Workbook

# Excel opens and scrolls slowly with many more notes than this.
MOST_NOTES = 5_000
_NAME_LENGTH = 31
# What Excel takes for the start of a formula.
_SIGNS = ("=", "+", "-", "@")
_NOTE_CHARACTERS = 1_500
_LINE_POINTS = 12.75
_TALLEST_ROW = 409
# With more than this across a page, the print is too small to read.
_PAGE_CHARACTERS = 270
# The ink and the fill of each outcome.
TONES = {
    "pass": ("1C6B3F", "DDF0E3"),
    "fail": ("9C1C15", "F9CFCB"),
    "incomplete": ("6F4600", "FDE9B3"),
    "error": ("4F2173", "E3D2F3"),
    "advice": ("174A7C", "D9E8F8"),
    "unknown": ("174A7C", "EDF3FB"),
    "waived": ("454F5E", "E3E6EB"),
}
_ROLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "size": 16, "ink": "17395C"},
    "heading": {"bold": True, "size": 12, "ink": "17395C", "rule": ("medium", "17395C")},
    "header": {"bold": True, "ink": "FFFFFF", "fill": "17395C", "wrap": True, "vertical": "center"},
    "own-header": {"bold": True, "fill": "E4EAF1", "wrap": True, "vertical": "center"},
    "ruled": {"rule": ("thin", "D9DEE5")},
    "wrap": {"wrap": True},
    "bold": {"bold": True},
    "faint": {"ink": "6B7686"},
    "struck": {"struck": True},
    "link": {"ink": "17528C", "underlined": True},
    "date": {"number_format": "yyyy-mm-dd"},
    "time": {"number_format": "[hh]:mm:ss"},
    "quoted": {"quoted": True},
    **{word: {"ink": ink, "fill": fill} for word, (ink, fill) in TONES.items()},
}


def new_workbook(title: str, *, macros: bool = False) -> Workbook:
    return Workbook(blank_workbook(escape_control_characters(title)), macros=macros)


class Book:
    """It adds sheets to the user's `workbook`, or to a new one. Each must be written from the top down.

    `remarks` are for the user: what is not as they would expect it, and why.
    """

    def __init__(self, title: str, shorten: Shortener, workbook: Workbook | None = None) -> None:
        self._workbook = workbook or new_workbook(title)
        self._is_landscape: dict[NewSheet, bool] = {}
        self._widths: dict[tuple[NewSheet, int], float] = {}
        self._shorten = shorten
        self.remarks = self._workbook.remarks
        self.notes_wanted = 0

    def own(self, text: object) -> str:
        """Text of ours, which may quote the user's, on one line."""
        return escape_control_characters(self._shorten(str(text)))

    @staticmethod
    @cache
    def format(roles: str) -> Style:
        return Style(**{name: value for role in roles.split() for name, value in _ROLES[role].items()})

    def style_of(self, value: Value, roles: str) -> Style:
        return self.format(f"{roles} quoted" if isinstance(value, str) and value.startswith(_SIGNS) else roles)

    def sheet(self, name: str, *, landscape: bool = True, first: bool = False) -> NewSheet:
        sheet = self._workbook.add_sheet(name, first=first)
        self._is_landscape[sheet] = landscape
        return sheet

    def widen(self, sheet: NewSheet, column: int, width: float) -> None:
        self._widths[sheet, column] = width
        sheet.widen(column, width)

    def height(self, sheet: NewSheet, column: int, value: Value, style: Style) -> float:
        if not (style.wrap and isinstance(value, str)):
            return 0
        return wrapped_height(value, self._widths.get((sheet, column), 9), bold=style.bold)

    def put(self, sheet: NewSheet, row: int, column: int, value: Value, roles: str = "") -> None:
        style = self.style_of(value, roles)
        sheet.put_cells(row, [(column, sheet.cell(value, style))], self.height(sheet, column, value, style))

    def prepare(self, sheet: NewSheet, cells: Iterable[tuple[int, Value, str]]) -> tuple[dict[int, bytes], float]:
        """Cells that stand in many rows, each with its column and roles. Returns what `put_cells` takes."""
        styled = [(column, value, self.style_of(value, roles)) for column, value, roles in cells]
        prepared = {column: sheet.cell(value, style) for column, value, style in styled}
        return prepared, max(self.height(sheet, *cell) for cell in styled)

    def put_rows(
        self,
        sheet: NewSheet,
        top: int,
        shared: Iterable[tuple[int, Value, str]],
        own: Mapping[int, tuple[Sequence[str], str]],
    ) -> None:
        """Rows of one height that differ only in the columns of `own`, which has their texts and their roles."""
        prepared, height = self.prepare(sheet, shared)
        columns = {}
        for column, (texts, roles) in own.items():
            style = self.style_of(next((text for text in texts if text.startswith(_SIGNS)), ""), roles)
            columns[column] = sheet.text_cells(texts, style)
            height = max(height, self.height(sheet, column, max(texts, key=len), style))
        sheet.put_rows(top, prepared, columns, height)

    def note(self, sheet: Sheet, row: int, column: int, lines: Iterable[str]) -> bool:
        """Returns False if the cell has a threaded comment, which leaves no place for a note."""
        if self.notes_wanted < MOST_NOTES:
            text = "\n".join(map(self.own, lines))[:_NOTE_CHARACTERS]
            if not sheet.note(row, column, text):
                return False
        self.notes_wanted += 1
        return True

    def table(self, sheet: NewSheet, columns: Sequence[tuple[str, float]], *, frozen: int = 0) -> None:
        """Start a sheet with a header of titles, each with its column's width."""
        for at, (title, width) in enumerate(columns):
            self.widen(sheet, at, width)
            self.put(sheet, 0, at, self.own(title), "header")
        sheet.freeze_panes(1, frozen)
        sheet.repeat_rows(0)
        sheet.repeat_columns(0)

    def finished(self) -> bytes:
        for sheet, is_landscape in self._is_landscape.items():
            width = sum(width for (owner, _), width in self._widths.items() if owner is sheet)
            sheet.set_pages(landscape=is_landscape, across=max(1, math.ceil(width / _PAGE_CHARACTERS)))
        return self._workbook.saved()


def wrapped_height(text: str, width: float, *, bold: bool = False) -> float:
    """Not every program fits a row to its wrapped text, so it is given a height. It is 0 for a single line."""
    characters = int(width * (0.9 if bold else 1.1))
    if len(text) <= characters and "\n" not in text:
        return 0
    lines = _lines(text, characters)
    return min(3 + _LINE_POINTS * lines, _TALLEST_ROW) if lines > 1 else 0


@lru_cache(maxsize=4096)
def _lines(text: str, width: int) -> int:
    return sum(len(textwrap.wrap(line, width)) if len(line) > width else 1 for line in text.split("\n"))


def sheet_name(wanted: str, taken: set[str]) -> str:
    """The nearest name that Excel allows and that is free. It is added to `taken`, which holds folded names."""
    plain = re.sub(r"[\[\]:*?/\\]", "_", escape_control_characters(wanted))
    for number in count(1):
        suffix = f" ({number})" if number > 1 else ""
        # Excel counts UTF-16 units.
        cut = plain.encode("utf-16-le")[: 2 * (_NAME_LENGTH - len(suffix))].decode("utf-16-le", "ignore")
        name = (cut.strip("' ") or "Sheet") + suffix
        if name.casefold() not in taken and name.casefold() != "history":
            break
    taken.add(name.casefold())
    return name
