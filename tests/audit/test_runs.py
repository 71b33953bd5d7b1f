import datetime

import pytest
import yaml

import checker
from tests.samples import checked, errors, row, spec, spec_text, table, verdicts

NARROW = {"seal": {"width": "40 mm"}}


@pytest.mark.parametrize(
    ("line", "flags", "status"),
    [
        ({}, [], 0),
        (NARROW, [], 1),
        (NARROW, ["--allow-incomplete"], 1),
        (NARROW, ["--ignore", "seal-*"], 0),
        (NARROW, ["--select", "9.2"], 1),
        (NARROW, ["--select", "9.1,pipe-wall"], 0),
        (NARROW, ["--select", "seal-widht"], 2),
        (NARROW, ["--ignore", "*"], 2),
        ({"seal": {"width": None}}, [], 3),
        ({"seal": {"width": None}}, ["--allow-incomplete"], 0),
        ({"porous": {"stiffness": "2 MN/m3"}}, [], 0),
        ({"porous": {"stiffness": "2 MN/m3"}}, ["--strict"], 1),
        ({}, ["--strict"], 3),
        ({"seams_sealed": "yes"}, ["--strict", "--select", "seams-sealed"], 0),
        ({"seams_sealed": "no"}, [], 1),
        ({}, ["--stage", "reprot"], 2),
    ],
)
def test_exit_status(write, run, line, flags, status):
    assert run("check", write("a.yaml", spec_text(line)), *flags).status == status


def test_a_parts_verdict_counts_towards_its_line():
    boxes = [
        {"id": "light", "demountable_mass": "9 kg"},
        {"id": "heavy", "demountable_mass": "90 kg", "lifting_lugs": "no"},
    ]
    result = checked({"enclosures": boxes}, {})
    assert verdicts(result) == {"L1": "fail", "L1/light": "pass", "L1/heavy": "fail", "L2": "pass"}
    assert [finding.subject for finding in result.findings] == ["L1/heavy"]


def test_a_failed_limit_never_shows_two_equal_numbers():
    (finding,) = checked({"cladding": {"mass_per_area": "4.499999 kg/m2"}}).findings
    assert finding.message == "cladding mass 4.499999 kg/m² is below 4.5 kg/m² for class A1"


def test_all_outcomes_and_the_checklist():
    result = checker.check_data(spec({}, {"seams_sealed": True}), all_outcomes=True)
    outcomes = {(finding.subject, finding.rule): finding.outcome for finding in result.findings}
    assert [outcomes[name, "seams-sealed"] for name in ("L1", "L2")] == ["manual", "pass"]
    assert outcomes["L1", "lifting-lugs"] == outcomes["L1", "flanges-insulated"] == "not-applicable"
    assert [(item.clause, item.subjects) for item in result.checklist if item.rule == "seams-sealed"] == [("7.1", 1)]


@pytest.fixture
def waive(write):
    def waive(lines, **waiver):
        write("acoustilint.yaml", yaml.safe_dump({"waivers": [{"rule": "seal-width", "reason": "Agreed"} | waiver]}))
        return write("a.yaml", spec_text(*lines))

    return waive


def test_a_waiver_covers_its_subjects_and_stays_visible(waive):
    lines = [NARROW | {"id": name} for name in ("A-1", "B[1]", "B1")] + [{"id": "A-2", "seal": {"width": None}}]
    result = checker.check(waive(lines, subjects=["A-*", "B[1]"]))
    assert verdicts(result) == {"A-1": "pass", "B[1]": "pass", "B1": "fail", "A-2": "incomplete"}
    assert result.findings[0].outcome == "waived"
    assert result.findings[0].waiver == "Agreed"


@pytest.mark.parametrize(("days", "status"), [(1, 0), (-2, 1)])
def test_a_waiver_expires(waive, run, days, status):
    until = datetime.date.today() + datetime.timedelta(days)
    outcome = run("check", waive([NARROW], subjects=["L1"], until=until))
    assert outcome.status == status
    assert (f"stale  the waiver of seal-width: it expired on {until}" in outcome.out) == bool(status)


def test_a_waiver_that_nothing_needs_is_stale(waive, run):
    assert "none of its subjects fails the rule" in run("check", waive([{}], subjects=["L1"])).out
    assert "stale" not in run("check", waive([{}], subjects=["elsewhere"])).out
    assert "no subject has such an id" in run("check", ".").out


def test_a_waiver_of_an_unknown_rule_is_an_error(waive):
    assert "did you mean 'seal-width'?" in errors(checker.check(waive([NARROW], subjects=["L1"], rule="seal-widht")))[0]


OLD = [row("a", width="40"), row("b", stiffness=""), row("c")]


@pytest.mark.parametrize(
    ("rows", "status"),
    [
        (OLD[::-1], 0),
        ([row("a", width="45"), *OLD[1:]], 0),
        ([row("a", width="39"), *OLD[1:]], 1),
        ([*OLD, row("d", width="40")], 1),
        ([OLD[0], row("b", stiffness="9")], 1),
        ([OLD[0], row("b", stiffness="", seal="")], 3),
    ],
    ids=["reordered", "better", "worse", "new", "now failing", "more missing"],
)
def test_a_baseline_fails_only_on_what_is_new_or_worse(write, run, rows, status):
    assert run("check", write("a.csv", table(*OLD)), "--write-baseline", "known.json").status == 0
    outcome = run("check", write("a.csv", table(*rows)), "--baseline", "known.json", "--format", "json")
    assert outcome.status == status
    assert outcome.json["verdict"] == "fail"


def test_a_baseline_that_cannot_be_read_is_an_error(write, run):
    write("known.json", "[1]")
    outcome = run("check", write("a.csv", table(row("a"))), "--baseline", "known.json")
    assert outcome.status == 2
    assert "this is not a baseline" in outcome.out


def test_every_public_name_can_be_imported():
    assert all(getattr(checker, name) for name in checker.__all__)
