"""Find the errors, formulas with no value, times, merged ranges and styles in an ODS workbook."""

import html
import re
from bisect import bisect_left
from collections.abc import Iterator
from itertools import chain, groupby, pairwise, product
from zipfile import ZipFile

from checker.readers.grids.columns import check_size
from checker.readers.grids.workbooks.appearance import Style, rich_cell
from checker.readers.grids.workbooks.archives import attributes, too_many_cells
from checker.readers.grids.workbooks.ods_styles import Styles
from checker.readers.grids.workbooks.omissions import (
    UNCALCULATED,
    Omissions,
    StyledCells,
    error_cell,
    is_error_name,
    locked,
    not_a_workbook,
    time_cell,
)
from checker.records.grid import Cell
from checker.sources import limits
from checker.sources.problems import Location

# A formula may hold a bare ">", so a tag ends only outside quotes.
_TAG_REST = rb"""(?=[\s/>])((?:[^<>"']++|"[^"<]*+"|'[^'<]*+')*+)>"""
_TABLE_OR_ROW = re.compile(rb"<table:table(-row|)" + _TAG_REST)
_CELL = re.compile(rb"<table:(?:covered-)?table-cell" + _TAG_REST)
_COLUMN = re.compile(rb"<table:table-column" + _TAG_REST)
# All that decides which style each cell of a row has. Most rows of a list have the same.
_LAYOUT = re.compile(
    rb"""table:((?<=<table:)(?:covered-)?table-cell|(?:style-name|number-columns-repeated)=(?:"[^"]*+"|'[^']*+'))"""
)
_PARAGRAPH = re.compile(rb"<text:p(?:\s[^<>]*+)?>([^<]*+)")
_DURATION = re.compile(rb"-?P(?:([0-9]+)D)?T?(?:([0-9]+)H)?(?:([0-9]+)M)?(?:([0-9.]+)S)?")
# Only rows with one of these are gone through cell by cell.
_SIGNS = (
    rb"-spanned=",
    rb"""value-type=["'](?:error|time)""",
    rb"<text:p>(?:#|Err:)",
    rb"""table:formula=(?:'|"[^"<]*+"(?! office:value-type="[a-z]+" office:[a-z-]*value=))""",
)
_MOST_REPEATED_OMISSIONS = 1_000_000


class _SheetStyles:
    """Gathers the styled cells of a sheet. A cell that names no style has that of its row, or else of its column."""

    def __init__(self, styles: Styles, sheet: Omissions, column_tags: list[bytes]) -> None:
        self._styles, self._sheet = styles, sheet
        self._column_styles: list[bytes] = []
        for about in map(attributes, column_tags):
            repeats = min(_count(about, b"columns-repeated"), limits.COLUMNS - len(self._column_styles))
            self._column_styles += [about.get(b"table:default-cell-style-name", b"")] * repeats
        self._column_styles += [b""] * (limits.COLUMNS - len(self._column_styles))
        self._rows: dict[tuple[bytes, ...], list[int]] = {}

    def note_row(self, tag: bytes, xml: bytes, rows: range) -> None:
        row_style = attributes(tag).get(b"table:default-cell-style-name", b"") if b"default-cell" in tag else b""
        if self._styles.marked_cells:
            layout = (row_style, *_LAYOUT.findall(xml))
            if layout not in self._rows:
                self._rows[layout] = []
                for style, columns in self._stretches(layout):
                    self._sheet.styled.append(StyledCells(style, self._rows[layout], columns))
            self._rows[layout] += rows
        if self._styles.has_marked_font and b"<text:span" in xml:
            self._note_rich_cells(xml, rows, row_style)

    def _stretches(self, layout: tuple[bytes, ...]) -> Iterator[tuple[Style, range]]:
        cells: list[dict[bytes, bytes]] = [{}]
        for token in layout[1:]:
            if token.endswith(b"table-cell"):
                cells.append({})
            else:
                cells[-1] |= attributes(b" table:" + token)
        names: list[bytes] = []
        for about in cells[1:]:
            inherited = self._column_styles[len(names) : len(names) + _count(about, b"columns-repeated")]
            own = about.get(b"table:style-name") or layout[0]
            names += [own] * len(inherited) if own else inherited
        column = 0
        for name, group in groupby(names):
            width = len(list(group))
            if style := self._styles.marked_cells.get(name):
                yield style, range(column, column + width)
            column += width

    def _note_rich_cells(self, xml: bytes, rows: range, row_style: bytes) -> None:
        column = 0
        pieces = _CELL.split(xml)
        for tag, content in zip(pieces[1::2], pieces[2::2], strict=True):
            is_rich = b"<text:span" in content
            about = attributes(tag) if is_rich or b"repeated" in tag else {}
            repeats = _count(about, b"columns-repeated")
            if is_rich and about.get(b"office:value-type", b"string") == b"string":
                runs = self._styles.runs(content.partition(b"</table:")[0])
                for index, inherited in enumerate(self._column_styles[column : column + repeats], column):
                    style = self._styles.marked_cells.get(about.get(b"table:style-name") or row_style or inherited)
                    if style or any(not run.font.is_plain for run in runs):
                        self._sheet.rich.update(
                            dict.fromkeys(product(rows, [index]), rich_cell(runs, style or Style()))
                        )
            column += repeats


