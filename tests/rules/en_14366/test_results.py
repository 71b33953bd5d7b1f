"""Formulas (1a) to (8), and what they need."""

from copy import deepcopy
from math import log10

import pytest

import checker
from tests.rules.en_14366.worked import (
    AIRBORNE,
    BANDS,
    FORCE,
    FREE,
    MOBILITY,
    SOURCE_MOBILITY,
    STRUCTURE_BORNE,
    TOTAL,
    WALL_POWER,
    added,
    contact,
    everywhere,
    failing,
    flat,
    less,
    marked,
    missing,
    results,
    weighted,
)


def test_formulas_1_to_8(measured):
    values = results(measured)
    assert values["airborne_power"] == everywhere(AIRBORNE)
    assert values["blocked_force"] == everywhere(FORCE)
    assert values["equivalent_free_velocity"] == everywhere(FREE)
    assert values["source_mobility"] == everywhere(SOURCE_MOBILITY)
    assert values["airborne_power_a"] == pytest.approx(weighted(AIRBORNE))
    assert not [name for name in values if name.endswith("_bound")]


def test_the_steps_of_formula_1c(measured):
    measured["runs"][0]["background"] = flat(40)
    values = results(measured)
    assert values["corrected_room_level"] == everywhere(less(50, 40))
    assert values["normalized_level"] == everywhere(less(50, 40) - 10 * log10(2) + 10 * log10(0.8))
    assert values["total_power"] == everywhere(less(TOTAL, TOTAL - 10))
    assert values["wall_power"] == everywhere(WALL_POWER)
    assert values["structure_borne_power"] == everywhere(STRUCTURE_BORNE)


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
    measured["runs"][0]["wall_velocity"] = flat(73)
    values = results(measured)
    assert marked(values["negligible"]) == BANDS
    assert values.get("airborne_power_a") is None
    assert failing(measured) == {("single-number-steady", "should")}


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
    known = {name for name, value in results(measured, verdict="incomplete").items() if value}
    assert known == {"corrected_room_level", "normalized_level", "total_power"}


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


def test_an_optional_band_that_is_still_to_come_is_not_left_out(measured):
    measured["runs"][0]["wall_velocity"][4000] = "TBC"
    assert missing(measured) == {"runs.wall_velocity"}


def test_one_clamps_spectrum_may_be_still_to_come(measured):
    measured["runs"][0]["free_velocity"][1] = "TBC"
    assert missing(measured) == {"runs.free_velocity"}
