"""A JSON Schema for a kind of document, made from its field declarations, so that an editor can complete them."""

from typing import Any

from checker.authoring.reference import expects
from checker.rulesets.model import Field, Kind, RecordSchema, joined

Schema = dict[str, Any]

_SCALAR = ["string", "number", "boolean", "null"]
# Editors would otherwise flag "none" and "TBC" where a mapping or a list belongs.
_PLACEHOLDER = {"type": ["string", "null"], "pattern": "^([Nn]one|TB[ACD]|N/A|\\?+|-+)$"}
_HAS_A_UNIT = '[A-Za-z%°"″½]|^[-?]+$'


def document_schema(kind: Kind) -> Schema:
    envelope: Schema = {
        "$schema": {"type": "string"},
        "kind": {"const": kind.name, "description": kind.title},
        "standard": {"type": "string", "description": "A shipped ruleset's id, or a ruleset file."},
        "format": {"enum": [1, "1"], "description": "The version of this file format."},
        "title": {"type": "string"},
    }
    head = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": kind.title}
    members, identity = (
        _members(kind.schema, ""),
        {"id": {"type": ["string", "number"], "description": "Its name in reports."}},
    )
    if not kind.collection:
        return head | _mapping(envelope | identity | members) | {"required": ["kind"]}
    shared = {name: {"$ref": f"#/$defs/{name}"} for name in members}
    preset = (
        {kind.preset_field: {"type": _SCALAR, "description": f"One of the {kind.presets}."}} if kind.presets else {}
    )
    envelope["defaults"] = _mapping(preset | shared) | {"description": f"Values for every {kind.schema.name}."}
    envelope[kind.collection] = {
        "type": "array",
        "minItems": 1,
        "items": _mapping(identity | preset | shared) | {"required": ["id"]},
    }
    if kind.presets:
        envelope[kind.presets] = {"type": "object", "additionalProperties": _mapping(shared)}
    if kind.pooling:
        keys = {key: _field(kind.schema.fields[name]) for key, name in kind.pooling.gives.items()}
        envelope[kind.pooling.section] = {
            "type": "object",
            "additionalProperties": {"anyOf": [_mapping(keys), {"type": _SCALAR}]},
        }
    return head | _mapping(envelope) | {"required": ["kind"], "$defs": members}


def _mapping(properties: Schema) -> Schema:
    return {"type": "object", "properties": properties, "patternProperties": {"^x-": {}}, "additionalProperties": False}


def _members(schema: RecordSchema, group: str) -> Schema:
    members = {}
    for name in schema.members_of(group):
        path = joined(group, name)
        if path in schema.fields:
            members[name] = _field(schema.fields[path])
        elif path in schema.groups:
            members[name] = {
                "description": schema.groups[path],
                "anyOf": [_mapping(_members(schema, path)), _PLACEHOLDER],
            }
        else:
            members[name] = _parts(schema.parts[path])
    return members


def _parts(part: RecordSchema) -> Schema:
    if part.shorthand == "":
        item = _field(part.fields[""])
    else:
        item = _mapping({"id": {"type": ["string", "number"]}} if part.named else {})
        item["properties"] |= _members(part, "")
        item["type"] = ["object", "string"] if part.shorthand else "object"
    return {"description": part.description, "anyOf": [item, {"type": "array", "items": item}, _PLACEHOLDER]}


def _field(field: Field) -> Schema:
    schema: Schema = {"description": f"{field.description} Takes: {expects(field)}.".strip(), "type": _SCALAR}
    if field.type.table:
        # Offered, not demanded: other spellings are recognised too.
        return schema | {"anyOf": [{"enum": list(field.type.table.rows)}, {"type": _SCALAR}]}
    if field.field_type == "spectrum":
        keys = {name: {"type": ["string", "number", "array"]} for name in ("file", "sheet", "column", "row")}
        return schema | {
            "type": ["object", "array", *_SCALAR],
            "properties": keys,
            "additionalProperties": {"type": _SCALAR},
        }
    if field.field_type == "number" and field.type.unit.spelling not in ("", "%"):
        return schema | {"type": ["string", "null"], "pattern": _HAS_A_UNIT}
    return schema
