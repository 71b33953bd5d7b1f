"""Lists as plants keep them, and the account of what was read."""

import openpyxl
import pytest

import checker
from tests.samples import errors, failed, save_workbook, verdicts

HEADER = "Line No,NPS,Acoustic class,Insulation thk (mm)"


@pytest.fixture
def check(project, write):
    def check(*rows, **keys):
        project(**keys)
        return checker.check(write("a.csv", "\n".join(rows)))

    return check


@pytest.mark.parametrize("first", ["Issued", "Approved by client", "Checked:", "Total", "Note 1", "Page 2"])
def test_a_row_that_fills_the_list_is_data_whatever_its_first_cell_says(check, first):
    assert verdicts(check(f"Status,{HEADER}", f"{first},L1,6,A,30")) == {"L1": "fail"}
    assert verdicts(check(HEADER, f"{first},6,A,30")) == {first: "fail"}


def test_a_status_does_not_hide_a_row_that_inherits_nearly_all(check):
    rows = ("Status,Line No,Insulation thk (mm)", "Issued by us,L1,30", "Issued,L2,", "Total,,30", "Checked by:,X,")
    assert verdicts(check(*rows, defaults={"class": "A"})) == {"L1": "fail", "L2": "pass"}


def test_a_column_by_its_letter(check):
    rows = (f"{HEADER},Insulation thk (mm)", "L1,6,A,50,30")
    assert "such as 'column E: ignore'" in errors(check(*rows))[0]
    assert verdicts(check(*rows, columns={"column E": "ignore"})) == {"L1": "pass"}
    assert verdicts(check(*rows, columns={"Column e": "porous.thickness"})) == {"L1": "fail"}


def test_a_table_without_a_header_is_read_by_letters(check, run):
    columns = {"column A": "id", "column B": "class", "column C": {"field": "porous.thickness", "unit": "mm"}}
    assert verdicts(check("L1,A,30", "L2,A,50", columns=columns)) == {"L1": "fail", "L2": "pass"}
    assert verdicts(check("Aaa,Bbb,Ccc", "L1,A,30", "L2,A,50", columns=columns)) == {"L1": "fail", "L2": "pass"}
    check("L1,A,30", columns=columns)
    assert run("check", "-o", "out.xlsx", "-o", "out.html").status == 1


def test_an_id_in_parts_may_use_a_column_that_is_read_too(check):
    rows = ("Fluid,Seq,Suffix,NPS,Acoustic class", "PG,1,,6,A", "PG,1,X,6,A", ",,,6,A")
    result = check(*rows, id_columns=["Fluid", "column B", "Suffix"])
    assert verdicts(result) == {"PG-1": "pass", "PG-1-X": "pass", "row 4": "error"}
    assert verdicts(check(*rows[:2], id_columns=["NPS", "Fluid", "Seq"])) == {"6-PG-1": "pass"}


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        (
            {"id_columns": ["Fluid", "Sequ"]},
            "'id_columns' names 'Sequ', but there is no such column; did you mean 'Seq'?",
        ),
        ({"id_columns": ["Fluid"], "skip_rows": {"State": "x"}}, "'skip_rows' names 'State', but there is no such"),
        ({"id_columns": ["Fluid"], "columns": {"column Z": "seal.width"}}, "maps 'column Z' to seal.width, but there"),
    ],
)
def test_a_column_that_the_project_names_must_be_there(check, keys, words):
    (message,) = errors(check("Fluid,Seq,NPS,Acoustic class", "PG,1,6,A", **keys))
    assert words in message


def test_a_mapped_column_may_be_absent_if_it_is_optional_or_another_is_mapped_to_its_field(check):
    optional = {"SW": {"field": "seal.width", "unit": "mm", "optional": True}}
    assert check(HEADER, "L1,6,A,50", columns=optional).verdict == "pass"
    assert check(HEADER, "L1,6,A,50", columns={"IT": "porous.thickness"}).verdict == "error"
    both = {"IT": "porous.thickness", "Insulation thk (mm)": "porous.thickness"}
    assert check(HEADER, "L1,6,A,50", columns=both).verdict == "pass"


def test_marked_rows_are_skipped_in_any_case(check):
    rows = (f"{HEADER},Status", "L1,6,A,30,deleted", "L2,6,A,30,not deleted", "L3,6,A,30, VOID")
    assert verdicts(check(*rows, skip_rows={"status": ["Deleted", "Void"]})) == {"L2": "fail"}


