"""The output formats of `diff`. Each is imported only when it is asked for."""

from checker.reports.terminal import Style
from checker.results.diffs import Diff

DIFF_FORMATS = ("text", "json", "html")


def diff_report(name: str, diff: Diff, style: Style) -> str:
    if name == "json":
        from checker.reports.diff.json_report import diff_json

        return diff_json(diff)
    if name == "html":
        from checker.reports.diff.page import diff_html

        return diff_html(diff)
    from checker.reports.diff.text import diff_text

    return diff_text(diff, style)
