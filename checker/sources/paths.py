"""Compare paths, and say one from another's folder, in ways that hold on Windows too."""

import os
import unicodedata
from pathlib import Path

PathKey = tuple[str, ...]


def relative_path(path: Path | str, start: Path | str = ".") -> Path:
    """The way from `start` to the path. To another drive there is none, so that gives the absolute path."""
    try:
        return Path(os.path.relpath(path, start))
    except ValueError:
        return absolute_path(path)


def absolute_path(path: Path | str) -> Path:
    """With no `..` in it. Links are not followed."""
    return Path(os.path.normpath(Path(path).absolute()))


def folded(text: str) -> str:
    """The same for all spellings of a name that Windows or macOS takes for one file."""
    return unicodedata.normalize("NFC", text).casefold()


def path_key(path: Path | str) -> PathKey:
    """The steps of the absolute path, to compare in any letter case."""
    return tuple(map(folded, absolute_path(path).parts))


def repository_root(folder: Path) -> Path | None:
    """The top folder of the git repository that the folder is in."""
    absolute = absolute_path(folder)
    return next((above for above in (absolute, *absolute.parents) if os.path.lexists(above / ".git")), None)


def is_lock_file(path: Path) -> bool:
    """Excel keeps such a file beside each workbook that is open."""
    return path.name.startswith("~$")
