import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.quantities.bands import read_band
from checker.quantities.display import digits_to_tell_apart, show
from checker.quantities.errors import NotationError
from checker.quantities.notation import parse_measure, parse_unit, read_measure, read_quantity, read_unit
from checker.quantities.numbers import Decimals, settle


@pytest.mark.parametrize(
    ("text", "like", "si"),
    [
        ("4,5 kg/m^2", "kg/m2", 4.5),
        ("4.5kg/m²", "kg/m2", 4.5),
        ("4.5 KG/M2", "kg/m2", 4.5),
        ("4.5 kg m-2", "kg/m2", 4.5),
        ("4.5 kg·m⁻²", "kg/m2", 4.5),
        ("25 000 N*s/m^4", "Pa s/m2", 25000),
        ("25\u202f000 Ns/m4", "Pa s/m2", 25000),
        ("45 kPa·s/m²", "Pa s/m2", 45000),
        ("45 kPa.s/m2", "Pa s/m2", 45000),
        ("45000 rayl/m", "Pa s/m2", 45000),
        ("2,0 × 10^6 N/m3", "N/m3", 2e6),
        ("2 x 10⁶ N/m3", "N/m3", 2e6),
        ("2e6 N/m3", "N/m3", 2e6),
        ("1,000,000 N/m3", "N/m3", 1e6),
        ("1,234.5 mm", "m", 1.2345),
        ("1.500 mm", "m", 0.0015),
        ("1.5 MN/m3", "N/m3", 1.5e6),
        ("1 1/2 in", "m", 0.0381),
        ('1-1/2"', "m", 0.0381),
        ("1½″", "m", 0.0381),
        ("½ in.", "m", 0.0127),
        ("50 MM", "m", 0.05),
        ("40 mil", "m", 0.001016),
        ("1 in (25 mm)", "m", 0.0254),
        ("1 psf", "kg/m2", 4.882428),
        ("1 lb/ft2", "kg/m2", 4.882428),
        ("8 pcf", "kg/m3", 128.1477),
        ("0,5 l/s", "m3/s", 0.0005),
        ("2e-5 m/sN", "m/(N s)", 2e-5),
        ("2e-5 m/N s", "m/(N s)", 2e-5),
        ("−10 °C", "K", 263.15),
        ("212 °F", "K", 373.15),
        ("8 %", "%", 0.08),
        ("85 dB(A)", "dB(A)", 85),
        ("85 dBA", "dB(A)", 85),
        ("45°", "deg", 45),
    ],
)
def test_reads_quantities_as_typed(text, like, si):
    assert read_quantity(text, read_unit(like)) == pytest.approx(si, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "like", "message"),
    [
        ("50", "mm", "'50' has no unit; write for example '50 mm'"),
        ("50 kg", "mm", "'50 kg' is a mass, not a length, such as mm"),
        ("25,000 Ns/m4", "Ns/m4", "'25,000' can be read as 25000 or as 25; write 25000 or 25"),
        ("nan mm", "mm", "'nan mm' is not a number"),
        ("1e999 mm", "mm", "'1e999' is too large a number"),
        ("11/2 in", "mm", "'11/2' looks like 1 1/2 without its space; write 1 1/2 or a decimal"),
        ("50/100 mm", "mm", "'50/100' looks like several values; give one, and give each its own row"),
        ("50-100 mm", "mm", "'50-100 mm' is not one number with its unit"),
        ("2 in (100 mm)", "mm", "the two values in '2 in (100 mm)' disagree; give one"),
        ("1 mN/m3", "N/m3", "'mN' is not a known unit; did you mean 'MN'?"),
        ("80 dB(A)", "dB", "'80 dB(A)' is A-weighted, but an unweighted level in dB is needed"),
        ("20 dB", "%", "'20 dB' is a level, not a plain number, such as %"),
    ],
)
def test_says_why_it_cannot_read(text, like, message):
    with pytest.raises(NotationError) as raised:
        read_quantity(text, read_unit(like))
    assert str(raised.value) == message


def test_other_cells_settle_an_open_reading():
    assert read_measure("25.000", settle(["1,5", "25.000"])).number == 25000
    assert read_measure("25,000", settle(["1.5", "25,000"])).number == 25000
    assert read_measure("6,625", settle(["0,375"])).number == 6.625
    assert settle(["1,5", "1.5"]) is settle(["1.500"]) is Decimals.UNSETTLED


@pytest.mark.parametrize("label", ["1250", "1.25 kHz", "1,25k", "1k25", "LZeq 1250", "1258.9", "1 250 Hz", "1,250"])
def test_reads_band_labels(label):
    assert read_band(label) == 1250


@pytest.mark.parametrize("label", ["1100", "A", "", "Total", "5"])
def test_other_labels_are_not_bands(label):
    assert read_band(label) is None


def test_near_values_get_the_digits_that_tell_them_apart():
    unit = read_unit("kg/m2")
    extra = digits_to_tell_apart([(7.79999, unit), (7.8, unit)])
    assert show(7.79999, unit, extra) == "7.79999 kg/m²"
    assert show(7.8, unit, extra) == "7.8 kg/m²"


@settings(max_examples=500)
@given(st.text() | st.text('0123456789.,/ -+e×^()½"mkgNs²⁻·°C%dBA'))
def test_any_text_gives_a_finite_value_or_an_error(text):
    try:
        value = read_quantity(text, read_unit("mm"), read_unit("mm"))
    except NotationError as error:
        value = len(str(error))
    assert math.isfinite(value)


def outcome(read, *arguments):
    try:
        return read(*arguments)
    except NotationError:
        return "refused"


@settings(max_examples=600)
@given(
    st.sampled_from(["5", "0.5", "1,5", "25,000", "1.500", "10", "-3", "-0", "2e6", "-1,5e-3"]),
    st.lists(
        st.sampled_from(
            [" ", " ", "/", "·", "m", "mm", "kg", "s", "2", "³", "e", "x", "per", "%", "°C", "/(", ")", '"', "dB(A)"]
        ),
        max_size=6,
    ),
)
def test_the_short_cut_for_plain_forms_agrees_with_the_grammar(number, pieces):
    unit = "".join(pieces)
    assert outcome(read_unit, unit) == outcome(parse_unit, unit)
    assert outcome(read_measure, number + unit) == outcome(parse_measure, number + unit, Decimals.DOCUMENT)
