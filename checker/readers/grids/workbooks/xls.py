"""Find what calamine omits from an XLS workbook. olefile opens the compound file, and xlrd reads its records."""

import io
import struct
from collections import defaultdict
from typing import Any

import olefile
import xlrd

from checker.readers.grids.workbooks.appearance import Font, Style, rich_cell, runs_at
from checker.readers.grids.workbooks.archives import too_many_cells
from checker.readers.grids.workbooks.omissions import (
    UNCALCULATED,
    Omissions,
    StyledCells,
    coded_error_cell,
    damaged,
    locked,
    not_a_workbook,
)
from checker.sources import limits
from checker.sources.problems import InputError, Location

_FORMULA, _END, _PASSWORD, _AUTHOR, _BOOLEAN_OR_ERROR, _BEGIN = 0x06, 0x0A, 0x2F, 0x5C, 0x205, 0x809
_SHEET = 0x85
_OF_INTEREST = frozenset((0, _FORMULA, _END, _PASSWORD, _AUTHOR, _BOOLEAN_OR_ERROR, _BEGIN, _SHEET))
_ERROR_RESULT, _EMPTY_RESULT = 2, 3
_SUPERSCRIPT = 1


def find_omissions(data: bytes, where: Location) -> dict[str, Omissions]:
    try:
        stream = _workbook_stream(data, where)
        has_unreadable, calculated = _survey(stream, where)
        options = {"formatting_info": True, "on_demand": True, "ragged_rows": True}
        book = xlrd.open_workbook(file_contents=stream, logfile=io.StringIO(), **options)
        return _read_sheets(book, has_unreadable, calculated, where)
    except (InputError, MemoryError):
        raise
    except Exception:  # These libraries meet damage with errors of every kind, failed assertions among them.
        raise damaged(where) from None


def _workbook_stream(data: bytes, where: Location) -> bytes:
    # olefile follows the list of allocation sectors for as long as the header says, even round a circle.
    shift, allocation_sectors = struct.unpack_from("<30xH12xI", data)
    if shift not in (9, 12) or allocation_sectors > 2 + len(data) // 10_000:
        raise damaged(where)
    with olefile.OleFileIO(io.BytesIO(data)) as compound:
        if compound.exists("EncryptedPackage"):
            raise locked(where)
        for name in ("Workbook", "Book"):
            if compound.exists(name):
                if max(compound.get_size(name), compound.root.size) > len(data):
                    raise damaged(where)
                stream: bytes = compound.openstream(name).read()
                if len(stream) < compound.get_size(name):
                    raise damaged(where)
                return stream
        raise damaged(where) if compound.parsing_issues else not_a_workbook(where)


def _survey(stream: bytes, where: Location) -> tuple[bool, bool]:
    """Whether any cell may be unreadable, and whether the formulas were calculated.

    Both xlrd and calamine read on through a stretch of zeros, and lose its rows. This sees that each sheet is whole.
    """
    has_unreadable, calculated = False, True
    starts, end = [0], 0
    header = struct.Struct("<HH").unpack_from
    while starts:
        offset, depth = starts.pop(), 0
        if offset < end:
            raise damaged(where)
        is_first = offset == 0
        while True:
            kind, size = header(stream, offset)
            offset += 4 + size
            if kind not in _OF_INTEREST:
                continue
            record = stream[offset - size : offset]
            if kind == _FORMULA and record[12:14] == b"\xff\xff":
                has_unreadable |= record[6] == _ERROR_RESULT or (record[6] == _EMPTY_RESULT and not calculated)
            elif kind == _BOOLEAN_OR_ERROR:
                has_unreadable |= record[7] != 0
            elif kind == _BEGIN:
                depth += 1
            elif kind == _END and (depth := depth - 1) <= 0:
                break
            elif kind == _SHEET and is_first:
                starts.append(int.from_bytes(record[:4], "little"))
            elif kind == _PASSWORD:
                raise locked(where)
            elif kind == _AUTHOR and stream[4:6] == b"\x00\x06":
                # xlwt stores the empty string for every formula. It alone leaves out the length of the author's name.
                calculated = record[1:2] in (b"", b"\0")
            elif not kind and not size:
                raise damaged(where)
        if is_first:
            starts.sort(reverse=True)
        end = offset
    return has_unreadable, calculated


def _read_sheets(book: Any, has_unreadable: bool, calculated: bool, where: Location) -> dict[str, Omissions]:
    fonts = [Font(bool(font.struck_out), font.escapement == _SUPERSCRIPT) for font in book.font_list]
    styles = {}
    for number, one in enumerate(book.xf_list):
        font = fonts[one.font_index] if one.font_index < len(fonts) else Font()
        style = Style(font, book.format_map[one.format_key].format_str or "")
        if not one.is_style and not style.is_plain:
            styles[number] = style
    if not has_unreadable and not styles and all(font.is_plain for font in fonts):
        return {}
    found, cells = {}, 0
    for index in range(book.nsheets):
        sheet = book.sheet_by_index(index)

        # Empty cells that have a style count here, so there is room to spare.
        cells += sum(map(sheet.row_len, range(sheet.nrows)))
        if cells > 2 * limits.WORKBOOK_CELLS:
            raise too_many_cells(where)
        found[sheet.name] = omissions = Omissions(styled=_styled_cells(sheet, styles) if styles else [])
        if has_unreadable:
            _note_unreadable(sheet, calculated, omissions)
        for (row, column), starts in sheet.rich_text_runlist_map.items():
            runs = runs_at(sheet.cell_value(row, column), [(start, fonts[font]) for start, font in starts])
            omissions.rich[row, column] = rich_cell(runs, styles.get(sheet.cell_xf_index(row, column), Style()))
        book.unload_sheet(index)
    return found


def _note_unreadable(sheet: Any, calculated: bool, omissions: Omissions) -> None:
    for row in range(sheet.nrows):
        kinds = sheet.row_types(row)
        if calculated and xlrd.XL_CELL_ERROR not in kinds:
            continue
        for column, (kind, value) in enumerate(zip(kinds, sheet.row_values(row), strict=True)):
            if kind == xlrd.XL_CELL_ERROR:
                omissions.cells[row, column] = coded_error_cell(value)
            elif kind == xlrd.XL_CELL_TEXT and not value and not calculated:
                omissions.cells[row, column] = UNCALCULATED


def _styled_cells(sheet: Any, styles: dict[int, Style]) -> list[StyledCells]:
    rows: defaultdict[tuple[int, int], list[int]] = defaultdict(list)
    for row in range(sheet.nrows):
        for column, kind in enumerate(sheet.row_types(row)):
            if kind != xlrd.XL_CELL_EMPTY and (number := sheet.cell_xf_index(row, column)) in styles:
                rows[number, column].append(row)
    return [StyledCells(styles[number], own, range(column, column + 1)) for (number, column), own in rows.items()]
