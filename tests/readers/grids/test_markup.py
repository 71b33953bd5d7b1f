import quopri

import pytest

from checker.records.grid import FormattedNumber, Struck
from checker.sources.problems import InputError
from tests.readers.grids.cells import read, rows, typed
from tests.readers.grids.test_workbooks import DATE, NO_VALUE, REF

PAGE = "<html><body><table><tr><td>管线号<td>1</table><p>Unit 2<table><tr><td>L2<td>2</table></body></html>"
BOOK = """<?xml version="1.0"?>
<?mso-application progid="Excel.Sheet"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
<Styles><Style ss:ID="old"><Font ss:StrikeThrough="1"/></Style>
<Style ss:ID="mm"><NumberFormat ss:Format="0&quot; mm&quot;"/></Style><Style ss:ID="child" ss:Parent="mm"/></Styles>
<Worksheet ss:Name="Lines"><Table><Column ss:Index="3" ss:StyleID="child"/>
<Row ss:Index="2"><Cell ss:MergeAcross="1" ss:MergeDown="1"><Data ss:Type="String">L1</Data>
<Comment><Data>check</Data></Comment></Cell><Cell><Data ss:Type="Number">29.6</Data></Cell></Row>
<Row><Cell ss:Index="3"><ss:Data ss:Type="String"><S>50</S><Font> 80</Font><Sup>1</Sup></ss:Data></Cell></Row>
<Row ss:StyleID="old"><Cell><Data ss:Type="String">L2</Data></Cell></Row>
<Row><Cell><Data ss:Type="Error">#REF!</Data></Cell><Cell ss:Formula="=1+1"/>
<Cell><Data ss:Type="DateTime">2024-03-04T00:00:00.000</Data></Cell></Row>
</Table></Worksheet>
<Worksheet ss:Name="Old"><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>
</Workbook>"""


def archive(page):
    head = b'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="part"\n\n--part\n'
    head += b'Content-Transfer-Encoding: quoted-printable\nContent-Type: text/html; charset="gb2312"\n\n'
    return head + quopri.encodestring(page.encode("gbk")) + b"\n--part--"


@pytest.mark.parametrize("content", [PAGE, PAGE.encode("utf-16"), archive(PAGE)], ids=["UTF-8", "UTF-16", "MHTML"])
def test_each_table_is_a_grid(tmp_path, content):
    found = {grid.sheet: rows(grid) for grid in read(tmp_path, content)}
    assert found == {"Table 1": [["管线号", "1"]], "Table 2": [["L2", "2"]]}


@pytest.mark.parametrize(
    ("cell", "shown"),
    [
        ("<td> a\n  b<br>c&nbsp;&amp;</td>", "a b\nc &"),
        *[(f"<td><{tag}>50</{tag}> 80</td>", "80") for tag in ("s", "del", "strike")],
        ('<td style="text-decoration: underline line-through">50</td>', Struck("50")),
        ('<td class="wide old"><b>50</b></td>', Struck("50")),
        ("<td class=new>50</td>", "50"),
        ("<td><s>50</td>", Struck("50")),
        ("<td>50<sup>1</sup></td>", "50¹"),
        ("<td>50<font class=up>(a)</font></td>", "50"),
        ('<td x:num="29.6">30 mm</td>', FormattedNumber("29.6 mm")),
        ('<td x:num="1234.56">1.234,6</td>', 1234.56),
        ('<td x:num="45355">4-Mar</td>', "4-Mar"),
        ("<td>50<comment>was 30</comment><script>1</script></td>", "50"),
        ("<td><table><tr><td>50</td></tr></table></td>", "50"),
    ],
)
def test_html_cells(tmp_path, cell, shown):
    css = "<!-- td.old {text-decoration:line-through} td {text-decoration:none} .up {vertical-align:super} -->"
    (grid,) = read(tmp_path, f"<style>{css}</style><table><tr>{cell}<td>next</td></tr></table>")
    assert typed(grid.row(0)) == typed([shown, "next"])


@pytest.mark.parametrize("selector", ["tr.gone", "tr.gone td", "table .gone > td"])
def test_a_struck_html_row(tmp_path, selector):
    page = f"<style>{selector} {{text-decoration: line-through}}</style><table><tr class=gone><td>a<tr><td>b</table>"
    assert rows(read(tmp_path, page)[0]) == [[Struck("a")], ["b"]]


def test_html_spans(tmp_path):
    page = "<table><tr><td rowspan=2>a<td colspan=2>b<td>c<tr><td colspan=2 style='mso-ignore:colspan'>d<td rowspan=9>e"
    (grid,) = read(tmp_path, f"{page}<tr><td>f</table>")
    assert rows(grid) == [["a", "b", "", "c"], ["", "d", "", "e"], ["f", "", "", ""]]
    assert grid.merged == ((0, 0, 1, 0), (0, 1, 0, 2), (1, 3, 2, 3))


@pytest.mark.parametrize(
    "content",
    [
        '<meta http-equiv=Content-Type content="text/html; charset=windows-1250"><table><tr><td>mł</table>',
        BOOK.replace('"1.0"', '"1.0" encoding="windows-1250"').replace("L1", "mł"),
    ],
    ids=["HTML", "XML"],
)
def test_a_declared_encoding(tmp_path, content):
    grid = read(tmp_path, content.encode("cp1250"))[0]
    assert "mł" in grid.columns[0].cells
    assert grid.encoding == "cp1250"


def test_xml_2003(tmp_path):
    grid, old = read(tmp_path, BOOK)
    assert typed(grid.row(1)) == typed(["L1", "", FormattedNumber("29.6 mm")])
    assert rows(grid)[2:] == [["", "", "80¹"], [Struck("L2"), "", ""], [REF, NO_VALUE, DATE]]
    assert grid.merged == ((1, 0, 2, 1),)
    assert [(one.sheet, one.hidden) for one in (grid, old)] == [("Lines", False), ("Old", True)]


@pytest.mark.parametrize("content", [PAGE, BOOK, archive(PAGE)], ids=["HTML", "XML", "MHTML"])
def test_a_file_cut_anywhere_is_refused(tmp_path, content):
    for length in range(20, len(content) - len("</body></html>") if content is PAGE else len(content)):
        with pytest.raises(InputError):
            read(tmp_path, content[:length])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (BOOK.replace("<Workbook", '<!DOCTYPE a [<!ENTITY b "c">]><Workbook'), "the XML has a DOCTYPE"),
        (BOOK.replace('<Row ss:Index="2"', '<Row ss:Index="3000000"'), "the limit of 2,000,000 rows"),
        (BOOK.replace("<Row><Cell><", '<Row ss:Index="2"><Cell><'), "list.xls:11: the workbook is damaged"),
        ('<?xml version="1.0"?><lines/>', "this is XML, but not a workbook"),
        ("<html><frameset></frameset></html>", "a web page with no table in it"),
        ("<table><tr><td colspan=999999999>a<td>b</table>", "the limit of 1,000 columns"),
        ("<table><tr><td>" * 100, "nests deeper than the limit of 200"),
        ("<table><tr><td>a</table><tr><td>b", "damaged or cut short"),
    ],
    ids=lambda value: value[-25:],
)
def test_refusals(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, content)
