"""A comparison as a page to send with a revision."""

from pathlib import Path

from checker.reports import provenance
from checker.reports.diff import phrases
from checker.reports.html.shell import asset, render_page
from checker.results.diffs import Diff

# The most that the page shows without --all. It counts what it leaves out.
_MOST_ENTRIES = 500
_MOST_NAMES = 200


def diff_html(diff: Diff) -> str:
    inputs = list(dict.fromkeys([*diff.old.inputs, *diff.new.inputs]))
    return render_page(
        "diff.html",
        provenance.shortener_of([*inputs, Path(diff.old.path), Path(diff.new.path)]),
        footer=f"Comparison of revisions · {diff.title}",
        style=asset("diff.css"),
        diff=diff,
        phrases=phrases,
        most=None if diff.all_changes else _MOST_ENTRIES,
        most_names=None if diff.all_changes else _MOST_NAMES,
        inputs=[(path, provenance.checksum(path)) for path in inputs],
    )
