"""Start the server on loopback with a temporary folder, and take both away again."""

import secrets
import signal
import socket
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import uvicorn

from checker.sources.problems import input_error
from checker.web.server.guard import Guard
from checker.web.server.routes import application
from checker.web.server.tabs import Tabs

_LOOPBACK = "127.0.0.1"
_STOP_SIGNALS = ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")


@contextmanager
def serving(folder: Path | None, port: int) -> Iterator[str]:
    """Gives the page's address, with its key. Raises InputError if the port cannot be had."""
    key = secrets.token_urlsafe(24)
    with _listener(port) as listener, tempfile.TemporaryDirectory(prefix="acoustilint-") as temporary:
        port = listener.getsockname()[1]
        tabs = Tabs(Path(temporary).resolve(), folder.resolve() if folder else None)
        settings = uvicorn.Config(
            Guard(application(key, tabs), key, port),
            # A log of requests would hold the key and the names of files.
            log_config=None,
            log_level="critical",
            access_log=False,
            lifespan="off",
            ws="none",
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=1,
        )
        server = uvicorn.Server(settings)
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        thread.start()
        try:
            yield f"http://{_LOOPBACK}:{port}/?key={key}"
        finally:
            tabs.close()
            server.should_exit = True
            thread.join(5)


def _listener(port: int) -> socket.socket:
    try:
        return socket.create_server((_LOOPBACK, port))
    except OSError:
        message = f"port {port} is in use or is not allowed; --port 0 picks a free one"
        raise input_error(message, code="usage") from None


@contextmanager
def stop_signals() -> Iterator[Callable[[], None]]:
    """Gives a function that waits for Ctrl-C or the like. Within, no such signal can cut the clearing up short."""
    received: list[int] = []

    def wait() -> None:
        # On Windows, a signal does not end a wait for a lock.
        while not received:
            time.sleep(0.1)

    numbers = [getattr(signal, name) for name in _STOP_SIGNALS if hasattr(signal, name)]
    before = {number: signal.signal(number, lambda number, _: received.append(number)) for number in numbers}
    try:
        yield wait
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
