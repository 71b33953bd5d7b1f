"""What must hold for any subject of any shipped kind."""

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from checker.authoring.hiding import variants
from checker.quantities.notation import read_measure
from checker.sources.trees import from_data
from tests.evaluation.generated import KINDS, kind_of, outcomes, parsed, statements, subjects

each_kind = pytest.mark.parametrize(("ruleset", "kind"), KINDS)
PASSING = ("pass", "not-applicable", "manual")
# Each unit has another of its dimension, and how many of that it is.
OTHER_UNITS = {
    "mm": ("in", 1 / 25.4),
    "m": ("mm", 1000),
    "kg/m2": ("psf", 0.09290304 / 0.45359237),
    "Hz": ("kHz", 1e-3),
}


def few(number):
    return settings(max_examples=number, suppress_health_check=list(HealthCheck))


def records(ruleset, kind, some):
    return [parsed(ruleset, kind, from_data(data, "<data>")) for data in some]


@each_kind
def test_every_field_can_be_drawn(ruleset, kind):
    declared = kind_of(ruleset, kind).schema.by_name()
    assert declared.keys() - statements(ruleset, kind).keys() <= {"tested.file"}


@each_kind
@few(2)
@given(st.data())
def test_what_is_decided_with_a_value_hidden_holds_whatever_it_is(ruleset, kind, data):
    """There is one subject for each field, which states that field and has it hidden in each way."""
    schema, pairs = kind_of(ruleset, kind).schema, []
    for field in statements(ruleset, kind):
        node = from_data(data.draw(subjects(ruleset, kind, stating=field)), "<data>")
        ways = [
            way
            for way in variants(schema, node)
            if any(name in way.how for name in (field, field.rpartition(".")[0] + ":"))
        ]
        whole = parsed(ruleset, kind, node)
        pairs += [(way.how, whole, parsed(ruleset, kind, way.node)) for way in ways[:: 1 + len(ways) // 4]]
    pairs = [pair for pair in pairs if not pair[2].problems]
    assert len(pairs) > len(statements(ruleset, kind)) / 2
    stated, hidden = (outcomes(ruleset, kind, [pair[at] for pair in pairs]) for at in (1, 2))
    changes = [
        (how, rule, before[rule], outcome)
        for (how, _, _), before, after in zip(pairs, stated, hidden, strict=True)
        for rule, outcome in after.items()
    ]
    assert [change for change in changes if change[2] == "fail" and change[3] in PASSING] == []
    assert [change for change in changes if change[2] != "fail" and change[3] == "fail"] == []


@each_kind
@few(3)
@given(st.data())
def test_subjects_together_give_what_each_gives_alone(ruleset, kind, data):
    some = records(ruleset, kind, data.draw(st.lists(subjects(ruleset, kind), min_size=3, max_size=4)))
    assert outcomes(ruleset, kind, some) == [outcomes(ruleset, kind, [one])[0] for one in some]


def in_other_units(data):
    if isinstance(data, dict):
        return {key: in_other_units(value) for key, value in data.items()}
    if isinstance(data, list):
        return [in_other_units(item) for item in data]
    if (unit := str(data).rpartition(" ")[2]) in OTHER_UNITS and data[0].isdigit() and data.count(" ") == 1:
        other, factor = OTHER_UNITS[unit]
        return f"{read_measure(data).number * factor!r} {other}"
    return data


@each_kind
@few(3)
@given(st.data())
def test_units_do_not_matter(ruleset, kind, data):
    some = data.draw(st.lists(subjects(ruleset, kind), min_size=20, max_size=20))
    converted = outcomes(ruleset, kind, records(ruleset, kind, map(in_other_units, some)))
    assert converted == outcomes(ruleset, kind, records(ruleset, kind, some))
