"""The sheets of findings and of the checklist."""

from collections.abc import Iterator, Mapping
from itertools import islice

from xlsxwriter.utility import quote_sheetname

from checker.evaluation.causes import Cause
from checker.evaluation.runs import Run
from checker.problems import Location
from checker.reports.grouping import STANDINGS, sentence, standing
from checker.reports.overview import checklist_of
from checker.reports.phrases import SOURCES, unit_of
from checker.reports.xlsx.book import Book, Worksheet

MOST_FINDINGS = 200_000
# Excel allows a sheet 65,530 links, and is slow long before that.
_MOST_LINKS = 5_000
_FINDINGS = (
    ("Subject", 20),
    ("Outcome", 12),
    ("Finding", 44),
    ("Fix or waiver", 34),
    ("Margin", 10),
    ("Unit", 9),
    ("Standard", 16),
    ("Clause", 10),
    ("Rule", 18),
    ("Place", 20),
    ("Remarks", 18),
    ("Response", 20),
)
_PLACE = 9
_CHECKLIST = (
    ("To confirm", 72),
    ("Standard", 16),
    ("Clause", 10),
    ("Level", 8),
    ("Rule", 26),
    ("Open for", 10),
    ("Confirmed", 12),
    ("By and date", 24),
)

# The name of the sheet that each file's or sheet's rows were copied to.
Copies = Mapping[tuple[str, str | None], str]
Line = tuple[str, list[str | float], Location | None]


def count_findings(run: Run) -> int:
    return len(run.errors) + sum(len(cause.rows) for cause in run.causes)


def write_findings(book: Book, name: str, run: Run, copies: Copies) -> None:
    """A row for each subject and rule, gravest first, so that a filter can pick out any of them."""
    sheet, at = book.sheet(name), 0
    book.table(sheet, _FINDINGS, frozen=1)
    for at, (subject, cells, place) in enumerate(islice(_lines(book, run), MOST_FINDINGS), 1):
        book.put(sheet, at, 0, subject, "ruled wrap")
        book.put(sheet, at, 1, cells[0], f"ruled bold {cells[0]}")
        for column, value in enumerate([*cells[1:-1], "", cells[-1], ""], 2):
            book.put(sheet, at, column, value, "ruled wrap")
        if place:
            _put_place(book, sheet, at, place, copies)
    sheet.autofilter(0, 0, at, len(_FINDINGS) - 1)


def _lines(book: Book, run: Run) -> Iterator[Line]:
    for problem in run.errors:
        yield "", ["error", book.own(problem.message), *[""] * 7], problem.location
    for cause in sorted(run.causes, key=lambda cause: STANDINGS.index(standing(cause, run))):
        cells = [book.own(value) if isinstance(value, str) else value for value in _cells(cause, run)]
        for subject, place in zip(cause.subjects(MOST_FINDINGS), cause.locations(MOST_FINDINGS), strict=True):
            yield book.own(subject), cells, place


def _cells(cause: Cause, run: Run) -> list[str | float]:
    citation, waiver, origin = cause.rule.citation, cause.waiver, cause.circumstances.origin
    remedy = waiver.reason + f" (until {waiver.until})" * bool(waiver.until) if waiver else sentence(cause.fix)
    margin = (float(f"{cause.margin.value:.3g}"), unit_of(cause.margin.unit).symbol) if cause.margin else ("", "")
    within = str(citation).removeprefix(f"{citation.cited_as}, {citation.clause}").lstrip(", ")
    remarks = (within, origin and f"from {origin}", SOURCES.get(citation.source), "in the baseline" * cause.known)
    cited = (citation.cited_as, citation.clause, cause.rule.id)
    return [standing(cause, run), sentence(cause.message), remedy, *margin, *cited, "; ".join(filter(None, remarks))]


def _put_place(book: Book, sheet: Worksheet, row: int, place: Location, copies: Copies) -> None:
    copy = copies.get((place.file, place.sheet))
    if not (copy and place.cell):
        book.put(sheet, row, _PLACE, book.own(place), "ruled wrap")
        return
    linked = row <= _MOST_LINKS
    if linked:
        sheet.write_url(row, _PLACE, f"internal:{quote_sheetname(copy)}!{place.cell}")
    book.put(sheet, row, _PLACE, f"{copy}!{place.cell}", "ruled wrap" + " link" * linked)


def write_checklist(book: Book, name: str, run: Run) -> None:
    sheet, items = book.sheet(name), checklist_of(run)
    book.table(sheet, _CHECKLIST)
    for at, (rule, number) in enumerate(items, 1):
        source = SOURCES.get(rule.citation.source)
        texts = (rule.title + f" ({source})" * bool(source), rule.citation.cited_as, rule.citation.clause, rule.level)
        cells: list[str | float] = [*map(book.own, texts), book.own(rule.id), number, "", ""]
        for column, value in enumerate(cells):
            book.put(sheet, at, column, value, "ruled wrap")
    sheet.autofilter(0, 0, len(items), len(_CHECKLIST) - 1)
    if items:
        confirmed = len(_CHECKLIST) - 2
        sheet.data_validation(1, confirmed, len(items), confirmed, {"validate": "list", "source": ["yes", "no"]})
    else:
        book.put(sheet, 1, 0, "Nothing is left to confirm.", "faint")
