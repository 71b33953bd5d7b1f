"""Put the page together. It holds its own styles and script, and may load nothing."""

import base64
import hashlib
import re
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from checker.reports import provenance
from checker.reports.html.findings import findings_of
from checker.reports.html.isometrics import gallery_of
from checker.reports.html.particulars import particulars_of
from checker.reports.html.subjects import listing_of
from checker.reports.html.values import results_of, sheet_of, text_of
from checker.reports.terminal import escape_control_characters
from checker.results import accounts
from checker.results.laboratory import LaboratoryReport
from checker.results.result import Result, details_of
from checker.results.rules import in_clause_order
from checker.sources.version import __version__
from checker.sources.wording import counted, listed, sentence

_FOLDER = Path(__file__).parent
_ERRORS = 200
_LABORATORY_REPORTS = 50
_FOOTER_CHARACTERS = 90


def html_report(result: Result) -> str:
    details = details_of(result)
    findings, reports = (
        findings_of(details),
        details.laboratory_reports(None if details.everything else _LABORATORY_REPORTS),
    )
    sole = reports[0] if len(reports) == sum(details.counts.values()) == 1 else None
    kicker = "Test report" if sole else "Conformity report"
    name = _report_name(sole) if sole else f"{kicker} · {details.title}"
    style = _asset("screen.css") + _asset("print.css") + _running_footer(name)
    if (gallery := gallery_of(details, findings)).total:
        style += _asset("isometrics.css")
    for at, report in enumerate([] if sole else reports, 1):
        style += f"#test-{at} {{ page: test-{at}; }}\n" + _running_footer(_report_name(report), f"test-{at}")
    script = _asset("filter.js")
    page = _environment(provenance.shortener(details)).get_template("page.html")
    return page.render(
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
        version=__version__,
        style=Markup(style),
        script=Markup(script),
        policy=Markup(
            f"default-src 'none'; style-src {_hashed(style)}; script-src {_hashed(script)}; img-src data:; "
            "base-uri 'none'; form-action 'none'"
        ),
    )


def _environment(shorten: provenance.Shortener) -> Environment:
    def shown(value: object) -> object:
        return value if isinstance(value, Markup) else escape_control_characters(shorten(str(value)))

    environment = Environment(
        loader=FileSystemLoader(_FOLDER / "templates"),
        autoescape=True,
        finalize=shown,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(sentence=sentence, counted=counted, listed=listed, thousands="{:,}".format)
    environment.globals.update(accounts=accounts, particulars_of=particulars_of, sheet_of=sheet_of, text_of=text_of)
    return environment


def _asset(name: str) -> str:
    return (_FOLDER / name).read_text(encoding="utf-8")


def _report_name(report: LaboratoryReport) -> str:
    return f"Test report {report.number}" if report.number else f"Test report · {report.id}"


def _running_footer(text: str, page: str = "") -> str:
    """Only a style sheet can write in a page's margin. Escapes keep the user's text from ending the string."""
    short = escape_control_characters(text if len(text) <= _FOOTER_CHARACTERS else f"{text[:_FOOTER_CHARACTERS]}…")
    escaped = re.sub(r"[^A-Za-z0-9]", lambda found: f"\\{ord(found[0]):06x}", short)
    return f'@page {page} {{ @bottom-left {{ content: "{escaped}"; }} }}\n'


def _hashed(source: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()}'"
