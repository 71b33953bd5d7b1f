"""A mapping in a document to the draft of a subject, by the ruleset's field declarations."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path

from checker.files import referred_path
from checker.inputs.drafts import Draft, PartList
from checker.inputs.entries import Entry, Notation, State, placeholder, read_entry
from checker.inputs.spectra import awaits_optional_band, is_pending, read_spectra
from checker.language.terms import Constant
from checker.problems import InputError, Location, Problem, did_you_mean, quoted, refusal
from checker.quantities.bands import OCTAVES, Spectrum
from checker.quantities.errors import NotationError
from checker.rulesets.model import Evidence, Field, Shape, joined
from checker.trees import Mapping, Node, Scalar, Sequence, repetitions

# Checks the document in a file, and gives what it proves: a value or, where that is unknown, None, by field.
Prover = Callable[[Path, Evidence], dict[str, Constant | None]]

_IN_DOCUMENTS = Notation()


@dataclass(frozen=True, slots=True)
class Drafter:
    """Notes each fault in `problems` and goes on. `files` collects the other files that it reads."""

    problems: list[Problem]
    files: list[Path]
    prove: Prover | None = None
    origin: str = ""
    _read: dict[tuple[Field, str], Entry] = field(default_factory=dict)

    def inherited(self, origin: str) -> "Drafter":
        return replace(self, origin=origin)

    def draft(self, shape: Shape, node: Node, reserved: tuple[str, ...] = ()) -> Draft:
        """`reserved` keys are the caller's to read."""
        draft, before = Draft(node.location), len(self.problems)
        if isinstance(node, Mapping):
            self._fill(shape, draft, node.without(*reserved), "")
        else:
            self.problems.append(Problem(f"each {shape.name} must be a mapping of fields to values", node.location))
        name = node.text("id") if isinstance(node, Mapping) else ""
        return replace(draft, id=name, faulty=len(self.problems) > before)

    def _fill(self, shape: Shape, draft: Draft, node: Mapping, group: str) -> None:
        self.problems.extend(repetitions(node))
        for key, value in node.values.items():
            path = joined(group, key)
            if key.startswith("x-"):
                continue
            try:
                if "." in key or not shape.declares(path):
                    raise refusal(_unknown(shape, group, key, value), node.keys[key])
                _refuse_what_evidence_gives(shape.fields.get(path), node)
                self._state(shape, draft, path, value, node.keys[key])
            except InputError as error:
                self.problems.extend(error.problems)
                if shape.declares(path):
                    draft.values[path] = self._mark("bad", value.location)
        self._check_resolution(shape, draft, node, group)

    def _state(self, shape: Shape, draft: Draft, path: str, node: Node, key: Location) -> None:
        declared = shape.fields.get(path)
        state: State | None = "cleared" if isinstance(node, Scalar) and node.null else None
        if isinstance(node, Scalar) and not state and (declared is None or declared.form == "spectrum"):
            state = placeholder(node.text)
        if state:
            draft.values[path] = self._mark("pending" if state == "pending" else "cleared", node.location)
            if state == "pending" and path in shape.parts:
                # The rules for its parts must wait for it too.
                draft.parts[path] = PartList([Draft(node.location)])
        elif declared:
            entry = draft.values[path] = self.entry(declared, node)
            if declared.evidence and entry.state == "given":
                self._take_evidence(draft, declared, node)
        elif path in shape.parts:
            draft.values[path] = self._mark("given", key)
            draft.parts[path] = self._parts(shape.parts[path], node)
        elif isinstance(node, Mapping):
            draft.values[path] = self._mark("given", key)
            self._fill(shape, draft, node, path)
        else:
            example = next((inner for inner in shape.fields if inner.startswith(f"{path}.")), ".field").split(".")[-1]
            raise refusal(f"{joined(shape.prefix, path)} must be a mapping, as in {{{example}: ...}}", node.location)

    def _mark(self, state: State, where: Location) -> Entry:
        return Entry(True if state == "given" else None, "", state, where, origin=self.origin)

    def entry(self, declared: Field, node: Node) -> Entry:
        if declared.form == "spectrum":
            first, *others = self._spectra(declared, node)
            if others:
                advice = "choose one with 'column' or 'row'"
                raise refusal(f"{declared.name}: the file has {len(others) + 1} spectra; {advice}", node.location)
            return first
        if not isinstance(node, Scalar):
            raise refusal(f"{declared.name} must be one value, not a list or a mapping", node.location)
        if (known := self._read.get((declared, node.text))) is None:
            try:
                known = self._read[declared, node.text] = read_entry(declared, node.text, _IN_DOCUMENTS)
            except NotationError as error:
                raise refusal(f"{declared.name}: {error}", node.location) from None
        state = "cleared" if known.state == "blank" else known.state
        return Entry(known.value, known.text, state, node.location, None, self.origin, known.note)

    def _spectra(self, declared: Field, node: Node) -> list[Entry]:
        pending = [self._mark("pending", node.location)]
        if is_pending(node):
            return pending
        found = read_spectra(declared, node, Path(node.location.file).parent, self.files.append)
        if awaits_optional_band(declared, node):
            return pending
        text = node.text if isinstance(node, Scalar) else node.text("file") if isinstance(node, Mapping) else ""
        return [Entry(spectrum, text, location=node.location, origin=self.origin) for spectrum in found]

    def _parts(self, part: Shape, node: Node) -> PartList:
        nodes = node.items if isinstance(node, Sequence) else [node]
        if part.shorthand == "":
            declared = part.fields[""]
            if declared.form == "spectrum" and nodes and all(_is_number(item) for item in nodes):
                nodes = [node]
            each = (
                self._spectra(declared, n) if declared.form == "spectrum" else [self.entry(declared, n)] for n in nodes
            )
            return PartList([Draft(entry.location, {"": entry}) for some in each for entry in some])
        items = []
        for item in nodes:
            if part.shorthand and isinstance(item, Scalar):
                item = Mapping({part.shorthand: item}, {part.shorthand: item.location}, item.location)
            items.append(self.draft(part, item, reserved=("id",) * part.named))
        firsts: dict[str, Draft] = {}
        for draft in items:
            if draft.id and firsts.setdefault(draft.id, draft) is not draft:
                self.problems.append(Problem(f"the id {quoted(draft.id)} is repeated", draft.location))
        # A part that is known by a file or by an id is a thing of its own, not a change to an inherited one.
        return PartList(items, merges=isinstance(node, Mapping) and not (part.shorthand or node.text("id")))

    def _take_evidence(self, draft: Draft, declared: Field, node: Node) -> None:
        assert declared.evidence
        assert isinstance(node, Scalar)
        if self.prove is None:
            raise refusal(f"{declared.name}: evidence cannot itself rest on another file", node.location)
        path = referred_path(node.text, Path(node.location.file).parent, node.location)
        self.files.append(path)
        try:
            proven = self.prove(path, declared.evidence)
        except InputError as error:
            raise refusal(f"{declared.name}: {error.problems[0]}", node.location) from None
        group = declared.path.rpartition(".")[0]
        for name, value in proven.items():
            entry = Entry(value, node.text, location=node.location, origin=self.origin)
            waiting = entry._replace(state="pending", note=f"{path} is incomplete; check it on its own")
            draft.values[joined(group, name)] = waiting if value is None else entry

    def _check_resolution(self, shape: Shape, draft: Draft, node: Mapping, group: str) -> None:
        """Spectra that stand side by side are used together, so they are all in octaves or all in thirds."""
        seen: dict[bool, str] = {}
        for key in node.values:
            path = joined(group, key)
            declared = shape.parts[path].fields.get("") if path in shape.parts else shape.fields.get(path)
            if not (declared and declared.or_octaves) or declared.or_single:
                continue
            entries = (
                [item.values.get("") for item in draft.parts[path].items]
                if path in draft.parts
                else [draft.values.get(path)]
            )
            for entry in entries:
                if isinstance(entry, Entry) and isinstance(entry.value, Spectrum):
                    seen.setdefault(all(band in OCTAVES for band in entry.value.bands), declared.name)
            if len(seen) > 1:
                message = f"{seen[True]} is in octaves but {seen[False]} is in thirds; give all in the same bands"
                self.problems.append(Problem(message, node.keys[key]))
                draft.values[path] = self._mark("bad", node.keys[key])
                draft.parts.pop(path, None)
                return


