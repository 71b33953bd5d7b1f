"""EN 14366-1 against answers worked by hand or in plain arithmetic."""

from copy import deepcopy
from math import log10, pi
from pathlib import Path

import pytest

import checker
from checker.evaluation.examples import faults, load_suite
from checker.evaluation.mutation import mutate
from checker.rulesets.coverage import disagreements
from checker.rulesets.sources import find, read_chain, validate

RULESET = "en-14366-1:2023"
SPECIMENS = Path(__file__).parents[2] / "specimens" / "waste-water-lab"
A_WEIGHTS = {
    50: -30.2, 63: -26.2, 80: -22.5, 100: -19.1, 125: -16.1, 160: -13.4, 200: -10.9, 250: -8.6, 315: -6.6, 400: -4.8,
    500: -3.2, 630: -1.9, 800: -0.8, 1000: 0, 1250: 0.6, 1600: 1.0, 2000: 1.2, 2500: 1.3, 3150: 1.2, 4000: 1.0,
    5000: 0.5,
}  # fmt: skip
BANDS = list(A_WEIGHTS)
MOBILITY = "m/(N s)"


def flat(value, unit=None, *, lowest=50, highest=5000, at=None):
    spectrum = {band: value for band in BANDS if lowest <= band <= highest} | (at or {})
    return spectrum | {"unit": unit} if unit else spectrum


def added(*levels):
    return 10 * log10(sum(10 ** (level / 10) for level in levels))


def less(total, part):
    return 10 * log10(10 ** (total / 10) - 10 ** (part / 10))


def weighted(level, bands=BANDS):
    return added(*(level + A_WEIGHTS[band] for band in bands))


def levels(room=50, wall=60, free=(90, 93)):
    return {
        "sound_pressure": flat(room),
        "background": flat(10),
        "wall_velocity": flat(wall),
        "wall_background": flat(10),
        "free_velocity": [flat(level) for level in free],
    }


def contact(mobility, installed, radiated, velocity):
    calibration = {"installed_power": flat(installed), "radiated_power": flat(radiated), "velocity": flat(velocity)}
    return {"velocity_difference": "1 dB", "mobility": flat(mobility, MOBILITY), "calibration": calibration}


# The measured test, worked through.
TOTAL = 50 - 10 * log10(2) + 10 * log10(0.16 * 50 / 10) + 4  # (1a), (1b)
WALL_POWER = added(80, 83) + 60 - added(90, 91)  # (2)
FORCE = WALL_POWER - 10 * log10((1e-5 + 3e-5) / 2)  # (3), (4)
STRUCTURE_BORNE = added(70, 68) + WALL_POWER - added(80, 83)  # (5)
AIRBORNE = less(TOTAL, STRUCTURE_BORNE)  # (1c)
FREE = added(90, 93)  # (6)
SOURCE_MOBILITY = (10 ** ((FREE - FORCE) / 10) * 1e-6) ** 0.5  # (7)

# The same with the lining: 8 dB less in a room of 1.6 s, 3 dB less on the wall and 5 dB less on the clamps.
LINED_AIRBORNE = less(42 - 10 * log10(1.6) + 10 * log10(0.8) + 4, STRUCTURE_BORNE - 3)
LINED_MOBILITY = SOURCE_MOBILITY * 10 ** (-2 / 20)


def installed(force, source, receiver=1e-3, real_part=1e-3):
    return force + 10 * log10(real_part * source**2 / (source**2 + receiver**2))


@pytest.fixture
def rig():
    return {
        "kind": "waste-water-test",
        "id": "t",
        "configuration": "vertical",
        "room": {"volume": "50 m3", "height": "3 m"},
        "wall": {"width": "4 m"},
        "pipe": {"outside_diameter": "75 mm", "internal_diameter": "70 mm"},
        "falling_height": "6 m",
        "basement_bend_distance": "15 cm",
        "clamps": 2,
        "contacts": [{"velocity_difference": "1 dB"}, {"velocity_difference": "1 dB"}],
        "runs": [{"id": "a", "flow_rate": "0.5 l/s"}, {"id": "b", "flow_rate": "1 l/s"}],
    }


