"""Which design files a commit affects: those that changed, and those that rest on a file that did."""

import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from checker.audit import git_files
from checker.audit.discovery import FOREIGN_FOLDERS, entry_files, walk
from checker.audit.model_files import names_as_a_model
from checker.audit.project import Project, find_project_file, is_project_file, read_project
from checker.audit.referrers import Targets, keys_of, referrers
from checker.readers.reading import Reading
from checker.readers.registry import DOCUMENT_SUFFIXES, SUFFIXES, InputFile, is_a_form
from checker.rulesets.sources import HEAD_FILE
from checker.sources import patterns
from checker.sources.paths import is_lock_file, relative_path
from checker.sources.problems import InputError, Location, input_error
from checker.sources.trees import Scalar


class Affected(NamedTuple):
    """`files` has folders for whole projects. Those that are not `named` need not be design data.

    `folders` are those in which design data may have changed or gone.
    """

    files: list[InputFile]
    folders: list[Path]


def affected_by(names: Iterable[Path], settings: Sequence[Path], reading: Reading) -> Affected:
    """`settings` are the files that hold for the whole run: a ruleset or a baseline from the command line.

    What is wrong with the names joins the reading.
    """
    changed: list[Path] = []
    for name in names:
        with reading.collect_errors(name):
            changed += map(relative_path, _meant_by(name))
    with reading.collect_errors(Path()):
        changed += git_files.deleted_files()
    inside: list[Path] = []
    for folder in filter(os.path.isdir, changed):
        with reading.collect_errors(folder):
            inside += walk(folder, into_projects=True)
    if not changed:
        return Affected([], [])
    known = git_files.tracked_files() or list(_files_below(Path()))
    projects = _projects(known, changed)
    documents = _documents(known, projects, settings)
    touched = [*changed, *referrers([*changed, *inside], documents, filter(os.path.islink, known))]
    if any(map(Targets(touched).include, settings)):
        touched.append(Path())
    gone = [path for path in changed if not os.path.exists(path)]  # noqa: PTH110 (Path.exists can raise)
    touched += (project.file for project in projects if project.file and _lost_an_entry(project, gone))
    # A changed model may now name another line than before, so all of its project's lines are checked.
    models = [*touched, *inside]
    touched += (one.file for one in projects if one.file and any(names_as_a_model(one, path) for path in models))
    data = (
        path for path in (*changed, *inside) if path.suffix.lower() in SUFFIXES or (path in gone and not path.suffix)
    )
    return Affected(_to_check(touched, projects), sorted({path.parent for path in data}))


def _meant_by(name: Path) -> list[Path]:
    """A name that stands for nothing is an error, as it would otherwise pass."""
    if is_lock_file(name):
        return []
    if os.path.lexists(name):
        return [name]
    if found := patterns.find(str(name), Path()):
        return found
    if git_files.was_tracked(name):
        return [name]
    message = "no file matches this" if patterns.is_pattern(str(name)) else "no such file or folder"
    raise input_error(f"{message}, and git knows of no deleted file of this name", Location(str(name)), code="file")


def _files_below(folder: Path) -> Iterator[Path]:
    """For use outside a repository. A ruleset or a file of systems may well be in a hidden folder."""
    for parent, folders, files in os.walk(folder):
        if "pyvenv.cfg" in files:
            folders.clear()
        folders[:] = [name for name in folders if name not in (".git", *FOREIGN_FOLDERS)]
        yield from (Path(parent, name) for name in files)


def _projects(known: Sequence[Path], changed: Sequence[Path]) -> list[Project]:
    """A faulty project file is left out here. It is reported if any of its files is checked."""
    nearest = (find_project_file(folder) for folder in {Path(), *(path.parent for path in changed)})
    files = {*filter(is_project_file, known), *(relative_path(file) for file in nearest if file)}
    projects = []
    for file in sorted(files):
        with suppress(InputError, OSError):
            projects.append(read_project(file))
    return projects


def _documents(known: Sequence[Path], projects: Sequence[Project], settings: Sequence[Path]) -> set[Path]:
    """The files that can name others. A line list cannot."""
    candidates = (*known, *settings, *(path / HEAD_FILE for path in settings))
    documents = {relative_path(path) for path in candidates if path.suffix.lower() in DOCUMENT_SUFFIXES}
    documents.update(filter(is_a_form, known))
    for project in projects:
        documents.update(filter(None, [project.file]))
        for name in project.tree.scalars("systems"):
            with suppress(InputError):
                documents.add(project.path(name))
    return documents


def _files_of(project: Project, entry: Scalar) -> list[Path]:
    """What one entry under `files` stands for now."""
    try:
        return [path for path in entry_files(project, entry) if path.exists()]
    except (InputError, OSError):
        return []


def _lost_an_entry(project: Project, gone: Sequence[Path]) -> bool:
    """Whether an entry under `files` stood for a deleted file, and now stands for none."""
    return any(
        any(patterns.covers(entry.text, project.folder, path) for path in gone) and not _files_of(project, entry)
        for entry in project.tree.scalars("files")
    )


def _to_check(touched: Sequence[Path], projects: Sequence[Project]) -> list[InputFile]:
    paths = {path.parent if is_project_file(path) else path for path in touched}
    folders = Targets(filter(os.path.isdir, paths))
    listed = [path for one in projects for entry in one.tree.scalars("files") for path in _files_of(one, entry)]
    # One project may list files that lie in the folder of another, and so are read with that one's settings.
    paths.update(relative_path(path) for path in listed if folders.include(path))
    listed_keys = {key for path in listed for key in keys_of(path)}
    files = [InputFile(path, named=not listed_keys.isdisjoint(keys_of(path))) for path in sorted(paths)]
    return [file for file in files if os.path.lexists(file.path) and _may_be_data(file)]


def _may_be_data(file: InputFile) -> bool:
    return file.named or file.path.suffix.lower() in SUFFIXES or file.path.is_dir()
