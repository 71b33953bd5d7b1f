"""Cases, steps, functions over lists, and references to rules and to former names."""

import pytest

import checker
from checker.rulesets.loading import load_ruleset
from checker.sources.problems import InputError
from tests.samples import failed, spec

HEAD = "ruleset: site\nextends: iso-15665:2003\n"
GRADE = """
values:
  line:
    grade:
      title: Grade
      where: {spare: seal.width - 50 mm, double: 2 * spare}
      cases:
        - {when: double >= 40 mm, then: '"wide"'}
        - {when: double >= 10 mm, then: '"fair"'}
        - else: '"narrow"'
"""


def values(write, text, name, *lines):
    result = checker.check_data(spec(*lines), str(write("site.yaml", HEAD + text)))
    return [subject.values[name].value if name in subject.values else None for subject in result.subjects]


def test_the_first_case_that_holds_gives_the_value(write):
    lines = ({"seal": {"width": width}} for width in ("70 mm", "55 mm", "54 mm", "TBC"))
    assert values(write, GRADE, "grade", *lines) == ["wide", "fair", "narrow", None]


def test_a_function_loops_over_the_list_that_it_is_given(write):
    text = """
fields: {line: {readings: {unit: mm, several: true}}}
functions:
  span: {parameters: {lengths: list of mm}, formula: max(x for x in lengths) - min(x for x in lengths)}
  half_span: {parameters: {lengths: list of mm}, formula: span(lengths) / 2}
values: {line: {tolerance: {title: Tolerance, formula: half_span(readings)}}}
"""
    lines = ({"readings": some} for some in (["3 mm", "9 mm", "4 mm"], ["5 mm"], ["5 mm", "TBC"], None))
    assert values(write, text, "tolerance", *lines) == [3, 0, None, None]


def test_meets_follows_a_change_to_the_rule(write):
    shown = "values: {line: {proven: {title: Proven, formula: construction_proves}}}\n"
    assert values(write, shown, "proven", {}) == [True]
    assert values(write, shown + "rules: [{id: cladding-mass, require: cladding_mass >= 12 kg/m2}]", "proven", {}) == [
        False
    ]
    by_layer = shown + "rules: [{id: porous-thickness, require: porous.density >= 80 kg/m3}]"
    assert values(write, by_layer, "proven", {"porous": {"density": "79 kg/m3"}}) == [False]
    turned_off = shown + "rules: [{id: seal-width, enabled: false}]"
    assert values(write, turned_off, "proven", {"seal": {"width": "1 mm"}}) == [True]


def test_a_value_can_be_read_and_changed_under_its_former_name(write):
    line = {"noise": {"source": "control valve", "level": "80 dB(A)", "limit": "85 dB(A)"}}
    shown = "values: {line: {room: {title: Room, formula: has_room}%s}}"
    assert values(write, shown % "", "room", line) == [True]
    assert values(write, shown % ", has_room: {formula: 'false'}", "insulation_needed", line) == [True]


def test_a_name_that_a_ruleset_had_first_stays_its_own(write):
    text = "tables: {insulants: {rows: {site felt: {porous: true, aliases: [aerogel]}}}}\n"
    text += "functions: {position: {parameters: {x: mm}, formula: x}, possibly: {formula: 1 mm}}"
    assert (
        failed(checker.check_data(spec({"porous": {"material": "aerogel"}}), str(write("site.yaml", HEAD + text))))
        == []
    )


def test_rules_show_prints_what_a_rule_rests_on(run):
    shown = run("rules", "show", "cladding-mass").out
    assert "cladding_mass = cladding.mass_per_area + added_mass" in shown
    assert "cladding.mass_per_area = as stated, or else cladding.thickness * cladding.material.density" in shown
    assert "constructions[...] = the table 'Constructions that meet a class', ISO 15665:2003, 9.1, Table 5" in shown


@pytest.mark.parametrize(
    ("value", "words"),
    [
        ("{cases: [{when: 'true', then: 1 mm}]}", "each case needs 'when' and 'then', and the last 'else' alone"),
        ("{cases: [{when: 'true', then: 1 mm}, {else: 1 kg}]}", "cannot choose between a length and a mass"),
        ("{cases: [{when: 1 mm, then: 1 mm}, {else: 1 mm}]}", "a condition must be true or false"),
        ("{where: {a: b, b: '1'}, formula: a}", "unknown name 'b'"),
        ("""{formula: 'meets("nothing")'}""", "there is no rule 'nothing'"),
        ("{formula: position(line)}", "position() takes a part"),
    ],
)
def test_faults(write, value, words):
    with pytest.raises(InputError) as raised:
        load_ruleset(str(write("site.yaml", f"{HEAD}values: {{line: {{x: {value}}}}}")))
    assert words in raised.value.problems[0].message
    assert raised.value.problems[0].location.line == 3


def test_a_decimal_point_counts_in_a_name():
    constructions = (table for table in load_ruleset("fesi-a3").vocabularies.values())
    assert any(
        table.recognise("steel sheet 3.5 mm") and not table.recognise("steel sheet 35 mm") for table in constructions
    )
