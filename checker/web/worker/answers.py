"""One request of the page to its answer. Whatever goes wrong, the answer holds no verdict that was not earned."""

import os
import traceback
from typing import Any

from checker.sources.problems import InputError
from checker.sources.wording import sentence
from checker.web.worker import downloads, pages
from checker.web.worker.actions import ACTIONS
from checker.web.worker.workspace import Workspace


def answer(workspace: Workspace, kind: str, body: dict[str, Any]) -> dict[str, Any]:
    try:
        return workspace.run(lambda: _answer(workspace, kind, body))
    except InputError as error:
        reason = " ".join(f"{sentence(problem.message)}." for problem in error.problems)
        return {"halted" if kind == "view" else "refused": reason}
    except MemoryError:
        return {"halted": "There is not enough memory for this input. Split it into smaller files."}
    except Exception as error:
        if os.environ.get("ACOUSTILINT_TRACEBACK"):
            traceback.print_exc()
        return {"halted": f"Internal error: {type(error).__name__}: {error}. Please report it."}


def _answer(workspace: Workspace, kind: str, body: dict[str, Any]) -> dict[str, Any]:
    match kind:
        case "view":
            return {"html": pages.page(workspace, body), "stamp": workspace.stamp}
        case "halted":
            return {"html": pages.halted_page(workspace, body["reason"])}
        case "watch":
            return {"stamp": workspace.stamp}
        case "download":
            return downloads.prepared(workspace, **body)
        case _:
            return {"go": ACTIONS[body.pop("action")](workspace, **body)}
