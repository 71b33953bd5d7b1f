"""The steps of an audit, through a tab's worker. All data is synthetic."""

import datetime
import io
import re
import shutil

import openpyxl
import pytest

import checker
from checker.web.worker.folder import specimens
from tests.samples import HEADER, SPECIMENS, row, spec_text, table
from tests.web.tabs import ROWS, unknown_workbook

SKIPPED = "2 skipped (Tila is 'poistettu': 1; no acoustic class: 1)."


def on_the_command_line(run, path):
    """The word and the tally, as the page has them."""
    word, tally = re.fullmatch(r"(\w+)\b.*?\. (.*)", run("check", path).out.splitlines()[-1]).groups()
    return word.lower(), tally


def waive_first(tab, **arguments):
    rule, cause = re.search(r'"cause": "(\w+)", "rule": "([\w-]+)"', tab.html("findings")).groups()[::-1]
    return tab.ask("action", action="waive", rule=rule, cause=cause, **arguments)


def test_from_an_unmapped_workbook_to_both_reports_and_the_next_revision(tab, folder, run):
    original = unknown_workbook(folder / "rev B.xlsx").read_bytes()
    tab.drop(folder / "rev B.xlsx")
    assert "First say which column holds the line id and which the acoustic class." in tab.text("next")
    tab.map_unknown_workbook()
    assert tab.verdict == ("fail", f"3 lines: 1 fail, 2 incomplete; {SKIPPED}")
    assert "Missing for 3 lines" in tab.text("defaults")
    tab.give_defaults()
    assert tab.verdict == ("fail", f"3 lines: 2 pass, 1 fail; {SKIPPED}")
    line = tab.text("lines", line="K-3")
    assert "80 mm >= 100 mm" in line
    assert "porous.thickness = 80 mm Linjat, cell E6" in line
    waive_first(tab, reason="No room: see #7")
    assert tab.verdict == ("pass", f"3 lines: 3 pass; {SKIPPED}")

    name, report = tab.download("report")
    assert name == "rev B-report.html"
    assert b"No room: see #7" in report
    assert str(tab.path.parent).encode() not in report
    assert openpyxl.load_workbook(io.BytesIO(tab.download("workbook")[1]))["Linjat"]["A6"].value == "K-3"
    project = folder / "week 1" / "acoustilint.yaml"
    project.parent.mkdir()
    project.write_text(tab.project, encoding="utf-8")
    shutil.copy(folder / "rev B.xlsx", project.parent)
    assert on_the_command_line(run, project.parent) == tab.verdict
    assert (folder / "rev B.xlsx").read_bytes() == original

    tab.drop(project, unknown_workbook(folder / "rev C.xlsx", [[*ROWS[0][:4], 40, *ROWS[0][5:]], *ROWS[1:]]))
    assert tab.verdict == ("fail", f"3 lines: 2 pass, 1 fail; {SKIPPED}")
    assert "K-1 rev C.xlsx[Linjat]!A4 porous.thickness 50 mm 40 mm fail was pass" in tab.text("changes")


# Those that are left out are slow, and other tests drop their files or the like.
@pytest.mark.parametrize("name", sorted(specimens().keys() - {"plant-list", "waste-water-lab", "company-rules"}))
def test_a_specimen_has_the_verdict_of_the_command_line_on_what_is_downloaded(tab, folder, run, name):
    tab.do("open_specimen", name=name)
    assert tab.verdict == on_the_command_line(run, tab.unpack(folder / "unpacked"))
    assert tab.verdict[0] != "error"
    if (SPECIMENS / name / "acoustilint.yaml").exists():
        assert tab.project.encode() == (SPECIMENS / name / "acoustilint.yaml").read_bytes()


@pytest.mark.parametrize("name", ["line-list", "insertion-loss-lab", "handrails"])
def test_every_screen_can_be_drawn(tab, name):
    tab.do("open_specimen", name=name)
    for view in (
        "columns",
        "defaults",
        "findings",
        "lines",
        "results",
        "waivers",
        "reports",
        "changes",
        "forms",
        "models",
        "design",
    ):
        assert f'data-view="{view}"' in tab.html(view)


def test_a_list_that_can_be_read_is_checked_at_once(tab):
    tab.drop(("a.csv", table(row("L-1"), row("L-2", thickness="40"))))
    assert tab.verdict == ("fail", "2 lines: 1 pass, 1 fail.")
    assert "Porous thickness 40 mm is below 50 mm for class A" in tab.text("next")


