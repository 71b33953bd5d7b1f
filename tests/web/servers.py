"""`acoustilint serve` in a process of its own, and requests to it over loopback."""

import http.client
import json
import os
import subprocess
from contextlib import closing, contextmanager
from urllib.parse import urlsplit


class Server:
    """The real command, with a FOLDER and a place for temporary files of its own."""

    def __init__(self, process, folder, temporary):
        self.process, self.folder, self.temporary = process, folder, temporary
        self.address = process.stdout.readline().strip()
        parts = urlsplit(self.address)
        self.port, self.key = parts.port, parts.query.removeprefix("key=")

    def request(self, method, path, body=None, headers=None):
        with closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)) as connection:
            connection.request(method, path, body, headers or {})
            response = connection.getresponse()
            return response.status, response.headers, response.read()

    def post(self, path, body=None):
        status, _, data = self.request("POST", f"/{self.key}/tabs{path}", json.dumps(body or {}))
        return status, json.loads(data)

    def new_tab(self):
        return "/" + self.post("")[1]["tab"]


@contextmanager
def started(program, home, **variables):
    folder, temporary = home / "served", home / "temporary"
    folder.mkdir(exist_ok=True)
    temporary.mkdir()
    environment = (
        os.environ | {"PYTHONPATH": "", **variables} | dict.fromkeys(("TMPDIR", "TEMP", "TMP"), str(temporary))
    )
    command = [*program, "serve", str(folder), "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as process:
        try:
            yield Server(process, folder, temporary)
        finally:
            process.terminate()