@pytest.fixture
def measured(rig):
    rig["room"]["reverberation_time"] = flat(2, "s")
    rig["contacts"] = [contact(1e-5, 80, 70, 90), contact(3e-5, 83, 68, 91)]
    rig["runs"][0] |= levels()
    rig["runs"][1] |= levels(room=56, wall=66)
    return rig


@pytest.fixture
def lined(measured):
    measured["lining"] = {"reverberation_time": flat(1.6, "s")}
    for run in measured["runs"]:
        run["lined"] = levels(room=42, wall=57, free=(85, 88))
    return measured


@pytest.fixture
def enclosed(measured):
    measured["enclosure"] = {
        "excitation": "water",
        "flow_rate": "1 l/s",
        "sound_pressure": flat(35),
        "background": flat(10),
        "reverberation_time": flat(1, "s"),
    }
    return measured


def results(document, subject="t/a", verdict="pass"):
    result = checker.check_data(document)
    assert result.verdict == verdict, [*result.errors, *(finding.message for finding in result.findings)]
    return {name: value.value for each in result.subjects if each.id == subject for name, value in each.values.items()}


def everywhere(value, bands=BANDS):
    return pytest.approx({str(band): value for band in bands})


def marked(flags):
    return [int(band) for band, flag in flags.items() if flag]


def missing(document):
    result = checker.check_data(document)
    assert result.verdict == "incomplete", result.errors
    return {field for finding in result.findings for field in finding.missing}


def failing(document):
    return {
        (finding.rule, finding.level) for finding in checker.check_data(document).findings if finding.outcome == "fail"
    }


def test_formulas_1_to_8(measured):
    values = results(measured)
    assert values["airborne_power"] == everywhere(AIRBORNE)
    assert values["blocked_force"] == everywhere(FORCE)
    assert values["equivalent_free_velocity"] == everywhere(FREE)
    assert values["source_mobility"] == everywhere(SOURCE_MOBILITY)
    assert values["airborne_power_a"] == pytest.approx(weighted(AIRBORNE))
    assert len(values) == 5


def test_round_figures_worked_by_hand(measured):
    # 0.16 V / 10 and T are 1, so the total is 54 dB. The wall takes 50 dB and radiates 44 dB: a tenth of the total.
    measured["room"] |= {"volume": "62.5 m3", "reverberation_time": flat(1, "s")}
    measured["contacts"] = [contact(1e-5, 80, 74, 90)] * 2
    values = results(measured)
    assert values["airborne_power"]["500"] == pytest.approx(53.5424, abs=1e-4)
    assert values["blocked_force"]["500"] == pytest.approx(100)


def test_the_wall_mobility_is_the_mean_of_three_contacts_too(measured):
    measured |= {
        "clamps": 3,
        "claims_standard": False,
        "contacts": [contact(y, 80, 60, 90) for y in (1e-5, 1e-5, 4e-5)],
    }
    for run in measured["runs"]:
        run["free_velocity"] = [flat(90)] * 3
    values = results(measured)
    assert values["blocked_force"] == everywhere(50 - 10 * log10(2e-5))
    assert values["equivalent_free_velocity"] == everywhere(90 + 10 * log10(3))


def test_positions_are_averaged_as_energy(measured):
    measured["runs"][0] |= {"sound_pressure": [flat(50), flat(56)], "wall_velocity": [flat(60), flat(50)]}
    room, wall = added(0, 6) - 10 * log10(2), added(0, -10) - 10 * log10(2)
    assert results(measured)["airborne_power"] == everywhere(less(TOTAL + room, STRUCTURE_BORNE + wall))