def test_there_is_no_verdict_without_a_file_to_check(tab):
    tab.drop(("a.csv", table(row("L-1"))))
    tab.do("use", file="a.csv", use="")
    assert tab.verdict is None
    assert tab.ask("download", what="report")["refused"] == "There is no file to check."


@pytest.mark.parametrize(
    "file", [("b.xlsx", "PK\3\4 cut short"), ("b.yaml", "kind: ["), ("b.csv", ""), ("b.numbers", "x")]
)
def test_a_bad_file_beside_a_good_one_is_an_error_until_it_is_removed(tab, file):
    tab.drop(("a.csv", table(row("L-1"))), file)
    assert tab.verdict[0] == "error"
    tab.do("remove", file=file[0])
    assert tab.verdict == ("pass", "1 line: 1 pass.")


def test_a_file_of_no_known_type_is_said_not_to_be_checked(tab):
    tab.drop(("a.csv", table(row("L-1"))), ("list.pdf", "%PDF"))
    assert "Not checked, since it is not a list or a document that can be read: list.pdf." in tab.text()


def test_a_column_that_may_hold_a_needed_value_stands_out(tab):
    tab.drop(("a.csv", table(row("L-1")).replace("Insulation Thickness (mm)", "Paksuus (mm)")))
    page = tab.html("next")
    assert re.findall(r'<tr id="column-(\w)" class="holds-up"', page) == ["G"]
    tab.do("use_column", key="Paksuus (mm)", use="porous.thickness")
    assert tab.verdict[0] == "pass"


def test_the_unit_of_a_column_decides(tab):
    tab.drop(("a.csv", table(row("L-1", thickness="2")).replace("Insulation Thickness (mm)", "Paksuus")))
    tab.do("use_column", key="Paksuus", use="porous.thickness")
    # 2 in is 50.8 mm.
    for unit, verdict in (("in", "pass"), ("cm", "fail"), ("", "error")):
        tab.do("set_column", key="Paksuus", use="porous.thickness", setting="unit", value=unit)
        assert tab.verdict[0] == verdict
    assert "the numbers have no unit; choose it under Columns" in tab.text("columns")


def test_giving_one_code_a_meaning_leaves_the_others_as_they_were(tab):
    tab.drop(("a.csv", table(row("L-1"), row("L-2", letter="X"), row("L-3", letter="Y"))))
    tab.do("set_codes", key="Acoustic Class", use="class", cells=["A", "X", "Y"], meaning=["", "A", ""])
    assert tab.verdict[1].startswith("3 lines: 2 pass, 1 with errors")


def test_an_error_stands_in_its_cell(tab):
    tab.drop(("a.csv", table(*(row(f"L-{at}") for at in range(20)), row("L-x", thickness="thick"))))
    assert re.search(r'<td class="error"[^>]*>thick<small[^>]*>[^<]*is not a number', tab.html("columns"))


def test_an_id_in_parts_and_a_sheet_with_no_header(tab):
    tab.drop(("a.csv", "10,PG,A,50\n10,FG,A,40\n"))
    assert '"key": "column C"' in tab.html("columns", header="none")
    for letter, use in zip("ABCD", ("id_columns", "id_columns", "class", "porous.thickness"), strict=True):
        tab.do("use_column", key=f"column {letter}", use=use)
    assert tab.verdict == ("fail", "2 lines: 1 fail, 1 incomplete.")
    assert "10-FG" in tab.text("lines", verdict="fail")


def test_the_rows_above_the_header_are_shown_over_their_columns(tab):
    tab.drop(("a.csv", "Putki,,Eriste,\nTunnus,Koko,Aine,Paksuus\nK-1,150,villa,50\n"))
    titles = re.findall(r'<td colspan="(\d)"[^>]*>(\w+)', tab.html("columns"))
    assert titles == [("2", "Putki"), ("2", "Eriste")]


def test_a_row_with_more_words_than_the_header_is_not_taken_for_it(tab):
    tab.drop(("a.csv", "Tunnus,,Melu,Paksuus\nK-1,kaasu,M1,ohut\nK-2,kaasu,M1,50\n"))
    assert '"key": "Tunnus"' in tab.html("columns")


def test_the_row_of_an_unknown_header_can_be_chosen(tab):
    tab.drop(("a.csv", "Laatija,MV,Tarkastaja,JK\nTunnus,Melu,Paksuus,\nK-1,A,40,\n"))
    assert '"key": "Laatija"' in tab.html("columns")
    assert '"key": "Tunnus"' in tab.html("columns", header="2")
    tab.do("use_column", key="Tunnus", use="id")
    assert '"key": "Melu"' in tab.html("columns")


