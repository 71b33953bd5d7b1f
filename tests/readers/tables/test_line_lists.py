import datetime

import pytest
import yaml

import checker
from tests.samples import HEADER, SOUND, errors, failed, missing, row, save_workbook, table, verdicts


@pytest.fixture
def check(write):
    return lambda text: checker.check(write("list.csv", text))


def workbook(name, **sheets):
    return checker.check(save_workbook(name, **sheets))


@pytest.mark.parametrize(
    ("header", "field", "unit"),
    [
        ("OD (in)", "pipe.outside_diameter", "in"),
        ("O.D., mm", "pipe.outside_diameter", "mm"),
        ("WT [mm]", "pipe.wall_thickness", "mm"),
        ("Wall Thk. in mm", "pipe.wall_thickness", "mm"),
        ("INSUL. THK (MM) (note 2)", "porous.thickness", "mm"),
        ("Thickness of insulation / in", "porous.thickness", "in"),
        ("Jacket Mat'l", "cladding.material", None),
        ("jacket_weight_lb/ft2", "cladding.mass_per_area", "lb/ft2"),
        ("Dyn. stiffness (10^6 N/m3)", "porous.stiffness", "10^6 N/m3"),
        ("DN", "pipe.size", "DN"),
        ("Line Size (in)", "pipe.size", "NPS"),
        ("Flanges insulated (Y/N)", "flanges_insulated", None),
        ("InsulThk", "porous.thickness", None),
        ("INS_THK_MM", "porous.thickness", "mm"),
        ("INSTHKMM", "porous.thickness", "mm"),
        ("InsulationThicknessIn", "porous.thickness", "in"),
        ("INSULAT THICKNES", "porous.thickness", None),
        ("Insulation thickness¹ (mm)", "porous.thickness", "mm"),
        ("WTHK", "pipe.wall_thickness", None),
        ("SizeNPS", "pipe.size", "NPS"),
        ("MAIN_MAT", "pipe.material", None),
        ("Dämmdicke (mm)", "porous.thickness", "mm"),
        ("Isolierstaerke [mm]", "porous.thickness", "mm"),
        ("Außendurchmesser (mm)", "pipe.outside_diameter", "mm"),
        ("Rohrwerkstoff", "pipe.material", None),
        ("Épaisseur du calorifuge (mm)", "porous.thickness", "mm"),
        ("Diamètre nominal", "pipe.size", None),
        ("Espesor de pared (mm)", "pipe.wall_thickness", "mm"),
        ("Isolatiedikte (mm)", "porous.thickness", "mm"),
        ("Isolasjonstykkelse (mm)", "porous.thickness", "mm"),
        ("Veggtykkelse", "pipe.wall_thickness", None),
        ("Iso-Dicke (mm)", "porous.thickness", "mm"),
        ("INSU_THK", "porous.thickness", None),
        ("IThk", "porous.thickness", None),
        ("Dämmstoffdicke", "porous.thickness", None),
        ("Dämmschichtdicke", "porous.thickness", None),
        ("Espesor calorifugado (pulg)", "porous.thickness", "in"),
        ("Épaisseur d'isolant", "porous.thickness", None),
        ("Mineral wool thickness", "porous.thickness", None),
        ("Insulation thickness (2 layers) (mm)", "porous.thickness", "mm"),
        ("WT (incl CA)", "pipe.wall_thickness", None),
        ("W/T", "pipe.wall_thickness", None),
        ("Schedule/Type", "pipe.schedule", None),
        ("Ø", "pipe.size", None),
        ("NPD", "pipe.size", None),
        ("Metallurgy", "pipe.material", None),
        ("Plaatdikte", "cladding.thickness", None),
        ("Length-specific flow resistance (kPa s/m2)", "porous.flow_resistivity", "kPa s/m2"),
        ("Résistivité à l'air (kPa s/m2)", "porous.flow_resistivity", "kPa s/m2"),
        ("Wt (kg)", None, None),
        ("Isolation valve", None, None),
        ("Insulation thickness (valves)", None, None),
        ("Isolasjonsklasse", None, None),
        ("Rohrklasse", None, None),
        ("Insul Type", None, None),
        ("Pipe Class", None, None),
        ("Paint thickness (mm)", None, None),
    ],
)
def test_headers(write, run, header, field, unit):
    report = run("check", write("a.csv", f'Line No.,Acoustic Class,"{header}"\nL1,A,\n'), "--format", "json").json
    column = report["tables"][0]["columns"][2]
    assert (column["column"], column["header"], column["field"], column["unit"]) == ("C", header, field, unit)


