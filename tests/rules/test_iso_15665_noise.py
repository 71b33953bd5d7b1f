"""Clause 5 and Annex A against the standard's printed figures."""

import math

import pytest

from tests.language.test_expressions import value
from tests.samples import checked, failed

SOURCES = ("centrifugal pump", "centrifugal compressor", "control valve", "reciprocating compressor")
TABLE_4 = {
    "A1": (4, 10, 14, 5),
    "A3": (9, 15, 18, 9),
    "B1": (5, 11, 16, 5),
    "B2": (6, 14, 18, 6),
    "B3": (10, 18, 22, 10),
    "C1": (9, 18, 22, 9),
    "C2": (11, 20, 24, 10),
    "C3": (17, 25, 29, 17),
}
VALVE = {"source": "control valve", "level": "100 dB(A)"}


def values(**noise):
    result = checked({"pipe": {"size": "DN200"}, "noise": VALVE | noise})
    return {name: each.value for name, each in result.subjects[0].values.items()}


def test_table_3():
    found = values()
    assert list(found["spectrum_bare"].values()) == [80, 84, 83, 91, 94, 95, 93]
    assert list(found["spectrum_insulated"].values()) == [84, 88, 81, 82, 78, 73, 64]
    assert (found["level_insulated"], found["noise_reduction"]) == pytest.approx((86, 14), abs=0.5)


@pytest.mark.parametrize(("designation", "printed"), TABLE_4.items())
def test_table_4(designation, printed):
    calls = (
        f'overall_reduction(source_spectrum("{name}", 100 dB), class_minimum("{designation}"))' for name in SOURCES
    )
    assert [value(call) for call in calls] == pytest.approx(printed, abs=0.7)


@pytest.mark.parametrize("designation", [*TABLE_4, "A2"])
def test_annex_a_against_table_1(designation):
    lines = value(f'approximate_class_minimum("{designation}", octave_bands(125 Hz, 8 kHz))')
    assert lines == pytest.approx(value(f'class_minimum("{designation}")'), abs=0.5)


def test_equation_4_is_the_sum_of_equation_1_along_equation_2():
    slices = (10 ** ((90 - 0.06 * (at + 0.5) / 100 / 0.3) / 10) * 2 * math.pi * 1.15 / 100 for at in range(2000))
    assert value("pipe_sound_power(90 dB, 1.15 m, 300 mm, 0.06 dB, 20 m)") == pytest.approx(
        10 * math.log10(sum(slices))
    )


def test_the_length_of_equation_7_gives_the_reduction():
    beyond = 10 ** (-0.06 * value("insulation_length(300 mm, 0.06 dB, 12 dB, 18 dB)") / 0.3 / 10)
    assert -10 * math.log10(beyond + (1 - beyond) * 10**-1.8) == pytest.approx(12)


def test_the_margin_and_the_other_sources_count_towards_the_limit():
    found = values(limit="90 dB(A)", field_margin="2 dB", other_sources="87 dB(A)")
    expected = 10 * math.log10(10 ** ((found["level_insulated"] + 2) / 10) + 10**8.7)
    assert (found["level_in_area"], found["lowest_sufficient_class"]) == (pytest.approx(expected), "B1")


def test_it_says_when_no_class_is_enough():
    result = checked({"noise": VALVE | {"limit": "60 dB(A)", "field_margin": "0 dB"}})
    assert failed(result) == ["noise-limit"]
    assert result.findings[0].fix.startswith("fit a silencer, as no class is enough")
