"""Give each new file its place in the project. Design data is always checked, unless a document names it."""

import filecmp
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path, PurePosixPath

from checker.api.checking import check
from checker.audit.project import PROJECT_FILES
from checker.authoring.model_previews import model_preview
from checker.authoring.project_contents import Role, role_of
from checker.authoring.yaml_editing import as_list
from checker.results.result import details_of
from checker.sources.paths import folded
from checker.sources.problems import InputError, input_error
from checker.sources.wording import listed
from checker.web.worker.workspace import Workspace

# A hidden folder, which no search for design data enters.
EARLIER = ".earlier"


def store(workspace: Workspace, sources: Sequence[Path]) -> list[str]:
    """Move files in under their own names. One that takes the place of a checked list is its new revision."""
    names, state = [source.name for source in sources], workspace.state
    if twice := [name for at, name in enumerate(names) if folded(name) in map(folded, names[:at])]:
        raise input_error(f"two of the files are called {twice[0]}; give each its own name", code="file")
    state.notice, state.offer, checked, stored = "", {}, workspace.snapshot.checked, []
    for source in sources:
        name = source.name
        if name.lower() in PROJECT_FILES:
            # It must not take the place of the tab's own before it has been read.
            name = f".dropped/{name}"
        elif (before := _namesake(workspace, source, checked)) and not filecmp.cmp(before, source, shallow=False):
            state.uploads = [other for other in state.uploads if not other.startswith(EARLIER)]
            state.earlier, state.later = _move_in(workspace, before, f"{EARLIER}/{name}"), name
            state.notice = f"This {name} takes the place of the one before, which is kept as the earlier revision."
        stored.append(_move_in(workspace, source, name))
    workspace.changed()
    return stored


def store_earlier(workspace: Workspace, sources: Sequence[Path]) -> None:
    state, roles = workspace.state, {source: role_of(source) for source in sources}
    data = [source.name for source, role in roles.items() if role in ("table", "document")]
    if len(data) != 1:
        raise input_error("drop one list or document, with its acoustilint.yaml if that was another", code="usage")
    state.uploads = [name for name in state.uploads if not name.startswith(EARLIER)]
    for source, role in roles.items():
        _move_in(workspace, source, f"{EARLIER}/{PROJECT_FILES[0] if role == 'project' else source.name}")
    state.earlier, state.later, state.notice, state.offer = f"{EARLIER}/{data[0]}", "", "", {}
    workspace.changed()


def _namesake(workspace: Workspace, source: Path, checked: dict[str, Role]) -> Path | None:
    """The checked file of the same name, or our copy of such a list in the folder."""
    if source.name in checked or (source.name not in workspace.state.uploads and role_of(source) == "table"):
        with suppress(InputError):
            return path if (path := workspace.path(source.name)).is_file() else None
    return None


def _move_in(workspace: Workspace, source: Path, name: str) -> str:
    state = workspace.state
    Path(name).parent.mkdir(exist_ok=True)
    source.replace(name)
    state.uploads = [*(other for other in state.uploads if folded(other) != folded(name)), name]
    state.edited = [other for other in state.edited if other in state.uploads and other != name]
    return name


def take_in(workspace: Workspace, names: Sequence[str]) -> None:
    """`names` are uploads, or files of the folder."""
    roles: dict[str, Role] = {name: role_of(workspace.path(name)) for name in names}
    projects = _with_role(roles, "project")
    data, models = _with_role(roles, "table", "document"), _with_role(roles, "model")
    if projects:
        data = list(dict.fromkeys([*workspace.snapshot.checked, *data]))
        models = list(dict.fromkeys([*(path.as_posix() for path in workspace.snapshot.models), *models]))
        _adopt(workspace, projects)
    if workspace.snapshot.contents.is_faulty:
        return
    _choose_ruleset(workspace, _with_role(roles, "ruleset"))
    _add_systems(workspace, _with_role(roles, "systems"))
    _list_data(workspace, data, with_project=bool(projects))
    _list_models(workspace, models)
    if (others := _with_role(roles, "other")) and (unused := sorted({*others} - _named_by_documents(workspace))):
        _tell(workspace, f"Not checked, since it is not a list or a document that can be read: {listed(unused)}.")


def _with_role(roles: dict[str, Role], *wanted: Role) -> list[str]:
    return [name for name, role in roles.items() if role in wanted]


def _adopt(workspace: Workspace, projects: list[str]) -> None:
    state, before = workspace.state, workspace.text()
    try:
        if len(projects) > 1:
            raise input_error("these are several project files; drop only one", code="project")
        text = workspace.text(projects[0])
    finally:
        state.uploads = [name for name in state.uploads if name not in projects]
        workspace.changed()
    with suppress(InputError):
        if workspace.data().keys() - {"files"} and before != text:
            state.notice, state.replaced_project = "The project file takes the place of the settings so far.", before
            state.offer = {"label": "Go back to them", "action": "restore_project"}
    workspace.write_text(text)


