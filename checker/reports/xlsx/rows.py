"""A copy of one of the user's tables, each cell in its place, with the verdicts beside it."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import islice

from checker.reports.xlsx.audit_columns import WIDTHS, AuditCells, audit_cells
from checker.reports.xlsx.book import Book
from checker.reports.xlsx.editing.new_sheets import NewSheet
from checker.reports.xlsx.editing.ranges import MOST_ROWS, Range
from checker.reports.xlsx.marks import note_lines
from checker.results.marks import Mark
from checker.results.sections import Section
from checker.results.sheet_copies import SheetCopy
from checker.results.sheet_layouts import SheetLayout
from checker.sources.problems import Location, input_error

_NARROWEST, _WIDEST = 7, 34
_ROWS_MEASURED = 2_000
# Past this many, frozen columns would leave no room to scroll.
_FROZEN_COLUMNS = 3

Places = set[tuple[int, int]]


def write_rows(book: Book, name: str, section: Section) -> None:
    layout = section.sheet_layout()
    if layout.height > MOST_ROWS:
        message = f"a sheet holds at most {MOST_ROWS:,} rows; split the table, or choose another format"
        raise input_error(message, Location(section.file), code="limit")
    sheet, copy, marks = book.sheet(name), section.sheet_copy(), section.marks()
    lay_out(book, sheet, copy, layout, dict(zip(layout.added, WIDTHS, strict=True)))
    covered = _merge(sheet, copy, layout)
    audit = dict(audit_cells(book, section, layout, marks, layout.fullest, list(layout.added.values())))
    columns = [at for at in range(len(copy.codes)) if at not in layout.added]
    # Nearly all rows are subjects, so each distinct cell is made once in their format.
    usual = [(at, list(_in_a_subject(book, sheet, copy, at)), copy.codes[at]) for at in columns]
    with_covered = {row for row, _ in covered}

    @cache
    def prepared(cells: AuditCells) -> tuple[dict[int, bytes], float]:
        return book.prepare(sheet, [(at, *cell) for at, cell in zip(layout.added, cells, strict=True)])

    for row in range(layout.height):
        base = _role(layout, row)
        by_column = _by_column(marks.get(layout.subjects.get(row, -1), ()), row, covered, layout.id_column)
        is_usual = base == "ruled" and row not in with_covered
        if is_usual:
            sheet.put_cells(row, {at: cells[codes[row]] for at, cells, codes in usual})
        for at in sorted(by_column.keys() & columns) if is_usual else columns:
            value, role = ("", "") if (row, at) in covered else copy.cells[at][copy.codes[at][row]]
            if at in by_column:
                book.put(sheet, row, at, value, f"{base} {role} bold {by_column[at][0].severity}")
                book.note(sheet, row, at, note_lines(by_column[at]))
            elif value != "" or row in layout.headers or "ruled" in base:
                book.put(sheet, row, at, value, f"{base} {role}")
        if row in audit:
            sheet.put_cells(row, *prepared(audit[row]))


def _in_a_subject(book: Book, sheet: NewSheet, copy: SheetCopy, column: int) -> Iterator[bytes]:
    return (sheet.cell(value, book.style_of(value, f"ruled {role}")) for value, role in copy.cells[column])


def _role(layout: SheetLayout, row: int) -> str:
    if row in layout.headers:
        return "own-header"
    if row in layout.subjects:
        return "ruled"
    if row in layout.skipped:
        return "ruled faint"
    return "bold" if row < layout.header_rows.stop else ""


def lay_out(book: Book, sheet: NewSheet, copy: SheetCopy, layout: SheetLayout, added: dict[int, int]) -> None:
    """`added` has the width of each column of ours, by its position."""
    for at, width in (*enumerate(_widths(copy, layout)), *added.items()):
        book.widen(sheet, at, width)
    header = layout.header_rows
    sheet.freeze_panes(header.stop, layout.id_column + 1 if layout.id_column < _FROZEN_COLUMNS else 0)
    sheet.repeat_columns(layout.id_column)
    if header:
        sheet.repeat_rows(header.start, header.stop - 1)
        sheet.autofilter(header.stop - 1, 0, layout.height - 1, max([len(copy.codes) - 1, *added]))


def _merge(sheet: NewSheet, copy: SheetCopy, layout: SheetLayout) -> Places:
    """Returns the cells that lie under one that is merged downwards."""
    ranges, taken = [], Places()
    for top, left, bottom, right in copy.merged:
        bottom, right = min(bottom, layout.height - 1), min(right, len(copy.codes) - 1)
        cells = {(row, column) for row in range(top, bottom + 1) for column in range(left, right + 1)}
        if len(cells) > 1 and taken.isdisjoint(cells) and not any(left <= at <= right for at in layout.added):
            ranges.append(Range(top, left, bottom, right))
            taken |= cells
    sheet.merge(ranges)
    return {(row, one.left) for one in ranges for row in range(one.top + 1, one.bottom + 1)}


def _widths(copy: SheetCopy, layout: SheetLayout) -> Iterator[float]:
    """Wide enough for the data and for the header's longest word. Titles and notes run on."""
    rows = list(islice(layout.subjects, _ROWS_MEASURED))
    for texts, codes in zip(copy.texts, copy.codes, strict=True):
        of_header = [len(word) * 1.2 + 2 for row in layout.header_rows for word in texts[codes[row]].split()]
        of_data = [len(texts[codes[row]]) * 1.1 + 1 for row in rows]
        yield min(max([_NARROWEST, *of_header, *of_data]), _WIDEST)


def _by_column(marks: Sequence[Mark], row: int, covered: Places, id_column: int) -> dict[int, list[Mark]]:
    """A cell that a merged one covers cannot be seen, so its marks go to the id."""
    found: dict[int, list[Mark]] = {}
    for mark in marks:
        if mark.column is not None:
            found.setdefault(id_column if (row, mark.column) in covered else mark.column, []).append(mark)
    return found