@pytest.mark.parametrize(
    "cells",
    [
        {"size": '6"'},
        {"size": "DN150", "schedule": "Sch 40S"},
        {"size": "1-1/2", "schedule": "XS"},
        {"thickness": "2 in"},
        {"thickness": "2 in (50 mm)"},
        {"resistivity": '"45,000 Ns/m4"'},
        {"letter": "Class A"},
        {"letter": "A²"},
        {"letter": "Ａ", "size": "６"},
        {"size": "150 mmø"},
        {"size": '6"Ø'},
        {"thickness": "0'-2\""},
        {"stiffness": "1.5 × 10⁶ N/m³"},
    ],
)
def test_cells_as_typed(check, cells):
    assert verdicts(check(table(row("L1", **cells)))) == {"L1": "pass"}


@pytest.mark.parametrize("cell", ["", "---", "?", "TBC", "N/A"])
def test_a_placeholder_is_missing_at_its_cell(check, cell):
    result = check(table(row("L1", thickness=cell)))
    assert (missing(result), result.findings[0].location.cell) == (["porous.thickness"], "G2")


@pytest.mark.parametrize(
    ("cells", "place", "words"),
    [
        ({"size": "11/2"}, "C2", "looks like 1 1/2 without its space"),
        ({"size": "6/8"}, "C2", "'6/8' looks like several values"),
        ({"size": '"4,6"'}, "C2", "looks like several sizes"),
        ({"size": "04-Mar"}, "C2", "is a date: the spreadsheet turned"),
        ({"size": "03/04/2024"}, "C2", "is a date: the spreadsheet turned"),
        ({"schedule": "9.53"}, "D2", "is a wall thickness, not a schedule"),
        ({"thickness": "#REF!"}, "G2", "the spreadsheet error #REF!"),
        ({"material": "#N/A"}, "F2", "the spreadsheet error #N/A"),
        ({"letter": "H"}, "B2", "'H' is not one of A, B, C"),
        ({"sheet": "0,6"}, "N2", "the row has more cells than the header"),
    ],
)
def test_a_bad_cell_is_named_and_stops_no_other_row(check, cells, place, words):
    result = check(table(row("L1", **cells), row("L2", width="40")))
    (problem,) = result.errors
    assert (problem.location.cell, words in problem.message) == (place, True)
    assert (verdicts(result), failed(result)) == ({"L1": "error", "L2": "fail"}, ["seal-width"])


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("Thickness (mm),Stiff", "Thickness (in/mm),Stiff", "'in/mm' names two units"),
        ("Thickness (mm),Stiff", "Thickness (kg),Stiff", "is a mass, not a length"),
        ("Stiffness (MN/m3)", "Stiffness", "the numbers have no unit"),
        ("Seal Thickness (mm)", "Insul. Thk (in)", "both hold porous.thickness"),
        ("Acoustic Class", "Insul Type", "no column holds the acoustic class; if one of 'Insul Type' does"),
        ("Line No.", "Thing", "no column holds the line id"),
    ],
)
def test_a_bad_header_is_one_error_and_nothing_passes(check, old, new, words):
    result = check(table(*(row(f"L{number}") for number in range(30))).replace(old, new))
    assert [words in message for message in errors(result)] == [True]
    assert "pass" not in verdicts(result).values()


def test_rows_without_a_class_are_skipped_even_with_bad_cells(write, run):
    rows = [
        row("L1"),
        row("L2", letter="", size="6/8"),
        row("L3", letter="N/A"),
        row("L4", letter="TBC"),
        "Note 1: all nominal",
    ]
    report = run("check", write("a.csv", table(*rows)), "--format", "json").json
    assert report["summary"] | {"stages": []} == {
        "pass": 1,
        "incomplete": 1,
        "fail": 0,
        "error": 0,
        "skipped": 2,
        "stages": [],
    }


def test_a_row_without_an_id_is_not_dropped(check):
    assert verdicts(check(table(row("L1"), row("")))) == {"L1": "pass", "row 3": "error"}


@pytest.mark.parametrize(
    ("numbers", "expected"),
    [(("50", "40"), ["pass", "fail"]), (("2", "4"), ["error", "error"]), (("2", "50"), ["fail", "pass"])],
)
def test_a_thickness_without_a_unit_is_in_millimetres_only_if_it_cannot_be_in_inches(check, numbers, expected):
    text = table(*(row(f"L{number}", thickness=number) for number in numbers))
    assert list(verdicts(check(text.replace("Insulation Thickness (mm)", "InsulThk"))).values()) == expected


