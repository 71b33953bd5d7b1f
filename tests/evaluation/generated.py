"""Synthetic subjects of every kind, drawn from the rulesets' field declarations.

Values that are drawn blindly seldom reach a rule's limit, so a subject starts from one of the ruleset's examples, and
each field may also take any value that an example gives it.
"""

from collections import defaultdict
from functools import cache

import numpy as np

from checker.authoring.examples import load_suite
from checker.evaluation.audits import audit
from checker.evaluation.outcomes import OUTCOMES
from checker.quantities.bands import OCTAVES
from checker.readers.documents.parsing import RecordParser
from checker.readers.reading import Reading
from checker.records.batches import Batch
from checker.records.columns import assemble
from checker.rulesets.loading import all_shipped, load_ruleset
from checker.sources.trees import from_data, to_data

KINDS = [(ruleset.id, kind) for ruleset in all_shipped() for kind in ruleset.kinds]
_WRITTEN = {
    "boolean": ["yes", "no"],
    "text": ["some words", "none"],
    "date": ["2025-03-31"],
    "schedule": ["10S", "40", "STD", "160"],
    "nominal-size": ["NPS 2", "NPS 6", "DN300", "NPS 30", "NPS 40"],
}


def kind_of(ruleset, name):
    return load_ruleset(ruleset).kinds[name]


def laid_over(base, over):
    if isinstance(base, dict) and isinstance(over, dict):
        return base | {key: laid_over(base.get(key), value) for key, value in over.items()}
    return over


@cache
def examples_of(ruleset, name):
    cases = (case for case in load_suite(ruleset).examples if case.kind == name)
    return [laid_over(to_data(case.context), to_data(case.node.mapping("given"))) for case in cases]


def _seen(schema, data, found, group=""):
    for key, value in data.items():
        path = f"{group}.{key}".lstrip(".")
        if path in schema.fields:
            found[schema.fields[path]].append(value)
        elif path in schema.groups and isinstance(value, dict):
            _seen(schema, value, found, path)
        elif part := schema.parts.get(path):
            for item in value if isinstance(value, list) else [value]:
                if "" in part.fields:
                    found[part.fields[""]].append(item)
                elif isinstance(item, dict):
                    _seen(part, item, found)


def numbers(field):
    """In the field's own unit, at seven points of its plausible range."""
    unit = field.type.unit
    low = 0 if field.lowest is None else unit.from_si(field.lowest)
    high = low + 100 if field.highest is None else unit.from_si(field.highest)
    points = [low + share * (high - low) for share in (0.002, 0.01, 0.05, 0.1, 0.25, 0.5, 0.9)]
    return [round(point) if field.field_type == "count" else float(f"{point:.3g}") for point in points]


def values(field, seen):
    """Those that examples give it, and those that its declaration suggests."""
    spelling = field.type.unit.spelling
    if field.vocabulary:
        drawn = list(field.vocabulary.table.rows)
    elif field.field_type == "spectrum":
        bands = [band for band in field.bands if band in OCTAVES or not field.or_octaves]
        drawn = [{f"{band:g}": f"{number} {spelling}".strip() for band in bands} for number in numbers(field)]
    else:
        drawn = _WRITTEN.get(field.field_type) or [f"{number} {spelling}".strip() for number in numbers(field)]
    return [value for value in seen[field] if value is not None] or drawn, drawn


def _nested(name, value):
    for step in reversed(name.split(".")):
        value = {step: value}
    return value


@cache
def options(ruleset, name):
    """The values of each field of the kind."""
    schema, seen = kind_of(ruleset, name).schema, defaultdict(list)
    for example in examples_of(ruleset, name):
        _seen(schema, example, seen)
    return {field.name: values(field, seen) for field in schema.by_name().values() if not field.evidence}


def _with(data, more):
    """Like laid_over, but a field of a part goes into the first item of its list."""
    if isinstance(data, list) and data and isinstance(more, dict):
        return [_with(data[0], more), *data[1:]]
    if isinstance(data, dict) and isinstance(more, dict):
        return data | {key: _with(data.get(key), value) for key, value in more.items()}
    return more


def subject(ruleset, name, chance, stating=None):
    """One that can be read. It states up to four fields at random, and the field `stating`."""
    fields, data = options(ruleset, name), chance.choice(examples_of(ruleset, name))
    if parsed(ruleset, name, from_data(data, "<data>")).problems:
        data = {}
    for field in [*chance.sample(list(fields), chance.randint(0, 4)), *filter(None, [stating])]:
        changed = _with(data, _nested(field, chance.choice(chance.choice(fields[field]))))
        if not parsed(ruleset, name, from_data(changed, "<data>")).problems:
            data = changed
    return data


def parsed(ruleset, name, node):
    return RecordParser(Reading()).parse(kind_of(ruleset, name).schema, node)


def outcomes(ruleset, name, records):
    """For each record, the gravest outcome of each rule."""
    kind = kind_of(ruleset, name)
    assembled = assemble(kind.schema, records, np.arange(len(records)))
    checked = audit(Batch("<data>", load_ruleset(ruleset), kind, assembled, [""] * len(records)), kind.rules)
    found = [{} for _ in records]
    for rule, each in checked.outcomes.items():
        table, worst = checked.table.along(rule.path), np.zeros(len(records), np.int8)
        np.maximum.at(worst, table.roots(np.arange(table.records.size)), each)
        for own, outcome in zip(found, worst.tolist(), strict=True):
            own[rule.id] = OUTCOMES[outcome]
    return found
