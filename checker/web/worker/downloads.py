"""The files that the user can take away."""

import io
import secrets
import zipfile
from collections.abc import Sequence
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from checker.api.rendering import render
from checker.sources.problems import input_error
from checker.sources.wording import sentence
from checker.web.worker.snapshot import PROJECT_FILE
from checker.web.worker.views.changes import comparison
from checker.web.worker.views.designs import proposal
from checker.web.worker.workspace import Workspace


class Download(NamedTuple):
    """`remarks` are what the command line would say when it saves the file."""

    name: str
    content: str | bytes
    remarks: Sequence[str] = ()


def prepared(workspace: Workspace, what: str, file: str = "") -> dict[str, str]:
    """Where the server finds it, and what to tell the user of it."""
    workspace.snapshot.require_verdict()
    workspace.progress("writing the file")
    name, content, remarks = _download(workspace, what, file)
    path = workspace.tab / f"download-{secrets.token_hex(8)}"
    path.write_bytes(content.encode(errors="backslashreplace") if isinstance(content, str) else content)
    return {"path": str(path), "name": name, "remarks": " ".join(map(sentence, remarks))}


def _download(workspace: Workspace, what: str, file: str) -> Download:
    snapshot = workspace.snapshot
    data = snapshot.tables or list(snapshot.checked)
    sole = PurePosixPath(data[0] if len(data) == 1 else "acoustilint")
    macros = sole.suffix.lower() == ".xlsm"
    suffix = ".xlsm" if macros else ".xlsx"
    match what:
        case "report":
            return Download(f"{sole.stem}-report.html", render(snapshot.result, "html"))
        case "workbook":
            from checker.reports.xlsx.workbook import xlsx_report

            return Download(f"{sole.stem}-marked{suffix}", *xlsx_report(snapshot.result, macros=macros))
        case "design":
            return Download(f"{sole.stem}-design.html", render(proposal(workspace), "html"))
        case "design workbook":
            from checker.reports.design import workbook

            return Download(f"{sole.stem}-design{suffix}", *workbook.xlsx_report(proposal(workspace), macros=macros))
        case "changes":
            return Download(f"{sole.stem}-changes.html", render(comparison(workspace, file), "html"))
        case "file" if file in (PROJECT_FILE, *workspace.state.edited):
            return Download(PurePosixPath(file).name, Path(file).read_bytes())
        case "all":
            return Download(f"{sole.stem}-project.zip", _archive(workspace))
    raise input_error("there is no such download", code="usage")


def _archive(workspace: Workspace) -> bytes:
    """The project file with all that it rests on, each file under the name by which it was read."""
    paths = [Path(PROJECT_FILE), *map(Path, workspace.snapshot.checked), *workspace.snapshot.details.inputs]
    inside = {path.resolve() for path in paths if path.is_file() and path.resolve().is_relative_to(workspace.root)}
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for path in sorted(inside):
            archive.write(path, path.relative_to(workspace.root))
    return content.getvalue()
