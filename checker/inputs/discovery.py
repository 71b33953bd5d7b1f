"""Which files a path on the command line stands for."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from checker.inputs.project import PROJECT_FILES, Project
from checker.problems import did_you_mean, quoted, refusal

DOCUMENT_SUFFIXES = (".yaml", ".yml", ".json")
TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".tab", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
OTHER_TABLE_SUFFIXES = (
    ".numbers",
    ".fods",
    ".xltx",
    ".xltm",
    ".xlt",
    ".ots",
    ".dbf",
    ".mdb",
    ".accdb",
    ".parquet",
    ".prn",
)

_FOREIGN_FOLDERS = ("node_modules", "__pycache__", "site-packages")
_KIND = re.compile(r"""(?:^|[{,])\s{0,4}["']?kind["']?\s*:?\s*["']?([\w.:-]+)""", re.MULTILINE)


class Candidate(NamedTuple):
    """A file that was `named` must be design data. One that was only come across need not be."""

    path: Path
    named: bool


def walk(folder: Path, *, into_projects: bool = False) -> Iterator[Path]:
    """The files of a usable type below a folder, in a fixed order. A project's folder may stand for its files."""
    for path in sorted(folder.iterdir()):
        if path.name.startswith((".", "~$")) or path.name in _FOREIGN_FOLDERS:
            continue
        if not path.is_dir():
            is_data = path.suffix.lower() in DOCUMENT_SUFFIXES + TABLE_SUFFIXES + OTHER_TABLE_SUFFIXES
            if is_data and (into_projects or path.name not in PROJECT_FILES):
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
            raise refusal(f"no file matches {quoted(name.text)}", name.location)
        yield from (file for file in found if file.name not in PROJECT_FILES)


def looks_like_design_data(text: str, kinds: Iterable[str], collection: str) -> bool:
    """Judged on the bare text, so that a design file is known even when its syntax is broken."""
    known, named = list(kinds), _KIND.findall(text)
    if re.search(r"^ruleset:", text, re.MULTILINE):
        return False
    if any(did_you_mean(name, known) for name in dict.fromkeys(named[:50])):
        return True
    if named:
        return bool(re.search(r"^standard\s*:", text, re.MULTILINE))
    return bool(re.search(rf"^{collection} *:\s*- *\{{? *id *:", text, re.MULTILINE))
