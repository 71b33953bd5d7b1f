"""The user's own workbook, marked, and read back by openpyxl and by the checker itself. All data is synthetic."""

import io
import shutil
import subprocess
from itertools import pairwise
from pathlib import Path

import openpyxl
import pytest
from openpyxl.comments import Comment
from openpyxl.styles import PatternFill

import checker
from checker.cli import main
from tests.reports.packages import (
    LINES,
    ROWS,
    VERDICTS,
    assert_sound,
    attach,
    contractors_workbook,
    parts_of,
    rewrite,
    substitute,
)
from tests.samples import HEADER, row, save_workbook, spec_text, table, verdicts

pytestmark = [pytest.mark.usefixtures("folder"), pytest.mark.filterwarnings("ignore:.* extension is not supported")]

FAIL, INCOMPLETE, ERROR, YELLOW = "FFF9CFCB", "FFFDE9B3", "FFE3D2F3", "FFFFFF00"
OFFICE = "http://schemas.microsoft.com/office"


def mark(source, target="marked.xlsx"):
    before = Path(source).read_bytes()
    assert main(["check", str(source), "--output", target]) < 4
    assert Path(source).read_bytes() == before
    assert_sound(target)
    assert verdicts(checker.check(target)) == verdicts(checker.check(source))
    return openpyxl.load_workbook(target)


def values(cells):
    return [cell.value or "" for cell in cells]


def notes(sheet):
    return {cell.coordinate: cell.comment.text for cells in sheet for cell in cells if cell.comment}


def summary(workbook):
    return str(list(workbook["Audit summary"].values))


def test_only_the_parts_that_must_change_do(capsys):
    workbook = mark(source := contractors_workbook())
    before, after = parts_of(source), parts_of("marked.xlsx")
    changed = {name for name in before if before[name] != after[name]}
    assert changed == {"[Content_Types].xml", "xl/_rels/workbook.xml.rels", "xl/workbook.xml", "xl/styles.xml", LINES}
    assert workbook.sheetnames == ["Audit summary", "Cover", "Lines", "Audit findings", "Audit checklist"]
    assert workbook.active.title == "Cover"
    assert capsys.readouterr().err == ""


def test_the_sheet_keeps_all_that_it_had():
    workbook = mark(contractors_workbook())
    sheet = workbook["Lines"]
    assert values(sheet["N"]) == ["", "", "Audit verdict", *VERDICTS.values()]
    assert sheet["O5"].value == "Porous thickness 40 mm is below 50 mm for class A"
    assert sheet["G7"].value == "=G4-20"
    assert sheet.freeze_panes == "B4"
    assert sheet.print_area == "'Lines'!$A$1:$M$7"
    assert sheet.print_title_rows == "$3:$3"
    assert sheet.row_dimensions[4].height == 30
    assert str(sheet.data_validations.dataValidation[0].sqref) == "B4:B7"
    assert workbook.defined_names["Thicknesses"].value == "Lines!$G$4:$G$7"
    assert b"<dataBar>" in parts_of("marked.xlsx")[LINES]
    assert workbook["Audit findings"]["J2"].hyperlink.location == "Lines!G5"


def test_a_mark_changes_only_the_fill():
    sheet = mark(contractors_workbook())["Lines"]
    cell = sheet["G5"]
    assert [sheet[name].fill.fgColor.rgb for name in ("G5", "I6", "G7")] == [FAIL, INCOMPLETE, FAIL]
    assert (cell.font.name, cell.font.i, cell.font.b) == ("Courier New", True, False)
    assert (cell.border.left.style, cell.number_format) == ("medium", "0.0")
    assert list(notes(sheet)) == ["G5", "I6", "G7"]


def test_an_empty_cell_keeps_the_style_of_its_column():
    def change(book, sheet):
        sheet.set_column("I:I", 17, book.add_format({"num_format": "0.000"}))

    cell = mark(contractors_workbook(change=change))["Lines"]["I6"]
    assert (cell.number_format, cell.fill.fgColor.rgb) == ("0.000", INCOMPLETE)


def with_notes(book, sheet):
    sheet.write_comment("G5", "Agreed on site", {"author": "Piping"})
    sheet.write_comment("A4", "As built")
    sheet.insert_button("B10", {"caption": "Sort"})


def test_the_users_notes_and_controls_stay():
    found = notes(mark(contractors_workbook(change=with_notes))["Lines"])
    assert found["A4"] == "As built"
    assert found["G5"].startswith("Agreed on site\n\n[acoustilint]\nFAIL: porous thickness 40 mm")
    assert b'ObjectType="Button"' in parts_of("marked.xlsx")["xl/drawings/vmlDrawing1.vml"]


