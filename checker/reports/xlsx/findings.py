"""The sheets of findings and of the checklist."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from checker.quantities.display import display_unit
from checker.reports.xlsx.book import Book
from checker.reports.xlsx.editing.new_sheets import NewSheet
from checker.reports.xlsx.editing.ranges import Range
from checker.results.causes import CauseInfo, gravest_first
from checker.results.result import Result, details_of
from checker.results.rules import in_clause_order
from checker.sources.problems import Location
from checker.sources.wording import sentence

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
_SUBJECT, _OUTCOME, _RULE, _PLACE, _REMARKS, _RESPONSE = 0, 1, 8, 9, 10, 11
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

# The name of the sheet that has each file's or sheet's rows.
Copies = Mapping[tuple[str, str | None], str]
# Rows of an earlier report that the user has filled in, by the titles of their columns.
Answered = Sequence[Mapping[str, str]]
# The cells that some findings share, from the outcome to the remarks, and the subject and place of each.
Alike = tuple[list[str | float], Sequence[str], Sequence[Location | None]]


def count_findings(result: Result) -> int:
    return len(result.errors) + sum(cause.size for cause in details_of(result).causes)


def write_findings(book: Book, name: str, result: Result, copies: Copies, answered: Answered) -> None:
    """A row for each subject and rule, gravest first, so that a filter can pick out any of them."""
    sheet, top = book.sheet(name), 1
    book.table(sheet, _FINDINGS, frozen=1)
    responses = {(row["Subject"], row.get("Rule") or row["Finding"]): row.get("Response", "") for row in answered}
    for cells, subjects, places in _findings(book, result):
        shared = [
            (column, value, f"ruled bold {value}" if column == _OUTCOME else "ruled wrap")
            for column, value in zip((*range(_OUTCOME, _PLACE), _REMARKS), cells, strict=True)
        ]
        about, names = str(cells[_RULE - 1] or cells[1]), list(map(book.own, subjects))
        texts, are_linked = _places(book, sheet, top, places, copies)
        # A cause may have 100,000 rows. Those that also agree in these two things are written at once.
        answers = [responses.get((name, about), "") for name in names] if responses else [""] * len(names)
        start = 0
        for (is_linked, response), rows in groupby(zip(are_linked, answers, strict=True)):
            stop = start + len(list(rows))
            own = {
                _SUBJECT: (names[start:stop], "ruled wrap"),
                _PLACE: (texts[start:stop], "ruled wrap link" if is_linked else "ruled wrap"),
            }
            book.put_rows(sheet, top + start, [*shared, (_RESPONSE, response, "ruled wrap")], own)
            start = stop
        top += len(names)
    sheet.autofilter(0, 0, top - 1, _RESPONSE)


def _findings(book: Book, result: Result) -> Iterator[Alike]:
    for problem in result.errors[:MOST_FINDINGS]:
        yield ["error", book.own(problem.message), *[""] * 7], [""], [problem.location]
    room = MOST_FINDINGS - len(result.errors)
    for cause in gravest_first(details_of(result).causes):
        if room > 0:
            cells = [book.own(value) if isinstance(value, str) else value for value in _cells(cause)]
            yield from _alike(book, cells, cause, room)
        room -= cause.size


def _alike(book: Book, cells: list[str | float], cause: CauseInfo, most: int) -> Iterator[Alike]:
    """A finding in a model has its second place among its remarks."""
    subjects, places = cause.subjects(most), cause.locations(most)
    if not cause.is_of_model:
        yield cells, subjects, places
        return
    for subject, place, listed in zip(subjects, places, cause.listed_locations(most), strict=True):
        remarks = (book.own(f"listed at {listed}") if listed else "", str(cells[-1]))
        yield [*cells[:-1], "; ".join(filter(None, remarks))], [subject], [place]


def _cells(cause: CauseInfo) -> list[str | float]:
    rule, way_on = cause.rule, cause.waiver.text if cause.waiver else sentence(cause.fix)
    margin = (float(f"{cause.margin.value:.3g}"), display_unit(cause.margin.unit).symbol) if cause.margin else ("", "")
    within = rule.citation.removeprefix(f"{rule.cited_as}, {rule.clause}").lstrip(", ")
    remarks = (
        within,
        cause.origin and f"from {cause.origin}",
        rule.source_note,
        "in the baseline" if cause.known else "",
    )
    cited = (rule.cited_as, rule.clause, rule.id)
    return [cause.severity, sentence(cause.message), way_on, *margin, *cited, "; ".join(filter(None, remarks))]


def _places(
    book: Book, sheet: NewSheet, top: int, places: Sequence[Location | None], copies: Copies
) -> tuple[list[str], list[bool]]:
    """The text of each place, and whether it was given a link to its cell."""
    texts, are_linked = [], []
    for row, place in enumerate(places, top):
        if place and place.cell and (copy := copies.get((place.file, place.sheet))):
            texts.append(f"{copy}!{place.cell}")
            are_linked.append(row <= _MOST_LINKS)
            if are_linked[-1]:
                sheet.link(row, _PLACE, copy, place.cell)
        else:
            texts.append(book.own(place or ""))
            are_linked.append(False)
    return texts, are_linked


def write_checklist(book: Book, name: str, result: Result, answered: Answered) -> None:
    """An earlier confirmation is kept only if the item is open for as many subjects as it was then."""
    earlier = {(row.get("Rule"), row["To confirm"], row["Open for"]): row for row in answered}
    sheet, items = book.sheet(name), in_clause_order(details_of(result).checklist)
    book.table(sheet, _CHECKLIST)
    for at, (rule, number) in enumerate(items, 1):
        title = f"{rule.title} ({rule.source_note})" if rule.source_note else rule.title
        texts = (title, rule.cited_as, rule.clause, rule.level)
        cells: list[str | float] = [*map(book.own, texts), book.own(rule.id), number]
        row = earlier.get((book.own(rule.id), book.own(title), str(number)), {})
        cells += (row.get(heading, "") for heading, _ in _CHECKLIST[-2:])
        for column, value in enumerate(cells):
            book.put(sheet, at, column, value, "ruled wrap")
    sheet.autofilter(0, 0, len(items), len(_CHECKLIST) - 1)
    if items:
        confirmed = len(_CHECKLIST) - 2
        sheet.offer_choices(Range(1, confirmed, len(items), confirmed), ["yes", "no"])
    else:
        book.put(sheet, 1, 0, "Nothing is left to confirm.", "faint")
