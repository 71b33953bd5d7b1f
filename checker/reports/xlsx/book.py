"""A workbook in which text stays text, with the report's formats and Excel's limits."""

import datetime
import io
import math
import re
import textwrap
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import count
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import OverlappingRange

from checker.reports.provenance import Shortener
from checker.reports.terminal import escape_control_characters
from checker.sources import limits

# XlsxWriter has no type declarations.
Worksheet = Any

MOST_ROWS = 1_048_576
# Excel opens and scrolls slowly with many more notes than this.
MOST_NOTES = 5_000
_NAME_LENGTH = 31
_NOTE_CHARACTERS = 1_500
_LINE_POINTS = 12.75
_TALLEST_ROW = 409
_A4 = 9
# With more than this across a page, the print is too small to read.
_PAGE_CHARACTERS = 270
# A workbook must state when it was made, and a report must be the same from run to run.
_MADE = datetime.datetime(2000, 1, 1)
_TONES = {
    "pass": ("#1C6B3F", "#DDF0E3"),
    "fail": ("#9C1C15", "#F9CFCB"),
    "incomplete": ("#6F4600", "#FDE9B3"),
    "error": ("#4F2173", "#E3D2F3"),
    "advice": ("#174A7C", "#D9E8F8"),
    "unknown": ("#174A7C", "#EDF3FB"),
    "waived": ("#454F5E", "#E3E6EB"),
}
_ROLES: dict[str, dict[str, object]] = {
    "title": {"bold": True, "font_size": 16, "font_color": "#17395C"},
    "heading": {"bold": True, "font_size": 12, "font_color": "#17395C", "bottom": 2, "bottom_color": "#17395C"},
    "header": {"bold": True, "font_color": "#FFFFFF", "bg_color": "#17395C", "text_wrap": True, "valign": "vcenter"},
    "own-header": {"bold": True, "bg_color": "#E4EAF1", "text_wrap": True, "valign": "vcenter"},
    "ruled": {"bottom": 1, "bottom_color": "#D9DEE5"},
    "wrap": {"text_wrap": True},
    "bold": {"bold": True},
    "faint": {"font_color": "#6B7686"},
    "struck": {"font_strikeout": True},
    "link": {"font_color": "#17528C", "underline": 1},
    "date": {"num_format": "yyyy-mm-dd"},
    "time": {"num_format": "[hh]:mm:ss"},
    # Keeps Excel from making a formula of the text when someone edits the cell.
    "quoted": {"quote_prefix": True},
    **{word: {"font_color": ink, "bg_color": fill} for word, (ink, fill) in _TONES.items()},
}


