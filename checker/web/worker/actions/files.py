"""Bring files in, say what each is for, and take them out."""

import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from checker.audit.project import own_project_file
from checker.authoring.yaml_editing import as_list
from checker.sources.problems import input_error
from checker.sources.resources import SPECIMENS
from checker.web.worker import intake
from checker.web.worker.folder import specimens
from checker.web.worker.snapshot import PROJECT_FILE
from checker.web.worker.workspace import State, Workspace

# The page chooses the screen: the first that needs the user.
_NEXT = {"view": "next"}


def stored(workspace: Workspace, uploads: list[str]) -> list[str]:
    with _received(workspace, uploads) as sources:
        return intake.store(workspace, sources)


@contextmanager
def _received(workspace: Workspace, uploads: list[str]) -> Iterator[list[Path]]:
    """The files that the server has taken in under these tokens."""
    folders = [workspace.tab / "incoming" / token for token in uploads if re.fullmatch("[0-9a-f]+", token)]
    try:
        yield [path for folder in folders for path in folder.iterdir()]
    finally:
        # It may also hold the first files of a drop of which a later one was refused.
        shutil.rmtree(workspace.tab / "incoming", ignore_errors=True)


def drop(workspace: Workspace, uploads: list[str]) -> dict[str, str]:
    intake.take_in(workspace, stored(workspace, uploads))
    return _NEXT


def choose(workspace: Workspace, file: str) -> dict[str, str]:
    """A file of the folder. It stays where it is, and is checked again whenever it changes."""
    dismiss(workspace)
    intake.take_in(workspace, [file])
    return _NEXT


def open_project(workspace: Workspace) -> dict[str, str]:
    """The folder's project file, for its own files and for those that are checked so far."""
    if not (workspace.folder and (file := own_project_file(workspace.folder.path)) and workspace.folder.holds(file)):
        raise input_error("the folder has no project file that can be read", code="file")
    was_empty, copy = not workspace.snapshot.has_verdict, workspace.tab / file.name
    shutil.copyfile(file, copy)
    intake.take_in(workspace, intake.store(workspace, [copy]))
    if was_empty and not workspace.snapshot.has_verdict:
        workspace.put(["files"], ["."])
    return _NEXT


def open_specimen(workspace: Workspace, name: str) -> dict[str, str]:
    if workspace.snapshot.has_verdict or workspace.state.uploads:
        raise input_error("this tab has files already; open a new tab for a specimen", code="usage")
    source = SPECIMENS / specimens()[name].name
    state = workspace.state = State()
    if all(path.is_dir() for path in source.iterdir()):
        # It is a folder for each revision.
        earlier, *_, source = sorted(source.iterdir())
        state.earlier, state.later = intake.EARLIER, "."
    files = _files_in(source, "") | (_files_in(earlier, f"{intake.EARLIER}/") if state.earlier else {})
    state.uploads = [name for name in files if name != PROJECT_FILE]
    for name, path in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, name)
    workspace.changed()
    if not workspace.snapshot.has_verdict:
        intake.take_in(workspace, [name for name in workspace.state.uploads if "/" not in name])
    return {"view": "changes"} if state.earlier else _NEXT


def _files_in(folder: Path, prefix: str) -> dict[str, Path]:
    return {prefix + path.relative_to(folder).as_posix(): path for path in sorted(folder.rglob("*")) if path.is_file()}


def drop_earlier(workspace: Workspace, uploads: list[str]) -> None:
    """The earlier revision, and perhaps its own project file. Its name may be that of the present one."""
    with _received(workspace, uploads) as sources:
        intake.store_earlier(workspace, sources)


def use(workspace: Workspace, file: str, use: str) -> None:
    """`use` is check, earlier, or empty for a file that is only there to be named."""
    state = workspace.state
    state.notice, state.offer = "", {}
    if state.earlier == file:
        state.earlier = state.later = ""
    _unlist(workspace, file)
    if use == "check":
        workspace.put(["files"], [*as_list(workspace.data().get("files")), file])
    elif use == "earlier":
        state.earlier, state.later = file, ""
    workspace.changed()


def remove(workspace: Workspace, file: str) -> None:
    """From the tab only. Removing the project file takes back every setting but the list of files."""
    state = workspace.state
    if file == PROJECT_FILE:
        names = list(intake.in_use(workspace))
        state.notice, state.replaced_project = "The settings have been taken back.", workspace.text()
        state.offer = {"label": "Undo", "action": "restore_project"}
        workspace.write_text("")
        intake.take_in(workspace, names)
        return
    if not workspace.snapshot.contents.is_faulty:
        use(workspace, file, "")
        _unlist_model(workspace, file)
    state.uploads = [name for name in state.uploads if name != file]
    state.edited = [name for name in state.edited if name != file]
    workspace.changed()


def _unlist(workspace: Workspace, file: str) -> None:
    """A pattern that covers the file gives way to the names of its other files."""
    entries, names = list[str](), {file, workspace.confinement.used_as.get(file, file)}
    for entry, found in workspace.snapshot.contents.files.items():
        covered = [path.as_posix() for path in found]
        entries += [name for name in covered if name not in names] if names & {entry, *covered} else [entry]
    if entries != list(workspace.snapshot.contents.files):
        workspace.put(["files"], entries or None)


def _unlist_model(workspace: Workspace, file: str) -> None:
    """An entry goes with its last file, and the section with its last entry."""
    found, own = workspace.snapshot.contents.model_files, [Path(workspace.confinement.used_as.get(file, file))]
    if (entries := [entry for entry, paths in found.items() if paths != own and entry != file]) != list(found):
        workspace.put(["models", "files"] if entries else ["models"], entries or None)


def restore_project(workspace: Workspace) -> None:
    dismiss(workspace)
    workspace.write_text(workspace.state.replaced_project)


def dismiss(workspace: Workspace) -> None:
    workspace.state.notice, workspace.state.offer = "", {}
    workspace.save_state()
