"""The rig, its configuration and the report."""

import pytest

import checker
from tests.rules.en_14366.worked import missing, results
from tests.samples import SPECIMENS


@pytest.mark.parametrize(
    ("bore", "rates", "verdict", "to_confirm"),
    [
        (46, [0.5], "pass", True),
        (46, [0.5, 1, 2], "fail", True),
        (80, [0.5, 1], "pass", False),
        (80, [0.5, 1, 2], "fail", False),
        (98, [0.5], "fail", True),
        (98, [0.5, 1], "pass", True),
        (98, [0.5, 1, 2, 4], "pass", True),
        (98, [0.5, 1, 2, 4, 8], "fail", True),
        (100, [0.5, 1, 2], "fail", False),
        (100, [0.5, 1, 2, 3, 4], "fail", False),
        (140, [0.5, 1, 2, 4, 8], "pass", True),
        (160, [0.5, 1, 2, 4], "fail", False),
        (161, [0.5, 1, 2, 4, 8], "fail", False),
    ],
)
def test_flow_rates_for_a_bore(rig, bore, rates, verdict, to_confirm):
    rig["pipe"] = {"internal_diameter": f"{bore} mm"}
    rig["runs"] = [{"id": f"q{rate}", "flow_rate": f"{rate} l/s"} for rate in rates]
    result = checker.check_data(rig)
    assert result.verdict == verdict
    assert ("flow-rates-between-rows" in {item.rule for item in result.checklist}) == to_confirm


@pytest.mark.parametrize(
    ("changes", "standard"),
    [
        ({}, True),
        ({"claims_standard": False}, False),
        ({"configuration": "offset", "offset": {"length": "750 mm", "angle": "45°"}}, True),
        ({"configuration": "offset", "offset": {"length": "1 m", "angle": "45°"}}, False),
        ({"configuration": "horizontal", "basement_bend_inside": True}, True),
        ({"configuration": "horizontal", "basement_bend_inside": False}, False),
    ],
)
def test_whether_the_configuration_is_the_standard_one(rig, changes, standard):
    assert results(rig | changes, "t") == {"standard_configuration": standard}


@pytest.mark.parametrize(
    "name", ["configuration", "room", "wall", "pipe", "falling_height", "basement_bend_distance", "clamps", "contacts"]
)
def test_a_set_up_with_a_gap_is_incomplete(rig, name):
    del rig[name]
    assert name in {field.partition(".")[0] for field in missing(rig)}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"pipe": {"outside_diameter": "70 mm", "internal_diameter": "75 mm"}}, "bore of 75 mm"),
        ({"runs": [{"id": "a", "flow_min": "2 l/s", "flow_max": "1 l/s"}]}, "flow_min of 2 l/s is above"),
        ({"clamps": 1}, "there are 2 contacts"),
        ({"offset": {"length": "1 m"}}, "the configuration is vertical"),
    ],
)
def test_data_that_contradicts_itself_is_refused(rig, changes, words):
    result = checker.check_data(rig | changes)
    assert result.exit_status == 2
    assert words in result.errors[0].message


def test_a_report_asks_for_its_items_and_for_the_results(rig):
    result = checker.check_data(rig | {"report": {"number": "1", "standard": "EN 14366:2004"}})
    failed = {finding.rule for finding in result.findings if finding.outcome == "fail"}
    assert {"reported-reference", "reported-client", "reported-signature"} <= failed
    assert not {"reported-number", "reported-enclosure-source", "reported-limited-bands"} & failed
    assert any("runs.sound_pressure" in finding.missing for finding in result.findings)


@pytest.mark.parametrize("name", ["before-test.yaml", "after-test.yaml"])
def test_the_specimens_pass_without_advice(name):
    result = checker.check(SPECIMENS / "waste-water-lab" / name)
    assert result.findings == ()
    assert result.verdict == "pass"
