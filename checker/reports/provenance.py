"""Which files a report rests on, named so that it can leave the office."""

import hashlib
import os
import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from checker.results.details import Details
from checker.sources import limits

Shortener = Callable[[str], str]


def inputs_of(details: Details) -> list[Path]:
    """Each file once, by the first path that was given for it."""
    distinct: dict[str, Path] = {}
    for path in details.inputs:
        distinct.setdefault(os.path.normpath(path.absolute()), path)
    return list(distinct.values())


def checksum(path: Path) -> str:
    """The SHA-256 of a file, or nothing if it cannot be read."""
    with suppress(OSError, ValueError):
        # A pipe would never end, and a file past the limit was never read.
        if path.is_file() and path.stat().st_size <= limits.TABLE_BYTES:
            with path.open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest()
    return ""


def shortener(details: Details) -> Shortener:
    return shortener_of(inputs_of(details))


def shortener_of(inputs: Iterable[Path]) -> Shortener:
    """Takes the folders above the inputs out of a text. They tell a client nothing but the author's name."""
    parents = {path.parent for path in inputs if path.is_absolute()}
    folders = {parent.parent for parent in parents}
    with suppress(ValueError):
        if (common := Path(os.path.commonpath(list(parents)))) != common.parent:
            folders = {common}
    prefixes = sorted((f"{folder}{os.sep}" for folder in folders if folder != folder.parent), key=len, reverse=True)
    if not prefixes:
        return str
    pattern = re.compile(rf"(?<![\w./\\])(?:{'|'.join(map(re.escape, prefixes))})")
    return lambda text: pattern.sub("", text) if os.sep in text else text
