import math

import pytest
import yaml

import checker
from checker.rulesets.loading import load_ruleset
from tests.rules.test_iso_15665_lines import THIRDS
from tests.samples import ROOT, errors, failed, missing, spec_text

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
    assert set(found["insertion_loss"].values()) == {30}
    assert found["classes_met"] == ["A1"]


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
    assert checker.check_data(limited | {"claimed_class": "B"}).verdict == "pass"
    assert checker.check_data(limited | {"claimed_class": "C"}).verdict == "incomplete"
    assert results(limited)["classes_undecided"] == ["C1"]
    assert results(limited)["noise_limited_bands"] == "6300, 8000 and 10000 Hz"


def test_clear_thirds_can_refute_a_class_whatever_the_limited_one_hides():
    limited = measured(insulated=flat(55, f6300=65, f8000=65, f10000=65), background=flat(20, f8000=64))
    assert failed(checker.check_data(limited | {"claimed_class": "C"})) == ["claimed-class"]


def test_no_class_met_is_unclassified():
    found = results(measured(insulated=flat(99)))
    assert found["classes_met"] == []
    assert found["classification"] == "unclassified"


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
    assert found["pressure_insulation"]["315"] == 18
    assert found["preferred_distance"] == 0.5


def test_an_incomplete_test_that_falls_short_keeps_table_5_from_passing_the_line(write):
    write("test.yaml", yaml.safe_dump(measured(insulated=flat(99)) | {"flanking_margin": None}))
    result = checker.check(write("lines.yaml", spec_text({"tested": "test.yaml"})))
    assert result.verdict == "incomplete"
    assert result.findings[0].message == "test.yaml is incomplete; check it on its own"


def test_a_measurement_that_is_still_to_come_is_incomplete():
    assert checker.check_data(measured(reference_bare="TBC")).verdict == "incomplete"


def test_a_limited_third_does_not_excuse_a_clean_one_that_fails():
    document = measured(insulated=flat(55, f8000=80), background=flat(20, f10000=54)) | {"claimed_class": "C"}
    assert failed(checker.check_data(document)) == ["claimed-class"]


REPORT = dict.fromkeys(
    ("specimen", "specimen_location", "source_location", "room", "room_sketch", "instruments", "calibration"), "Stated"
) | {
    "certificate": "Attached",
    "microphone_layout": "Stated",
    "tested_by": "Stated",
    "installation": "n/a",
    "temperature": "20 °C",
    "humidity": "50 %",
    "pressure": "101 kPa",
    "qualified_range": "100 Hz to 10 kHz",
    "date": "2026-03-04",
    "conforms": True,
}


def reported(**entries):
    return measured() | {"report": REPORT | entries}


def advice(document):
    findings = checker.check_data(document).findings
    return [finding.rule for finding in findings if finding.level == "should" and finding.outcome == "fail"]


# Each is a synthetic test that would meet class C, but for the one fault.
FAULTS = {
    "room-volume": measured() | {"room": {"volume": "150 m3", "qualified": False}},
    "room-environment": measured() | {"room_conforms": False},
    "room-qualified-range": reported(qualified_range="200 Hz to 5 kHz"),
    "frequency-range": measured() | {"frequency_range": {"lowest": "200 Hz"}},
    "flanking": measured() | {"flanking_margin": "9 dB"},
    "pipe-mounted-resiliently": measured() | {"mounted_resiliently": False},
    "penetrations-sealed": measured() | {"penetrations_sealed": False},
    "termination-outside": measured() | {"termination": "none", "termination_outside": True},
    "termination-reflection": measured() | {"termination": {"reflection_coefficient": "10 %"}},
    "test-pipe-steel": measured() | {"pipe": RIG["pipe"] | {"material": "PVC"}},
    "test-pipe-length": measured() | {"pipe": RIG["pipe"] | {"length": "3 m"}},
    "test-pipe-diameter": measured() | {"pipe": RIG["pipe"] | {"outside_diameter": "88.9 mm"}},
    "test-pipe-wall": measured() | {"pipe": RIG["pipe"] | {"wall_thickness": "3 mm"}},
    "white-noise": measured() | {"signal": "none"},
    "source-monitored": measured() | {"source_monitored": False},
    "source-coupling": measured() | {"source_coupled_correctly": False},
    "specimen-installed": measured() | {"installed_as_instructed": False},
    "positions-match": measured(bare=[flat(100)] * 6, insulated=[flat(55)] * 5),
    "positions-as-stated": measured(bare=[flat(100)] * 2) | {"microphones": {"positions": 6}},
    "positions-plausible": measured(insulated=[flat(55)] * 5 + [flat(25)]),
    "all-bands-measured": measured(bare=flat(190)),
    "insulated-quieter-than-bare": measured(bare=flat(55), insulated=flat(100)),
    "reference-source": measured() | {"cladding": "none"},
    "reference-source-steady": measured(reference_bare=flat(80), reference_insulated=flat(90)),
    "conditions-unchanged": measured() | {"conditions_unchanged": False},
    "room-cleared": measured() | {"room_cleared": False},
    "background-measured": measured(background="none"),
    "bare-pipe-above-background": measured(background_bare=flat(95)),
    "insulated-pipe-not-below-background": measured(insulated=flat(55, f8000=10)),
    "insulated-pipe-heard": measured(insulated=flat(20)),
    "reference-above-background": measured(reference_bare=flat(25), reference_insulated=flat(25)),
}


