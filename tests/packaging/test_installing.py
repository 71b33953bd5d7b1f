"""Each way to install gives a program that works away from its source."""

import shutil
import sys
import zipfile

import pytest

from checker.sources.version import __version__
from tests.manual import blocks, expected_status
from tests.samples import ROOT
from tests.web.servers import started

pytestmark = pytest.mark.packaging

SUMMARY = "FAIL against ISO 15665:2003. 30 lines: 23 pass, 6 fail, 1 incomplete."


def install_and_audit(call, folder, requirement):
    call(sys.executable, "-m", "venv", "clean")
    call(folder / "clean/bin/pip", "install", "-q", requirement)
    shutil.copytree(ROOT / "specimens", folder / "specimens")
    shutil.rmtree(folder / "source")
    program = folder / "clean/bin/acoustilint"
    assert __version__ in call(program, "--version")
    reports = ["--output", "report.html", "--output", "report.xlsx"]
    assert SUMMARY in call(program, "check", "specimens/gas-plant", status=1)
    call(program, "check", "specimens/line-list", *reports, status=1)
    assert (folder / "report.html").read_text(encoding="utf-8").lower().startswith("<!doctype html>")
    assert zipfile.is_zipfile(folder / "report.xlsx")
    assert "FAIL" not in call(program, "rules", "test")
    with started([program], folder) as server:
        assert server.request("GET", f"/{server.key}/static/main.js")[0] == 200
        tab = server.new_tab()
        server.post(f"{tab}/action", {"action": "open_specimen", "name": "gas-plant"})
        assert "30 lines: 23 pass, 6 fail, 1 incomplete" in server.post(f"{tab}/view")[1]["html"]


def test_the_wheel_that_is_built_from_the_sdist(call, repository, tmp_path):
    call(sys.executable, "-m", "build", "--outdir", tmp_path / "dist", repository)
    wheel, sdist = sorted((tmp_path / "dist").iterdir())
    assert sdist.name == f"acoustilint-{__version__}.tar.gz"
    with zipfile.ZipFile(wheel) as archive:
        assert {"checker/py.typed", f"acoustilint-{__version__}.dist-info/licenses/LICENSE"} <= {*archive.namelist()}
    install_and_audit(call, tmp_path, wheel)


def test_a_git_url(call, repository, tmp_path):
    install_and_audit(call, tmp_path, f"git+{repository.as_uri()}")


def test_the_readmes_first_command(call, repository):
    line = blocks(ROOT / "README.md", "sh")[0]
    assert SUMMARY in call("sh", "-c", line, cwd=repository, status=expected_status(line))


def test_the_benchmarks_peer_agrees_with_our_verdicts(call, repository):
    line = blocks(ROOT / "docs/performance.md", "sh")[0].strip()
    assert "All agree on the " in call("sh", "-c", f"{line} --trial", cwd=repository)
