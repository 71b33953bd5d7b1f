import datetime
import struct
import zipfile
import zlib

import openpyxl
import pytest
import xlsxwriter
import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import Table

from checker.readers.grids.reading import read_grids
from checker.records.grid import Unreadable
from checker.sources import limits
from checker.sources.problems import InputError

SHEET = "xl/worksheets/sheet1.xml"
REF = Unreadable("#REF!", "the cell holds the error #REF!; mend the formula")
NO_VALUE = Unreadable("=…", "the cell holds a formula with no stored value; open the workbook, recalculate and save it")
DATE = Unreadable(
    "2024-03-04",
    "the cell holds a date (2024-03-04): the spreadsheet may have turned a value such as 3/4 into it; "
    "format the cell as text and type it again",
)
ONE = '<table:table-cell office:value-type="float" office:value="1" {}/>'


def rewrite(path, part, change):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    parts[part] = change(parts[part].decode()).encode()
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    return path


def xlsx(folder, rows, prefix=""):
    openpyxl.Workbook().save(folder / "list.xlsx")
    xml = f"<worksheet><sheetData>{rows}</sheetData></worksheet>"
    xml = xml.replace("<", f"<{prefix}").replace(f"<{prefix}/", f"</{prefix}")
    return rewrite(folder / "list.xlsx", SHEET, lambda _: xml)


def ods(folder, rows):
    book = OpenDocumentSpreadsheet()
    book.spreadsheet.addElement(Table(name="A&B"))
    book.save(folder / "list.ods")
    return rewrite(folder / "list.ods", "content.xml", lambda xml: xml.replace('B"/>', f'B">{rows}</table:table>'))


def xls(folder, *places):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Lines")
    for place in places:
        sheet.write(*place, 1)
    book.save(folder / "list.xls")
    return folder / "list.xls"


def test_xlsx(tmp_path):
    book = openpyxl.Workbook()
    for column, value in enumerate([" a ", 1, True, datetime.date(2024, 3, 4), "#REF!", "=1+1"], 2):
        book.active.cell(3, column, value)
    book.active["C4"] = True
    book.active.merge_cells("B1:D2")
    book.create_sheet("Old").sheet_state = "hidden"
    book.save(tmp_path / "list.xlsx")
    seen = []
    first, second = read_grids((tmp_path / "list.xlsx").rename(tmp_path / "list.csv"), progress=seen.append)
    assert first.row(2) == ["", "a", 1.0, "TRUE", DATE, REF, NO_VALUE]
    assert first.row(3)[2] == "TRUE"
    assert (first.merged, first.hidden, seen[-1]) == (((0, 1, 1, 3),), False, 4)
    assert (second.sheet, second.hidden, second.height) == ("Old", True, 0)


@pytest.mark.parametrize("prefix", ["", "x:"])
def test_xlsx_formulas_without_references(tmp_path, prefix):
    cells = '<c t="str"><f>""</f><v></v></c><c><f>1-1</f><v>0</v></c><c><f t="shared" si="0"/></c>'
    cells += '<c t="inlineStr"><is><t>"e"</t></is></c><c/><c t="e"><v>#REF!</v></c>'
    path = xlsx(tmp_path, f"<row/><row>{cells}</row>", prefix)
    rewrite(path, "xl/workbook.xml", lambda xml: xml.replace('fullCalcOnLoad="1"', ""))
    assert read_grids(path)[0].row(1) == ["", 0.0, NO_VALUE, '"e"', "", REF]


