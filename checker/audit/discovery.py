"""Which files the paths on the command line stand for."""

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from checker.audit.model_files import names_as_a_model
from checker.audit.project import Project, is_project_file, own_project_file, read_project
from checker.audit.settings import Projects
from checker.readers.reading import Reading
from checker.readers.registry import DOCUMENT_SUFFIXES, InputFile, is_a_model, may_be_data
from checker.records.accounts import LOCK_FILE, SetAside
from checker.sources import patterns
from checker.sources.paths import is_lock_file
from checker.sources.problems import InputError, Location, input_error
from checker.sources.trees import Scalar
from checker.sources.wording import quoted

FOREIGN_FOLDERS = ("node_modules", "__pycache__", "site-packages")
UNNAMED_MODEL = "not listed under 'models'"


class Discovery:
    """`whole_projects` collects the projects all of whose files it finds."""

    def __init__(self, projects: Projects, reading: Reading) -> None:
        self._projects, self._reading = projects, reading
        self._listings: dict[Path, set[Path]] = {}
        self.whole_projects: list[Project] = []

    def files(self, given: Iterable[InputFile]) -> list[InputFile]:
        """The files that these paths stand for, each once."""
        found: dict[Path, InputFile] = {}
        for path, named in given:
            with self._reading.collect_errors(path):
                for file in (file for match in _matches(path) for file in self._expand(match, named=named)):
                    if file.named or file.path.resolve() not in found:
                        found[file.path.resolve()] = file
        return list(found.values())

    def _expand(self, path: Path, *, named: bool) -> Iterator[InputFile]:
        if is_lock_file(path):
            self._reading.set_aside.append(SetAside(Location(str(path)), LOCK_FILE))
            return
        if is_project_file(path) and path.is_file():
            path = path.parent
        elif is_a_model(path) and path.is_file() and (project := self._project_of_model(path)):
            # A model is only checked against its project's lists.
            path = project.folder
        if not path.is_dir():
            yield InputFile(path, named or self._is_listed(path))
            return
        listed: list[Path] = []
        if own_project_file(path):
            settings = self._projects.of_folder(path)
            if settings is None or settings.project in self.whole_projects:
                return
            self.whole_projects.append(settings.project)
            listed = list(listed_files(settings.project))
        if not listed:
            yield from self._walk(path)
            return
        for file in listed:
            yield from self._walk(path) if file.resolve() == path.resolve() else self._expand(file, named=True)
        # Those that are read after all are taken off this list at the end.
        for file in walk(path):
            if file.is_dir() or file.suffix.lower() not in DOCUMENT_SUFFIXES:
                reason = UNNAMED_MODEL if is_a_model(file) else "not listed under 'files'"
                if not (is_a_model(file) and self._project_of_model(file)):
                    self._reading.set_aside.append(SetAside(Location(str(file)), reason))

    def _project_of_model(self, path: Path) -> Project | None:
        settings = self._projects.of_folder(path.parent)
        return settings.project if settings and names_as_a_model(settings.project, path) else None

    def _walk(self, folder: Path) -> Iterator[InputFile]:
        for file in walk(folder):
            yield from self._expand(file, named=False)

    def _is_listed(self, path: Path) -> bool:
        """Whether its project's `files` names it, which makes it design data whatever it looks like."""
        if (file := self._projects.file_for(path.parent)) and file not in self._listings:
            self._listings[file] = set()
            with suppress(InputError):
                self._listings[file] = {listed.resolve() for listed in listed_files(read_project(file))}
        return file is not None and path.resolve() in self._listings[file]


def walk(folder: Path, *, into_projects: bool = False) -> Iterator[Path]:
    """The files of a usable type below a folder, in a fixed order. A project's folder may stand for its files."""
    for path in sorted(folder.iterdir(), key=lambda path: path.name):
        if path.name.startswith(".") or is_lock_file(path) or path.name in FOREIGN_FOLDERS:
            continue
        if not path.is_dir():
            if may_be_data(path) and (into_projects or not is_project_file(path)):
                yield path
        elif not (path.is_symlink() or (path / "pyvenv.cfg").exists()):
            whole = own_project_file(path) and not into_projects
            yield from [path] if whole else walk(path, into_projects=into_projects)


def _matches(path: Path) -> list[Path]:
    """cmd and PowerShell leave wildcards to us. A name that is a file's own is never a pattern."""
    if "\0" in str(path):
        raise input_error("this is not the name of a file", Location(str(path)), code="file")
    if not patterns.is_pattern(str(path)) or os.path.lexists(path) or is_lock_file(path):
        return [path]
    if found := patterns.find(str(path), Path()):
        return found
    raise input_error("no file matches this", Location(str(path)), code="file")


def listed_files(project: Project) -> Iterator[Path]:
    """The files and folders that a project's `files` names."""
    for entry in project.tree.scalars("files"):
        yield from entry_files(project, entry)


def entry_files(project: Project, entry: Scalar) -> list[Path]:
    """A plain name that is not there is still given, so that reading it reports the error."""
    path = project.path(entry)
    if path.exists():
        return [path]
    found = [Path(os.path.normpath(match)) for match in patterns.find(entry.text, project.folder)]
    if not patterns.is_pattern(entry.text):
        return found or [path]
    if not found:
        raise input_error(f"no file matches {quoted(entry.text)}", entry.location, code="project")
    return [file for file in found if not is_project_file(file)]
