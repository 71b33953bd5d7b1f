"""Data that cannot be right, results that are only bounds, and what the report states."""

import pytest

import checker
from tests.rules.en_14366.worked import BANDS, MOBILITY, added, failing, flat, less, levels, marked, missing, results

ITEMS = "laboratory number client manufacturer parts joints mounting clamps elements specimen instruments facility"


@pytest.fixture
def reported(measured):
    measured["report"] = dict.fromkeys([*ITEMS.split(), "background", "signed_by"], "Synthetic") | {
        "standard": "DIN EN 14366-1:2023-09",
        "temperature": "20 °C",
        "pressure": "101 kPa",
        "deviations": "n/a",
        "observations": "N/A",
        "date": "2025-03-17 to 2025-03-19",
    }
    return measured


def bounds(document, subject="t/a"):
    return {name for name, value in results(document, subject).items() if name.endswith("_bound") and value}


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"sound_pressure": [flat(50), flat(51), flat(50.5), flat(49), flat(11)]}, "airborne-measured"),
        ({"sound_pressure": flat(10, at={50: 50}), "background": flat(50, at={50: 10})}, "airborne-measured"),
        ({"background": [flat(10), flat(-20)]}, "airborne-measured"),
        ({"wall_velocity": [flat(60), flat(11)]}, "blocked-force-measured"),
        ({"wall_background": "none"}, "blocked-force-measured"),
        ({"free_velocity": [flat(90), flat(30)]}, "free-velocity-measured"),
        ({"wall_velocity": flat(94), "free_velocity": [flat(120)] * 2}, "structure-borne-within-total"),
    ],
)
def test_a_run_that_cannot_be_right_fails_once(measured, changes, rule):
    measured["runs"][0] |= changes
    assert [name for name, level in failing(measured) if level == "shall"] == [rule]


def test_swapping_the_bare_and_the_lined_pipe_fails(lined):
    run = lined["runs"][0]
    run |= run["lined"] | {"lined": levels()}
    assert failing(lined) == {("lined-not-louder", "shall")}


def test_each_clamp_is_corrected_for_its_own_background(measured):
    measured["runs"][0]["free_background"] = [flat(80), flat(70)]
    assert results(measured)["equivalent_free_velocity"]["500"] == pytest.approx(added(less(90, 80), 93))


def test_a_guard_band_goes_band_by_band(rig):
    rig["contacts"][0]["velocity_difference"] = flat(1, at={50: 2.5})
    rig |= {"decision_rule": "guard band", "uncertainty": flat(1, at={50: 0.4})}
    assert results(rig, "t")["applied_decision_rule"] == "guard band"
    rig["uncertainty"][50] = 0.5
    assert checker.check_data(rig).verdict == "incomplete"


def test_a_band_without_an_uncertainty_is_still_held_to_the_limit(rig):
    rig["contacts"][0]["velocity_difference"] = flat(1, at={5000: 2.5})
    rig |= {"decision_rule": "guard band", "uncertainty": flat(1, highest=3150)}
    assert checker.check_data(rig).verdict == "incomplete"
    del rig["uncertainty"]
    assert missing(rig) == {"uncertainty"}


def test_clause_10_stands_until_the_laboratory_states_its_own_uncertainty(measured):
    names = ("blocked_force_reproducibility", "free_velocity_reproducibility", "mobility_reproducibility")
    values = results(measured, "t")
    assert [values[name] for name in names] == [3, 4, 1]
    assert values["applied_decision_rule"] == "simple"
    values = results(measured | {"uncertainty": "2 dB"}, "t")
    assert values["expanded_uncertainty"]["500"] == 2
    assert not {*names} & {*values}


def test_noise_in_the_room_bounds_only_the_airborne_numbers(lined):
    lined["heavy_building"] = {"impact_level": flat(60), "tapping_force": flat(145)}
    lined["runs"][0]["background"][50] = 45
    assert bounds(lined) == {"airborne_power_a_is_upper_bound", "lining_airborne_loss_a_is_upper_bound"}
    lined["runs"][1]["lined"]["background"][50] = 40
    assert bounds(lined, "t/b") == {"lined_airborne_power_a_is_upper_bound", "lining_airborne_loss_a_is_lower_bound"}


