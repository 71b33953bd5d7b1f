"""The first sheet: the verdict, what qualifies it, and what it rests on."""

from collections.abc import Iterator

from checker.reports import provenance
from checker.reports.xlsx.book import MOST_NOTES, Book
from checker.reports.xlsx.editing.new_sheets import NewSheet
from checker.reports.xlsx.findings import MOST_FINDINGS, Copies, count_findings
from checker.results import accounts
from checker.results.result import Result, details_of
from checker.sources.version import __version__
from checker.sources.wording import counted, listed, sentence

_ERRORS = 20
_KEY = {
    "fail": "The value breaks a requirement. If it is inherited, the cell that names its source, or the id, is marked.",
    "incomplete": "A requirement cannot be decided until this value is given.",
    "error": "The value could not be used.",
    "advice": "A recommendation is not followed. This does not change the verdict.",
    "unknown": "A recommendation cannot be decided until this value is given.",
    "waived": "The value breaks a rule, and a waiver accepts it.",
}

# A label, the roles of its format, and the lines of the text beside it.
Line = tuple[str, str, list[str]]


def write_summary(book: Book, sheet: NewSheet, result: Result, copies: Copies) -> None:
    details = details_of(result)
    book.widen(sheet, 0, 24)
    book.widen(sheet, 1, 82)
    book.put(sheet, 0, 0, "Conformity report", "faint")
    sheet.put_cells(1, (), height=24)
    book.put(sheet, 1, 0, book.own(details.title), "title")
    tone = result.verdict if details.has_verdict else ""
    book.put(sheet, 3, 0, sentence(tone or "no verdict"), f"title {tone}")
    book.put(sheet, 3, 1, f"{book.own(details.meaning)}\n{book.own(sentence(details.tally))}.", f"wrap bold {tone}")
    row = 4
    for heading, lines in _sections(book, result, copies).items():
        if lines:
            book.put(sheet, row + 1, 0, heading, "heading")
            book.put(sheet, row + 1, 1, "", "heading")
            row += 2
        for label, roles, texts in lines:
            book.put(sheet, row, 0, book.own(label), f"ruled wrap {roles}")
            book.put(sheet, row, 1, "\n".join(map(book.own, texts)), "ruled wrap")
            row += 1


def _sections(book: Book, result: Result, copies: Copies) -> dict[str, list[Line]]:
    details = details_of(result)
    reservations = (*details.reservations(), *book.remarks, *_left_out(book, result))
    more = len(result.errors) - _ERRORS
    return {
        "Qualifications": [(f"{at}.", "faint", [text]) for at, text in enumerate(reservations, 1)],
        "Errors in the input": [
            *((str(problem.location or ""), "", [problem.message]) for problem in result.errors[:_ERRORS]),
            *([("", "", [f"... and {counted(more, 'more error')}, among the findings"])] if more > 0 else []),
        ],
        "Main causes": [
            (f"{cause.severity}, {cause.group.extent}", f"bold {cause.severity}", [cause.text, cause.detail])
            for cause in details.main_causes()
        ],
        "Stale waivers": [
            (stale.rule, "", [f"For {listed(stale.subjects)}: {stale.message}", str(stale.location)])
            for stale in result.stale_waivers
        ],
        "Colours": [(word, f"bold {word}", [text]) for word, text in _KEY.items()],
        "What was read": [
            *_tables(result, copies),
            *(("", "", [text]) for text in accounts.files_set_aside(result.set_aside)),
        ],
        "Basis": [
            *(
                ("Ruleset", "", [f"{ruleset.cited_as}, {ruleset.title} ({ruleset.id})", *ruleset.changes])
                for ruleset in result.rulesets
            ),
            ("Program", "", [f"acoustilint {__version__}"]),
            *(
                ("Input and SHA-256", "", [str(path), provenance.checksum(path) or "could not be read"])
                for path in provenance.inputs_of(details)
            ),
        ],
    }


def _left_out(book: Book, result: Result) -> Iterator[str]:
    if book.notes_wanted > MOST_NOTES:
        yield f"Of {book.notes_wanted:,} coloured cells, only the first {MOST_NOTES:,} have a note."
    if (number := count_findings(result)) > MOST_FINDINGS:
        yield f"The findings sheet has the gravest {MOST_FINDINGS:,} of {number:,}. Each row still has its own."


def _tables(result: Result, copies: Copies) -> Iterator[Line]:
    for table in result.tables:
        lines = [f"From {accounts.table_heading(table)}"]
        for column in (column for column in table.columns if column.field):
            meaning = f"{column.field} in {column.unit}" if column.unit else column.field
            lines.append(f"{column.name} → {meaning} ({column.note})" if column.note else f"{column.name} → {meaning}")
        # Excel cuts off a row that is taller than about 30 lines.
        for at in range(0, len(lines), 20):
            yield "" if at else copies[table.location.file, table.location.sheet], "", lines[at : at + 20]
        for text in (*accounts.columns_set_aside(table), *accounts.rows_set_aside(table)):
            yield "", "", [text]
