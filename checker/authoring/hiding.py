"""Hide each value of each failing example in turn, and see whether the example then passes."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from checker.authoring.examples import Example, Suite, grouped, worst_outcomes
from checker.evaluation.outcomes import UNKNOWN
from checker.quantities.bands import read_band
from checker.readers.documents.parsing import RecordParser
from checker.readers.reading import Reading
from checker.records.merging import merge_records
from checker.records.parsed import ParsedRecord
from checker.rulesets.model import Field, RecordSchema, joined
from checker.sources.problems import Problem
from checker.sources.trees import Mapping, Node, Scalar, Sequence
from checker.sources.wording import listed

_UNRECOGNISED = "unheard of"


class Variant(NamedTuple):
    """Some data with one thing hidden. `how` says what, in words."""

    how: str
    node: Node


@dataclass(frozen=True, slots=True)
class HidingReport:
    """`passes` has a problem for each example that no longer fails and is not unknown either."""

    tried: int
    passes: list[Problem]


def hide(suite: Suite) -> HidingReport:
    failing = [case for case in suite.examples if case.section == "rule" and case.node.text("expect") == "fail"]
    tried, passes = 0, []
    for (_, _, name), cases in grouped(failing).items():
        kind = suite.ruleset.kinds[cases[0].kind]
        rule = next(rule for rule in kind.rules if rule.id == name)
        hidden = [(case, how, record) for case in cases for how, record in _records(kind.schema, case)]
        if not hidden:
            continue
        tried += len(hidden)
        _, outcomes = worst_outcomes(suite, kind, rule, [record for _, _, record in hidden])
        for case in cases:
            ways = [
                how for (of, how, _), outcome in zip(hidden, outcomes, strict=True) if of is case and outcome < UNKNOWN
            ]
            if ways:
                message = f"{name}: this failing example passes with {listed(dict.fromkeys(ways), 'or', most=4)}"
                passes.append(Problem(message, case.node.location, code="ruleset"))
    return HidingReport(tried, passes)


def _records(schema: RecordSchema, case: Example) -> Iterator[tuple[str, ParsedRecord]]:
    """The example with each thing hidden, in its own data or in its context, unless that makes it unreadable."""
    context, given = case.context or Mapping({}, {}, case.node.location), case.node.mapping("given")
    parser = RecordParser(Reading())
    base, own = parser.parse(schema, context), parser.parse(schema, given)
    pairs = [(how, parser.parse(schema, node), own) for how, node in variants(schema, context)]
    pairs += [(how, base, parser.parse(schema, node)) for how, node in variants(schema, given)]
    for how, below, above in pairs:
        record = merge_records(schema, below, above)
        if not record.problems:
            yield how, record


def variants(schema: RecordSchema, node: Mapping, group: str = "") -> Iterator[Variant]:
    """The data with each field, group, list or band in turn still to be confirmed, blank or not recognised."""
    for key, value in node.values.items():
        if schema.declares(path := joined(group, key)) and not (isinstance(value, Scalar) and value.null):
            for how, hidden in _of_member(schema, path, value):
                yield Variant(how, node.updated({key: hidden}))


def _of_member(schema: RecordSchema, path: str, node: Node) -> Iterator[Variant]:
    if path in schema.fields:
        yield from _of_field(schema.fields[path], node)
        return
    yield Variant(f"{joined(schema.prefix, path)}: TBC", Scalar("TBC", node.location))
    if path in schema.groups and isinstance(node, Mapping):
        yield from variants(schema, node, path)
    elif path in schema.parts and isinstance(node, Sequence):
        for at, item in enumerate(node.items):
            for how, hidden in _of_item(schema.parts[path], item):
                items = [*node.items[:at], hidden, *node.items[at + 1 :]]
                yield Variant(f"{how} (item {at + 1})", replace(node, items=items))
    elif path in schema.parts:
        yield from _of_item(schema.parts[path], node)


def _of_item(part: RecordSchema, node: Node) -> Iterator[Variant]:
    if "" in part.fields:
        yield from _of_field(part.fields[""], node)
    elif isinstance(node, Mapping):
        yield from variants(part, node)


def _of_field(declared: Field, node: Node) -> Iterator[Variant]:
    yield Variant(f"{declared.name}: TBC", Scalar("TBC", node.location))
    if declared.type.table and declared.type.table.open:
        yield Variant(f"{declared.name} not recognised", Scalar(_UNRECOGNISED, node.location))
    if declared.field_type == "spectrum" and isinstance(node, Mapping):
        for label, cell in node.values.items():
            if read_band(label) and isinstance(cell, Scalar) and not cell.null:
                for text, words in (("TBC", "TBC"), ("", "no figure")):
                    hidden = node.updated({label: Scalar(text, cell.location)})
                    yield Variant(f"{words} at {label} in {declared.name}", hidden)
