"""The files and the project of one tab. The verdict is always that of `acoustilint check` on this folder."""

import datetime
import json
import os
import secrets
from collections.abc import Callable
from contextlib import chdir
from contextvars import copy_context
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from checker.audit.project import PROJECT_FILES, parse_project
from checker.authoring.project_contents import DATA_SUFFIXES
from checker.authoring.sheet_previews import keep_grids
from checker.authoring.yaml_editing import Steps, as_mapping, editable, rewritten, with_value
from checker.sources.confinement import Confinement, Folder
from checker.sources.files import CONFINEMENT, referred_path
from checker.sources.problems import input_error
from checker.sources.yaml_files import read_text
from checker.web.worker.snapshot import PROJECT_FILE, Snapshot

T = TypeVar("T")

_EDITABLE = (".yaml", ".yml")


@dataclass
class State:
    """What outlives the worker. `uploads` are the tab's own files, and `edited` those of them that a form has written.

    `earlier` is the revision before `later`. `inputs` has what was typed into each form that changes no file.
    `notice` says what became of the last drop, and `offer` is an action, with its `label`, that does otherwise.
    """

    uploads: list[str] = field(default_factory=list)
    edited: list[str] = field(default_factory=list)
    earlier: str = ""
    later: str = ""
    inputs: dict[str, dict[str, str]] = field(default_factory=dict)
    notice: str = ""
    offer: dict[str, str] = field(default_factory=dict)
    replaced_project: str = ""


class Workspace:
    """Its names of files are relative, as on the command line. `stamp` changes whenever the verdict may have."""

    def __init__(self, tab: Path, folder: Path | None, progress: Callable[[str], None] = lambda _: None) -> None:
        self.tab, self.root, self.progress = tab, tab / "project", progress
        self.folder = Folder(folder, DATA_SUFFIXES, PROJECT_FILES, tab.parent) if folder else None
        self._state_file, self._context = tab / "state.json", copy_context()
        self.state = State(**json.loads(self._state_file.read_bytes())) if self._state_file.exists() else State()
        self.root.mkdir(exist_ok=True)
        # As long as it is there, no project file above this folder is ever looked for.
        (self.root / PROJECT_FILE).touch()
        self._context.run(keep_grids)
        self._context.run(self._start_afresh)

    def run(self, work: Callable[[], T]) -> T:
        """All work on the files goes through here, where it is confined to them and sees them as they are now."""
        with chdir(self.root):
            # A waiver may have expired overnight.
            if self.confinement.is_outdated() or self._day != datetime.date.today():
                self._context.run(self._start_afresh)
            return self._context.run(work)

    def changed(self) -> None:
        """Forget the verdict."""
        self.save_state()
        self._start_afresh()

    def tell(self, text: str) -> None:
        self.state.notice = f"{self.state.notice} {text}".strip()
        self.save_state()

    def save_state(self) -> None:
        draft = self._state_file.with_suffix(".draft")
        draft.write_text(json.dumps(asdict(self.state)), encoding="ascii")
        draft.replace(self._state_file)

    def _start_afresh(self) -> None:
        own = [PROJECT_FILE, *self.state.uploads]
        _remove_all_but({self.root / name for name in own}, self.root)
        self.confinement = Confinement(self.root, own, self.folder, self.tab.parent / "cache")
        CONFINEMENT.set(self.confinement)
        self.snapshot, self.stamp, self._day = Snapshot(self.progress), secrets.token_hex(8), datetime.date.today()

    def path(self, name: str) -> Path:
        """An upload, or a file of the folder. Raises InputError if the name leads anywhere else."""
        return Path(name) if name in self.state.uploads else referred_path(name, Path(), None)

    def text(self, name: str = PROJECT_FILE) -> str:
        path = self.path(name)
        return "" if path.is_file() and not path.stat().st_size else read_text(path)

    def data(self, name: str = PROJECT_FILE) -> dict[str, Any]:
        """Raises InputError if the file cannot be edited."""
        return editable(self.text(name), name)

    def put(self, steps: Steps, value: Any, name: str = PROJECT_FILE) -> None:
        self.write(as_mapping(with_value(self.data(name), steps, value)), name)

    def write(self, data: dict[str, Any], name: str = PROJECT_FILE) -> None:
        """Only our own copy of a file is ever written. Raises InputError if that would spoil the project file."""
        path = self.path(name)
        if not is_editable(name) or path.is_absolute() or ".." in path.parts:
            raise input_error("only a YAML file can be changed here", code="usage")
        text = rewritten(self.text(name) if path.exists() else "", name, data)
        if name == PROJECT_FILE:
            parse_project(text, path)
        else:
            self.state.uploads = list(dict.fromkeys([*self.state.uploads, name]))
            self.state.edited = list(dict.fromkeys([*self.state.edited, name]))
        self.write_text(text, name)

    def write_text(self, text: str, name: str = PROJECT_FILE) -> None:
        # A worker may be stopped at any moment, and half a project file could still be a valid one.
        draft = self.tab / "draft"
        draft.write_bytes(text.encode())
        draft.replace(self.root / name)
        self.changed()


def is_editable(name: str) -> bool:
    return name.lower().endswith(_EDITABLE)


def _remove_all_but(kept: set[Path], root: Path) -> None:
    """What is not an upload is a copy, which is made again when it is next named."""
    for parent, _, names in os.walk(root, topdown=False):
        for path in {Path(parent, name) for name in names} - kept:
            path.unlink()
        if not any(Path(parent).iterdir()):
            Path(parent).rmdir()
