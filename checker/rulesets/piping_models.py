"""Where a kind keeps the piping model of a subject, by the fields that are declared `from_model`."""

from checker.rulesets.model import Field, ModelLayout, RecordSchema
from checker.sources.problems import Location, input_error

# Each fact that the reader gives, with the type of field that can hold it.
_OF_A_MODEL = {"listed": "boolean", "fits-pattern": "boolean", "complete": "boolean", "on-branches": "number"}
_OF_A_COMPONENT = {
    "type": "choice",
    "material": "choice",
    "size": "nominal-size",
    "schedule": "schedule",
    **dict.fromkeys(("wall", "insulation", "length"), "number"),
    **dict.fromkeys(("as-listed", "counted", "beyond", "elsewhere"), "boolean"),
}


def model_layout_of(root: RecordSchema, where: Location) -> ModelLayout | None:
    if (model := next((path for path, part in root.parts.items() if part.from_model), None)) is None:
        return None
    lists = [(path, part) for path, part in root.parts[model].parts.items() if part.from_model]
    if len(lists) != 1:
        raise input_error(f"{model} needs one list of components that is 'from_model'", where, code="ruleset")
    fields: dict[str, Field] = {}
    for schema, facts in ((root.parts[model], _OF_A_MODEL), (lists[0][1], _OF_A_COMPONENT)):
        own = {field.from_model: field for field in schema.fields.values() if field.from_model}
        for fact in (fact for fact in (*facts, *own) if fact not in own or own[fact].field_type != facts.get(fact)):
            fault = f"needs a {facts[fact]} field that is" if fact in facts else "can have no field that is"
            raise input_error(f"{schema.prefix} {fault} 'from_model: {fact}'", where, code="ruleset")
        fields |= own
    return ModelLayout(model, lists[0][0], fields)
