"""One of the user's tables, each cell in its place, with the verdicts beside it."""

from collections.abc import Iterator, Sequence
from itertools import islice

from checker.reports.xlsx.book import MOST_ROWS, Book, Worksheet, merge
from checker.reports.xlsx.marks import note_lines, remarks
from checker.results.marks import Mark
from checker.results.sections import Section
from checker.results.sheet_copies import SheetCopy
from checker.sources.problems import Location, input_error
from checker.sources.wording import sentence

_ADDED = {"Audit verdict": 12, "Audit findings": 60}
_NARROWEST, _WIDEST = 7, 34
_ROWS_MEASURED = 2_000
# Past this many, frozen columns would leave no room to scroll.
_FROZEN_COLUMNS = 3


def write_rows(book: Book, name: str, section: Section) -> None:
    copy = section.sheet_copy(list(_ADDED))
    if copy.height > MOST_ROWS:
        message = f"a sheet holds at most {MOST_ROWS:,} rows; split the table, or choose another format"
        raise input_error(message, Location(section.file), code="limit")
    sheet, marks, (verdict_at, findings_at) = book.sheet(name), section.marks(), copy.added
    covered = _lay_out(book, sheet, copy)
    filled = [sum(bool(codes[row]) for codes in copy.codes) for row in copy.header_rows]
    titled = filled.index(max(filled)) if filled else 0
    columns = [(at, copy.cells[at], codes) for at, codes in enumerate(copy.codes) if at not in copy.added]
    for row in range(copy.height):
        own, base = marks.get(copy.subjects.get(row, -1), ()), _role(copy, row)
        by_column = _by_column(own, row, covered, copy.id_column)
        for at, cells, codes in columns:
            value, role = ("", "") if (row, at) in covered else cells[codes[row]]
            if at in by_column:
                book.put(sheet, row, at, value, f"{base} {role} bold {by_column[at][0].severity}")
                book.note(sheet, row, at, note_lines(by_column[at]))
            elif value != "" or row in copy.headers or "ruled" in base:
                book.put(sheet, row, at, value, f"{base} {role}")
        if row in copy.headers:
            for at, title in copy.added.items():
                book.put(sheet, row, at, title if copy.headers[row] == titled else "", "header")
        elif row in copy.subjects:
            verdict = section.verdicts[copy.subjects[row]]
            book.put(sheet, row, verdict_at, verdict, f"ruled bold {verdict}")
            book.put(sheet, row, findings_at, "\n".join(map(book.own, remarks(own))), "ruled wrap")
        elif row in copy.skipped:
            book.put(sheet, row, verdict_at, "skipped", base)
            book.put(sheet, row, findings_at, book.own(sentence(copy.skipped[row])), base)


def _role(copy: SheetCopy, row: int) -> str:
    if row in copy.headers:
        return "own-header"
    if row in copy.subjects:
        return "ruled"
    if row in copy.skipped:
        return "ruled faint"
    return "bold" if row < copy.header_rows.stop else ""


def _lay_out(book: Book, sheet: Worksheet, copy: SheetCopy) -> set[tuple[int, int]]:
    """Returns the cells that lie under one that is merged downwards."""
    for at, width in (*enumerate(_widths(copy)), *zip(copy.added, _ADDED.values(), strict=True)):
        book.widen(sheet, at, width)
    header, last_column = copy.header_rows, len(copy.codes) - 1
    sheet.freeze_panes(header.stop, copy.id_column + 1 if copy.id_column < _FROZEN_COLUMNS else 0)
    sheet.repeat_columns(copy.id_column)
    if header:
        sheet.repeat_rows(header.start, header.stop - 1)
        sheet.autofilter(header.stop - 1, 0, copy.height - 1, max(last_column, *copy.added))
    covered = set()
    for top, left, bottom, right in copy.merged:
        bottom, right = min(bottom, copy.height - 1), min(right, last_column)
        if top <= bottom and left <= right and not any(left <= at <= right for at in copy.added):
            merge(sheet, top, left, bottom, right)
            covered |= {(row, left) for row in range(top + 1, bottom + 1)}
    return covered


def _widths(copy: SheetCopy) -> Iterator[float]:
    """Wide enough for the data and for the header's longest word. Titles and notes run on."""
    rows = list(islice(copy.subjects, _ROWS_MEASURED))
    for texts, codes in zip(copy.texts, copy.codes, strict=True):
        of_header = [len(word) * 1.2 + 2 for row in copy.header_rows for word in texts[codes[row]].split()]
        of_data = [len(texts[codes[row]]) * 1.1 + 1 for row in rows]
        yield min(max([_NARROWEST, *of_header, *of_data]), _WIDEST)


def _by_column(marks: Sequence[Mark], row: int, covered: set[tuple[int, int]], id_column: int) -> dict[int, list[Mark]]:
    """A cell that a merged one covers cannot be seen, so its marks go to the id."""
    found: dict[int, list[Mark]] = {}
    for mark in marks:
        if mark.column is not None:
            found.setdefault(id_column if (row, mark.column) in covered else mark.column, []).append(mark)
    return found