@pytest.mark.parametrize(
    ("margin", "correction", "limited"),
    [(15, 0, False), (10, 0.45757, False), (6.1, 1.22324, False), (6, 1.3, True), (-2, 1.3, True)],
)
def test_background_corrections(measured, margin, correction, limited):
    run = measured["runs"][0]
    run["background"][100] = 50 - margin
    run["wall_background"][200] = 60 - margin
    run |= {"free_velocity": [flat(90)] * 2, "free_background": flat(10, at={400: 90 - margin})}
    values = results(measured)
    assert values["airborne_power"]["100"] == pytest.approx(less(TOTAL - correction, STRUCTURE_BORNE), abs=1e-4)
    assert values["blocked_force"]["200"] == pytest.approx(FORCE - correction, abs=1e-4)
    assert values["equivalent_free_velocity"]["400"] == pytest.approx(added(90, 90) - correction, abs=1e-4)
    flags = [marked(values.get(name, {})) for name in ("room_limited", "wall_limited", "free_limited")]
    assert flags == ([[100], [200], [400]] if limited else [[], [], []])
    assert failing(measured) == ({("signal-above-noise", "should")} if limited else set())


def test_a_negligible_band_is_flagged_and_left_out(measured):
    measured["runs"][0]["wall_velocity"][1000] = 80
    values, others = results(measured), [band for band in BANDS if band != 1000]
    assert marked(values["negligible"]) == [1000]
    assert values["airborne_power"] == everywhere(AIRBORNE, others)
    assert values["airborne_power_a"] == pytest.approx(weighted(AIRBORNE, others))


def test_with_every_band_negligible_there_is_no_single_number(measured):
    measured["runs"][0]["wall_velocity"] = flat(80)
    values = results(measured)
    assert marked(values["negligible"]) == BANDS
    assert values.get("airborne_power_a") is None


@pytest.mark.parametrize(
    "path",
    [
        ("runs", 0, "wall_velocity"),
        ("runs", 0, "wall_background"),
        ("contacts", 1, "calibration", "installed_power"),
        ("contacts", 1, "calibration", "velocity"),
    ],
)
def test_vibration_may_end_at_3150_hz(measured, path):
    spectrum = inside(measured, path)
    del spectrum[4000], spectrum[5000]
    values = results(measured)
    assert values["blocked_force"] == everywhere(FORCE, BANDS[:19])
    assert values["airborne_power"]["3150"] == pytest.approx(AIRBORNE)
    assert values["airborne_power"]["4000"] == pytest.approx(TOTAL)
    assert marked(values["unseparated"]) == [4000, 5000]


def test_a_band_that_one_contact_lacks_is_not_summed_over_the_other(measured):
    del measured["contacts"][0]["mobility"][5000], measured["runs"][0]["free_velocity"][1][4000]
    values = results(measured)
    assert "5000" not in values["blocked_force"]
    assert "4000" not in values["equivalent_free_velocity"]


def inside(document, path):
    for step in path:
        document = document[step]
    return document


LEVELS = ["sound_pressure", "background", "wall_velocity", "wall_background", "free_velocity"]
NEEDED = [
    ("room", "reverberation_time"),
    ("contacts", 1, "mobility"),
    *(("contacts", 1, "calibration", name) for name in ("installed_power", "radiated_power", "velocity")),
    *(("runs", 1, name) for name in LEVELS),
    *(("runs", 1, "lined", name) for name in LEVELS),
    ("lining", "reverberation_time"),
    *(("enclosure", name) for name in ("sound_pressure", "background", "reverberation_time")),
]


@pytest.mark.parametrize("path", NEEDED, ids=lambda path: ".".join(map(str, path)))
@pytest.mark.usefixtures("lined", "enclosed")
def test_whatever_the_results_need_is_named(measured, path):
    name = ".".join(step for step in path if isinstance(step, str))
    without = deepcopy(measured)
    del inside(without, path[:-1])[path[-1]]
    assert missing(without) == {name}
    spectrum = inside(measured, path)
    del (spectrum[0] if isinstance(spectrum, list) else spectrum)[3150]
    assert missing(measured) == {name}