SIZES = (HEADER, "L1,8,A,50", "L1,6,A,40", "L1,4,A,30")


def test_each_size_of_a_line_is_checked_under_its_own_name(check):
    assert verdicts(check(*SIZES)) == {"L1 (NPS 8)": "pass", "L1 (NPS 6)": "fail", "L1 (NPS 4)": "fail"}
    assert list(verdicts(check(HEADER.replace("NPS", "DN"), "L1,200,A,50", "L1,150,A,50"))) == [
        "L1 (DN200)",
        "L1 (DN150)",
    ]


@pytest.mark.parametrize(("subject", "failures"), [("L1", 0), ("L1 (NPS 6)", 1), ("L2", 2)])
def test_a_waiver_covers_one_size_or_the_whole_line(check, subject, failures):
    waiver = {"rule": "porous-thickness", "subjects": [subject], "reason": "agreed"}
    assert failed(check(*SIZES, waivers=[waiver])).count("porous-thickness") == failures


def test_a_baseline_tells_the_sizes_apart_in_any_order(check, run):
    check(*SIZES)
    run("check", "--write-baseline", "known.json")
    check(HEADER, *reversed(SIZES[1:]))
    assert run("check", "--baseline", "known.json").status == 0
    check(HEADER, "L1,8,A,40", *SIZES[2:])
    assert run("check", "--baseline", "known.json").status == 1


def test_explain_takes_the_id_of_the_line(check, run):
    check(*SIZES)
    assert run("explain", "a.csv", "L1").out.count("The porous layer is thick enough") == 2


def test_only_rows_that_contradict_each_other_are_an_error(check):
    assert verdicts(check(HEADER, "L1,6,A,50", "L1,6,A,50", "L1,6,A,")) == dict.fromkeys(
        ["L1", "L1 (no. 2)", "L1 (no. 3)"], "pass"
    )
    result = check(HEADER, "L1,6,A,50", "L1,8,A,50", "L1,6,A,60")
    assert verdicts(result) == {"L1 (NPS 6)": "error", "L1 (NPS 8)": "pass", "L1 (NPS 6, no. 2)": "error"}
    assert errors(result)[0].startswith(
        "a.csv:4:4: 'L1' has '60' here, but '50' at a.csv:2:4, for the same id and pipe size"
    )


def test_a_cell_that_is_merged_sideways_is_not_blank(project):
    project()
    rows = [
        "Line No,Acoustic class,Remarks,Insulation thk (mm)",
        "L1,A,bare,",
        "L2,A,120,",
        "L3,A,N/A,",
        "L4,A,TBC,",
        "Unit 20",
    ]
    result = checker.check(save_workbook("a.xlsx", Lines=(rows, ["C2:D2", "C3:D3", "C4:D4", "C5:D5", "A6:D6"])))
    assert verdicts(result) == {"L1": "error", "L2": "error", "L3": "pass", "L4": "incomplete"}
    assert "the cell is merged with 'bare' in column C" in errors(result)[0]


def test_what_is_struck_through_is_deleted(project, run):
    project(systems={"usual": {}})
    rows = [f"{HEADER},System,Remarks", *(f"L{number},6,A,60,usual,x" for number in range(1, 7))]
    book = openpyxl.load_workbook(save_workbook("a.xlsx", Lines=(rows, [])))
    for cell in ("A2", "B2", "C2", "D2", "E2", "D3", "C4", "A5", "E6"):
        book.active[cell].font = openpyxl.styles.Font(strike=True)
    book.save("a.xlsx")
    expected = {"L2": "incomplete", "L3": "incomplete", "Lines row 5": "error", "L5": "incomplete", "L6": "pass"}
    assert verdicts(checker.check("a.xlsx")) == expected
    out = run("check", "a.xlsx", "-o", "marked.xlsx").out
    assert "1 skipped (struck through)" in out
    assert verdicts(checker.check("marked.xlsx")) == expected


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (["Thing,Acoustic class,Thk", "L2,A,30"], "no column holds the line id"),
        (["L2,6,A,30", "L3,6,A,30"], "this row looks like a line, but the sheet has no header that is known"),
        (
            ["Aaa,Bbb,Ccc,Ddd,Eee", "x,L2,30,150,B"],
            "this row looks like a line, but the sheet has no header that is known",
        ),
    ],
)
def test_a_sheet_with_an_acoustic_class_that_cannot_be_read_is_an_error(project, rows, words):
    project()
    (message,) = errors(checker.check(save_workbook("a.xlsx", One=([HEADER, "L1,6,A,50"], []), Two=(rows, []))))
    assert message.startswith("a.xlsx[Two]")
    assert words in message


