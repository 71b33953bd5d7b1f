import pytest

import checker
from tests.samples import checked, failed, missing, spec, verdicts

B2 = {125: -9, 250: -3, 500: 6, 1000: 15, 2000: 24, 4000: 33, 8000: 42}
THIRDS = (
    100,
    125,
    160,
    200,
    250,
    315,
    400,
    500,
    630,
    800,
    1000,
    1250,
    1600,
    2000,
    2500,
    3150,
    4000,
    5000,
    6300,
    8000,
    10000,
)
LARGE_B = {"class": "B", "pipe": {"size": "NPS 16"}}


def proof(insertion_loss):
    return {"tested": [{"outside_diameter": "323.9 mm", "insertion_loss": insertion_loss}]}


def test_a_sound_line_passes_with_no_finding():
    result = checked({})
    assert (result.verdict, result.findings) == ("pass", ())


@pytest.mark.parametrize(
    ("name", "verdict"),
    [
        *((name, "pass") for name in ("CS", "A106 B", "ASTM A106 Gr. B", "API 5L X52", "A333 Gr.6", "duplex", "P22")),
        *((name, "fail") for name in ("316L", "SS 304", "A312 TP316L", "1.4404", "Inconel 625", "GRE")),
        *((name, "incomplete") for name in ("stainless steel", "CS / 316L", "CS + PTFE", "not steel", "unobtainium")),
    ],
)
def test_pipe_materials_under_galvanized_cladding(name, verdict):
    assert checked({"pipe": {"material": name}, "cladding": {"material": "galv. steel"}}).verdict == verdict


@pytest.mark.parametrize(
    ("name", "verdict"),
    [("stone wool", "pass"), ("Rockwool", "pass"), ("cal sil", "fail"), ("PIR", "fail"), ("foam", "incomplete")],
)
def test_porous_materials(name, verdict):
    assert checked({"porous": {"material": name}}).verdict == verdict


def test_an_unrecognised_cladding_does_not_pass_on_its_mass():
    result = checked({"cladding": {"material": "wonder sheet", "mass_per_area": "12 kg/m2"}})
    assert (result.verdict, missing(result)) == ("incomplete", ["cladding.material"])


@pytest.mark.parametrize(
    ("line", "fields"),
    [
        ({"porous": {"flow_resistivity": None, "density": "100 kg/m3"}}, ["porous.flow_resistivity"]),
        ({"class": "TBC", "porous": {"thickness": "100 mm"}}, ["class"]),
        ({"pipe": {"schedule": None}}, ["pipe.schedule"]),
        ({"cladding": {"thickness": None}}, ["cladding.thickness"]),
        ({"service": None}, []),
        ({"service": None, "cladding": {"fixing": "rivets"}}, ["service"]),
        ({"mass_layer": {"material": "vinyl"}}, []),
        ({"mass_layer": {"material": "vinyl"}, "cladding": {"thickness": "0.5 mm"}}, ["mass_layer.mass_per_area"]),
    ],
)
def test_only_what_could_change_the_answer_is_missing(line, fields):
    result = checked(line)
    assert (missing(result), result.verdict) == (fields, "incomplete" if fields else "pass")


@pytest.mark.parametrize("section", ["enclosures", "noise", "supports"])
def test_what_is_still_to_be_confirmed_does_not_pass(section):
    assert checked({section: "TBC"}).verdict == "incomplete"


def test_a_test_decides_for_better_or_worse():
    thick = {"porous": {"thickness": "100 mm", "stiffness": "1 MN/m3"}, "cladding": {"thickness": "1 mm"}}
    result = checked(LARGE_B | proof(B2), LARGE_B | thick, LARGE_B | thick | proof(B2 | {500: 5.9}))
    assert verdicts(result) == {"L1": "pass", "L2": "pass", "L3": "fail"}
    assert failed(result) == ["insertion-loss"]


def test_thirds_are_combined_and_not_taken_for_octaves():
    thirds = dict.fromkeys(THIRDS, 50) | {400: 0}
    result = checked(LARGE_B | proof(thirds))
    assert result.subjects[0].values["tested_insertion_loss"].value["500"] == pytest.approx(4.771, abs=0.001)
    assert result.verdict == "fail"


@pytest.mark.parametrize(
    ("override", "keeps_test"),
    [
        ({"porous": {"thickness": "5 cm"}}, True),
        ({"cladding": {"fixing": "bands"}}, True),
        ({"seal": {"width": "60 mm"}}, True),
        ({"porous": {"thickness": "60 mm"}}, False),
        ({"cladding": {"material": "aluminium"}}, False),
        ({"mass_layer": "none"}, False),
    ],
)
def test_a_line_that_changes_the_layers_loses_the_test(override, keeps_test):
    system = proof(B2) | {"mass_layer": {"mass_per_area": "3 kg/m2"}}
    result = checked(LARGE_B | override | {"system": "slim"}, systems={"slim": system})
    assert result.verdict == ("pass" if keeps_test else "fail")


def test_an_override_does_not_inherit_a_stale_figure():
    system = {"cladding": {"thickness": "1 mm", "mass_per_area": "7.8 kg/m2"}, "pipe": {"wall_thickness": "7 mm"}}
    lines = [{"cladding": {"thickness": "0.4 mm"}}, {"cladding": {"material": "alu"}}, {"pipe": {"schedule": "10S"}}]
    result = checked(*(line | {"system": "s"} for line in lines), systems={"s": system})
    assert failed(result) == ["cladding-mass", "cladding-mass", "pipe-wall"]


def test_the_second_edition_needs_a_test_and_renumbers_the_rest():
    lines = spec(
        {"porous": {"thickness": "40 mm"}}, LARGE_B | proof(B2) | {"supports": {"base": "steel", "isolated": "no"}}
    )
    result = checker.check_data(lines, "iso-15665:2023")
    assert [(f.rule, f.clause, f.level, f.outcome, f.source) for f in result.findings] == [
        ("insertion-loss", "4", "shall", "unknown", "text"),
        ("porous-thickness", "A", "should", "fail", "earlier-edition"),
        ("specimen-described", "4", "should", "fail", "text"),
        ("support-isolation", "6.5", "shall", "fail", "earlier-edition"),
    ]


@pytest.mark.parametrize(
    ("line", "verdict"),
    [
        ({"flanges_insulated": "no", "safety_exception": "TBC"}, "incomplete"),
        ({"flanges_insulated": "none"}, "fail"),
        ({"pipe": {"material": "316L", "schedule": "40S"}, "cladding": {"material": "hot-dip CS sheet"}}, "fail"),
        ({"pipe": {"size": "NPS 12", "outside_diameter": "298 mm"}}, "error"),
        ({"noise": {"spectrum": dict.fromkeys(B2, 70) | {63: 118}, "limit": "85 dB(A)"}}, "fail"),
        ({"noise": {"spectrum": dict.fromkeys(B2, 70) | {63: 80}, "limit": "85 dB(A)"}}, "pass"),
    ],
)
def test_near_misses_do_not_pass(line, verdict):
    system = LARGE_B | {"porous": {"thickness": "100 mm", "stiffness": "1 MN/m3"}, "cladding": {"thickness": "1 mm"}}
    assert checked(line | {"system": "s"}, systems={"s": system}).verdict == verdict