def test_a_threaded_comment_stays_and_our_note_goes_to_the_verdict():
    thread = f'<ThreadedComments xmlns="{OFFICE}/x"><threadedComment ref="G5"/></ThreadedComments>'.encode()
    link = f"{OFFICE}/2017/10/relationships/threadedComment"
    source = contractors_workbook(change=with_notes)
    found = notes(mark(rewrite(source, lambda parts: attach(parts, LINES, "xl/t.xml", link, "a/b", thread)))["Lines"])
    assert found["G5"] == "Agreed on site"
    assert "About G5:\nFAIL: porous thickness" in found["N5"]
    assert parts_of("marked.xlsx")["xl/t.xml"] == thread


def by_libreoffice(name):
    if not shutil.which("soffice"):
        pytest.skip("needs LibreOffice")
    profile = f"-env:UserInstallation={Path('profile').resolve().as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved", name]
    subprocess.run(command, check=True, capture_output=True)
    Path("saved", name).replace(name)


def by_openpyxl(name):
    workbook = openpyxl.load_workbook(name)
    workbook["Lines"]["G7"] = 30
    workbook.save(name)


@pytest.mark.parametrize("save", [str, by_openpyxl, by_libreoffice])
def test_a_mended_cell_gets_its_own_style_and_note_back(save):
    mark(contractors_workbook(change=with_notes))
    rewrite("marked.xlsx", lambda parts: substitute(parts, LINES, rb'(r="G5"[^>]*><v>)40', rb"\g<1>50"))
    save("marked.xlsx")
    workbook = mark("marked.xlsx", "again.xlsx")
    sheet = workbook["Lines"]
    assert workbook.sheetnames == ["Audit summary", "Cover", "Lines", "Audit findings", "Audit checklist"]
    assert values(sheet[5][13:]) == ["pass", ""]
    assert (sheet["G5"].fill.fgColor.rgb, sheet["G5"].style, sheet["G5"].font.name) == (YELLOW, "Normal", "Courier New")
    assert sheet["G7"].fill.fgColor.rgb == FAIL
    assert notes(sheet)["G5"] == "Agreed on site"
    assert notes(sheet)["G7"].count("FAIL") == 1


def test_marking_again_and_again_piles_nothing_up():
    names = [contractors_workbook(), "first.xlsx", "second.xlsx", "third.xlsx"]
    for source, target in pairwise(names):
        mark(source, target)
    first, second, third = map(parts_of, names[1:])
    assert first.keys() == third.keys()
    assert first[LINES] == third[LINES]
    assert first["xl/comments1.xml"] == third["xl/comments1.xml"]
    assert second["xl/styles.xml"] == third["xl/styles.xml"]


def test_what_the_contractor_added_to_a_marked_workbook_stays():
    workbook = mark(contractors_workbook())
    sheet = workbook["Lines"]
    sheet["G5"], sheet["I6"], sheet["G7"] = 50, 45, 30
    sheet["G5"].fill = PatternFill("solid", fgColor="FF00FF00")
    sheet["I6"].comment = Comment(f"{sheet['I6'].comment.text}\nNow given", "Piping")
    sheet["P3"], sheet["P5"] = "Area", "north"
    workbook["Audit findings"]["L3"] = "=To be mended"
    workbook["Audit findings"]["L3"].data_type = "s"
    workbook["Audit checklist"]["G2"] = "yes"
    workbook.save("marked.xlsx")
    workbook = mark("marked.xlsx", "again.xlsx")
    sheet = workbook["Lines"]
    assert values(sheet[5][13:]) == ["pass", "", "north"]
    assert (sheet["G5"].fill.fgColor.rgb, sheet["I6"].fill.patternType) == ("FF00FF00", None)
    assert notes(sheet)["I6"].strip() == "Now given"
    finding = workbook["Audit findings"][2]
    assert (finding[0].value, finding[11].value, finding[11].data_type) == ("L-4", "=To be mended", "s")
    assert workbook["Audit checklist"]["G2"].value == "yes"


def test_a_named_style_of_the_users_comes_back():
    workbook = openpyxl.load_workbook(save_workbook("list.xlsx", Lines=([HEADER, ROWS[1]], [])))
    workbook["Lines"]["G2"].style = "Input"
    workbook.save("list.xlsx")
    workbook = mark("list.xlsx")
    workbook["Lines"]["G2"] = 50
    workbook.save("marked.xlsx")
    sheet = mark("marked.xlsx", "again.xlsx")["Lines"]
    assert (sheet["G2"].style, sheet["G2"].fill.fgColor.rgb) == ("Input", "FFFFCC99")
    assert not any("comments" in name or "vml" in name for name in parts_of("again.xlsx"))