def _refuse_what_evidence_gives(declared: Field | None, node: Mapping) -> None:
    if declared and declared.evidence:
        for key in node.values.keys() & {*declared.evidence.provides, declared.evidence.verdict}:
            raise refusal(f"{key} comes from {declared.name}; give one or the other", node.keys[key])


def _is_number(node: Node) -> bool:
    return isinstance(node, Scalar) and node.text.lstrip("-")[:1].isdigit() and not node.text[-1].isalpha()


def _unknown(shape: Shape, group: str, key: str, value: Node) -> str:
    if isinstance(value, Scalar) and value.null and key[:1].isdigit():
        return f"{quoted(key)} is not a field; inside {{ }}, a value with a decimal comma needs quotes"
    declared = [*shape.fields, *shape.groups, *shape.parts]
    siblings = [path.rpartition(".")[2] for path in declared if path.rpartition(".")[0] == group]
    elsewhere = [name for name in shape.by_name() if name.endswith(f".{key}") or name == key]
    advice = did_you_mean(key, siblings) if "." not in key else f"; nest it under {quoted(key.partition('.')[0])}"
    if not advice and elsewhere:
        advice = f"; did you mean {' or '.join(elsewhere[:3])}?"
    place = f" in {joined(shape.prefix, group)}" if shape.prefix or group else ""
    return f"unknown field {quoted(key)}{place}{advice}"
