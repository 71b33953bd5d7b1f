"""A take-off as a workbook. Each row holds plain numbers, so that a tender can be priced beside them."""

from collections.abc import Iterable, Sequence

from checker.reports.provenance import shortener_of
from checker.reports.takeoff.text import remarks_of, tally_of, titles_of
from checker.reports.xlsx.book import Book
from checker.reports.xlsx.editing.ranges import MOST_ROWS
from checker.results.takeoffs import SUMMARY_SHEET, Quantities, Takeoff
from checker.sources.wording import listed, sentence

_Row = tuple[Sequence[str], Quantities, Sequence[str]]


def xlsx_report(takeoff: Takeoff) -> bytes:
    book, total = Book("Take-off", shortener_of(takeoff.inputs)), takeoff.total
    summary = book.sheet(SUMMARY_SHEET, landscape=False)
    book.widen(summary, 0, 100)
    book.put(summary, 0, 0, "Take-off", "title")
    book.put(summary, 1, 0, tally_of(takeoff), "error" if takeoff.errors else "bold")
    for at, text in enumerate((*(f"Error: {one}" for one in takeoff.errors), *remarks_of(takeoff)), 3):
        book.put(summary, at, 0, book.own(text), "wrap")

    lines = [([line.id, line.system or "", line.source], line, line.notes) for line in takeoff.lines]
    sections = [([line.id, line.system or "", size.id], size, ()) for line in takeoff.lines for size in line.sizes]
    systems = [([system.id, size.id], size, ()) for system in takeoff.systems for size in system.sizes]
    _write(book, "By line", ("Line", "System", "Source"), lines, total)
    _write(book, "By line and size", ("Line", "System", "Size and thickness"), sections, total)
    _write(book, "By size", ("Size",), [([size.id], size, ()) for size in takeoff.sizes], total)
    _write(book, "By system", ("System",), [([system.id], system, ()) for system in takeoff.systems], total)
    _write(book, "By system and size", ("System", "Size and thickness"), systems, total)
    return book.finished()


def _write(book: Book, name: str, heads: Sequence[str], rows: Iterable[_Row], total: Quantities) -> None:
    """A figure that is not known is an empty cell."""
    sheet, shown = book.sheet(name), list(rows)
    columns = [*((head, 20.0) for head in heads), *((title, 11.0) for title in titles_of(total)), ("Notes", 50.0)]
    book.table(sheet, columns, frozen=1)
    cut = [f"only the first {MOST_ROWS - 2:,} rows fit on this sheet"] if len(shown) > MOST_ROWS - 2 else []
    last = (["Total", *[""] * (len(heads) - 1)], total, cut)
    for at, (texts, one, notes) in enumerate([*shown[: MOST_ROWS - 2], last], 1):
        roles = "bold ruled" if one is total else "ruled"
        figures = [*(value.value for value in one.values.values()), *one.counts.values()]
        cells = [*map(book.own, texts), *(figure if isinstance(figure, int | float) else "" for figure in figures)]
        for column, cell in enumerate(cells):
            book.put(sheet, at, column, cell, roles)
        bounded = listed(value.title.lower() for value in one.values.values() if value.bound)
        remark = "; ".join([*notes, f"only lower bounds: {bounded}"] if bounded else notes)
        book.put(sheet, at, len(cells), book.own(sentence(remark)), f"{roles} wrap")
