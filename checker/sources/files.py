"""Read a user's file, refusing what is too large or is not a file."""

import codecs
import os
import re
import stat
import sys
from contextvars import ContextVar
from pathlib import Path
from typing import TYPE_CHECKING

from checker.sources.limits import MEGABYTE
from checker.sources.problems import Location, input_error

if TYPE_CHECKING:
    from checker.sources.confinement import Confinement

# Only the page sets it. It then decides on every file that is named or read.
CONFINEMENT: ContextVar["Confinement | None"] = ContextVar("confinement", default=None)

_LONGEST_PATH = 1000
_LONGEST_NAME = 255
# What the escapes of YAML and JSON make of a backslash and a letter, as in "P:\new\tests".
_ESCAPED = re.compile("[\x01-\x1f\x85\u2028\u2029]")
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
        if confinement := CONFINEMENT.get():
            confinement.require_within_reach(path)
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
        message = f"cannot read the file: {getattr(error, 'strerror', None) or error}"
        if isinstance(error, PermissionError) and sys.platform == "win32":
            message += "; if it is open in Excel or another program, close it"
        raise input_error(message, where, code="file") from None


def referred_path(text: str, beside: Path, cited_at: Location | None) -> Path:
    """The file that a document or a ruleset names, from the folder that it is in."""
    name = text.strip().replace("\\", "/")
    if name.startswith("//") or "://" in name:
        raise input_error("a file must be on this machine; give a path, not a network address", cited_at, code="file")
    if _ESCAPED.search(name):
        advice = "between double quotes, a backslash starts an escape, so write the path with /"
        raise input_error(f"this is not the name of a file; {advice}", cited_at, code="file")
    if len(name) > _LONGEST_PATH or "\0" in name or any(len(step.encode()) > _LONGEST_NAME for step in name.split("/")):
        raise input_error("this is not the name of a file", cited_at, code="file")
    return admitted(Path(os.path.normpath(beside / name)), cited_at)


def admitted(path: Path, cited_at: Location | None) -> Path:
    """Where to look for a file that a document names. Raises InputError if a confinement forbids it."""
    confinement = CONFINEMENT.get()
    return confinement.admit(path, cited_at) if confinement else path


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