def test_noise_on_the_wall_lowers_the_airborne_number_only_where_the_wall_is_heard(measured):
    measured["heavy_building"] = {"impact_level": flat(60), "tapping_force": flat(145)}
    measured["runs"][0]["wall_background"][50] = 58
    assert bounds(measured) == {"heavy_building_level_a_is_upper_bound", "airborne_power_a_is_lower_bound"}
    measured["runs"][0]["wall_velocity"][50] = 55
    assert bounds(measured) == {"heavy_building_level_a_is_upper_bound"}


def test_noise_on_a_clamp_bounds_the_light_building(measured):
    measured["receiver"] = {"mobility": f"1e-3 {MOBILITY}"}
    measured["light_building"] = {"unit_power_level": flat(85), "unit_power": "120 dB"}
    measured["runs"][0]["free_background"] = flat(10, at={50: 88})
    assert bounds(measured) == {"light_building_level_a_is_upper_bound"}


def test_noise_with_the_enclosure_makes_its_loss_a_lower_bound(enclosed):
    assert bounds(enclosed, "t") == set()
    enclosed["enclosure"]["background"][50] = 33
    assert bounds(enclosed, "t") == {"enclosure_loss_a_is_lower_bound"}


def test_the_limited_bands_are_written_from_the_data(reported):
    assert results(reported, "t")["noise_limited_bands"] == "no band"
    reported["runs"][0]["background"] = flat(10, at={50: 45, 63: 45})
    assert marked(results(reported)["room_limited"]) == [50, 63]
    assert results(reported, "t")["noise_limited_bands"] == "50 and 63 Hz"
    reported["runs"][1]["background"] = "TBC"
    assert "noise_limited_bands" not in results(reported, "t", "incomplete")


@pytest.mark.parametrize(
    ("text", "bands"),
    [
        ("50-80 Hz", [50, 63, 80]),
        ("50 Hz – 80 Hz and 5 kHz", [50, 63, 80, 5000]),
        ("between 50 and 80 Hz", [50, 63, 80]),
        ("below 100 Hz", [50, 63, 80]),
        ("up to 63 Hz, and 4 kHz and above", [50, 63, 4000, 5000]),
        ("4 to 5 kHz", [4000, 5000]),
        ("4 and 5 kHz", [4000, 5000]),
        ("800 to 1,25 kHz", [800, 1000, 1250]),
        ("50,63,100 and 3 150 Hz.", [50, 63, 100, 3150]),
        ("50 Hz at 0,5 l/s and 63Hz at 1 l/s (run q0.5)", [50, 63]),
        ("All bands", BANDS),
        ("none", []),
    ],
)
def test_typed_bands_must_be_just_the_limited_ones(reported, text, bands):
    reported["report"]["limited_bands"] = text
    reported["runs"][0]["background"] = flat(10, at=dict.fromkeys(bands, 45))
    assert failing(reported) == set()
    reported["runs"][0]["background"][500] = 10 if 500 in bands else 45
    assert failing(reported) == {("reported-limited-bands", "shall")}


@pytest.mark.parametrize("word", ["none", "n/a"])
def test_an_item_that_every_test_has_cannot_be_none(reported, word):
    reported["report"]["signed_by"] = word
    assert failing(reported) == {("reported-signature", "shall")}


def test_a_span_of_dates_does_not_run_backwards(reported):
    reported["report"]["date"] = "2025-03-19/2025-03-17"
    assert "ends before it begins" in checker.check_data(reported).errors[0].message


def test_not_applicable_is_no_deviation_in_the_written_report(reported):
    page = checker.render(checker.check_data(reported), "html")
    assert "2025-03-17 to 2025-03-19" in page
    assert "states deviations of its own" not in page
