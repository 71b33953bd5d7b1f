import pytest

from checker.quantities.errors import NotationError
from checker.quantities.references import read_reference


@pytest.mark.parametrize(
    ("text", "quantity", "value"),
    [
        ("20 µPa", "sound pressure", 2e-5),
        ("20uPa", "sound pressure", 2e-5),
        ("2·10⁻⁵ Pa", "sound pressure", 2e-5),
        ("2,0E-05 N/m²", "sound pressure", 2e-5),
        ("1 pW", "power", 1e-12),
        ("10^-12 W", "power", 1e-12),
        ("5e-8 m/s", "velocity", 5e-8),
        ("5 x 10-8 m/s", "velocity", 5e-8),
        ("50 nm/s", "velocity", 5e-8),
        ("1e-6 mm/s", "velocity", 1e-9),
        ("1e-9 m s-1", "velocity", 1e-9),
        ("1 µin/sec", "velocity", 2.54e-8),
        ("1 µm/s²", "acceleration", 1e-6),
        ("1e-6 m/s^2", "acceleration", 1e-6),
        ("1 µg", "acceleration", 9.80665e-6),
        ("1 pm", "displacement", 1e-12),
        ("1e-6 N", "force", 1e-6),
    ],
)
def test_a_reference_has_a_quantity_and_a_value(text, quantity, value):
    reference = read_reference(text)
    assert reference.quantity == quantity
    assert reference.value == pytest.approx(value)
    assert str(reference) == text


@pytest.mark.parametrize("text", ["", "20", "m/s", "0 Pa", "1e999 W", "1 furlong", "1e-6 N/s"])
def test_what_is_no_reference_is_refused(text):
    with pytest.raises(NotationError, match="is not the reference of a level"):
        read_reference(text)


def test_velocities_convert_with_20_lg_and_powers_with_10_lg():
    assert read_reference("5e-8 m/s").offset_to(read_reference("1e-9 m/s")) == pytest.approx(33.9794, abs=1e-4)
    assert read_reference("1 W").offset_to(read_reference("1 pW")) == pytest.approx(120)
