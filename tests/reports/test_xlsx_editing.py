"""Editing a workbook, however its writer has spelt the XML. All data is synthetic."""

import re
from pathlib import Path

import openpyxl
import pytest

import checker
from checker.reports.xlsx.editing.errors import CannotEditError
from checker.reports.xlsx.editing.workbook import Workbook
from tests.reports.packages import (
    LINES,
    VERDICTS,
    assert_sound,
    attach,
    contractors_workbook,
    parts_of,
    rewrite,
    substitute,
)
from tests.samples import verdicts

pytestmark = pytest.mark.usefixtures("folder")

BOOK, STYLES, LINKS, TYPES = "xl/workbook.xml", "xl/styles.xml", "xl/_rels/workbook.xml.rels", "[Content_Types].xml"
OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
STRICT = {
    b"http://schemas.openxmlformats.org/spreadsheetml/2006/main": b"http://purl.oclc.org/ooxml/spreadsheetml/main",
    OFFICE.encode(): b"http://purl.oclc.org/ooxml/officeDocument/relationships",
}


def prefixed(parts):
    for name in (LINES, BOOK, STYLES):
        substitute(parts, name, rb"<(/?)(?=\w+[\s/>])", rb"<\1x:")
        substitute(parts, name, rb"xmlns=", b"xmlns:x=")


def without_references(parts):
    substitute(parts, LINES, rb'<c r="[A-HK-M]\d+"', b"<c")
    substitute(parts, LINES, rb'<row r="[4-7]"', b"<row")


def loosely_written(parts):
    substitute(parts, LINES, rb'<c r="(\w+)"([^>]*?)(/?)>', rb"\n  <c\2 r='\1' \3>")
    substitute(parts, LINES, rb"</row>", b"\n<!-- <row> --></row >")


def inline_strings(parts):
    texts = re.findall(rb"<t>(.*?)</t>", parts["xl/sharedStrings.xml"])
    substitute(parts, LINES, rb't="s"><v>(\d+)</v>', lambda at: b't="inlineStr"><is><t>%b</t></is>' % texts[int(at[1])])


def empty_style(parts):
    substitute(parts, LINES, rb'<c r="G7"', b'<c r="G7" s=""')


def self_closed_rows(parts):
    substitute(parts, LINES, rb'<row r="3"', b'<row r="2" ht="5" customHeight="1"/><row r="3"')
    substitute(parts, LINES, rb"</sheetData>", b'<row r="9"/></sheetData>')


def absolute_targets(parts):
    substitute(parts, LINKS, b'Target="', b'Target="/xl/')


def without_styles(parts):
    del parts[STYLES]
    substitute(parts, LINKS, rb"<[^<]*styles.xml[^>]*>", b"")
    substitute(parts, TYPES, rb"<[^<]*styles.xml[^>]*>", b"")
    for name in (LINES, "xl/worksheets/sheet1.xml"):
        substitute(parts, name, rb' s="\d+"', b"")


def bare(parts):
    substitute(parts, BOOK, rb"<bookViews>.*</bookViews>|<definedNames>.*</definedNames>|<calcPr[^>]*>", b"")
    substitute(parts, STYLES, rb"<cellStyleXfs.*</cellStyleXfs>|<cellStyles.*</cellStyles>| xfId=.0.", b"")
    substitute(parts, LINES, rb"<dimension[^>]*>|<cols>.*</cols>| xmlns:r=\"[^\"]*\"", b"")


def in_utf16(parts):
    parts[TYPES] = parts[TYPES].decode().replace("UTF-8", "UTF-16").encode("utf-16")


def marked():
    result = checker.check("list.xlsx")
    assert verdicts(result) == VERDICTS
    Path("marked.xlsx").write_bytes(checker.render(result, "xlsx"))
    assert_sound("marked.xlsx")
    assert verdicts(checker.check("marked.xlsx")) == VERDICTS


@pytest.mark.parametrize(
    "spelling",
    [
        *(prefixed, without_references, loosely_written, inline_strings, empty_style, self_closed_rows),
        *(absolute_targets, without_styles, bare, in_utf16),
    ],
)
def test_each_spelling_is_marked(spelling):
    rewrite(contractors_workbook(), spelling)
    marked()
    workbook = openpyxl.load_workbook("marked.xlsx")
    sheet = workbook["Lines"]
    assert workbook.active.title == "Cover"
    assert [cell.value for cell in sheet["N"][3:7]] == list(VERDICTS.values())
    assert (sheet["G5"].value, sheet["G5"].fill.fgColor.rgb) == (40, "FFF9CFCB")
    assert "missing" in sheet["I6"].comment.text


