"""Put the page together. It holds its own styles and script, and may load nothing."""

import base64
import hashlib
import re
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from checker.evaluation.data import worded_gaps
from checker.evaluation.runs import Run
from checker.inputs.grids.grid import column_letters
from checker.problems import counted, listed
from checker.reports import accounts, grouping, overview, phrases, provenance
from checker.reports.html.findings import findings_of
from checker.reports.html.laboratory import laboratory_of
from checker.reports.html.results import results_of
from checker.reports.html.subjects import listing_of
from checker.reports.terminal import harmless
from checker.version import __version__

_FOLDER = Path(__file__).parent
_ERRORS = 200
_FOOTER_CHARACTERS = 90


def html_report(run: Run, *, everything: bool = False) -> str:
    """With `everything`, no finding, result or plot is left out for the sake of size."""
    findings, laboratory = findings_of(run, everything=everything), laboratory_of(run, everything=everything)
    sole = laboratory.reports[0] if len(laboratory.reports) == sum(run.counts.values()) == 1 else None
    kicker, title = "Test report" if sole else "Conformity report", overview.title_of(run)
    footer = f"{kicker} · {sole.id if sole else title}"
    style = _asset("screen.css") + _asset("print.css") + _running_footer(footer)
    script = _asset("filter.js")
    verdict, meaning = overview.verdict_of(run)
    page = _environment(provenance.shortener(run)).get_template("page.html")
    return page.render(
        run=run,
        kicker=kicker,
        title=title,
        verdict=verdict,
        meaning=meaning,
        tally=phrases.tally(run),
        reservations=list(overview.reservations(run)),
        errors=run.errors[: None if everything else _ERRORS],
        main_causes=overview.main_causes(run),
        findings=findings,
        checklist=overview.checklist_of(run),
        listing=listing_of(run, findings),
        results=results_of(run, everything=everything),
        laboratory=laboratory,
        sole=sole,
        data_files=list(dict.fromkeys(audit.batch.file for audit in run.audits)),
        tables=[audit.batch for audit in run.audits if audit.batch.records.grid],
        inputs=[(path, provenance.checksum(path)) for path in provenance.inputs_of(run)],
        version=__version__,
        style=Markup(style),
        script=Markup(script),
        policy=Markup(
            f"default-src 'none'; style-src {_hashed(style)}; script-src {_hashed(script)}; "
            "base-uri 'none'; form-action 'none'"
        ),
    )


def _environment(shorten: provenance.Shortener) -> Environment:
    def shown(value: object) -> object:
        return value if isinstance(value, Markup) else harmless(shorten(str(value)))

    environment = Environment(
        loader=FileSystemLoader(_FOLDER / "templates"),
        autoescape=True,
        finalize=shown,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(
        sentence=grouping.sentence,
        margin=grouping.margin_of,
        clauses=overview.clauses,
        counted=counted,
        listed=listed,
        letters=column_letters,
        thousands="{:,}".format,
    )
    environment.globals.update(SOURCES=phrases.SOURCES, accounts=accounts, worded_gaps=worded_gaps)
    return environment


def _asset(name: str) -> str:
    return (_FOLDER / name).read_text(encoding="utf-8")


def _running_footer(text: str) -> str:
    """Only a style sheet can write in a page's margin. Escapes keep the user's text from ending the string."""
    short = harmless(text if len(text) <= _FOOTER_CHARACTERS else f"{text[:_FOOTER_CHARACTERS]}…")
    escaped = re.sub(r"[^A-Za-z0-9]", lambda found: f"\\{ord(found[0]):06x}", short)
    return f'@page {{ @bottom-left {{ content: "{escaped}"; }} }}\n'


def _hashed(source: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()}'"
