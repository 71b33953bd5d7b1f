"""Which fields of a kind state a requirement, and which way each is stricter."""

from checker.rulesets.model import RecordSchema
from checker.sources.problems import input_error
from checker.sources.trees import Mapping
from checker.sources.wording import did_you_mean, quoted

HIGHER, LOWER = "higher", "lower"


def stricter_of(declared: Mapping, schema: RecordSchema) -> dict[str, str | tuple[str, ...]]:
    orders: dict[str, str | tuple[str, ...]] = {}
    types = {name: field.type for name, field in schema.by_name().items()}
    types |= {name: value.type for name, value in schema.values.items()}
    for name, node in declared.values.items():
        if name not in types:
            message = f"unknown field {quoted(name)}{did_you_mean(name, types)}"
            raise input_error(message, declared.keys[name], code="ruleset")
        of, words = types[name], declared.texts(name)
        if of.table and name not in schema.values:
            for option in declared.scalars(name):
                if option.text not in of.table.rows:
                    message = f"{name} has no choice {quoted(option.text)}{did_you_mean(option.text, of.table.rows)}"
                    raise input_error(message, option.location, code="ruleset")
            orders[name] = words
        elif of.base == "number" and not of.spectrum and words in ((HIGHER,), (LOWER,)):
            orders[name] = words[0]
        else:
            message = f"{name} must be a number with '{HIGHER}' or '{LOWER}', or a choice with a list of its options"
            raise input_error(message, node.location, code="ruleset")
    return orders
