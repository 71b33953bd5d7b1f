"""Put the report of a check together."""

from checker.reports import provenance
from checker.reports.html.findings import findings_of
from checker.reports.html.isometrics import gallery_of
from checker.reports.html.particulars import particulars_of
from checker.reports.html.shell import asset, render_page, running_footer
from checker.reports.html.subjects import listing_of
from checker.reports.html.values import results_of, sheet_of, text_of
from checker.results import accounts
from checker.results.laboratory import LaboratoryReport
from checker.results.result import Result, details_of
from checker.results.rules import in_clause_order

_ERRORS = 200
_LABORATORY_REPORTS = 50


def html_report(result: Result) -> str:
    details = details_of(result)
    findings, reports = (
        findings_of(details),
        details.laboratory_reports(None if details.everything else _LABORATORY_REPORTS),
    )
    sole = reports[0] if len(reports) == sum(details.counts.values()) == 1 else None
    kicker = "Test report" if sole else "Conformity report"
    name = _report_name(sole) if sole else f"{kicker} · {details.title}"
    gallery = gallery_of(details, findings)
    style = asset("isometrics.css") if gallery.total else ""
    for at, report in enumerate([] if sole else reports, 1):
        style += f"#test-{at} {{ page: test-{at}; }}\n" + running_footer(_report_name(report), f"test-{at}")
    return render_page(
        "page.html",
        provenance.shortener(details),
        footer=name,
        style=style,
        script=asset("filter.js"),
        result=result,
        details=details,
        kicker=kicker,
        verdict=result.verdict if details.has_verdict else "none",
        reservations=details.reservations(),
        errors=result.errors[: None if details.everything else _ERRORS],
        main_causes=details.main_causes(),
        findings=findings,
        gallery=gallery,
        checklist=in_clause_order(details.checklist),
        listing=listing_of(details, findings),
        results=results_of(details),
        reports=reports,
        sole=sole,
        data_files=list(dict.fromkeys(section.file for section in details.sections)),
        inputs=[(path, provenance.checksum(path)) for path in provenance.inputs_of(details)],
        accounts=accounts,
        particulars_of=particulars_of,
        sheet_of=sheet_of,
        text_of=text_of,
    )


def _report_name(report: LaboratoryReport) -> str:
    return f"Test report {report.number}" if report.number else f"Test report · {report.id}"
