"""What must hold for any subject of any shipped kind."""

from random import Random

import pytest

from checker.authoring.hiding import variants
from checker.quantities.notation import read_measure
from checker.sources.trees import from_data
from tests.evaluation.generated import KINDS, kind_of, options, outcomes, parsed, subject

pytestmark = pytest.mark.thorough

each_kind = pytest.mark.parametrize(("ruleset", "kind"), KINDS)
SEED = 15665
PASSING = ("pass", "not-applicable", "manual")
# Each unit has another of its dimension, and how many of that it is.
OTHER_UNITS = {
    "mm": ("in", 1 / 25.4),
    "m": ("mm", 1000),
    "kg/m2": ("psf", 0.09290304 / 0.45359237),
    "Hz": ("kHz", 1e-3),
}


def records(ruleset, kind, some):
    return [parsed(ruleset, kind, from_data(data, "<data>")) for data in some]


def subjects(ruleset, kind, number):
    chance = Random(SEED)
    return [subject(ruleset, kind, chance) for _ in range(number)]


@each_kind
def test_what_is_decided_with_a_value_hidden_holds_whatever_it_is(ruleset, kind):
    """For each field, a subject states it. That field is hidden, and so are two other things."""
    schema, chance, stated, cases = kind_of(ruleset, kind).schema, Random(SEED), [], []
    for field in options(ruleset, kind):
        node = from_data(subject(ruleset, kind, chance, stating=field), "<data>")
        ways = list(variants(schema, node))
        chosen = [*(way for way in ways if way.how.startswith(field)), *chance.sample(ways, min(2, len(ways)))]
        cases += [(len(stated), way.how, parsed(ruleset, kind, way.node)) for way in chosen]
        stated.append(parsed(ruleset, kind, node))
    cases = [case for case in cases if not case[2].problems]
    hidden_fields = {how.partition(": TBC")[0] for _, how, _ in cases}
    assert len(options(ruleset, kind).keys() & hidden_fields) > 0.9 * len(options(ruleset, kind))
    before, after = outcomes(ruleset, kind, stated), outcomes(ruleset, kind, [record for _, _, record in cases])
    changes = [
        (how, rule, before[at][rule], outcome)
        for (at, how, _), own in zip(cases, after, strict=True)
        for rule, outcome in own.items()
    ]
    assert [change for change in changes if change[2] == "fail" and change[3] in PASSING] == []
    # A rule that only may apply can count against a subject, so what did not apply is left aside.
    assert [change for change in changes if change[2] not in ("fail", "not-applicable") and change[3] == "fail"] == []


@each_kind
def test_subjects_together_give_what_each_gives_alone(ruleset, kind):
    some = records(ruleset, kind, subjects(ruleset, kind, 8))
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
def test_units_do_not_matter(ruleset, kind):
    some = subjects(ruleset, kind, 40)
    converted = outcomes(ruleset, kind, records(ruleset, kind, map(in_other_units, some)))
    assert converted == outcomes(ruleset, kind, records(ruleset, kind, some))
