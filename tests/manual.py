"""The README and the manual, as data for tests."""

import re

from tests.samples import ROOT

PAGES = [ROOT / "README.md", ROOT / "specimens/README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


def expected_status(line):
    return int(line.partition("# exits with ")[2] or 0)
