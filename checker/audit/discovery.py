"""Which files the paths on the command line stand for."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from checker.audit.project import PROJECT_FILES, Project, find_project_file, read_project
from checker.audit.settings import Projects
from checker.readers.reading import Reading
from checker.readers.registry import DOCUMENT_SUFFIXES, InputFile, may_be_data
from checker.records.accounts import SetAside
from checker.sources.problems import InputError, Location, input_error
from checker.sources.wording import quoted

_FOREIGN_FOLDERS = ("node_modules", "__pycache__", "site-packages")


class Discovery:
    """`whole_projects` collects the projects all of whose files it finds."""

    def __init__(self, projects: Projects, reading: Reading) -> None:
        self._projects, self._reading = projects, reading
        self._listings: dict[Path, set[Path]] = {}
        self.whole_projects: list[Project] = []

    def files(self, paths: Iterable[Path], *, named: bool) -> list[InputFile]:
        """The files that these paths stand for, each once."""
        found: dict[Path, InputFile] = {}
        for path in paths:
            with self._reading.collect_errors(path):
                if "\0" in str(path):
                    raise input_error("this is not the name of a file", Location(str(path)), code="file")
                for file in self._expand(path, named=named):
                    if file.named or file.path.resolve() not in found:
                        found[file.path.resolve()] = file
        return list(found.values())

    def _expand(self, path: Path, *, named: bool) -> Iterator[InputFile]:
        if path.name in PROJECT_FILES and path.is_file():
            path = path.parent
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
                self._reading.set_aside.append(SetAside(Location(str(file)), "not listed under 'files'"))

    def _walk(self, folder: Path) -> Iterator[InputFile]:
        for file in walk(folder):
            yield from self._expand(file, named=False)

    def _is_listed(self, path: Path) -> bool:
        """Whether its project's `files` names it, which makes it design data whatever it looks like."""
        if (file := find_project_file(path.parent)) and file not in self._listings:
            self._listings[file] = set()
            with suppress(InputError):
                self._listings[file] = {listed.resolve() for listed in listed_files(read_project(file))}
        return file is not None and path.resolve() in self._listings[file]


def walk(folder: Path, *, into_projects: bool = False) -> Iterator[Path]:
    """The files of a usable type below a folder, in a fixed order. A project's folder may stand for its files."""
    for path in sorted(folder.iterdir()):
        if path.name.startswith((".", "~$")) or path.name in _FOREIGN_FOLDERS:
            continue
        if not path.is_dir():
            if may_be_data(path) and (into_projects or path.name not in PROJECT_FILES):
                yield path
        elif not (path.is_symlink() or (path / "pyvenv.cfg").exists()):
            whole = own_project_file(path) and not into_projects
            yield from [path] if whole else walk(path, into_projects=into_projects)


def own_project_file(folder: Path) -> Path | None:
    return next((folder / name for name in PROJECT_FILES if (folder / name).exists()), None)


def listed_files(project: Project) -> Iterator[Path]:
    """The files and folders that a project's `files` names."""
    for name in project.tree.scalars("files"):
        path = project.path(name)
        if path.exists() or not re.search(r"[*?\[]", name.text):
            yield path
            continue
        try:
            found = [file for file in sorted(project.folder.glob(name.text)) if not file.name.startswith((".", "~$"))]
        except (NotImplementedError, ValueError):
            found = []
        if not found:
            raise input_error(f"no file matches {quoted(name.text)}", name.location, code="project")
        yield from (file for file in found if file.name not in PROJECT_FILES)
