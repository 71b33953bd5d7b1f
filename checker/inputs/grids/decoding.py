"""Bytes to text, in whichever encoding a spreadsheet or a meter saved them."""

import re

from checker.files import marked_encoding
from checker.problems import Location, refusal

_SAMPLE = 200_000
_CONTROL = re.compile(r"[\x01-\x08\x0e-\x1f]")


def decode(data: bytes, where: Location) -> str:
    """The text of a file, with every line ended by a line feed alone."""
    encoding = _unmarked_utf32(data) or marked_encoding(data) or marked_encoding(data[:400].rstrip(b"\0"))
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding is None:
            from checker.inputs.grids.code_pages import likely_encoding

            text = data.decode(likely_encoding(data[max(0, error.start - 1000) :][:_SAMPLE]), "replace")
        elif data[error.start :].strip(b"\0\x1a"):
            raise refusal("the file is binary, or its text is damaged; save it again as CSV or XLSX", where) from None
        else:
            text = data.decode(encoding, "ignore")
    # DOS programs end a file with Ctrl-Z, and meters pad theirs to a whole block.
    text = text.rstrip("\0\x1a")
    head = text[:8000]
    if "\0" in text or head.startswith("%PDF-") or len(_CONTROL.findall(head)) > 1 + len(head) // 100:
        raise refusal("this is a binary file, not a table; save the table as CSV or XLSX", where)
    if not text or text.isspace():
        raise refusal("the file is empty", where)
    if "\r" not in text:
        return text
    windows = text.replace("\r\n", "\n")
    return windows if "\r" not in windows else text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _unmarked_utf32(data: bytes) -> str | None:
    head = data[:400]
    for encoding, low, high in (("utf-32-le", 0, (2, 3)), ("utf-32-be", 3, (0, 1))):
        if len(head) >= 8 and any(head[low::4]) and not any(head[high[0] :: 4] + head[high[1] :: 4]):
            return None if head.startswith((b"\xff\xfe", b"\0\0\xfe\xff")) else encoding
    return None
