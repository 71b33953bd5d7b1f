"""Step 1: the files of the tab, and what else there is to open."""

from pathlib import Path
from typing import Any, NamedTuple

from checker.audit.project import own_project_file
from checker.authoring.project_contents import role_of
from checker.sources.problems import Problem
from checker.web.worker.folder import folder_files, specimens
from checker.web.worker.intake import EARLIER
from checker.web.worker.snapshot import PROJECT_FILE
from checker.web.worker.workspace import Workspace

_MOST_ERRORS = 3
_ROLES = {
    "table": "List",
    "document": "Document",
    "ruleset": "Ruleset",
    "systems": "Systems",
    "model": "Piping model",
    "picture": "Picture",
    "other": "Other file",
    "project": "Project file",
}


class FileRow(NamedTuple):
    """`use` is check, earlier or empty, or None if there is no choice. It `is_read` if the verdict rests on it."""

    name: str
    role: str
    origin: str
    use: str | None
    is_read: bool
    errors: list[Problem]
    more_errors: int


def files(workspace: Workspace, _: dict[str, str]) -> dict[str, Any]:
    snapshot, state, folder = workspace.snapshot, workspace.state, workspace.folder
    entries = snapshot.contents.files | snapshot.contents.model_files
    absent = [entry for entry, found in entries.items() if not found]
    stand_ins = {name for upload, name in workspace.confinement.used_as.items() if name != upload}
    earlier = [state.earlier] if state.earlier not in ("", EARLIER) else []
    names = dict.fromkeys([*snapshot.checked, *absent, *earlier, *state.uploads])
    rows = [_row(workspace, name, is_absent=name in absent) for name in names if name not in stand_ins]
    return {
        "rows": rows,
        "project_errors": _errors(workspace, PROJECT_FILE)[:_MOST_ERRORS],
        "has_settings": snapshot.contents.is_faulty or bool(workspace.data().keys() - {"files"}),
        "specimens": specimens().values(),
        "folder": folder.path if folder else None,
        "folder_has_project": bool(folder and own_project_file(folder.path)),
        "folder_files": [name for name in folder_files(folder) if name not in names] if folder else [],
    }


def left_out(workspace: Workspace) -> list[str]:
    """The design data that was dropped but has no part in the verdict, which must therefore say so."""
    snapshot, state, used_as = workspace.snapshot, workspace.state, workspace.confinement.used_as
    if not snapshot.has_verdict:
        return []
    typed = (text for inputs in state.inputs.values() for text in inputs.values())
    known = {*snapshot.checked, *snapshot.inputs, state.earlier, *typed}
    unused = (name for name in state.uploads if used_as.get(name, name) not in known and not name.startswith(EARLIER))
    return [name for name in unused if role_of(Path(name)) in ("table", "document", "model")]


def _row(workspace: Workspace, name: str, *, is_absent: bool) -> FileRow:
    snapshot, state = workspace.snapshot, workspace.state
    if is_absent:
        return FileRow(name, "Missing", "named by the project file", None, False, [], 0)
    read_as = workspace.confinement.used_as.get(name, name)
    is_read = read_as in snapshot.inputs
    role = snapshot.checked.get(read_as) or role_of(workspace.path(name))
    is_earlier = name == state.earlier or name.startswith(EARLIER)
    use: str | None = "check" if read_as in snapshot.checked else "earlier" if is_earlier else ""
    if not use and (is_read or role not in ("table", "document") or name.startswith(".")):
        use = None
    origin = "changed on this page" if name in state.edited else "" if name in state.uploads else "in the folder"
    errors = _errors(workspace, read_as)
    return FileRow(
        name,
        "Measurement" if role == "table" and is_read and not use else _ROLES[role],
        f"read as {read_as}" if read_as != name else origin,
        use,
        is_read,
        errors[:_MOST_ERRORS],
        len(errors[_MOST_ERRORS:]),
    )


def _errors(workspace: Workspace, name: str) -> list[Problem]:
    errors = workspace.snapshot.result.errors if workspace.snapshot.has_verdict else ()
    return [problem for problem in errors if problem.location and problem.location.file.replace("\\", "/") == name]