def test_a_fault_of_the_header_is_not_hidden_by_unknown_codes_and_asks_for_no_yaml(tab):
    tab.drop(("a.csv", "Line No,Acoustic Class,Mat.,Mat.\nL-1,A,P235,villa\n"))
    assert "both hold pipe.material; choose another field for all but one, or ignore them" in tab.text("columns")


def test_a_bad_default_is_an_error_beside_its_field(tab):
    tab.drop(("a.csv", table(row("L-1"))))
    tab.do("put", steps=["defaults", "seal", "width"], text="wide", unit="mm")
    assert tab.verdict[0] == "error"
    field = re.search(r'data-name="seal.width".*?</form>', tab.html("defaults"), re.DOTALL)[0]
    assert 'aria-invalid="true"' in field
    assert "is not a number" in field


def test_a_system_that_the_list_names_is_described_in_a_form(tab):
    tab.drop(("a.csv", f"{HEADER},Insulation System\n{row('L-1', thickness='')},S1\n"))
    assert "Describe S1" in tab.text("defaults")
    tab.do("add_system", file="acoustilint.yaml", section="systems", name="S1")
    tab.do("put", steps=["systems", "S1", "porous", 0, "thickness"], text="40", unit="mm")
    assert "Porous thickness 40 mm is below 50 mm" in tab.text("findings")
    tab.do("put", steps=["systems", "S1", "porous", 0, "thickness"], text="", within=["systems", "S1"])
    assert "S1: {}" in tab.project


def test_the_edition_and_a_company_ruleset(tab):
    tab.drop(("a.csv", table(row("L-1"))))
    tab.do("put", steps=["ruleset"], text="iso-15665:2023")
    assert "ISO 15665:2023" in tab.text()
    tab.do("remove", file="a.csv")
    tab.drop(SPECIMENS / "company-rules/lines.yaml", SPECIMENS / "company-rules/supplement.yaml")
    assert "ruleset: supplement.yaml" in tab.project
    assert tab.verdict[0] == checker.check(SPECIMENS / "company-rules").verdict


def test_lines_are_filtered_searched_and_paged(tab):
    tab.drop(("a.csv", table(*(row(f"L-{at:03}", thickness="50" if at % 10 else "40") for at in range(120)))))
    assert "1 to 50 of 120" in tab.text("lines")
    assert "101 to 120 of 120" in tab.text("lines", start="100")
    assert "1 to 12 of 12" in tab.text("lines", verdict="fail")
    assert "1 to 12 of 12" in tab.text("lines", cause="F1")
    assert "1 to 2 of 2" in tab.text("lines", search="l-1 porous-thickness")
    assert "Nothing matches." in tab.text("lines", search="zebra", start="-1")


def test_a_waiver_needs_a_reason_and_covers_only_what_was_seen(tab):
    tab.drop(("a.csv", table(row("L-1", thickness="40"), row("L-2", thickness="30"))))
    assert waive_first(tab, reason=" ")["refused"] == "Give the reason why this is accepted."
    assert waive_first(tab, reason="r", until="2001-01-01")["refused"] == "The last day must be today or later."
    assert "has changed" in tab.refusal("waive", rule="porous-thickness", cause="0123", reason="r")
    waive_first(tab, reason="r", until=str(datetime.date.today()))
    assert tab.verdict == ("fail", "2 lines: 1 pass, 1 fail.")
    tab.do("remove_item", steps=["waivers", 0])
    assert tab.verdict == ("fail", "2 lines: 2 fail.")


def test_an_id_with_a_wildcard_does_not_waive_its_neighbours(tab):
    tab.drop(("a.csv", table(row("L-*", thickness="40"), row("L-2", thickness="30"))))
    refusal = tab.refusal("waive", rule="porous-thickness", cause="", subject="L-*", reason="r")
    assert "would cover 'L-2' too" in refusal


def test_a_faulty_project_file_is_an_error_and_is_never_rewritten(tab):
    tab.drop(("a.csv", table(row("L-1"))))
    tab.drop(("acoustilint (1).yaml", "files: [a.csv]\ntitle: a\ntitle: b\n"))
    assert tab.verdict[0] == "error"
    assert "is repeated" in tab.refusal("put", steps=["ruleset"], text="iso-15665:2023")
    tab.do("remove", file="acoustilint.yaml")
    assert tab.verdict[0] == "pass"


