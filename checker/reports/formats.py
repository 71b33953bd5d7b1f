"""The output formats of `check`. Each is imported only when it is asked for."""

from typing import TYPE_CHECKING

from checker.reports.terminal import Style

if TYPE_CHECKING:
    from checker.evaluation.runs import Run

# Each format, with the suffixes of the files that it is taken to be meant for.
FORMATS = {
    "text": (".txt", ".log"),
    "json": (".json",),
    "sarif": (".sarif",),
    "junit": (".xml",),
    "github": (),
    "html": (".html", ".htm"),
    "xlsx": (".xlsx",),
}


def render(name: str, run: "Run", style: Style, *, everything: bool = False) -> str | bytes:
    match name:
        case "json":
            from checker.reports.json_report import json_report

            return json_report(run, everything=everything)
        case "sarif":
            from checker.reports.sarif import sarif_report

            return sarif_report(run)
        case "junit":
            from checker.reports.junit import junit_report

            return junit_report(run)
        case "github":
            from checker.reports.github import github_report

            return github_report(run)
        case "html":
            from checker.reports.html.page import html_report

            return html_report(run, everything=everything)
        case "xlsx":
            from checker.reports.xlsx.workbook import xlsx_report

            return xlsx_report(run)
    from checker.reports.text import text_report

    return text_report(run, style, everything=everything)
