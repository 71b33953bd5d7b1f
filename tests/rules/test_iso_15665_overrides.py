"""What a line keeps of its system when it overrides it, in a document and in a table alike."""

import pytest
import yaml

import checker
from tests.samples import SOUND, failed, missing

POOR = {"125": -3, "250": -2, "500": 0, "1k": 5, "2k": 10, "4k": 15, "8k": 20}
GOOD = {"125": 0, "250": 5, "500": 10, "1k": 20, "2k": 30, "4k": 35, "8k": 40}
LAYERS = {name: SOUND[name] for name in ("porous", "cladding", "seal")}
REST = {name: SOUND[name] for name in ("class", "service", "pipe")}
HEADERS = {
    "porous.thickness": "Insulation thickness",
    "porous.material": "Insulation material",
    "porous.density": "Insulation density",
    "cladding.material": "Cladding material",
    "cladding.mass_per_area": "Cladding mass",
    "seal.width": "Seal width",
    "pipe.size": "Nominal size",
}


@pytest.fixture(params=["document", "table"])
def check(request, write):
    """Check one line that states one field over a system."""

    def check(system, field, value):
        defaults, systems = REST, {"s": LAYERS | system}
        if request.param == "table":
            write("acoustilint.yaml", yaml.safe_dump({"defaults": defaults, "systems": systems}))
            return checker.check(write("a.csv", f"Line No,System,{HEADERS[field]}\nL1,s,{value}\n"))
        group, name = field.split(".")
        line = {"id": "L1", "system": "s", group: {name: value}}
        return checker.check_data(
            {"kind": "insulation-spec", "defaults": defaults, "systems": systems, "lines": [line]}
        )

    return check


def test_stiffness_goes_inversely_with_thickness(check):
    thick = {"porous": SOUND["porous"] | {"thickness": "100 mm"}}
    result = check(thick, "porous.thickness", "50 mm")
    assert result.subjects[0].values["porous.stiffness"].value == 3
    assert "porous-stiffness" in failed(result)


@pytest.mark.parametrize(
    ("system", "field", "value", "lost"),
    [
        ({}, "porous.material", "glass wool", ["porous.flow_resistivity", "porous.stiffness"]),
        ({}, "porous.material", "lamella mat", ["porous.flow_resistivity", "porous.stiffness"]),
        ({}, "porous.material", "mineral wool", []),
        ({}, "porous.material", "TBC", ["porous.material"]),
        (
            {"cladding": {"material": "SS", "mass_per_area": "5 kg/m2"}},
            "cladding.material",
            "aluminium",
            ["cladding.thickness"],
        ),
        ({"cladding": {"material": "SS", "mass_per_area": "5 kg/m2"}}, "cladding.material", "316L", []),
        ({"pipe": {"size": "NPS 6", "wall_thickness": "7 mm"}}, "pipe.size", "NPS 8", ["pipe.schedule"]),
        ({"pipe": {"size": "NPS 6", "wall_thickness": "7 mm"}}, "pipe.size", "DN150", []),
    ],
)
def test_a_figure_goes_with_what_it_describes(check, system, field, value, lost):
    assert sorted(set(missing(check(system, field, value)))) == lost


@pytest.mark.parametrize(
    ("field", "value", "verdict"),
    [
        ("porous.density", "100 kg/m3", "fail"),
        ("cladding.mass_per_area", "4.68 kg/m2", "fail"),
        ("seal.width", "75 mm", "fail"),
        ("porous.thickness", "TBC", "incomplete"),
    ],
)
def test_a_failed_test_stays_unless_the_layers_really_change(check, field, value, verdict):
    assert check({"tested": {"outside_diameter": "168.3 mm", "insertion_loss": POOR}}, field, value).verdict == verdict


def test_a_lost_test_is_reported(check):
    result = check({"tested": {"outside_diameter": "168.3 mm", "insertion_loss": POOR}}, "porous.thickness", "60 mm")
    assert result.verdict == "pass"
    assert [finding.rule for finding in result.findings] == ["test-counts"]


@pytest.mark.parametrize(("thickness", "verdict"), [("30 mm", "pass"), ("40 mm", "pass"), ("29 mm", "fail")])
def test_a_described_test_proves_a_line_that_is_as_thick(check, thickness, verdict):
    slim = LAYERS | {"porous": {"material": "rock wool", "thickness": "30 mm"}}
    tested = {"outside_diameter": "168.3 mm", "insertion_loss": GOOD, "build_up": slim}
    assert check(slim | {"tested": tested}, "porous.thickness", thickness).verdict == verdict


@pytest.mark.parametrize("field", ["porous.thickness", "porous.material", "cladding.material", "seal.width"])
def test_a_stated_none_fails_where_the_thing_is_required(check, field):
    assert check({}, field, "none").verdict == "fail"
    assert check({}, field, "TBC").verdict == "incomplete"


def test_the_summary_says_that_a_specimen_is_not_described():
    line = {"id": "L1", **SOUND, "tested": {"outside_diameter": "168.3 mm", "insertion_loss": GOOD}}
    result = checker.check_data({"kind": "insulation-spec", "lines": [line]})
    assert result.verdict == "pass"
    assert "For 1 line, the verdict rests on a test whose specimen is not described." in result.notes


@pytest.mark.parametrize(
    "field",
    [
        "class",
        "pipe",
        "porous.material",
        "cladding",
        "noise",
        "noise.source",
        "noise.level",
        "noise.spectrum",
        "tested",
    ],
)
def test_one_placeholder_is_one_reason(field):
    noise = {"source": "control valve", "level": "100 dB(A)", "limit": "90 dB(A)", "insulated_length": "100 m"}
    line = {"id": "L1", **SOUND, "noise": noise | {"field_margin": "2 dB"}}
    group, _, name = field.partition(".")
    line[group] = line[group] | {name: "TBC"} if name else "TBC"
    result = checker.check_data({"kind": "insulation-spec", "lines": [line]})
    assert result.verdict == "incomplete"
    assert {finding.message for finding in result.findings} == {f"{field}: it is still to be confirmed"}


def test_a_line_that_states_some_of_a_pending_group_leaves_the_rest_pending():
    line = {"id": "L1", **SOUND, "service": "cold"}
    result = checker.check_data({"kind": "insulation-spec", "defaults": {"cladding": "TBC"}, "lines": [line]})
    assert "no-piercing-fixings" in [finding.rule for finding in result.findings if finding.outcome == "unknown"]
