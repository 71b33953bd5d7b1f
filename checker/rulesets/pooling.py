"""A kind's `pooling`: how its subjects name a pool, such as an area, and which values are folded over it."""

from checker.quantities.dimensions import LEVEL
from checker.rulesets.compiling import require_keys
from checker.rulesets.dependencies import reached
from checker.rulesets.model import Pooling, RecordSchema, Value
from checker.sources.problems import input_error
from checker.sources.trees import Mapping
from checker.sources.wording import quoted

_BASES = {"energy_sum": "number", "min": "number", "max": "number", "any": "boolean", "name": "text", "largest": "text"}


def pooling_of(kind: Mapping, root: RecordSchema) -> Pooling | None:
    node = kind.mapping("pooling")
    for schema in (chain[-1] for chain in root.chains()):
        for value in (value for value in schema.values.values() if value.pooled):
            if complaint := _complaint(value, root) if node.values and schema is root else "its subject has no pools":
                raise input_error(f"{value.name} cannot be pooled: {complaint}", value.formula.location, code="ruleset")
    if not node.values:
        return None
    require_keys(node, "pooling", "section", "by", "gives", "ranked_by", "total")
    gives = {key: node.mapping("gives").text(key) for key in node.mapping("gives").values}
    for name in (node.text("by"), *gives.values()):
        if name not in root.fields:
            raise input_error(f"unknown field {quoted(name)}", node.location, code="ruleset")
    total = root.values.get(node.text("total"))
    if root.fields[node.text("by")].field_type != "text" or node.text("ranked_by") not in root.values:
        raise input_error("'by' must name a text field, and 'ranked_by' a value", node.location, code="ruleset")
    if not (total and total.pooled == "energy_sum"):
        raise input_error("'total' must name a value that is pooled by energy_sum", node.location, code="ruleset")
    return Pooling(node.text("section"), node.text("by"), gives, node.text("ranked_by"), total.name)


def _complaint(value: Value, root: RecordSchema) -> str:
    of = value.type
    if of.spectrum or of.base != _BASES[value.pooled] or (value.pooled == "energy_sum" and of.unit.dimension != LEVEL):
        return f"{value.pooled} does not take {of}"
    if value.among and of.base != "number":
        return "only a number takes 'among'"
    terms = [expression.term for expression in (value.formula, value.among) if expression]
    behind = (pair for term in terms for pair in reached(term, root, {root.name: root}))
    other = next((path for schema, path in behind if path in schema.values and schema.values[path].pooled), "")
    return other and f"it rests on {other}, which is pooled too"