def find_omissions(archive: ZipFile, where: Location) -> dict[str, Omissions]:
    if "META-INF/manifest.xml" in archive.namelist() and b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise locked(where)
    xml = archive.read("content.xml")
    if b"<office:spreadsheet" not in xml:
        raise not_a_workbook(where)
    signs = sorted(found.start() for sign in _SIGNS for found in re.finditer(sign, xml))
    styles = Styles(archive.read("styles.xml") if "styles.xml" in archive.namelist() else b"", xml)
    has_styles = bool(styles.marked_cells) or styles.has_marked_font
    found: dict[str, Omissions] = {}
    sheet, row, spare = Omissions(), 0, _MOST_REPEATED_OMISSIONS
    sheet_styles, spare_cells = _SheetStyles(styles, sheet, []), limits.WORKBOOK_CELLS
    for tag, following in pairwise(chain(_TABLE_OR_ROW.finditer(xml), [None])):
        assert tag
        start, end = tag.end(), following.start() if following else len(xml)
        if not tag[1]:
            name = html.unescape(attributes(tag[2]).get(b"table:name", b"").decode())
            sheet, row, where = found.setdefault(name, Omissions()), 0, where._replace(sheet=name)
            sheet_styles = _SheetStyles(styles, sheet, _COLUMN.findall(xml, start, end))
            continue
        repeats = _count(attributes(tag[2]), b"rows-repeated") if b"repeated" in tag[2] else 1
        # Calamine quietly cuts long repeats short. Empty ones, which pad every sheet, do no harm.
        if row + repeats > limits.ROWS and xml.find(b"value-type", start, end) >= 0:
            check_size(row + repeats, 1, limits.WORKBOOK_CELLS, where)
        if bisect_left(signs, start) < bisect_left(signs, end):
            for columns, cell in _note_row(xml[start:end], row, sheet):
                spare -= repeats * (columns.stop - columns.start) - 1
                if spare < 0:
                    raise too_many_cells(where)
                sheet.cells.update(dict.fromkeys(product(range(row, row + repeats), columns), cell))
        if has_styles and xml.find(b"value-type", start, end) >= 0:
            spare_cells -= repeats
            if repeats > 1 and xml.find(b"<text:span", start, end) >= 0:
                spare_cells -= repeats * limits.COLUMNS
            if spare_cells < 0 or len(sheet.rich) > limits.WORKBOOK_CELLS:
                raise too_many_cells(where)
            sheet_styles.note_row(tag[2], xml[start:end], range(row, row + repeats))
        row += repeats
    return found


def _note_row(xml: bytes, row: int, sheet: Omissions) -> list[tuple[range, Cell]]:
    """Note the row's merged ranges, and return its unreadable cells with the columns that each fills."""
    cells = []
    column = 0
    pieces = _CELL.split(xml)
    for tag, content in zip(pieces[1::2], pieces[2::2], strict=True):
        about = attributes(tag)
        repeats = _count(about, b"columns-repeated")
        down, across = _count(about, b"rows-spanned"), _count(about, b"columns-spanned")
        if down * across > 1:
            sheet.merged.append((row, column, row + down - 1, column + across - 1))
        if cell := _unreadable(about, content):
            cells.append((range(column, column + repeats), cell))
        column += repeats
    return cells


def _count(about: dict[bytes, bytes], name: bytes) -> int:
    return max(1, int(about.get(b"table:number-" + name, 1)))


def _unreadable(about: dict[bytes, bytes], content: bytes) -> Cell | None:
    kind = about.get(b"office:value-type")
    if kind == b"time" and (duration := _DURATION.fullmatch(about.get(b"office:time-value", b""))):
        parts = zip(duration.groups(b"0"), (86400, 3600, 60, 1), strict=True)
        return time_cell(sum(float(part) * seconds for part, seconds in parts))
    marked = b"error" in (kind, about.get(b"calcext:value-type"))
    if not marked and b"table:formula" not in about:
        return None
    content = content.rpartition(b"</office:annotation>")[2]
    shown = found[1].decode() if (found := _PARAGRAPH.search(content)) else ""
    if marked or is_error_name(shown):
        return error_cell(shown)
    # A formula that gave the empty string has no type either, but it has an empty paragraph.
    has_value = any(name.startswith(b"office:") and name.endswith(b"value") for name in about)
    return None if has_value or (b"<text:p" in content and (kind == b"string" or not shown)) else UNCALCULATED
