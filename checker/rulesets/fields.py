"""Field declarations to the schema of a subject and of its parts."""

from dataclasses import replace
from typing import cast

from checker.language.types import BOOLEAN, NUMBER, TEXT, Type
from checker.quantities.dimensions import LEVEL
from checker.quantities.notation import read_quantity
from checker.quantities.references import Reference, read_reference
from checker.rulesets.compiling import Compiler, bands_of, located, unit_of
from checker.rulesets.library import OwnLibrary
from checker.rulesets.model import Evidence, Field, FieldType, RecordSchema, joined
from checker.rulesets.tables import inline_choices
from checker.rulesets.vocabulary import Vocabulary
from checker.sources.problems import input_error
from checker.sources.trees import Mapping, Node, Scalar
from checker.sources.wording import as_words, did_you_mean, quoted

_TYPES = {"boolean": BOOLEAN, "text": TEXT, "date": TEXT, "schedule": TEXT}


class SchemaBuilder:
    """Fills schemas with their fields. `fallbacks` collects the `otherwise` formulas, which are checked later."""

    def __init__(self, compiler: Compiler, library: OwnLibrary) -> None:
        self.compiler, self.library = compiler, library
        self.fallbacks: dict[RecordSchema, dict[str, Node]] = {}

    def fill(self, schema: RecordSchema, declared: Mapping) -> RecordSchema:
        voiders: list[Scalar] = []
        self._add(schema, declared, "", voiders)
        known = [*schema.groups, *schema.parts, *(name.removeprefix(f"{schema.prefix}.") for name in schema.by_name())]
        for voider in voiders:
            for path in voider.text.split(" with "):
                with self.compiler.collect_errors():
                    if path not in known:
                        raise input_error(
                            f"unknown field {quoted(path)}{did_you_mean(path, known)}", voider.location, code="ruleset"
                        )
        return schema

    def _add(self, schema: RecordSchema, declared: Mapping, group: str, voiders: list[Scalar]) -> None:
        for key, node in declared.sections():
            path = joined(group, key)
            name, title = joined(schema.prefix, path), node.text("title") or as_words(joined(schema.prefix, path))
            schema.order.append(path)
            if "voided_by" in node.values:
                voiders += node.scalars("voided_by")
                pairs = (text.partition(" with ") for text in node.texts("voided_by"))
                schema.voided_by[path] = tuple((changed, given) for changed, _, given in pairs)
            with self.compiler.collect_errors():
                if path == "id":
                    raise input_error("every subject has an id already", declared.keys[key], code="ruleset")
                if "part" in node.values:
                    schema.parts[path] = self._part(name, title, node)
                elif "fields" in node.values:
                    schema.groups[path] = node.text("description")
                    self._add(schema, node.mapping("fields"), path, voiders)
                elif node.flag("several"):
                    schema.parts[path] = RecordSchema("", name, title, node.text("description"), False, "unknown", "")
                    schema.parts[path].fields[""] = self._field("", name, title, node)
                else:
                    schema.fields[path] = self._field(path, name, title, node)
                    if "otherwise" in node.values:
                        self.fallbacks.setdefault(schema, {})[path] = node.values["otherwise"]

    def _part(self, name: str, title: str, node: Mapping) -> RecordSchema:
        shorthand, absent = node.text("shorthand") or None, node.text("when_absent", "none")
        part = RecordSchema(
            node.text("part"), name, title, node.text("description"), node.flag("named"), absent, shorthand
        )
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
            bare_from=_bound(node, "bare_from", of, None),
            usual_to=_bound(node, "usual_to", of, None),
            vocabulary=vocabulary,
            bands=tuple(sorted({*bands, *optional})),
            optional_bands=optional,
            or_octaves=node.flag("or_octaves"),
            or_single=node.flag("or_single"),
            evidence=_evidence(node.mapping("evidence")) if "evidence" in node.values else None,
            reference=_reference(node, of) if "reference" in node.values else None,
        )

    def _vocabulary(self, name: str, node: Mapping) -> Vocabulary:
        choices = node.values["choices"]
        if not isinstance(choices, Scalar):
            return inline_choices(name, node.scalars("choices"))
        if vocabulary := self.library.vocabulary(choices.text):
            return vocabulary
        advice = did_you_mean(choices.text, self.library.names())
        raise input_error(f"unknown table {quoted(choices.text)}{advice}", choices.location, code="ruleset")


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


def _reference(node: Mapping, of: Type) -> Reference:
    if of.unit.dimension != LEVEL:
        raise input_error("only a field in dB has a 'reference'", node.keys["reference"], code="ruleset")
    with located(node.values["reference"]):
        return read_reference(node.text("reference"))


def _evidence(node: Mapping) -> Evidence:
    provides = {key: node.mapping("provides").text(key) for key in node.mapping("provides").values}
    return Evidence(node.text("kind"), node.texts("stages"), node.text("verdict"), provides)
