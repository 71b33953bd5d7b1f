"""A Result is plain data, and says all that the JSON report says. All data here is synthetic."""

import copy
import dataclasses
import pickle
from pathlib import Path

import pytest

import checker
from tests.samples import row, spec_text, table

PROJECT = """\
ruleset: site.yaml
waivers:
  - {rule: seal-width, subjects: [narrow], reason: Agreed}
  - {rule: cladding-mass, subjects: [good], reason: No longer needed}
"""
SITE = "ruleset: site\nextends: iso-15665:2003\nrules: [{id: marked-on-drawings, enabled: false}]\n"


@pytest.fixture
def project(write, folder):
    """It gives every list in the report at least one entry."""
    write("acoustilint.yaml", PROJECT)
    write("site.yaml", SITE)
    rows = (row("good"), row("thin", thickness="40"), row("narrow", width="40"), row("open", seal="TBC"))
    write("lines.csv", table(*rows, row("typo", thickness="thick"), row("water", letter="")))
    noise = {"source": "control valve", "level": "100 dB(A)"}
    write("a.yaml", spec_text({"noise": noise, "enclosures": [{"id": "box"}]}))
    write("old.dbf", "")
    return folder


def assert_holds(member, reported, path):
    """Every key of the JSON is an attribute, or a key, with the same value."""
    if isinstance(reported, dict):
        for key, value in reported.items():
            assert_holds(member[key] if isinstance(member, dict) else getattr(member, key), value, f"{path}.{key}")
    elif isinstance(reported, list):
        assert len(member) == len(reported), path
        for number, pair in enumerate(zip(member, reported, strict=True)):
            assert_holds(*pair, f"{path}[{number}]")
    elif path.endswith(".file"):
        # The JSON has forward slashes on Windows too.
        assert Path(member) == Path(reported), path
    else:
        assert member == reported, path


@pytest.mark.parametrize("flags", [[], ["--all"]])
def test_it_says_all_that_the_json_says(project, run, flags):
    report = run("check", project, "--format", "json", *flags).json
    assert [key for key, value in report.items() if not value] == []
    del report["format"]
    assert report.pop("version") == checker.__version__
    assert_holds(checker.check(project, all_outcomes=bool(flags)), report, "result")


@pytest.mark.parametrize(
    "duplicate",
    [lambda result: pickle.loads(pickle.dumps(result)), copy.copy, copy.deepcopy, dataclasses.replace],
    ids=["pickle", "copy", "deepcopy", "replace"],
)
def test_a_copy_is_equal(project, duplicate):
    copied = duplicate(checker.check(project))
    assert copied == checker.check(project)
    assert "thin" in [finding.subject for finding in copied.findings]
    assert [(problem.code, problem.subjects) for problem in copied.errors] == [("value", ("typo",))]


def test_it_can_be_given_to_asdict(project):
    data = dataclasses.asdict(checker.check(project))
    (thin,) = (finding for finding in data["findings"] if finding["subject"] == "thin")
    assert thin["margin"] == {"value": -10, "actual": 40, "limit": 50, "unit": "mm"}


def test_it_does_not_read_its_files_again(project):
    result = checker.check("lines.csv")
    (project / "lines.csv").unlink()
    assert [subject.id for subject in result.subjects] == ["good", "thin", "narrow", "open", "typo"]


@pytest.mark.parametrize("name", ["verdict", "subjects", "findings"])
def test_it_cannot_be_changed(project, name):
    with pytest.raises(dataclasses.FrozenInstanceError):
        setattr(checker.check(project), name, ())
