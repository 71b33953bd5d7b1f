"""Put the workbook together: the summary, the user's rows, the findings and the checklist."""

from pathlib import PurePath

from checker.reports.provenance import shortener
from checker.reports.xlsx.book import Book, sheet_name
from checker.reports.xlsx.findings import write_checklist, write_findings
from checker.reports.xlsx.results import write_results
from checker.reports.xlsx.rows import write_rows
from checker.reports.xlsx.stated import write_documents, write_subjects
from checker.reports.xlsx.summary import write_summary
from checker.results.accounts import AUDIT_SHEETS
from checker.results.result import Result, details_of

_SUMMARY, _FINDINGS, _CHECKLIST, _SUBJECTS, _DOCUMENTS, _RESULTS = AUDIT_SHEETS


def xlsx_report(result: Result) -> bytes:
    details = details_of(result)
    book, taken = Book(details.title, shortener(details)), {name.casefold() for name in AUDIT_SHEETS}
    summary = book.sheet(_SUMMARY, landscape=False)
    copies: dict[tuple[str, str | None], str] = {}
    for section in details.sections:
        if section.table:
            sheet = section.table.location.sheet
            copies[section.file, sheet] = name = sheet_name(sheet or PurePath(section.file).stem, taken)
            write_rows(book, name, section)
            book.finish_sheet(name)
    documents = [section for section in details.sections if not section.table and section.size]
    if lists := [section for section in documents if section.is_list]:
        write_subjects(book, _SUBJECTS, lists)
    if singles := [section for section in documents if not section.is_list]:
        write_documents(book, _DOCUMENTS, singles)
    write_results(book, _RESULTS, details.laboratory_reports(None))
    write_findings(book, _FINDINGS, result, copies)
    write_checklist(book, _CHECKLIST, result)
    # Last, since it says what the other sheets had no room for.
    write_summary(book, summary, result, copies)
    return book.finished()
