"""A kind's `takeoff` key: what the command `takeoff` counts and adds up."""

from collections.abc import Mapping as Named
from typing import TypeVar

from checker.quantities.dimensions import LENGTH, product
from checker.rulesets.compiling import require_keys, unit_of
from checker.rulesets.model import Amount, RecordSchema, TakeoffPlan
from checker.sources.problems import input_error
from checker.sources.trees import Mapping, Scalar
from checker.sources.wording import did_you_mean, quoted

T = TypeVar("T")


def takeoff_plan_of(kind: Mapping, schema: RecordSchema) -> TakeoffPlan | None:
    if not (node := kind.mapping("takeoff")).values:
        return None
    require_keys(node, "the take-off", "diameter", "layer_thickness")
    own = {path: field for path, field in schema.fields.items() if field.field_type == "number"}
    of_parts = {field.name: (key, field) for key, part in schema.parts.items() for field in part.fields.values()}
    layers, thickness = _named(node.scalars("layer_thickness")[0], of_parts, "a field of a part")
    counts = node.mapping("counts")
    return TakeoffPlan(
        diameter=_named(node.scalars("diameter")[0], own, "a number field"),
        layers=layers,
        layer_thickness=thickness,
        stated_lengths=tuple(_named(name, own, "a number field") for name in node.scalars("stated_lengths")),
        straight=node.texts("straight"),
        accessories=node.texts("accessories"),
        counts={name: counts.texts(name) for name in counts.values},
        per_length={name: _amount(about, schema) for name, about in node.mapping("per_length").sections()},
    )


def _amount(node: Mapping, schema: RecordSchema) -> Amount:
    require_keys(node, "each amount", "value", "unit")
    value, unit = _named(node.scalars("value")[0], schema.values, "a derived value"), unit_of(node)
    if not unit or value.type.spectrum or product(value.type.unit.dimension, LENGTH) != unit.dimension:
        raise input_error(f"{value.name} times a length is not in {node.text('unit')}", node.location, code="ruleset")
    return Amount(value.name, unit)


def _named(name: Scalar, known: Named[str, T], what: str) -> T:
    if name.text not in known:
        message = f"{quoted(name.text)} is not {what}{did_you_mean(name.text, known)}"
        raise input_error(message, name.location, code="ruleset")
    return known[name.text]
