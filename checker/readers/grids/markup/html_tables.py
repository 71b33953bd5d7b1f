"""Read the tables of a web page, which many programs export under the name of a workbook."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from html.parser import HTMLParser

from checker.readers.grids.columns import stripped
from checker.readers.grids.markup.html_numbers import exact_number
from checker.readers.grids.markup.html_styles import Element, StyleSheet
from checker.readers.grids.markup.placed_cells import PlacedCells, Tally
from checker.readers.grids.workbooks.appearance import Font, Run, Style, rich_cell, styled_cell
from checker.records.grid import Cell, Grid, Unreadable
from checker.sources import limits
from checker.sources.problems import InputError, Location, input_error

_CELLS = ("td", "th")
_ROW_GROUPS = ("thead", "tbody", "tfoot")
_TABLE_PARTS = frozenset(("table", "tr", *_CELLS, *_ROW_GROUPS))
_NEVER_CLOSED = frozenset(
    [
        "area",
        "base",
        "basefont",
        "br",
        "col",
        "embed",
        "frame",
        "hr",
        "img",
        "input",
        "link",
        "meta",
        "param",
        "source",
        "wbr",
    ]
)
_LINE_BREAKS = frozenset(("br", "p", "div", "li", "hr"))
_SPACES = re.compile(r"[ \t\n\r\f\xa0]+")
_BREAKS = re.compile(r" *\n[ \n]*")
_SPAN = re.compile(r"\s*([0-9]{1,9})")
_NESTED = Unreadable("(table)", "the cell holds a table of its own; open the file and save it as XLSX")
_DEEPEST = 200


@dataclass(slots=True)
class _OpenCell:
    column: int
    about: dict[str, str | None]
    runs: list[Run] = field(default_factory=list)
    inner: Cell = ""


@dataclass(slots=True)
class _Table:
    number: int
    cells: PlacedCells
    row: int = -1
    next_column: int = 0
    in_row: bool = False
    cell: _OpenCell | None = None
    # The first row that is free again, for each column that a cell above reaches into.
    taken_until: dict[int, int] = field(default_factory=dict)
    # Cells that span rows, as row, column, rows and columns. A span ends with its group of rows.
    spans: list[tuple[int, int, int, int]] = field(default_factory=list)


class HtmlReader(HTMLParser):
    """Give it each page of a file, then ask for the grids."""

    def __init__(self, where: Location, progress: Callable[[int], None]) -> None:
        super().__init__()
        self.styles = StyleSheet()
        self._where, self._tally = where, Tally(where, progress)
        self._grids: dict[int, Grid] = {}
        self._tables: list[_Table] = []
        self._path: list[Element] = []
        self._fonts = [Font()]
        self._table_count = 0
        self._awaits_end = False

    def read_page(self, text: str) -> None:
        self.reset()
        self._path, self._fonts = [], [Font()]
        try:
            # The line end flushes the last text. Whatever is then left over is a tag or a comment that never ends.
            self.feed(text + "\n")
        except (AssertionError, ValueError):
            raise self._damage() from None
        if self._tables or self._awaits_end or self.rawdata.strip():
            raise self._damage()

    def grids(self) -> list[Grid]:
        if not self._grids:
            raise input_error(
                "this is a web page with no table in it; open it and save it as XLSX or CSV", self._where, code="file"
            )
        return [self._grids[number] for number in sorted(self._grids)]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        about = dict(attrs)
        if tag in _LINE_BREAKS:
            self._add_text("\n")
        if tag in _TABLE_PARTS:
            self._start_table_part(tag, about)
        elif tag in ("html", "body"):
            self._awaits_end = True
        elif tag in ("p", "li", "option"):
            self._close((tag,), within=_TABLE_PARTS)
        elif tag == "img" or (tag == "input" and about.get("type") in (None, "text", "number")):
            self._add_text(about.get("value") or about.get("alt") or "")
        if tag in _NEVER_CLOSED:
            return
        if len(self._path) >= _DEEPEST:
            raise input_error(
                f"the page nests deeper than the limit of {_DEEPEST}; save it as XLSX", self._at_line(), code="limit"
            )
        names = [f".{name}" for name in (about.get("class") or "").split()]
        if about.get("id"):
            names.append(f"#{about['id']}")
        self._path.append(Element(tag, frozenset(names)))
        self._fonts.append(self.styles.font(tuple(self._path), about.get("style") or "").within(self._fonts[-1]))

    def handle_endtag(self, tag: str) -> None:
        if tag in _LINE_BREAKS:
            self._add_text("\n")
        if tag in ("html", "body"):
            self._awaits_end = False
        elif tag not in _TABLE_PARTS:
            self._close((tag,), within=_TABLE_PARTS)
        elif self._tables:
            table = self._tables[-1]
            self._end_cell(table)
            if tag not in _CELLS:
                self._end_row(table)
            if tag == "table" or tag in _ROW_GROUPS:
                self._end_row_group(table)
            if tag == "table":
                self._end_table()

    def handle_data(self, data: str) -> None:
        tag = self._path[-1].tag if self._path else ""
        if tag == "style":
            self.styles.add(data)
        elif tag not in ("script", "comment"):  # LibreOffice writes a cell's comment in an element of that name.
            self._add_text(_SPACES.sub(" ", data))

    def _add_text(self, text: str) -> None:
        if self._tables and (cell := self._tables[-1].cell):
            if text.startswith(" ") and cell.runs and cell.runs[-1].text.endswith(" "):
                text = text[1:] if cell.runs[-1].font == self._fonts[-1] else text
            cell.runs.append(Run(text, self._fonts[-1]))

    def _start_table_part(self, tag: str, about: dict[str, str | None]) -> None:
        if tag == "table":
            self._table_count += 1
            where = self._where._replace(sheet=f"Table {self._table_count}")
            self._tables.append(_Table(self._table_count, PlacedCells(where)))
            # Striking does not reach into a table from a tag that was left open before it.
            self._path.append(Element("", frozenset()))
            self._fonts.append(Font())
            return
        if not self._tables:
            raise self._damage()
        table = self._tables[-1]
        self._end_cell(table)
        if tag not in _CELLS:
            self._end_row(table)
        if tag in _ROW_GROUPS:
            self._end_row_group(table)
        elif not table.in_row:
            table.row, table.next_column, table.in_row = table.row + 1, 0, True
            self._tally.count_row()
        if tag in _CELLS:
            self._start_cell(table, about)

    def _start_cell(self, table: _Table, about: dict[str, str | None]) -> None:
        column = table.next_column
        while table.taken_until.get(column, 0) > table.row:
            column += 1
        down, across = _span(about.get("rowspan"), limits.ROWS), min(_span(about.get("colspan"), 1), limits.COLUMNS)
        table.cell, table.next_column = _OpenCell(column, about), column + across
        if down > 1:
            columns = range(column, min(column + across, limits.COLUMNS))
            table.taken_until |= dict.fromkeys(columns, table.row + down)
        # Excel spans the empty cells that a long text runs over, and marks the span as no merge.
        if (down > 1 or across > 1) and "mso-ignore:" not in (about.get("style") or ""):
            table.spans.append((table.row, column, down, across))

    def _end_cell(self, table: _Table) -> None:
        if table.cell:
            table.cells.add(table.row, table.cell.column, _shown(table.cell))
            table.cell = None
            self._close(_CELLS, within=("table",))

    def _end_row(self, table: _Table) -> None:
        if table.in_row:
            table.in_row = False
            self._close(("tr",), within=("table",))

    def _end_row_group(self, table: _Table) -> None:
        for row, column, down, across in table.spans:
            table.cells.merge(row, column, min(down, table.row + 1 - row), across)
        table.spans.clear()
        table.taken_until.clear()
        self._close(_ROW_GROUPS, within=("table",))

    def _end_table(self) -> None:
        table = self._tables.pop()
        self._close(("",), within=())
        grid = self._tally.finish(table.cells)
        outer = self._tables[-1].cell if self._tables else None
        if outer and grid.height == len(grid.columns) == 1:
            outer.inner = grid.row(0)[0] if outer.inner == "" else _NESTED
        elif grid.height:
            self._grids[table.number] = grid
            if outer:
                outer.inner = _NESTED

    def _close(self, tags: tuple[str, ...], within: frozenset[str] | tuple[str, ...]) -> None:
        """Close the nearest of these elements and all that is open inside it, looking no further than `within`."""
        for depth in reversed(range(len(self._path))):
            tag = self._path[depth].tag
            if tag in tags:
                del self._path[depth:], self._fonts[depth + 1 :]
            if tag in tags or tag in within:
                return

    def _at_line(self) -> Location:
        return self._where._replace(line=self.getpos()[0])

    def _damage(self) -> InputError:
        advice = "get a new copy, or open it and save it as XLSX"
        return input_error(
            f"the file is a web page that is damaged or cut short; {advice}", self._at_line(), code="file"
        )


def _span(written: str | None, for_zero: int) -> int:
    found = _SPAN.match(written) if written else None
    return (int(found[1]) or for_zero) if found else 1


def _shown(cell: _OpenCell) -> Cell:
    text = _BREAKS.sub("\n", stripped("".join([run.text for run in cell.runs])))
    if cell.inner != "":
        return _NESTED if text else cell.inner
    fonts = {run.font for run in cell.runs if run.text.strip()}
    if len(fonts) > 1:
        return rich_cell(cell.runs, Style())
    stored = cell.about.get("sdval") or cell.about.get("x:num") or ""
    value = exact_number(text, stored) if stored or "x:num" in cell.about else text
    return styled_cell(value, Style(fonts.pop())) if fonts and fonts != {Font()} else value
