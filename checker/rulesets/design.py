"""A kind's `design` key: what the command `design` varies, minimises and shows."""

from dataclasses import replace

from checker.rulesets.model import DesignPlan, RecordSchema, Value
from checker.sources.problems import input_error
from checker.sources.trees import Mapping, Scalar
from checker.sources.wording import as_words, did_you_mean, quoted, sentence


def design_plan_of(kind: Mapping, schema: RecordSchema, rules: list[str]) -> DesignPlan | None:
    """`rules` has the ids of all rules, also of those that are turned off."""
    if not (node := kind.mapping("design")).values:
        return None
    raised = schema.fields.get(node.text("raises"))
    if not (raised and raised.type.table and kind.text("collection") and kind.mapping("presets").text("field")):
        message = "'raises' must name a choice, in a kind that lists its subjects and has presets"
        raise input_error(message, node.location, code="ruleset")
    minimised, length = node.mapping("minimise"), node.mapping("length")
    if not minimised.values:
        raise input_error("'minimise' must name at least one value", node.location, code="ruleset")
    for name in (*node.scalars("replaces"), *node.scalars("replaces_if_given")):
        _require(name, [path for path in schema.order if "." not in path], "a field or a group of the subject itself")
    for name in (*node.scalars("keeps"), *node.scalars("hinted_by")):
        _require(name, [*schema.fields, *schema.groups], "a field or a group")
    for name in (*node.scalars("followed_by"), *node.scalars("to_confirm")):
        _require(name, rules, "a rule")
    for name in length.scalars("field"):
        _require(name, [path for path, field in schema.fields.items() if field.field_type == "number"], "a number")
    return DesignPlan(
        raises=raised,
        only=_value(node, "only", schema, "boolean"),
        chosen_for=_value(node, "chosen_for", schema, "boolean"),
        hinted_by=node.texts("hinted_by"),
        replaces=node.texts("replaces"),
        replaces_if_given=node.texts("replaces_if_given"),
        keeps=node.texts("keeps"),
        followed_by=node.texts("followed_by"),
        to_confirm=node.texts("to_confirm"),
        minimise={name: _value(minimised, name, schema, "number") for name in minimised.values},
        length=_value(length, "value", schema, "number"),
        length_needed=_value(length, "needed", schema, "number"),
        length_field=length.text("field"),
        shows={name: _shown(name, about, schema) for name, about in node.mapping("shows").sections()},
        totals={name: _shown(name, about, schema, "number") for name, about in node.mapping("totals").sections()},
    )


def _require(name: Scalar, known: list[str], what: str) -> None:
    if name.text not in known:
        message = f"{quoted(name.text)} is not {what}{did_you_mean(name.text, known)}"
        raise input_error(message, name.location, code="ruleset")


def _value(node: Mapping, key: str, schema: RecordSchema, base: str) -> Value:
    """The single derived value of this base type that the key names."""
    if not node.text(key):
        raise input_error(f"the design needs {quoted(key)} here", node.location, code="ruleset")
    fitting = [name for name, value in schema.values.items() if value.type.base == base and not value.type.spectrum]
    _require(node.scalars(key)[0], fitting, f"a derived {'number' if base == 'number' else 'truth value'}")
    return schema.values[node.text(key)]


def _shown(name: str, about: Mapping, schema: RecordSchema, base: str = "") -> Value:
    """The value under the title that the design gives it."""
    about = about.updated({"value": about.values.get("value", Scalar(name, about.location))})
    _require(about.scalars("value")[0], list(schema.values), "a derived value")
    value = _value(about, "value", schema, base) if base else schema.values[about.text("value")]
    return replace(value, title=about.text("title", value.title or sentence(as_words(name))))
