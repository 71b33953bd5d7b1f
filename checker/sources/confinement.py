"""While the page checks uploads, a document can name only other uploads and the files of one folder.

A file of that folder is copied among the uploads when it is first named. So every file that is read lies in one place,
which holds no links, and has the name that it would have on the command line.
"""

import os
import shutil
from collections.abc import Collection, Iterator
from fnmatch import fnmatchcase
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from checker.sources import limits, patterns
from checker.sources.paths import absolute_path, folded
from checker.sources.problems import InputError, Location, input_error
from checker.sources.resources import RULES


class Folder(NamedTuple):
    """Where a whole subfolder is named, its files with these `suffixes` are meant.

    `settings` are the names of files that hold for all beside and below them. `private` is never a part of it.
    """

    path: Path
    suffixes: Collection[str]
    settings: Collection[str]
    private: Path

    def holds(self, path: Path) -> bool:
        """With all links followed."""
        real = Path(os.path.realpath(path))
        return real.is_relative_to(self.path) and not real.is_relative_to(self.private)


class Original(NamedTuple):
    path: Path
    size: int
    changed: int


class Confinement:
    """`uploads` names the files in `root`, with / between steps. An upload hides the folder's file of that name.

    `used_as` has each upload that was named, with the name that it was given. `cache` is a temporary folder.
    """

    def __init__(self, root: Path, uploads: Collection[str], folder: Folder | None, cache: Path) -> None:
        self.root, self._uploads, self._folder, self.cache = root, uploads, folder, cache
        self.used_as: dict[str, str] = {}
        self.copies: dict[str, Original] = {}
        self._asked: dict[str, dict[str, Original] | None] = {}
        self._provided: set[str] = set()

    def admit(self, path: Path, cited_at: Location | None) -> Path:
        """Where to read a file that a document names. Raises InputError if it is out of reach."""
        absolute = absolute_path(path)
        if absolute.is_relative_to(RULES):
            return path
        if absolute.is_relative_to(self.root):
            self._provide(absolute.relative_to(self.root).as_posix(), cited_at)
            return path
        if not (self._folder and absolute.is_relative_to(self._folder.path)):
            raise self._refusal(cited_at)
        name = absolute.relative_to(self._folder.path).as_posix()
        if name in self._uploads:
            message = "a dropped file has the same name as this one; name the one that you mean without its folder"
            raise input_error(message, cited_at, code="file")
        self._provide(name, cited_at)
        if not (self.root / name).exists():
            raise input_error("no such file; a pattern must not start with a drive or a /", cited_at, code="file")
        return self.root / name

    def require_within_reach(self, path: Path) -> None:
        """A second line of defence, for a path that was never admitted."""
        if not any(Path(os.path.realpath(path)).is_relative_to(top) for top in (self.root, RULES)):
            raise self._refusal(None)

    def is_outdated(self) -> bool:
        """Whether a name would now stand for other files of the folder, or one of them has changed."""
        return any(self._originals_if_allowed(name) != found for name, found in self._asked.items())

    def _refusal(self, cited_at: Location | None) -> InputError:
        allowed = "the dropped files and those in the served folder" if self._folder else "the dropped files"
        return input_error(f"this file is out of reach: the page reads only {allowed}", cited_at, code="file")

    def _provide(self, name: str, cited_at: Location | None) -> None:
        if name in self._uploads:
            self._use(name, name, cited_at)
        elif name not in self._provided:
            self._asked[name] = None
            try:
                originals = self._asked[name] = self._originals(name, cited_at)
                self._copy(originals, cited_at)
            except OSError as error:
                # Another program may have locked it, so it is tried again at the next request.
                self._asked[name] = None
                raise input_error(f"cannot read the file: {error.strerror}", cited_at, code="file") from None
            if not originals:
                self._place_uploads(PurePosixPath(name), cited_at)
            self._provided.add(name)

    def _originals_if_allowed(self, name: str) -> dict[str, Original] | None:
        try:
            return self._originals(name, None)
        except (InputError, OSError):
            return None

    def _originals(self, name: str, cited_at: Location | None) -> dict[str, Original]:
        """The folder's files that a name, a pattern or a subfolder stands for."""
        if (folder := self._folder) is None:
            return {}
        if not folder.holds(folder.path / name):
            raise self._refusal(cited_at)
        matches = [folder.path / name] if os.path.lexists(folder.path / name) else patterns.find(name, folder.path)
        found: dict[str, Original] = {}
        for path in (
            path for match in matches for file in _files(match, folder) for path in _with_settings(file, folder)
        ):
            if not folder.holds(path):
                raise self._refusal(cited_at)
            if not path.is_file():
                raise input_error(f"{path.name} is not a regular file", cited_at, code="file")
            status = path.stat()
            found[path.relative_to(folder.path).as_posix()] = Original(path, status.st_size, status.st_mtime_ns)
            if len(found) > limits.PAGE_FILES:
                message = f"this names more than the limit of {limits.PAGE_FILES:,} files"
                raise input_error(message, cited_at, code="limit")
        return found

    def _copy(self, originals: dict[str, Original], cited_at: Location | None) -> None:
        if sum(one.size for one in (self.copies | originals).values()) > limits.PAGE_BYTES:
            message = f"the files are larger than the limit of {limits.PAGE_BYTES // limits.MEGABYTE:,} MB in all"
            raise input_error(message, cited_at, code="limit")
        for name, original in originals.items():
            if not (self.root / name).exists():
                _copy_file(original.path, self.root / name)
                self.copies[name] = original

    def _place_uploads(self, name: PurePosixPath, cited_at: Location | None) -> None:
        """A dropped file has lost its folder, so background.csv also answers to spectra/background.csv."""
        if patterns.is_pattern(str(name.parent)) or (self.root / name).exists():
            return
        wanted = folded(name.name).replace("[", "[[]")
        for upload in self._uploads:
            if "/" not in upload and fnmatchcase(folded(upload), wanted):
                self._use(upload, str(name.parent / upload), cited_at)
                if not (self.root / name.parent / upload).exists():
                    _copy_file(self.root / upload, self.root / name.parent / upload)

    def _use(self, upload: str, name: str, cited_at: Location | None) -> None:
        if (first := self.used_as.setdefault(upload, name)) != name:
            message = f"the dropped file {upload} cannot stand for both {first} and {name}; give each its own name"
            raise input_error(message, cited_at, code="file")


def _files(match: Path, folder: Folder) -> Iterator[Path]:
    if not (match.is_dir() and folder.holds(match)):
        yield match
        return
    for child in sorted(match.iterdir()):
        if child.name.startswith(".") or child == folder.private:
            continue
        if child.is_dir():
            yield from () if child.is_symlink() else _files(child, folder)
        elif child.suffix.lower() in folder.suffixes:
            yield child


def _with_settings(file: Path, folder: Folder) -> Iterator[Path]:
    yield file
    for above in file.relative_to(folder.path).parents[:-1]:
        for name in folder.settings:
            yield from patterns.find(name, folder.path / above)


def _copy_file(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    try:
        shutil.copyfile(source, target)
    except OSError:
        # Half a list would be read as a whole one.
        target.unlink(missing_ok=True)
        raise
