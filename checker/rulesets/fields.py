"""Field declarations to the schema of a subject and of its parts."""

from dataclasses import replace
from typing import cast

from checker.language.types import BOOLEAN, NUMBER, TEXT, Constant, Type
from checker.quantities.dimensions import LEVEL
from checker.quantities.notation import read_quantity
from checker.quantities.references import Reference, read_reference
from checker.rulesets.compiling import Compiler, bands_of, located, unit_of
from checker.rulesets.library import OwnLibrary
from checker.rulesets.model import Evidence, Field, FieldType, OwnerCopy, RecordSchema, Voider, joined
from checker.rulesets.tables import inline_choices
from checker.rulesets.vocabulary import Vocabulary
from checker.sources.problems import input_error
from checker.sources.trees import Mapping, Node, Scalar
from checker.sources.wording import as_words, did_you_mean, quoted

_TYPES = {"boolean": BOOLEAN, "text": TEXT, "date": TEXT, "schedule": TEXT}
_OF_ITS_OWN_PLACE = (
    "title",
    "aliases",
    "always_aliases",
    "read_with",
    "otherwise",
    "voided_by",
    "inversely_with",
    "evidence",
    "fields_of",
    "keeps_copy",
)


class SchemaBuilder:
    """Fills schemas with their fields. `fallbacks` collects the `otherwise` formulas, which are checked later."""

    def __init__(self, compiler: Compiler, library: OwnLibrary, all_fields: Mapping) -> None:
        self.compiler, self.library, self.all_fields = compiler, library, all_fields
        self.fallbacks: dict[RecordSchema, dict[str, Node]] = {}

    def fill(self, schema: RecordSchema, declared: Mapping) -> RecordSchema:
        voiders: list[Scalar] = []
        self._add(schema, declared, "", voiders)
        known = [*schema.order, *(name.removeprefix(f"{schema.prefix}.") for name in schema.by_name())]
        for voider in voiders:
            for path in filter(None, _voider(voider.text)[:2]):
                with self.compiler.collect_errors():
                    if path not in known:
                        raise input_error(
                            f"unknown field {quoted(path)}{did_you_mean(path, known)}", voider.location, code="ruleset"
                        )
        for declared_field in schema.fields.values():
            other = schema.fields.get(declared_field.inversely_with)
            if declared_field.inversely_with and not (
                other and other.field_type == declared_field.field_type == "number"
            ):
                message = f"{declared_field.name}: 'inversely_with' needs two number fields of one subject or part"
                raise input_error(message, declared.location, code="ruleset")
        return schema

    def _add(self, schema: RecordSchema, declared: Mapping, group: str, voiders: list[Scalar]) -> None:
        for key, node in declared.sections():
            path = joined(group, key)
            name, title = joined(schema.prefix, path), node.text("title") or as_words(joined(schema.prefix, path))
            schema.order.append(path)
            if "voided_by" in node.values:
                voiders += node.scalars("voided_by")
                schema.voided_by[path] = tuple(map(_voider, node.texts("voided_by")))
            with self.compiler.collect_errors():
                if path == "id":
                    raise input_error("every subject has an id already", declared.keys[key], code="ruleset")
                if "part" in node.values:
                    schema.parts[path] = self._part(name, title, node)
                    if "keeps_copy" in node.values:
                        schema.copies[path] = _owner_copy(schema.parts[path], node.mapping("keeps_copy"))
                elif node.values.keys() & {"fields", "fields_of"}:
                    schema.groups[path] = node.text("description")
                    fields = self._borrowed(node.mapping("fields_of"), schema.name).updated(
                        node.mapping("fields").values
                    )
                    self._add(schema, fields, path, voiders)
                elif node.flag("several"):
                    schema.parts[path] = RecordSchema("", name, title, node.text("description"), False, "unknown", "")
                    schema.parts[path].fields[""] = self._field("", name, title, node)
                else:
                    schema.fields[path] = self._field(path, name, title, node)
                    if "otherwise" in node.values:
                        self.fallbacks.setdefault(schema, {})[path] = node.values["otherwise"]

    def _borrowed(self, wanted: Mapping, borrower: str) -> Mapping:
        """The declarations that `fields_of` names, by subject."""
        found: dict[str, Node] = {}
        for subject in wanted.values:
            declared = self.all_fields.mapping(subject)
            for name in wanted.scalars(subject):
                if name.text not in declared.values:
                    message = f"{subject} has no field {quoted(name.text)}{did_you_mean(name.text, declared.values)}"
                    raise input_error(message, name.location, code="ruleset")
                found[name.text] = _without_context(declared.mapping(name.text), borrower)
        return Mapping({}, {}, wanted.location).updated(found)

    def _part(self, name: str, title: str, node: Mapping) -> RecordSchema:
        shorthand, absent = node.text("shorthand") or None, node.text("when_absent", "none")
        part = RecordSchema(
            node.text("part"), name, title, node.text("description"), node.flag("named"), absent, shorthand
        )
        part = replace(part, from_model="from_model" in node.values)
        self.fill(part, node.mapping("fields"))
        if shorthand and shorthand not in part.fields:
            raise input_error(
                f"the part has no field {quoted(shorthand)}", node.values["shorthand"].location, code="ruleset"
            )
        return part

    def _field(self, path: str, name: str, title: str, node: Mapping) -> Field:
        unit, bands = unit_of(node), bands_of(node)
        vocabulary = self._vocabulary(name, node) if "choices" in node.values else None
        form = "spectrum" if bands else "choice" if vocabulary else node.text("type", "number" if unit else "")
        if not form:
            raise input_error(
                f"the field {name} needs a 'unit', a 'type', 'choices', 'bands' or 'fields'",
                node.location,
                code="ruleset",
            )
        of = Type("number", unit) if unit else _TYPES.get(node.text("type"), NUMBER)
        of = replace(TEXT, table=vocabulary.table) if vocabulary else replace(of, spectrum=bool(bands))
        if (unit and form not in ("number", "spectrum")) or (bands and of.base == "text"):
            raise input_error(f"the keys of the field {name} contradict one another", node.location, code="ruleset")
        if "picture" in node.values and form != "text":
            raise input_error("only a text field can name a 'picture'", node.keys["picture"], code="ruleset")
        optional = bands_of(node, "optional_bands")
        # A range that reaches past the required bands adds to them. One within them makes those optional.
        optional = tuple(band for band in optional if band not in bands) or optional
        return Field(
            path,
            name,
            title,
            cast(FieldType, form),
            of,
            description=node.text("description"),
            aliases=node.texts("aliases"),
            lowest=_bound(node, "above" if "above" in node.values else "from", of, 0.0 if form == "count" else None),
            highest=_bound(node, "to", of, None),
            lowest_excluded="above" in node.values,
            from_model=node.text("from_model"),
            bare_from=_bound(node, "bare_from", of, None),
            usual_to=_bound(node, "usual_to", of, None),
            vocabulary=vocabulary,
            bands=tuple(sorted({*bands, *optional})),
            optional_bands=optional,
            or_octaves=node.flag("or_octaves"),
            or_single=node.flag("or_single"),
            named_bands_count=node.flag("named_bands_count"),
            documents_only=node.flag("documents_only"),
            may_not_apply=node.flag("may_not_apply"),
            evidence=_evidence(node.mapping("evidence")) if "evidence" in node.values else None,
            when_none=_when_none(node, of, vocabulary),
            inversely_with=node.text("inversely_with"),
            reference=reference_of(node, of, "field"),
            picture=node.text("picture"),
            read_with=node.texts("read_with"),
            always_aliases=node.texts("always_aliases"),
            yields_headers=node.flag("yields_headers"),
            named_only=node.flag("named_only") or "read_with" in node.values,
            or_range=node.flag("or_range"),
            or_words=tuple(word.casefold() for word in node.texts("or_words")),
        )

    def _vocabulary(self, name: str, node: Mapping) -> Vocabulary:
        choices = node.values["choices"]
        if not isinstance(choices, Scalar):
            return inline_choices(name, node.scalars("choices"))
        if vocabulary := self.library.vocabulary(choices.text):
            return vocabulary
        advice = did_you_mean(choices.text, self.library.names())
        raise input_error(f"unknown table {quoted(choices.text)}{advice}", choices.location, code="ruleset")


