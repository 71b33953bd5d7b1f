"""A document, such as a laboratory's test, as a form that is checked while it is filled in."""

from pathlib import Path
from typing import Any

from checker.authoring.field_forms import document_form
from checker.authoring.yaml_editing import as_list
from checker.reports.html.values import sheet_of
from checker.results.causes import by_cause, commonest_missing, gravest_first
from checker.sources.problems import InputError, input_error
from checker.web.worker.views.progress import can_be_given
from checker.web.worker.views.remarks import remarked
from checker.web.worker.workspace import Workspace, is_editable

_MOST_SUBJECTS = 50


def editable_documents(workspace: Workspace) -> list[str]:
    return [name for name, role in workspace.snapshot.checked.items() if role == "document" and is_editable(name)]


def kinds(workspace: Workspace, _: dict[str, str]) -> dict[str, Any]:
    snapshot = workspace.snapshot
    return {
        "kinds": sorted(snapshot.contents.kinds.values(), key=lambda pair: not pair[1].test_report),
        "documents": editable_documents(workspace),
    }


def document(workspace: Workspace, params: dict[str, str]) -> dict[str, Any]:
    snapshot, file = workspace.snapshot, params.get("file", "")
    errors = [one for one in snapshot.result.errors if one.location and Path(one.location.file) == Path(file)]
    try:
        if file not in editable_documents(workspace):
            raise input_error("this is not one of the documents that are checked", code="usage")
        kind, data = snapshot.contents.kind_of(Path(file)), workspace.data(file)
        if len(as_list(data.get(kind.collection))) > _MOST_SUBJECTS:
            raise input_error(f"a form shows at most {_MOST_SUBJECTS} {kind.collection}", code="usage")
    except InputError as error:
        return {"form": None, "file": file, "errors": error.problems}
    sections = [section for section in snapshot.details.sections if Path(section.file) == Path(file)]
    causes = gravest_first(cause for section in sections for cause in section.causes)
    return {
        "form": remarked(workspace, file, document_form(kind, data), causes),
        "file": file,
        "is_a_test": bool(kind.test_report),
        "errors": errors,
        "subjects": [pair for section in sections for pair in zip(section.ids, section.verdicts, strict=True)],
        "failures": by_cause(cause for cause in causes if cause.outcome == "fail"),
        "missing": commonest_missing(cause for cause in causes if cause.severity == "incomplete"),
        "sheets": [sheet_of(section.values(row)) for section in sections for row in range(section.size)],
        "can_be_given": can_be_given,
        "notes": snapshot.result.notes,
        "uploads": workspace.state.uploads,
    }
