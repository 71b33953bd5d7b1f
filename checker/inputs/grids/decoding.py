"""Bytes to text, in whichever encoding a spreadsheet or a meter saved them."""

import re

from checker.files import marked_encoding
from checker.problems import Location, refusal

_SAMPLE = 200_000
_CONTROL = re.compile(r"[\x01-\x08\x0e-\x1f]")
_HIGH = re.compile(rb"[\x80-\xff]")
_UTF8_SEQUENCE = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}")
_CYRILLIC_WORD = re.compile(rb"(?<![A-Za-z])[\xc0-\xff]{2,}(?![A-Za-z])")
# Each sign is ordinary text in its own code page and nonsense in the others. The first wins a tie.
_SIGNS = {
    # m², m³, °, ½, and accents that Central Europe does not use.
    "cp1252": re.compile(rb"[mt][\xb2\xb3](?![a-z])|\xb0|[0-9] ?[\xbc-\xbe]|[a-z][\xe0\xe5]"),
    # m², m³, °C, 1½, and ü é ä ö within a word.
    "cp850": re.compile(
        rb"(?:\b[cm]?m|ft)[\xfc\xfd](?![A-Za-z])|\xf8 ?[CF]\b|[0-9][\xab\xac]|[A-Za-z][\x81\x82\x84\x94][a-z\xe1]"
    ),
    # ł, ą, ż, ś, ź, š, ž and ť within a word.
    "cp1250": re.compile(
        rb"[A-Za-z][\xb3\xb9\xbf\xa3\xa5][A-Za-z\xb9\xea\xf3]|[a-z][\x9a\x9d\x9e\x9f]|[\x9c\xb3]\xe6|\x9cc"
    ),
}


def decode(data: bytes, where: Location) -> str:
    """The text of a file, with every line ended by a line feed alone."""
    encoding = _unmarked_utf32(data) or marked_encoding(data) or marked_encoding(data[:400].rstrip(b"\0"))
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding is None:
            text = data.decode(_likely_encoding(data[max(0, error.start - 1000) :][:_SAMPLE]), "replace")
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
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def _unmarked_utf32(data: bytes) -> str | None:
    head = data[:400]
    for encoding, low, high in (("utf-32-le", 0, (2, 3)), ("utf-32-be", 3, (0, 1))):
        if len(head) >= 8 and any(head[low::4]) and not any(head[high[0] :: 4] + head[high[1] :: 4]):
            return None if head.startswith((b"\xff\xfe", b"\0\0\xfe\xff")) else encoding
    return None


def _likely_encoding(sample: bytes) -> str:
    high = len(_HIGH.findall(sample))
    if sum(map(len, _UTF8_SEQUENCE.findall(sample))) > high * 0.7:
        return "utf-8"
    if sum(map(len, _CYRILLIC_WORD.findall(sample))) > high * 0.6:
        return "cp1251"
    return max(_SIGNS, key=lambda encoding: len(_SIGNS[encoding].findall(sample)))
