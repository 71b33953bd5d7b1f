"""Expected figures are worked out by hand. DN200 has 219.1 mm, DN100 has 114.3 mm, and the sheet weighs 7.8 kg/m²."""

from math import pi
from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook

import checker
from tests.pcf import HEADER, PROJECT, inline, pipe, pipeline, record, save_project

pytestmark = pytest.mark.usefixtures("folder")

ROW = "PG-101,200,40,A106 B,C,100"


def figures(one):
    return {name: value.value for name, value in one.values.items()}


def support(place, bore=""):
    return record("SUPPORT", f"CO-ORDS {place} 0 0 {bore}")


def test_each_size_and_thickness_has_its_own_amounts():
    save_project(pipe(0, 10), inline("VALVE", 10, 10.5, code="NI"), pipe(10.5, 12.5, bore=100, code="C50"))
    (line,) = checker.takeoff(".").lines
    assert figures(line) == pytest.approx(
        {
            "straight_length": 12,
            "centreline_length": 12.5,
            "insulated_length": 12,
            "cladding_area": pi * (10 * 0.4211 + 2 * 0.2163),
            "porous_volume": pi * (10 * 0.3191 * 0.1 + 2 * 0.1643 * 0.05),
            "weight": pi * (10 * (0.3191 * 10 + 0.4191 * 7.8) + 2 * (0.1643 * 5 + 0.2143 * 7.8)),
        },
        abs=1e-3,
    )
    assert [(size.id, size.counts["valves"]) for size in line.sizes] == [
        ("NPS 8, 100 mm", 0),
        ("NPS 8, bare", 1),
        ("NPS 4, 50 mm", 0),
    ]


def test_each_component_is_counted_once_and_a_neighbour_s_not_at_all():
    tee = inline("TEE", 3, 3.4, "CENTRE-POINT 3200 0 0", "BRANCH1-POINT 3200 150 0 100")
    spool, split = inline("PIPE-FIXED", 2, 3, "SKEY FPFL"), "CUT-PIECE-LENGTH 2000"
    reducer = inline("REDUCER-ECCENTRIC", 3.4, 3.6, other_bore=100)
    components = [pipe(0, 1, split), pipe(1, 2, split), support(500, 200), support(500), spool, tee, reducer]
    save_project(*components, pipe(3.6, 5, bore=100, code="C50"), support(4000), pipe(5, 9, "CONTINUATION"))
    takeoff = checker.takeoff(".")
    assert figures(takeoff.total)["straight_length"] == pytest.approx(4.4)
    assert [(size.id, {name: n for name, n in size.counts.items() if n}) for size in takeoff.lines[0].sizes] == [
        ("NPS 8, 100 mm", {"tees": 1, "reducers": 1, "flanges": 2, "supports": 1}),
        ("NPS 4, 100 mm", {}),
        ("NPS 4, 50 mm", {"supports": 1}),
    ]


def test_layers_keep_their_shares_and_only_porous_ones_have_porous_volume():
    layers = "[{material: PIR, thickness: 20 mm}, {material: rock wool, thickness: 80 mm}]"
    settings = PROJECT[: PROJECT.index("  porous")] + f"  porous: {layers}\n"
    save_project(pipe(code="C50"), rows=["PG-101,200,40,A106 B,C"], header=HEADER.rpartition(",")[0], settings=settings)
    (line,) = checker.takeoff(".").lines
    assert figures(line)["porous_volume"] == pytest.approx(pi * (0.2191 + 0.02 + 0.04) * 0.04, abs=1e-4)
    assert figures(line)["weight"] is None
    assert any(note.startswith("the weight is not known: missing ") and "porous.density" in note for note in line.notes)


