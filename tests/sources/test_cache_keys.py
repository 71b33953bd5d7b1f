"""A new release of a library takes effect, whatever the cache holds."""

import os
import subprocess
import sys

import pytest

from tests.samples import ROOT

PROGRAM = """
import sys
sys.path[:0] = sys.argv[1:3]
from checker.sources.cache import cached
print(cached("thing", [], lambda: sys.argv[3]))
"""


@pytest.mark.parametrize("library", ["fluids", "pint", "lark"])
def test_a_new_release_is_not_served_from_the_cache(write, folder, library):
    def fetch(built):
        command = [sys.executable, "-c", PROGRAM, str(folder / "site"), str(ROOT), built]
        environment = os.environ | {"ACOUSTILINT_CACHE": str(folder / "cache")}
        return subprocess.run(command, env=environment, capture_output=True, text=True, check=True).stdout.strip()

    write(f"site/{library}/__init__.py", "raise ImportError('a look at the version must not import it')")
    record = write(f"site/{library}-1.0.dist-info/METADATA", "").parent
    assert fetch("old") == "old"
    assert fetch("new") == "old"
    record.rename(f"site/{library}-1.1.dist-info")
    assert fetch("new") == "new"