def test_a_mark_goes_even_if_a_program_has_dropped_the_named_styles():
    mark(contractors_workbook())
    rewrite("marked.xlsx", lambda parts: substitute(parts, LINES, rb'(r="G5"[^>]*><v>)40', rb"\g<1>50"))
    rewrite("marked.xlsx", lambda parts: substitute(parts, "xl/styles.xml", rb'xfId="[1-9]"', b'xfId="0"'))
    rewrite("marked.xlsx", lambda parts: substitute(parts, "xl/styles.xml", rb'name="acoustilint', b'name="other'))
    cell = mark("marked.xlsx", "again.xlsx")["Lines"]["G5"]
    assert (cell.fill.patternType, cell.font.name) == (None, "Courier New")


def test_the_marks_of_a_copied_table_are_replaced_too(write):
    main(["check", str(write("list.csv", table(*ROWS))), "--output", "copy.xlsx"])
    workbook = openpyxl.load_workbook("copy.xlsx")
    workbook["list"]["G3"] = 50
    workbook.save("copy.xlsx")
    sheet = mark("copy.xlsx")["list"]
    assert (sheet["G3"].fill.patternType, sheet["G3"].font.b, sheet["G3"].comment) == (None, False, None)


def test_no_old_verdict_stays_on_a_sheet_that_can_no_longer_be_read():
    workbook = mark(save_workbook("list.xlsx", Lines=([HEADER, *ROWS], [])))
    workbook["Lines"]["A1"] = "Something"
    workbook.save("marked.xlsx")
    sheet = mark("marked.xlsx", "again.xlsx")["Lines"]
    assert values(sheet["N"]) == ["Audit verdict", "", "", "", ""]
    assert sheet["A1"].fill.fgColor.rgb == ERROR


def test_a_table_with_no_header_is_marked_once(write):
    fields = ["id", "class", "ignore", "ignore", "pipe.material", "porous.material"]
    columns = "".join(f"  column {letter}: {field}\n" for letter, field in zip("ABCDEF", fields, strict=True))
    write("acoustilint.yaml", f"columns:\n{columns}")
    mark(save_workbook("list.xlsx", Lines=([",".join(one.split(",")[:6]) for one in ROWS], [])))
    sheet = mark("marked.xlsx", "again.xlsx")["Lines"]
    assert (sheet.max_column, values(sheet["G"])) == (8, ["incomplete"] * 4)


def test_a_last_column_of_the_users_is_not_taken_for_ours():
    mark(save_workbook("list.xlsx", Lines=([HEADER, *ROWS], []), Tests=(["Weld,,Depth", "first,pass,deep"], [])))
    assert values(mark("marked.xlsx", "again.xlsx")["Tests"][2]) == ["first", "pass", "deep"]


def test_sheets_and_columns_of_the_users_with_our_names_stay():
    lines = [f"{HEADER},Audit verdict,Audit findings", f"{row('L-1')},OK,seen on site"]
    sheets = {"audit summary": (["Ours"], []), "Audit findings": ([HEADER, row("L-2", thickness="40")], [])}
    mark(save_workbook("list.xlsx", Lines=(lines, []), **sheets))
    workbook = mark("marked.xlsx", "again.xlsx")
    assert workbook.sheetnames == ["Audit summary (2)", "Lines", *sheets, "Audit findings (2)", "Audit checklist"]
    assert values(workbook["Lines"][2][13:]) == ["OK", "seen on site", "pass", ""]
    assert workbook["Lines"]["P1"].value == "Acoustilint audit verdict"
    assert verdicts(checker.check("again.xlsx")) == {"L-1": "pass", "L-2": "fail"}


def test_our_text_is_never_a_formula():
    workbook = openpyxl.load_workbook(save_workbook("list.xlsx", Lines=([HEADER, row("=1+1", thickness="<b>&")], [])))
    workbook["Lines"]["A2"].data_type = "s"
    workbook.save("list.xlsx")
    workbook = mark("list.xlsx")
    assert "'<b>&'" in workbook["Lines"]["O2"].value
    assert not any(cell.data_type == "f" for sheet in workbook for cells in sheet for cell in cells)


