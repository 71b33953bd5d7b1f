from pathlib import Path

import openpyxl
import pytest
import xlsxwriter
import xlwt
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from checker.readers.grids.reading import read_grids
from checker.readers.grids.workbooks.appearance import Font, Run, Style, rich_cell, styled_cell
from checker.records.grid import FormattedNumber, Struck, Unreadable
from tests.readers.grids.cells import rows, typed
from tests.readers.grids.test_workbooks import SHEET, rewrite

SAVED = Path(__file__).parent / "saved"


def saved(suffix):
    (grid,) = read_grids(SAVED / f"habits.{suffix}")
    return grid


# LibreOffice writes no runs in HTML.
@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_runs_saved_by_libreoffice(suffix):
    assert [row[1] for row in rows(saved(suffix))[:7]] == ["80", Struck("50 mm"), "50¹", "50", "kg/m²", "20 °C", "L1"]


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods", "html"])
def test_styles_saved_by_libreoffice(suffix):
    grid = saved(suffix)
    formatted = map(FormattedNumber, ["29.6 mm", "1.5 in", "DN150", '6"', "95%", "0012", "1234.5 kg", "-5 cm"])
    assert typed(row[1] for row in rows(grid)[7:16]) == typed([*formatted, 1234.567])
    assert grid.row(16) == [Struck("struck row"), Struck("50"), Struck("50"), Struck("old")]
    assert typed(grid.row(17)) == typed(["same values", 50.0, "DN150", Struck("old")])
    assert grid.columns[3].cells == ["", Struck("old")]
    assert grid.merged == ((18, 1, 19, 2),)


@pytest.mark.parametrize(
    ("written", "shown"),
    [
        ("10|^6", "10⁶"),
        ("s|^-|^1", "s⁻¹"),
        *[(f"50|^{mark}| mm", "50 mm") for mark in ("a", "(1)", "1)", "*", "Note 3", "1,2")],
        ("5|^a|0", "5 0"),
        ("20|^0|C", "20°C"),
        ('1|^1|/2"', '1 1/2"'),
        ('1|^1/2|"', '1 1/2"'),
        ("2|^in", "2in"),
        ("m|^3|/h", "m³/h"),
        ("~50|^1", Struck("50¹")),
        ("~50| ", Struck("50")),
        ("80|~ (50)", "80"),
        ("^C", "C"),
    ],
)
def test_runs(written, shown):
    fonts = {"^": Font(superscript=True), "~": Font(struck=True)}
    runs = [Run(part.lstrip("^~"), fonts.get(part[0], Font())) for part in written.split("|")]
    assert rich_cell(runs, Style()) == shown


def test_a_number_that_is_all_superscript_is_neither_blank_nor_a_number():
    cell = styled_cell(50.0, Style(Font(superscript=True)))
    assert type(cell) is Unreadable
    assert cell.shown == "⁵⁰"


@pytest.mark.parametrize("inline", [False, True])
def test_xlsx_runs_overrule_the_font_of_the_cell(tmp_path, inline):
    with xlsxwriter.Workbook(tmp_path / "list.xlsx", {"constant_memory": inline}) as book:
        sheet, struck = book.add_worksheet(), book.add_format({"font_strikeout": 1})
        sheet.write_rich_string("A1", "50", book.add_format({"bold": 1}), " 80", struck)
        sheet.write("B1", "50 80")
        sheet.write_formula("C1", "=1/0", struck, "#DIV/0!")
        sheet.write_blank("D1", None, struck)
    assert rows(read_grids(tmp_path / "list.xlsx")[0]) == [["80", "50 80", Struck("#DIV/0!")]]


@pytest.mark.parametrize(
    "change",
    [lambda xml: xml.replace('"', "'"), lambda xml: xml.replace(' r="A1"', "").replace(' r="B1"', "")],
    ids=["single quotes", "no references"],
)
def test_xlsx_written_in_unusual_ways(tmp_path, change):
    book = openpyxl.Workbook()
    book.active.append([CellRichText("50", TextBlock(InlineFont(vertAlign="superscript"), "1")), 30])
    book.active["B1"].number_format = '0" mm"'
    book.save(tmp_path / "list.xlsx")
    assert rows(read_grids(rewrite(tmp_path / "list.xlsx", SHEET, change))[0]) == [["50¹", "30 mm"]]


def test_xls_runs_overrule_the_font_of_the_cell(tmp_path):
    book = xlwt.Workbook()
    book.add_sheet("Lines").write_rich_text(0, 0, ["50", (" 80", xlwt.Font())], xlwt.easyxf("font: struck_out on"))
    book.save(tmp_path / "list.xls")
    assert rows(read_grids(tmp_path / "list.xls")[0]) == [["80"]]


@pytest.mark.parametrize(
    ("formula", "overruled", "expected"),
    [
        ('=$B2="Deleted"', False, ["L1", Struck("L2"), "L3", "L4"]),
        ('=OR($B2="Deleted",$B2="Void")', False, ["L1", Struck("L2"), Struck("L3"), "L4"]),
        ('=$B3="Deleted"', False, [Struck("L1"), "L2", Struck("L3"), "L4"]),
        ('=AND($B2="Deleted",$C2=1)', False, ["L1", "L2", "L3", "L4"]),
        ('=$B2="Deleted"', True, ["L1", "L2", "L3", "L4"]),
    ],
)
def test_xlsx_conditional_striking(tmp_path, formula, overruled, expected):
    with xlsxwriter.Workbook(tmp_path / "list.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column("A2", ["L1", "L2", "L3", "L4"])
        sheet.write_column("B2", ["Issued", "DELETED", "Void", "Deleted"])
        if overruled:
            sheet.conditional_format("A2:B4", {"type": "formula", "criteria": "=TRUE", "stop_if_true": True})
        struck = book.add_format({"font_strikeout": 1})
        sheet.conditional_format("A2:B4", {"type": "formula", "criteria": formula, "format": struck})
    assert [row[0] for row in rows(read_grids(tmp_path / "list.xlsx")[0])[1:]] == expected
