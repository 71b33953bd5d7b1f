"""Mark the user's own sheets: the audit columns, and a fill and a note on each cell at fault."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from checker.reports.xlsx.audit_columns import WIDTHS, AuditCells, audit_cells, header_cells, verdict_cells
from checker.reports.xlsx.book import TONES, Book, wrapped_height
from checker.reports.xlsx.editing.ranges import cell_name
from checker.reports.xlsx.editing.rows import Change
from checker.reports.xlsx.editing.user_sheets import UserSheet
from checker.reports.xlsx.editing.workbook import Workbook
from checker.reports.xlsx.marks import note_lines
from checker.results.causes import SEVERITIES
from checker.results.marks import Mark
from checker.results.result import Result, details_of
from checker.results.sections import Section
from checker.results.sheet_layouts import AUDIT_TITLES, SheetAccount, WorkbookAccount
from checker.sources.problems import Location

# The name of a sheet, a row and a column.
Place = tuple[str, int, int]


class Marker:
    def __init__(self, book: Book, workbook: Workbook, account: WorkbookAccount) -> None:
        self._book, self._workbook, self._account = book, workbook, account
        self._marks: dict[Place, list[Mark]] = defaultdict(list)
        self._verdict_columns: dict[str, int] = {}

    def mark(self, result: Result) -> None:
        sections = [section for section in details_of(result).sections if section.file == self._account.file]
        verdicts: dict[tuple[str, int], str] = {}
        for section in sections:
            if section.table:
                self._mark_table(section, section.table.location.sheet or "")
            else:
                verdicts |= self._mark_form(section)
        for problem in result.errors:
            place = self._place(problem.location)
            if place and not any(mark.severity == "error" for mark in self._marks[place]):
                self._marks[place].append(Mark("error", problem.message))
        self._add_form_columns(verdicts)
        self._show_marks()

    def _place(self, location: Location | None) -> Place | None:
        if not (location and location.file == self._account.file and location.sheet in self._account.sheets):
            return None
        if not (location.line and location.column):
            return None
        return self._shown(location.sheet or "", location.line - 1, location.column - 1)

    def _shown(self, name: str, row: int, column: int) -> Place:
        return name, *self._workbook.sheet(name).shown_cell(row, column)

    def _mark_table(self, section: Section, name: str) -> None:
        sheet, layout, marks = self._workbook.sheet(name), section.sheet_layout(), section.marks()
        header = layout.header_rows
        # A table has the titles of its columns in its first row.
        title_row = min(sheet.filter_rows() & set(header) & set(layout.headers), default=header.start + layout.fullest)
        rows = range(min(layout.headers, default=0), layout.height)
        columns, titles = self._columns(sheet, self._account.sheets[name], list(layout.added.values()), rows)
        self._fill(sheet, columns, audit_cells(self._book, section, layout, marks, title_row - header.start, titles))
        if header and not sheet.extend_filters(title_row, dict(zip(columns, titles, strict=True)), layout.id_column):
            self._book.remarks.append(
                f"The audit columns could not join the table on the sheet {name}. If you sort it, they do not move."
            )
        for row, at in layout.subjects.items():
            for mark in marks.get(at, ()):
                if mark.column is not None:
                    self._marks[name, *sheet.shown_cell(row, mark.column)].append(mark)

    def _mark_form(self, section: Section) -> Iterator[tuple[tuple[str, int], str]]:
        """Yields the verdict, with the sheet and the row of the id. What has no cell of its own is marked there."""
        cells = {
            field: (name, *cell)
            for name, sheet in self._account.sheets.items()
            if sheet.form
            for field, cell in sheet.form.cells.items()
        }
        marks = section.marks()
        for row, verdict in enumerate(section.verdicts):
            if of_id := self._place(section.location(row)):
                yield of_id[:2], verdict
            for mark in marks.get(row, ()):
                own = cells.get(mark.missing.field) if mark.missing else self._place(mark.location)
                if place := own or of_id:
                    self._marks[self._shown(*place)].append(mark)

    def _add_form_columns(self, verdicts: dict[tuple[str, int], str]) -> None:
        """A form has one verdict. Each other row with a mark says how grave that is."""
        for name, account in self._account.sheets.items():
            if not account.form:
                continue
            by_row: dict[int, list[Mark]] = {row: [] for sheet, row in verdicts if sheet == name}
            for (sheet_name, row, _), marks in self._marks.items():
                if sheet_name == name and row > account.form.header_row:
                    by_row.setdefault(row, []).extend(marks)
            if by_row:
                sheet, header = self._workbook.sheet(name), account.form.header_row
                columns, titles = self._columns(sheet, account, AUDIT_TITLES[0], range(header, max(by_row) + 1))
                cells = {header: header_cells(titles)}
                for row, marks in by_row.items():
                    cells[row] = verdict_cells(self._book, verdicts.get((name, row)) or _gravest(marks), marks)
                self._fill(sheet, columns, cells.items())

    def _columns(
        self, sheet: UserSheet, account: SheetAccount, titles: Sequence[str], rows: range
    ) -> tuple[list[int], Sequence[str]]:
        """The positions and titles of the audit columns. Those of an earlier report stay where they are."""
        earlier = account.audit_columns
        columns = [column.position for column in earlier.values()]
        if lacking := WIDTHS[len(columns) :]:
            first = sheet.free_columns(len(lacking), max([account.width, *(at + 1 for at in columns)]), rows)
            for column, width in enumerate(lacking, first):
                sheet.widen(column, width)
                columns.append(column)
        self._verdict_columns[sheet.name] = columns[0]
        return columns, next((pair for pair in AUDIT_TITLES if earlier and earlier[0].title in pair), titles)

    def _fill(self, sheet: UserSheet, columns: Sequence[int], rows: Iterable[tuple[int, AuditCells]]) -> None:
        @cache
        def prepared(cells: AuditCells) -> tuple[dict[int, Change], float]:
            pairs = zip(columns, cells, strict=True)
            changes = {column: Change(text, self._book.style_of(text, roles)) for column, (text, roles) in pairs}
            return changes, wrapped_height(cells.findings[0], WIDTHS[1])

        for row, cells in rows:
            sheet.put_cells(row, *prepared(cells))

    def _show_marks(self) -> None:
        for (name, row, column), marks in self._marks.items():
            sheet = self._workbook.sheet(name)
            sheet.tint(row, column, TONES[_gravest(marks)][1])
            if not self._book.note(sheet, row, column, note_lines(marks)) and name in self._verdict_columns:
                lines = (f"About {cell_name(row, column)}:", *note_lines(marks))
                self._book.note(sheet, row, self._verdict_columns[name], lines)


def _gravest(marks: Sequence[Mark]) -> str:
    if len(marks) == 1:
        return marks[0].severity
    return min((mark.severity for mark in marks), key=SEVERITIES.index)
