"""A form to fill in on a screen, from a kind's field declarations and what a document says so far."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from checker.authoring.field_values import (
    FILE_KEYS,
    SPECTRUM_KEYS,
    names_a_file,
    spectrum_fault,
    spectrum_text,
    without_unit,
)
from checker.authoring.reference import expects
from checker.authoring.unit_choices import unit_choices
from checker.authoring.yaml_editing import as_list, as_mapping, value_at
from checker.quantities.bands import Bands
from checker.rulesets.model import Field, Kind, RecordSchema, joined
from checker.sources.wording import as_words, sentence

Way = tuple[str | int, ...]

_YES_OR_NO = (("true", "yes"), ("false", "no"))


@dataclass(frozen=True, slots=True)
class FormField:
    """`steps` lead to its value in the file, and `name` is as findings give it.

    `control` is choice, quantity, spectrum, file, prose or text. `choices` pairs each value with its label.
    `details` are what a spectrum has besides its `text`, such as the column of its file. Its `unit` is that
    of a single value, if one will do.
    """

    steps: Way
    name: str
    title: str
    text: str
    control: str = "text"
    description: str = ""
    takes: str = ""
    unit: str = ""
    units: tuple[str, ...] = ()
    choices: tuple[tuple[str, str], ...] = ()
    bands: Bands = ()
    details: dict[str, str] = field(default_factory=dict)
    fault: str = ""


@dataclass(frozen=True, slots=True)
class FormGroup:
    """`word` is what stands in place of all its members, such as "none". A list `adds` items that are called so."""

    steps: Way
    name: str
    title: str
    members: list["FormField | FormGroup"]
    description: str = ""
    word: str = ""
    adds: str = ""
    adds_id: bool = False
    is_item: bool = False

    def walk(self) -> Iterator["FormField | FormGroup"]:
        yield self
        for member in self.members:
            yield from member.walk() if isinstance(member, FormGroup) else [member]

    @property
    def fields(self) -> list[FormField]:
        return [member for member in self.walk() if isinstance(member, FormField)]


def document_form(kind: Kind, data: dict[str, Any]) -> FormGroup:
    if not kind.collection:
        return FormGroup((), "", kind.title, [_id_field((), data), *_members(kind.schema, "", data, ())])
    subjects = _parts(replace(kind.schema, named=True), data.get(kind.collection), (kind.collection,))
    for subject in subjects.members if kind.preset_field else ():
        assert isinstance(subject, FormGroup)
        steps, name = (*subject.steps, kind.preset_field), kind.preset_field
        subject.members.insert(1, FormField(steps, name, sentence(name), _text(value_at(data, steps))))
    return FormGroup((), "", kind.title, [subjects])


def shared_form(kind: Kind, data: Any, steps: Way, presets: list[str] | None = None) -> FormGroup:
    """The defaults, which may name one of the `presets`; or, if there is no such list, a preset itself."""
    members = list(_members(kind.schema, "", as_mapping(data), steps))
    if presets is None:
        members = [member for member in members if member.name not in kind.presets_never_give]
    elif presets:
        name, choices = kind.preset_field, tuple((one, one) for one in presets)
        about = f"The {name} of each {as_words(kind.schema.name)} that names none."
        text = _text(as_mapping(data).get(name))
        members.insert(0, FormField((*steps, name), name, sentence(name), text, "choice", about, choices=choices))
    return FormGroup(steps, "", "", members)


def pools_form(kind: Kind, data: Any, names: Iterable[str]) -> FormGroup:
    """What a project says of each pool, such as the noise limit of an area. `names` are those that the lists have."""
    assert kind.pooling
    section, fields, declared = kind.pooling.section, kind.schema.by_name(), as_mapping(data)
    known = {name.casefold() for name in declared}
    groups: list[FormField | FormGroup] = []
    for name in dict.fromkeys([*declared, *(name for name in names if name.casefold() not in known)]):
        members: list[FormField | FormGroup] = [
            form_field(fields[field_name], as_mapping(declared.get(name)).get(key), (section, name, key), _title(key))
            for key, field_name in kind.pooling.gives.items()
        ]
        groups.append(FormGroup((section, name), "", name, members))
    return FormGroup((section,), "", "", groups)


def choices_of(declared: Field) -> tuple[tuple[str, str], ...]:
    if declared.field_type == "boolean":
        return _YES_OR_NO
    table = declared.type.table
    return tuple((key, key) for key in table.rows) if table else ()


def _members(schema: RecordSchema, group: str, data: dict[str, Any], steps: Way) -> Iterator[FormField | FormGroup]:
    checklist: list[FormField | FormGroup] = []
    for key in dict.fromkeys(schema.members_of(group)):
        path, value, way = joined(group, key), data.get(key), (*steps, key)
        if declared := schema.fields.get(path):
            if declared.confirms:
                checklist.append(form_field(declared, value, way, _title(key)))
            elif not declared.is_mark:
                yield form_field(declared, value, way, _title(key))
        elif path in schema.parts and schema.parts[path].from_model:
            continue
        elif path in schema.parts and schema.parts[path].shorthand == "":
            yield from _several(schema.parts[path], value, way)
        elif path in schema.parts:
            yield _parts(schema.parts[path], value, way)
        else:
            members = list(_members(schema, path, as_mapping(value), way))
            yield FormGroup(way, joined(schema.prefix, path), _title(key), members, schema.groups[path], _word(value))
    if checklist:
        about = "What only a person can confirm."
        yield FormGroup((*steps, ""), "", "Checklist", checklist, about)


def _several(part: RecordSchema, value: Any, steps: Way) -> Iterator[FormField]:
    """A field for each value of a list, and one more for the next."""
    title = _title(str(steps[-1]))
    first, *others = (
        form_field(part.fields[""], one, (*steps, at), title) for at, one in enumerate([*as_list(value), None])
    )
    yield replace(first, description=part.description or first.description)
    for number, other in enumerate(others, 2):
        yield replace(
            other, title=f"{title} {number}", description="" if other.text else "If there is another.", takes=""
        )


def _parts(part: RecordSchema, value: Any, steps: Way) -> FormGroup:
    title, noun, items = _title(str(steps[-1])), as_words(part.name), as_list(value)
    group = FormGroup(steps, part.prefix, title, [], part.description)
    if not part.shorthand and _word(value):
        return replace(group, word=_word(value))
    if not (part.named or len(items) > 1):
        members = _item_members(part, next(iter(items), None), (*steps, 0))
        return replace(group, members=members, adds=noun if items else "")
    each: list[FormField | FormGroup] = []
    for at, item in enumerate(items):
        label = f"{sentence(noun)} {_text(as_mapping(item).get('id')) or at + 1}"
        each.append(FormGroup((*steps, at), part.prefix, label, _item_members(part, item, (*steps, at)), is_item=True))
    return replace(group, members=each, adds=noun, adds_id=part.named)


def _item_members(part: RecordSchema, item: Any, steps: Way) -> list[FormField | FormGroup]:
    if part.shorthand and isinstance(item, str):
        return [form_field(part.fields[part.shorthand], item, steps, _title(part.shorthand))]
    data = as_mapping(item)
    return [*([_id_field(steps, data)] if part.named else []), *_members(part, "", data, steps)]


def _id_field(steps: Way, data: dict[str, Any]) -> FormField:
    return FormField((*steps, "id"), "id", "Id", _text(data.get("id")), description="Its name in reports.")


def form_field(declared: Field, value: Any, steps: Way, title: str) -> FormField:
    plain = FormField(steps, declared.name, title, _text(value), description=declared.description)
    if choices := choices_of(declared):
        return replace(plain, control="choice", choices=choices)
    if declared.field_type == "spectrum":
        mapping = as_mapping(value)
        keys = FILE_KEYS if names_a_file(value) else SPECTRUM_KEYS if mapping else ()
        return replace(
            plain,
            text=spectrum_text(value),
            control="spectrum",
            takes=_takes(declared),
            unit=declared.type.unit.spelling if declared.or_single else "",
            bands=declared.bands,
            details={key: "; ".join(map(_text, as_list(mapping.get(key)))) for key in keys},
            fault="" if declared.or_single else spectrum_fault(value, declared.bands),
        )
    if declared.evidence or declared.picture in ("optional", "required"):
        return replace(plain, control="file")
    if units := unit_choices(declared):
        text, unit = without_unit(plain.text, units)
        return replace(plain, text=text, control="quantity", takes=_takes(declared), unit=unit, units=units)
    return replace(plain, control="prose" if declared.field_type == "text" else "text", takes=_takes(declared))


def _takes(declared: Field) -> str:
    """What the description and the list of units leave unsaid."""
    return "" if declared.field_type in ("text", "schedule", "nominal-size") else expects(declared)


def _title(key: str) -> str:
    return sentence(as_words(key))


def _word(value: Any) -> str:
    return value if isinstance(value, str) else ""


def _text(value: Any) -> str:
    return "" if value is None else str(value)
