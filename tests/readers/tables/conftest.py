import pytest
import yaml

import checker
from tests.samples import SOUND


@pytest.fixture
def project(write):
    """Write a project file whose defaults are a whole line that passes, but for its class."""

    def project(defaults=None, **keys):
        own = {key: value for key, value in SOUND.items() if key != "class"} | (defaults or {})
        write("acoustilint.yaml", yaml.safe_dump({"defaults": own, **keys}, allow_unicode=True))

    return project


@pytest.fixture
def check_rows(project, write):
    """Check a CSV file of these rows, in a project with these keys."""

    def check_rows(*rows, **keys):
        project(**keys)
        return checker.check(write("a.csv", "\n".join(rows)))

    return check_rows
