"""A sheet that is added to a workbook."""

import zlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from xml.etree.ElementTree import SubElement

from checker.reports.xlsx.editing.cells import Value, cell_ending, cell_start, text_endings
from checker.reports.xlsx.editing.package import Package
from checker.reports.xlsx.editing.ranges import Range, cell_name, letters, quoted_sheet
from checker.reports.xlsx.editing.sheets import Sheet
from checker.reports.xlsx.editing.styles import Style, Styles
from checker.reports.xlsx.editing.trees import Tree, coded

_EMPTY = """\
<worksheet xmlns="{}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><dimension ref="A1"/>\
<sheetViews><sheetView showGridLines="0" workbookViewId="0"/></sheetViews><sheetFormatPr defaultRowHeight="15"/>\
<sheetData/><pageMargins left="0.5" right="0.5" top="0.6" bottom="0.75" header="0.3" footer="0.3"/>\
<pageSetup paperSize="9" fitToHeight="0"/>\
<headerFooter><oddFooter>&amp;L&amp;8&amp;A&amp;R&amp;8Page &amp;P of &amp;N</oddFooter></headerFooter>\
<ignoredErrors><ignoredError sqref="A1:XFD1048576" numberStoredAsText="1"/></ignoredErrors></worksheet>"""
_ROWS_A_PIECE = 2_000
# Rows beyond so many pieces are packed until they are saved. That takes time, but a million would fill the memory.
_PLAIN_PIECES = 100
_PLAIN_ZIP_BYTES = 2_000_000_000


class NewSheet(Sheet):
    """It is written from the top down. It has no grid lines, and prints on A4 with its name and the page's number."""

    def __init__(self, name: str, package: Package, part: str, styles: Styles, namespace: str) -> None:
        super().__init__(name, package, part, Tree(_EMPTY.format(namespace).encode()))
        self._styles = styles
        self._row, self._height, self._cells = 0, 0.0, dict[int, bytes]()
        self._finished: list[bytes] = []
        self._pieces: list[bytes] = []
        self._right = self._size = 0
        self._titles = {"columns": "", "rows": ""}

    def cell(self, value: Value, style: Style) -> bytes:
        """A cell for `put_cells`, which can stand in any number of rows."""
        return cell_ending(value, self._styles.number(style))

    def text_cells(self, texts: Sequence[str], style: Style) -> list[bytes]:
        return text_endings(texts, self._styles.number(style))

    def put_cells(self, row: int, cells: Mapping[int, bytes] | Iterable[tuple[int, bytes]], height: float = 0) -> None:
        """Each cell comes with its column. The row is made at least so high, in points."""
        if row != self._row:
            self._move_to(row)
        self._cells.update(cells)
        if height > self._height:
            self._height = height

    def put_rows(
        self, top: int, shared: Mapping[int, bytes], own: Mapping[int, Sequence[bytes]], height: float
    ) -> None:
        """Whole rows that differ only in the columns of `own`, which has a cell for each row."""
        self._move_to(top)
        cells = {column: cell.replace(b"%", b"%%") for column, cell in shared.items()} | dict.fromkeys(own, b"%b")
        # No cell can hold a zero byte, so that marks the places of the row's number.
        pieces = self._row_xml(b"\0", cells, height).split(b"\0")
        for number, values in enumerate(zip(*(own[column] for column in sorted(own)), strict=True), top + 1):
            self._add((b"%d" % number).join(pieces) % values)
        self._row = number - 1

    def _move_to(self, row: int) -> None:
        if row <= self._row:
            raise RuntimeError("a new sheet is written from the top down")
        self._finish_row()
        self._row = row

    def _finish_row(self) -> None:
        if self._cells or self._height:
            self._add(self._row_xml(b"%d" % (self._row + 1), self._cells, self._height))
            self._height, self._cells = 0, {}

    def _row_xml(self, number: bytes, cells: Mapping[int, bytes], height: float) -> bytes:
        columns, ending = sorted(cells), number + b'"'
        if columns and columns[-1] > self._right:
            self._right = columns[-1]
        about = b' ht="%.2f" customHeight="1"' % height if height else b""
        row = b"".join([cell_start(column) + ending + cells[column] for column in columns])
        return b'<row r="%b%b>%b</row>' % (ending, about, row)

    def _add(self, row: bytes) -> None:
        self._finished.append(row)
        if len(self._finished) == _ROWS_A_PIECE:
            piece = b"".join(self._finished)
            self._size += len(piece)
            self._pieces.append(piece if len(self._pieces) < _PLAIN_PIECES else zlib.compress(piece, 1))
            self._finished = []

    def _rows(self) -> Iterator[bytes]:
        yield from self._pieces[:_PLAIN_PIECES]
        yield from map(zlib.decompress, self._pieces[_PLAIN_PIECES:])
        yield b"".join(self._finished)

    def select(self) -> None:
        self._child("sheetViews")[0].set("tabSelected", "1")

    def set_pages(self, *, landscape: bool, across: int) -> None:
        self._child("pageSetup").set("orientation", "landscape" if landscape else "portrait")
        self._child("pageSetup").set("fitToWidth", str(across))

    def freeze_panes(self, rows: int, columns: int) -> None:
        if rows or columns:
            active = "bottomRight" if rows and columns else "bottomLeft" if rows else "topRight"
            splits = {name: str(number) for name, number in (("xSplit", columns), ("ySplit", rows)) if number}
            view, corner = self._child("sheetViews")[0], cell_name(rows, columns)
            SubElement(view, "pane", splits, topLeftCell=corner, activePane=active, state="frozen")
            SubElement(view, "selection", pane=active)

    def repeat_rows(self, first: int, last: int | None = None) -> None:
        self._repeat("rows", f"${first + 1}:${(last or first) + 1}")

    def repeat_columns(self, column: int) -> None:
        self._repeat("columns", f"${letters(column)}:${letters(column)}")

    def _repeat(self, which: str, cells: str) -> None:
        self._titles[which] = f"{quoted_sheet(self.name)}!{cells}"
        self.names["_xlnm.Print_Titles"] = ",".join(filter(None, self._titles.values()))

    def autofilter(self, top: int, left: int, bottom: int, right: int) -> None:
        cells = Range(top, left, bottom, right)
        self._child("autoFilter").set("ref", str(cells))
        self.names["_xlnm._FilterDatabase"] = f"{quoted_sheet(self.name)}!{cells.fixed}"

    def merge(self, ranges: Sequence[Range]) -> None:
        """They must not overlap."""
        if ranges:
            merged = self._child("mergeCells")
            for cells in ranges:
                SubElement(merged, "mergeCell", ref=str(cells))

    def link(self, row: int, column: int, sheet: str, cell: str) -> None:
        target = coded(f"{quoted_sheet(sheet)}!{cell}")
        SubElement(self._child("hyperlinks"), "hyperlink", ref=cell_name(row, column), location=target)

    def offer_choices(self, cells: Range, choices: Sequence[str]) -> None:
        about = {"type": "list", "allowBlank": "1", "showErrorMessage": "1", "sqref": str(cells)}
        entry = SubElement(self._child("dataValidations"), "dataValidation", about)
        SubElement(entry, "formula1").text = f'"{",".join(choices)}"'

    def save(self, blocks: set[int]) -> None:
        self._finish_row()
        self._save_notes(blocks)
        self._child("dimension").set("ref", str(Range(0, 0, self._row, self._right)))
        if self._size + sum(map(len, self._finished)) > _PLAIN_ZIP_BYTES:
            self._package.huge.add(self._part)
        self._write(self._rows())