@pytest.mark.parametrize("name", ["sound_pressure", "background"])
def test_airborne_sound_is_needed_to_5_khz(measured, name):
    del measured["runs"][0][name][5000]
    assert missing(measured) == {f"runs.{name}"}
    assert "airborne_power_a" not in results(measured, verdict="incomplete")


def test_a_run_without_measurements_holds_the_test_back(measured):
    measured["runs"][1] = {"id": "b", "flow_rate": "1 l/s"}
    assert missing(measured) == {f"runs.{name}" for name in LEVELS}
    assert results(measured, "t/b", "incomplete") == {}


@pytest.mark.parametrize("name", [*LEVELS, "free_background"])
def test_any_measurement_begins_the_test(rig, name):
    rig["runs"][0][name] = flat(40)
    assert "contacts.calibration.velocity" in missing(rig)


def test_a_calibration_alone_begins_no_test(rig):
    rig["contacts"] = [contact(1e-5, 80, 70, 90)] * 2
    assert results(rig) == {}


def test_no_result_rests_on_fewer_spectra_than_clamps(measured):
    del measured["contacts"][1], measured["runs"][0]["free_velocity"][1]
    assert missing(measured) == {"contacts", "runs.free_velocity"}
    assert not any(results(measured, verdict="incomplete").values())


@pytest.mark.parametrize("name", ["contacts", "runs"])
def test_an_empty_list_proves_nothing(rig, name):
    assert checker.check_data(rig | {name: []}).verdict in ("fail", "incomplete")


def test_elastic_sleeves_need_no_free_velocity(measured):
    for run in measured["runs"]:
        del run["free_velocity"]
    assert missing(measured) == {"runs.free_velocity"}
    values = results(measured | {"sleeves": "elastic", "receiver": {"mobility": f"1e-3 {MOBILITY}"}})
    assert values["installed_power"] == everywhere(FORCE - 30)
    assert "source_mobility" not in values


def test_installed_power_and_single_numbers_in_buildings(measured):
    measured["receiver"] = {"mobility": f"1e-3 {MOBILITY}", "real_part": flat(5e-4, MOBILITY)}
    measured["heavy_building"] = {"impact_level": flat(60), "tapping_force": flat(145)}
    measured["light_building"] = {"unit_power_level": flat(85, highest=3150), "unit_power": "120 dB"}
    values, power = results(measured), installed(FORCE, SOURCE_MOBILITY, real_part=5e-4)
    assert values["installed_power"] == everywhere(power)
    assert values["heavy_building_level_a"] == pytest.approx(weighted(FORCE - 85))
    assert values["light_building_level_a"] == pytest.approx(weighted(power - 35, BANDS[:19]))


def test_enclosure_with_water(enclosed):
    values, inner = results(enclosed, "t"), 35 + 10 * log10(0.8) + 4
    assert values["enclosed_power"] == everywhere(inner)
    assert values["enclosure_loss"] == everywhere(AIRBORNE + 6 - inner)  # (B.1)
    assert values["enclosure_loss_a"] == pytest.approx(AIRBORNE + 6 - inner)  # (B.5)


def test_enclosure_leaves_out_what_is_negligible_in_its_own_run(enclosed):
    enclosed["runs"][0]["wall_velocity"][100] = enclosed["runs"][1]["wall_velocity"][200] = 90
    assert [*results(enclosed, "t")["enclosure_loss"]] == [str(band) for band in BANDS if band != 200]


def test_enclosure_with_a_loudspeaker(enclosed):
    enclosed["enclosure"] |= {"excitation": "loudspeaker", "flow_rate": None}
    assert missing(enclosed) == {"enclosure.bare_sound_pressure"}
    enclosed["enclosure"]["bare_sound_pressure"] = flat(70)
    assert results(enclosed, "t")["enclosure_loss"] == everywhere(35 - 10 * log10(2))


