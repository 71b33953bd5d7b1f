"""The first sheet: the verdict, what qualifies it, and what it rests on."""

from collections.abc import Iterator

from checker.evaluation.runs import Run
from checker.problems import counted, listed
from checker.reports import accounts, overview, provenance
from checker.reports.grouping import sentence
from checker.reports.phrases import tally
from checker.reports.xlsx.book import MOST_NOTES, Book, Worksheet
from checker.reports.xlsx.findings import MOST_FINDINGS, Copies, count_findings
from checker.version import __version__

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


def write_summary(book: Book, sheet: Worksheet, run: Run, copies: Copies) -> None:
    book.widen(sheet, 0, 24)
    book.widen(sheet, 1, 82)
    book.put(sheet, 0, 0, "Conformity report", "faint")
    book.heighten(sheet, 1, 24)
    book.put(sheet, 1, 0, book.own(overview.title_of(run)), "title")
    verdict, meaning = overview.verdict_of(run)
    tone = verdict * (verdict != "none")
    book.put(sheet, 3, 0, sentence(tone or "no verdict"), f"title {tone}")
    book.put(sheet, 3, 1, f"{book.own(meaning)}\n{book.own(sentence(tally(run)))}.", f"wrap bold {tone}")
    row = 4
    for heading, lines in _sections(book, run, copies).items():
        if lines:
            book.put(sheet, row + 1, 0, heading, "heading")
            book.put(sheet, row + 1, 1, "", "heading")
            row += 2
        for label, roles, texts in lines:
            book.put(sheet, row, 0, book.own(label), f"ruled wrap {roles}")
            book.put(sheet, row, 1, "\n".join(map(book.own, texts)), "ruled wrap")
            row += 1


def _sections(book: Book, run: Run, copies: Copies) -> dict[str, list[Line]]:
    reservations = (*overview.reservations(run), *_left_out(book, run))
    more = len(run.errors) - _ERRORS
    return {
        "Qualifications": [(f"{at}.", "faint", [text]) for at, text in enumerate(reservations, 1)],
        "Errors in the input": [
            *((str(problem.location or ""), "", [problem.message]) for problem in run.errors[:_ERRORS]),
            *[("", "", [f"... and {counted(more, 'more error')}, among the findings"])] * (more > 0),
        ],
        "Main causes": [
            (f"{cause.standing}, {cause.group.extent}", f"bold {cause.standing}", [cause.text, cause.detail])
            for cause in overview.main_causes(run)
        ],
        "Stale waivers": [
            (stale.waiver.rule, "", [f"For {listed(stale.waiver.subjects)}: {stale.why}", str(stale.waiver.location)])
            for stale in run.stale_waivers
        ],
        "Colours": [(word, f"bold {word}", [text]) for word, text in _KEY.items()],
        "What was read": [*_tables(run, copies), *(("", "", [text]) for text in accounts.files_set_aside(run))],
        "Basis": [
            *(
                ("Ruleset", "", [f"{ruleset.cited_as}, {ruleset.title} ({ruleset.id})", *ruleset.changes])
                for ruleset in run.rulesets
            ),
            ("Program", "", [f"acoustilint {__version__}"]),
            *(
                ("Input and SHA-256", "", [str(path), provenance.checksum(path) or "could not be read"])
                for path in provenance.inputs_of(run)
            ),
        ],
    }


def _left_out(book: Book, run: Run) -> Iterator[str]:
    if book.notes_wanted > MOST_NOTES:
        yield f"Of {book.notes_wanted:,} coloured cells, only the first {MOST_NOTES:,} have a note."
    if (number := count_findings(run)) > MOST_FINDINGS:
        yield f"The findings sheet has the gravest {MOST_FINDINGS:,} of {number:,}. Each row still has its own."


def _tables(run: Run, copies: Copies) -> Iterator[Line]:
    for batch in (audit.batch for audit in run.audits):
        if (grid := batch.records.grid) and batch.table:
            lines = [f"From {accounts.table_heading(batch)}"]
            for column in (column for column in batch.columns if column.field):
                meaning = f"{column.field} in {column.unit}" if column.unit else column.field
                lines.append(
                    f"{accounts.column_name(column)} → {meaning}" + (f" ({column.note})" if column.note else "")
                )
            # Excel cuts off a row that is taller than about 30 lines.
            for at in range(0, len(lines), 20):
                yield "" if at else copies[grid.file, grid.sheet], "", lines[at : at + 20]
            for text in (*accounts.columns_set_aside(batch.table), *accounts.rows_set_aside(batch.table)):
                yield "", "", [text]
