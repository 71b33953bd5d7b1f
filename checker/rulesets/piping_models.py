"""Where a kind keeps the piping model of a subject, by the fields that are declared `from_model`."""

from checker.rulesets.model import ModelLayout, RecordSchema
from checker.sources.problems import Location, input_error

# Each fact that the reader gives, with the type of field that can hold it.
_OF_A_MODEL = {"listed": "boolean", "fits-pattern": "boolean", "complete": "boolean"}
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
    by_fact = {field.from_model: field for _, part in lists for field in part.fields.values()}
    if len(lists) != 1 or "insulation" not in by_fact:
        message = f"{model} needs one list that is 'from_model: list', with a field that is 'from_model: insulation'"
        raise input_error(message, where, code="ruleset")
    for schema, facts in ((root.parts[model], _OF_A_MODEL), (lists[0][1], _OF_A_COMPONENT)):
        for field in schema.fields.values():
            if field.from_model and facts.get(field.from_model) != field.field_type:
                message = f"the field {field.name} cannot hold what 'from_model: {field.from_model}' gives"
                raise input_error(message, where, code="ruleset")
    return ModelLayout(model, lists[0][0], by_fact["insulation"])
