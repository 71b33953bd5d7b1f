"""Draw the page. The verdict and the screen are drawn together, from one snapshot, so they cannot disagree."""

import hashlib
import json
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import urlencode

from jinja2 import ChoiceLoader, Environment, FileSystemBytecodeCache, FileSystemLoader, PrefixLoader

from checker.authoring.unit_choices import unit_label
from checker.authoring.yaml_editing import as_list
from checker.reports.html.shell import page_environment
from checker.reports.html.values import text_of
from checker.sources.problems import InputError
from checker.sources.resources import PACKAGE
from checker.sources.wording import as_words
from checker.web.worker.views import (
    changes,
    columns,
    defaults,
    designs,
    documents,
    files,
    findings,
    lines,
    models,
    reports,
    worksheets,
)
from checker.web.worker.views.advice import for_the_page
from checker.web.worker.views.embedding import without_links
from checker.web.worker.views.progress import next_step
from checker.web.worker.workspace import Workspace

Params = dict[str, str]


class View(NamedTuple):
    """`tab` is the entry of the menu that it stands under."""

    tab: str
    values: Callable[[Workspace, Params], dict[str, Any]]
    needs_verdict: bool = True


_VIEWS = {
    "files": View("files", files.files, needs_verdict=False),
    "columns": View("columns", columns.columns),
    "models": View("columns", models.models),
    "defaults": View("defaults", defaults.defaults),
    "findings": View("findings", findings.causes),
    "lines": View("findings", lines.lines),
    "results": View("findings", findings.results),
    "waivers": View("findings", findings.waivers),
    "reports": View("reports", reports.reports),
    "changes": View("changes", changes.changes),
    "design": View("design", designs.designs),
    "forms": View("forms", documents.kinds, needs_verdict=False),
    "document": View("forms", documents.document),
    "worksheet": View("worksheet", worksheets.worksheet, needs_verdict=False),
}


def page(workspace: Workspace, params: Params) -> str:
    snapshot = workspace.snapshot
    step = snapshot.kept("step", lambda: next_step(snapshot))
    name = params.get("view", "files")
    if name == "next":
        name = step.view
    if name not in _VIEWS or (_VIEWS[name].needs_verdict and not snapshot.has_verdict):
        name = "files"
    values = _VIEWS[name].values(workspace, params)
    # What was chosen for the user goes into the address, so that it does not change while they work.
    settled = {"view": name} | values.get("settled", {})
    params = params | settled
    shared = {
        "tab": _VIEWS[name].tab,
        "params": params,
        "state": workspace.state,
        "step": step,
        "result": snapshot.result if snapshot.has_verdict else None,
        "details": snapshot.details if snapshot.has_verdict else None,
        "left_out": files.left_out(workspace),
        "worksheets": snapshot.contents.worksheets,
        "here": lambda **changes: link(**params | changes),
    }
    return _environment().get_template(f"web/{name}.html").render(shared | values | {"settled": settled})


def halted_page(workspace: Workspace, reason: str) -> str:
    """It opens no file but the project's, since one of them may be what ended the work."""
    names = list(workspace.state.uploads)
    with suppress(InputError):
        names += as_list(workspace.data().get("files"))
    return _environment().get_template("web/halted.html").render(reason=reason, names=dict.fromkeys(map(str, names)))


def link(**params: object) -> str:
    return "#" + urlencode({name: value for name, value in params.items() if value not in ("", None)}, errors="replace")


def element_id(*parts: object) -> str:
    """The same for the same thing on every drawing, so that the browser keeps its focus and what was typed."""
    return "e" + hashlib.sha256(json.dumps(parts, default=str).encode()).hexdigest()[:12]


def keep_templates_in(folder: Path) -> None:
    """Compiling them takes half a second, which the next worker is then spared."""
    folder.mkdir(exist_ok=True)
    _environment().bytecode_cache = FileSystemBytecodeCache(str(folder))


@cache
def _environment() -> Environment:
    """That of the reports, whose macros the page shares."""
    environment = page_environment()
    assert environment.loader
    own = PrefixLoader({"web": FileSystemLoader(PACKAGE / "web" / "templates")})
    environment.loader = ChoiceLoader([own, environment.loader])
    environment.auto_reload = False
    environment.globals.update(link=link, element_id=element_id)
    environment.filters.update(
        as_words=as_words, for_the_page=for_the_page, without_links=without_links, value_text=text_of, symbol=unit_label
    )
    return environment
