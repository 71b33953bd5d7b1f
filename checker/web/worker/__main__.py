"""Answer the server's requests, each of which is a line of JSON. The arguments are the tab's folder and FOLDER."""

import gc
import json
import os
import shutil
import sys
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

from checker.web.worker.answers import answer
from checker.web.worker.pages import keep_templates_in
from checker.web.worker.workspace import Workspace


def main(tab: Path, folder: Path | None) -> None:
    replies, sys.stdout = sys.stdout, sys.stderr

    def reply(message: dict[str, Any]) -> None:
        with suppress(OSError):
            print(json.dumps(message), file=replies, flush=True)

    # At Python's usual rate, looking for cycles takes much of the time on a long list.
    gc.set_threshold(100_000, 2, 2)
    tempfile.tempdir = str(tab)
    workspace = Workspace(tab, folder, lambda text: reply({"progress": text}))
    keep_templates_in(workspace.confinement.cache)
    for line in sys.stdin.buffer:
        reply(answer(workspace, **json.loads(line)))
    # A server ends its workers before it closes their pipes. So this one was killed, and has left its files behind.
    os.chdir(tab.anchor)
    shutil.rmtree(tab, ignore_errors=True)


main(Path(sys.argv[1]), Path(sys.argv[2]) if sys.argv[2] else None)
