"""Find what calamine omits from an XLSB workbook: errors, merged ranges, styles and rich text."""

import struct
from collections import defaultdict
from collections.abc import Iterator

from checker.readers.grids.workbooks.appearance import Font, Run, Style, rich_cell, runs_at
from checker.readers.grids.workbooks.archives import too_many_cells
from checker.readers.grids.workbooks.number_formats import BUILT_IN
from checker.readers.grids.workbooks.omissions import UNCALCULATED, Omissions, StyledCells, coded_error_cell
from checker.readers.grids.workbooks.packages import Package
from checker.sources import limits
from checker.sources.problems import Location, input_error

_ROW, _ERROR, _SHARED_TEXT, _NUMBER_FORMULA, _ERROR_FORMULA, _RICH_TEXT = 0, 3, 7, 9, 11, 62
_STRING, _FONT, _FORMAT, _STYLE, _BEGIN_CELL_STYLES, _END_CELL_STYLES = 19, 43, 44, 47, 617, 618
_END_SHEET, _SHEET, _CALCULATION, _MERGE = 130, 156, 157, 176
_FILLED_CELLS = frozenset((*range(2, 12), _RICH_TEXT))
# These leave out their column. Excel does not write them, and calamine would skip them.
_SHORT_CELLS = frozenset(range(13, 19))
_STRUCK_FLAG, _SUPERSCRIPT = 8, 1


def find_omissions(package: Package, where: Location) -> dict[str, Omissions]:
    fonts, styles = _read_styles(_shared(package, "styles"))
    strings = {}
    if any(not font.is_plain for font in fonts):
        items = (record for kind, record in _records(_shared(package, "sharedStrings")) if kind == _STRING)
        strings = {number: _runs(record, fonts) for number, record in enumerate(items) if record[0] & 1}
    book = list(_records(package.read(package.book)))
    stale = any(kind == _CALCULATION and len(record) > 24 and record[24] & 1 for kind, record in book)
    found = {}
    for kind, record in book:
        if kind == _SHEET and record[8:12] != b"\xff\xff\xff\xff":
            link, end = _text(record, 8)
            name = _text(record, end)[0]
            found[name] = _read_sheet(package.sheet(link), fonts, styles, strings, stale, where._replace(sheet=name))
    return found


def _read_sheet(
    data: bytes,
    fonts: list[Font],
    styles: dict[int, Style],
    strings: dict[int, list[Run]],
    stale: bool,
    where: Location,
) -> Omissions:
    sheet = Omissions()
    rows: defaultdict[tuple[int, int], list[int]] = defaultdict(list)
    row = cells = 0
    cell_header = struct.Struct("<IH").unpack_from
    for kind, record in _records(data):
        if kind in _FILLED_CELLS:
            cells += 1
            if cells > limits.WORKBOOK_CELLS:
                raise too_many_cells(where)
            column, style = cell_header(record)
            if style in styles:
                rows[style, column].append(row)
            if kind in (_ERROR, _ERROR_FORMULA):
                sheet.cells[row, column] = coded_error_cell(record[8])
            elif kind == _NUMBER_FORMULA and stale and not any(record[8:16]):
                sheet.cells[row, column] = UNCALCULATED
            elif kind == _RICH_TEXT:
                cell = rich_cell(_runs(record[8:], fonts), styles.get(style, Style()))
                sheet.cells[row, column] = sheet.rich[row, column] = cell
            elif strings and kind == _SHARED_TEXT and (runs := strings.get(int.from_bytes(record[8:12], "little"))):
                sheet.rich[row, column] = rich_cell(runs, styles.get(style, Style()))
        elif kind == _ROW:
            (row,) = struct.unpack_from("<I", record)
        elif kind == _MERGE:
            top, bottom, left, right = struct.unpack_from("<4I", record)
            sheet.merged.append((top, left, bottom, right))
        elif kind in _SHORT_CELLS:
            raise input_error(
                "this kind of XLSB cannot be read; open the workbook and save it as XLSX", where, code="file"
            )
        elif kind == _END_SHEET:
            for (style, column), own in rows.items():
                sheet.styled.append(StyledCells(styles[style], own, range(column, column + 1)))
            return sheet
    raise EOFError


def _read_styles(data: bytes) -> tuple[list[Font], dict[int, Style]]:
    """All the fonts, and the styles that are not plain, by number."""
    fonts, formats, styles = [], dict(BUILT_IN), []
    for_cells = False
    for kind, record in _records(data):
        if kind == _FONT:
            flags, position = struct.unpack_from("<2xH2xH", record)
            fonts.append(Font(bool(flags & _STRUCK_FLAG), position == _SUPERSCRIPT))
        elif kind == _FORMAT:
            formats[int.from_bytes(record[:2], "little")] = _text(record, 2)[0]
        elif kind in (_BEGIN_CELL_STYLES, _END_CELL_STYLES):
            for_cells = kind == _BEGIN_CELL_STYLES
        elif kind == _STYLE and for_cells:
            number_format, font = struct.unpack_from("<2xHH", record)
            styles.append(Style(fonts[font], formats.get(number_format, "")))
    return fonts, {number: style for number, style in enumerate(styles) if not style.is_plain}


def _shared(package: Package, kind: str) -> bytes:
    part = package.shared_part(kind)
    return package.read(part) if part else b""


def _runs(record: bytes, fonts: list[Font]) -> list[Run]:
    text, end = _text(record, 1)
    count = struct.unpack_from("<I", record, end)[0] if record[0] & 1 else 0
    starts = struct.iter_unpack("<HH", record[end + 4 : end + 4 + 4 * count])
    return runs_at(text, [(start, fonts[font]) for start, font in starts])


def _text(record: bytes, offset: int) -> tuple[str, int]:
    """The string at this offset, and the offset after it."""
    end = offset + 4 + 2 * struct.unpack_from("<I", record, offset)[0]
    if end > len(record):
        raise EOFError
    return record[offset + 4 : end].decode("utf-16-le", "replace"), end


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    """Each record's kind and size are written in groups of seven bits, the lowest first."""
    offset, end = 0, len(data)
    while offset < end:
        kind = data[offset]
        if kind & 0x80:
            offset += 1
            kind = kind & 0x7F | data[offset] << 7
        size = 0
        for shift in (0, 7, 14, 21):
            offset += 1
            size |= (data[offset] & 0x7F) << shift
            if data[offset] < 0x80:
                break
        offset += 1 + size
        if offset > end:
            raise EOFError
        yield kind, data[offset - size : offset]
