"""What has changed since the earlier revision."""

from typing import Any

from checker.api.rendering import render
from checker.api.revisions import diff
from checker.results.diffs import Diff
from checker.web.worker.views.embedding import main_part
from checker.web.worker.workspace import Workspace


def changes(workspace: Workspace, params: dict[str, str]) -> dict[str, Any]:
    state, checked = workspace.state, list(workspace.snapshot.checked)
    if not (state.earlier and checked):
        return {"report": None}
    later = next(name for name in (params.get("later"), state.later, checked[0]) if name in (*checked, "."))
    return {"report": main_part(render(comparison(workspace, later), "html")), "later": later, "checked": checked}


def comparison(workspace: Workspace, later: str) -> Diff:
    old, new = workspace.path(workspace.state.earlier), workspace.path(later) if later != "." else later
    return workspace.snapshot.kept(("changes", later), lambda: diff(old, new, progress=workspace.progress))
