"""A sheet that the workbook already has. Its cells can be changed in any order."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache, cached_property
from xml.etree.ElementTree import Element

from checker.reports.xlsx.editing import filters
from checker.reports.xlsx.editing.cells import Value, cell_start, in_usual_spelling, with_prefix
from checker.reports.xlsx.editing.errors import CannotEditError
from checker.reports.xlsx.editing.formulas import Formulas, find_formulas
from checker.reports.xlsx.editing.package import Package
from checker.reports.xlsx.editing.ranges import MOST_COLUMNS, Range, cell_name, quoted_sheet, read_range
from checker.reports.xlsx.editing.rows import Change, RowEditor
from checker.reports.xlsx.editing.sheets import Sheet
from checker.reports.xlsx.editing.styles import Style, Styles
from checker.reports.xlsx.editing.tints import Tints
from checker.reports.xlsx.editing.trees import Tree, as_utf8, is_set
from checker.sources import limits

_NO_CHANGE = Change()
_ROWS_START = re.compile(rb"<((?:[\w.-]+:)?sheetData)(?:\s[^<>]*?)?(/?)>")


class UserSheet(Sheet):
    """It is written again only if something in it has changed."""

    def __init__(self, name: str, package: Package, part: str) -> None:
        xml = as_utf8(package.read(part))
        if not (start := _ROWS_START.search(xml)):
            raise ValueError("not a sheet of cells")
        end = start.end() if start[2] else xml.rindex(b"</" + start[1])
        rest = xml[end:] if start[2] else xml[xml.index(b">", end) + 1 :]
        super().__init__(name, package, part, Tree(b"%b<%b/>%b" % (xml[: start.start()], start[1], rest)))
        if start[1].decode() != f"{self._tree.prefix}sheetData":
            raise CannotEditError("its cells are written in more than one namespace")
        self._rows = in_usual_spelling(xml[start.end() : end], self._tree.prefix.encode())
        self._as_found, self._is_restyled = self._tree.xml(), False
        self._changes: dict[int, dict[int, Change]] = defaultdict(dict)
        self._heights: dict[int, float] = {}
        self.has_lost_formulas = False

    def put(self, row: int, column: int, value: Value, style: Style | None = None) -> None:
        """Without a style, the cell keeps its own. A formula is replaced by the value."""
        earlier = self._changes[row].get(column, _NO_CHANGE)
        self._changes[row][column] = Change(value, style or earlier.style, earlier.tint)

    def put_cells(self, row: int, changes: Mapping[int, Change], height: float = 0) -> None:
        """They replace any earlier changes to those cells. Unless its height is fixed, the row is made so high."""
        self._changes[row].update(changes)
        if height:
            self._heights[row] = height

    def tint(self, row: int, column: int, colour: str) -> None:
        """Change only the fill, in such a way that Workbook.remove_tints can bring the cell's own fill back."""
        changes = self._changes[row]
        changes[column] = changes[column]._replace(tint=colour) if column in changes else _only_tint(colour)

    def restyle(self, numbers: Mapping[int, int]) -> None:
        """Give each cell, row and column that has one of these styles the other."""
        sought = re.compile(rb"""s=["'](?<=\ss=.)(%b)["'](?=[^<>]*>)""" % b"|".join(b"%d" % one for one in numbers))
        self._rows, changed = sought.subn(lambda found: b's="%d"' % numbers[int(found[1])], self._rows)
        self._is_restyled |= bool(changed)
        for entry in self._columns:
            if (style := int(entry.get("style", 0))) in numbers:
                entry.set("style", str(numbers[style]))

    @cached_property
    def _formulas(self) -> Formulas:
        return find_formulas(self._rows)

    @property
    def _columns(self) -> list[Element]:
        return self._tree.root.findall("cols/col")

    def _column_style(self, column: int) -> int:
        entries = (
            entry for entry in self._columns if int(entry.attrib["min"]) <= column + 1 <= int(entry.attrib["max"])
        )
        return next((int(entry.get("style", 0)) for entry in entries), 0)

    @cached_property
    def _merged(self) -> list[Range]:
        return [read_range(entry.attrib["ref"]) for entry in self._tree.root.iterfind("mergeCells/mergeCell")]

    @cached_property
    def _merged_by_row(self) -> dict[int, list[Range]]:
        found = defaultdict(list)
        for cells in self._merged:
            for row in range(cells.top, cells.bottom + 1):
                found[row].append(cells)
        return found

    def shown_cell(self, row: int, column: int) -> tuple[int, int]:
        """The first cell of the merged range that this one lies in, or else this one."""
        for cells in self._merged_by_row.get(row, ()):
            if cells.holds(row, column):
                return cells.top, cells.left
        return row, column

    def free_columns(self, number: int, start: int, rows: range) -> int:
        """The first of `number` empty columns side by side, from `start` on, in which `rows` are in plain sight."""
        blocked = {
            column
            for cells in (*self._merged, *self._tables(), *self._pictures(), *self._hidden_columns())
            if cells.meets(rows)
            for column in range(max(cells.left, start), cells.right + 1)
        }
        first = start
        # Further right, the workbook could not be read again.
        for column in range(start, limits.COLUMNS):
            if column in blocked or self._is_filled(column):
                first = column + 1
            elif column + 1 - first == number:
                return first
        return self._unhidden(number, start, rows)

    def _unhidden(self, number: int, start: int, rows: range) -> int:
        """People hide all the columns beyond their table. Then the first few of those are shown again."""
        hidden = self._hidden_columns()
        if not any(cells.right == MOST_COLUMNS - 1 for cells in hidden):
            raise CannotEditError(f"the sheet {self.name} has no free columns beside the table")
        edge = MOST_COLUMNS
        for cells in sorted(hidden, reverse=True):
            edge = cells.left if cells.right + 1 == edge else edge
        first = max(edge, start)
        columns = range(first, first + number)
        is_covered = any(one.meets(rows) and one.right >= first for one in (*self._merged, *self._tables()))
        if is_covered or columns.stop > limits.COLUMNS or any(map(self._is_filled, columns)):
            raise CannotEditError(f"the sheet {self.name} has no free columns beside the table")
        for column in columns:
            self.widen(column, 9)
        return first

    def _is_filled(self, column: int) -> bool:
        """A formula counts, even if its result is empty."""
        cell = re.escape(cell_start(column)) + rb'[0-9]++"[^<>]*+(?<!/)>\s*+<(?!/c>)'
        return bool(re.search(cell, self._rows))

    def _hidden_columns(self) -> list[Range]:
        hidden = (entry for entry in self._columns if is_set(entry, "hidden") or float(entry.get("width", 1)) == 0)
        whole = read_range("A:A")
        return [whole._replace(left=int(one.attrib["min"]) - 1, right=int(one.attrib["max"]) - 1) for one in hidden]

    def _tables(self) -> Iterator[Range]:
        for link in self._linked("table"):
            yield read_range(self._package.tree(link.part).root.attrib["ref"])
        for link in self._linked("pivotTable"):
            yield from (read_range(one.attrib["ref"]) for one in self._package.tree(link.part).root.iter("location"))

    def _pictures(self) -> Iterator[Range]:
        """The cells under pictures and charts. Where only one corner is given, the cell at that corner."""
        for link in self._linked("drawing"):
            for anchor in self._package.tree(link.part).root:
                rows, columns = ([int(one.text or 0) for one in anchor.iterfind(f"*/{tag}")] for tag in ("row", "col"))
                if rows and columns:
                    yield Range(min(rows), min(columns), max(rows), max(columns))

    def filter_rows(self) -> set[int]:
        """The header rows of its filter and its tables."""
        filtered = (read_range(entry.attrib["ref"]) for entry in self._tree.root.iterfind("autoFilter[@ref]"))
        return {cells.top for cells in (*filtered, *self._tables())}

    def extend_filters(self, header_row: int, titles: Mapping[int, str], key_column: int | None = None) -> bool:
        """Take new columns into the filter or table under this header, so that a sort moves their cells too.

        One that lacks the `key_column` is of another list. Returns False if a table cannot take them in.
        """

        def lacks_them(entry: Element) -> bool:
            cells = read_range(entry.attrib["ref"])
            has_key = key_column is None or cells.left <= key_column <= cells.right
            return has_key and cells.top >= header_row and cells.right < max(titles)

        for entry in filter(lacks_them, self._tree.root.iterfind("autoFilter[@ref]")):
            filters.extend(entry, max(titles))
            self.names["_xlnm._FilterDatabase"] = f"{quoted_sheet(self.name)}!{read_range(entry.attrib['ref']).fixed}"
        is_complete = True
        for link in self._linked("table"):
            if lacks_them(table := self._package.tree(link.part).root):
                if filters.extend_table(table, header_row, titles):
                    self._package.edit(link.part)
                else:
                    is_complete = False
        return is_complete

    def save(self, styles: Styles, tints: Tints, blocks: set[int]) -> None:
        self._save_notes(blocks)
        if self._changes:
            self._check_formulas()
            self._extend_dimension()
        if self._changes or self._is_restyled or self._tree.xml() != self._as_found:
            pieces = RowEditor(styles, tints, self._column_style, self._heights).pieces(self._rows, self._changes)
            self._write(with_prefix(piece, self._tree.prefix.encode()) for piece in pieces)

    def _check_formulas(self) -> None:
        def is_overwritten(row: int, column: int) -> bool:
            return row in self._changes and self._changes[row].get(column, _NO_CHANGE).value is not None

        self.has_lost_formulas = any(is_overwritten(*place) for place in self._formulas.cells)
        for cells in self._formulas.bound:
            for row in range(cells.top, cells.bottom + 1):
                for column in self._changes.get(row, ()):
                    if cells.holds(row, column) and is_overwritten(row, column):
                        name = f"{self.name}!{cell_name(row, column)}"
                        raise CannotEditError(f"the cell {name} has a formula that other cells share")

    def _extend_dimension(self) -> None:
        """Some programs read no further than it says."""
        for entry in self._tree.root.iterfind("dimension"):
            columns = set[int]().union(*self._changes.values())
            top, left, bottom, right = read_range(entry.get("ref") or "A1")
            rows = (top, bottom, *self._changes)
            entry.set("ref", str(Range(min(rows), min(left, *columns), max(rows), max(right, *columns))))


@cache
def _only_tint(colour: str) -> Change:
    return Change(tint=colour)
