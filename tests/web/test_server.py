"""The guards of the real server, over loopback."""

import http.client
import json
import signal
import socket
import sys
import time
import webbrowser
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from pathlib import Path
from urllib.parse import quote

import pytest

from checker.cli import serve
from checker.sources import limits
from checker.web.server import tabs
from tests.samples import row, table
from tests.systems import not_on_windows


def drop(server, tab, name, text):
    _, _, data = server.request("POST", f"/{server.key}/tabs{tab}/uploads?name={quote(name)}", text.encode())
    return server.post(f"{tab}/action", {"action": "drop", "uploads": [json.loads(data)["upload"]]})


def files_in(folder):
    return [path for path in folder.rglob("*") if path.is_file()]


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def test_the_address_is_on_loopback_and_has_a_long_key(server):
    assert server.address == f"http://127.0.0.1:{server.port}/?key={server.key}"
    assert len(server.key) >= 32
    assert server.request("GET", f"/?key={server.key}")[0] == 200


@pytest.mark.skipif(sys.platform != "linux", reason="it reads Linux's table of sockets")
def test_it_listens_on_loopback_only(server):
    rows = [line.split() for name in ("tcp", "tcp6") for path in Path("/proc/net").glob(name) for line in path.open()]
    listening = [row[1] for row in rows if row[1].endswith(f":{server.port:04X}") and row[3] == "0A"]
    assert listening == [f"0100007F:{server.port:04X}"]


@pytest.mark.parametrize("path", ["/", "/?key=", "/?key=wrong", "/?key=%C3%A9", "/static/main.js", "/x/tabs", "//"])
@pytest.mark.parametrize("method", ["GET", "POST"])
def test_without_the_key_all_is_forbidden(server, method, path):
    status, _, body = server.request(method, path)
    assert status == 403
    assert server.key.encode() not in body


@pytest.mark.parametrize(
    ("header", "value"),
    [
        ("Host", "other.invalid:{port}"),
        ("Host", "127.0.0.1"),
        ("Host", "127.0.0.1.other.invalid:{port}"),
        ("Origin", "http://other.invalid"),
        ("Origin", "http://127.0.0.1:1"),
        ("Origin", "null"),
    ],
)
def test_another_host_or_origin_is_forbidden_even_with_the_key(server, header, value):
    headers = {header: value.format(port=server.port)}
    assert server.request("GET", f"/?key={server.key}", headers=headers)[0] == 403
    assert server.request("POST", f"/{server.key}/tabs", headers=headers)[0] == 403


def test_every_answer_has_the_strict_policy_and_sets_no_cookie(server):
    for path in (f"/?key={server.key}", f"/{server.key}/static/main.js", f"/{server.key}/static/..%2Fshell.html", "/"):
        headers = server.request("GET", path)[1]
        assert headers["Content-Security-Policy"].startswith("default-src 'none'; script-src 'self'; style-src 'self';")
        assert headers["Cache-Control"] == "no-store"
        assert "Set-Cookie" not in headers
    assert server.request("GET", f"/{server.key}/static/..%2Fshell.html")[0] == 404


@pytest.mark.parametrize(
    "name", ["../a.csv", "/a.csv", "a/b.csv", "..\\a.csv", "C:a.csv", "..", "", "a\0.csv", "a" * 300]
)
def test_an_upload_cannot_choose_its_path(server, name):
    tab = server.new_tab()
    before = files_in(server.temporary.parent)
    status, _, body = server.request("POST", f"/{server.key}/tabs{tab}/uploads?name={quote(name)}", b"")
    assert status == 400
    assert b"cannot be the name of a file here" in body
    assert files_in(server.temporary.parent) == before


@contextmanager
def uploading(server, name, header):
    with closing(http.client.HTTPConnection("127.0.0.1", server.port, timeout=60)) as connection:
        connection.putrequest("POST", f"/{server.key}/tabs{server.new_tab()}/uploads?name={name}")
        connection.putheader(*header)
        connection.endheaders()
        yield connection


def test_an_upload_that_says_it_is_too_large_is_refused_before_it_is_sent(server):
    with uploading(server, "a.xlsx", ("Content-Length", limits.WORKBOOK_BYTES + 1)) as connection:
        response = connection.getresponse()
        assert response.status == 413
        assert json.loads(response.read()) == {"refused": "'a.xlsx' is larger than the limit of 100 MB"}


