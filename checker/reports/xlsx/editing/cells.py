"""The XML of cells and rows. A long sheet has millions, so they are handled as bytes and never as a tree."""

import math
import re
from collections.abc import Sequence
from functools import cache, lru_cache
from html import escape

from checker.reports.xlsx.editing.errors import CannotEditError
from checker.reports.xlsx.editing.ranges import column_of, letters, read_range
from checker.reports.xlsx.editing.trees import coded
from checker.sources import limits

Value = str | float

# Most ids and places, which need no escapes.
_PLAIN = re.compile(r"""[0-9A-Za-z"'!./-]{1,100}""")
_ATTRIBUTE = re.compile(rb"""\s([\w:.-]++)\s*=\s*(?:"([^"]*+)"|'([^']*+)')""")
_TAG = re.compile(rb"<(row|c)(?=[\s/>])([^<>]*?)(/?)>")
_UNUSUAL = re.compile(rb'<(?:c(?! r="[A-Z])[\s/>]|row(?! r=")|[!?])')
_NOT_ELEMENTS = re.compile(rb"<!\[CDATA\[(.*?)\]\]>|<!--.*?-->|<\?.*?\?>", re.DOTALL)


@lru_cache(maxsize=4096, typed=True)
def cell_ending(value: Value, style: int) -> bytes:
    """All of a cell that follows its reference. Text stands in the cell itself, where it cannot be a formula."""
    if not isinstance(value, str) and math.isfinite(value):
        return b' s="%d"><v>%b</v></c>' % (style, repr(float(value)).removesuffix(".0").encode())
    if not (text := str(value)):
        return b' s="%d"/>' % style
    if _PLAIN.fullmatch(text):
        return b' s="%d" t="inlineStr"><is><t>%b</t></is></c>' % (style, text.encode())
    if len(text) > limits.CELL_CHARACTERS:
        text = f"{text[: limits.CELL_CHARACTERS - 1]}…"
    space = b' xml:space="preserve"' if "\n" in text or text != text.strip() else b""
    stored = escape(coded(text), quote=False).encode()
    return b' s="%d" t="inlineStr"><is><t%b>%b</t></is></c>' % (style, space, stored)


def text_endings(texts: Sequence[str], style: int) -> list[bytes]:
    """The same for many texts that differ. To escape them all at once is several times as fast."""
    stored = escape(coded("\n".join(texts)), quote=False).encode().split(b"\n")
    if len(stored) != len(texts) or not all(texts) or max(map(len, texts)) > limits.CELL_CHARACTERS:
        return [cell_ending(text, style) for text in texts]
    ending = b' s="%d" t="inlineStr"><is><t xml:space="preserve">%%b</t></is></c>' % style
    return [ending % text for text in stored]


@cache
def cell_start(column: int) -> bytes:
    """All of a cell that stands before the number of its row."""
    return b'<c r="%b' % letters(column).encode()


@cache
def column_at(name: bytes) -> int:
    return column_of(name.decode())


def attributes(tag: bytes) -> dict[bytes, bytes]:
    return {name: double or single for name, double, single in _ATTRIBUTE.findall(tag)}


def in_usual_spelling(rows: bytes, prefix: bytes) -> bytes:
    """The rows with no prefix, and with the reference as the first attribute of each row and cell."""
    if prefix or _UNUSUAL.search(rows) or rows.count(b"</row") != rows.count(b"</row>"):
        rows = _NOT_ELEMENTS.sub(lambda found: escape((found[1] or b"").decode(), quote=False).encode(), rows)
        if prefix and re.search(rb"<\w+[\s/>]", rows):
            raise CannotEditError("its cells are written in more than one namespace")
        rows = rows.replace(b"<" + prefix, b"<").replace(b"</" + prefix, b"</")
        return _with_references(re.sub(rb"</(row|c)\s+>", rb"</\1>", rows))
    return rows


def _with_references(rows: bytes) -> bytes:
    """A row or a cell that has no reference follows the one before it."""
    row = column = -1

    def respelled(tag: re.Match[bytes]) -> bytes:
        nonlocal row, column
        about = attributes(tag[2])
        reference = about.pop(b"r", b"")
        rest = b"".join(b' %b="%b"' % (name, value.replace(b'"', b"&quot;")) for name, value in about.items())
        if tag[1] == b"row":
            row, column = int(reference) - 1 if reference else row + 1, -1
            return b'<row r="%d"%b%b>' % (row + 1, rest, tag[3])
        place = read_range(reference.decode()) if reference else None
        if place and place.top != row:
            raise ValueError("a cell stands in another row than it names")
        column = place.left if place else column + 1
        return b'%b%d"%b%b>' % (cell_start(column), row + 1, rest, tag[3])

    return _TAG.sub(respelled, rows)


def with_prefix(rows: bytes, prefix: bytes) -> bytes:
    return re.sub(rb"<(/?)(?=\w+[\s/>])", rb"<\1" + prefix, rows) if prefix else rows
