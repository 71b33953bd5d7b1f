"""The workbook is the user's list with the proposals filled in, and `check` passes it."""

import shutil
from pathlib import Path

import openpyxl
import pytest

import checker
from tests.plants import GOOD_LOSS, SLIM, SYSTEMS, line, noise, plant, project, save, system
from tests.samples import SPECIMENS, save_workbook

pytestmark = pytest.mark.usefixtures("folder")
NOISE = "Noise Source,Noise Level (dB(A)),Noise Limit (dB(A))"


def cells(sheet, name="out.xlsx"):
    return [["" if value is None else value for value in row] for row in openpyxl.load_workbook(name)[sheet].values]


def assert_passes(run, *arguments, count):
    outcome = run("design", *arguments, "-o", "out.xlsx")
    assert (outcome.status, outcome.err) == (0, "")
    result = checker.check("out.xlsx")
    assert (result.exit_status, result.summary["pass"]) == (0, count)


def test_a_text_table_gains_the_columns_that_it_lacks(write, run):
    project()
    write("a.csv", f"Line No.,Size (NPS),{NOISE}\n=L1,6,control valve,97,85\nL2,6,control valve,80,85\nL3,6,,,\n")
    assert_passes(run, "a.csv", count=2)
    header, *rows = cells("a")
    assert header[5:] == ["Acoustic class", "Insulation system", "Insulated length (m)"]
    assert [[row[0], *row[5:]] for row in rows] == [
        ["=L1", "A", "A50", 33.7],
        ["L2", "none", "", ""],
        ["L3", "", "", ""],
    ]


def test_cells_that_would_override_the_system_get_its_values_or_are_cleared(write, run):
    layers = [system(50, 1)["porous"]] * 2
    project({"slim": SLIM, "A50": SYSTEMS["A50"], "two": system(100, 1.0) | {"porous": layers}})
    header = "Line No.,Acoustic Class,Size (NPS),Insulation System,"
    header += "Insulation Thickness (in),Cladding Material,Mass Layer (kg/m2)"
    write("a.csv", f"{header}\nL1,A,6,TBC,1,aluminium,4\nL2,B,16,A50,9,GRP,\nL3,C,6,,3,,\n")
    assert_passes(run, "a.csv", count=3)
    assert [row[3:] for row in cells("a")[1:]] == [
        ["A50", "50 mm", "stainless steel", ""],
        ["slim", "60 mm", "stainless steel", ""],
        ["two", "", "stainless steel", ""],
    ]


def test_decimal_commas_are_kept_to(write, run):
    project(decimal_separator=",")
    write("a.csv", "Line No.;Acoustic Class;Size (NPS);Cladding Thickness\nL1;A;6;0,4 mm\n")
    assert_passes(run, "a.csv", count=1)


def test_the_users_workbook_is_filled_in_place_and_in_the_projects_codes(run):
    project(columns={"Code": {"field": "class", "codes": {"N0": "none", "N1": "A", "N3": "C"}}})
    rows = [
        ["Plant 7"],
        f"Line No.,Code,Size (NPS),{NOISE}",
        "L1,N1,6,control valve,105,85",
        "L2,,6,control valve,97,85",
    ]
    save_workbook("a.xlsx", Cover=([["Issued for design", "=1+1"]], []), Lines=(rows, ["A1:C1"]))
    before = Path("a.xlsx").read_bytes()
    assert_passes(run, "a.xlsx", count=2)
    assert Path("a.xlsx").read_bytes() == before
    assert cells("Cover") == [["Issued for design", "=1+1"]]
    assert [[row[1], row[-2]] for row in cells("Lines")[2:]] == [["N3", "C100"], ["N1", "A50"]]


def test_the_format_of_a_cell_does_not_change_what_is_written_into_it(run):
    project()
    header = "Line No.,Acoustic Class,Size (NPS),Insulation Thickness (mm),Cladding Material,Remark 7"
    book = openpyxl.load_workbook(save_workbook("a.xlsx", Lines=([header, ["L1", "A", 6, 4, "GRP", "x"]], [])))
    book["Lines"]["D2"].number_format = '0 "in"'
    book["Lines"]["E2"].font = openpyxl.styles.Font(strike=True)
    book.save("a.xlsx")
    assert_passes(run, "a.xlsx", count=1)


