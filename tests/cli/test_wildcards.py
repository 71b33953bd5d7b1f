"""Names and patterns, on the command line and under `files`, mean the same on every system."""

from pathlib import Path

import pytest

import checker
from checker.sources.patterns import covers
from tests.samples import SPECIMENS, errors, row, save_workbook, spec_text, table, verdicts
from tests.systems import not_on_windows, only_on_windows


@pytest.fixture(autouse=True)
def units(write):
    write("units/a.yaml", spec_text({"id": "a"}))
    write("units/B.YAML", spec_text({"id": "b", "seal": {"width": "40 mm"}}))
    write("units/deep/c [rev 2].yaml", spec_text({"id": "c"}))
    write("units/.hidden.yaml", "kind: insulation-spec\nlines: [")
    write("units/~$a.yaml", "a lock")


PATTERNS = [
    ("units/*.yaml", ["a", "b"]),
    ("UNITS\\*.Yaml", ["a", "b"]),
    ("./units/?.yaml", ["a", "b"]),
    ("units/[b-z].yaml", ["b"]),
    ("**/*.yaml", ["a", "b", "c"]),
    ("u*/d*", ["c"]),
    ("units/deep/c [rev 2]*", ["c"]),
    ("units/deep/c [rev 2].yaml", ["c"]),
    ("units/deep/../b*", ["b"]),
]


@pytest.mark.parametrize(("pattern", "subjects"), PATTERNS)
def test_on_the_command_line(run, pattern, subjects):
    report = run("check", pattern, "--format", "json").json
    assert report["errors"] == []
    assert sorted(subject["id"] for subject in report["subjects"]) == subjects


@pytest.mark.parametrize(("pattern", "subjects"), [*PATTERNS, ("Units\\b.yaml", ["b"]), ("UNITS/DEEP", ["c"])])
def test_under_files(write, pattern, subjects):
    write("acoustilint.yaml", f"files: ['{pattern}']")
    result = checker.check(".")
    assert errors(result) == []
    assert sorted(verdicts(result)) == subjects


def test_an_absolute_pattern(folder):
    assert verdicts(checker.check(folder / "units" / "*.yaml")) == {"a": "pass", "b": "fail"}


def test_a_pattern_that_matches_nothing_is_an_error():
    result = checker.check(["*.csv", "units/a.yaml"])
    assert errors(result) == ["*.csv: no file matches this"]
    assert result.exit_status == 2


@not_on_windows
def test_folders_that_differ_only_in_letter_case_are_both_searched(write):
    write("Units/d.yaml", spec_text({"id": "d"}))
    assert sorted(verdicts(checker.check("units/*.yaml"))) == ["a", "b", "d"]


def test_the_project_file_is_found_in_any_letter_case(write):
    write("Acoustilint.YAML", "defaults: {spacers: rigid}")
    assert verdicts(checker.check("units/a.yaml")) == {"a": "fail"}
    assert checker.check(".").errors == ()


def test_the_other_commands_take_wildcards(run):
    assert run("rules", "test", SPECIMENS / "company-*" / "supp*.yaml").status == 0
    assert run("explain", "units/a*", "a").status == 0
    assert "'units/*.yaml' matches 2 files; name one of them" in run("explain", "units/*.yaml", "a").err


def test_excels_lock_file_is_passed_over_even_when_it_is_named(write, run):
    save_workbook("list.xlsx", Lines=(table(row("a")).splitlines(), []))
    write("~$list.xlsx", "\x05Owner")
    outcome = run("check", "list.xlsx", "~$list.xlsx")
    assert outcome.status == 0
    assert "Not read (Excel's lock file for an open workbook): ~$list.xlsx" in outcome.out
    assert run("check", "--changed", "list.xlsx", "~$list.xlsx").status == 0
    assert "nothing was checked" in run("check", "~$list.xlsx").out
    write("acoustilint.yaml", "files: [list.xlsx, ~$list.xlsx]")
    assert run("check").status == 0


@only_on_windows
def test_a_quoted_folder_that_ends_in_a_backslash(run):
    assert run("check", 'units\\deep"').status == 0


@pytest.mark.parametrize(
    ("pattern", "path", "expected"),
    [
        ("Lists\\*.CSV", "plant/lists/gone.csv", True),
        ("lists", "plant/lists/deep/gone.csv", True),
        ("**/*.csv", "plant/a/b/gone.csv", True),
        ("../other/*", "other/gone.csv", True),
        ("*.csv", "plant/lists/gone.csv", False),
        ("*.csv", "gone.csv", False),
    ],
)
def test_whether_a_pattern_stood_for_a_deleted_file(pattern, path, expected):
    assert covers(pattern, Path("plant"), Path(path)) is expected
