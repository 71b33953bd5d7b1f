"""The addresses that the page calls. Each answers with JSON, in which `refused` says why something was not done."""

import json
from pathlib import Path
from typing import Any
from urllib.parse import quote

from starlette.applications import Starlette
from starlette.background import BackgroundTask
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import FileResponse, HTMLResponse, Response
from starlette.routing import Mount, Route

from checker.sources.limits import DOCUMENT_BYTES
from checker.sources.problems import InputError
from checker.sources.resources import PACKAGE
from checker.web.server import uploads
from checker.web.server.tabs import HaltedError, Tab, Tabs

_WEB = PACKAGE / "web"
_ASSETS = {path.name: path for path in (*PACKAGE.glob("reports/html/*.css"), *_WEB.glob("static/*"))}
# The registry of Windows, which Python would ask, may call a script plain text.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


def application(key: str, tabs: Tabs) -> Starlette:
    shell = (_WEB / "shell.html").read_text(encoding="utf-8").replace("KEY", key)
    keyed = [
        Route("/static/{name}", _asset),
        Route("/tabs", _open_tab, methods=["POST"]),
        Route("/tabs/{tab}/room", _room, methods=["POST"]),
        Route("/tabs/{tab}/uploads", _upload, methods=["POST"]),
        Route("/tabs/{tab}/action", _action, methods=["POST"]),
        Route("/tabs/{tab}/view", _view, methods=["POST"]),
        Route("/tabs/{tab}/download", _download, methods=["POST"]),
        Route("/tabs/{tab}/watch", _watch, methods=["POST"]),
        Route("/tabs/{tab}/progress", _progress, methods=["POST"]),
        Route("/tabs/{tab}/stop", _stop, methods=["POST"]),
    ]
    app = Starlette(
        routes=[Route("/", HTMLResponse(shell)), Mount(f"/{key}", routes=keyed)],
        exception_handlers=dict.fromkeys((HTTPException, InputError, HaltedError, OSError), _refusal),
    )
    app.state.tabs = tabs
    return app


async def _refusal(_: Request, error: Exception) -> Response:
    if isinstance(error, HTTPException):
        return _json({"refused": error.detail}, error.status_code)
    if isinstance(error, InputError):
        return _json({"refused": str(error)}, 413 if error.problems[0].code == "limit" else 400)
    reason = f"cannot use the temporary folder: {error.strerror}" if isinstance(error, OSError) else str(error)
    return _json({"refused": reason}, 503)


def _tab(request: Request) -> Tab:
    tabs: Tabs = request.app.state.tabs
    if request.path_params["tab"] not in tabs.by_id:
        raise HTTPException(404, "there is no such tab; load the page again")
    return tabs.by_id[request.path_params["tab"]]


async def _body(request: Request) -> dict[str, Any]:
    data = bytearray()
    async for chunk in request.stream():
        data += chunk
        if len(data) > DOCUMENT_BYTES:
            raise HTTPException(413, "the request is too large")
    try:
        body = json.loads(data or b"{}")
    except (ValueError, RecursionError):
        body = None
    if not isinstance(body, dict):
        raise HTTPException(400, "the request must be a JSON object")
    return body


async def _ask(request: Request, kind: str, body: dict[str, Any]) -> dict[str, Any]:
    tabs: Tabs = request.app.state.tabs
    return await run_in_threadpool(tabs.ask, _tab(request), {"kind": kind, "body": body})


async def _asset(request: Request) -> Response:
    if (path := _ASSETS.get(request.path_params["name"])) is None:
        raise HTTPException(404)
    return Response(path.read_bytes(), media_type=_MEDIA_TYPES[path.suffix])


async def _open_tab(request: Request) -> Response:
    """A tab that was reloaded goes on with its work. One that was duplicated gets a copy."""
    tabs: Tabs = request.app.state.tabs
    body = await _body(request)
    earlier = tabs.by_id.get(str(body.get("earlier")))
    if earlier and not body.get("copy"):
        return _json({"tab": body["earlier"]})
    return _json({"tab": await run_in_threadpool(tabs.open, earlier)})


async def _room(request: Request) -> Response:
    """A browser does not show an answer that comes while it is still sending, so the page asks first."""
    body = await _body(request)
    if not isinstance(size := body.get("size"), int):
        raise HTTPException(400, "the size must be a number")
    return _json({"room": uploads.room_for(str(body.get("name")), size, _tab(request).path)})


async def _upload(request: Request) -> Response:
    name, size = request.query_params.get("name", ""), int(request.headers.get("content-length", 0))
    return _json({"upload": await uploads.receive(name, size, request.stream(), _tab(request).path)})


async def _action(request: Request) -> Response:
    return _json(await _ask(request, "action", await _body(request)))


async def _view(request: Request) -> Response:
    try:
        return _json(await _ask(request, "view", await _body(request)))
    except HaltedError as error:
        return _json(await _ask(request, "halted", {"reason": str(error)}))


async def _download(request: Request) -> Response:
    answer = await _ask(request, "download", await _body(request))
    if "refused" in answer:
        return _json(answer)
    path = Path(answer["path"])
    headers = {f"File-{key}": quote(answer[key], errors="replace") for key in ("name", "remarks")}
    headers["Content-Disposition"] = "attachment"
    return FileResponse(path, 200, headers, "application/octet-stream", BackgroundTask(path.unlink))


async def _watch(request: Request) -> Response:
    return _json(await _ask(request, "watch", await _body(request)))


async def _progress(request: Request) -> Response:
    return _json({"progress": _tab(request).progress})


async def _stop(request: Request) -> Response:
    _tab(request).stop()
    return _json({})


def _json(answer: dict[str, Any], status: int | None = None) -> Response:
    """In ASCII, since a user's text may hold what UTF-8 cannot."""
    return Response(json.dumps(answer), status or (400 if "refused" in answer else 200), media_type="application/json")
