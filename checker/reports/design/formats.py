"""The output formats of `design`. Each is imported only when it is asked for."""

from checker.reports.terminal import Style
from checker.results.designs import Design

DESIGN_FORMATS = ("text", "json", "html", "xlsx")


def design_report(name: str, design: Design, style: Style, *, macros: bool = False) -> str | bytes:
    match name:
        case "json":
            from checker.reports.design.json_report import json_report

            return json_report(design)
        case "html":
            from checker.reports.design.page import html_report

            return html_report(design)
        case "xlsx":
            from checker.reports.design.workbook import xlsx_report

            return xlsx_report(design, macros=macros).content
    from checker.reports.design.text import text_report

    return text_report(design, style)
