"""The output formats of `check`. Each is imported only when it is asked for."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from checker.reports.terminal import Style

if TYPE_CHECKING:
    from checker.results.result import Result

# Each format, with the suffixes of the files that it is taken to be meant for.
FORMATS = {
    "text": (".txt", ".log"),
    "json": (".json",),
    "sarif": (".sarif",),
    "junit": (".xml",),
    "github": (),
    "html": (".html", ".htm"),
    "xlsx": (".xlsx", ".xlsm"),
}

# A long report comes in pieces, so that it need not be held in memory.
Report = str | bytes | Iterator[str]


def report(name: str, result: "Result", style: Style, *, macros: bool = False) -> Report:
    match name:
        case "json":
            from checker.reports.json_report import json_report

            return json_report(result)
        case "sarif":
            from checker.reports.sarif import sarif_report

            return sarif_report(result)
        case "junit":
            from checker.reports.junit import junit_report

            return junit_report(result)
        case "github":
            from checker.reports.github import github_report

            return github_report(result)
        case "html":
            from checker.reports.html.page import html_report

            return html_report(result)
        case "xlsx":
            from checker.reports.xlsx.workbook import xlsx_report

            return xlsx_report(result, macros=macros).content
    from checker.reports.text import text_report

    return text_report(result, style)
