"""Read a workbook in the XML Spreadsheet 2003 format."""

import datetime
import math
from collections.abc import Callable
from xml.parsers import expat

from checker.readers.grids.columns import stripped
from checker.readers.grids.markup.placed_cells import PlacedCells, Tally
from checker.readers.grids.workbooks.appearance import Font, Run, Style, rich_cell, styled_cell
from checker.readers.grids.workbooks.omissions import UNCALCULATED, damaged, date_cell, error_cell, time_cell
from checker.readers.grids.xml_trees import EntityError, local_attributes, local_name, new_parser
from checker.records.grid import Cell, Grid
from checker.sources import limits
from checker.sources.problems import Location, input_error

_NAMED_FORMATS = {"Percent": "0%", "General Number": "", "Fixed": "", "Standard": "", "Scientific": ""}
_NAMED_FORMATS |= dict.fromkeys(("Currency", "Euro Currency", "Yes/No", "True/False", "On/Off"), "")
_FONT_TAGS = {"S": Font(struck=True), "Sup": Font(superscript=True), "Sub": Font(superscript=False)}
_DAY_OF_TIMES = datetime.date(1899, 12, 31)


def read_xml_2003(text: str, where: Location, progress: Callable[[int], None]) -> list[Grid]:
    reader, parser = _Reader(where, progress), new_parser()
    parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
    parser.CharacterDataHandler = reader.text
    body = text.lstrip()
    blank_lines = text.count("\n", 0, len(text) - len(body))
    try:
        parser.Parse(body, True)
    except EntityError:
        raise input_error(
            "the XML has a DOCTYPE, which is not read; open it and save it as XLSX", where, code="file"
        ) from None
    except (expat.ExpatError, ValueError, LookupError):
        raise damaged(where._replace(line=blank_lines + parser.CurrentLineNumber)) from None
    if not reader.grids:
        raise input_error("the workbook has no sheet of cells", where, code="file")
    return reader.grids


class _Reader:
    def __init__(self, where: Location, progress: Callable[[int], None]) -> None:
        self.grids: list[Grid] = []
        self._where, self._tally = where, Tally(where, progress)
        self._path = [""]
        self._styles: dict[str, Style] = {}
        self._style_name = self._table_style = self._row_style = self._kind = ""
        self._column_styles: dict[int, str] = {}
        self._sheet = PlacedCells(where)
        self._row = self._next_row = self._next_column = 0
        self._cell: dict[str, str] = {}
        self._runs: list[Run] = []
        # Empty outside the data of a cell.
        self._fonts: list[Font] = []

    def start(self, name: str, attributes: dict[str, str]) -> None:
        name, about, parent = local_name(name), local_attributes(attributes), self._path[-1]
        self._path.append(name)
        if self._fonts:
            self._fonts.append(_FONT_TAGS.get(name, Font()).within(self._fonts[-1]))
        elif name == "Cell" and parent == "Row":
            self._cell, self._kind, self._runs = about, "", []
        elif name == "Data" and parent == "Cell":
            self._kind, self._fonts = about.get("Type", "String"), [Font()]
        elif name == "Row" and parent == "Table":
            self._row = _index(about, self._next_row)
            self._next_row, self._next_column = self._row + 1 + int(about.get("Span", 0)), 0
            self._row_style = about.get("StyleID", "")
            self._tally.count_row()
        elif name == "Column" and parent == "Table":
            first = _index(about, self._next_column)
            self._next_column = first + 1 + int(about.get("Span", 0))
            columns = range(max(first, 0), min(self._next_column, limits.COLUMNS))
            self._column_styles |= dict.fromkeys(columns, about.get("StyleID", ""))
        elif name == "Table":
            self._table_style = about.get("StyleID", "")
        elif name == "Worksheet":
            self._sheet = PlacedCells(self._where._replace(sheet=about.get("Name", f"Sheet{len(self.grids) + 1}")))
            self._column_styles, self._next_row, self._next_column = {}, 0, 0
        elif "Style" in (name, parent):
            self._note_style(name, about)

    def text(self, text: str) -> None:
        if self._fonts:
            self._runs.append(Run(text, self._fonts[-1]))
        elif self._path[-2:] == ["WorksheetOptions", "Visible"] and "Hidden" in text:
            self._sheet.hidden = True

    def end(self, _: str) -> None:
        name = self._path.pop()
        if self._fonts:
            self._fonts.pop()
        elif name == "Cell" and self._path[-1] == "Row":
            self._place_cell()
        elif name == "Worksheet":
            self.grids.append(self._tally.finish(self._sheet))

    def _note_style(self, name: str, about: dict[str, str]) -> None:
        if name == "Style":
            self._style_name = about.get("ID", "")
            self._styles[self._style_name] = self._styles.get(about.get("Parent", "Default"), Style())
            return
        style = self._styles[self._style_name]
        if name == "Font":
            font = Font(about.get("StrikeThrough") == "1", about.get("VerticalAlign") == "Superscript")
            self._styles[self._style_name] = style._replace(font=font)
        elif name == "NumberFormat":
            code = about.get("Format", "")
            self._styles[self._style_name] = style._replace(number_format=_NAMED_FORMATS.get(code, code))

    def _place_cell(self) -> None:
        about = self._cell
        column = _index(about, self._next_column)
        down, across = 1 + int(about.get("MergeDown", 0)), 1 + int(about.get("MergeAcross", 0))
        self._next_column = column + across
        self._sheet.merge(self._row, column, down, across)
        name = about.get("StyleID") or self._row_style or self._column_styles.get(column) or self._table_style
        self._sheet.add(self._row, column, self._shown(self._styles.get(name or "Default", Style())))

    def _shown(self, style: Style) -> Cell:
        if self._kind == "String" and any(run.font != Font() for run in self._runs):
            if style.font.struck and any(run.font.struck for run in self._runs):
                # The cell's font is that of its first run. The markup then says which runs are struck.
                style = style._replace(font=style.font._replace(struck=False))
            if style.font.superscript and any(run.font.superscript for run in self._runs):
                style = style._replace(font=style.font._replace(superscript=False))
            return rich_cell(self._runs, style)
        text = stripped("".join([run.text for run in self._runs]))
        is_uncalculated = "Formula" in self._cell and not text and self._kind != "String"
        return styled_cell(UNCALCULATED if is_uncalculated else _value(self._kind, text), style)


def _index(about: dict[str, str], following: int) -> int:
    return int(about["Index"]) - 1 if "Index" in about else following


def _value(kind: str, text: str) -> Cell:
    """Text that is not of its stated kind stays text, for the reader of the table to judge."""
    if kind == "Error":
        return error_cell(text)
    if kind == "Boolean":
        return {"1": "TRUE", "0": "FALSE"}.get(text, text)
    try:
        if kind == "Number":
            return float(text) if math.isfinite(float(text)) else error_cell("#NUM!")
        if kind == "DateTime":
            moment = datetime.datetime.fromisoformat(text)
            is_time = moment.date() == _DAY_OF_TIMES
            return time_cell(moment.hour * 3600 + moment.minute * 60 + moment.second) if is_time else date_cell(moment)
    except ValueError:
        pass
    return text
