"""Paths as a code host wants them: from the top of the repository, wherever the command was run."""

import os
from contextlib import suppress
from pathlib import Path

from checker.sources.paths import absolute_path, repository_root


class RepositoryPaths:
    def __init__(self) -> None:
        self._known: dict[str, Path] = {}

    def __call__(self, file: str) -> Path:
        """A file that is in no repository and not below the working folder keeps its path."""
        if file not in self._known:
            self._known[file] = Path(file)
            with suppress(OSError, ValueError):
                self._known[file] = _from_root(file)
        return self._known[file]


def _from_root(file: str) -> Path:
    # The real path comes first: it has the letter case that git knows, and a host shows no lines of a link.
    real, working = Path(os.path.realpath(file)), Path.cwd()
    # The working folder's repository comes before the file's own, which may be a submodule.
    # GitHub names its workspace, which has no .git if the runner has no git.
    workspace = Path(os.environ.get("GITHUB_WORKSPACE") or working)
    roots = (repository_root(working), repository_root(real.parent), workspace, working)
    for root in filter(None, roots):
        for path, folder in ((real, Path(os.path.realpath(root))), (absolute_path(file), absolute_path(root))):
            if path.is_relative_to(folder):
                return path.relative_to(folder)
    return Path(file)
