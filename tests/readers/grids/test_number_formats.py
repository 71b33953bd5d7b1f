import numpy as np
import pytest

from checker.readers.grids.columns import distinct
from checker.readers.grids.workbooks.number_formats import is_ordinary, shown_number, shown_text
from checker.records.grid import FormattedNumber
from tests.readers.grids.cells import typed


@pytest.mark.parametrize(
    ("code", "value", "shown"),
    [
        ('0" mm"', 29.6, "29.6 mm"),
        (r"0.0\ \i\n", 1.25, "1.25 in"),
        ('"DN"0', 150, "DN150"),
        (r"0\"", 6, '6"'),
        (r"# ?/?\"", 1.5, '1.5"'),
        (r"#\ ??/16\"", 0.75, '0.75"'),
        ("0%", 0.95, "95%"),
        ("0.0%", 0.07, "7%"),
        ('0"%"', 95, "95%"),
        ("0000", 12, "0012"),
        ('"L-"00"-"000', 1234, "L-01-234"),
        ('#,##0.0" Pa"', 1234567.25, "1234567.25 Pa"),
        ('0.0," kPa"', 45000, "45 kPa"),
        ('0,," MN/m³"', 700000, "0.7 MN/m³"),
        ('0.00E+00" Pa"', 1e-7, "0.0000001 Pa"),
        ('General" mm"', 100, "100 mm"),
        ('.0" mm"', 0.5, "0.5 mm"),
        ('[Blue]0" mm"_)', 0, "0 mm"),
        ('0" °C"', -5, "-5 °C"),
        ('0" mm";[Red]-0" cm"', -5, "-5 cm"),
        ('0" dB(A)";(0" dB(A)")', -5, "-5 dB(A)"),
        ('0" a";0" b";0" c"', 0, "0 c"),
        ('[<10]0" in";0" mm"', 2, "2 in"),
        ('[<10]0" in";0" mm"', 50, "50 mm"),
        ('[>=1000]0.0," m";[>=1]0" mm";0', 1500, "1.5 m"),
        ('0" a;b"', 1, "1 a;b"),
        ('0" mm";@', -1, "-1 mm"),
    ],
)
def test_formats_that_say_more_than_the_number(code, value, shown):
    assert typed([shown_number(float(value), code)]) == typed([FormattedNumber(shown)])


@pytest.mark.parametrize(
    "code",
    [
        *("", "General", "@", "0.00", "#,##0", "# ##0", "# ?/?", "# ??/100", "0.00E+00", ";;;", "[Red]0.0;[Blue]-0.0"),
        *('"$"#,##0.00', "#,##0.00 [$€-407]", '#,##0 "kr"', "[$USD] 0", "dd/mm/yyyy", "mm:ss.00"),
        '_(* #,##0.00_);_(* (#,##0.00);_(* "-"??_);_(@_)',
    ],
)
def test_ordinary_formats(code):
    assert is_ordinary(code)
    assert shown_number(1234.567, code) == 1234.567


def test_a_section_may_show_a_word_in_place_of_the_number():
    assert [shown_number(value, '0;-0;"none"') for value in (5.0, 0.0)] == [5.0, "none"]


def test_text_takes_only_the_section_for_text():
    assert [shown_text("2", code) for code in (r"@\"", '0" mm"')] == ['2"', "2"]


def test_a_formatted_number_is_not_merged_with_equal_text():
    cells = ["", "1.500 mm", FormattedNumber("1.500 mm"), FormattedNumber("1.500 mm")]
    column = distinct(np.arange(4, dtype=np.int32), cells)
    assert column.codes.tolist() == [0, 1, 2, 2]
    assert typed(column.cells) == typed(cells[:3])
