"""Write a file whole or not at all, and never over an input."""

import errno
import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from checker.reports.formats import Report
from checker.sources.problems import InputError, Location, input_error


def refuse_inputs(target: Path, inputs: Iterable[Path]) -> None:
    """A file that is locked may be an earlier report that only counts as an input because it could not be read."""
    if _is_locked(target):
        return
    for source in inputs:
        with suppress(OSError, ValueError):
            if target.samefile(source):
                raise input_error(
                    "this is an input, so it is not written over; choose another name",
                    Location(str(target)),
                    code="file",
                )


def save(target: Path, content: Report, *, replace: bool = True) -> None:
    if not replace and os.path.lexists(target):
        raise input_error(
            "the file exists already; remove it, or choose another name with --output",
            Location(str(target)),
            code="file",
        )
    draft = target.parent / f".{target.name[:100]}.{os.getpid()}.part"
    try:
        if _is_locked(target):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        if target.exists() and not target.is_file():
            # A device or a pipe, such as /dev/stdout, cannot be replaced.
            _write(target, content)
            return
        target.parent.mkdir(parents=True, exist_ok=True)
        _write(draft, content)
        draft.replace(target)
    except OSError as error:
        raise _not_written(target, error) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def _write(path: Path, content: Report) -> None:
    with path.open("wb") as file:
        for piece in [content] if isinstance(content, str | bytes) else content:
            file.write(piece.encode(errors="backslashreplace") if isinstance(piece, str) else piece)


def _is_locked(target: Path) -> bool:
    """Whether the file is there but cannot be read. It is never replaced, since it may be an input."""
    try:
        if target.is_file():
            target.open("rb").close()
    except OSError as error:
        return isinstance(error, PermissionError)
    return False


def _not_written(target: Path, error: OSError) -> InputError:
    message = f"cannot write the file: {error.strerror}"
    if os.path.isfile(target):  # noqa: PTH113 (Path.is_file can itself raise)
        if isinstance(error, PermissionError):
            message += "; if it is open in Excel or another program, close it and run the command again"
        message += ". The file that is there is not from this run"
    return input_error(message, Location(str(target)), code="file")
