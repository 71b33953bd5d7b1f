"""Show one of our HTML reports within the page, so that the two can never say different things.

Users' text in a report is escaped, so each tag that is found here is our own.
"""

import re

from markupsafe import Markup


def main_part(report: str) -> Markup:
    return without_links(report.partition("<main>")[2].rpartition("</main>")[0])


def without_links(part: str) -> Markup:
    """A report's links to its own sections become plain text, since the page's address names the screen."""
    return Markup(re.sub(r'<a ([^>]*?)href="#[^"]*"', r"<a \1", str(part)))
