"""The rules for models, from PCF files to verdicts. Their limits are held by the examples in the ruleset."""

import pytest

import checker
from tests.pcf import HEADER, PROJECT, found, inline, pipe, pipeline, record, save_project

pytestmark = pytest.mark.usefixtures("folder")

BARE = {"code": "NI"}


def described(text, bore=200):
    return pipe(1, 2, f"ITEM-DESCRIPTION {text}", bore=bore)


@pytest.mark.parametrize(
    ("row", "component", "rules"),
    [
        ("200,40,A106 B,C,100", described("Pipe STD ASTM A53"), []),
        ("200,40,A106 B,C,100", inline("REDUCER-CONCENTRIC", 1, 2, other_bore=300), ["model-cladding-mass"]),
        ("200,40,A106 B,B,100", inline("REDUCER-CONCENTRIC", 1, 2, other_bore=300), []),
        ("200,40,A106 B,B1,100", inline("REDUCER-CONCENTRIC", 1, 2, other_bore=300), ["model-size-group"]),
        ("200,40,A106 B,B,100", inline("REDUCER-CONCENTRIC", 1, 2, other_bore=1050), ["model-pipe-diameter"]),
        ("200,40,A106 B,C,100", pipe(1, 2, bore=50), ["model-pipe-wall"]),
        ("200,40,A106 B,C,100", described("Pipe Sch 80", bore=50), []),
        ("200,40,A106 B,C,100", described("Pipe Sch 80"), ["model-schedule-agrees"]),
        ("200,40,A106 B,C,100", described("Pipe A312 TP304"), ["model-material-agrees"]),
        ("250,40,A106 B,C,100", pipe(1, 2), ["model-size-agrees"]),
        ("200,40,A106 B,A,100", pipe(1, 2, bore=100, code="C80"), ["model-thickness-agrees"]),
        ("200,40,A106 B,C,100", inline("ELBOW", 1, 2, "INSULATION OFF"), ["model-thickness"]),
        ("200,40,A106 B,C,100", inline("VALVE", 1, 2, **BARE), ["model-valves-insulated"]),
        ("200,40,A106 B,C,100", inline("FLANGE", 1, 2, **BARE), ["model-flanges-insulated"]),
        ("200,40,A106 B,C,100", inline("FLANGE", 1, 2, code="C50"), ["model-thickness"]),
        ("200,40,A106 B,A,100", inline("VALVE", 1, 2, **BARE), []),
        ("200,40,A106 B,A,100", inline("VALVE", 1, 2, code=""), []),
        ("200,40,A106 B,C,100", inline("GASKET", 1, 2, **BARE), []),
        ("200,40,A106 B,C,100", pipe(1, 2, code="SAME"), []),
    ],
)
def test_each_fault_has_one_finding(row, component, rules):
    save_project(pipe(), component, rows=[f"PG-101,{row}"])
    assert [(one.rule, one.outcome) for one in checker.check(".").findings] == [(rule, "fail") for rule in rules]


def test_a_fault_of_the_list_is_not_found_again_in_a_model_that_agrees():
    save_project(pipe(0, 1, "ITEM-DESCRIPTION Sch 10S", code="C50"), rows=["PG-101,200,10S,316L,C,50"])
    assert found(checker.check(".")) == ["pipe-wall", "porous-thickness"]


def test_the_model_takes_flanges_and_valves_off_the_checklist_only_if_it_states_insulation():
    items = {"fittings-insulated", "flanges-insulated", "valves-insulated"}
    save_project(pipe(), inline("VALVE", 1, 2))
    assert items & {item.rule for item in checker.check(".").checklist} == set()
    save_project(pipe(code=""), inline("VALVE", 1, 2, code=""))
    result = checker.check(".")
    assert items <= {item.rule for item in result.checklist}
    assert found(result) == ["model-shows-insulation"]


def test_a_tick_in_the_list_does_not_insulate_a_valve():
    rows = ["PG-101,200,40,A106 B,C,100,yes"]
    save_project(pipe(), inline("VALVE", 1, 2, **BARE), rows=rows, header=f"{HEADER},Valve insulation")
    assert found(checker.check(".")) == ["model-valves-insulated"]


# Equation (2): 5 dB at 0.06 dB for each diameter of 219.1 mm takes 18.26 m.
NOISY = PROJECT + "  noise: {source: control valve, level: 90 dB(A), limit: 85 dB(A)}\n"


