"""Rows, sheets and files are set aside only if they cannot change a verdict."""

import pytest

import checker
from tests.samples import errors, failed, missing, save_workbook, verdicts

HEADER = "Line No,NPS,Acoustic class,Insulation thk (mm)"
GOOD = "L1,6,A,50"


def test_a_second_size_with_an_empty_class_is_incomplete(check_rows):
    result = check_rows(HEADER, GOOD, "L1,8,,30", "L1,4,none,30", "L2,8,,30")
    assert verdicts(result) == {"L1 (NPS 6)": "pass", "L1 (NPS 8)": "incomplete"}
    assert missing(result) == ["class"]


def test_a_row_with_a_noise_level_and_no_class_is_checked(check_rows):
    header = f"{HEADER},Noise level (dB(A)),Noise limit (dB(A))"
    result = check_rows(header, "L1,6,,,100,85", "L2,6,none,,100,85", "L3,6,,,,", "L4,6,-,,80,85", "L5,6,,,TBC,85")
    assert verdicts(result) == {"L1": "fail", "L2": "fail", "L4": "pass", "L5": "incomplete"}
    assert failed(result) == ["bare-noise-limit"] * 2


def test_a_row_that_is_marked_as_acoustic_needs_a_class(check_rows):
    assert verdicts(check_rows(f"{HEADER},Acoustic", "L1,6,,30,Y", "L2,6,,30,N")) == {"L1": "incomplete"}


def test_a_class_in_the_next_column_is_an_error(check_rows):
    result = check_rows("Line No,Paint,Acoustic class", "L1,1,A", "L2,B,")
    assert verdicts(result) == {"L1": "pass", "L2": "error"}
    assert "Paint: 'B' looks like the acoustic class, so the row's cells may have slipped" in errors(result)[0]


def test_it_is_none_where_that_column_has_such_codes_anyway(check_rows):
    assert verdicts(check_rows("Line No,Insul type,Acoustic class", "L1,H,A", "L2,C,")) == {"L1": "pass"}


def test_a_thickness_in_the_next_column_is_in_doubt(check_rows):
    result = check_rows(f"{HEADER},Remarks", f"{GOOD},new", "L2,6,A,,30")
    assert verdicts(result) == {"L1": "pass", "L2": "incomplete"}


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (["L2 6 A 30 as it was built"], "the whole row stands in one cell"),
        (["Line No,NPS,Acoustic class,Iso thk", "L2,6,A,30"], "this header differs from the first one"),
        (["Line No,NPS,Acoustic class,Vendor thickness", "L2,6,A,30"], "this header differs from the first one"),
        ([",,,Thk (mm)", "L2,6,A,30"], "this cell is a new header"),
    ],
)
def test_a_row_in_another_form_is_an_error(check_rows, rows, words):
    (message,) = errors(check_rows("Line No,NPS,Acoustic class,Length (m)", "L1,6,A,12", *rows))
    assert words in message


FOOT = ["", "Notes:", "1,All thicknesses in mm", "", "Rev,Date,By,Chk", "A,1.1.20,JS,MM"]


@pytest.mark.parametrize("defaults", [{}, {"class": "A"}])
def test_notes_and_revisions_below_the_list_are_set_aside(check_rows, defaults):
    result = check_rows(HEADER, GOOD, "Note: class A needs 50 mm up to 6 inch", *FOOT, defaults=defaults)
    assert errors(result) == []
    assert verdicts(result) == {"L1": "pass"}


def test_a_line_below_them_is_not(check_rows):
    result = check_rows(HEADER, GOOD, *FOOT, "L2,,,30", defaults={"class": "A"})
    assert verdicts(result)["L2"] == "fail"


UNREADABLE = [
    (["Line No,Insulation thickness (mm)", "L1,30"], "no column holds the acoustic class"),
    (["Line No,Thk", "L1,30"], "no column holds the acoustic class"),
    (["Line No,Material", "L1,GRP"], "no column holds the acoustic class"),
    (["Line No,L2,L3", "NPS,6,8", "Acoustic class,A,C"], "the lines seem to stand in columns here"),
    (["L2,6,A,30"], "this row looks like a line"),
]
UNRELATED = [
    ["Line No,Design pressure,Fluid", "L1,30,Gas"],
    ["Weld,Line No,Size,Material", "W1,L1,6,CS"],
    ["Acoustic class,Meaning", "A,Low", "B,Medium"],
    ["Column,Explanation", "Line No,The tag", "NPS,Nominal size", "Acoustic class,See the standard"],
    ["Article,Grade,Thickness,Price", "W-50,A,50,3"],
]


@pytest.fixture(params=["sheet", "file"])
def check_beside(request, project, write):
    def check_beside(rows):
        project()
        if request.param == "sheet":
            save_workbook("a.xlsx", One=([HEADER, GOOD], []), Two=(rows, []))
        else:
            write("a.csv", f"{HEADER}\n{GOOD}")
            write("b.csv", "\n".join(rows))
        return checker.check(".")

    return check_beside


@pytest.mark.parametrize(("rows", "words"), UNREADABLE)
def test_a_table_that_could_change_a_verdict_is_an_error(check_beside, rows, words):
    (message,) = errors(check_beside(rows))
    assert words in message


@pytest.mark.parametrize("rows", UNRELATED)
def test_one_that_could_not_is_none(check_beside, rows):
    assert check_beside(rows).verdict == "pass"


def test_a_list_whose_headers_are_all_hints_is_read(check_beside):
    assert verdicts(check_beside(["ItemTag,Bore,Acoustic rating", "L2,DN150,C"])) == {"L1": "pass", "L2": "fail"}


def test_a_table_in_a_format_that_is_not_read_is_named_but_our_reports_are_not(check_rows, write, run):
    check_rows(HEADER, GOOD)
    run("check", "-o", "report.html", "-o", "report.xml")
    write("readme.html", "<p>Hello</p>")
    write("b.htm", "<TABLE><tr><td>L2</td></tr></TABLE>")
    write("c.dat", f"{HEADER}\nL2,6,A,30")
    write("d.xml", "<Lines><Line id='L2'/></Lines>")
    entries = run("check", "--format", "json").json["set_aside"]
    assert [entry["location"]["file"] for entry in entries] == ["b.htm", "c.dat", "d.xml"]


def test_a_list_whose_header_is_in_one_pair_of_quotes_is_an_error(project, write):
    project()
    write("good.csv", "Line No,Acoustic class,NPS\nL1,A,6\n")
    write("quoted.csv", '"Line No,Acoustic class,NPS"\n"L2,C,6"\n')
    (error,) = checker.check(".").errors
    assert error.message.startswith("several headers stand in this one cell")


@pytest.mark.parametrize(("header", "verdict"), [("Coibente", "error"), ("Design pressure", "pass")])
def test_a_side_sheet_with_unknown_figures_for_listed_lines_is_an_error(project, header, verdict):
    project()
    lines, side = ["Line No,Acoustic class,NPS", "10-PG-1001,A,6"], [f"Linea,{header}", "10-PG-1001,30"]
    assert checker.check(save_workbook("a.xlsx", Lines=(lines, []), More=(side, []))).verdict == verdict