def test_without_a_model_the_stated_length_is_used_and_that_is_said(run):
    rows = [f"{ROW},7", "PG-102,200,40,A106 B,C,100,20", "PG-103,200,40,A106 B,C,100,", "PG-104,200,40,A106 B,,,5"]
    save_project(pipe(), rows=rows, header=f"{HEADER},Insulated length (m)")
    outcome = run("takeoff", "--format", "json")
    assert outcome.status == 0
    assert [(one["source"], one["straight_length"]["value"], one["valves"]) for one in outcome.json["lines"]] == [
        ("model", 1, 0),
        ("list", 20, None),
        ("none", None, None),
    ]
    assert outcome.json["total"]["straight_length"] == {"value": 21, "unit": "m", "bound": "lower"}
    assert outcome.json["summary"] == {"model": 1, "list": 1, "none": 1, "skipped": 1}
    assert "PG-102: there is no model, so the stated length (noise.insulated_length) is taken" in run("takeoff").out


def test_a_document_without_any_models_is_taken_off_by_system():
    Path("a.yaml").write_text("""
        kind: insulation-spec
        systems: {S: {porous: {material: rock wool, thickness: 100 mm}, cladding: {material: steel, thickness: 1 mm}}}
        defaults: {system: S, class: A, pipe: {outside_diameter: 200 mm}}
        lines: [{id: a, noise: {pipe_length: 3 m}}, {id: b, noise: {pipe_length: 9 m, insulated_length: 7 m}}]
    """)
    (system,) = checker.takeoff("a.yaml").systems
    assert [system.id, system.sizes[0].id] == ["S", "Ø 200 mm, 100 mm"]
    assert figures(system)["cladding_area"] == pytest.approx(pi * 0.402 * 10, abs=1e-3)


@pytest.mark.parametrize(
    ("sheet", "area", "status", "says"),
    [
        (pipeline(pipe(1, 2, code="X9")), (1.3229, "lower"), 0, "a code has no thickness"),
        (pipeline(pipe(1, 2, code="")), (2.6459, ""), 0, "are taken to have the listed thickness"),
        (pipeline(pipe(1, 2), reference="U2-PG-101-02"), (1.3229, "lower"), 0, "there may be more: a pipeline seems"),
        (pipeline(pipe(1, 2, bore=205)), (None, ""), 2, "its input has an error"),
    ],
)
def test_what_is_not_known_is_never_a_plain_figure(sheet, area, status, says):
    save_project(pipe(), b=sheet)
    takeoff = checker.takeoff(".")
    assert (takeoff.total.values["cladding_area"].value, takeoff.total.values["cladding_area"].bound) == pytest.approx(
        area, abs=1e-3
    )
    assert takeoff.exit_status == status
    assert says in checker.render(takeoff)


def test_the_rows_of_a_line_share_its_model():
    save_project(pipe(), pipe(1, 3, bore=100), rows=[ROW, ROW, "PG-101,100,40,A106 B,C,100"])
    lines = checker.takeoff(".").lines
    assert [figures(line)["straight_length"] for line in lines] == [1, 0, 2]
    assert lines[1].notes == ("the line is listed more than once, and its model is counted under the first row",)


def test_the_workbook_has_numbers_keeps_text_as_text_and_is_no_line_list(run):
    save_project(rows=["=PG-1,200,40,A106 B,C,100"], a=pipeline(pipe(0, 2), reference="U1-=PG-1-01"))
    Path("acoustilint.yaml").write_text(PROJECT.removeprefix("files: [lines.csv]\n"))
    assert run("takeoff", "-o", "out.xlsx").out == "Wrote out.xlsx.\n1 line: 1 from models.\n"
    header, line, total = CalamineWorkbook.from_path("out.xlsx").get_sheet_by_name("By line").to_python()
    assert header[:4] == ["Line", "System", "Source", "Straight length (m)"]
    assert line[:4] == ["=PG-1", "", "model", 2]
    assert total[:4] == ["Total", "", "", 2]
    assert run("check").status == 0
    assert "this is an input" in run("takeoff", "--format", "json", "-o", "iso/a.pcf").out


@pytest.mark.parametrize("name", ["text", "json", "xlsx"])
def test_nothing_to_take_off_is_an_error(name):
    takeoff = checker.takeoff("absent.csv")
    assert takeoff.exit_status == 2
    assert checker.render(takeoff, name)
    Path("a.yaml").write_text("kind: insertion-loss-test\n")
    assert checker.takeoff("a.yaml").errors[0].message.startswith("there is nothing to take off")