def test_a_wall_without_a_unit_is_not_read_if_it_may_be_a_schedule(check):
    text = table(row("L1", size="12", schedule="{}")).replace("Schedule", "WTHK")
    assert verdicts(check(text.format("9.53"))) == {"L1": "pass"}
    assert verdicts(check(text.format("10"))) == {"L1": "error"}


@pytest.mark.parametrize("cells", [{"thickness": "38 in"}, {"sheet": "18"}, {"seal": "3 in"}])
def test_a_thickness_that_nobody_builds_is_questioned(check, cells):
    result = check(table(row("L1", **cells)))
    assert verdicts(result) == {"L1": "incomplete"}
    assert "check its unit, or state 'unusual_thickness_confirmed: yes'" in result.findings[0].message


@pytest.mark.parametrize("cell", ["40¹", "40 ²", "40⁽¹⁾", "40 mm¹", "４０", "0' - 1 1/2\""])
def test_a_note_mark_is_no_digit_and_a_wide_digit_is_one(check, cell):
    assert failed(check(table(row("L1", thickness=cell)))) == ["porous-thickness"]


def test_titles_and_headers_repeated_on_each_page(check):
    page = ["Unit 10,,Rev C", "", HEADER]
    result = check("\n".join([*page, row("L1"), *page, row("L2", width="40")]))
    assert (verdicts(result), result.findings[0].location.line) == ({"L1": "pass", "L2": "fail"}, 8)


def test_a_later_header_with_other_units_is_not_misread(check):
    result = check(table(row("L1"), HEADER.replace("Width (mm)", "Width (mil)"), row("L2")))
    assert verdicts(result) == {"L1": "pass"}
    assert "list.csv:3:1: this header differs from the first one" in errors(result)[0]


def test_other_cells_settle_the_decimal_separator(check):
    text = table(row("L1", resistivity="45.000")).replace(",", ";").replace("kPa s/m2", "Ns/m4")
    assert verdicts(check(text.replace("1.5", "1,5").replace("0.6", "0,6"))) == {"L1": "pass"}
    assert "can be read as 45000 or as 45" in errors(check(text.replace("1.5", "1").replace("0.6", "1")))[0]


def test_bare_sizes_are_settled_only_beyond_doubt(check):
    bare = table(row("L1", size="20"), row("L2", size="{}")).replace("Size (NPS)", "Size")
    assert list(verdicts(check(bare.format("12"))).values()) == ["pass", "pass"]
    assert list(verdicts(check(bare.format("150"))).values()) == ["fail", "pass"]
    assert list(verdicts(check(bare.format("6"))).values()) == ["error", "error"]


def test_a_workbook_with_a_cover_merged_cells_and_a_row_of_units(folder):
    head = [
        "Line list",
        "Line No.,Class,Class,Pipe,,,Insulation,,,,Jacket,,Seal,",
        ",Piping,Acoustic,Size,Sch,Material,Material,Thk,Stiffness,Resistivity,Material,Thk,Thk,Width",
    ]
    head.append(",,,NPS,,,,mm,MN/m3,kPa s/m2,,mm,mm,mm")
    rows = [
        row(name, **cells).replace(",", ",150#,", 1)
        for name, cells in (("L1", {}), ("L2", {"letter": "", "width": "40"}))
    ]
    merged = ["A2:A4", "D2:F2", "G2:J2", "K2:L2", "M2:N2", "C5:C6"]
    result = workbook(
        "a.xlsx", Cover=(["Revision C"], []), Lines=([*head, *rows], merged), More=([HEADER, row("L3")], [])
    )
    assert verdicts(result) == {"L1": "pass", "L2": "fail", "L3": "pass"}
    assert str(result.findings[0].location) == "a.xlsx[Lines]!N6"


def test_what_only_a_workbook_can_hold(folder):
    dated, formula = row("L1").split(","), row("L2").split(",")
    dated[2], formula[6] = datetime.date(2024, 3, 4), "=25*2"
    result = workbook("a.xlsx", Lines=([HEADER, dated, formula, row("L3")], []))
    assert verdicts(result) == {"L1": "error", "L2": "error", "L3": "pass"}
    assert ["date" in errors(result)[0], "no stored value" in errors(result)[1]] == [True, True]


def test_a_second_sheet_without_a_class_is_not_passed_over(folder):
    result = workbook(
        "a.xlsx", One=([HEADER, row("L1")], []), Two=([HEADER.replace("Acoustic Class", "Code"), row("L2")], [])
    )
    assert errors(result)[0].startswith("a.xlsx[Two]!A1: no column holds the acoustic class")