def test_a_strict_workbook_stays_strict():
    def strict(parts):
        for usual, other in STRICT.items():
            parts.update({name: content.replace(usual, other) for name, content in parts.items()})

    rewrite(contractors_workbook(), strict)
    marked()
    parts = parts_of("marked.xlsx")
    assert b"Unit 10" in parts["xl/sharedStrings.xml"]
    assert [name for name in parts if any(usual + b'"' in parts[name] for usual in STRICT)] == []


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (lambda parts: attach(parts, BOOK, "xl/r.xml", f"{OFFICE}/revisionHeaders", "a/b"), "it is a shared workbook"),
        (lambda parts: attach(parts, BOOK, "xl/m.xml", f"{OFFICE}/xlMacrosheet", "a/b"), "it has sheets of macros"),
        (lambda parts: parts.update({TYPES: b"<Types"}), "its part [Content_Types].xml is damaged"),
        (lambda parts: parts.update({"DocProps/App.xml": b""}), "two of its parts have the same name"),
        (lambda parts: substitute(parts, LINES, rb'(<row r="4".*?)(<row r="5".*?</row>)', rb"\2\1"), "is damaged"),
    ],
)
def test_what_cannot_be_edited_safely_is_copied_with_the_reason(change, reason, run):
    rewrite(contractors_workbook(), change)
    outcome = run("check", "list.xlsx", "--output", "marked.xlsx")
    assert outcome.status == 1
    assert "marked.xlsx: This is a new workbook with the values of list.xlsx, which could not be marked" in outcome.err
    assert reason in outcome.err
    assert_sound("marked.xlsx")
    assert "Cover" not in openpyxl.load_workbook("marked.xlsx").sheetnames


def saved(workbook):
    Path("out.xlsx").write_bytes(workbook.saved())
    assert_sound("out.xlsx")
    return openpyxl.load_workbook("out.xlsx")


def test_values_are_set_in_any_order_and_keep_their_style():
    workbook = Workbook(contractors_workbook().read_bytes())
    sheet = workbook.sheet("Lines")
    for row, column, value in ((20, 1, " =A1\x01"), (4, 6, 62.5), (1, 0, "new row"), (3, 0, "")):
        sheet.put(row, column, value)
    lines = saved(workbook)["Lines"]
    assert [lines[name].value for name in ("B21", "G5", "A2", "A4")] == [" =A1_x0001_", 62.5, "new row", None]
    assert lines["G5"].font.name == "Courier New"
    assert b'<dimension ref="A1:M21"/>' in parts_of("out.xlsx")[LINES]


def test_a_value_in_place_of_a_formula_ends_the_calculation_order():
    source = rewrite(
        contractors_workbook(), lambda parts: attach(parts, BOOK, "xl/c.xml", f"{OFFICE}/calcChain", "a/b")
    )
    workbook = Workbook(source.read_bytes())
    workbook.sheet("Lines").put(6, 6, 50)
    assert saved(workbook)["Lines"]["G7"].value == 50
    assert "xl/c.xml" not in parts_of("out.xlsx")


def test_a_part_of_an_array_is_not_overwritten():
    source = contractors_workbook(change=lambda _, sheet: sheet.write_array_formula("P4:P5", "{=G4:G5}"))
    workbook = Workbook(source.read_bytes())
    workbook.sheet("Lines").put(4, 15, 1)
    with pytest.raises(CannotEditError, match="the cell Lines!P5 has a formula that other cells share"):
        workbook.saved()


def test_a_removed_sheet_takes_its_own_parts_along():
    workbook = Workbook(contractors_workbook().read_bytes())
    workbook.remove_sheet("Cover")
    assert saved(workbook)["Lines"].print_title_rows == "$3:$3"
    assert [name for name in parts_of("out.xlsx") if "chart" in name or "media" in name] == []


def test_many_notes_on_several_sheets_have_distinct_shapes():
    workbook = Workbook(contractors_workbook(change=lambda _, sheet: sheet.write_comment("A1", "own")).read_bytes())
    for name in workbook.sheet_names:
        for row in range(1100):
            workbook.sheet(name).note(row, 20, "text")
    assert saved(workbook)["Cover"]["U1100"].comment.text == "[acoustilint]\ntext\n[end]"
    blocks = [re.findall(rb'data="(.*?)"', one) for name, one in parts_of("out.xlsx").items() if name.endswith(".vml")]
    assert sorted(blocks) == [[b"1,4"], [b"2,3"]]
