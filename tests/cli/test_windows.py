"""Drives, files that are open in Excel, pipes and consoles. Where Linux has no such thing, it is imitated."""

import errno
import io
import json
import ntpath
import os
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest

from checker.cli import console
from checker.sources import paths
from tests.samples import ROOT, SPECIMENS, row, spec_text, table
from tests.systems import SECOND_DRIVE, WINDOWS, needs_second_drive, only_on_windows

NARROW = spec_text({"seal": {"width": "40 mm"}})


@pytest.fixture
def far(folder):
    """A folder on another drive than the working folder."""
    with tempfile.TemporaryDirectory(dir=f"{SECOND_DRIVE}\\") as name:
        assert Path(name).drive != folder.drive
        yield Path(name)


@needs_second_drive
def test_a_baseline_on_another_drive(far, write, run):
    data = write(far / "a.yaml", NARROW)
    assert run("check", data, "--write-baseline", "known.json").status == 0
    assert run("check", data, "--baseline", "known.json").status == 0
    write(data, spec_text({"seal": {"width": "30 mm"}}))
    assert run("check", data, "--baseline", "known.json").status == 1


@needs_second_drive
def test_changed_files_on_another_drive(far, write, run):
    write(far / "acoustilint.yaml", "ruleset: site.yaml")
    write(far / "site.yaml", "ruleset: site\nextends: iso-15665:2003")
    assert run("check", "--changed", write(far / "a.yaml", NARROW)).status == 1
    assert run("check", "--changed", far / "site.yaml").status == 1
    assert run("check", "--changed", far / "a*.yaml").status == 1


@needs_second_drive
def test_a_project_file_for_a_list_on_another_drive(far, write, run):
    assert run("init", "--from", write(far / "a.csv", table(row("a"))), "--output", "acoustilint.yaml").status == 0
    assert run("check").status == 0


@needs_second_drive
def test_every_report_of_data_on_two_drives(far, write, run):
    outputs = [f"--output=out.{suffix}" for suffix in ("sarif", "html", "xlsx", "xml", "json")]
    files = [write(far / "a.yaml", NARROW), write("b.yaml", NARROW).absolute()]
    assert run("check", *files, *outputs).status == 1
    assert f'"file:///{SECOND_DRIVE}/' in Path("out.sarif").read_text(encoding="utf-8")