@pytest.mark.parametrize(
    ("change", "first"),
    [
        (lambda book, sheet: sheet.set_column("N:O", None, None, {"hidden": True, "level": 1}), "P"),
        (lambda book, sheet: sheet.set_column("N:XFD", None, None, {"hidden": True}), "N"),
        (lambda book, sheet: sheet.set_column("N:Z", 3, None, {"level": 1}), "N"),
        (lambda book, sheet: sheet.merge_range("O4:P5", ""), "Q"),
        (lambda book, sheet: sheet.merge_range("N1:Z1", ""), "N"),
        (lambda book, sheet: sheet.write_blank("N5", None, book.add_format({"border": 1})), "N"),
        (lambda book, sheet: sheet.write_formula("N5", '=""', None, " "), "O"),
        (lambda book, sheet: sheet.insert_textbox("N4", "Hold", {"width": 100}), "P"),
        (lambda book, sheet: sheet.protect("secret"), "N"),
    ],
)
def test_the_audit_columns_go_where_they_are_seen_and_cover_nothing(change, first):
    sheet = mark(contractors_workbook(change=change))["Lines"]
    assert values(sheet[first][2:]) == ["Audit verdict", *VERDICTS.values()]
    assert not sheet.column_dimensions[first].hidden


@pytest.mark.parametrize(
    ("stated", "expected"),
    [(b"", 28.5), (b' ht="15"', 28.5), (b' ht="45"', 45), (b' ht="15" customHeight="1"', 15)],
)
def test_a_row_grows_to_two_lines_of_findings_unless_its_height_is_fixed(stated, expected):
    source = save_workbook("list.xlsx", Lines=([HEADER, row("L-1", thickness="40", width="10")], []))
    rewrite(source, lambda parts: substitute(parts, "xl/worksheets/sheet1.xml", b'<row r="2"', b'<row r="2"' + stated))
    sheet = mark(source)["Lines"]
    assert sheet["O2"].value.count("\n") == 1
    assert sheet.row_dimensions[2].height == expected


def test_a_merged_cell_is_marked_once():
    lines = [HEADER, row("a", thickness="40"), row("b", thickness="")]
    sheet = mark(save_workbook("list.xlsx", Lines=(lines, ["G2:G3"])))["Lines"]
    assert [text.count("FAIL") for text in notes(sheet).values()] == [1]
    assert sheet["G2"].fill.fgColor.rgb == FAIL


def test_a_filter_takes_the_audit_columns_in():
    sheet = mark(contractors_workbook(change=lambda book, sheet: sheet.autofilter("A3:M7")))["Lines"]
    assert sheet.auto_filter.ref == "A3:O7"
    assert b">Lines!$A$3:$O$7<" in parts_of("marked.xlsx")["xl/workbook.xml"]


def as_a_table(book, sheet):
    sheet.add_table("A3:M7", {"columns": [{"header": title} for title in HEADER.split(",")]})


def test_a_table_takes_the_audit_columns_in():
    mark(contractors_workbook(change=as_a_table))
    sheet = mark("marked.xlsx", "again.xlsx")["Lines"]
    assert (sheet.tables["Table1"].ref, sheet.tables["Table1"].autoFilter.ref) == ("A3:O7", "A3:O7")
    assert sheet.tables["Table1"].column_names == values(sheet[3])


def test_a_table_that_cannot_take_them_in_is_named():
    workbook = mark(contractors_workbook(change=lambda *both: (as_a_table(*both), both[1].write("N3", "Area"))))
    assert workbook["Lines"].tables["Table1"].ref == "A3:M7"
    assert "could not join the table on the sheet Lines" in summary(workbook)


def test_a_macro_module_that_is_listed_as_a_sheet_stays():
    module = b'<sheet name="Module1" sheetId="9" state="veryHidden" r:id=""/>'
    source = contractors_workbook()
    rewrite(source, lambda parts: substitute(parts, "xl/workbook.xml", b"</sheets>", module + b"</sheets>"))
    main(["check", str(source), "--output", "marked.xlsx"])
    assert module in parts_of("marked.xlsx")["xl/workbook.xml"]
    assert verdicts(checker.check("marked.xlsx")) == verdicts(checker.check(source)) != {}


def test_findings_with_one_cause_keep_their_own_subjects_places_and_responses(monkeypatch):
    monkeypatch.setattr("checker.reports.xlsx.findings._MOST_LINKS", 3)
    names = ["100%b", "L-2", "-3", "<L&4>"]
    workbook = mark(save_workbook("list.xlsx", Lines=([HEADER, *(row(name, thickness="40") for name in names)], [])))
    workbook["Audit findings"]["L3"] = "50 % done"
    workbook.save("marked.xlsx")
    sheet = mark("marked.xlsx", "again.xlsx")["Audit findings"]
    assert values(sheet["A"][1:]) == names
    assert values(sheet["J"][1:]) == ["Lines!G2", "Lines!G3", "Lines!G4", "Lines!G5"]
    assert values(sheet["L"][1:]) == ["", "50 % done", "", ""]
    assert [bool(cell.hyperlink) for cell in sheet["J"][1:]] == [True, True, True, False]
    assert sheet["A4"].quotePrefix


