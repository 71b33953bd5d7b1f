import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.quantities.numbers import Decimals
from checker.readers.grids.reading import read_grids
from checker.readers.grids.text import delimited
from checker.sources import limits
from checker.sources.problems import InputError, Location


@pytest.fixture
def read(tmp_path):
    def read(content, name="list.csv", **options):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        (grid,) = read_grids(path, **options)
        return grid

    return read


def rows(grid):
    return [grid.row(index) for index in range(grid.height)]


@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le", "utf-32-be", "cp1252", "cp850"],
)
@pytest.mark.parametrize("padding", [b"", b"\0\0\0"])
def test_encodings(read, encoding, padding):
    grid = read("Größe;kg/m²;°C\r\n1½;4,5;20\r\n".encode(encoding) + padding)
    assert rows(grid) == [["Größe", "kg/m²", "°C"], ["1½", "4,5", "20"]]


@pytest.mark.parametrize(
    ("word", "encoding"), [("Толщина", "cp1251"), ("Grubość płaszcza", "cp1250"), ("Rør Ø", "cp1252"), ("m³", "cp850")]
)
def test_code_pages(read, word, encoding):
    assert rows(read(f"id,{word}\n1,2\n\x1a".encode(encoding))) == [["id", word], ["1", "2"]]


@pytest.mark.parametrize(
    ("text", "last"),
    [
        ("Plant 4, unit 2, rev. B\n\nid;mass;wall\nL1;4,5;6,3\n", ["L1", "4,5", "6,3"]),
        ("125;45,3;46,1\n250;47,0;48,2\n", ["250", "47,0", "48,2"]),
        ("id,note\nL1,a;b;c;d\nL2,a;b;c;d\nL3,e;f;g;h\n", ["L3", "e;f;g;h"]),
        ("id\tnote\rL1\ta, b, c\r", ["L1", "a, b, c"]),
        ('id | size\nL1 | 6"', ["L1", '6"']),
        ('id, note, n\nL1, "a, b" , 2\n', ["L1", "a, b", "2"]),
        ("a,b\n1\n1,2,3\n", ["1", "2", "3"]),
        ('id,x\n="007",\u00a0#REF!\u200b\n', ["007", "#REF!"]),
        ('a,b,c\n"6"" pipe","1,5",""\n', ['6" pipe', "1,5", ""]),
        ('a,b,c\n"x",6",8"\n', ["x", '6"', '8"']),
        ('id\n"L 1"\n', ["L 1"]),
        ("a,b" + "," * 5000 + "\n", ["a", "b"]),
    ],
)
def test_separators_and_cells(read, text, last):
    assert rows(read(text))[-1] == last


def test_rows_count_as_a_spreadsheet_shows_them(read):
    grid = read('sep=;\nid;"a,\r\nb"\n\nL1;2\n')
    assert rows(grid) == [["id", "a,\nb"], ["", ""], ["L1", "2"]]
    assert grid.decimals is Decimals.UNSETTLED


def test_equal_cells_share_a_code(read):
    grid = read("a,1\n a ,1\n ,1\n")
    assert (grid.columns[0].cells, grid.columns[0].codes.tolist()) == (["", "a"], [1, 1, 0])
    assert grid.decimals is Decimals.POINT


def test_text_saved_under_a_workbook_name(read):
    assert rows(read("a\tb\n", "list.xls")) == [["a", "b"]]


def test_progress_counts_rows(read):
    seen = []
    read("abcdefgh,1\n" * 200_000, progress=seen.append)
    assert len(seen) > 1
    assert seen[-1] == 200_000


@given(
    st.lists(st.lists(st.text('ab" \n', max_size=5), min_size=1, max_size=4), min_size=1),
    st.integers(1, 30),
    st.sampled_from(["\n", "\r\n"]),
)
def test_chunks_do_not_change_what_the_csv_module_wrote(table, chunk, line_end):
    table = [["w", "x", "y", "z"], *table, ["w", "x", "y", "z"]]
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(table)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(delimited, "_CHUNK_CHARACTERS", chunk)
        grid = delimited.read_delimited(text.getvalue().replace("\n", line_end), Location("t"), lambda rows: None)
    assert rows(grid) == [[cell.strip() for cell in row] + [""] * (4 - len(row)) for row in table]


@pytest.mark.parametrize(
    "rest", ["", "L3,8,B\n", 'L3,"8",B\n', 'L3,8",B\n', "L3,8,B\n" * 100_000], ids=lambda rest: str(len(rest))
)
def test_an_unclosed_quote_never_swallows_rows(read, rest):
    with pytest.raises(InputError, match=r'list.csv:3: a cell in this row opens a quote \("\) and does not close it'):
        read('id,size,class\nL1,4,A\nL2,"6,A\n' + rest)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (bytes(range(256)) * 4, "this is a binary file, not a table"),
        (b"%PDF-1.7\n", "this is a binary file"),
        (b"\xef\xbb\xbf\r\n", "the file is empty"),
        (b"\xff\xfea\0\0\xd8b\0", "its text is damaged"),
        ("<html><table>", "a web page that is damaged or cut short"),
        ("a,b\n1," + "x" * 40_000, "list.csv:2:2: a cell is longer than the limit of 32,767 characters"),
        ('a,b\n1,"' + "x" * 200_000 + '"', "list.csv:2:2: a cell is longer than the limit"),
        ("a," * 1_500_000, "list.csv:1: the row is longer than the limit"),
        ("a," * 1001, "larger than the limit of 1,000 columns"),
        ("a\n" * (limits.ROWS + 1), "larger than the limit of 2,000,000 rows"),
        ("a,b\n" * 100_000 + "a," * 900, "larger than the limit of 60,000,000 cells"),
    ],
    ids=lambda value: ascii(value[:20]),
)
def test_refusals(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_a_lower_limit(read):
    with pytest.raises(InputError, match="the file is larger than the limit of 1 MB"):
        read("a,b\n" * 300_000, limit=limits.MEGABYTE)
