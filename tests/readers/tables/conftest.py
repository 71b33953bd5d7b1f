import pytest
import yaml

from tests.samples import SOUND


@pytest.fixture
def project(write):
    """Write a project file whose defaults are a whole line that passes, but for its class."""

    def project(defaults=None, **keys):
        own = {key: value for key, value in SOUND.items() if key != "class"} | (defaults or {})
        write("acoustilint.yaml", yaml.safe_dump({"defaults": own, **keys}, allow_unicode=True))

    return project
