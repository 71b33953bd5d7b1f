"""Buildings, enclosures, linings, and results of the 2004 edition."""

from math import log10, pi

import pytest

import checker
from tests.rules.en_14366.worked import (
    AIRBORNE,
    BANDS,
    FORCE,
    FREE,
    LINED_AIRBORNE,
    LINED_MOBILITY,
    MOBILITY,
    SOURCE_MOBILITY,
    everywhere,
    failing,
    flat,
    installed,
    marked,
    missing,
    results,
    weighted,
)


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
    enclosed["runs"][0]["wall_velocity"][100] = enclosed["runs"][1]["wall_velocity"][200] = 79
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
    run["background"][50], run["wall_background"][63], run["wall_velocity"][500] = 40, 55, 70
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