@pytest.mark.parametrize("standard", ["iso-15665:2003", "iso-15665:2023"])
def test_every_binding_rule_of_the_method_has_a_fault_below(standard):
    rules = load_ruleset(standard).kinds["insertion-loss-test"].rules
    binding = {rule.id for rule in rules if rule.level == "shall" and rule.stage in ("setup", "measurements")}
    assert binding == set(FAULTS)


@pytest.mark.parametrize("rule", FAULTS)
def test_a_test_that_fails_the_method_meets_no_class_and_cannot_claim_conformity(rule):
    document = {"report": REPORT} | FAULTS[rule]
    assert {rule, "report-conformity-agrees"} <= set(failed(checker.check_data(document)))
    found = results(document)
    assert found["classes_met"] == []
    assert found["classification"] == "none, as the test did not keep to the method"


def test_a_complete_report_passes():
    document = reported(client="A client", laboratory="A laboratory", issued="2026-03-11", deviations="none")
    assert checker.check_data(document).verdict == "pass"
    assert results(document)["classes_met"] == ["A1", "B1", "C1"]


def test_a_report_without_measurements_is_incomplete():
    assert checker.check_data(RIG | {"claimed_class": "C", "report": REPORT}).verdict == "incomplete"


def test_each_measurement_is_corrected_for_its_own_background():
    found = results(measured(background=None, background_bare=flat(88), background_insulated=flat(20)))
    assert found["insertion_loss"]["1000"] == pytest.approx(45 + 10 * math.log10(1 - 10**-1.2))


# The insertion loss is 45 dB, and class C1 asks 42 dB at 8 kHz.
@pytest.mark.parametrize(
    ("uncertainty", "verdict"),
    [("3 dB", "pass"), ("3.1 dB", "incomplete"), (flat(1, f10000=3.1), "incomplete"), (None, "incomplete")],
)
def test_a_guard_band(uncertainty, verdict):
    document = measured() | {"claimed_class": "C", "decision_rule": "guard band", "uncertainty": uncertainty}
    assert checker.check_data(document).verdict == verdict
    assert ("C1" in (results(document).get("classes_met") or ())) == (verdict == "pass")


@pytest.mark.parametrize(
    ("uncertainty", "expected"),
    [("3 dB", []), ("3.1 dB", ["margin-outside-uncertainty"]), (None, ["uncertainty-stated"])],
)
def test_the_simple_rule_passes_with_advice(uncertainty, expected):
    document = measured() | {"claimed_class": "C", "uncertainty": uncertainty}
    assert checker.check_data(document).verdict == "pass"
    assert advice(document) == expected


def test_a_test_that_fails_an_added_rule_shows_no_class(write):
    document = ROOT / "specimens" / "insertion-loss-lab" / "after-test.yaml"
    rule = "{id: big-room, title: A big room, clause: '1', level: shall, for: test, require: room.volume >= 290 m3}"
    site = write("site.yaml", f"ruleset: site\nextends: iso-15665:2003\nrules: [{rule}]")
    assert "classes_met" in checker.check(document).subjects[0].values
    assert "classes_met" not in checker.check(document, str(site)).subjects[0].values