def test_an_upload_of_no_stated_size_is_refused_while_it_arrives(server):
    with uploading(server, "endless.yaml", ("Transfer-Encoding", "chunked")) as connection:
        size = limits.DOCUMENT_BYTES + 1
        connection.send(b"%x\r\n%b\r\n" % (size, b"#" * size))
        assert connection.getresponse().status == 413
    assert not list(server.temporary.rglob("endless.yaml"))


def test_an_upload_that_is_broken_off_leaves_nothing(server):
    with uploading(server, "half.csv", ("Content-Length", 100)) as connection:
        connection.send(b"half")
        wait_until(lambda: list(server.temporary.rglob("half.csv")))
    wait_until(lambda: not list(server.temporary.rglob("half.csv")))


def test_tabs_are_apart_and_an_upload_is_never_run(server):
    first, second = server.new_tab(), server.new_tab()
    marker = server.temporary / "ran"
    drop(server, first, "olefile.py", f"open({str(marker)!r}, 'w')")
    drop(server, first, "a.csv", table(row("ONLY-HERE")))
    assert "ONLY-HERE" in server.post(f"{first}/view", {"view": "lines"})[1]["html"]
    assert "a.csv" not in server.post(f"{second}/view")[1]["html"]
    drop(server, first, "b.xls", "\xd0\xcf\x11\xe0")
    assert "Error" in server.post(f"{first}/view")[1]["html"]
    assert not marker.exists()
    assert server.post(f"{first}/action", {"action": "no such"})[0] == 503
    assert server.post("/no-such-tab/view")[0] == 404


def test_stop_ends_the_work_and_gives_no_verdict(server):
    tab = server.new_tab()
    drop(server, tab, "long.csv", table(*(row(f"L-{at}", thickness=f"{at / 100:.2f}") for at in range(60_000))))
    with ThreadPoolExecutor() as pool:
        view = pool.submit(server.post, f"{tab}/view")
        wait_until(lambda: "long.csv" in server.post(f"{tab}/progress")[1]["progress"])
        server.post(f"{tab}/stop")
    assert "You stopped the work." in view.result()[1]["html"]
    assert "long.csv" in view.result()[1]["html"]


def test_a_worker_that_dies_gives_no_verdict_and_its_tab_goes_on(tmp_path, monkeypatch):
    every = tabs.Tabs(tmp_path.resolve(), None)
    tab = every.by_id[every.open(None)]
    try:
        every.ask(tab, {"kind": "action", "body": {"action": "open_specimen", "name": "pump-station"}})
        with monkeypatch.context() as patch:
            # It dies just as it is asked, as it would for lack of memory.
            patch.setattr(tab.process.stdin, "flush", lambda: tab.process and tab.process.kill(), raising=False)
            with pytest.raises(tabs.HaltedError, match="perhaps for lack of memory"):
                every.ask(tab, {"kind": "view", "body": {}})
        assert "No verdict" in every.ask(tab, {"kind": "halted", "body": {"reason": "Why."}})["html"]
        assert '"word">Pass<' in every.ask(tab, {"kind": "view", "body": {}})["html"]
    finally:
        every.close()


@not_on_windows
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGKILL"])
def test_the_uploads_go_when_the_server_ends(own_server, name):
    drop(own_server, own_server.new_tab(), "a.csv", table(row("L-1")))
    assert list(own_server.temporary.rglob("a.csv"))
    own_server.process.send_signal(getattr(signal, name))
    if name == "SIGKILL":
        wait_until(lambda: not list(own_server.temporary.glob("*/*/project")))
    else:
        assert own_server.process.wait(60) == 0
        assert list(own_server.temporary.iterdir()) == []


@pytest.mark.parametrize("flags", [[], ["--no-browser"]])
def test_a_browser_is_opened_unless_that_is_not_wanted(run, monkeypatch, tmp_path, flags):
    opened = []

    @contextmanager
    def stop_soon():
        yield lambda: wait_until(lambda: opened or flags)

    monkeypatch.setattr(webbrowser, "open", opened.append)
    monkeypatch.setattr(serve, "stop_signals", stop_soon)
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    outcome = run("serve", *flags)
    assert outcome.status == 0
    assert opened == ([] if flags else outcome.out.splitlines()[:1])
    assert list(tmp_path.iterdir()) == []


def test_a_port_in_use_and_a_missing_folder_are_errors(run, folder):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        outcome = run("serve", "--no-browser", "--port", taken.getsockname()[1])
    assert outcome.status == 2
    assert "--port 0 picks a free one" in outcome.err
    assert "no such folder" in run("serve", "nowhere").err
    assert "not a number from 0 to 65535" in run("serve", "--port", "70000").err
