"""Bytes to text, in whichever encoding a spreadsheet or a meter saved them."""

import codecs
import re
from collections.abc import Collection

from checker.sources.files import marked_encoding
from checker.sources.problems import InputError, Location, input_error

_CONTROL = re.compile(r"[\x01-\x08\x0e-\x1f]")
_LONE_RETURN = re.compile("\r(?!\n)")
_DECLARATION = re.compile(rb"""<(?:\?xml|meta)\s[^<>]*?(?:encoding|charset)\s*=\s*["']?([\w-]{1,40})""", re.I)
_EXAMPLES = "such as cp1252 (Western), cp1251 (Cyrillic), gb18030 (Chinese) or cp932 (Japanese)"
# Windows writes these names on text in its own, larger code pages.
_LARGER = {"iso8859-1": "cp1252", "iso8859-9": "cp1254", "gb2312": "gb18030", "gbk": "gb18030", "big5": "cp950"}
_LARGER |= {"shift_jis": "cp932", "euc_kr": "cp949"}
_NOT_CHARACTER_SETS = ("idna", "punycode", "unicode-escape", "raw-unicode-escape", "charmap", "utf-7")


def decode(data: bytes, where: Location) -> str:
    """The text of a file, with every line ended by a line feed alone."""
    return with_line_feeds(decode_with_name(data, where)[0])


def with_line_feeds(text: str) -> str:
    return text.replace("\r\n", "\n")


def decode_with_name(
    data: bytes, where: Location, encoding: str = "", expected: Collection[str] = (), declared: str = ""
) -> tuple[str, str]:
    """The text, and the name of its encoding if that is not Unicode. A line ends as on Unix or as on Windows.

    `encoding` is the project's, `expected` are texts that the file may hold, and `declared` is the file's own word.
    """
    if encoding and not _codec(encoding):
        raise input_error(
            f"{encoding!r} is not an encoding; under 'encoding', write one {_EXAMPLES}", where, code="file"
        )
    text = _unicode_text(data, where)
    if text is not None:
        return _tidied(text, where), ""
    # Whether it is text at all shows in any code page.
    _tidied(data.decode("latin-1"), where)
    name = _codec(encoding) or _declared_codec(data, declared)
    if not name:
        from checker.sources.code_pages import likely_encoding

        name = likely_encoding(data, expected)
    try:
        text = data.decode(name)
    except UnicodeDecodeError as error:
        raise _misfit(data, error.start, encoding or name, bool(encoding), where) from None
    return _tidied(text, where), "" if name.startswith("utf") else name


def _unicode_text(data: bytes, where: Location) -> str | None:
    encoding = _unmarked_utf32(data) or marked_encoding(data) or marked_encoding(data[:400].rstrip(b"\0"))
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding is None:
            return None
        if data[error.start :].strip(b"\0\x1a"):
            raise input_error(
                "the file is binary, or its text is damaged; save it again as CSV or XLSX", where, code="file"
            ) from None
        return data.decode(encoding, "ignore")


def _codec(name: str) -> str:
    """Python's name for an encoding of text, or nothing."""
    try:
        "a".encode(name)
        found = codecs.lookup(name).name
    except (LookupError, ValueError):
        return ""
    return "" if found in _NOT_CHARACTER_SETS else _LARGER.get(found, found)


def _declared_codec(data: bytes, declared: str) -> str:
    """Exports often declare UTF-8 and are not, so a declaration counts only if the bytes fit it."""
    if not declared and data[:100].lstrip().startswith(b"<") and (found := _DECLARATION.search(data[:10_000])):
        declared = found[1].decode()
    name = _codec(declared.lower().removeprefix("x-").replace("windows-", "cp"))
    try:
        return name if name and not name.startswith("utf") and data.decode(name) else ""
    except UnicodeDecodeError:
        return ""


def _misfit(data: bytes, offset: int, name: str, is_stated: bool, where: Location) -> InputError:
    where = where._replace(line=1 + (data.count(b"\n", 0, offset) or data.count(b"\r", 0, offset)))
    if is_stated:
        cause = f"this line is not text in {name}, which 'encoding' names; write the file's own encoding there"
    else:
        cause = f"the file seems to be in {name}, but this line is not; retype it, or state the project's 'encoding'"
    return input_error(f"{cause}, {_EXAMPLES}, or save the file as UTF-8", where, code="file")


def _tidied(text: str, where: Location) -> str:
    # DOS programs end a file with Ctrl-Z, and meters pad theirs to a whole block.
    text = text.rstrip("\0\x1a")
    head = text[:8000]
    if "\0" in text or head.startswith("%PDF-") or len(_CONTROL.findall(head)) > 1 + len(head) // 100:
        raise input_error("this is a binary file, not a table; save the table as CSV or XLSX", where, code="file")
    if not text or text.isspace():
        raise input_error("the file is empty", where, code="file")
    if "\r" not in text or not _LONE_RETURN.search(text):
        return text
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _unmarked_utf32(data: bytes) -> str | None:
    head = data[:400]
    for encoding, low, high in (("utf-32-le", 0, (2, 3)), ("utf-32-be", 3, (0, 1))):
        if len(head) >= 8 and any(head[low::4]) and not any(head[high[0] :: 4] + head[high[1] :: 4]):
            return None if head.startswith((b"\xff\xfe", b"\0\0\xfe\xff")) else encoding
    return None
