"""Write a file whole or not at all, and never over an input."""

import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from checker.sources.problems import Location, input_error


def refuse_inputs(target: Path, inputs: Iterable[Path]) -> None:
    for source in inputs:
        with suppress(OSError, ValueError):
            if target.samefile(source):
                raise input_error(
                    "this is an input, so it is not written over; choose another name",
                    Location(str(target)),
                    code="file",
                )


def save(target: Path, content: str | bytes, *, replace: bool = True) -> None:
    data = content.encode(errors="backslashreplace") if isinstance(content, str) else content
    if not replace and os.path.lexists(target):
        raise input_error(
            "the file exists already; remove it, or choose another name with --output",
            Location(str(target)),
            code="file",
        )
    draft = target.parent / f".{target.name[:100]}.{os.getpid()}.part"
    try:
        if target.exists() and not target.is_file():
            # A device or a pipe, such as /dev/stdout, cannot be replaced.
            target.write_bytes(data)
            return
        target.parent.mkdir(parents=True, exist_ok=True)
        draft.write_bytes(data)
        draft.replace(target)
    except OSError as error:
        raise input_error(f"cannot write the file: {error.strerror}", Location(str(target)), code="file") from None
    finally:
        with suppress(OSError):
            draft.unlink()
