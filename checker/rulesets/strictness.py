"""Which fields of a kind state a requirement, and which way each is stricter."""

from checker.rulesets.model import RecordSchema
from checker.sources.problems import input_error
from checker.sources.trees import Mapping
from checker.sources.wording import did_you_mean, quoted

HIGHER, LOWER = "higher", "lower"


def stricter_of(declared: Mapping, schema: RecordSchema) -> dict[str, str | tuple[str, ...]]:
    orders: dict[str, str | tuple[str, ...]] = {}
    fields = schema.by_name()
    for path, node in declared.values.items():
        if (field := fields.get(path)) is None:
            message = f"unknown field {quoted(path)}{did_you_mean(path, fields)}"
            raise input_error(message, declared.keys[path], code="ruleset")
        if table := field.type.table:
            for option in declared.scalars(path):
                if option.text not in table.rows:
                    message = f"{path} has no choice {quoted(option.text)}{did_you_mean(option.text, table.rows)}"
                    raise input_error(message, option.location, code="ruleset")
            orders[path] = declared.texts(path)
        elif field.field_type in ("number", "count") and declared.texts(path) in ((HIGHER,), (LOWER,)):
            orders[path] = declared.texts(path)[0]
        else:
            message = f"{path} must be a number with '{HIGHER}' or '{LOWER}', or a choice with a list of its options"
            raise input_error(message, node.location, code="ruleset")
    return orders
