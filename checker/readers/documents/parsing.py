"""A mapping in a document to the parsed record of a subject, by the ruleset's field declarations."""

from dataclasses import dataclass, field, replace
from pathlib import Path

from checker.quantities.bands import OCTAVES, Spectrum
from checker.quantities.errors import NotationError
from checker.readers.documents.pictures import named_picture
from checker.readers.reading import CitedFile, Proofs, Reading
from checker.readers.spectra.fields import read_spectra
from checker.records.entries import Entry, Notation, State, placeholder, read_entry
from checker.records.parsed import ParsedRecord, PartList
from checker.rulesets.model import Field, RecordSchema, joined
from checker.sources.files import referred_path
from checker.sources.pictures import Picture
from checker.sources.problems import InputError, Location, Problem, input_error
from checker.sources.trees import Mapping, Node, Scalar, Sequence, repetitions
from checker.sources.wording import did_you_mean, quoted

_IN_DOCUMENTS = Notation()


@dataclass(frozen=True, slots=True)
class RecordParser:
    """Notes each fault in the reading, and goes on. Without `proofs`, a record cannot cite evidence."""

    reading: Reading
    proofs: Proofs | None = None
    origin: str = ""
    _read: dict[tuple[Field, str], Entry] = field(default_factory=dict)
    _pictures: dict[Path, Picture] = field(default_factory=dict)

    @property
    def problems(self) -> list[Problem]:
        return self.reading.problems

    def inherited(self, origin: str) -> "RecordParser":
        return replace(self, origin=origin)

    def parse(self, schema: RecordSchema, node: Node, reserved: tuple[str, ...] = ()) -> ParsedRecord:
        """`reserved` keys are the caller's to read."""
        record, before = ParsedRecord(node.location), len(self.problems)
        if isinstance(node, Mapping):
            self._fill(schema, record, node.without(*reserved), "")
        else:
            self.problems.append(
                Problem(f"each {schema.name} must be a mapping of fields to values", node.location, code="structure")
            )
        name = node.text("id") if isinstance(node, Mapping) else ""
        return replace(record, id=name, problems=tuple(self.problems[before:]))

    def _fill(self, schema: RecordSchema, record: ParsedRecord, node: Mapping, group: str) -> None:
        self.problems.extend(repetitions(node))
        for key, value in node.values.items():
            path = joined(group, key)
            if key.startswith("x-"):
                continue
            try:
                if "." in key or path not in schema.order:
                    raise input_error(_unknown(schema, group, key, value), node.keys[key], code="structure")
                _refuse_what_evidence_gives(schema.fields.get(path), node)
                self._state(schema, record, path, value, node.keys[key])
            except InputError as error:
                self.problems.extend(error.problems)
                if schema.declares(path):
                    record.values[path] = self._mark("bad", value.location)
        self._check_resolution(schema, record, node, group)

    def _state(self, schema: RecordSchema, record: ParsedRecord, path: str, node: Node, key: Location) -> None:
        declared = schema.fields.get(path)
        state: State | None = "cleared" if isinstance(node, Scalar) and node.null else None
        if isinstance(node, Scalar) and not state and (declared is None or declared.field_type == "spectrum"):
            state = placeholder(node.text)
        if path in schema.parts and "" not in schema.parts[path].fields and _has_pending_item(node):
            state = "pending"
        if state == "pending":
            record.values[path] = self._mark(state, node.location)
            # The rules for the parts in it must wait for it too.
            waiting = (name for name in schema.parts if f"{name}.".startswith(f"{path}."))
            record.parts.update({name: _one_waiting(schema.parts[name], node.location) for name in waiting})
        elif state:
            assert isinstance(node, Scalar)
            record.values[path] = self._mark("cleared", node.location)._replace(text="" if node.null else node.text)
        elif declared:
            entry = record.values[path] = self.entry(declared, node)
            if declared.evidence and entry.state == "given":
                self._take_evidence(record, declared, node)
        elif path in schema.parts:
            record.values[path] = self._mark("given", key)
            record.parts[path] = self._parts(schema.parts[path], node)
        elif isinstance(node, Mapping):
            record.values[path] = self._mark("given", key)
            self._fill(schema, record, node, path)
        else:
            example = next((inner for inner in schema.fields if inner.startswith(f"{path}.")), ".field").split(".")[-1]
            raise input_error(
                f"{joined(schema.prefix, path)} must be a mapping, as in {{{example}: ...}}",
                node.location,
                code="structure",
            )

    def _mark(self, state: State, where: Location) -> Entry:
        return Entry(True if state == "given" else None, "", state, where, origin=self.origin)

    def entry(self, declared: Field, node: Node) -> Entry:
        if declared.field_type == "spectrum":
            return self._spectra(declared, node, several=False)[0]
        if not isinstance(node, Scalar):
            raise input_error(
                f"{declared.name} must be one value, not a list or a mapping", node.location, code="structure"
            )
        if (known := self._read.get((declared, node.text))) is None:
            try:
                known = self._read[declared, node.text] = read_entry(declared, node.text, _IN_DOCUMENTS)
            except NotationError as error:
                raise input_error(f"{declared.name}: {error}", node.location, code="value") from None
        state = "cleared" if known.state == "blank" else known.state
        entry = Entry(known.value, known.text, state, node.location, None, self.origin, known.note, span=known.span)
        if declared.picture in ("optional", "required") and state == "given" and not entry.says_none:
            return entry._replace(picture=named_picture(declared, node, self.reading.files, self._pictures))
        return entry

    def _spectra(self, declared: Field, node: Node, *, several: bool = True) -> list[Entry]:
        found = read_spectra(declared, node, self.reading.files.append, several=several)
        return [entry._replace(origin=self.origin) for entry in found]

    def _parts(self, part: RecordSchema, node: Node) -> PartList:
        nodes = node.items if isinstance(node, Sequence) else [node]
        if part.shorthand == "":
            declared = part.fields[""]
            if declared.field_type == "spectrum" and nodes and all(_is_number(item) for item in nodes):
                nodes = [node]
            each = (
                self._spectra(declared, n) if declared.field_type == "spectrum" else [self.entry(declared, n)]
                for n in nodes
            )
            return PartList([ParsedRecord(entry.location, {"": entry}) for some in each for entry in some])
        items = []
        for item in nodes:
            if part.shorthand and isinstance(item, Scalar):
                item = Mapping({part.shorthand: item}, {part.shorthand: item.location}, item.location)
            items.append(self.parse(part, item, reserved=("id",) if part.named else ()))
        firsts: dict[str, ParsedRecord] = {}
        for record in items:
            if record.id and firsts.setdefault(record.id, record) is not record:
                self.problems.append(Problem(f"the id {quoted(record.id)} is repeated", record.location, code="id"))
        # A part that is known by a file or by an id is a thing of its own, not a change to an inherited one.
        return PartList(items, merges=isinstance(node, Mapping) and not (part.shorthand or node.text("id")))

    def _take_evidence(self, record: ParsedRecord, declared: Field, node: Node) -> None:
        assert declared.evidence
        assert isinstance(node, Scalar)
        if self.proofs is None:
            raise input_error(
                f"{declared.name}: evidence cannot itself rest on another file", node.location, code="evidence"
            )
        path = referred_path(node.text, Path(node.location.file).parent, node.location)
        self.reading.files.append(path)
        cited = CitedFile(path, declared.evidence)
        if (proven := self.proofs.get(cited.key)) is None:
            self.reading.unchecked_evidence.append(cited)
            return
        if isinstance(proven, Problem):
            raise input_error(f"{declared.name}: {proven}", node.location, code="evidence")
        group = declared.path.rpartition(".")[0]
        for name, value in proven.items():
            if isinstance(value, ParsedRecord):
                record.values.update(value.values)
                record.parts.update(value.parts)
                continue
            entry = Entry(value, node.text, location=node.location, origin=self.origin)
            waiting = entry._replace(state="pending", note=f"{path} is incomplete; check it on its own")
            record.values[joined(group, name)] = waiting if value is None else entry

    def _check_resolution(self, schema: RecordSchema, record: ParsedRecord, node: Mapping, group: str) -> None:
        """Spectra that stand side by side are used together, so they are all in octaves or all in thirds."""
        seen: dict[bool, str] = {}
        for key in node.values:
            path = joined(group, key)
            declared = schema.parts[path].fields.get("") if path in schema.parts else schema.fields.get(path)
            if not (declared and declared.or_octaves) or declared.or_single:
                continue
            entries = (
                [item.values.get("") for item in record.parts[path].items]
                if path in record.parts
                else [record.values.get(path)]
            )
            for entry in entries:
                if isinstance(entry, Entry) and isinstance(entry.value, Spectrum):
                    seen.setdefault(all(band in OCTAVES for band in entry.value.bands), declared.name)
            if len(seen) > 1:
                message = f"{seen[True]} is in octaves but {seen[False]} is in thirds; give all in the same bands"
                self.problems.append(Problem(message, node.keys[key], code="structure"))
                record.values[path] = self._mark("bad", node.keys[key])
                record.parts.pop(path, None)
                return


