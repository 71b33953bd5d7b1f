"""Step 4: the findings by cause, the results, and the waivers."""

from typing import Any

from checker.authoring.yaml_editing import as_list
from checker.reports.html.isometrics import gallery_of
from checker.reports.html.values import results_of, sheet_of
from checker.results.accounts import columns_set_aside, files_set_aside, rows_set_aside
from checker.results.rules import in_clause_order
from checker.web.worker.actions.waivers import fingerprint
from checker.web.worker.views.documents import editable_documents
from checker.web.worker.views.progress import is_for_defaults
from checker.web.worker.workspace import Workspace

_MOST_TESTS = 20


def causes(workspace: Workspace, _: dict[str, str]) -> dict[str, Any]:
    snapshot = workspace.snapshot
    result = snapshot.result
    unread = [
        f"{table.location._replace(line=None)}: {'; '.join(texts)}."
        for table in result.tables
        if (texts := [*columns_set_aside(table), *rows_set_aside(table)])
    ]
    return {
        "findings": snapshot.findings,
        "checklist": in_clause_order(snapshot.details.checklist),
        "qualifications": [*snapshot.details.reservations(), *unread, *files_set_aside(result.set_aside)],
        "fingerprint": fingerprint,
        "is_for_defaults": is_for_defaults,
        "documents": editable_documents(workspace),
    }


def results(workspace: Workspace, _: dict[str, str]) -> dict[str, Any]:
    details = workspace.snapshot.details
    tests = [(report, sheet_of(report.values)) for report in details.laboratory_reports(_MOST_TESTS)]
    gallery = gallery_of(details, workspace.snapshot.findings)
    return {"results": results_of(details), "tests": tests, "gallery": gallery}


def waivers(workspace: Workspace, _: dict[str, str]) -> dict[str, Any]:
    snapshot = workspace.snapshot
    stated = [] if snapshot.contents.is_faulty else as_list(workspace.data().get("waivers"))
    return {"waivers": [waiver | {"subjects": as_list(waiver["subjects"])} for waiver in stated]}