def test_a_cover_and_a_legend_are_no_error(project):
    project()
    cover = ["Rev,Date,Sheets,Description", "A,2026,12,For review", "B,2026,14,For design"]
    legend = ["Acoustic class,Description", "A,Up to 10 dB", "B,Up to 20 dB"]
    name = save_workbook("a.xlsx", Cover=(cover, []), Legend=(legend, []), One=([HEADER, "L1,6,A,50"], []))
    assert checker.check(name).verdict == "pass"


@pytest.mark.parametrize("output", ["out.txt", "out.json", "out.sarif", "out.xml", "out.html", "out.xlsx", "github"])
def test_every_format_shows_the_whole_account(project, write, run, folder, output):
    project(skip_rows={"Status": ["Deleted"]})
    rows = ["A title", f"{HEADER},Status,Gizmo", "L1,6,A,50,,red", "L2,6,A,5,Deleted", "L3,6,,", "Total,,,55"]
    save_workbook("a.xlsx", Cover=(["Revision C"], []), Lines=(rows, []))
    write("prices.csv", "Article,Price\nwool,3")
    write("old.numbers", "?")
    if output == "github":
        text = run("check", "--format", "github").out
    elif run("check", "-o", output).status == 0 and output == "out.xlsx":
        text = str(list(openpyxl.load_workbook(output)["Audit summary"].values))
    else:
        text = (folder / output).read_text(encoding="utf-8")
    facts = [
        "Gizmo",
        "not recognised",
        "above the header",
        "Deleted",
        "no acoustic class",
        "totals",
        "Cover",
        "prices.csv",
    ]
    assert [fact for fact in [*facts, "old.numbers"] if fact not in text] == []


def test_a_table_that_the_project_does_not_list_is_named_but_a_spectrum_file_is_not(project, write, run):
    project(files=["a.yaml"])
    write("a.yaml", "kind: insulation-spec\nlines: [{id: L1, class: A, noise: {spectrum: noise.csv}}]")
    write("noise.csv", "Hz,dB\n" + "".join(f"{band},80\n" for band in (125, 250, 500, 1000, 2000, 4000, 8000)))
    write("unit-2/more.csv", f"{HEADER}\nL2,6,A,5")
    (entry,) = run("check", "--format", "json").json["set_aside"]
    assert (entry["location"]["file"], entry["reason"]) == ("unit-2/more.csv", "not listed under 'files'")


def test_the_project_can_name_the_encoding(project, folder):
    project(encoding="cp1253", id_columns=["Γραμμή"])
    (folder / "a.csv").write_bytes("Γραμμή,NPS,Acoustic class\nΩ1,6,A".encode("cp1253"))
    assert verdicts(checker.check("a.csv")) == {"Ω1": "pass"}


def test_init_suggests_a_field_or_ignore_for_every_column(write, run, folder):
    write("a.csv", "Line No,Status,Acoustic class,Thk,Test pressure,,NPS,NPS\nL1,Deleted,A,50,3,red,6,8\n")
    assert run("init", "--from", "a.csv").status == 0
    lines = [line.partition("  # a")[0].strip() for line in (folder / "acoustilint.yaml").read_text().splitlines()]
    expected = [
        "Line No: id",
        "Status: ignore",
        "Acoustic class: class",
        "Test pressure: ignore",
        "#   Status: [Deleted]",
    ]
    assert [line for line in [*expected, "# Thk: {field: porous.thickness, unit: mm}"] if line not in lines] == []
    assert [letter for letter in "FGH" if not any(f"column {letter}: " in line for line in lines)] == []


def test_init_guesses_a_field_from_bare_numbers_only_if_the_header_points_at_it(write, run, folder):
    write("a.csv", "Line No,Acoustic class,Gizmo,Hot ins,Rivestimento\nL1,A,50,50,aluminium\n")
    run("init", "--from", "a.csv")
    text = (folder / "acoustilint.yaml").read_text(encoding="utf-8")
    assert "# Gizmo: ignore" in text
    assert "# Hot ins: {field: porous.thickness, unit: mm}" in text
    assert "# Rivestimento: cladding.material" in text