def test_where_there_is_no_relative_path_the_absolute_one_serves(folder, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(os.path, "relpath", lambda *_, real=ntpath.relpath: real("P:\\a.yaml", "C:\\"))
        found = paths.relative_path("a.yaml")
    assert found == folder / "a.yaml"


@contextmanager
def open_in_excel(name, monkeypatch, *, readable=True):
    Path(name).write_text("earlier")
    if WINDOWS:
        import _winapi

        sharing = 1 if readable else 0
        access = _winapi.GENERIC_READ | _winapi.GENERIC_WRITE
        handle = _winapi.CreateFile(name, access, sharing, 0, _winapi.OPEN_EXISTING, 0, 0)
        try:
            yield
        finally:
            _winapi.CloseHandle(handle)
        return

    def refusing(method, position):
        def refuse(*arguments, **options):
            if Path(arguments[position]).name == name:
                raise PermissionError(errno.EACCES, "Permission denied")
            return method(*arguments, **options)

        return refuse

    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", refusing(Path.replace, 1))
        if not readable:
            patch.setattr(Path, "open", refusing(Path.open, 0))
        yield


@pytest.mark.parametrize("readable", [True, False])
def test_a_report_that_is_open_in_excel(write, run, monkeypatch, folder, readable):
    write("data/a.yaml", NARROW)
    with open_in_excel("out.xlsx", monkeypatch, readable=readable):
        outcome = run("check", "data", "-o", "out.xlsx", "-o", "out.json")
    assert outcome.status == 2
    assert outcome.out.splitlines() == ["Wrote out.json.", "FAIL against ISO 15665:2003. 1 line: 1 fail."]
    assert outcome.err.startswith("out.xlsx  error  cannot write the file")
    assert "open in Excel or another program, close it" in outcome.err
    assert "The file that is there is not from this run" in outcome.err
    assert Path("out.xlsx").read_text() == "earlier"
    assert sorted(path.name for path in folder.iterdir()) == ["data", "out.json", "out.xlsx"]


def test_a_locked_report_in_the_checked_folder_does_not_lose_the_run(write, run, monkeypatch):
    write("a.yaml", NARROW)
    with open_in_excel("out.xlsx", monkeypatch, readable=False):
        outcome = run("check", "-o", "out.xlsx", "-o", "out.html")
    assert outcome.status == 2
    assert "1 fail" in outcome.out
    assert Path("out.html").exists()


def test_standard_output_stays_one_json_document(write, run, monkeypatch):
    with open_in_excel("out.xlsx", monkeypatch):
        outcome = run("check", write("a.yaml", spec_text({})), "--format", "json,xlsx", "-o", "out.xlsx")
    assert outcome.status == 2
    assert outcome.json["verdict"] == "pass"


def test_a_baseline_that_cannot_be_written_is_no_success(write, run, monkeypatch):
    with open_in_excel("known.json", monkeypatch):
        outcome = run("check", write("a.yaml", NARROW), "--write-baseline", "known.json")
    assert outcome.status == 2
    assert "FAIL" in outcome.out


def started(*arguments, **options):
    environment = {name: value for name, value in os.environ.items() if name not in ("PYTHONIOENCODING", "FORCE_COLOR")}
    # With these, Linux too has an encoding that is not UTF-8.
    environment |= {"PYTHONPATH": str(ROOT), "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    environment |= {} if WINDOWS else {"LC_ALL": "C"}
    command = [sys.executable, "-m", "checker", *map(str, arguments)]
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, env=environment, **options)


def test_a_pipe_gets_utf8_and_no_colour():
    out, _ = started("check", SPECIMENS / "line-list").communicate()
    assert "2.7 kg/m² is below".encode() in out
    assert "→ pipe.size".encode() in out
    assert b"\x1b" not in out


def test_bad_usage_keeps_its_status_when_standard_error_is_closed():
    with started("check", "--format", "xlsx") as process:
        process.stderr.close()
        assert process.wait() == 2


class Refusing(io.StringIO):
    def __init__(self, descriptor):
        super().__init__()
        self.descriptor = descriptor

    def write(self, _):
        raise OSError(errno.EINVAL, "Invalid argument")

    def fileno(self):
        return self.descriptor


def test_einval_from_a_pipe_is_a_closed_pipe(write, run, monkeypatch):
    reader, writer = os.pipe()
    monkeypatch.setattr(sys, "stdout", Refusing(writer))
    outcome = run("check", write("a.yaml", NARROW))
    os.close(reader)
    os.close(writer)
    assert outcome.err == ""
    assert outcome.status == 1


def test_einval_from_a_file_is_a_lost_report(write, run, monkeypatch):
    with Path("out.txt").open("w") as file:
        monkeypatch.setattr(sys, "stdout", Refusing(file.fileno()))
        outcome = run("check", write("a.yaml", spec_text({})))
    assert "cannot write the output" in outcome.err
    assert outcome.status == 2


def test_a_program_with_no_console(write, run, monkeypatch):
    monkeypatch.setattr(console, "_QUIET_SECONDS", 0)
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    assert run("check", write("a.yaml", NARROW), "-o", "out.json").status == 1
    assert json.loads(Path("out.json").read_bytes())["verdict"] == "fail"


class Kernel:
    """Stands in for kernel32. A console that is too old refuses the mode for escapes."""

    def __init__(self, *, is_console, is_old):
        self.is_console, self.is_old, self.mode = is_console, is_old, 0x2

    def GetConsoleMode(self, _, mode):  # noqa: N802
        mode.contents.value = self.mode
        return self.is_console

    def SetConsoleMode(self, _, mode):  # noqa: N802
        self.mode = self.mode if self.is_old else mode
        return not self.is_old


@pytest.mark.parametrize(("is_console", "is_old", "mode"), [(True, False, 0x7), (True, True, 0x2), (False, False, 0x2)])
def test_colour_needs_a_console_that_takes_escapes(is_console, is_old, mode):
    kernel = Kernel(is_console=is_console, is_old=is_old)
    assert console.turn_on_escapes(kernel, 7) is (mode == 0x7)
    assert kernel.mode == mode


@only_on_windows
def test_nul_is_no_console(monkeypatch):
    monkeypatch.delenv("FORCE_COLOR", raising=False)
    with Path(os.devnull).open("w") as nothing:
        assert not console.style(nothing).colour
