"""Lay a subject over what it inherits. An inherited figure goes, or is rescaled, when what it describes changes."""

from dataclasses import replace

from checker.records.entries import PENDING, Entry
from checker.records.parsed import CellReference, ParsedRecord, PartList, moved, same_value
from checker.rulesets.model import Field, RecordSchema, Voider, joined

# What the mark of an inherited part says: its owner overrides the copied fields, or replaces the list.
OVERRIDDEN, WITHDRAWN = "overridden", "withdrawn"


def merge_records(schema: RecordSchema, base: ParsedRecord, over: ParsedRecord) -> ParsedRecord:
    base = _with_pending_members(schema, base, over)
    values, parts = dict(base.values), dict(base.parts)
    for path, entry in over.values.items():
        if isinstance(entry, Entry) and entry.state != "given":
            _drop(path, values, parts)
    for path, voiders in schema.voided_by.items():
        if path in values and path not in over.values:
            changed = [voider.path for voider in voiders if _voids(schema, base, over, voider)]
            if changed:
                _drop(path, values, parts)
            if changed and path in schema.fields and all(_is_pending(over.values.get(name)) for name in changed):
                values[path] = Entry(None, "", "pending", note=PENDING, waits_for=schema.fields[changed[0]].name)
    values |= _for_rescaling(schema, base, over, values)
    for path, listed in over.parts.items():
        inherited = parts.get(path)
        if listed.merges and inherited and len(inherited.items) == 1:
            listed = PartList([merge_records(schema.parts[path], inherited.items[0], listed.items[0])], merges=True)
        parts[path] = listed
    for path in schema.copies.keys() & base.parts.keys():
        if path not in over.values:
            parts[path] = _with_owner_copy(schema, path, base, over)
        elif not (_is_pending(over.values[path]) or (path in over.parts and over.parts[path].merges)):
            parts[path] = _with_withdrawn(schema, path, base, over)
    return ParsedRecord(
        over.location or base.location, values | over.values, parts, over.id or base.id, base.problems + over.problems
    )


def restates(declared: Field, new: Entry, old: Entry) -> bool:
    """Whether it is the same value, or only a more or a less specific name for it."""
    if (table := declared.type.table) and isinstance(new.value, str) and isinstance(old.value, str):
        return new.value in table.lineage(old.value) or old.value in table.lineage(new.value)
    if declared.field_type == "text" and new.state == old.state == "given":
        return new.text.casefold().split() == old.text.casefold().split()
    return same_value(new, old)


def _with_pending_members(schema: RecordSchema, base: ParsedRecord, over: ParsedRecord) -> ParsedRecord:
    """Stating some of a group or a part that is still to be confirmed leaves the rest of it so."""
    for path in over.values:
        entry = base.values.get(path)
        if path in schema.fields or not isinstance(entry, Entry) or entry.state != "pending":
            continue
        waiting = entry if entry.note else entry._replace(note=PENDING, waits_for=joined(schema.prefix, path))
        if path in schema.groups:
            members = (f"{path}.{name}" for name in schema.members_of(path))
            base = replace(base, values={**dict.fromkeys(members, waiting), **base.values})
        elif not any(item.values for item in base.parts.get(path, PartList([])).items):
            item = ParsedRecord(entry.location, dict.fromkeys(schema.parts[path].members_of(""), waiting))
            base = replace(base, parts=base.parts | {path: PartList([item])})
    return base


def _voids(schema: RecordSchema, base: ParsedRecord, over: ParsedRecord, voider: Voider) -> bool:
    if voider.needs and voider.needs not in base.values and voider.needs not in over.values:
        return False
    before = base.values.get(voider.path)
    if voider.replaced and not (isinstance(before, Entry) and before.state in ("given", "unrecognised")):
        return False
    return _changes(schema, base, over, voider.path)


def _is_pending(entry: Entry | CellReference | None) -> bool:
    return entry.is_pending if isinstance(entry, CellReference) else entry is not None and entry.state == "pending"


def _for_rescaling(
    schema: RecordSchema, base: ParsedRecord, over: ParsedRecord, kept: dict[str, Entry | CellReference]
) -> dict[str, Entry]:
    """Each inherited number that was stated together with a field that has now changed, with that field's value."""
    found = {}
    for path, entry in kept.items():
        other = schema.fields[path].inversely_with if path in schema.fields else ""
        if other in over.values and isinstance(entry, Entry) and entry.stated_for is None:
            before = base.values.get(other)
            if isinstance(before, Entry) and isinstance(before.value, float) and before.origin == entry.origin:
                found[path] = entry._replace(stated_for=before.value)
    return found


def _with_owner_copy(schema: RecordSchema, path: str, base: ParsedRecord, over: ParsedRecord) -> PartList:
    """The inherited parts. If the owner's fields are overridden, those without such a group get the inherited ones."""
    (group, mark), listed = schema.copies[path], base.parts[path]
    names = schema.parts[path].members_of(group)
    if not any(_changes(schema, base, over, name) for name in names):
        return listed
    added = ParsedRecord(values={group: Entry(True, ""), mark: Entry(OVERRIDDEN, OVERRIDDEN)})
    for copy in (moved(base, name, f"{group}.{name}") for name in names):
        added.values.update(copy.values)
        added.parts.update(copy.parts)
    items = [
        item
        if _states(item, group) or mark in item.values
        else replace(item, values=item.values | added.values, parts=item.parts | added.parts)
        for item in listed.items
    ]
    return replace(listed, items=items)


def _with_withdrawn(schema: RecordSchema, path: str, base: ParsedRecord, over: ParsedRecord) -> PartList:
    """The subject's own parts, and after them the inherited ones that they replace, marked as withdrawn."""
    own, mark = over.parts.get(path, PartList([])), {schema.copies[path].mark: Entry(WITHDRAWN, WITHDRAWN)}
    return PartList([*own.items, *(replace(one, values=one.values | mark) for one in base.parts[path].items)])


def _states(record: ParsedRecord, path: str) -> bool:
    entry = record.values.get(path)
    return isinstance(entry, Entry) and entry.state != "cleared"


def _drop(path: str, values: dict[str, Entry | CellReference], parts: dict[str, PartList]) -> None:
    for stated in (values, parts):
        for key in [key for key in stated if key == path or key.startswith(f"{path}.")]:
            del stated[key]


def _changes(schema: RecordSchema, base: ParsedRecord, over: ParsedRecord, path: str) -> bool:
    """Whether `over` says anything at or below the path that `base` does not."""
    for list_path, part in schema.parts.items():
        if list_path in over.parts and (path == list_path or path.startswith(f"{list_path}.")):
            inner = path.removeprefix(list_path).lstrip(".")
            new, old = over.parts[list_path], base.parts.get(list_path, PartList([]))
            if len(new.items) != len(old.items):
                return True
            pairs = zip(old.items, new.items, strict=True)
            return any(
                _changes(part, a, b, inner) or (not new.merges and _changes(part, b, a, inner)) for a, b in pairs
            )
    for key, entry in over.values.items():
        if key in schema.fields:
            if (not path or key == path or key.startswith(f"{path}.")) and not _restates(
                schema.fields[key], entry, base.values.get(key)
            ):
                return True
        elif (
            isinstance(entry, Entry)
            and entry.state != "given"
            and f"{path}.".startswith(f"{key}.")
            and (key in base.values or entry.state == "pending")
        ):
            return True
    return False


def _restates(declared: Field, new: Entry | CellReference, old: Entry | CellReference | None) -> bool:
    if isinstance(new, CellReference):
        return new.restates
    return restates(declared, new, old) if isinstance(old, Entry) else old is None and new.state == "cleared"