def test_the_zero_that_stands_in_for_a_result_is_no_value(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "list.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_formula("A1", "=2+3")
        sheet.write_formula("B1", "=2+3", None, 5)
        sheet.write("C1", 0)
    (grid,) = read_grids(tmp_path / "list.xlsx")
    assert grid.row(0) == [NO_VALUE, 5.0, 0.0]
    assert grid.columns[0].cells == ["", NO_VALUE]


def test_xls(tmp_path):
    book = xlwt.Workbook()
    book.add_sheet("Cover").visibility = 1
    sheet = book.add_sheet("Трубы")
    sheet.write_merge(1, 1, 1, 2, "a")
    sheet.write(2, 1, 4)
    sheet.write(2, 2, datetime.date(2024, 3, 4), xlwt.easyxf(num_format_str="D-MMM"))
    sheet.row(2).set_cell_error(3, "#REF!")
    sheet.write(2, 4, xlwt.Formula("1+1"))
    book.save(tmp_path / "list.xls")
    cover, grid = read_grids(tmp_path / "list.xls")
    assert grid.row(2) == ["", 4.0, DATE, REF, NO_VALUE]
    assert isinstance(grid.row(2)[1], float)
    assert (cover.hidden, grid.merged) == (True, ((1, 1, 1, 2),))


def test_an_xls_formula_that_gave_the_empty_string(tmp_path):
    book = xlwt.Workbook()
    book.add_sheet("Lines").write(0, 0, xlwt.Formula('""'))
    book.save(path := tmp_path / "list.xls")
    # The author's name as a spreadsheet writes it.
    path.write_bytes(path.read_bytes().replace(b"None   ", b"\x04\0\0Calc"))
    assert read_grids(path)[0].columns == []


def test_ods(tmp_path):
    cells = [
        ONE.format('table:number-columns-spanned="2"'),
        "<table:covered-table-cell/>",
        '<table:table-cell office:value-type="date" office:date-value="2024-03-04"/>',
        '<table:table-cell table:formula="of:=#REF!" office:value-type="string" office:string-value="" '
        'calcext:value-type="error" table:number-columns-repeated="2"><text:p>#REF!</text:p></table:table-cell>',
        '<table:table-cell table:formula="of:=T(1)"><text:p/></table:table-cell>',
        '<table:table-cell table:formula="of:=2>1"/>',
        '<table:table-cell office:value-type="time" office:time-value="PT36H00M00S"/>',
    ]
    blank = '<table:table-row table:number-rows-repeated="{}"><table:table-cell/></table:table-row>'
    rows = f"{blank.format(2)}<table:table-row>{''.join(cells)}</table:table-row>{blank.format(1048000)}"
    (grid,) = read_grids(ods(tmp_path, rows))
    assert grid.row(2)[:-1] == [1.0, "", DATE, REF, REF, "", NO_VALUE]
    assert grid.row(2)[-1].shown == "36:00:00"
    assert (grid.sheet, grid.height, grid.merged) == ("A&B", 3, ((2, 0, 2, 1),))


def refused(path, message):
    with pytest.raises(InputError, match=message) as raised:
        read_grids(path)
    assert raised.value.problems[0].location.file == str(path)


@pytest.mark.parametrize("make", [lambda at: xlsx(at, ""), lambda at: ods(at, ""), lambda at: xls(at, (0, 0))])
def test_truncated(tmp_path, make):
    path = make(tmp_path)
    path.write_bytes(path.read_bytes()[:700])
    refused(path, "the workbook is damaged or cut short")


@pytest.mark.parametrize("tab", ['<sheet name="Module1" sheetId="2" r:id=""/>', "<sheet r:id='' name='M'></sheet>"])
def test_a_macro_module_that_is_listed_as_a_sheet_is_no_sheet(tmp_path, tab):
    def with_tab(xml):
        links = 'xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"'
        return xml.replace("<sheets>", f"<sheets {links}>{tab}")

    path = rewrite(xlsx(tmp_path, "<row><c><v>7</v></c></row>"), "xl/workbook.xml", with_tab)
    assert [(grid.sheet, grid.row(0)) for grid in read_grids(path)] == [("Sheet", [7])]


@pytest.mark.parametrize("link", ['r:id=""', ""])
def test_a_sheet_that_has_lost_the_link_to_its_cells_is_damage(tmp_path, link):
    path = rewrite(xlsx(tmp_path, ""), "xl/workbook.xml", lambda xml: xml.replace('r:id="rId1"', link))
    refused(path, "is damaged or cut short")


def test_encrypted(tmp_path):
    path = xls(tmp_path, (0, 0))
    old, new = ("\0".join(name).encode().ljust(64, b"\0") for name in ("Workbook", "EncryptedPackage"))
    path.write_bytes(path.read_bytes().replace(old + b"\x12", new + b"\x22"))
    refused(path, "the workbook is encrypted; save a copy without a password")
    refused(rewrite(ods(tmp_path, ""), "META-INF/manifest.xml", lambda _: "<manifest:encryption-data/>"), "encrypted")


def test_an_archive_of_something_else(tmp_path):
    with zipfile.ZipFile(tmp_path / "list.xlsx", "w") as archive:
        archive.writestr("notes.txt", "hello")
    refused(tmp_path / "list.xlsx", "this is not an XLSX, XLSB, XLS or ODS workbook")


def test_expansion(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_EXPANDED_BYTES", limits.MEGABYTE)
    path = xlsx(tmp_path, " " * 5_000_000)
    refused(path, "the workbook expands to more than the limit of 1 MB")
    with zipfile.ZipFile(path) as archive:
        part, start = archive.getinfo(SHEET), archive.read(SHEET)[:100]
    true = struct.pack("<III", part.CRC, part.compress_size, part.file_size)
    path.write_bytes(path.read_bytes().replace(true, struct.pack("<III", zlib.crc32(start), part.compress_size, 100)))
    refused(path, "the workbook is damaged")


@pytest.mark.parametrize("far", ['<c r="XFD1048576"><v>1</v></c>', '<c r="XFD1048576" t="e"><v>#REF!</v></c>'])
@pytest.mark.parametrize("near", ["", '<row r="1"><c r="A1"><v>1</v></c></row>'])
def test_a_stray_cell_in_the_far_corner(tmp_path, near, far):
    refused(xlsx(tmp_path, f'{near}<row r="1048576">{far}</row>'), "delete any stray cells far from the data")


def test_a_sparse_xls(tmp_path):
    refused(xls(tmp_path, (0, 0), (50_000, 209)), "larger than the limit of 10,000,000 cells")


@pytest.mark.parametrize(("down", "across"), [(10**9, 1), (1, 10**9), (10**6, 900)])
def test_huge_repeats(tmp_path, down, across):
    cell = ONE.format(f'table:number-columns-repeated="{across}"')
    path = ods(tmp_path, f'<table:table-row table:number-rows-repeated="{down}">{cell}</table:table-row>')
    refused(path, "delete any stray cells far from the data")


def test_an_xls_with_a_stretch_of_zeros_does_not_lose_rows(tmp_path):
    path = xls(tmp_path, *[(row, 0) for row in range(500)])
    data = path.read_bytes()
    path.write_bytes(data[:4096] + bytes(1024) + data[5120:])
    refused(path, "the workbook is damaged")


def test_an_xls_whose_sectors_run_in_a_circle(tmp_path):
    path = xls(tmp_path, *[(row, 0) for row in range(500)])
    path.write_bytes(path.read_bytes().replace(struct.pack("<4I", 5, 6, 7, 8), struct.pack("<4I", 5, 6, 7, 4)))
    refused(path, "the workbook is damaged")


def test_an_xls_with_a_password(tmp_path):
    path = xls(tmp_path, (0, 0))
    # The record that names the author becomes the one that starts the encryption.
    path.write_bytes(path.read_bytes().replace(b"\x5c\0\x70\0None", b"\x2f\0\x70\0None"))
    refused(path, "the workbook is encrypted")
