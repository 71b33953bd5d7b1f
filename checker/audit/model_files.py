"""Which files a project's `models` names."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from checker.audit.project import Project
from checker.readers.registry import is_a_model
from checker.sources import patterns
from checker.sources.problems import InputError
from checker.sources.trees import Scalar


def model_entries(project: Project) -> list[Scalar]:
    """Those under `files`."""
    return project.tree.mapping("models").scalars("files")


def names_as_a_model(project: Project, path: Path) -> bool:
    """The path need not exist."""
    return any(_covers(project, entry, path) for entry in model_entries(project))


def _covers(project: Project, entry: Scalar, path: Path) -> bool:
    with suppress(InputError):
        named = project.path(entry)
        return patterns.covers(entry.text, project.folder, path) and (is_a_model(path) or not named.is_dir())
    return False


def models_below(folder: Path) -> Iterator[Path]:
    return (path for path in patterns.find("**/*", folder) if is_a_model(path) and not path.is_dir())
