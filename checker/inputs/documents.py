"""A YAML or JSON document to a batch of subjects."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from checker.inputs.accounts import lacking
from checker.inputs.drafting import Drafter
from checker.inputs.drafts import Draft, overlaid
from checker.inputs.entries import Entry
from checker.inputs.presets import Inheritance
from checker.inputs.records import Batch, assemble
from checker.problems import Problem, did_you_mean, quoted
from checker.rulesets.model import Kind, Ruleset
from checker.trees import Mapping, Node, Scalar, Sequence, repetitions

ENVELOPE = ("kind", "standard", "format", "title", "$schema")
FORMAT = "1"


def read_document(document: Mapping, ruleset: Ruleset, inherited: Inheritance, drafter: Drafter) -> Batch:
    kind, file = inherited.kind, document.location.file
    if document.text("format", FORMAT) != FORMAT:
        message = f"this release reads format {FORMAT}; upgrade acoustilint"
        drafter.problems.append(Problem(message, document.values["format"].location))
    if kind.collection:
        before = len(drafter.problems)
        nodes = _members(document, kind, drafter.problems)
        # A misspelt or repeated section could have held anything, for any subject.
        unsound = len(drafter.problems) > before
        inherited = inherited.extended(document, drafter, kind.presets)
        drafts = [_member(node, at + 1, inherited, drafter) for at, node in enumerate(nodes)]
        drafts = [replace(draft, faulty=True) for draft in drafts] if unsound else drafts
    else:
        own = drafter.draft(kind.shape, document, reserved=(*ENVELOPE, "id"))
        drafts = [replace(own, id=own.id or Path(file).stem)]
    kept = [draft for draft in drafts if draft.faulty or not _asks_for_no_check(draft, kind)]
    records = assemble(kind.shape, kept, np.arange(len(kept)))
    skipped = {}
    if len(kept) < len(drafts):
        skipped[lacking(kind.shape.fields[kind.skip_without].title)] = len(drafts) - len(kept)
    return Batch(file, ruleset, kind, records, [draft.id for draft in kept], skipped)


def _members(document: Mapping, kind: Kind, problems: list[Problem]) -> list[Node]:
    known = [*ENVELOPE, kind.collection, "defaults", kind.presets]
    problems.extend(repetitions(document))
    for key, _ in document.sections():
        if key not in known:
            problems.append(Problem(f"unknown key {quoted(key)}{did_you_mean(key, known)}", document.keys[key]))
    members = document.values.get(kind.collection)
    if isinstance(members, Sequence) and members.items:
        return members.items
    if members or kind.presets not in document.values:
        message = f"{kind.collection} must be a list with at least one {kind.shape.name}: there is nothing to check"
        problems.append(Problem(message, (members or document).location))
    return []


def _member(node: Node, number: int, inherited: Inheritance, drafter: Drafter) -> Draft:
    kind, before = inherited.kind, len(drafter.problems)
    own = drafter.draft(kind.shape, node, reserved=("id", kind.preset_field))
    base = None
    if isinstance(node, Mapping):
        if not own.id:
            drafter.problems.append(Problem(f"this {kind.shape.name} has no id", node.location))
        named = node.values.get(kind.preset_field, Scalar("", node.location))
        if not isinstance(named, Scalar):
            drafter.problems.append(Problem(f"{kind.preset_field} must be one name", named.location))
        elif (base := inherited.base(name := node.text(kind.preset_field))) is None:
            drafter.problems.append(Problem(inherited.unknown(name), named.location))
    merged = overlaid(kind.shape, base or inherited.defaults, own)
    faulty = merged.faulty or len(drafter.problems) > before
    return replace(merged, id=own.id or f"{kind.shape.name} {number}", faulty=faulty)


def _asks_for_no_check(draft: Draft, kind: Kind) -> bool:
    """In a document only a plain "none" does: a field that is left out or empty may have been forgotten."""
    entry = draft.values.get(kind.skip_without)
    return isinstance(entry, Entry) and entry.state == "cleared" and bool(entry.text)