def _choose_ruleset(workspace: Workspace, rulesets: list[str]) -> None:
    """The one that none of the others extends, unless the project already has one of them."""
    extended = set()
    for name in rulesets:
        with suppress(InputError):
            extended.add(_last_step(str(workspace.data(name).get("extends"))))
    if rulesets and _last_step(str(workspace.data().get("ruleset"))) not in map(_last_step, rulesets):
        chosen = next((name for name in rulesets if _last_step(name) not in extended), rulesets[0])
        workspace.put(["ruleset"], chosen)
        _tell(workspace, f"The ruleset is now {chosen}.")


def _add_systems(workspace: Workspace, files: list[str]) -> None:
    stated = workspace.data().get("systems")
    if files and isinstance(stated, dict):
        _tell(workspace, f"Not used, since the project has systems of its own: {listed(files)}.")
    elif new := [name for name in files if _last_step(name) not in map(_last_step, as_list(stated))]:
        workspace.put(["systems"], [*as_list(stated), *new])


def _list_data(workspace: Workspace, data: list[str], *, with_project: bool) -> None:
    snapshot, used_as = workspace.snapshot, workspace.confinement.used_as
    entries, old_tables = list(snapshot.contents.files), snapshot.tables
    absent = [entry for entry, found in snapshot.contents.files.items() if not found]
    new = [name for name in data if used_as.get(name, name) not in snapshot.checked]
    if not new:
        return
    workspace.put(["files"], [*entries, *new])
    named = _named_by_documents(workspace)
    new = [name for name in new if name not in named]
    entries = [entry for entry in entries if entry not in named]
    tables = [name for name in new if role_of(workspace.path(name)) == "table"]
    old_tables = [name for name in old_tables if name not in named]
    absent_tables = [entry for entry in absent if role_of(Path(entry)) == "table"]
    if len(tables) == len(absent_tables) == 1:
        entries.remove(absent_tables[0])
        _tell(workspace, f"{tables[0]} is checked in place of {absent_tables[0]}, which the project file names.")
        if not workspace.state.earlier:
            _tell(workspace, "To see what changed, drop that file on Changes.")
    elif len(tables) == len(old_tables) == 1 and with_project and old_tables[0] in entries:
        entries.remove(old_tables[0])
        workspace.state.earlier, workspace.state.later = old_tables[0], tables[0]
        _tell(workspace, f"{tables[0]} is checked as a new revision of {old_tables[0]}.")
        workspace.state.offer = {"label": "No, check both", "action": "use", "file": old_tables[0], "use": "check"}
    elif len(tables) == len(old_tables) == 1:
        _tell(workspace, f"{tables[0]} is checked together with {old_tables[0]}.")
        offer = {"action": "use", "file": old_tables[0], "use": "earlier"}
        workspace.state.offer = {"label": "No, it is a new revision of it", **offer}
    workspace.put(["files"], [*entries, *new])


def _list_models(workspace: Workspace, models: list[str]) -> None:
    """Dropped models are named by one pattern, since there may be hundreds. No insulation code is ever guessed."""
    contents, used_as = workspace.snapshot.contents, workspace.confinement.used_as
    listed_already = {path.as_posix() for path in workspace.snapshot.models}
    if not (new := [name for name in models if used_as.get(name, name) not in listed_already]):
        return
    entries = [entry for entry, found in contents.model_files.items() if found]
    if absent := [entry for entry in contents.model_files if entry not in entries]:
        _tell(workspace, f"These models are checked in place of {listed(absent)}, which the project file names.")
    entries += ("*.pcf" if name in workspace.state.uploads else name for name in new)
    is_first = not contents.model_files
    workspace.put(["models", "files"], list(dict.fromkeys(entries)))
    if is_first:
        workspace.put(["models", "line_id"], model_preview(workspace.snapshot.models, "", Path()).proposal or None)
    if not workspace.snapshot.has_verdict:
        _tell(workspace, "A model is checked against its line list, so drop that too.")


def _named_by_documents(workspace: Workspace) -> set[str]:
    """The files, such as those of a meter, that are there only for a document. To know, the documents are checked."""
    documents = [name for name, role in workspace.snapshot.checked.items() if role == "document"]
    others = [name for name in (*workspace.state.uploads, *workspace.snapshot.tables) if name not in documents]
    if not (documents and others):
        return set()
    # The project's own list of files must not count as naming them.
    workspace.changed()
    paths = [workspace.path(name) for name in documents]
    read = {path.as_posix() for path in details_of(check(paths, progress=workspace.progress)).inputs}
    named = read | workspace.confinement.used_as.keys()
    workspace.changed()
    return named - {*documents}


def _last_step(name: str) -> str:
    return PurePosixPath(name.replace("\\", "/")).name


def _tell(workspace: Workspace, text: str) -> None:
    workspace.state.notice = f"{workspace.state.notice} {text}".strip()
    workspace.save_state()