@pytest.mark.parametrize(
    ("components", "rules"),
    [
        ([pipe(0, 18.3), pipe(18.3, 40, **BARE), inline("VALVE", 40, 41, **BARE)], []),
        ([pipe(0, 18.2), pipe(18.2, 40, **BARE)], ["model-insulated-length"]),
        ([pipe(0, 10), pipe(10, 11, **BARE), pipe(11, 30)], ["model-thickness"]),
        ([pipe(0, 10), pipe(10.003, 11, **BARE), pipe(11.003, 30)], ["model-thickness"]),
        ([pipe(-5, -1, **BARE), inline("VALVE", -1, 0, **BARE), pipe(0, 30)], ["model-valves-insulated"]),
    ],
)
def test_the_insulation_may_end_after_the_length_to_insulate_but_have_no_hole(components, rules):
    save_project(*components, settings=NOISY)
    assert [one.rule for one in checker.check(".").findings if one.level == "shall"] == rules


def branch(at, height):
    """From 0.2 m above the run."""
    ends = (f"END-POINT {at * 1000} 0 {up * 1000:g} 200" for up in (0.2, height))
    return record("PIPE", *ends, "INSULATION-SPEC C100")


def outlet(at):
    return f"CENTRE-POINT {at * 1000} 0 0", f"BRANCH1-POINT {at * 1000} 0 200 200"


def olet(at):
    return record("OLET", *outlet(at), "INSULATION-SPEC C100")


@pytest.mark.parametrize(
    ("components", "run"),
    [
        ([pipe(0, 7), inline("TEE", 7, 9, *outlet(8)), pipe(9, 16), branch(8, 5)], "16 m"),
        ([pipe(0, 6.997), inline("TEE", 7, 9, *outlet(8)), pipe(9.003, 16), branch(8, 5)], "15.99 m"),
        ([pipe(0, 16), olet(8), branch(8, 5)], "16 m"),
        # Down one branch, along the pipe, and up the other: 6 m + 4 m + 7 m.
        ([pipe(0, 10), olet(3), branch(3, 6), olet(7), branch(7, 7)], "17 m"),
    ],
)
def test_branches_add_nothing_to_the_insulated_run(components, run):
    save_project(*components, settings=NOISY)
    (finding,) = (one for one in checker.check(".").findings if one.level == "shall")
    assert finding.message == f"the model is insulated over {run} without its branches, but 18.26 m are to be insulated"


def test_a_run_may_turn_into_a_branch():
    save_project(pipe(0, 10), olet(9), branch(9, 9.3), settings=NOISY)
    assert checker.check(".").verdict == "pass"


def test_a_second_copy_of_a_sheet_adds_no_length():
    save_project(pipe(0, 10), settings=NOISY, copy=pipeline(pipe(10, 0)))
    assert "model-insulated-length" in found(checker.check("."))


LOSS = "{125: 9, 250: 9, 500: 20, 1k: 30, 2k: 40, 4k: 45, 8k: 45}"
TESTED = PROJECT.replace("rock wool,", "rock wool, thickness: 100 mm,")
TESTED += f"  tested: {{outside_diameter: 200 mm, insertion_loss: {LOSS}}}\n"


@pytest.mark.parametrize(
    ("edition", "sheet", "verdict"),
    [("2003", "1.3 mm", "pass"), ("2003", "1.0 mm", "fail"), ("2023", "1.3 mm", "incomplete")],
)
def test_a_test_does_not_prove_another_size_group(edition, sheet, verdict):
    settings = TESTED.replace("1.0 mm", sheet)
    save_project(pipe(), settings=settings)
    assert checker.check(".", f"iso-15665:{edition}").verdict == "pass"
    save_project(pipe(), pipe(1, 2, bore=400), settings=settings)
    assert checker.check(".", f"iso-15665:{edition}").verdict == verdict


@pytest.mark.parametrize("edition", ["2003", "2023"])
def test_a_test_does_not_prove_a_thinner_branch(edition):
    save_project(pipe(), pipe(1, 2, bore=100, code="C80"), settings=TESTED)
    result = checker.check(".", f"iso-15665:{edition}")
    assert [one.rule for one in result.findings if one.level == "shall"] == ["model-thickness-agrees"]
