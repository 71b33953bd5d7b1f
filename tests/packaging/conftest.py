import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.samples import ROOT


@pytest.fixture
def call(tmp_path):
    """Runs a program outside the checkout, with caches of its own, and gives its output."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("GIT_", "PYTHONPATH"))}
    environment |= {"ACOUSTILINT_CACHE": str(tmp_path / "cache"), "PRE_COMMIT_HOME": str(tmp_path / "hooks")}
    environment["PATH"] = os.pathsep.join([str(Path(sys.executable).parent), environment["PATH"]])
    for role in ("AUTHOR", "COMMITTER"):
        environment |= {f"GIT_{role}_NAME": "Test", f"GIT_{role}_EMAIL": "test@example.invalid"}

    def call(*command, cwd=tmp_path, status=0):
        done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True, check=False)
        assert done.returncode == status, done.stdout + done.stderr
        return done.stdout + done.stderr

    return call


@pytest.fixture
def repository(tmp_path, call):
    """A git repository of the working tree as it is now, committed or not."""
    copy = tmp_path / "source"
    names = call("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT).split("\0")
    for name in (name for name in names if (ROOT / name).is_file()):
        (copy / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, copy / name)
    for arguments in (["init", "-q"], ["add", "."], ["commit", "-qm", "Snapshot"]):
        call("git", *arguments, cwd=copy)
    return copy
