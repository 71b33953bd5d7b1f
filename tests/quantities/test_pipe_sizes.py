import pytest

from checker.quantities.errors import NotationError
from checker.quantities.pipe_sizes import outside_diameter, read_schedule, read_size, wall_thickness


@pytest.mark.parametrize("text", ['6"', "6″", "NPS 6", "nps6", "DN150", "DN 150", "150 mm", "6 in", '6" (DN150)', "6"])
def test_spellings_of_one_size(text):
    assert read_size(text, "NPS") == 6


@pytest.mark.parametrize("text", ["1 1/2", "1-1/2", "1½", "1,5", "1.5", "DN40"])
def test_fractional_sizes(text):
    assert read_size(text, "NPS") == 1.5


@pytest.mark.parametrize("text", ["6/8", "4,6", "4, 6", "6x4", '6"/8"', "6-8", "6 & 8"])
def test_several_sizes_are_refused(text):
    with pytest.raises(NotationError, match="several"):
        read_size(text, "NPS")


def test_a_bare_size_is_not_guessed():
    with pytest.raises(NotationError, match="write NPS 20 or DN 20"):
        read_size("20")


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("40", "40"),
        ("Sch 40S", "40S"),
        ("S-40", "40"),
        ("Sch.80", "80"),
        ("Std.", "STD"),
        ("S/XS", "XS"),
        ("40.0", "40"),
    ],
)
def test_schedules(text, name):
    assert read_schedule(text) == name


def test_a_wall_thickness_is_not_a_schedule():
    with pytest.raises(NotationError, match="is a wall thickness, not a schedule"):
        read_schedule("9.53")


def test_dimensions_are_those_of_the_printed_tables():
    assert outside_diameter(6) == pytest.approx(0.1683)
    assert outside_diameter(40) == pytest.approx(1.016)
    assert wall_thickness(10, "10S") == pytest.approx(0.00419)
    assert wall_thickness(1.5, "20") is None
