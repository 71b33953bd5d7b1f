"""Each tab has a folder and a worker process of its own, so no file can harm the server or another tab."""

import json
import os
import secrets
import shutil
import subprocess
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

# Beyond these, an idle worker is ended to free its memory. Its tab loses nothing, since its work is in its folder.
_MOST_WORKERS = 4


class HaltedError(Exception):
    """The worker gave no answer. The text says why, for the user."""


class Tab:
    def __init__(self, path: Path, folder: Path | None) -> None:
        self.path, self._folder = path, folder
        self.progress, self.last_used = "", 0.0
        self.lock = threading.Lock()
        self.process: subprocess.Popen[bytes] | None = None
        self.is_closed = self._was_stopped = False

    def ask(self, request: dict[str, Any]) -> dict[str, Any]:
        """The worker's answer. One request is served at a time. Raises HaltedError."""
        with self.lock:
            self.last_used, self._was_stopped = time.monotonic(), False
            try:
                return self._exchange(request)
            except (OSError, ValueError):
                self.end_worker()
                ended = "The work ended early, perhaps for lack of memory. Remove or split the largest file."
                raise HaltedError("You stopped the work." if self._was_stopped else ended) from None
            finally:
                self.progress = ""

    def _exchange(self, request: dict[str, Any]) -> dict[str, Any]:
        if self.is_closed:
            raise HaltedError("acoustilint has been stopped.")
        if self.process is None or self.process.poll() is not None:
            self.end_worker()
            self.process = self._start_worker()
        requests, replies = self.process.stdin, self.process.stdout
        assert requests
        assert replies
        requests.write(json.dumps(request).encode() + b"\n")
        requests.flush()
        while "progress" in (reply := json.loads(replies.readline())):
            self.progress = reply["progress"]
        if "halted" in reply:
            raise HaltedError(reply["halted"])
        return dict(reply)

    def _start_worker(self) -> "subprocess.Popen[bytes]":
        # The worker works among the uploads, so -P and absolute paths keep it from importing one of them.
        search_path = os.pathsep.join(str(Path(entry).absolute()) for entry in sys.path)
        return subprocess.Popen(
            [sys.executable, "-P", "-m", "checker.web.worker", str(self.path), str(self._folder or "")],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env={"OPENBLAS_NUM_THREADS": "1", **os.environ, "PYTHONPATH": search_path},
            # Ctrl-C is for the server, which then ends its workers.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )

    def stop(self) -> None:
        """Break off the request that is being served."""
        if self.lock.locked() and (process := self.process):
            self._was_stopped = True
            process.kill()

    def end_worker(self) -> None:
        process, self.process = self.process, None
        if process:
            with suppress(OSError), process:
                process.kill()


class Tabs:
    def __init__(self, temporary: Path, folder: Path | None) -> None:
        self._temporary, self._folder = temporary, folder
        self.by_id: dict[str, Tab] = {}

    def open(self, copy_of: Tab | None) -> str:
        name = secrets.token_hex(8)
        if copy_of:
            with copy_of.lock:
                shutil.copytree(copy_of.path, self._temporary / name)
        else:
            (self._temporary / name).mkdir()
        self.by_id[name] = Tab(self._temporary / name, self._folder)
        return name

    def ask(self, tab: Tab, request: dict[str, Any]) -> dict[str, Any]:
        others = [other for other in list(self.by_id.values()) if other.process and other is not tab]
        for other in sorted(others, key=lambda other: -other.last_used)[_MOST_WORKERS - 1 :]:
            if other.lock.acquire(blocking=False):
                other.end_worker()
                other.lock.release()
        return tab.ask(request)

    def close(self) -> None:
        for tab in list(self.by_id.values()):
            tab.is_closed = True
            while not tab.lock.acquire(timeout=0.1):
                tab.stop()
            tab.end_worker()
            tab.lock.release()
