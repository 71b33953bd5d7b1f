"""A class and a system for each line of the loaded list."""

from pathlib import Path
from typing import Any

from checker.api.designs import design
from checker.api.rendering import render
from checker.results.designs import Design
from checker.web.worker.views.embedding import main_part
from checker.web.worker.views.params import number
from checker.web.worker.workspace import Workspace


def designs(workspace: Workspace, _: dict[str, str]) -> dict[str, Any]:
    plan, inputs = workspace.snapshot.contents.kind.design, workspace.state.inputs.get("design", {})
    values = {"inputs": inputs, "aims": list(plan.minimise) if plan else [], "report": None, "is_bad_number": False}
    if inputs.get("max_systems", "").strip() and not number(inputs, "max_systems"):
        return values | {"is_bad_number": True}
    key = ("design report", *inputs.items())
    return values | {"report": workspace.snapshot.kept(key, lambda: main_part(render(proposal(workspace), "html")))}


def proposal(workspace: Workspace) -> Design:
    inputs = workspace.state.inputs.get("design", {})
    aim, most = inputs.get("minimise") or None, number(inputs, "max_systems") or None
    return workspace.snapshot.kept(
        ("design", aim, most), lambda: design(Path(), minimise=aim, max_systems=most, progress=workspace.progress)
    )
