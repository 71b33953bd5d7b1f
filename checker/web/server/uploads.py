"""Take in an upload under a name of our own, and hold it to the limits while it arrives."""

import os
import re
import secrets
import sys
from collections.abc import AsyncIterator, Iterator
from contextlib import suppress
from pathlib import Path

from checker.sources import limits
from checker.sources.problems import input_error
from checker.sources.wording import quoted

_LONGEST_NAME = 200
_NEVER_IN_A_NAME = re.compile(r"[/\\\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]|^[.\s]|[.\s]$|^[A-Za-z]:")
_NOT_ON_WINDOWS = re.compile(r'[<>:"|?*]|^(con|prn|aux|nul|com\d|lpt\d|conin\$|conout\$) *(\.|$)', re.IGNORECASE)
_LIMITS = {
    (".yaml", ".yml"): limits.DOCUMENT_BYTES,
    (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods"): limits.WORKBOOK_BYTES,
    (".png", ".jpg", ".jpeg", ".svg"): limits.PICTURE_BYTES,
}


def _require_plain_name(name: str) -> None:
    """A name with no folder in it, which a project file can give just as it is."""
    is_refused = _NEVER_IN_A_NAME.search(name) or (sys.platform == "win32" and _NOT_ON_WINDOWS.search(name))
    if is_refused or not 0 < len(name.encode()) <= _LONGEST_NAME:
        raise input_error(f"{quoted(name)} cannot be the name of a file here; rename it", code="file")


def _limit_for(name: str) -> int:
    """The readers then apply the limit of what the file turns out to be. A JSON file may be a baseline."""
    return next((limit for suffixes, limit in _LIMITS.items() if name.lower().endswith(suffixes)), limits.TABLE_BYTES)


def room_for(name: str, declared_size: int, tab: Path) -> int:
    """How many bytes the tab can still take. Raises InputError if such a file would be refused."""
    _require_plain_name(name)
    sizes = list(_sizes(tab))
    if len(sizes) >= limits.PAGE_FILES:
        raise input_error(f"this tab holds the limit of {limits.PAGE_FILES:,} files; remove some", code="limit")
    room = limits.PAGE_BYTES - sum(sizes)
    _require_room(name, declared_size, room)
    return room


async def receive(name: str, declared_size: int, chunks: AsyncIterator[bytes], tab: Path) -> str:
    """Gives the token by which the worker finds the upload. Raises InputError, and then keeps nothing of it."""
    room = room_for(name, declared_size, tab)
    target = tab / "incoming" / secrets.token_hex(16) / name
    target.parent.mkdir(parents=True)
    try:
        with target.open("xb") as file:
            async for chunk in chunks:
                _require_room(name, file.tell() + len(chunk), room)
                file.write(chunk)
    except BaseException:
        target.unlink(missing_ok=True)
        raise
    return target.parent.name


def _sizes(tab: Path) -> Iterator[int]:
    for parent, _, names in os.walk(tab):
        for name in names:
            # The worker may be removing a copy just now.
            with suppress(FileNotFoundError):
                yield Path(parent, name).stat().st_size


def _require_room(name: str, size: int, room: int) -> None:
    if size > (limit := _limit_for(name)):
        raise input_error(f"{quoted(name)} is larger than the limit of {limit // limits.MEGABYTE} MB", code="limit")
    if size > room:
        total = f"{limits.PAGE_BYTES // limits.MEGABYTE:,} MB"
        raise input_error(f"with {quoted(name)}, this tab would hold more than the limit of {total}", code="limit")
