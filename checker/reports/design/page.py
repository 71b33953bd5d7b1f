"""A design as one HTML page."""

from checker.reports import provenance
from checker.reports.design import tables
from checker.reports.html.shell import asset, render_page
from checker.results.design_details import design_details
from checker.results.designs import Design
from checker.results.result import details_of

# The most that the page shows without --all. It counts what it leaves out.
_MOST_PROPOSALS = 2_000
_MOST_OBSTACLES = 200
_MOST_ERRORS = 200
_MEANINGS = {
    "pass": "Every line has a proposal that meets the rules, or may stay bare.",
    "fail": "For some lines, nothing is enough.",
    "incomplete": "Some lines have no proposal, because data is missing.",
    "error": "Some of the input could not be used, so the design is not complete.",
}


def html_report(design: Design) -> str:
    details = design_details(design)
    checked, is_cut = details_of(details.check), not details.everything
    proposals = details.proposals(_MOST_PROPOSALS if is_cut else None)
    obstacles, left_out = details.obstacles(_MOST_OBSTACLES if is_cut else None)
    has_all = len(proposals) == design.summary["pass"]
    return render_page(
        "design.html",
        provenance.shortener(checked),
        footer=f"Design proposal · {details.title}",
        style=asset("design.css"),
        design=design,
        details=details,
        tables=tables,
        meaning=_MEANINGS[design.verdict],
        proposals=proposals,
        spectra=tables.spectrum_table(design.lines if has_all else proposals),
        obstacles=obstacles,
        left_out=left_out,
        errors=design.errors[: _MOST_ERRORS if is_cut else None],
        data_files=list(dict.fromkeys(section.batch.file for section in details.sections)),
        inputs=[(path, provenance.checksum(path)) for path in provenance.inputs_of(checked)],
    )
