"""Wildcards that mean the same on every system: any letter case, and either slash.

`*` is any part of a name, `?` one character, `[abc]` one of those, and `**` any number of folders.
"""

import os
import re
from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase
from pathlib import Path

from checker.sources.paths import folded, is_lock_file, path_key


def is_pattern(text: str) -> bool:
    return re.search(r"[*?\[]", text) is not None


def find(pattern: str, folder: Path) -> list[Path]:
    """The files and folders that a pattern or a plain name stands for, in a fixed order.

    Only a pattern whose last step starts with a dot finds a hidden file. A folder that cannot be read raises OSError.
    """
    start, steps = _split(pattern, folder)
    found = dict.fromkeys(_find(start, steps))
    wants_hidden = bool(steps) and steps[-1].startswith(".")
    hidden = set() if wants_hidden else {path for path in found if path.name.startswith(".") and path.name != ".."}
    return [path for path in found if path not in hidden and not is_lock_file(path)]


def covers(pattern: str, folder: Path, path: Path) -> bool:
    """Whether the pattern fits the path or a folder above it. The path need not exist."""
    start, steps = _split(pattern, folder)
    while steps and steps[0] == "..":
        start, steps = start / "..", steps[1:]
    above, parts = path_key(start), path_key(path)
    return parts[: len(above)] == above and _fits(steps, parts[len(above) :])


def _split(pattern: str, folder: Path) -> tuple[Path, tuple[str, ...]]:
    path = Path(os.path.normpath(pattern.strip().replace("\\", "/")))
    return (folder / path.anchor, path.parts[1:]) if path.anchor else (folder, path.parts)


def _find(path: Path, steps: Sequence[str]) -> Iterator[Path]:
    if not steps:
        yield path
        return
    if not path.is_dir():
        return
    step, rest = steps[0], steps[1:]
    if step == "**":
        yield from _find(path, rest)
        for child in _children(path):
            if child.is_dir() and not child.is_symlink():
                yield from _find(child, steps)
    else:
        for child in _fitting(path, step):
            yield from _find(child, rest)


def _fitting(folder: Path, step: str) -> list[Path]:
    """A step may lead somewhere though no listing shows it: `..`, a short name of Windows, or in a closed folder."""
    itself = [folder / step] if not is_pattern(step) and os.path.lexists(folder / step) else []
    try:
        return [child for child in _children(folder) if _name_fits(step, child.name)] or itself
    except PermissionError:
        if itself:
            return itself
        raise


def _children(folder: Path) -> list[Path]:
    return sorted(folder.iterdir(), key=lambda child: child.name)


def _name_fits(step: str, name: str) -> bool:
    """Square brackets may also be meant as they stand, as in `list [rev B]*.xlsx`."""
    step, name = folded(step), folded(name)
    return fnmatchcase(name, step) or fnmatchcase(name, step.replace("[", "[[]"))


def _fits(steps: Sequence[str], parts: Sequence[str]) -> bool:
    if not steps:
        return True
    if steps[0] == "**":
        return any(_fits(steps[1:], parts[at:]) for at in range(len(parts) + 1))
    return bool(parts) and _name_fits(steps[0], parts[0]) and _fits(steps[1:], parts[1:])
