"""Text for a terminal: colour where it is wanted, tables, and users' text made harmless."""

import re
import textwrap
from collections.abc import Iterator, Sequence
from typing import NamedTuple

# Control characters, line separators, lone surrogates, and the marks that reverse the direction of text.
_UNSAFE = "[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
_CODES = {"fail": "1;31", "error": "1;31", "advice": "33", "incomplete": "1;35", "unknown": "35", "missing": "35"}
_CODES |= {"pass": "1;32", "waived": "36", "stale": "33", "strong": "1", "faint": "2"}


def escape_control_characters(text: object) -> str:
    """The text on one line, with whatever could steer a terminal written out as an escape."""
    plain = str(text)
    return (
        plain
        if plain.isprintable()
        else re.sub(_UNSAFE, lambda found: found[0].encode("unicode_escape").decode(), plain)
    )


class Style(NamedTuple):
    """Everything that passes through it is made harmless first."""

    colour: bool = False

    def __call__(self, text: object, role: str = "") -> str:
        safe = escape_control_characters(text)
        return f"\x1b[{_CODES[role]}m{safe}\x1b[0m" if self.colour and role in _CODES and safe else safe


def table(header: Sequence[str], rows: Sequence[Sequence[str]], style: Style, *, left: int = 1) -> Iterator[str]:
    """The first `left` columns are set left and the rest right. Long headers wrap."""
    rows = [[escape_control_characters(cell) for cell in row] for row in rows]
    wrapped = [
        textwrap.wrap(
            escape_control_characters(title), max(11, *(len(row[at]) for row in rows)), break_long_words=False
        )
        or [""]
        for at, title in enumerate(header)
    ]
    height = max(map(len, wrapped)) if any(header) else 0
    head = [[([""] * height + lines)[line - height] for lines in wrapped] for line in range(height)]
    widths = [max(len(row[at]) for row in (*head, *rows)) for at in range(len(header))]
    for number, row in enumerate((*head, *rows)):
        cells = (c.ljust(w) if at < left else c.rjust(w) for at, (c, w) in enumerate(zip(row, widths, strict=True)))
        yield "  " + style("  ".join(cells).rstrip(), "faint" if number < height else "")
