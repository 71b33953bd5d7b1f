"""Subjects from documents, with what they state. These sheets are never read again: a cell cannot hold all of it."""

from collections.abc import Iterator, Sequence

from checker.reports.phrases import stated_text
from checker.reports.xlsx.book import Book
from checker.reports.xlsx.editing.new_sheets import NewSheet
from checker.reports.xlsx.editing.ranges import MOST_ROWS
from checker.reports.xlsx.marks import note_lines, remarks
from checker.results.marks import Mark
from checker.results.sections import Section
from checker.sources.wording import as_words, sentence

_FIELD_COLUMNS = 1_000
_WIDEST = 34

# A field's name, with its text and what was found about it.
Cells = dict[str, tuple[str, list[Mark]]]


def write_subjects(book: Book, name: str, sections: Sequence[Section]) -> None:
    """A row for each subject of a list, and a column for each field."""
    rows = [row for section in sections for row in _subjects(section)][: MOST_ROWS - 1]
    widths: dict[str, int] = {}
    for *_, cells in rows:
        for field, (text, _) in cells.items():
            widths[field] = max(widths.get(field, 0), len(text))
    declared = [field for section in sections for field in section.field_names]
    order = {field: at for at, field in enumerate(dict.fromkeys(declared))}
    fields = sorted(widths, key=lambda field: order.get(field, len(order)))[:_FIELD_COLUMNS]
    titles = {field: as_words(field) for field in fields}
    columns = [
        (sentence(title), min(max(widths[field] + 1, *(len(word) * 1.2 + 3 for word in title.split())), _WIDEST))
        for field, title in titles.items()
    ]
    sheet = book.sheet(name)
    book.table(sheet, [("Subject", 22), ("Verdict", 12), ("Findings", 50), *columns, ("Place", 28)], frozen=1)
    sheet.autofilter(0, 0, len(rows), len(fields) + 3)
    for at, (section, row, marks, cells) in enumerate(rows, 1):
        verdict = section.verdicts[row]
        book.put(sheet, at, 0, book.own(section.ids[row]), "ruled bold")
        book.put(sheet, at, 1, verdict, f"ruled bold {verdict}")
        book.put(sheet, at, 2, "\n".join(map(book.own, remarks(marks))), "ruled wrap")
        for column, field in enumerate(fields, 3):
            _put_marked(book, sheet, (at, column), *cells.get(field, ("", [])))
        book.put(sheet, at, len(fields) + 3, book.own(section.location(row)), "ruled faint")


def write_documents(book: Book, name: str, sections: Sequence[Section]) -> None:
    """A row for each value of a document that is one subject, such as a test."""
    sheet, at = book.sheet(name), 0
    book.table(sheet, [("Subject", 22), ("Verdict", 12), ("Field", 42), ("Value", 60), ("Findings", 60)])
    for section, row, marks, cells in (found for one in sections for found in _subjects(one)):
        verdict = section.verdicts[row]
        placed = {mark for _, own in cells.values() for mark in own}
        rest = [mark for mark in marks if mark not in placed]
        for field, (text, own) in {**({"(the whole)": ("", rest)} if rest or not cells else {}), **cells}.items():
            at += 1
            book.put(sheet, at, 0, book.own(section.ids[row]), "ruled")
            book.put(sheet, at, 1, verdict, f"ruled {verdict}")
            book.put(sheet, at, 2, book.own(field), "ruled")
            _put_marked(book, sheet, (at, 3), text, own)
            book.put(sheet, at, 4, "\n".join(map(book.own, remarks(own))), "ruled wrap")
    sheet.autofilter(0, 0, at, 4)


def _put_marked(book: Book, sheet: NewSheet, place: tuple[int, int], text: str, marks: list[Mark]) -> None:
    book.put(sheet, *place, book.own(text), f"ruled wrap bold {marks[0].severity}" if marks else "ruled wrap")
    if marks:
        book.note(sheet, *place, note_lines(marks))


def _subjects(section: Section) -> Iterator[tuple[Section, int, list[Mark], Cells]]:
    marks = section.marks()
    for row in range(section.size):
        own = marks.get(row, [])
        values = section.marked_values(row, own)
        cells = {one.name: (stated_text(one.statement) if one.statement else one.text, one.marks) for one in values}
        yield section, row, own, cells
