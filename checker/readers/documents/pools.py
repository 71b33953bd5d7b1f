"""Read the pools, such as areas, that a document or a project declares. Each becomes a record with a few fields."""

from checker.readers.documents.parsing import RecordParser
from checker.records.entries import Entry
from checker.records.parsed import ParsedRecord
from checker.rulesets.model import Kind, Pooling
from checker.sources.problems import InputError, Problem, input_error
from checker.sources.trees import Mapping, Node, Scalar, repetitions
from checker.sources.wording import did_you_mean, listed, quoted


def declared_pools(document: Mapping, kind: Kind, parser: RecordParser) -> tuple[ParsedRecord, ...]:
    pooling = kind.pooling
    section = pooling and document.values.get(pooling.section)
    if not (pooling and section) or (isinstance(section, Scalar) and section.null):
        return ()
    if not isinstance(section, Mapping):
        message = f"{pooling.section} must map each name to its {listed(pooling.gives)}"
        parser.problems.append(Problem(message, section.location, code="structure"))
        return ()
    parser.problems.extend(repetitions(section))
    records = []
    for name, node in section.values.items():
        try:
            stated = _stated(node, pooling, kind, parser)
        except InputError as error:
            parser.problems.extend(error.problems)
            stated = dict.fromkeys(pooling.gives.values(), Entry(None, "", "bad", node.location))
        records.append(ParsedRecord(section.keys[name], {pooling.by: Entry(name, name), **stated}))
    return tuple(records)


def _stated(node: Node, pooling: Pooling, kind: Kind, parser: RecordParser) -> dict[str, Entry]:
    """A single value stands for the first key."""
    if not isinstance(node, Mapping):
        node = Mapping({}, {}, node.location).updated({next(iter(pooling.gives)): node})
    if repeated := list(repetitions(node)):
        raise InputError(*repeated)
    entries = {}
    for key, value in node.values.items():
        if key in pooling.gives:
            entries[pooling.gives[key]] = parser.entry(kind.schema.fields[pooling.gives[key]], value)
        elif not key.startswith("x-"):
            advice = did_you_mean(key, pooling.gives) or f"; there is {listed(pooling.gives)}"
            raise input_error(f"unknown key {quoted(key)}{advice}", node.keys[key], code="structure")
    return entries
