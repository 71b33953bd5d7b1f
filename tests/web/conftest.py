import sys

import pytest

from tests.samples import ROOT
from tests.web.servers import started
from tests.web.tabs import Tab

PROGRAM = [sys.executable, "-m", "checker"]


@pytest.fixture
def served(tmp_path):
    """FOLDER."""
    (tmp_path / "served").mkdir()
    return (tmp_path / "served").resolve()


@pytest.fixture
def tab(tmp_path, served, monkeypatch):
    monkeypatch.setenv("ACOUSTILINT_TRACEBACK", "1")
    return Tab(tmp_path.resolve() / "temporary", served)


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with started(PROGRAM, tmp_path_factory.mktemp("server"), PYTHONPATH=str(ROOT)) as server:
        yield server


@pytest.fixture
def own_server(tmp_path):
    with started(PROGRAM, tmp_path, PYTHONPATH=str(ROOT)) as server:
        yield server