def with_macros():
    source = contractors_workbook(change=lambda book, _: book.add_vba_project(io.BytesIO(b"macros"), is_stream=True))
    return source.rename("list.xlsm")


def test_macros_are_kept_in_an_xlsm():
    workbook = mark(with_macros(), "marked.xlsm")
    parts = parts_of("marked.xlsm")
    assert parts["xl/vbaProject.bin"] == b"macros"
    assert b"macroEnabled.main" in parts["[Content_Types].xml"]
    assert workbook.sheetnames[:3] == ["Cover", "Lines", "Audit summary"]
    assert checker.render(checker.check("list.xlsm"), "xlsx", macros=True) == Path("marked.xlsm").read_bytes()


def test_an_xlsx_has_no_macros_and_says_so(capsys):
    workbook = mark(with_macros())
    assert not any(b"vbaProject" in one or b"macroEnabled" in one for one in parts_of("marked.xlsx").values())
    assert "macros are left out. To keep them, name the output .xlsm" in capsys.readouterr().err
    assert "macros are left out" in summary(workbook)
    assert checker.render(checker.check("list.xlsm"), "xlsx") == Path("marked.xlsx").read_bytes()


@pytest.mark.parametrize("source", ["list.xlsx", "list.csv"])
def test_any_report_may_be_named_xlsm(source, write):
    contractors_workbook()
    write("list.csv", table(*ROWS))
    mark(source, "marked.xlsm")
    assert b"macroEnabled.main" in parts_of("marked.xlsm")["[Content_Types].xml"]


def test_a_signature_is_taken_out_and_the_summary_says_so():
    link = "http://schemas.openxmlformats.org/package/2006/relationships/digital-signature/origin"
    workbook = mark(rewrite(contractors_workbook(), lambda parts: attach(parts, "", "_x/origin.sigs", link, "a/b")))
    assert "_x/origin.sigs" not in parts_of("marked.xlsx")
    assert "digital signature is left out" in summary(workbook)


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (lambda: contractors_workbook(change=with_notes), "it has changed since it was checked"),
        (lambda: Path("list.xlsx").unlink(), "it can no longer be read"),
    ],
)
def test_a_file_that_is_not_as_it_was_checked_is_not_marked(change, reason):
    result = checker.check(contractors_workbook())
    change()
    workbook = openpyxl.load_workbook(io.BytesIO(checker.render(result, "xlsx")))
    assert workbook.sheetnames == ["Audit summary", "Lines", "Audit findings", "Audit checklist"]
    assert f"with the values of list.xlsx, which could not be marked: {reason}." in summary(workbook)


def test_two_tables_are_copied_to_a_new_workbook(write):
    main(["check", str(contractors_workbook()), str(write("more.csv", table(row("M-1")))), "--output", "both.xlsx"])
    assert openpyxl.load_workbook("both.xlsx").sheetnames[:3] == ["Audit summary", "Lines", "more"]


def test_a_report_of_documents_is_no_list(write, run):
    run("check", write("a.yaml", spec_text({})), "--output", "copy.xlsx")
    assert "copy.xlsx  error  no header was recognised" in run("check", "copy.xlsx").out
    assert mark("copy.xlsx").sheetnames == ["Audit summary", "Audit findings", "Audit checklist"]


def test_a_laboratory_workbook_is_marked(run):
    rows = [["Field", "Value", "Unit"], ["kind", "insertion-loss-test"], ["id", "T-1"], ["room.volume", "large", "m3"]]
    workbook = mark(save_workbook("test.xlsx", Particulars=(rows, []), **{"x-own": (["Mine"], [])}))
    assert values(workbook["Particulars"]["D"]) == ["Audit verdict", "", "error", "error"]
    assert workbook["Particulars"]["B4"].fill.fgColor.rgb == ERROR
    workbook["Particulars"]["B4"] = 200
    workbook["Particulars"].append(["pipe.length", None, "m"])
    workbook.save("marked.xlsx")
    workbook = mark("marked.xlsx", "again.xlsx")
    assert values(workbook["Particulars"]["D"]) == ["Audit verdict", "", "incomplete", "", "incomplete"]
    assert "missing pipe.length" in notes(workbook["Particulars"])["B5"]
    assert workbook.sheetnames[:4] == ["Audit summary", "Particulars", "x-own", "Audit documents"]
    Path("test.xlsx").unlink()
    assert "a report; name it to have it checked" in run("check").out
