"""A library is loaded only by the work that needs it. Each case runs in a new process."""

import os
import subprocess
import sys

import pytest

from tests.samples import ROOT, row, spec_text, table

FOR_OTHER_FORMATS = {"charset_normalizer", "jinja2", "olefile", "python_calamine", "xlrd", "xlsxwriter"}
# What these work out is kept in the cache.
FOR_THE_FIRST_RUN = {"fluids", "jsonschema", "lark", "pint", "scipy"}
NOT_FOR_A_CSV_CHECK = (
    *("checker.authoring", "checker.web", "checker.reports.html", "checker.reports.xlsx"),
    *(
        "checker.readers.grids.workbooks",
        "checker.readers.documents",
        "checker.rulesets.building",
        "starlette",
        "uvicorn",
    ),
)


def loaded_by(code):
    command = [sys.executable, "-c", f"{code}\nimport sys\nprint(*sys.modules)"]
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    output = subprocess.run(command, capture_output=True, text=True, env=environment, check=True).stdout
    return set(output.splitlines()[-1].split())


def test_importing_the_package_loads_no_library():
    assert loaded_by("import checker") & {*FOR_OTHER_FORMATS, *FOR_THE_FIRST_RUN, "numpy", "yaml"} == set()


@pytest.mark.parametrize(
    "code",
    [
        "import checker; assert 'PASS' in checker.render(checker.check('a.yaml'))",
        "import checker.cli; assert checker.cli.main(['check', 'a.yaml']) == 0",
    ],
    ids=["api", "command"],
)
def test_a_small_yaml_check_loads_no_heavy_library(write, code):
    write("a.yaml", spec_text({}))
    assert loaded_by(code) & FOR_OTHER_FORMATS == set()
    with_the_cache_filled = loaded_by(code)
    assert "numpy" in with_the_cache_filled
    assert with_the_cache_filled & (FOR_OTHER_FORMATS | FOR_THE_FIRST_RUN) == set()


def test_a_first_run_starts_no_library_but_the_parsers(write, folder, monkeypatch):
    monkeypatch.setenv("ACOUSTILINT_CACHE", str(folder / "empty"))
    write(
        "a.yaml", spec_text({"pipe": {"outside_diameter": "168.3 mm", "wall_thickness": "7.11 mm", "material": "CS"}})
    )
    loaded = loaded_by("import checker; assert checker.check('a.yaml').verdict == 'pass'")
    assert loaded & (FOR_OTHER_FORMATS | FOR_THE_FIRST_RUN) == {"lark"}


def test_a_csv_check_loads_no_other_command_report_or_reader(write):
    write("a.csv", table(row("L-1")))
    code = "import checker.cli; assert checker.cli.main(['check', 'a.csv']) == 0"
    loaded_by(code)
    loaded = loaded_by(code)
    assert loaded & {*FOR_OTHER_FORMATS, *FOR_THE_FIRST_RUN, "yaml", "numpy.ma"} == set()
    assert [name for name in loaded if name.startswith(NOT_FOR_A_CSV_CHECK)] == []
