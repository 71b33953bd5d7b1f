"""Step 3: the ruleset, and what the list lacks, as defaults and systems."""

from contextlib import suppress
from pathlib import Path
from typing import Any

from checker.authoring.field_forms import pools_form, shared_form
from checker.authoring.project_contents import role_of
from checker.authoring.yaml_editing import as_list, as_mapping
from checker.rulesets.loading import TABLE_RULESET, all_shipped, load_ruleset
from checker.sources.problems import InputError
from checker.web.worker.folder import folder_files
from checker.web.worker.snapshot import PROJECT_FILE
from checker.web.worker.views.progress import is_for_defaults
from checker.web.worker.views.remarks import remarked
from checker.web.worker.workspace import Workspace, is_editable

_MOST_SUGGESTED = 30


def defaults(workspace: Workspace, params: dict[str, str]) -> dict[str, Any]:
    snapshot = workspace.snapshot
    errors = [one for one in snapshot.result.errors if one.location and one.location.file == PROJECT_FILE]
    if snapshot.contents.is_faulty:
        return {"form": None, "errors": errors}
    project, kind = workspace.data(), snapshot.contents.kind
    homes = _homes_of_systems(workspace, project)
    systems = {name: (file, section) for file, section in homes for name in _systems_in(workspace, file, section)}
    system = params.get("system", "") if params.get("system") in systems else ""
    causes = [cause for cause in snapshot.details.causes if cause.noun == kind.schema.name]
    pooled = _cells_of(workspace, kind.pooling.by) if kind.pooling else []
    pools = pools_form(kind, project.get(kind.pooling.section), pooled) if kind.pooling else None
    if pools and params.get("pools"):
        file, root = PROJECT_FILE, pools
    elif system:
        file, section = systems[system]
        root = shared_form(kind, _systems_in(workspace, file, section)[system], (section, system))
    else:
        file, root = PROJECT_FILE, shared_form(kind, project.get("defaults"), ("defaults",), list(systems))
    form = remarked(workspace, file, root, causes)
    beside_fields = {remark.text.casefold() for remark in form.within(root)}
    return {
        "form": form,
        "errors": [one for one in errors if one.message.casefold() not in beside_fields],
        "project": project,
        "kind": kind,
        "rulesets": _rulesets(workspace, str(project.get("ruleset") or "")),
        "usual_ruleset": load_ruleset(TABLE_RULESET).cited_as,
        "elsewhere": [
            item for item in snapshot.findings.missing if item.severity == "incomplete" and not is_for_defaults(item)
        ],
        "systems": list(systems),
        "system": system,
        "has_pools": bool(pools and pools.members),
        "home": next(iter(homes), None),
        "unknown_systems": _unknown_systems(workspace),
        "usual": snapshot.contents.usual_fields if system else [one.name for one in root.fields if root is pools],
        "uploads": workspace.state.uploads,
    }


def _homes_of_systems(workspace: Workspace, project: dict[str, Any]) -> list[tuple[str, str]]:
    """Each file that holds systems, with the key that they stand under."""
    if not isinstance(stated := project.get("systems") or {}, dict):
        section = workspace.snapshot.contents.kind.presets
        return [(Path(name).as_posix(), section) for name in as_list(stated) if is_editable(name)]
    return [(PROJECT_FILE, "systems")]


def _systems_in(workspace: Workspace, file: str, section: str) -> dict[str, Any]:
    with suppress(InputError):
        return as_mapping(workspace.data(file).get(section))
    return {}


def _cells_of(workspace: Workspace, use: str) -> list[str]:
    """The first values of the columns that are read as this."""
    return [
        text
        for sheet in workspace.snapshot.sheets
        for column in sheet.columns
        if column.use == use
        for text in sheet.cells(column.position, _MOST_SUGGESTED)
        if sheet.understood(use, text) == text
    ]


def _unknown_systems(workspace: Workspace) -> list[str]:
    """The names that the lists use, and that nothing defines."""
    field = workspace.snapshot.contents.kind.preset_field
    names = (
        text
        for sheet in workspace.snapshot.sheets
        for column in sheet.columns
        if field and column.use == field
        for text in sheet.cells(column.position, _MOST_SUGGESTED)
        if not sheet.understood(field, text)
    )
    return list(dict.fromkeys(names)) if workspace.snapshot.result.errors else []


def _rulesets(workspace: Workspace, chosen: str) -> dict[str, str]:
    """Those that are shipped and have lists, and the user's own."""
    shipped = (one for one in all_shipped() if any(kind.collection for kind in one.kinds.values()))
    choices = {ruleset.id: f"{ruleset.cited_as}: {ruleset.title}" for ruleset in shipped}
    names = [*workspace.state.uploads, *(folder_files(workspace.folder) if workspace.folder else ())]
    for name in filter(is_editable, names):
        with suppress(InputError):
            if role_of(workspace.path(name)) == "ruleset":
                choices[name] = f"Your own: {name}"
    return choices | ({chosen: chosen} if chosen and chosen not in choices else {})
