"""Step 2 for PCF files: which line each pipeline belongs to, and what each insulation code stands for."""

from pathlib import Path
from typing import Any

from checker.authoring.field_values import without_unit
from checker.authoring.model_previews import model_preview
from checker.authoring.unit_choices import unit_choices
from checker.authoring.yaml_editing import as_mapping, steps_by_place
from checker.web.worker.snapshot import PROJECT_FILE
from checker.web.worker.workspace import Workspace


def models(workspace: Workspace, _: dict[str, str]) -> dict[str, Any]:
    snapshot = workspace.snapshot
    if not (snapshot.contents.model_files and (layout := snapshot.contents.kind.model)):
        return {"preview": None}
    settings = as_mapping(workspace.data().get("models"))
    pattern, stated = settings.get("line_id") or "", as_mapping(settings.get("insulation_codes"))
    preview = snapshot.kept("models", lambda: model_preview(snapshot.models, pattern, Path()))
    keys, units = {code.strip().upper(): code for code in stated}, unit_choices(layout.fields["insulation"])
    places, files = steps_by_place(workspace.text(), PROJECT_FILE), set(map(str, snapshot.models))
    errors = [(one, where, places.get(where, ())) for one in snapshot.result.errors if (where := one.location)]
    return {
        "preview": preview,
        "pattern": pattern,
        "units": units,
        "codes": [
            (key := keys.get(code, code), number, *without_unit(stated.get(key) or "", units))
            for code, number in preview.codes.items()
        ],
        "errors_at": lambda *steps: [one for one, _, at in errors if at == ("models", *steps)],
        "file_errors": [one for one, where, at in errors if at[:2] == ("models", "files") or where.file in files],
    }