def test_a_class_that_has_no_code_is_an_error_and_no_workbook(write, run):
    project(columns={"Code": {"field": "class", "codes": {"N1": "A"}}})
    write("a.csv", f"Line No.,Code,Size (NPS),{NOISE}\nL1,N1,6,control valve,105,85\n")
    outcome = run("design", "a.csv", "-o", "out.xlsx")
    assert (outcome.status, Path("out.xlsx").exists()) == (2, False)
    assert "the class 'C' cannot be written into column B; give it a code under 'columns'" in outcome.err


def test_a_merged_cell_whose_rows_need_different_classes_leads_to_a_copy(run):
    project()
    rows = [f"Line No.,Acoustic Class,Size (NPS),{NOISE}", "L1,A,6,control valve,105,85", "L2,,6,control valve,90,85"]
    save_workbook("a.xlsx", Lines=(rows, ["B2:B3"]))
    assert "the merged cell B2 would need more than one value" in run("design", "a.xlsx", "-o", "out.xlsx").err
    assert [row[1] for row in cells("Lines")[1:]] == ["C", "A"]
    assert checker.check("out.xlsx").exit_status == 0


def test_a_line_with_no_proposal_is_left_as_it_was_with_a_note(write, run):
    project()
    write("a.csv", f"Line No.,Acoustic Class,Size (NPS),{NOISE}\nL1,,6,control valve,125,85\nL2,A,6,,,\n")
    assert run("design", "a.csv", "-o", "out.xlsx").status == 1
    assert [subject.verdict for subject in checker.check("out.xlsx").subjects] == ["fail", "pass"]
    note = openpyxl.load_workbook("out.xlsx")["a"]["A2"].comment.text
    assert "no class is enough; the nearest is class C with C100" in note


def test_a_workbook_can_be_designed_again_and_is_no_input_of_its_folder(write, run):
    project()
    write("a.csv", "Line No.,Acoustic Class,Size (NPS)\nL1,A,6\n")
    assert_passes(run, ".", count=1)
    assert len(checker.design(".").lines) == 1
    assert run("design", "out.xlsx", "-o", "again.xlsx").status == 0
    assert openpyxl.load_workbook("again.xlsx").sheetnames == [
        "a",
        "Design summary",
        "Design proposals",
        "Design project",
    ]
    assert cells("a", "again.xlsx") == cells("a")


@pytest.fixture
def elsewhere(write):
    """Makes a project in the folder `plant`, whose class column has codes."""

    def make(*rows, **keys):
        write("plant/a.csv", "\n".join([f"Line No.,Code,Size (NPS),{NOISE},Noise Area", *rows]))
        save("plant/systems.yaml", {"systems": SYSTEMS})
        columns = {"Code": {"field": "class", "codes": {"0": "none", "6": "A", "7": "B", "8": "C"}, "optional": True}}
        project(["systems.yaml"], files=["*.csv"], columns=columns, **keys)
        Path("acoustilint.yaml").rename("plant/acoustilint.yaml")

    return make


def test_a_workbook_takes_the_settings_of_its_project_along(elsewhere, run):
    elsewhere("L1,6,6,,,,", "L2,,6,control valve,80,85,", "L3,0,6,control valve,84,,Yard", areas={"Yard": "80 dB(A)"})
    assert_passes(run, "plant", count=3)
    assert [str(row[1]) for row in cells("a")[1:]] == ["6", "0", "6"]
    assert (
        "out.xlsx has no project file, so its sheet 'Design project' stands in for one."
        in checker.check("out.xlsx").notes
    )
    assert run("check", "out.xlsx", "-o", "marked.xlsx").status == 0
    assert run("design", "marked.xlsx", "-o", "again.xlsx").status == 0
    assert openpyxl.load_workbook("again.xlsx").sheetnames.count("Design project (2)") == 0
    assert checker.check("again.xlsx").summary["pass"] == 3