def test_lining(lined):
    lined["receiver"] = {"mobility": f"1e-3 {MOBILITY}"}
    lined["heavy_building"] = {"impact_level": flat(60), "tapping_force": flat(145)}
    lined["light_building"] = {"unit_power_level": flat(85), "unit_power": "120 dB"}
    values, power = results(lined), installed(FORCE - 3, LINED_MOBILITY)
    assert values["lining_airborne_loss"] == everywhere(AIRBORNE - LINED_AIRBORNE)  # (B.2)
    assert values["lining_force_loss"] == everywhere(3)  # (B.3)
    assert values["lining_installed_loss"] == everywhere(installed(FORCE, SOURCE_MOBILITY) - power)  # (B.4)
    assert values["lining_airborne_loss_a"] == pytest.approx(AIRBORNE - LINED_AIRBORNE)  # (B.6)
    assert values["lined_free_velocity"] == everywhere(FREE - 5)
    assert values["lined_mobility"] == everywhere(LINED_MOBILITY)
    assert values["lined_heavy_building_level_a"] == pytest.approx(weighted(FORCE - 3 - 85))
    assert values["lined_light_building_level_a"] == pytest.approx(weighted(power - 35))


def test_the_lined_pipe_has_flags_of_its_own(lined):
    run = lined["runs"][0]["lined"]
    run["background"][50], run["wall_background"][63], run["wall_velocity"][500] = 40, 55, 80
    run["free_background"] = flat(10, highest=3150, at={80: 80})
    values = results(lined)
    assert marked(values["lined_limited"]) == [50, 63, 80]
    assert marked(values["lined_negligible"]) == [500]
    assert "500" not in values["lining_airborne_loss"]


def test_a_lining_is_measured_at_some_rate_and_should_be_at_all(lined):
    del lined["runs"][1]["lined"]
    assert "lining_force_loss" not in results(lined, "t/b")
    assert failing(lined) == {("lining-every-flow-rate", "should")}
    del lined["runs"][0]["lined"]
    assert "runs.lined.sound_pressure" in missing(lined)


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


def test_conversion_from_the_2004_edition():
    old = {"flow_rate": "2 l/s", "structure_borne_level": flat(20, lowest=100)}
    runs = [old | {"id": "a", "airborne_level": flat(45, lowest=100)}, old | {"id": "b", "airborne_level": flat(45)}]
    document = {"kind": "waste-water-conversion", "id": "t", "sensitivity": flat(-55, lowest=100), "runs": runs}
    values = results(document)
    assert values["airborne_power"] == everywhere(49, BANDS[3:])  # (C.1)
    assert values["structure_borne_power"] == everywhere(24, BANDS[3:])  # (C.2)
    force = {str(f): 24 + 55 + 10 * log10(400 * 1e-12 / (1e-6**2 * (2 * pi * f / 340) ** 2)) for f in BANDS[3:]}
    assert values["blocked_force"] == pytest.approx(force)  # (C.3)
    assert "airborne_power_a" not in values
    assert results(document, "t/b")["airborne_power_a"] == pytest.approx(weighted(49))
    assert all("not certified" in value.note for value in checker.check_data(document).subjects[1].values.values())


@pytest.mark.parametrize("name", ["before-test.yaml", "after-test.yaml"])
def test_the_specimens_pass_without_advice(name):
    result = checker.check(SPECIMENS / name)
    assert (result.verdict, result.findings) == ("pass", ())


def test_the_ruleset_is_valid_and_holds_its_own_limits():
    validate(read_chain(find(RULESET))[-1].trees)
    suite = load_suite(RULESET)
    assert not list(faults(suite, suite.examples))
    assert not list(disagreements(suite.ruleset, suite.tree, suite.files))
    assert not mutate(suite).survivors
