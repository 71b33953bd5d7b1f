"""`explain`, on synthetic lines. Table 5 asks class A for 50 mm of porous layer."""

import pytest

import checker
from tests.samples import spec_text


@pytest.fixture
def document(write):
    return write("a.yaml", spec_text({}, {"porous": {"thickness": "40 mm"}}))


def test_it_explains_the_rules_that_are_not_met(document):
    explanation = checker.explain(document, "L2")
    (trace,) = explanation.traces
    assert trace.rule.id == "porous-thickness"
    assert trace.outcome == "fail"
    assert trace.workings[0].filled == "40 mm >= 50 mm"
    assert "cladding-mass" in explanation.also_passes
    assert explanation.exit_status == 0


def test_it_explains_the_passes_of_a_line_that_meets_every_rule(document):
    assert {trace.outcome for trace in checker.explain(document, "L1").traces} == {"pass"}


def test_it_takes_a_rule(document):
    assert [trace.rule.id for trace in checker.explain(document, "L2", "seal-width").traces] == ["seal-width"]


def test_it_takes_a_clause(document):
    assert {trace.rule.clause for trace in checker.explain(document, "L2", "9.2.3").traces} == {"9.2.3"}


def test_it_takes_a_derived_value(document):
    ((subject, working),) = checker.explain(document, "L2", "required_thickness").derivations
    assert subject == "L2"
    assert working.result == "50 mm"


def test_it_takes_a_ruleset(document):
    (trace,) = checker.explain(document, "L1", "seal-width", ruleset="iso-15665:2023").traces
    assert trace.rule.standard == "iso-15665:2023"


@pytest.mark.parametrize(
    ("file", "subject", "rule", "message"),
    [
        ("a.yaml", "X", None, "no subject 'X' was checked in a.yaml"),
        ("a.yaml", "L1", "zzz", "no rule or clause matches 'zzz'"),
        ("b.yaml", "L1", None, "no subject 'L1' was checked in b.yaml"),
    ],
)
@pytest.mark.usefixtures("document")
def test_what_is_not_found_raises_nothing(file, subject, rule, message):
    explanation = checker.explain(file, subject, rule)
    assert not explanation.found
    assert explanation.errors[-1].message == message
    assert explanation.exit_status == 2
