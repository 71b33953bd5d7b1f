import math

import pytest
import yaml

import checker
from tests.rules.test_iso_15665_lines import THIRDS
from tests.samples import errors, failed, missing, spec_text

RIG = {
    "kind": "insertion-loss-test",
    "id": "T",
    "room": {"volume": "200 m3"},
    "pipe": {"material": "CS", "outside_diameter": "168.3 mm", "wall_thickness": "7.11 mm", "length": "5 m"},
    "insulation_thickness": "50 mm",
    "cladding": {"material": "steel"},
    "flanking_margin": "12 dB",
    "termination": {"reflection_coefficient": "5 %"},
}


def flat(level, **bands):
    return dict.fromkeys(THIRDS, level) | {int(name[1:]): other for name, other in bands.items()}


def measured(**spectra):
    return RIG | {"measurements": {"bare": flat(100), "insulated": flat(55), "background": flat(20)} | spectra}


def results(document):
    return {name: each.value for name, each in checker.check_data(document).subjects[0].values.items()}


def test_a_set_up_passes_before_any_measurement_unless_one_is_demanded():
    assert checker.check_data(RIG).verdict == "pass"
    assert "measurements.bare" in missing(checker.check_data(RIG, stage="measurements"))
    assert "report-date" in failed(checker.check_data(measured(), stage="report"))


def test_positions_are_averaged_as_energy():
    found = results(measured(bare=[flat(100), flat(94)]))
    assert found["insertion_loss"]["1000"] == pytest.approx(10 * math.log10((1e10 + 10**9.4) / 2) - 55)


def test_the_reference_source_corrects_for_absorption():
    assert results(measured(reference_bare=flat(80), reference_insulated=flat(78)))["insertion_loss"]["500"] == 43


def test_one_reference_level_alone_is_not_enough():
    assert missing(checker.check_data(measured(reference_bare=flat(80)))) == ["measurements.reference_insulated"]


def test_thirds_to_octaves_and_to_half_a_decibel():
    found = results(measured(insulated=flat(55, f400=90, f500=80, f630=70)))
    assert found["insertion_loss"]["500"] == pytest.approx(-10 * math.log10((0.1 + 0.01 + 0.001) / 3))
    assert found["reported_insertion_loss"]["500"] == 14.5
    assert found["margin_c"]["500"] == pytest.approx(found["insertion_loss"]["500"] - 11)


def test_octave_measurements_are_used_as_they_are():
    spectra = {
        name: dict.fromkeys(THIRDS[1::3], level) for name, level in (("bare", 99), ("insulated", 69), ("background", 9))
    }
    found = results(measured(**spectra))
    assert (set(found["insertion_loss"].values()), found["classes_met"]) == ({30}, ["A1"])


def test_octaves_beside_thirds_are_refused():
    result = checker.check_data(measured(background=dict.fromkeys(THIRDS[1::3], 20)))
    assert "measurements.background is in octaves but measurements.bare is in thirds" in errors(result)[0]


@pytest.mark.parametrize(
    ("background", "correction"),
    [(40, 0), (43, -10 * math.log10(1 - 10**-1.2)), (50, 0.46)],
    ids=["clear", "near", "limited"],
)
def test_background_correction(background, correction):
    found = results(measured(background=flat(20, f1000=background)))
    assert found["insertion_loss_by_band"]["1000"] == pytest.approx(45 + correction)
    assert ("lower_bound" in found) == (background == 50)


def test_a_lower_bound_can_prove_a_class_but_not_refute_it():
    insulated = flat(55, f6300=65, f8000=65, f10000=65)
    limited = measured(insulated=insulated, background=flat(20, f6300=64, f8000=64, f10000=64))
    assert [checker.check_data(limited | {"claimed_class": claim}).verdict for claim in "BC"] == ["pass", "incomplete"]


def test_clear_thirds_can_refute_a_class_whatever_the_limited_one_hides():
    limited = measured(insulated=flat(55, f6300=65, f8000=65, f10000=65), background=flat(20, f8000=64))
    assert failed(checker.check_data(limited | {"claimed_class": "C"})) == ["claimed-class"]


def test_no_class_met_is_unclassified():
    found = results(measured(insulated=flat(99)))
    assert (found["classes_met"], found["classification"]) == ([], "unclassified")


def test_a_missing_band_is_named():
    result = checker.check_data(measured(insulated=flat(55, f630=None)))
    assert result.verdict == "incomplete"
    assert result.findings[0].message == "measurements.insulated: it has no value at 630 Hz"


@pytest.mark.parametrize(
    ("test", "verdict"),
    [
        (measured(), "pass"),
        (measured(insulated=flat(99)) | {"claimed_class": "C"}, "fail"),
        (measured() | {"claimed_class": "D"}, "pass"),
        (measured() | {"flanking_margin": "9 dB"}, "fail"),
        (measured() | {"insulation_thickness": "80 mm"}, "fail"),
        (measured() | {"flanking_margin": None}, "incomplete"),
        (RIG, "incomplete"),
        (measured() | {"flanking_margin": "9 kg"}, "error"),
    ],
)
def test_a_test_file_as_evidence(write, test, verdict):
    write("lab/test.yaml", yaml.safe_dump(test))
    assert checker.check(write("lines.yaml", spec_text({"class": "C", "tested": "lab/test.yaml"}))).verdict == verdict


def test_field_insulation():
    spectra = {"bare": flat(90), "insulated": flat(72)}
    survey = {"kind": "field-insulation-test", "pipe": {"outside_diameter": "200 mm"}, "distance": "0.5 m"}
    found = results(survey | {"measurements": spectra})
    assert (found["pressure_insulation"]["315"], found["preferred_distance"]) == (18, 0.5)


def test_an_incomplete_test_that_falls_short_keeps_table_5_from_passing_the_line(write):
    write("test.yaml", yaml.safe_dump(measured(insulated=flat(99)) | {"flanking_margin": None}))
    result = checker.check(write("lines.yaml", spec_text({"tested": "test.yaml"})))
    assert (result.verdict, result.findings[0].message) == (
        "incomplete",
        "test.yaml is incomplete; check it on its own",
    )


def test_a_measurement_that_is_still_to_come_is_incomplete():
    assert checker.check_data(measured(reference_bare="TBC")).verdict == "incomplete"


def test_a_limited_third_does_not_excuse_a_clean_one_that_fails():
    document = measured(insulated=flat(55, f8000=80), background=flat(20, f10000=54)) | {"claimed_class": "C"}
    assert failed(checker.check_data(document)) == ["claimed-class"]