def test_a_project_file_for_another_name_of_the_list_is_used_for_this_one(tab):
    tab.drop(("acoustilint.yaml", "# Ours.\ntitle: T\nfiles: [b.csv]\n"), ("c.csv", table(row("L-1"))))
    assert tab.project == "# Ours.\ntitle: T\nfiles: [c.csv]\n"
    assert "c.csv is checked in place of b.csv" in tab.text()
    tab.do("drop_earlier", uploads=tab.uploads([("c.csv", table(row("L-1"), row("L-2")))]))
    assert "2 lines: 1 removed, 1 unchanged." in tab.text("changes")


def test_a_second_list_is_checked_too_unless_it_is_said_to_be_a_revision(tab):
    tab.drop(("b.csv", table(row("L-1", thickness="40"))))
    tab.drop(("c.csv", table(row("L-1"))))
    assert tab.verdict == ("fail", "2 lines: 1 pass, 1 fail.")
    tab.do("use", file="b.csv", use="")
    assert "1 line: 1 pass. 1 file not checked" in tab.text("reports")
    tab.do("use", file="b.csv", use="earlier")
    assert "not checked" not in tab.text("reports")
    assert tab.verdict == ("pass", "1 line: 1 pass.")
    assert "1 line: 1 changed." in tab.text("changes")


@pytest.mark.parametrize(
    ("first", "second", "checked"),
    [
        ("list rev B.csv", "List Rev C.csv", ["List Rev C.csv"]),
        ("list_rev10.csv", "list_rev9.csv", ["list_rev10.csv"]),
        ("unit 1 rev B.csv", "unit 2 rev C.csv", ["unit 1 rev B.csv", "unit 2 rev C.csv"]),
        ("list rev B.csv", "list rev 0.csv", ["list rev B.csv", "list rev 0.csv"]),
        ("R1.csv", "R2.csv", ["R1.csv", "R2.csv"]),
    ],
)
def test_of_two_lists_that_are_named_as_revisions_the_later_is_checked(tab, first, second, checked):
    tab.drop((first, table(row("L-1"))))
    tab.drop((second, table(row("L-1"))))
    assert f"files: [{', '.join(checked)}]" in tab.project
    assert ("See what changed" in tab.text()) == (len(checked) == 1)


def test_files_says_why_a_file_of_the_project_is_not_read(tab):
    tab.drop(("acoustilint.yaml", "files: [../../a.csv]"))
    assert "This file is out of reach" in tab.text("files")


def test_a_list_of_the_same_name_is_a_new_revision(tab):
    tab.drop(("a.csv", table(row("L-1"))))
    tab.drop(("a.csv", table(row("L-1", thickness="40"))))
    assert tab.verdict[0] == "fail"
    assert "The new revision is worse." in tab.text("changes")


def test_a_new_worker_goes_on_where_the_last_one_was(tab):
    tab.drop(("a.csv", table(row("L-1"))))
    tab.do("put", steps=["title"], text="Ours")
    before = tab.html("defaults")
    tab.restart()
    assert tab.html("defaults") == before


@pytest.mark.parametrize("named", ["b.csv", "c.csv"])
def test_the_list_that_comes_with_the_project_file_is_the_new_revision(tab, named):
    tab.drop(("b.csv", table(row("L-1"))))
    tab.drop(("acoustilint.yaml", f"files: [{named}]"), ("c.csv", table(row("L-1", thickness="40"))))
    assert tab.project.strip() == "files: [c.csv]"
    assert "The new revision is worse." in tab.text("changes")


def test_two_lists_that_come_with_the_project_file_are_both_checked(tab):
    tab.drop(("acoustilint.yaml", "files: [c.csv]"), ("b.csv", table(row("L-1"))), ("c.csv", table(row("L-2"))))
    assert tab.verdict == ("pass", "2 lines: 2 pass.")


def test_a_list_is_checked_beside_a_document_and_a_baseline_is_not(tab, folder, run):
    (folder / "a.csv").write_text(table(row("L-1", thickness="40")))
    run("check", "a.csv", "--write-baseline", "known.json")
    project = ("acoustilint.yaml", "baseline: known.json")
    tab.drop(project, folder / "a.csv", folder / "known.json", ("b.yaml", spec_text({})))
    assert tab.verdict == ("fail", "2 lines: 1 pass, 1 fail.")
    assert "In the baseline" in tab.text("findings")
