"""The jobs that the manual offers: their commands write the files that their other steps take."""

import shlex
import shutil
from pathlib import Path

import pytest
import yaml

from tests.manual import blocks
from tests.samples import ROOT, SPECIMENS


def job_with(key):
    (job,) = (one for one in map(yaml.safe_load, blocks(ROOT / "docs/teams.md", "yaml")) if key in one)
    return job[key]


@pytest.fixture
def check(folder, run):
    shutil.copytree(SPECIMENS / "gas-plant", folder / "plant")

    def check(commands):
        install, command = commands
        assert install == 'python -m pip install "git+ADDRESS@COMMIT"'
        program, *arguments = shlex.split(command)
        assert program == "acoustilint"
        outcome = run(*arguments)
        assert outcome.status == 1
        return outcome.out

    return check


def test_github(check):
    steps = job_with("jobs")["check"]["steps"]
    assert check([step["run"] for step in steps if "run" in step]).startswith("::error file=plant/")
    assert Path(steps[-2]["with"]["sarif_file"]).exists()
    assert Path(steps[-1]["with"]["path"]).exists()


def test_gitlab(check):
    job = job_with("acoustilint")
    assert "FAIL against" in check(job["script"])
    assert Path(job["artifacts"]["reports"]["junit"]).exists()
    assert all(Path(name).exists() for name in job["artifacts"]["paths"])
