"""SARIF and annotations, held to GitHub's page "SARIF support for code scanning". All data is synthetic."""

from collections import Counter
from pathlib import Path

import pytest

from checker.reports import alerts
from tests.samples import SPECIMENS, row, spec_text, table

NARROW = {"seal": {"width": "40 mm"}}


@pytest.fixture
def scan(run):
    """The one run of a report, once it is seen to have all that GitHub requires."""

    def scan(*arguments):
        (body,) = run("check", *arguments, "--format", "sarif").json["runs"]
        rules, results = body["tool"]["driver"]["rules"], body["results"]
        assert len(results) <= 25_000
        assert len({rule["id"] for rule in rules}) == len(rules)
        for rule in rules:
            assert 0 < len(rule["shortDescription"]["text"]) <= 1000
            assert 0 < len(rule["fullDescription"]["text"]) <= 1000
            assert rule["help"]["text"]
        for result in results:
            assert rules[result["ruleIndex"]]["id"] == result["ruleId"]
            assert place_of(result)["artifactLocation"]["uri"]
            assert place_of(result)["region"]["startLine"] >= 1
        assert len(set(map(fingerprint_of, results))) == len(results)
        return body

    return scan


def place_of(result):
    (location,) = result["locations"]
    return location["physicalLocation"]


def fingerprint_of(result):
    return result["partialFingerprints"]["primaryLocationLineHash"]


def notes_of(body):
    return "\n".join(note["message"]["text"] for note in body["invocations"][0]["toolConfigurationNotifications"])


def test_the_specimens(scan, folder):
    assert scan(SPECIMENS / "gas-plant", SPECIMENS / "line-list", SPECIMENS / "handrails")["results"]


@pytest.mark.parametrize("flags", [[], ["--all"]])
def test_a_sparse_list_is_grouped_by_cause(scan, write, run, flags):
    write("a.csv", "Line No.,Acoustic Class\n" + "".join(f"L{number},C\n" for number in range(4000)))
    one_row = run("check", write("b.csv", "Line No.,Acoustic Class\nL0,C\n"), "--format", "json").json["findings"]
    assert len(one_row) * 4000 > 25_000
    results = scan("a.csv", *flags)["results"]
    assert sorted(result["ruleId"] for result in results) == sorted(finding["rule"] for finding in one_row)
    assert {result["properties"]["findings"] for result in results} == {4000}
    assert results[0]["message"]["text"].startswith("L0 and 3,999 more")
    assert results[0]["message"]["text"].endswith("L8, L9 and 3,990 more.")


def test_a_fault_in_a_system_is_one_result_for_all_files(scan, write):
    write("acoustilint.yaml", "systems:\n  thin: {spacers: rigid}")
    write("a.yaml", spec_text({"id": "a", "system": "thin"}))
    write("b.yaml", spec_text({"id": "b", "system": "thin"}))
    (result,) = scan()["results"]
    assert result["message"]["text"].startswith("system thin, on 2 lines: ")
    assert place_of(result)["artifactLocation"]["uri"] == "acoustilint.yaml"
    assert [one["physicalLocation"]["artifactLocation"]["uri"] for one in result["relatedLocations"]] == [
        "a.yaml",
        "b.yaml",
    ]


def test_a_few_rows_with_the_same_fault_are_each_marked(scan, write):
    results = scan(write("a.csv", table(row("a", width="40"), row("b"), row("c", width="40"))))["results"]
    assert [place_of(result)["region"]["startLine"] for result in results] == [2, 4]


def test_what_there_is_no_room_for_is_counted(scan, write):
    rows = [row(f"L{number}", width=f"{40 + number / 1000:.3f}") for number in range(5200)]
    path = write("a.csv", table(*rows, row("advised", stiffness="2"), row("thin", thickness="40")))
    results = scan(path)["results"]
    counts = Counter(result["ruleId"] for result in results)
    assert counts == {"seal-width": 4998, "porous-thickness": 1, "findings-left-out": 1}
    assert results[-1]["level"] == "error"
    assert "202 of seal-width (error)" in results[-1]["message"]["text"]
    assert "of stiffness-for-thickness (warning)" in results[-1]["message"]["text"]


def test_errors_count_towards_the_limit(scan, write, monkeypatch):
    monkeypatch.setattr(alerts, "MOST_KEPT", 4)
    results = scan(write("a.yaml", spec_text(NARROW, *({"seal": {"width": number}} for number in range(1, 6)))))[
        "results"
    ]
    assert [result["ruleId"] for result in results] == ["seal-width", "input-error", "input-error", "findings-left-out"]
    assert "3 of input-error (error)" in results[-1]["message"]["text"]


