"""The command as a process: pipes, consoles, signals, crashes, files and the cache."""

import os
import pickle
import subprocess
import sys
from pathlib import Path

import pytest

from checker.cli import console
from checker.sources import cache
from tests.samples import ROOT, SPECIMENS, row, spec_text, table


def start(*arguments, **variables):
    command = [sys.executable, "-m", "checker", *map(str, arguments)]
    environment = os.environ | {"PYTHONPATH": str(ROOT)} | variables
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, env=environment)


def finished(*arguments, **variables):
    with start(*arguments, **variables) as process:
        return (*process.communicate(), process.returncode)


def test_a_closed_pipe_keeps_the_verdict(write):
    path = write("a.csv", table(*(row(f"L{number}", width="1") for number in range(3000))))
    with start("check", path, "--format", "json") as process:
        process.stdout.close()
        assert process.stderr.read() == b""
        assert process.wait() == 1


def test_a_console_that_is_not_utf8():
    out, err, status = finished("check", SPECIMENS / "line-list", PYTHONIOENCODING="ascii")
    assert b"2.7 kg/m2 is below" in out
    assert b"-> pipe.size" in out
    assert err == b""
    assert status == 1


def test_output_is_the_same_from_run_to_run(folder):
    outputs = [f"--output={name}" for name in ("a.txt", "a.json", "a.sarif", "a.xml", "a.html", "a.xlsx")]
    runs = []
    for seed in "12":
        assert (
            finished("check", SPECIMENS / "gas-plant", SPECIMENS / "line-list", *outputs, PYTHONHASHSEED=seed)[2] == 1
        )
        runs.append({path.name: path.read_bytes() for path in folder.iterdir()})
    assert len(runs[0]) == 6
    assert runs[0] == runs[1]


@pytest.mark.parametrize(
    ("error", "status", "words"), [(KeyboardInterrupt, 130, "interrupted"), (ZeroDivisionError, 70, "internal error")]
)
def test_an_interruption_or_a_crash_is_no_verdict(run, monkeypatch, error, status, words):
    def stop(*_):
        raise error

    monkeypatch.delenv("ACOUSTILINT_TRACEBACK")
    monkeypatch.setattr("checker.api.checking.run_paths", stop)
    outcome = run("check", ".")
    assert outcome.status == status
    assert outcome.out == ""
    assert words in outcome.err
    assert outcome.err.count("\n") == 1


def test_progress_is_shown_on_a_terminal_only(write, run, monkeypatch):
    path = write("a.csv", table(row("a")))
    monkeypatch.setattr(console, "_QUIET_SECONDS", 0)
    assert run("check", path).err == ""
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert "\rchecking a.csv: 1 of 1" in run("check", path).err


@pytest.mark.parametrize("target", ["a.yaml", "./link.yaml", "acoustilint.yaml", "noise.csv", "broken.yaml"])
def test_a_report_never_goes_over_an_input(write, run, target):
    write("a.yaml", spec_text({"noise": {"spectrum": "noise.csv"}}))
    write("acoustilint.yaml", "title: Plant")
    write("noise.csv", "125,80\n250,80\n500,80\n")
    write("broken.yaml", "kind: insulation-spec\nlines: [")
    Path("link.yaml").hardlink_to("a.yaml")
    before = Path(target).read_bytes()
    outcome = run("check", ".", "--format", "json", "--output", target)
    assert outcome.status == 2
    assert "this is an input" in outcome.out + outcome.err
    assert Path(target).read_bytes() == before


def test_a_report_that_cannot_be_written_leaves_nothing_behind(write, run, folder, monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    write("a.yaml", spec_text({}))
    write("out.json", "earlier")
    monkeypatch.setattr(Path, "replace", full)
    assert run("check", "a.yaml", "--output", "out.json").status == 2
    assert sorted(path.name for path in folder.iterdir()) == ["a.yaml", "out.json"]
    assert Path("out.json").read_text() == "earlier"


def test_the_cache_may_be_absent_corrupt_or_unwritable(folder, monkeypatch):
    builds = []

    def fetch():
        return cache.cached("thing", [b"content"], lambda: builds.append(1) or "value")

    monkeypatch.setenv("ACOUSTILINT_CACHE", str(folder / "cache"))
    assert fetch() == "value"
    assert fetch() == "value"
    assert len(builds) == 1
    (entry,) = (folder / "cache").iterdir()
    entry.write_bytes(entry.read_bytes().replace(b"value", b"valve"))
    assert fetch() == "value"
    assert len(builds) == 2
    monkeypatch.setenv("ACOUSTILINT_CACHE", str(entry / "below a file"))
    assert fetch() == "value"
    assert len(builds) == 3


def test_a_cache_entry_cannot_name_code(folder, monkeypatch):
    monkeypatch.setenv("ACOUSTILINT_CACHE", str(folder))
    assert cache.cached("thing", [], lambda: os.getcwd) is os.getcwd
    assert pickle.loads(next(folder.iterdir()).read_bytes()[32:]) is os.getcwd
    assert cache.cached("thing", [], lambda: "built again") == "built again"
