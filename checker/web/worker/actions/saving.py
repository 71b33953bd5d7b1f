"""Save the project file into the folder. It is the only thing that the page ever writes there."""

import hashlib
import os
from pathlib import Path

from checker.audit.project import own_project_file
from checker.sources.confinement import Folder
from checker.sources.problems import input_error
from checker.web.worker.snapshot import PROJECT_FILE
from checker.web.worker.workspace import Workspace


def save(workspace: Workspace, replace: str = "") -> dict[str, str]:
    """`replace` is the fingerprint of the file that the user agreed to replace. Without that, the page asks."""
    workspace.snapshot.require_verdict()
    if (folder := workspace.folder) is None:
        raise input_error("no folder is served", code="usage")
    content, present = Path(PROJECT_FILE).read_bytes(), own_project_file(folder.path)
    if present and replace != fingerprint(folder):
        return {"view": "reports", "ask": "replace"}
    draft = folder.path / f".{PROJECT_FILE}.{workspace.stamp}.part"
    try:
        with draft.open("xb") as file:
            file.write(content)
        # This replaces a link, and never the file that it leads to.
        draft.replace(present or folder.path / PROJECT_FILE)
    except OSError as error:
        raise input_error(f"cannot write into the folder: {error.strerror}", code="file") from None
    finally:
        if os.path.lexists(draft):
            draft.unlink()
    return {"view": "reports"}


def fingerprint(folder: Folder) -> str:
    """It changes when the folder's project file does. It is empty if there is none."""
    if (present := own_project_file(folder.path)) is None:
        return ""
    status = present.lstat()
    return hashlib.sha256(f"{present.name} {status.st_size} {status.st_mtime_ns}".encode()).hexdigest()