def _voider(text: str) -> Voider:
    changed, _, needed = text.partition(" with ")
    return Voider(changed.removeprefix("another "), needed, changed.startswith("another "))


def _without_context(node: Mapping, borrower: str) -> Mapping:
    """A declaration without what holds only where it stands. A list's parts get a name of their own."""
    inner = {name: _without_context(one, borrower) for name, one in node.mapping("fields").sections()}
    node = node.without(*_OF_ITS_OWN_PLACE)
    if "part" in node.values:
        node = node.updated({"part": Scalar(f"{borrower}_{node.text('part')}", node.location)})
    return node.updated({"fields": node.mapping("fields").updated({**inner})}) if inner else node


def _owner_copy(part: RecordSchema, node: Mapping) -> OwnerCopy:
    copy = OwnerCopy(node.text("in"), node.text("mark"))
    if copy.group not in part.groups or part.declares(copy.mark):
        raise input_error("'in' must name a group of the part, and 'mark' a new field", node.location, code="ruleset")
    name = joined(part.prefix, copy.mark)
    part.fields[copy.mark] = Field(copy.mark, name, as_words(name), "text", TEXT, is_mark=True)
    return copy


def _when_none(node: Mapping, of: Type, vocabulary: Vocabulary | None) -> Constant | None:
    if "when_none" not in node.values:
        return None
    if vocabulary and node.text("when_none") in vocabulary.table.rows:
        return node.text("when_none")
    if of.base != "number" or of.spectrum:
        message = "'when_none' must be a number, or a row of the field's table"
        raise input_error(message, node.values["when_none"].location, code="ruleset")
    return _bound(node, "when_none", of, None)


def confirmation(schema: RecordSchema, path: str, title: str) -> None:
    """Give a schema the field with which a user confirms an item of the checklist."""
    name = joined(schema.prefix, path)
    if path not in schema.fields:
        schema.order.append(path)
        schema.fields[path] = Field(
            path, name, as_words(name), "boolean", BOOLEAN, f"Checklist: {title}.", confirms=True
        )


def _bound(node: Mapping, key: str, of: Type, default: float | None) -> float | None:
    if key not in node.values:
        return default
    with located(node.values[key]):
        return read_quantity(node.text(key), of.unit)


def reference_of(node: Mapping, of: Type, noun: str) -> Reference | None:
    if "reference" not in node.values:
        return None
    if of.unit.dimension != LEVEL:
        raise input_error(f"only a {noun} in dB has a 'reference'", node.keys["reference"], code="ruleset")
    with located(node.values["reference"]):
        return read_reference(node.text("reference"))


def _evidence(node: Mapping) -> Evidence:
    provides = {key: node.mapping("provides").text(key) for key in node.mapping("provides").values}
    return Evidence(node.text("kind"), node.texts("stages"), node.text("verdict"), provides)
