from textwrap import dedent

import pytest

import checker
from checker.rulesets.loading import load_ruleset
from checker.sources.problems import InputError
from tests.samples import failed, spec

HEAD = "ruleset: site\nextends: iso-15665:2003\n"
RULE = "rules:\n  - id: own\n    title: Own\n    clause: 9.10\n    level: shall\n    for: line\n    require: {}\n"


@pytest.fixture
def site(write):
    return lambda text: str(write("site.yaml", HEAD + dedent(text).lstrip("\n")))


def problems(reference):
    with pytest.raises(InputError) as raised:
        load_ruleset(reference)
    return raised.value.problems


def test_a_dimension_error_is_underlined_at_its_place(site):
    (problem,) = problems(site(RULE.format("cladding.mass_per_area >= 12 mm")))
    assert str(problem) == "site.yaml:9:14: cannot compare a mass per area and a length"
    assert problem.excerpt == "cladding.mass_per_area >= 12 mm\n^^^^^^^^^^^^^^^^^^^^^^    ^^^^^"


def test_the_place_is_found_within_a_folded_expression(site):
    (problem,) = problems(site(RULE.format(">-\n      seal.width > 1 mm\n      and seal.widht < 1 m")))
    assert str(problem) == "site.yaml:11:11: unknown name 'seal.widht'; did you mean 'seal.width'?"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (RULE.format('class == "E"'), "'E' is not in classes"),
        (RULE.format("seal.width"), "a requirement must be true or false, but this is a length"),
        (RULE.format("test_margin > 0 dB"), "use all(...) or any(...)"),
        (RULE.format("true").replace("for: line", "for: lines"), "there is no subject 'lines'; did you mean 'line'?"),
        (RULE.format("true").replace("shall", "must"), "'level' must be shall, should or input"),
        (RULE.format("true").replace("title", "titel"), "unknown key 'titel'; did you mean 'title'?"),
        (RULE.format("true") + "  - {id: own}", "the rule 'own' is declared twice"),
        ("rules: [{id: lead-avoid, level: shall}]", "no rule 'lead-avoid' to change; did you mean 'lead-avoided'?"),
        ("rules: [{id: lead-avoid, enabled: false}]", "no rule 'lead-avoid' to turn off"),
        ("values: {line: {a: {formula: b}, b: {formula: a}}}", "a is defined in terms of itself"),
        ("tables: {constructions: {rows: {A: {thickness: 5 kg}}}}", "'5 kg' is a mass, not a length"),
        ("tables: {constructions: {rows: {A: {thicknes: 5}}}}", "no column 'thicknes'; did you mean 'thickness'?"),
        ("fields: {line: {depth: {unit: furlong}}}", "'furlong' is not a known unit"),
        ("tables: {constructions: {rows: {C1: {thickness: 5}}}}", "must be one of the classes A, B, C or D"),
        ("tables: {construction: {rows: {A: {thickness: 5}}}}", "did you mean 'constructions'?"),
        ("tables: {insulants: {rows: {hay: {porous: false}, Hay: {porous: true}}}}", "'Hay' already means 'hay'"),
        ("format: 2", "'format' must be 1"),
    ],
)
def test_faults_in_a_ruleset(site, text, message):
    (problem,) = problems(site(text))
    assert message in problem.message
    assert problem.location.line >= 3


def test_all_faults_come_in_one_run(site):
    text = RULE.format("1 m > 1 s") + RULE.format("nothing").removeprefix("rules:\n").replace("own", "other")
    assert [problem.location.line for problem in problems(site(text))] == [9, 15]


def test_a_clause_stays_text_and_a_comparison_words_itself(site):
    (finding,) = checker.check_data(spec({}), site(RULE.format("seal.width > 2 in"))).findings
    assert finding.clause == "9.10"
    assert finding.standard == "site"
    assert finding.message == "seal width 50 mm is not above 50.8 mm"
    assert finding.margin.value == -0.8
    assert finding.changes == {"seal.width": "50.9 mm"}


def test_a_rule_that_reaches_into_a_list_holds_for_each_item(site):
    layers = [{"material": "PIR", "density": density} for density in ("90 kg/m3", "30 kg/m3")]
    result = checker.check_data(spec({"porous": layers}), site(RULE.format("porous.density >= 80 kg/m3")), select="own")
    assert [finding.message for finding in result.findings] == ["layer 2: porous density 30 kg/m³ is below 80 kg/m³"]


def test_a_class_with_its_group_is_still_that_class(site):
    ruleset = site(RULE.format('class != "A"'))
    assert failed(checker.check_data(spec({"class": "A1"}), ruleset)) == ["own"]


def test_any_shipped_function_can_be_called(site):
    ruleset = site(RULE.format("lagging_improvement(1 kHz, 500 mm, 68 Hz) > 27 dB"))
    assert failed(checker.check_data(spec({}), ruleset)) == ["own"]


def test_what_an_extension_changes_is_applied_and_said(site):
    text = """
        tables: {constructions: {rows: {A: {thickness: 60}}}}
        rules: [{id: seal-width, enabled: false}, {id: lead-avoided, level: shall}]
    """
    ruleset = load_ruleset(site(text))
    assert ruleset.changes == (
        "site turns off the rule seal-width",
        "site changes the rule lead-avoided.level from should to shall",
        "site changes the table constructions.A.thickness from 50 to 60",
    )
    assert failed(checker.check_data(spec({"seal": {"width": "1 mm"}}), "site.yaml")) == ["porous-thickness"]
    citations = {rule.id: str(rule.citation) for rule in ruleset.rules}
    assert citations["porous-thickness"] == "ISO 15665:2003, 9.1, Table 5, as amended by site"
    assert citations["pipe-wall"] == "ISO 15665:2003, 1"


def test_an_edited_ruleset_is_not_served_from_the_cache(site):
    assert checker.check_data(spec({}), site(RULE.format("true"))).verdict == "pass"
    assert checker.check_data(spec({}), site(RULE.format("false"))).verdict == "fail"
