"""Subjects from documents, with what they state. These sheets are never read again: a cell cannot hold all of it."""

from collections.abc import Iterator, Sequence

from checker.evaluation.audits import Audit
from checker.evaluation.outcomes import VERDICTS
from checker.evaluation.places import Level
from checker.evaluation.reported import Statement, statements_of
from checker.evaluation.runs import Run
from checker.inputs.entries import Entry
from checker.inputs.records import Records
from checker.reports.grouping import sentence, stated_text
from checker.reports.xlsx.book import MOST_ROWS, Book, Worksheet
from checker.reports.xlsx.marks import Mark, marks_of, note_lines, remarks
from checker.rulesets.model import spoken

_FIELD_COLUMNS = 1_000
_WIDEST = 34

# A field's name, with its text and what was found about it.
Cells = dict[str, tuple[str, list[Mark]]]


def write_subjects(book: Book, name: str, audits: Sequence[Audit], run: Run) -> None:
    """A row for each subject of a list, and a column for each field."""
    rows = [row for audit in audits for row in _subjects(audit, run)][: MOST_ROWS - 1]
    widths: dict[str, int] = {}
    for *_, cells in rows:
        for field, (text, _) in cells.items():
            widths[field] = max(widths.get(field, 0), len(text))
    declared = [field for audit in audits for field in audit.batch.kind.shape.by_name()]
    order = {field: at for at, field in enumerate(dict.fromkeys(declared))}
    fields = sorted(widths, key=lambda field: order.get(field, len(order)))[:_FIELD_COLUMNS]
    titles = {field: spoken(field) for field in fields}
    columns = [
        (sentence(title), min(max(widths[field] + 1, *(len(word) * 1.2 + 3 for word in title.split())), _WIDEST))
        for field, title in titles.items()
    ]
    sheet = book.sheet(name)
    book.table(sheet, [("Subject", 22), ("Verdict", 12), ("Findings", 50), *columns, ("Place", 28)], frozen=1)
    sheet.autofilter(0, 0, len(rows), len(fields) + 3)
    for at, (audit, row, marks, cells) in enumerate(rows, 1):
        verdict = VERDICTS[run.verdicts[audit.level][row]]
        book.put(sheet, at, 0, book.own(audit.batch.ids[row]), "ruled bold")
        book.put(sheet, at, 1, verdict, f"ruled bold {verdict}")
        book.put(sheet, at, 2, "\n".join(map(book.own, remarks(marks))), "ruled wrap")
        for column, field in enumerate(fields, 3):
            _put_marked(book, sheet, (at, column), *cells.get(field, ("", [])))
        book.put(sheet, at, len(fields) + 3, book.own(audit.batch.location(row)), "ruled faint")


def write_documents(book: Book, name: str, audits: Sequence[Audit], run: Run) -> None:
    """A row for each value of a document that is one subject, such as a test."""
    sheet, at = book.sheet(name), 0
    book.table(sheet, [("Subject", 22), ("Verdict", 12), ("Field", 42), ("Value", 60), ("Findings", 60)])
    for audit, row, marks, cells in (found for one in audits for found in _subjects(one, run)):
        verdict = VERDICTS[run.verdicts[audit.level][row]]
        placed = {mark for _, own in cells.values() for mark in own}
        rest = [mark for mark in marks if mark not in placed]
        for field, (text, own) in {**({"(the whole)": ("", rest)} if rest or not cells else {}), **cells}.items():
            at += 1
            book.put(sheet, at, 0, book.own(audit.batch.ids[row]), "ruled")
            book.put(sheet, at, 1, verdict, f"ruled {verdict}")
            book.put(sheet, at, 2, book.own(field), "ruled")
            _put_marked(book, sheet, (at, 3), text, own)
            book.put(sheet, at, 4, "\n".join(map(book.own, remarks(own))), "ruled wrap")
    sheet.autofilter(0, 0, at, 4)


def _put_marked(book: Book, sheet: Worksheet, place: tuple[int, int], text: str, marks: list[Mark]) -> None:
    book.put(sheet, *place, book.own(text), f"ruled wrap bold {marks[0].standing}" if marks else "ruled wrap")
    if marks:
        book.note(sheet, *place, note_lines(marks))


def _subjects(audit: Audit, run: Run) -> Iterator[tuple[Audit, int, list[Mark], Cells]]:
    marks = marks_of(audit, run)
    for row in range(audit.batch.records.size):
        own = marks.get(row, [])
        cells: Cells = {}
        for statement, entry in _statements(audit.level, row, ""):
            cells[statement.name] = stated_text(statement), [mark for mark in own if mark.entry is entry]
        for name, entry in _unread(audit.batch.records, row):
            cells[name] = entry.text, [mark for mark in own if mark.standing == "error" and name in mark.text]
        for mark in own:
            if mark.gap and mark.gap.field:
                cells.setdefault(mark.gap.field, ("", []))[1].append(mark)
        yield audit, row, own, cells


def _statements(level: Level, row: int, prefix: str) -> Iterator[tuple[Statement, Entry | None]]:
    """Each with its entry, those of named parts included."""
    entries = dict(_entries(level.records, row, prefix))
    yield from ((statement, entries.get(statement.name)) for statement in statements_of(level.records, row, prefix))
    for key, inner in level.inner.items():
        start = int(inner.starts[row]) if inner.records.size else 0
        for at in range(start, start + int(level.records.counts[key][row]) * inner.records.shape.named):
            yield from _statements(inner, at, f"{prefix}.{key}[{inner.subject(at).rpartition('/')[2]}]".lstrip("."))


def _entries(records: Records, row: int, prefix: str) -> Iterator[tuple[str, Entry]]:
    """Under the names that statements have."""
    yield from ((f"{prefix}.{path}".strip("."), cells.entry(row)) for path, cells in records.cells.items())
    for path, part in records.parts.items():
        if (count := int(records.counts[path][row])) and not part.shape.named:
            start = int(records.counts[path][:row].sum())
            for at in range(count):
                yield from _entries(part, start + at, f"{prefix}.{path}".strip(".") + f"[{at + 1}]" * (count > 1))


def _unread(records: Records, row: int) -> Iterator[tuple[str, Entry]]:
    return ((name, entry) for name, entry in _entries(records, row, "") if entry.state in ("bad", "pending"))
