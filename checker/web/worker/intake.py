"""Move new files into a tab, and give each its place in the project."""

import filecmp
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path, PurePosixPath

from checker.audit.project import PROJECT_FILES
from checker.authoring.project_contents import Role, role_of
from checker.authoring.yaml_editing import as_list
from checker.sources.paths import folded
from checker.sources.problems import InputError, input_error
from checker.sources.wording import listed
from checker.web.worker.listing import list_data, list_models, named_by_documents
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
    projects, carried = _with_role(roles, "project"), dict[str, Role]()
    if projects:
        carried = {name: role for name, role in in_use(workspace).items() if name not in roles}
        _adopt(workspace, projects)
    if workspace.snapshot.contents.is_faulty:
        return
    # A project file that comes with them has already said which ruleset and systems hold.
    if not projects:
        _choose_ruleset(workspace, _with_role(roles, "ruleset"))
        _add_systems(workspace, _with_role(roles, "systems"))
    data = _with_role(carried | roles, "table", "document")
    list_data(workspace, data, dropped_with_project=list(roles) if projects else [])
    list_models(workspace, _with_role(carried | roles, "model"))
    if (others := _with_role(roles, "other")) and (unused := sorted({*others} - named_by_documents(workspace))):
        workspace.tell(f"Not checked, since it is not a list or a document that can be read: {listed(unused)}.")


def in_use(workspace: Workspace) -> dict[str, Role]:
    """The files that are checked now or, if the project file is too faulty to say, all that were dropped."""
    snapshot = workspace.snapshot
    if snapshot.contents.is_faulty:
        return {name: role_of(Path(name)) for name in workspace.state.uploads if not name.startswith(".")}
    return snapshot.checked | {path.as_posix(): "model" for path in snapshot.models}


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
        workspace.tell(f"The ruleset is now {chosen}.")


def _add_systems(workspace: Workspace, files: list[str]) -> None:
    stated = workspace.data().get("systems")
    if files and isinstance(stated, dict):
        workspace.tell(f"Not used, since the project has systems of its own: {listed(files)}.")
    elif new := [name for name in files if _last_step(name) not in map(_last_step, as_list(stated))]:
        workspace.put(["systems"], [*as_list(stated), *new])


def _last_step(name: str) -> str:
    return PurePosixPath(name.replace("\\", "/")).name
