"""Only our own page gets an answer: it has the key, and it comes from our address."""

import secrets

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
_REFUSAL = "Forbidden. Open the whole address that acoustilint serve printed, with its key.\n"


class Guard:
    """The page has the key in its query, and all else as the first step of its path.

    It is never in a cookie, which the browser would also send to every other port of this computer.
    """

    def __init__(self, app: ASGIApp, key: str, port: int) -> None:
        self._app, self._key = app, key.encode()
        self._hosts = [f"{name}:{port}".removesuffix(":80") for name in ("127.0.0.1", "localhost")]

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        app = self._app if self._admits(Request(scope)) else PlainTextResponse(_REFUSAL, 403)
        await app(scope, receive, send_with_headers)

    def _admits(self, request: Request) -> bool:
        path, host = request.scope["path"], request.headers.get("host", "").lower()
        key = request.query_params.get("key", "") if path == "/" else path[1:].partition("/")[0]
        return (
            host in self._hosts
            and all(origin == f"http://{host}" for origin in request.headers.getlist("origin"))
            and secrets.compare_digest(key.encode(errors="replace"), self._key)
        )
