"""Find what calamine omits from an XLSX workbook, by byte searches that skip all other cells."""

import re
from array import array
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

from checker.readers.grids.workbooks.appearance import Run, Style, rich_cell
from checker.readers.grids.workbooks.archives import attributes, too_many_cells
from checker.readers.grids.workbooks.omissions import UNCALCULATED, Omissions, StyledCells, error_cell
from checker.readers.grids.workbooks.packages import Package
from checker.readers.grids.workbooks.references import column_number, place
from checker.readers.grids.workbooks.strike_rules import find_strike_rules
from checker.readers.grids.workbooks.xlsx_styles import Styles, has_marked_run, read_rich_strings, read_styles, runs_in
from checker.records.grid import Cell
from checker.sources import limits
from checker.sources.problems import Location

_SHEET_DATA = re.compile(rb"<(\w{1,40}:|)sheetData[\s>]")
# With more styles than this, naming each in a search is slower than finding every cell.
_MOST_STYLES_SOUGHT = 100


class _Sheet:
    def __init__(self, xml: bytes, prefix: bytes) -> None:
        self.xml, self.prefix = xml, prefix

    def pattern(self, source: bytes) -> re.Pattern[bytes]:
        """A tilde stands for the namespace prefix."""
        return re.compile(source.replace(b"~", self.prefix), re.DOTALL)

    def place_of(self, about: dict[bytes, bytes], offset: int) -> tuple[int, int]:
        return place(about[b"r"]) if b"r" in about else self._counted_places[offset]

    @cached_property
    def _counted_places(self) -> dict[int, tuple[int, int]]:
        """The place of each cell by its offset, for the few programs that leave references out."""
        places = {}
        row = column = -1
        for tag in self.pattern(rb"<~(row|c)(?=[\s/>])([^<>]*+)>").finditer(self.xml):
            reference = attributes(tag[2]).get(b"r")
            if tag[1] == b"row":
                row, column = max(int(reference) - 1, 0) if reference else row + 1, -1
            else:
                column = place(reference)[1] if reference else column + 1
                places[tag.start()] = (max(row, 0), column)
        return places


def find_omissions(package: Package, where: Location) -> dict[str, Omissions]:
    book = package.tree(package.book)
    # Programs that cannot calculate store 0 for every formula, and ask the spreadsheet to calculate on opening.
    stale = any(setting.get("fullCalcOnLoad") in ("1", "true") for setting in book.iter("calcPr"))
    styles = read_styles(package)
    rich_strings = read_rich_strings(package, styles)
    found, cells = {}, 0
    for listed in book.iter("sheet"):
        xml = package.sheet(listed.attrib["id"]) if listed.get("id") else b""
        if start := _SHEET_DATA.search(xml):
            cells += xml.count(b"</%bc>" % start[1])
            if cells > limits.WORKBOOK_CELLS:
                raise too_many_cells(where)
            sheet = _Sheet(xml, start[1])
            has_rules = any(font.struck for font in styles.conditional)
            found[listed.attrib["name"]] = Omissions(
                cells=_unreadable_cells(sheet, stale),
                styled=_styled_cells(sheet, styles.cells) if styles.cells else [],
                rich=_rich_cells(sheet, styles, rich_strings),
                strike_rules=find_strike_rules(xml, sheet.prefix, styles.conditional) if has_rules else [],
            )
    return found


def _styled_cells(sheet: _Sheet, styles: dict[int, Style]) -> list[StyledCells]:
    """A cell that names no style has style 0. Excel gives the style of a row or a column only to empty cells."""
    rows: defaultdict[tuple[int, int], array[int]] = defaultdict(lambda: array("i"))
    if 0 in styles or sheet.pattern(rb'<~c(?=[\s>])(?! r="[A-Z]++[0-9]++"(?: s="|(?: t="\w++")?/?>))').search(
        sheet.xml
    ):
        for tag in sheet.pattern(rb"<~c(\s[^<>]*+|)(?<!/)>").finditer(sheet.xml):
            about = attributes(tag[1])
            if (number := int(about.get(b"s") or 0)) in styles:
                row, column = sheet.place_of(about, tag.start())
                rows[number, column].append(row)
    else:
        # Every cell is written in the usual way, which allows a much quicker search.
        sought = b"|".join(b"%d" % number for number in styles) if len(styles) <= _MOST_STYLES_SOUGHT else b"[0-9]++"
        cell = sheet.pattern(rb'<~c r="([A-Z]{1,7}+)([1-9][0-9]{0,8}+)" s="(%b)"(?!/)' % sought)
        written: defaultdict[tuple[bytes, bytes], array[int]] = defaultdict(lambda: array("i"))
        for letters, row_number, style in map(re.Match.groups, cell.finditer(sheet.xml)):
            written[style, letters].append(int(row_number) - 1)
        for (style, letters), own in written.items():
            rows[int(style), column_number(letters) - 1] += own
    return [
        StyledCells(styles[number], own, range(column, column + 1))
        for (number, column), own in rows.items()
        if number in styles
    ]


