"""Put the workbook together: the summary, the user's rows, the findings and the checklist."""

from pathlib import PurePath

from checker.evaluation.runs import Run
from checker.inputs.tables.files import REPORT_SHEETS
from checker.reports.overview import title_of
from checker.reports.provenance import shortener
from checker.reports.xlsx.book import Book, sheet_name
from checker.reports.xlsx.findings import write_checklist, write_findings
from checker.reports.xlsx.rows import write_rows
from checker.reports.xlsx.stated import write_documents, write_subjects
from checker.reports.xlsx.summary import write_summary

_SUMMARY, _FINDINGS, _CHECKLIST, _SUBJECTS, _DOCUMENTS = REPORT_SHEETS


def xlsx_report(run: Run) -> bytes:
    book, taken = Book(title_of(run), shortener(run)), {name.casefold() for name in REPORT_SHEETS}
    summary = book.sheet(_SUMMARY, landscape=False)
    copies: dict[tuple[str, str | None], str] = {}
    for audit in run.audits:
        if grid := audit.batch.records.grid:
            copies[grid.file, grid.sheet] = name = sheet_name(grid.sheet or PurePath(grid.file).stem, taken)
            write_rows(book, name, audit, run)
    documents = [audit for audit in run.audits if not audit.batch.records.grid and audit.batch.records.size]
    if lists := [audit for audit in documents if audit.batch.kind.collection]:
        write_subjects(book, _SUBJECTS, lists, run)
    if singles := [audit for audit in documents if not audit.batch.kind.collection]:
        write_documents(book, _DOCUMENTS, singles, run)
    write_findings(book, _FINDINGS, run, copies)
    write_checklist(book, _CHECKLIST, run)
    # Last, since it says what the other sheets had no room for.
    write_summary(book, summary, run, copies)
    return book.finished()
