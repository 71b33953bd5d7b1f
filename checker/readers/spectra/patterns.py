"""The files that a name such as pos*.txt stands for."""

import re
from fnmatch import fnmatchcase
from pathlib import Path

from checker.sources.files import referred_path
from checker.sources.problems import Location, input_error
from checker.sources.wording import quoted

MOST_FILES = 200


def named_files(text: str, folder: Path, where: Location) -> list[Path]:
    """The file with this name, or those that it matches, in any letter case and in the order of their numbers."""
    path = referred_path(text, folder, where)
    if not re.search(r"[*?]", text) or _exists(path):
        return [path]
    if not re.search(r"[*?]", path.name):
        raise input_error("* and ? may stand in the name of a file, but not in that of a folder", where, code="file")
    pattern = path.name.casefold().replace("[", "[[]")
    try:
        names = [file.name for file in path.parent.iterdir() if not file.is_dir()]
    except OSError:
        names = []
    names = [name for name in names if fnmatchcase(name.casefold(), pattern) and not name.startswith((".", "~$"))]
    if not names:
        raise input_error(f"no file matches {quoted(text)}", where, code="file")
    if len(names) > MOST_FILES:
        raise input_error(f"more than the limit of {MOST_FILES} files match {quoted(text)}", where, code="limit")
    return [path.with_name(name) for name in sorted(names, key=_by_numbers)]


def _exists(path: Path) -> bool:
    try:
        return path.exists()
    except OSError:
        return False


def _by_numbers(name: str) -> tuple[str, str]:
    return re.sub(r"[0-9]+", lambda digits: digits[0].zfill(20), name.casefold()), name