def _rich_cells(sheet: _Sheet, styles: Styles, shared: dict[int, tuple[Run, ...]]) -> dict[tuple[int, int], Cell]:
    cells = {}
    shown: dict[tuple[tuple[Run, ...], int], Cell] = {}
    tag = sheet.pattern(rb"<~c(\s[^<>]*+)>")
    for offset, runs in _rich_texts(sheet, styles, shared):
        start = sheet.xml.rfind(b"<%bc" % sheet.prefix, 0, offset)
        if not (found := tag.match(sheet.xml, start)):
            raise ValueError("text outside a cell")
        about = attributes(found[1])
        number = int(about.get(b"s") or 0)
        if (runs, number) not in shown:
            shown[runs, number] = rich_cell(runs, styles.cells.get(number, Style()))
        cells[sheet.place_of(about, start)] = shown[runs, number]
    return cells


def _rich_texts(
    sheet: _Sheet, styles: Styles, shared: dict[int, tuple[Run, ...]]
) -> Iterator[tuple[int, tuple[Run, ...]]]:
    """The runs of each cell that has any of interest, with an offset within the cell."""
    if shared:
        for kind in (b'"s"', b"'s'"):
            for found in sheet.pattern(kind + rb"[^<>]*+>\s*+<~v(?:\s[^<>]*+)?>\s*+([0-9]++)").finditer(sheet.xml):
                if runs := shared.get(int(found[1])):
                    yield found.start(), runs
    every_run_counts = styles.has_marked_font
    if b"rPr" in sheet.xml and (every_run_counts or has_marked_run(sheet.xml)):
        for found in sheet.pattern(rb"<~is>((?:[^<]++|<(?!/?~is>))*+)</~is>").finditer(sheet.xml):
            if b"rPr" in found[1] and (every_run_counts or has_marked_run(found[1])):
                yield found.start(), runs_in(found[1])


def _unreadable_cells(sheet: _Sheet, stale: bool) -> dict[tuple[int, int], Cell]:
    xml, prefix, pattern = sheet.xml, sheet.prefix, sheet.pattern
    value = rb"(?!0<)[^<]" if stale else rb"[^<]"
    formula = rb"<~f(?:\s[^<>]*?)?(?:/>|(?<!/)>[^<]*+</~f>)(?!\s*<~v>%b)" % value
    signs = [found.start() for sign in (b'"e"', b"'e'", formula) for found in pattern(sign).finditer(xml)]
    whole_cell = pattern(rb"<~c(\s[^<>]*+|)(?<!/)>(.*)")
    stored_value = pattern(rb"<~v(?:\s[^<>]*?)?(?:/>|>([^<]*+))")
    cells: dict[tuple[int, int], Cell] = {}
    end = 0
    for sign in sorted(signs):
        if sign < end:
            continue
        start = xml.rfind(b"<%bc" % prefix, end, sign)
        end = xml.find(b"</%bc>" % prefix, sign)
        if end < 0:
            break
        if start < 0 or not (found := whole_cell.match(xml, start, end)) or b"</%bc>" % prefix in found[2]:
            end = sign
            continue
        about, stored = attributes(found[1]), stored_value.search(found[2])
        text = stored and (stored[1] or b"")
        if about.get(b"t") == b"e":
            cell = error_cell((text or b"").decode(errors="replace"))
        elif b"<%bf" % prefix in found[2] and _lacks_value(about.get(b"t"), text, stale):
            cell = UNCALCULATED
        else:
            continue
        cells[sheet.place_of(about, start)] = cell
    return cells


def _lacks_value(kind: bytes | None, stored: bytes | None, stale: bool) -> bool:
    if kind in (b"str", b"inlineStr"):
        return kind == b"str" and stored is None
    return not stored or (stale and stored == b"0" and kind in (None, b"n"))
