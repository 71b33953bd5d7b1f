"""Step 5: what there is to take away, and what saving into the folder would do."""

import filecmp
from pathlib import Path
from typing import Any

from checker.audit.project import own_project_file
from checker.sources.confinement import Folder
from checker.web.worker.actions.saving import fingerprint
from checker.web.worker.snapshot import PROJECT_FILE
from checker.web.worker.workspace import Workspace


def reports(workspace: Workspace, _: dict[str, str]) -> dict[str, Any]:
    values = {"project_text": workspace.text(), "tables": workspace.snapshot.tables, "folder": None}
    if (folder := workspace.folder) is None:
        return values
    present = own_project_file(folder.path)
    read = [path for path in workspace.snapshot.details.inputs if not path.is_absolute() and path.is_file()]
    others = [path for path in read if path.name != PROJECT_FILE]
    return values | {
        "folder": folder.path,
        "present": fingerprint(folder),
        "is_saved": bool(present and _is_the_same(Path(PROJECT_FILE), present, folder)),
        "only_here": [path.as_posix() for path in others if not _is_the_same(path, folder.path / path, folder)],
    }


def _is_the_same(ours: Path, theirs: Path, folder: Folder) -> bool:
    return folder.holds(theirs) and theirs.is_file() and filecmp.cmp(ours, theirs, shallow=False)
