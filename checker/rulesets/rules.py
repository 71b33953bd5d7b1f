"""A rule's declaration to the checked rule."""

from collections.abc import Iterator
from dataclasses import replace

from checker.language.names import Names
from checker.language.terms import And, Compare, Expression, Loop, Member, Or, Term
from checker.language.types import BOOLEAN
from checker.rulesets.compiling import Compiler, PartNeededError, citation_of, require_keys, spelt_out
from checker.rulesets.dependencies import Bindings, bindings_along, reached
from checker.rulesets.model import Field, Fix, Limit, RecordSchema, Rule
from checker.rulesets.values import SchemaMembers
from checker.sources.problems import input_error
from checker.sources.trees import Mapping, Node, Scalar
from checker.sources.wording import as_words, did_you_mean, quoted

_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "=="}


def build_rule(node: Mapping, about: SchemaMembers, root: RecordSchema, stages: list[str], compiler: Compiler) -> Rule:
    try:
        return _build(node, about, root, stages, compiler)
    except PartNeededError as error:
        # "porous.density >= 80 kg/m3" on a line is a rule about each of its layers.
        return build_rule(node, about.part_reached(error)[1], root, stages, compiler)


def _build(node: Mapping, about: SchemaMembers, root: RecordSchema, stages: list[str], compiler: Compiler) -> Rule:
    what = f"the rule {node.text('id')}"
    node = spelt_out(node, about.schema.name)
    require_keys(node, what, "title", "level", "require")
    if node.text("level") != "input":
        require_keys(node, what, "clause")
    if (stage := node.text("stage", stages[0])) not in stages:
        raise input_error(
            f"unknown stage {quoted(stage)}{did_you_mean(stage, stages)}", node.values["stage"].location, code="ruleset"
        )
    names, bound = about.scope, bindings_along(root, about.path)
    require = compiler.expression(node.values["require"], names, BOOLEAN, "a requirement")
    when = compiler.expression(node.values["when"], names, BOOLEAN, "'when'") if "when" in node.values else None
    stated = [schema.fields[path].name for schema, path in reached(require.term, root, bound) if path in schema.fields]
    return Rule(
        id=node.text("id"),
        title=node.text("title"),
        level=node.text("level"),
        citation=citation_of(node),
        path=about.path,
        stage=stage,
        require=require,
        when=when,
        manual=node.text("unstated") == "manual",
        message=compiler.template(node.values["message"], names) if "message" in node.values else None,
        limits=tuple(_limits(require.term, require, bound)),
        fixes=tuple(_fix(fix, names, root, compiler) for fix in node.items("fix")),
        at=tuple(name.text if root.declares(name.text) else _field(name, root).name for name in node.scalars("at")),
        rests_on=tuple(stated),
        compares=tuple(_compared_fields(require.term, bound)),
        note=node.text("note"),
        location=node.location,
        plausibility=node.flag("plausibility"),
        if_failed=node.text("if_failed"),
        caveat=node.text("caveat"),
        never_skipped=node.flag("never_skipped") or node.text("level") == "input",
    )


def _limits(term: Term, expression: Expression, bound: Bindings) -> Iterator[Limit]:
    """The comparisons of single numbers that the requirement is made of."""
    if isinstance(term, And | Or):
        for operand in term.operands:
            yield from _limits(operand, expression, bound)
    elif isinstance(term, Compare) and term.left.type.base == "number" and term.operator in _MIRRORED:
        actual, limit, comparator = term.left, term.right, term.operator
        if _varies(limit) and not _varies(actual):
            actual, limit, comparator = limit, actual, _MIRRORED[comparator]
        label, field, whole = expression.text(actual), None, False
        if isinstance(actual, Member):
            schema, path = bound[actual.subject], actual.path
            member = schema.fields.get(path) or schema.values[path]
            label = member.title or as_words(member.name)
            label = label[0].lower() + label[1:] if label[1:2].islower() else label
            if isinstance(member, Field):
                field, whole = member.name, member.field_type == "count"
        shown = actual.type if actual.type.unit.spelling else limit.type
        actual, limit = (replace(side, type=shown) for side in (actual, limit))
        yield Limit(term, actual, comparator, limit, label, field, whole)


def _compared_fields(term: Term, bound: Bindings) -> Iterator[str]:
    for side in term.operands if isinstance(term, Compare) else ():
        if isinstance(side, Member) and (field := bound[side.subject].fields.get(side.path)):
            yield field.name


def _varies(term: Term) -> bool:
    return any(isinstance(inner, Member | Loop) for inner in term.walk())


def _fix(node: Node, names: Names, root: RecordSchema, compiler: Compiler) -> Fix:
    if not isinstance(node, Mapping):
        return Fix(compiler.template(node, names))
    when = compiler.expression(node.values["when"], names, BOOLEAN, "'when'").term if "when" in node.values else None
    if "set" not in node.values:
        return Fix(compiler.template(node.values["text"], names), when=when)
    field = _field(node.scalars("set")[0], root)
    to = compiler.expression(node.values["to"], names, field.type, field.name).term
    text = compiler.template(node.values["text"], names.with_local("value", field.type))
    return Fix(text, field.name, replace(to, type=field.type), when)


def _field(name: Scalar, root: RecordSchema) -> Field:
    fields = root.by_name()
    if name.text not in fields:
        raise input_error(
            f"unknown field {quoted(name.text)}{did_you_mean(name.text, fields)}", name.location, code="ruleset"
        )
    return fields[name.text]
