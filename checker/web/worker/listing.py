"""Put new files on the project's lists. Design data is always checked, unless it is there for another file."""

import re
from pathlib import Path

from checker.api.checking import check
from checker.authoring.model_previews import model_preview
from checker.authoring.project_contents import role_of
from checker.results.result import details_of
from checker.sources.wording import listed
from checker.web.worker.workspace import Workspace

# Only the word will do: R1 and R2 may be two reactors.
_REVISION = re.compile(r"(.*)(?<![a-z])rev(?:ision)?[ ._-]*(?:([a-z])|([0-9]+))(?![a-z0-9])(.*)")


def list_data(workspace: Workspace, data: list[str], dropped_with_project: list[str]) -> None:
    snapshot, used_as = workspace.snapshot, workspace.confinement.used_as
    known = {*snapshot.checked, *(path.as_posix() for path in snapshot.contents.supporting)}
    if not (new := [name for name in data if used_as.get(name, name) not in known]):
        return
    entries = list(snapshot.contents.files)
    workspace.put(["files"], [*entries, *new])
    named = named_by_documents(workspace)
    tables = [name for name in new if name not in named and role_of(workspace.path(name)) == "table"]
    present = [name for name in snapshot.tables if name not in named]
    absent = [
        entry for entry, found in snapshot.contents.files.items() if not found and role_of(Path(entry)) == "table"
    ]
    replaced = ""
    if len(tables) == len(absent) == 1:
        replaced = absent[0]
        workspace.tell(f"{tables[0]} is checked in place of {replaced}, which the project file names.")
        if not workspace.state.earlier:
            workspace.tell("To see what changed, drop that file on Changes.")
    elif {*present} <= {*entries} and (revisions := _in_order_of_revision([*present, *tables])):
        replaced = _take_as_revisions(workspace, *revisions)
    elif len(tables) == len(present) == 1 and present[0] in entries:
        replaced = _earlier_of(workspace, present[0], tables[0], dropped_with_project)
    workspace.put(["files"], [name for name in (*entries, *new) if name not in named and name != replaced])


def _in_order_of_revision(names: list[str]) -> list[str]:
    """Two names that differ only as "rev B" and "rev C" do, the earlier first. For any others it is empty."""
    if len(names) != 2:
        return []
    first, second = (_REVISION.fullmatch(Path(name).stem.lower()) for name in names)
    if not (first and second and first.group(1, 4) == second.group(1, 4)):
        return []
    if first[2] and second[2]:
        step = ord(second[2]) - ord(first[2])
    elif first[3] and second[3]:
        step = int(second[3]) - int(first[3])
    else:
        # Companies differ on whether letters come before numbers.
        step = 0
    return names if step > 0 else names[::-1] if step < 0 else []


def _earlier_of(workspace: Workspace, listed_table: str, new_table: str, dropped_with_project: list[str]) -> str:
    """A list that comes with a project file follows the one that was there. In any other case, both are checked."""
    earlier, later = listed_table, new_table
    if listed_table in dropped_with_project and new_table not in dropped_with_project:
        earlier, later = later, earlier
    if not dropped_with_project or earlier in dropped_with_project:
        workspace.state.offer = {
            "action": "use",
            "file": earlier,
            "use": "earlier",
            "label": "No, it is a new revision",
        }
        workspace.tell(f"{later} is checked together with {earlier}.")
        return ""
    return _take_as_revisions(workspace, earlier, later)


def _take_as_revisions(workspace: Workspace, earlier: str, later: str) -> str:
    workspace.state.earlier, workspace.state.later = earlier, later
    workspace.state.offer = {"action": "use", "file": earlier, "use": "check", "label": "No, check both"}
    workspace.tell(f"{later} is checked as a new revision of {earlier}.")
    return earlier


def list_models(workspace: Workspace, models: list[str]) -> None:
    """Dropped models are named by one pattern, since there may be hundreds. No insulation code is ever guessed."""
    contents, used_as = workspace.snapshot.contents, workspace.confinement.used_as
    listed_already = {path.as_posix() for path in workspace.snapshot.models}
    if not (new := [name for name in models if used_as.get(name, name) not in listed_already]):
        return
    entries = [entry for entry, found in contents.model_files.items() if found]
    if absent := [entry for entry in contents.model_files if entry not in entries]:
        workspace.tell(f"These models are checked in place of {listed(absent)}, which the project file names.")
    entries += ("*.pcf" if name in workspace.state.uploads else name for name in new)
    is_first = not contents.model_files
    workspace.put(["models", "files"], list(dict.fromkeys(entries)))
    if is_first:
        workspace.put(["models", "line_id"], model_preview(workspace.snapshot.models, "", Path()).proposal or None)
    if not workspace.snapshot.has_verdict:
        workspace.tell("A model is checked against its line list, so drop that too.")


def named_by_documents(workspace: Workspace) -> set[str]:
    """The files, such as those of a meter, that are there only for a document. To know, the documents are checked."""
    documents = [name for name, role in workspace.snapshot.checked.items() if role == "document"]
    others = [name for name in (*workspace.state.uploads, *workspace.snapshot.tables) if name not in documents]
    if not (documents and others):
        return set()
    # So far, the project's own list of files has named them too.
    workspace.changed()
    details = details_of(check([workspace.path(name) for name in documents], progress=workspace.progress))
    read = {path.as_posix() for path in details.inputs} - {Path(one.file).as_posix() for one in details.sections}
    named = {upload for upload, name in workspace.confinement.used_as.items() if name in read}
    workspace.changed()
    return (read | named) - {*documents}
