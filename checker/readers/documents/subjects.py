"""A YAML or JSON document to a batch of subjects."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from checker.readers.documents.own_values import DocumentValues, Member
from checker.readers.documents.parsing import RecordParser
from checker.readers.documents.presets import extended
from checker.records.accounts import lacking
from checker.records.batches import Batch, Skipped
from checker.records.columns import UNSTATED, assemble
from checker.records.entries import Entry
from checker.records.inheritance import Inheritance
from checker.records.merging import merge_records
from checker.records.parsed import ParsedRecord
from checker.rulesets.model import Kind, Ruleset
from checker.sources.problems import Problem
from checker.sources.trees import Mapping, Node, Scalar, Sequence, repetitions
from checker.sources.wording import did_you_mean, quoted

ENVELOPE = ("kind", "standard", "format", "title", "$schema")
FORMAT = "1"


def read_document(document: Mapping, ruleset: Ruleset, inherited: Inheritance, parser: RecordParser) -> Batch:
    kind, file = inherited.kind, document.location.file
    before = len(parser.problems)
    if document.text("format", FORMAT) != FORMAT:
        message = f"this release reads format {FORMAT}; upgrade acoustilint"
        parser.problems.append(Problem(message, document.values["format"].location, code="structure"))
    nodes, stated = _members(document, kind, parser.problems) if kind.collection else [], []
    # A misspelt or repeated section could have held anything, for any subject.
    shared = tuple(parser.problems[before:])
    if kind.collection:
        inherited = extended(inherited, document, parser, kind.presets)
        stated = [_member(node, at + 1, inherited, parser) for at, node in enumerate(nodes)]
        parsed = [merged for _, merged in stated]
    else:
        own = parser.parse(kind.schema, document, reserved=(*ENVELOPE, "id"))
        parsed = [replace(own, id=own.id or Path(file).stem)]
    if shared:
        parsed = [replace(record, problems=shared + record.problems) for record in parsed]
    checked = [at for at, record in enumerate(parsed) if not _is_skipped(record, kind)]
    kept = [_with_plain_none(parsed[at], kind) for at in checked]
    records = assemble(kind.schema, kept, np.arange(len(kept)))
    skipped = {}
    if len(kept) < len(parsed):
        skipped[lacking(kind.schema.fields[kind.skip_without].title)] = len(parsed) - len(kept)
    ids, faults = [record.id for record in kept], list(records.faults())
    return Batch(
        file,
        ruleset,
        kind,
        records,
        ids,
        skipped,
        faults=faults,
        read_skipped=partial(_skipped, parsed, kind),
        declared=inherited.pools,
        own_values=DocumentValues(document, inherited, [Member(nodes[at], stated[at][0]) for at in checked if stated]),
    )


def _skipped(parsed: list[ParsedRecord], kind: Kind) -> Iterator[Skipped]:
    if some := [_with_plain_none(record, kind) for record in parsed if _is_skipped(record, kind)]:
        records = assemble(kind.schema, some, np.arange(len(some)))
        yield Skipped(lacking(kind.schema.fields[kind.skip_without].title), [record.id for record in some], records)


def _members(document: Mapping, kind: Kind, problems: list[Problem]) -> list[Node]:
    shared = [kind.presets, *([kind.pooling.section] if kind.pooling else [])]
    known = [*ENVELOPE, kind.collection, "defaults", *shared]
    problems.extend(repetitions(document))
    for key, _ in document.sections():
        if key not in known:
            problems.append(
                Problem(f"unknown key {quoted(key)}{did_you_mean(key, known)}", document.keys[key], code="structure")
            )
    members = document.values.get(kind.collection)
    if isinstance(members, Sequence) and members.items:
        return members.items
    if members or document.values.keys().isdisjoint(shared):
        message = f"{kind.collection} must be a list with at least one {kind.schema.name}: there is nothing to check"
        problems.append(Problem(message, (members or document).location, code="structure"))
    return []


def _member(node: Node, number: int, inherited: Inheritance, parser: RecordParser) -> tuple[ParsedRecord, ParsedRecord]:
    """What it states itself, and that laid over what it inherits."""
    kind, before = inherited.kind, len(parser.problems)
    own = parser.parse(kind.schema, node, reserved=("id", kind.preset_field))
    base = None
    if isinstance(node, Mapping):
        if not own.id:
            parser.problems.append(Problem(f"this {kind.schema.name} has no id", node.location, code="id"))
        named = node.values.get(kind.preset_field, Scalar("", node.location))
        if not isinstance(named, Scalar):
            parser.problems.append(Problem(f"{kind.preset_field} must be one name", named.location, code="structure"))
        elif (base := inherited.base(name := node.text(kind.preset_field))) is None:
            parser.problems.append(Problem(inherited.unknown(name), named.location, code="value"))
    merged = merge_records(kind.schema, base or inherited.defaults, own)
    # A value that an override has voided is still wanted, so the subject must not be skipped for lack of it.
    voided = (name for name in kind.skip_unless if base and name in base.values and name not in merged.values)
    values = merged.values | dict.fromkeys(voided, UNSTATED)
    problems = (*merged.problems, *parser.problems[before:])
    return own, replace(merged, values=values, id=own.id or f"{kind.schema.name} {number}", problems=problems)


def _asks_for_no_check(record: ParsedRecord, kind: Kind) -> bool:
    """In a document only a word such as "none" does: a field that is left out or empty may have been forgotten."""
    entry = record.values.get(kind.skip_without)
    return isinstance(entry, Entry) and entry.state == "cleared" and bool(entry.text)


def _is_skipped(record: ParsedRecord, kind: Kind) -> bool:
    return _asks_for_no_check(record, kind) and not (record.problems or _needs_check(record, kind))


def _with_plain_none(record: ParsedRecord, kind: Kind) -> ParsedRecord:
    """Where it would skip a subject, "N/A" too says that there is none."""
    entry = record.values.get(kind.skip_without)
    if isinstance(entry, Entry) and _asks_for_no_check(record, kind):
        return replace(record, values=record.values | {kind.skip_without: entry._replace(text="none")})
    return record


def _needs_check(record: ParsedRecord, kind: Kind) -> bool:
    """Whether it states, or may yet state, a field that is checked in any case."""
    for path, entry in record.values.items():
        if isinstance(entry, Entry) and entry.state != "cleared":
            holds_one = any(name.startswith(f"{path}.") for name in kind.skip_unless)
            if path in kind.skip_unless or (holds_one and entry.state == "pending"):
                return True
    return False