def _refuse_what_evidence_gives(declared: Field | None, node: Mapping) -> None:
    if declared and declared.evidence:
        for key in node.values.keys() & {*declared.evidence.provides, declared.evidence.verdict}:
            raise input_error(
                f"{key} comes from {declared.name}; give one or the other", node.keys[key], code="structure"
            )


def _one_waiting(part: RecordSchema, where: Location) -> PartList:
    inner = {path: _one_waiting(one, where) for path, one in part.parts.items() if one.from_model}
    return PartList([ParsedRecord(where, parts=inner)])


def _has_pending_item(node: Node) -> bool:
    items = node.items if isinstance(node, Sequence) else []
    return any(isinstance(item, Scalar) and placeholder(item.text) == "pending" for item in items)


def _is_number(node: Node) -> bool:
    return isinstance(node, Scalar) and node.text.lstrip("-")[:1].isdigit() and not node.text[-1].isalpha()


def _unknown(schema: RecordSchema, group: str, key: str, value: Node) -> str:
    if isinstance(value, Scalar) and value.null and key[:1].isdigit():
        return f"{quoted(key)} is not a field; inside {{ }}, a value with a decimal comma needs quotes"
    declared = [*schema.fields, *schema.groups, *schema.parts]
    siblings = [path.rpartition(".")[2] for path in declared if path.rpartition(".")[0] == group]
    stated = (name for name, field in schema.by_name().items() if not field.from_model)
    elsewhere = [name for name in stated if name.endswith(f".{key}") or name == key]
    advice = did_you_mean(key, siblings) if "." not in key else f"; nest it under {quoted(key.partition('.')[0])}"
    if not advice and elsewhere:
        advice = f"; did you mean {' or '.join(elsewhere[:3])}?"
    place = f" in {joined(schema.prefix, group)}" if schema.prefix or group else ""
    return f"unknown field {quoted(key)}{place}{advice}"
