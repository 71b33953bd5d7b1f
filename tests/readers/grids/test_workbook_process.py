"""A sound workbook is never called damaged because its reader cannot start."""

import sys
from pathlib import Path

import pytest

import checker
from tests.samples import errors, row, save_workbook, table, verdicts


@pytest.fixture
def workbook(folder):
    return save_workbook("a.xlsx", Lines=(table(row("a")).splitlines(), []))


@pytest.mark.parametrize("executable", ["", None, "cad-program.exe"])
def test_an_embedded_python_uses_the_interpreter_beside_it(workbook, monkeypatch, executable):
    monkeypatch.setattr(sys, "executable", executable)
    assert verdicts(checker.check(workbook)) == {"a": "pass"}


@pytest.mark.parametrize(
    "settings",
    [
        {"executable": "cad-program.exe", "exec_prefix": "absent", "base_exec_prefix": "absent"},
        {"executable": str(Path("absent", "python"))},
        {"frozen": True},
    ],
    ids=["no interpreter", "a missing interpreter", "frozen"],
)
def test_with_no_interpreter_it_says_so(workbook, monkeypatch, settings):
    for name, value in settings.items():
        monkeypatch.setattr(sys, name, value, raising=False)
    (error,) = errors(checker.check(workbook))
    assert error.startswith("a.xlsx: cannot start the workbook reader: ")
    assert error.endswith("or save the table as CSV")


def test_a_reader_that_cannot_import_calamine_says_so(workbook, write, monkeypatch):
    monkeypatch.syspath_prepend(
        write("site/python_calamine.py", "raise ImportError('DLL load failed')").parent.absolute()
    )
    (error,) = errors(checker.check(workbook))
    assert "cannot start the workbook reader: its Python stopped, or could not import python-calamine" in error