SHORT = "Line No,NPS,Acoustic class,Insulation thk (mm)"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f"Line No,Acoustic class,Insulation thk (mm)\nL0,A,5\n\nUnit 20\n{SHORT}\nL1,6,A,50", "this header differs"),
        ("Line No,NPS,Acoustic class,Insulation thk\n,,,in\nL1,6,A,2\nMetric,,,mm\nL2,6,A,25", "gives a unit anew"),
        (f"{SHORT}\n,,,in\nL1,6,A,50", "unit"),
        (f"{SHORT}\nL1,6,A,50\nL2,V1,,A,5", "more cells than the header"),
        (f"{SHORT}\nL1,6,A,50\nL2;6;A;5\nL3,6,A,50", "the whole row stands in one cell"),
        (f"{SHORT}\nL1,6,A,50\n,24,,5", "this row has no id"),
        (f"L0,6,A,5\n{SHORT}\nL1,6,A,50", "this row looks like data, but the first header that is recognised"),
        (f"{SHORT}\nL1,6,A,50\nL2,A,,", "'A' looks like the acoustic class, so the row's cells may have slipped"),
        (f"{SHORT},Pressure\nL1,6,A,50,2\n{SHORT},Godstj\nL2,6,A,50,2", "this header differs"),
        ("Line No,NPS,Noise kode,Insulation thk (mm)\nL1,6,A,5", "no column holds the acoustic class"),
        (SHORT + "".join(f"\nL{number},6,A{number}CS,50" for number in range(50)), "50 rows cannot be read"),
    ],
)
def test_nothing_is_dropped_or_misread_in_silence(write, text, words):
    write("acoustilint.yaml", yaml.safe_dump({"defaults": SOUND | {"class": None}}))
    write("a.csv", text)
    assert [words in message for message in errors(checker.check("."))] == [True]


def test_a_row_of_units_may_repeat_the_headers(write):
    result = checker.check(write("a.csv", f"{SHORT}\n-,,,[mm]\nL1,6,A,49"))
    assert (result.errors, failed(result)) == ((), ["porous-thickness"])


def test_a_column_that_the_project_misspells_is_not_passed_over(write):
    write("acoustilint.yaml", yaml.safe_dump({"defaults": SOUND, "columns": {"Dikt (mm)": "porous.thickness"}}))
    write("a.csv", "Line No,Acoustic class,Dikte (mm)\nL1,A,5")
    result = checker.check(".")
    assert verdicts(result) == {"L1": "error"}
    assert errors(result) == [
        "a.csv:1:1: the project maps 'Dikt (mm)' to porous.thickness, but there is no such column; "
        "did you mean 'Dikte (mm)'?"
    ]


def test_page_furniture_is_not_data(write, run):
    rows = ["Doc 123,Rev C", f"{SHORT},Page 1", "1,2,3,4", "L1,6,A,50", "Total,,2,150", "Prepared by,X,Checked by,Y"]
    rows += [f"{SHORT.upper()},Page 2", "24 PG 1014,6,A,50", "TOTAL-7,6,A,50"]
    report = run("check", write("a.csv", "\n".join(rows)), "--format", "json").json
    assert [subject["id"] for subject in report["subjects"]] == ["L1", "24 PG 1014", "TOTAL-7"]
    assert report["errors"] == []
    assert report["tables"][0]["columns"][1]["header"] == "NPS"


def test_a_hint_that_the_cells_belie_is_ignored(write, run):
    text = "Line No,System,Class,Noise code\nL1,Flare,150#,A"
    columns = run("check", write("a.csv", text), "--format", "json").json["tables"][0]["columns"]
    assert [column["field"] for column in columns] == ["id", None, None, "class"]


def test_a_header_and_a_class_merged_over_two_columns(folder):
    rows = ["Line No,NPS,Acoustic class,,Insulation thk (mm)", "L1,6,A,,50", "L2,6,,,5"]
    assert verdicts(workbook("a.xlsx", Lines=(rows, ["C1:D1", "C2:D3"]))) == {"L1": "incomplete", "L2": "fail"}


def test_a_stored_fraction_under_a_per_cent_header_is_not_guessed(write):
    write("acoustilint.yaml", "ruleset: site.yaml")
    write("site.yaml", 'ruleset: site\nextends: iso-15665:2003\nfields: {line: {fill: {unit: "%"}}}')
    result = workbook("a.xlsx", Lines=([f"{HEADER},Fill (%)", [*row("L1").split(","), 0.95]], []))
    assert "may be fractions, and so mean 100 times more" in errors(result)[0]
