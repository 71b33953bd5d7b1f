"""Read a user's file, refusing what is too large or is not a file."""

import codecs
import os
import stat
from pathlib import Path

from checker.sources.limits import MEGABYTE
from checker.sources.problems import Location, input_error

_LONGEST_PATH = 1000
_LONGEST_NAME = 255
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int) -> bytes:
    """The bytes of a regular, non-empty file of at most `limit` bytes."""
    where = Location(str(path))
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise input_error("this is not a regular file", where, code="file")
        if status.st_size > limit:
            raise input_error(f"the file is larger than the limit of {limit // MEGABYTE} MB", where, code="limit")
        if status.st_size == 0:
            raise input_error("the file is empty", where, code="file")
        return path.read_bytes()
    except FileNotFoundError:
        raise input_error("no such file", where, code="file") from None
    except (OSError, ValueError) as error:
        raise input_error(
            f"cannot read the file: {getattr(error, 'strerror', None) or error}", where, code="file"
        ) from None


def referred_path(text: str, beside: Path, cited_at: Location | None) -> Path:
    """The file that a document or a ruleset names, from the folder that it is in."""
    name = text.strip().replace("\\", "/")
    if name.startswith("//") or "://" in name:
        raise input_error("a file must be on this machine; give a path, not a network address", cited_at, code="file")
    if len(name) > _LONGEST_PATH or "\0" in name or any(len(step.encode()) > _LONGEST_NAME for step in name.split("/")):
        raise input_error("this is not the name of a file", cited_at, code="file")
    return Path(os.path.normpath(beside / name))


def marked_encoding(data: bytes) -> str | None:
    """The encoding that a byte-order mark declares, or that the zero bytes of unmarked UTF-16 betray."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:400]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) // 4 and min(even, odd) <= len(head) // 50:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None
