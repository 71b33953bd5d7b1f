import os

import pytest


@pytest.fixture(autouse=True)
def outside_any_hook(monkeypatch):
    """The tests may themselves be run by git or by pre-commit."""
    for name in [name for name in os.environ if name.startswith(("GIT_", "PRE_COMMIT"))]:
        monkeypatch.delenv(name)
