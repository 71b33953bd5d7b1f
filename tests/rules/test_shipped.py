"""What holds for every shipped ruleset."""

import pytest

from checker.authoring.coverage import disagreements, ledger
from checker.authoring.examples import faults, load_suite
from checker.authoring.hiding import hide
from checker.authoring.mutation import mutate
from checker.authoring.reference import reference_page
from checker.rulesets.loading import all_shipped, default_rulesets, load_for_checking, load_ruleset
from checker.rulesets.sources import read_chain, shipped, validate
from checker.sources.trees import Scalar, Sequence
from tests.samples import ROOT

each_ruleset = pytest.mark.parametrize("name", shipped())


@each_ruleset
def test_its_files_fit_the_schema(name):
    source = read_chain(shipped()[name])[-1]
    validate(source.trees)
    assert sorted(source.texts) == sorted(map(str, shipped()[name].parent.glob("*.yaml")))
    assert shipped()[name].parent.name == name.replace(":", "-")


@each_ruleset
def test_its_examples_hold_and_its_fixes_mend(name):
    suite = load_suite(name)
    assert suite.examples
    assert [f"{case.node.location}: {fault}" for case, fault in faults(suite, suite.examples)] == []


@each_ruleset
def test_each_rule_has_an_example_that_passes_and_one_that_does_not(name):
    suite = load_suite(name)
    seen = {(case.name, case.node.text("expect")) for case in suite.examples}
    assert [rule.id for rule in suite.ruleset.rules if (rule.id, "pass") not in seen] == []
    # A rule that only waits for data has nothing to fail on.
    failing = {rule.id: "unknown" if rule.id.endswith("-gives-result") else "fail" for rule in suite.ruleset.rules}
    assert [name for name, outcome in failing.items() if (name, outcome) not in seen] == []


@pytest.mark.thorough
@each_ruleset
def test_every_limit_is_held_by_an_example(name):
    report = mutate(load_suite(name))
    assert [mutant.name for mutant in report.survivors] == []
    assert report.needless == []
    assert report.tried >= len(load_ruleset(name).rules)


@each_ruleset
def test_missing_data_decides_no_pass(name):
    assert list(map(str, load_ruleset(name).warnings)) == []


@pytest.mark.thorough
@each_ruleset
def test_no_failing_example_passes_with_a_value_hidden(name):
    report = hide(load_suite(name))
    assert list(map(str, report.passes)) == []
    assert report.tried >= len(load_ruleset(name).rules)


@each_ruleset
def test_its_ledger_agrees_with_its_rules(name):
    suite = load_suite(name)
    assert list(map(str, disagreements(suite.ruleset, suite.tree, suite.files))) == []
    assert bool(ledger(suite.ruleset, suite.tree)) == bool(suite.ruleset.rules)


@each_ruleset
def test_its_reference_page_is_current(name):
    page = ROOT / "docs" / "reference" / f"{name.replace(':', '-')}.md"
    assert page.read_text(encoding="utf-8") == reference_page(load_ruleset(name)), "run docs/reference/update"


def test_no_function_hides_one_of_another_standard():
    names = [name for ruleset in all_shipped() if ruleset.id != "iso-15665:2023" for name in ruleset.functions]
    assert len(names) == len(set(names))


def test_each_kind_has_the_earliest_ruleset_that_declares_it_as_its_default():
    assert default_rulesets() == {
        kind: ruleset.id for ruleset in reversed(list(all_shipped())) for kind in ruleset.kinds
    }


def test_the_quick_survey_finds_every_kind():
    declared = {kind: ruleset.id for ruleset in reversed([*all_shipped()]) for kind in ruleset.kinds}
    assert default_rulesets() == declared


@each_ruleset
def test_leaving_out_the_examples_leaves_all_else_in_its_place(name):
    def places(node):
        if isinstance(node, Scalar):
            return node
        if isinstance(node, Sequence):
            return [*map(places, node.items)]
        return {key: places(value) for key, value in node.without("examples", "context", "coverage").values.items()}

    whole, short = (read_chain(shipped()[name], with_examples=choice)[-1].trees for choice in (True, False))
    assert [*map(places, short)] == [*map(places, whole)]


@each_ruleset
def test_a_kind_that_is_loaded_alone_has_all_its_rules_fields_and_values(name):
    def outline(kind):
        schemas = [chain[-1] for chain in kind.schema.chains()]
        return [rule.id for rule in kind.rules], [(list(one.fields), list(one.values)) for one in schemas]

    whole, in_parts = load_ruleset(name), load_for_checking(name)
    assert {key: outline(kind) for key, kind in in_parts.kinds.items()} == {
        key: outline(kind) for key, kind in whole.kinds.items()
    }
