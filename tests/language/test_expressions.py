import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.authoring.calculator import calculate
from checker.results.values import plain
from checker.rulesets.library import Imports
from checker.rulesets.loading import all_shipped
from checker.sources.problems import InputError

LIBRARY = Imports(all_shipped)


def value(source, unit=None):
    result = calculate(source, LIBRARY, unit)
    return plain(result.datum, result.type)


def fault(source):
    with pytest.raises(InputError) as raised:
        value(source)
    return raised.value.problems[0]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("1 + 2 * 3 ^ 2", 19),
        ("-2 ^ 2", -4),
        ("2 ^ -1", 0.5),
        ("10 - 4 - 3", 3),
        ("2 in + 3 mm > 53 mm", True),
        ("0.35 m >= 350 mm", True),
        ("0.35 m > 350 mm", False),
        ("1 mm * 7800 kg/m3 == 7.8 kg/m2", True),
        ("7.79999 kg/m2 >= 7.8 kg/m2", False),
        ("0.1 dB + 0.2 dB - 0.3 dB == 0 dB", True),
        ("-40 °C == -40 °F", True),
        ("1 < 2 <= 2", True),
        ("2 in [1, 2]", True),
        ('"a" not in ["b", "c"]', True),
        ("not true or true and false", False),
        ("if 1 > 2 then 5 else if 2 > 1 then 6 else 7", 6),
        ("sqrt(9 m2) / 2 m", 1.5),
        ("25 000 Ns/m4 == 25 kPa s/m2", True),
        ("energy_sum(80 dB, 80 dB)", 80 + 10 * math.log10(2)),
        ("energy_mean({125: 70, 250: 80})", 10 * math.log10(5.5e7)),
        ("round(0.25 dB, 0.5 dB)", 0.5),
        ("round_up(1.1 mm, 0.1 mm)", 1.1),
        ("{125: 1, 250: 2} + {250: 20, 125: 10}", {"125": 11, "250": 22}),
        ("count({125: 1, 250: 2, 500: 3} > 1)", 2),
        ("sum(only({125: 1, 250: 2, 500: 4}, {125: 1, 250: 0, 500: 1} == 1))", 5),
        ("octave_sum({400: 70 dB, 500: 70 dB, 630: 70 dB})", {"500": 70 + 10 * math.log10(3)}),
        ("band({125: 1, 1 kHz: 2}, 1000 Hz)", 2),
        ("band_list({125: 1, 250: 5, 500: 5} > 2)", "250 and 500 Hz"),
        ("list(group for group in size_groups if group.below > 500 mm)", ["2", "3"]),
        ('materials["aluminium"].density', 2700),
        ("cladding_resonance(distance=100 mm, mass_per_area=10 kg/m2)", 60),
        ("least_wall_thickness({125: 100 mm, 250: 400 mm})", {"125": 4.2, "250": 6.3}),
    ],
)
def test_values(source, expected):
    assert value(source) == (expected if isinstance(expected, bool | str | list) else pytest.approx(expected))


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ('false and undecided("x")', False),
        ('undecided("x") and false', False),
        ('undecided("x") or true', True),
        ('if undecided("x") then 3 else 3', 3),
        ('(if undecided("x") then 3 else 5) > 2', True),
        ('(if undecided("x") then 3 else 5) * -2 > -5', False),
        ('surely(undecided("x") or false)', False),
        ("all({125: 1, 250: 1} > {125: 2})", False),
    ],
)
def test_what_is_unknown_may_not_matter(source, expected):
    assert value(source) == expected


@pytest.mark.parametrize(
    ("source", "reason"),
    [
        ('true and undecided("no way to tell")', "no way to tell"),
        ('(if undecided("x") then 3 else 5) > 4', "x"),
        ("1 / 0", "the formula has no finite value for these inputs"),
        ("lg(-1) < 0", "the formula has no finite value for these inputs"),
        ("all({125: 3, 250: 3} > {125: 2})", "the spectrum has no value at 250 Hz"),
        ("cladding_resonance(0 kg/m2, 1 m)", "outside its range: the mass and the distance must be above zero"),
    ],
)
def test_no_value_is_never_a_number(source, reason):
    assert fault(source).message == reason


