"""`acoustilint serve`."""

import gc
import threading
import webbrowser
from argparse import Namespace

from checker.cli import console
from checker.sources.problems import Location, input_error
from checker.web.server.serving import serving, stop_signals


def serve(arguments: Namespace) -> int:
    if arguments.folder and not arguments.folder.is_dir():
        raise input_error("no such folder", Location(str(arguments.folder)), code="file")
    # The other commands end too soon to need it.
    gc.enable()
    with stop_signals() as wait, serving(arguments.folder, arguments.port) as address:
        console.write(f"{address}\nThe page is at this address, on this computer only. Press Ctrl-C to stop.\n")
        if not arguments.no_browser:
            # Some browsers do not return until they are closed.
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        wait()
    return 0
