"""What the two audit columns say in each row of a table."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from checker.reports.xlsx.book import Book
from checker.reports.xlsx.marks import remarks
from checker.results.marks import Mark
from checker.results.sections import Section
from checker.results.sheet_layouts import SheetLayout
from checker.sources.wording import sentence

WIDTHS = (12, 60)


class AuditCells(NamedTuple):
    """The verdict and the findings of a row, each with the roles of its format."""

    verdict: tuple[str, str]
    findings: tuple[str, str]


def header_cells(titles: Sequence[str]) -> AuditCells:
    return AuditCells((titles[0], "header"), (titles[1], "header"))


def verdict_cells(book: Book, verdict: str, marks: Sequence[Mark]) -> AuditCells:
    return AuditCells((verdict, f"ruled bold {verdict}"), ("\n".join(map(book.own, remarks(marks))), "ruled wrap"))


def audit_cells(
    book: Book,
    section: Section,
    layout: SheetLayout,
    marks: Mapping[int, list[Mark]],
    titled: int,
    titles: Sequence[str],
) -> Iterator[tuple[int, AuditCells]]:
    """By row of the sheet. The titles stand in the header's row that has the place `titled` in it."""
    # Many rows have the same marks.
    worded = cache(lambda verdict, own: verdict_cells(book, verdict, own))
    for row, at in layout.subjects.items():
        yield row, worded(section.verdicts[at], tuple(marks.get(at, ())))
    for row, reason in layout.skipped.items():
        yield row, AuditCells(("skipped", "ruled faint"), (book.own(sentence(reason)), "ruled faint"))
    for row, place in layout.headers.items():
        yield row, header_cells(titles if place == titled else ("", ""))
