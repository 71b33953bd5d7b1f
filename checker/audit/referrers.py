"""Which files name others, such as a spectrum, a test, a file of systems or a ruleset.

Any value is taken for a possible path, in any letter case. To find too many only checks a file without need.
"""

import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from fnmatch import fnmatchcase
from functools import cached_property
from pathlib import Path

from checker.audit.project import is_project_file
from checker.readers.registry import is_a_form
from checker.readers.spectra.notations import is_file_name
from checker.rulesets.sources import HEAD_FILE
from checker.sources.files import referred_path
from checker.sources.paths import PathKey, folded, path_key
from checker.sources.problems import InputError
from checker.sources.trees import Mapping, Node, Scalar
from checker.sources.yaml_files import parse_documents, read_text


def keys_of(path: Path) -> set[PathKey]:
    """The path as it is written, and where its links lead."""
    try:
        return {path_key(path), path_key(os.path.realpath(path))}
    except (OSError, ValueError):
        return {path_key(path)}


class Targets:
    """Files that have changed. A folder among them stands for all that is in it."""

    def __init__(self, paths: Iterable[Path]) -> None:
        self.keys = {key for path in paths for key in keys_of(path)}
        # A ruleset may be named by its folder.
        self._rulesets = {key[:-1] for key in self.keys if key[-1] == HEAD_FILE}
        self.names = {key[-1] for key in self.keys | self._rulesets}

    def include(self, path: Path) -> bool:
        keys = keys_of(path)
        if keys & self._rulesets:
            return True
        return any(key[:length] in self.keys for key in keys for length in range(1, len(key) + 1))

    def match(self, pattern: Path) -> bool:
        """Whether one of them fits a name such as pos*.txt, which stands for the files of a spectrum."""
        folders, name = keys_of(pattern.parent), folded(pattern.name).replace("[", "[[]")
        return any(key[:-1] in folders and fnmatchcase(key[-1], name) for key in self.keys)


class _Document:
    """YAML, JSON, or a workbook that is a form."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def names_any(self, targets: Targets) -> bool:
        try:
            if not (_has_wildcard(self._folded_text) or any(map(self._may_hold, targets.names))):
                return False
        except InputError:
            # A form that cannot be opened just now may name anything. Checking it reports why.
            return True
        for value in self._values:
            steps = folded(value).replace("\\", "/").split("/")
            is_pattern = _has_wildcard(steps[-1]) and is_file_name(value)
            if is_pattern or targets.names.intersection(steps):
                with suppress(InputError):
                    path = referred_path(value, self.path.parent, None)
                    if targets.include(path) or (is_pattern and targets.match(path)):
                        return True
        return False

    def _may_hold(self, name: str) -> bool:
        """A quick look, to spare the parsing. The rest of a name may be escaped, or broken over two lines."""
        return all(piece in self._folded_text for piece in re.findall("[a-z0-9._-]+", name))

    @cached_property
    def _text(self) -> str:
        try:
            return read_text(self.path)
        except InputError:
            return ""

    @cached_property
    def _folded_text(self) -> str:
        return folded("\n".join(self._values) if is_a_form(self.path) else self._text)

    @cached_property
    def _values(self) -> set[str]:
        if is_a_form(self.path):
            return _cells_of(self.path)
        values: set[str] = set()
        with suppress(InputError):
            for document in parse_documents(self._text, str(self.path)):
                # A project lists its files, but one of them changing is no reason to check the others.
                if is_project_file(self.path) and isinstance(document, Mapping):
                    document = document.without("files", "models")
                values.update(scalar.text.strip() for scalar in _scalars(document))
        return values


def referrers(changed: Iterable[Path], documents: Iterable[Path], links: Iterable[Path]) -> list[Path]:
    """The documents and the symbolic links that lead to a changed file, however indirectly."""
    targets = Targets(changed)
    waiting = {path: _Document(path) for path in documents if path_key(path) not in targets.keys}
    waiting_links = {link for link in links if path_key(link) not in targets.keys}
    found: list[Path] = []
    while targets.keys:
        fresh = {link for link in waiting_links if targets.include(link)}
        fresh |= {path for path, document in waiting.items() if document.names_any(targets)}
        waiting = {path: document for path, document in waiting.items() if path not in fresh}
        waiting_links -= fresh
        found += fresh
        targets = Targets(fresh)
    return found


def _cells_of(form: Path) -> set[str]:
    from checker.readers.grids.reading import read_grids

    grids = read_grids(form)
    return {cell for grid in grids for column in grid.columns for cell in column.cells if isinstance(cell, str)}


def _has_wildcard(text: str) -> bool:
    return "*" in text or "?" in text


def _scalars(node: Node) -> Iterator[Scalar]:
    if isinstance(node, Scalar):
        yield node
    else:
        for child in node.values.values() if isinstance(node, Mapping) else node.items:
            yield from _scalars(child)