class Book:
    """Rows go to disk as they are written, so each sheet must be written from the top down."""

    def __init__(self, title: str, shorten: Shortener) -> None:
        self._content = io.BytesIO()
        self._workbook = xlsxwriter.Workbook(self._content, {"constant_memory": True, "use_zip64": True})
        self._workbook.set_properties({"title": escape_control_characters(title)[:255], "created": _MADE})
        self._formats: dict[str, object] = {}
        self._widths: dict[tuple[str, int], float] = {}
        self._tallest = ("", 0, 0.0)
        self._shorten = shorten
        self.notes_wanted = 0

    def own(self, text: object) -> str:
        """Text of ours, which may quote the user's, on one line."""
        return escape_control_characters(self._shorten(str(text)))

    def format(self, roles: str) -> object:
        if roles not in self._formats:
            properties: dict[str, object] = {"font_name": "Arial", "font_size": 10, "valign": "top", "align": "left"}
            for role in roles.split():
                properties |= _ROLES[role]
            self._formats[roles] = self._workbook.add_format(properties)
        return self._formats[roles]

    def sheet(self, name: str, *, landscape: bool = True) -> Worksheet:
        sheet = self._workbook.add_worksheet(name)
        sheet.set_paper(_A4)
        if landscape:
            sheet.set_landscape()
        sheet.set_margins(left=0.5, right=0.5, top=0.6, bottom=0.75)
        sheet.set_footer("&L&8&A&R&8Page &P of &N")
        sheet.hide_gridlines(2)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        return sheet

    def finish_sheet(self, name: str) -> None:
        """Close the file that holds a finished sheet's rows, as a process may have only so many files open."""
        # XlsxWriter has no public call for this. It opens the file again when it puts the workbook together.
        self._workbook.get_worksheet_by_name(name)._opt_close()

    def widen(self, sheet: Worksheet, column: int, width: float) -> None:
        self._widths[sheet.name, column] = width
        sheet.set_column(column, column, width)

    def heighten(self, sheet: Worksheet, row: int, height: float) -> None:
        """Not every program fits a row to its wrapped text, so each is given the height of its tallest cell."""
        if self._tallest[:2] != (sheet.name, row) or height > self._tallest[2]:
            self._tallest = (sheet.name, row, height)
            sheet.set_row(row, min(height, _TALLEST_ROW))

    def put(self, sheet: Worksheet, row: int, column: int, value: str | float, roles: str = "") -> None:
        if isinstance(value, str) and len(value) > limits.CELL_CHARACTERS:
            value = f"{value[: limits.CELL_CHARACTERS - 1]}…"
        if isinstance(value, str) and ("wrap" in roles or "header" in roles):
            width = self._widths.get((sheet.name, column), 9) * (0.9 if "header" in roles or "bold" in roles else 1.1)
            if (lines := _lines(value, int(width))) > 1:
                self.heighten(sheet, row, 3 + _LINE_POINTS * lines)
        if not isinstance(value, str):
            sheet.write_number(row, column, value, self.format(roles))
        elif not value:
            sheet.write_blank(row, column, None, self.format(roles))
        elif value.startswith("<r>"):
            # XlsxWriter would take it for markup of its own, and write it unescaped.
            sheet.write_rich_string(row, column, value[0], value[1], value[2:], self.format(roles))
        else:
            sheet.write_string(row, column, value, self.format(f"{roles} quoted" if value[0] in "=+-@" else roles))

    def note(self, sheet: Worksheet, row: int, column: int, lines: Iterable[str]) -> None:
        self.notes_wanted += 1
        if self.notes_wanted <= MOST_NOTES:
            text = "\n".join(map(self.own, lines))[:_NOTE_CHARACTERS]
            height = 14 + 16 * sum(len(line) // 52 + 1 for line in text.split("\n"))
            options = {"author": "acoustilint", "width": 360, "height": height, "font_size": 9}
            sheet.write_comment(row, column, text, options)

    def table(self, sheet: Worksheet, columns: Sequence[tuple[str, float]], *, frozen: int = 0) -> None:
        """Start a sheet with a header of titles, each with its column's width."""
        for at, (title, width) in enumerate(columns):
            self.widen(sheet, at, width)
            self.put(sheet, 0, at, self.own(title), "header")
        sheet.freeze_panes(1, frozen)
        sheet.repeat_rows(0)
        sheet.repeat_columns(0)

    def finished(self) -> bytes:
        for sheet in self._workbook.worksheets():
            width = sum(width for (name, _), width in self._widths.items() if name == sheet.name)
            sheet.fit_to_pages(max(1, math.ceil(width / _PAGE_CHARACTERS)), 0)
        self._workbook.close()
        return self._content.getvalue()


@lru_cache(maxsize=4096)
def _lines(text: str, width: int) -> int:
    return sum(len(textwrap.wrap(line, width)) if len(line) > width else 1 for line in text.split("\n"))


def merge(sheet: Worksheet, top: int, left: int, bottom: int, right: int) -> None:
    """With no format, this writes no cell, so it can come before the rows."""
    if (top, left) != (bottom, right):
        with suppress(OverlappingRange):
            sheet.merge_range(top, left, bottom, right, "", None)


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