def test_a_project_file_wins_over_the_settings_in_a_workbook(elsewhere, run):
    elsewhere("L1,6,6,,,,")
    assert_passes(run, "plant", count=1)
    project({"A50": system(40, 0.6)}, columns={"Code": {"field": "class", "codes": {"6": "A"}}})
    assert checker.check("out.xlsx").verdict == "fail"


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (["waivers", None, None, "[{rule: steel-pipe, reason: x}]"], "'waivers' counts only in a project file"),
        (["decimal_separator", None, None, ";"], "decimal_separator"),
        (["ruleset", None, None, "company.yaml"], "no such file"),
    ],
)
def test_faulty_settings_in_a_workbook_are_an_error(elsewhere, run, row, message):
    elsewhere("L1,6,6,,,,")
    run("design", "plant", "-o", "out.xlsx")
    book = openpyxl.load_workbook("out.xlsx")
    book["Design project"].append(row)
    book.save("out.xlsx")
    result = checker.check("out.xlsx")
    assert (result.exit_status, result.summary["pass"]) == (2, 0)
    assert message in result.errors[0].message


def test_a_workbook_that_lacks_lines_of_its_area_cannot_be_checked_elsewhere(elsewhere, write, run):
    elsewhere("L1,6,6,control valve,84,,Yard", areas={"Yard": "85 dB(A)"})
    write("plant/b.csv", f"Line No.,Code,Size (NPS),{NOISE},Noise Area\nL2,0,6,control valve,80,,Yard\n")
    assert "out.xlsx: `check` cannot read it there" in run("design", "plant/a.csv", "-o", "out.xlsx").err


def test_a_document_takes_its_systems_spectra_and_lists_along(run):
    spectrum = noise(0, spectrum=dict.fromkeys(GOOD_LOSS, 80), source=None) | {"level": None}
    lines = [
        line(
            "B", 16, cladding={"material": "GRP"}, enclosures=[{"id": "a, b", "around": "flange", "lifting_lugs": True}]
        )
        | {"id": "[1] ~"},
        line(noise=spectrum, **{"x-größe.1": 'a "note"\nin two lines'}) | {"id": "010"},
        line("none"),
    ]
    save("lines.yaml", plant(*lines, systems=SYSTEMS | {"slim 1.5": SLIM}))
    assert_passes(run, "lines.yaml", count=2)
    assert [row[:3] for row in cells("lines")[1:]] == [
        ['"[1] ~"', "B", "slim 1.5"],
        ["010", "A", "A50"],
        ["L3", "none", ""],
    ]
    again = checker.design("out.xlsx")
    assert [(one.id, one.system) for one in again.lines] == [("[1] ~", "slim 1.5"), ("010", "A50"), ("L3", None)]
    assert run("check", "out.xlsx", "-o", "marked.xlsx").status == checker.check("marked.xlsx").exit_status == 0


@pytest.mark.parametrize(
    ("sheet", "cell", "text", "message"),
    [
        ("lines", "C2", "B10", "unknown system 'B10'"),
        ("lines", "D1", "pipe.sise", "unknown field 'sise'"),
        ("lines", "D1", "class", "'class' is given at"),
        ("lines", "F2", "x", "this column has no header"),
        ("lines", "D2", "{a: ", "flow"),
        ("lines", "D2", "#REF!", "#REF!"),
        ("Design basis", "D2", None, "each row needs a section and a value"),
    ],
)
def test_a_slip_in_the_sheets_of_a_document_is_an_error(run, sheet, cell, text, message):
    run("design", save("lines.yaml", plant(line("A"))), "-o", "out.xlsx")
    book = openpyxl.load_workbook("out.xlsx")
    book[sheet][cell] = text
    book.save("out.xlsx")
    (error,) = checker.check("out.xlsx").errors
    assert message in error.message
    assert error.location.sheet == sheet


def test_a_document_with_errors_gets_no_workbook(run):
    outcome = run("design", save("lines.yaml", plant(line("A"), line("Z"))), "-o", "out.xlsx")
    assert (outcome.status, Path("out.xlsx").exists()) == (2, False)
    assert "no workbook is written while this input has errors" in outcome.err


@pytest.mark.parametrize(("name", "aim", "count"), [("compressor-station", "cost", 16), ("gas-plant", "thickness", 30)])
def test_the_specimens_pass_once_they_are_designed(run, name, aim, count):
    shutil.copytree(SPECIMENS / name, ".", dirs_exist_ok=True)
    assert_passes(run, ".", "--minimise", aim, count=count)
