import json
from pathlib import Path
from xml.etree import ElementTree

import pytest

from tests.samples import SPECIMENS, spec_text

NARROW = {"seal": {"width": "40 mm"}}
AWKWARD = "=1+1 <img src=x> [a](b) {0} 100%\n::error::x \x1b[31m"


@pytest.fixture
def mixed(write):
    """A failure, advice, missing data, a waived failure, bad input and a pass."""
    write("acoustilint.yaml", "waivers: [{rule: seal-width, subjects: [L4], reason: Agreed}]")
    lines = [
        NARROW,
        {"porous": {"stiffness": "2 MN/m3"}},
        {"seal": {"width": None}},
        NARROW,
        {"seal": {"width": 1}},
        {},
    ]
    return write("my lines.yaml", spec_text(*lines))


def test_json_keys(mixed, run):
    report = run("check", mixed, "--format", "json").json
    assert (report["format"], report["verdict"]) == (1, "error")
    assert report["subjects"][0]["values"]["cladding_mass"] == {"value": 4.68, "unit": "kg/m2"}
    assert report["findings"][0] == {
        "subject": "L1",
        "rule": "seal-width",
        "standard": "iso-15665:2003",
        "clause": "9.2.4",
        "level": "shall",
        "outcome": "fail",
        "message": "seal width 40 mm is below 50 mm",
        "missing": [],
        "source": "text",
        "location": {"file": "my lines.yaml", "line": 23, "column": 12},
        "subject_location": {"file": "my lines.yaml", "line": 21, "column": 3},
        "margin": {"value": -10, "actual": 40, "limit": 50, "unit": "mm"},
        "fix": "make seal.width at least 50 mm",
        "changes": {"seal.width": "50 mm"},
    }
    assert {"rule", "clause", "subjects"} <= report["checklist"][0].keys()
    assert report["errors"][0]["location"]["line"] == 34


def test_sarif(mixed, run):
    log = run("check", mixed, "--format", "sarif", "--all").json
    (body,) = log["runs"]
    assert log["version"] == "2.1.0"
    assert [(result["ruleId"], result["level"], len(result["suppressions"])) for result in body["results"]] == [
        ("seal-width", "error", 0),
        ("stiffness-for-thickness", "warning", 0),
        ("seal-width", "warning", 0),
        ("seal-width", "note", 1),
        ("input-error", "error", 0),
    ]
    assert all(
        body["tool"]["driver"]["rules"][result["ruleIndex"]]["id"] == result["ruleId"] for result in body["results"]
    )
    place = body["results"][0]["locations"][0]["physicalLocation"]
    assert place == {"artifactLocation": {"uri": "my%20lines.yaml"}, "region": {"startLine": 23, "startColumn": 12}}
    assert "ISO 15665:2003, 9.2.4" in body["results"][0]["message"]["text"]


def test_junit(mixed, run):
    root = ElementTree.fromstring(run("check", mixed, "--format", "junit").out)
    assert (root.get("tests"), root.get("failures"), root.get("errors")) == ("7", "2", "2")
    details = [[child.tag for child in case] for case in root[0].iter("testcase")]
    assert details == [["failure"], ["system-out"], ["failure"], ["system-out"], ["error"], []]
    assert "my lines.yaml:23:12" in root[0][0][0].text


def test_github(mixed, run):
    lines = run("check", mixed, "--format", "github").out.splitlines()
    assert [line.split()[0] for line in lines] == [
        "::error",
        "::error",
        "::warning",
        "::warning",
        "::notice",
        "acoustilint:",
    ]
    assert lines[1].startswith(
        "::error file=my lines.yaml,line=23,col=12,title=ISO 15665%3A2003%2C 9.2.4 (seal-width)::L1"
    )


def test_an_awkward_id_stays_text(write, run):
    path = write("a.yaml", spec_text(NARROW | {"id": AWKWARD}))
    outputs = {name: run("check", path, "--format", name).out for name in ("text", "json", "sarif", "junit", "github")}
    assert not any("\x1b" in output or "\n::error::x" in output for output in outputs.values())
    assert json.loads(outputs["json"])["subjects"][0]["id"] == AWKWARD
    assert ElementTree.fromstring(outputs["junit"])[0][0].get("name").startswith("=1+1 <img src=x>")
    assert "\\[a\\](b) {{0}}" in json.loads(outputs["sarif"])["runs"][0]["results"][0]["message"]["text"]
    assert "100%25" in outputs["github"]


def test_one_run_writes_several_formats(folder, run):
    outcome = run(
        "check", SPECIMENS / "gas-plant", "--format", "github,sarif,junit", "-o", "a.xml", "-o", "out/a.sarif"
    )
    assert (outcome.status, outcome.out[:7]) == (1, "::error")
    assert json.loads(Path("out/a.sarif").read_text())["version"] == "2.1.0"
    assert ElementTree.parse("a.xml").getroot().get("tests") == "30"