def test_both_editions_in_one_run(scan, write):
    write("a.yaml", spec_text(NARROW))
    write("b.yaml", spec_text(NARROW, standard="iso-15665:2023"))
    body = scan()
    (rule,) = (rule for rule in body["tool"]["driver"]["rules"] if rule["id"] == "seal-width")
    assert "ISO 15665:2003" in rule["help"]["text"]
    assert "ISO 15665:2023" in rule["help"]["text"]
    standards = [result["properties"]["standard"] for result in body["results"] if result["ruleId"] == "seal-width"]
    assert standards == ["iso-15665:2003", "iso-15665:2023"]


def test_a_long_title_is_cut(scan, write):
    rule = f"{{id: odd, title: '{'[x] ' * 400}', clause: '1', level: shall, for: line, require: 'class == \"B\"'}}"
    write("site.yaml", f"ruleset: site\nextends: iso-15665:2003\nrules: [{rule}]")
    (described,) = scan(write("a.yaml", spec_text({})), "--ruleset", "site.yaml")["tool"]["driver"]["rules"]
    assert described["id"] == "odd"


@pytest.mark.parametrize("arguments", [[], ["absent.yaml"], ["--ruleset", "absent"]])
def test_an_error_with_no_place_of_its_own(scan, folder, write, arguments):
    write("notes.yaml", "to do: nothing")
    assert [result["ruleId"] for result in scan(*arguments)["results"]] == ["input-error"]


def test_a_waived_finding_is_a_note_and_not_an_alert(scan, write):
    write("acoustilint.yaml", "waivers: [{rule: seal-width, subjects: [L1], reason: Deviation 14}]")
    body = scan(write("a.yaml", spec_text(NARROW, NARROW)))
    assert [result["properties"]["subject"] for result in body["results"]] == ["L2"]
    assert "1 waived finding." in notes_of(body)
    assert "L1: seal width 40 mm is below 50 mm" in notes_of(body)
    assert "Waived: Deviation 14" in notes_of(body)


def test_a_finding_in_the_baseline_stays_open_as_a_note(scan, write, run):
    run("check", write("a.yaml", spec_text(NARROW)), "--write-baseline", "known.json")
    (result,) = scan("a.yaml", "--baseline", "known.json")["results"]
    assert result["level"] == "note"
    assert result["suppressions"][0]["justification"] == "in the baseline"


@pytest.mark.parametrize("count", [2, 30])
def test_a_fingerprint_outlasts_moved_rows(scan, write, count):
    rows = [row(f"L{number}", width="40") for number in range(count)]
    before = scan(write("a.csv", table(*rows)))["results"]
    after = scan(write("a.csv", table(row("new"), *reversed(rows))))["results"]
    assert list(map(fingerprint_of, after)) == list(map(fingerprint_of, reversed(before)))


def test_dismissing_missing_data_does_not_dismiss_a_later_failure(scan, write):
    (missing,) = scan(write("a.csv", table(row("a", width="TBC"))))["results"]
    (failing,) = scan(write("a.csv", table(row("a", width="40"))))["results"]
    assert fingerprint_of(missing) != fingerprint_of(failing)


@pytest.mark.parametrize(
    ("working", "name"), [(".", "team/plant/a b.yaml"), ("team/plant", "a b.yaml"), ("team/docs", "../plant/a b.yaml")]
)
@pytest.mark.parametrize("absolute", [False, True])
def test_paths_are_from_the_repositorys_root(scan, run, write, monkeypatch, working, name, absolute):
    write("team/.git/HEAD", "")
    write("team/docs/index.md", "")
    (expected,) = scan(write("team/plant/a b.yaml", spec_text(NARROW)))["results"]
    monkeypatch.chdir(working)
    path = Path(name).absolute() if absolute else name
    (result,) = scan(path)["results"]
    assert place_of(result)["artifactLocation"]["uri"] == "plant/a%20b.yaml"
    assert fingerprint_of(result) == fingerprint_of(expected)
    assert run("check", path, "--format", "github").out.startswith("::error file=plant/a b.yaml,line=")


def test_a_workspace_without_git(scan, write, folder, monkeypatch):
    monkeypatch.setenv("GITHUB_WORKSPACE", str(folder))
    monkeypatch.chdir(write("plant/a.yaml", spec_text(NARROW)).parent)
    assert place_of(scan()["results"][0])["artifactLocation"]["uri"] == "plant/a.yaml"
