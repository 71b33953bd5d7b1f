"""What the page can offer to open: the files of FOLDER, and the specimens."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from checker.audit.project import is_project_file, own_project_file
from checker.sources.confinement import Folder
from checker.sources.paths import is_lock_file
from checker.sources.resources import SPECIMENS

_MOST_FILES = 200
_DEEPEST = 2
_SPECIMEN_ROW = re.compile(r"^\| `([\w-]+)` \| (.+) \| (.+) \|$", re.MULTILINE)


class Specimen(NamedTuple):
    name: str
    shows: str
    verdict: str


@cache
def specimens() -> dict[str, Specimen]:
    """As their README lists them, with the first sentence about each."""
    rows = _SPECIMEN_ROW.findall((SPECIMENS / "README.md").read_text(encoding="utf-8"))
    return {name: Specimen(name, shows.split(". ")[0].replace("`", ""), verdict) for name, shows, verdict in rows}


def folder_files(folder: Folder) -> list[str]:
    """The first of those that may be design data. A subfolder with a project of its own is left out."""
    return [path.relative_to(folder.path).as_posix() for path in islice(_files(folder, folder.path, 0), _MOST_FILES)]


def _files(folder: Folder, parent: Path, depth: int) -> Iterator[Path]:
    with suppress(OSError):
        for path in sorted(parent.iterdir(), key=lambda path: (path.is_dir(), path.name.casefold())):
            if path.name.startswith(".") or is_lock_file(path) or is_project_file(path) or not folder.holds(path):
                continue
            if path.is_file() and path.suffix.lower() in folder.suffixes:
                yield path
            elif path.is_dir() and depth < _DEEPEST and not own_project_file(path):
                yield from _files(folder, path, depth + 1)
