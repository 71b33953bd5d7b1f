"""Which design files a commit affects: those that changed, and those that rest on a file that did."""

import os
import subprocess
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from checker.audit.discovery import walk
from checker.audit.project import PROJECT_FILES
from checker.readers.registry import DOCUMENT_SUFFIXES, SUFFIXES
from checker.sources.files import referred_path
from checker.sources.problems import InputError
from checker.sources.trees import Mapping, Node, Scalar
from checker.sources.yaml_files import parse_documents, read_text


def affected_by(changed: Sequence[Path], ruleset: str | None) -> list[Path]:
    """Files, and folders for whole projects, below the working folder. They need not all be design data."""
    touched = {
        _plain(path)
        for path in (
            *changed,
            *_git("diff", "--cached", "--name-only", "--diff-filter=D", "--no-renames", "--relative"),
        )
    }
    touched = {path for path in touched if path.suffix.lower() in SUFFIXES}
    known = _git("ls-files") or [*walk(Path(), into_projects=True)]
    referrers = {_plain(path) for path in known if path.suffix.lower() in DOCUMENT_SUFFIXES}
    texts = dict(_texts(referrers)) if touched else {}
    fresh = set(touched)
    while fresh:
        fresh = {path for path, text in texts.items() if path not in touched and _names_any(path, text, fresh)}
        touched |= fresh
    if ruleset and _plain(Path(ruleset)) in touched:
        return [Path()]
    paths = (path.parent if path.name in PROJECT_FILES else path for path in touched)
    return sorted({path for path in paths if path.exists()})


def _plain(path: Path) -> Path:
    return Path(os.path.relpath(path))


def _git(*arguments: str) -> list[Path]:
    """The files that a git command lists, or none outside a repository."""
    with suppress(OSError):
        done = subprocess.run(["git", *arguments, "-z"], capture_output=True, check=False)
        return [Path(os.fsdecode(name)) for name in done.stdout.split(b"\0") if name and not done.returncode]
    return []


def _texts(paths: set[Path]) -> Iterator[tuple[Path, str]]:
    for path in paths:
        with suppress(InputError):
            yield path, read_text(path)


def _names_any(path: Path, text: str, targets: set[Path]) -> bool:
    """A ruleset that is a folder is named by the folder."""
    targets = targets | {target.parent for target in targets if target.name == "ruleset.yaml"}
    if not any(target.name in text for target in targets):
        return False
    with suppress(InputError):
        for document in parse_documents(text, str(path)):
            # A project lists its files, but one of them changing is no reason to check the others.
            own = (
                document.without("files") if path.name in PROJECT_FILES and isinstance(document, Mapping) else document
            )
            for scalar in _scalars(own):
                with suppress(InputError):
                    if scalar.text and _plain(referred_path(scalar.text, path.parent, None)) in targets:
                        return True
    return False


def _scalars(node: Node) -> Iterator[Scalar]:
    if isinstance(node, Scalar):
        yield node
    else:
        for child in node.values.values() if isinstance(node, Mapping) else node.items:
            yield from _scalars(child)
