"""What tests need that not every system has: git, links, and a second drive."""

import os
import re
import shutil
import subprocess
import sys

import pytest

WINDOWS = sys.platform == "win32"
# .ci/windows-tests names a drive that tests may write to, such as P:.
SECOND_DRIVE = os.environ.get("ACOUSTILINT_TEST_DRIVE") if WINDOWS else None

needs_git = pytest.mark.skipif(shutil.which("git") is None, reason="git is not installed")
needs_second_drive = pytest.mark.skipif(not SECOND_DRIVE, reason="ACOUSTILINT_TEST_DRIVE names no Windows drive")
only_on_windows = pytest.mark.skipif(not WINDOWS, reason="only Windows behaves so")
not_on_windows = pytest.mark.skipif(WINDOWS, reason="Windows has no such thing")


def with_slashes(text):
    """Output as the manual shows it. Windows writes paths with backslashes, which JSON doubles."""
    return re.sub(r"(?<=[\w.])\\{1,2}(?=[\w.])", "/", text) if WINDOWS else text


def git(*arguments):
    """Run git in the working folder, apart from the user's own settings and repositories."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")}
    environment |= {"GIT_CONFIG_GLOBAL": os.devnull, "GIT_CONFIG_NOSYSTEM": "1"}
    command = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid", *map(str, arguments)]
    return subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", check=True).stdout


def commit_all():
    git("add", "--all")
    git("commit", "--quiet", "--allow-empty", "--message", "Change")
    return git("rev-parse", "HEAD").strip()
