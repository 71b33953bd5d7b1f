"""The single numbers and conclusions of laboratory tests, as their reports give them."""

from collections.abc import Iterator, Sequence

from checker.reports.phrases import BOUND_MEANINGS, shown, with_reference
from checker.reports.value_tables import by_band, label
from checker.reports.xlsx.book import Book
from checker.reports.xlsx.editing.ranges import MOST_ROWS
from checker.results.laboratory import LaboratoryReport
from checker.results.values import Value


def write_results(book: Book, name: str, reports: Sequence[LaboratoryReport]) -> None:
    rows = [(report, part, value) for report in reports for part, value in _singles(report)][: MOST_ROWS - 1]
    if not rows:
        return
    sheet = book.sheet(name)
    book.table(sheet, [("Test", 22), ("Verdict", 12), ("Part", 20), ("Result", 42), ("Value", 32), ("Remarks", 60)])
    sheet.autofilter(0, 0, len(rows), 5)
    for at, (report, part, value) in enumerate(rows, 1):
        bound = BOUND_MEANINGS[value.bound] if value.bound and isinstance(value.bound, str) else ""
        remarks = "\n".join(filter(None, (value.warning, bound, value.note)))
        book.put(sheet, at, 0, book.own(report.id), "ruled")
        book.put(sheet, at, 1, report.values.verdict, f"ruled {report.values.verdict}")
        for column, text in enumerate((part, label(value), with_reference(shown(value), value.reference), remarks), 2):
            book.put(sheet, at, column, book.own(text), "ruled wrap")


def _singles(report: LaboratoryReport) -> Iterator[tuple[str, Value]]:
    yield from (("", value) for value in report.conclusions)
    for group in report.values.groups:
        for part, values in group.members:
            yield from ((part, value) for value in values.values() if not by_band(value))