@pytest.mark.parametrize(
    ("source", "message", "marks"),
    [
        ("60 kg >= 50 mm", "cannot compare a mass and a length", "^^^^^    ^^^^^"),
        ("20 dB > 50", "cannot compare a level and a plain number; give the number a unit, as in 50 dB", "^^^^^   ^^"),
        ("1 m + 1 s", "cannot add a length and a time", "^^^   ^^^"),
        ("1 = 1", "'=' is not expected here; write == to compare", "  ^"),
        ("1 +", "the expression ends too soon", "   ^"),
        ("1 and true", "each side of 'and' must be true or false, but this is a plain number", "^"),
        ("sqr(4)", "unknown function 'sqr'; did you mean 'sqrt'?", "^^^"),
        ("lg(2 m)", "this argument of lg(x) must be a plain number, but this is a length", "   ^^^"),
        ("size_group_of()", "size_group_of(diameter) needs 'diameter'", "^^^^^^^^^^^^^^^"),
        ('size_groups["4"]', "'4' is not in size_groups", "            ^^^"),
        ("{130: 1}", "'130' is not a nominal band centre", " ^^^"),
    ],
)
def test_a_fault_is_named_and_underlined(source, message, marks):
    problem = fault(source)
    assert problem.message == message
    assert problem.excerpt == f"{source}\n{marks}"


@pytest.mark.parametrize("comparator", ["<", "<=", "==", ">=", ">"])
def test_two_unknown_numbers_do_not_compare(comparator):
    unknown = '(if undecided("x") then undecided("y") else 1 m)'
    with pytest.raises(InputError):
        value(f"{unknown} {comparator} {unknown}")


def test_converts_on_request():
    assert value("1 lb/ft2", "kg/m2") == pytest.approx(4.882428)


TOKENS = [
    *("1", "0", "2.5", "3 mm", "1e308", "4 dB", "125 Hz", '"A"', "true", "{125: 1 dB, 250: 2 dB}", "{100: 1}", "pi"),
    *("+", "-", "*", "/", "^", "<", "==", "and", "or", "not", "in", "if", "then", "else", "(", ")", "[", "]", ","),
    *("min(", "all(", "sqrt(", "given(", "only(", "first(", "list(", "for", "x", "x.below", "size_groups"),
]
ATOMS = st.sampled_from([*TOKENS[:12], 'undecided("x")', "({125: 1, 250: 3} > 2)", 'class_minimum("Z")'])
CALLS = "abs sqrt min max sum all any count mean energy_sum round only fill band at_bands has_value surely complete"
CALLS += " frequencies octave_sum octave_any band_list curve_shift a_weighted_level as_reported cladding_resonance"
NESTED = st.recursive(
    ATOMS,
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from(TOKENS[12:21]), inner)
        | st.builds("(if {} then {} else {})".format, inner, inner, inner)
        | st.builds(
            "{}({})".format, st.sampled_from(CALLS.split()), st.lists(inner, min_size=1, max_size=2).map(", ".join)
        )
        | st.builds(
            "{}({} for x in size_groups if {})".format, st.sampled_from(["first", "sum", "any", "list"]), inner, inner
        )
    ),
    max_leaves=5,
)


@settings(max_examples=1500)
@given(st.text() | st.lists(st.sampled_from(TOKENS), max_size=9).map(" ".join) | NESTED)
def test_any_text_gives_a_finite_value_or_a_located_error(source):
    try:
        result = value(source)
    except InputError as error:
        problem = error.problems[0]
        result = 0.0 if not problem.excerpt or 1 <= problem.location.column <= len(source) + 1 else math.nan
    numbers = result.values() if isinstance(result, dict) else [result]
    assert all(math.isfinite(number) for number in numbers if isinstance(number, float))


def test_a_loop_over_nothing_but_undecided_is_refused():
    with pytest.raises(InputError, match="a loop needs a value for each item"):
        value('any(undecided("why") for group in size_groups)')
