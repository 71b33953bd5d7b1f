"""The names that a subject's expressions can use: its fields, and its derived values, checked on demand."""

from collections.abc import Iterator
from dataclasses import replace

from checker.language.names import Names
from checker.language.terms import Call, Expression, Term
from checker.language.types import BOOLEAN, Type
from checker.rulesets.compiling import Compiler, PartNeededError, citation_of, shown_in, spelt_out
from checker.rulesets.fields import reference_of
from checker.rulesets.library import OnDemand
from checker.rulesets.model import RecordSchema, Value, ValueWarning, joined
from checker.sources.problems import input_error
from checker.sources.trees import Mapping, Node, Scalar


class SchemaMembers:
    """One schema as the type checker sees it. `path` leads to it from the subject."""

    def __init__(
        self,
        schema: RecordSchema,
        outer: Names,
        path: tuple[str, ...],
        compiler: Compiler,
        tree: Mapping,
        fallbacks: dict[RecordSchema, dict[str, Node]],
    ) -> None:
        self.schema, self.path, self.compiler, self._rules = schema, path, compiler, tree.mapping("rules")
        # Those that are turned off too.
        self.rule_ids = list(self._rules.values)
        stand_ins = {**outer.stand_ins, schema.prefix: schema.name} if path else {}
        self.scope = replace(outer.with_subject(schema.name, self), stand_ins=stand_ins)
        self.parts = {
            key: SchemaMembers(part, self.scope, (*path, key), compiler, tree, fallbacks)
            for key, part in schema.parts.items()
        }
        self._sources = fallbacks.get(schema, {})
        self._values = OnDemand(tree.mapping("values").mapping(schema.name), self._build_value)
        # The values that nobody declares by these names: the steps of others, and the requirements of rules.
        self._unnamed: dict[str, Value] = {}
        own_rules = {name: rule for name, rule in self._rules.sections() if rule.text("for") == schema.name}
        self._requirements = OnDemand(Mapping({}, {}, tree.location).updated({**own_rules}), self._build_requirement)
        self._fallbacks = OnDemand(Mapping({}, {}, tree.location).updated(self._sources), self._build_fallback)

    def member(self, path: str) -> tuple[Type, int] | None:
        if path in self.schema.fields:
            fallback = self._fallbacks.get(path)
            return self.schema.fields[path].type, fallback.term.depth if fallback else 0
        value = self._unnamed.get(path) or self._values.get(path)
        return (value.type, value.formula.term.depth) if value else None

    def part(self, path: str) -> "SchemaMembers | None":
        return self.parts.get(path)

    def declares(self, path: str) -> bool:
        return self.schema.declares(path)

    def full_name(self, path: str) -> str:
        return joined(self.schema.prefix, path)

    def names(self) -> list[str]:
        return [*self.schema.fields, *self._values.declared.values]

    def requirement(self, rule: str) -> str | None:
        value = self._requirements.get(rule)
        return value.name if value else None

    def family(self) -> Iterator["SchemaMembers"]:
        yield self
        for part in self.parts.values():
            yield from part.family()

    def finish(self) -> None:
        """Check what no expression has named yet, and put it all into the schema."""
        self.schema.fallbacks.update(self._fallbacks.all(self.compiler))
        for name, value in self._values.all(self.compiler).items():
            self.schema.values[name] = value
            # Checked last, so that they can name the value itself.
            with self.compiler.collect_errors():
                self.schema.values[name] = self._with_conditions(value, self._values.declared.mapping(name))

    def _with_conditions(self, value: Value, node: Mapping) -> Value:
        warning = node.mapping("warning")
        warns = self._condition(warning)
        return replace(
            value,
            when=self._condition(node),
            upper_bound=self._bound(value, node, "upper_bound"),
            lower_bound=self._bound(value, node, "lower_bound"),
            warning=ValueWarning(warns, warning.text("text")) if warns else None,
            estimate_if=self._condition(node, "estimate_if"),
            among=self._condition(node, "among"),
        )

    def _condition(self, node: Mapping, key: str = "when") -> Expression | None:
        when = node.values.get(key)
        return self.compiler.expression(when, self.scope, BOOLEAN, f"'{key}'") if when else None

    def _bound(self, value: Value, node: Mapping, key: str) -> Expression | None:
        if key not in node.values:
            return None
        bound = self.compiler.expression(node.values[key], self.scope)
        of = bound.term.type
        if value.type.base != "number" or of.base != "boolean" or (of.spectrum and not value.type.spectrum):
            message = f"'{key}' must be yes or no for a number, and may go band by band only for a spectrum"
            raise input_error(message, bound.location, code="ruleset")
        return bound

    def _hold(self, name: str, formula: Expression, node: Mapping) -> Value:
        if formula.term.type.base == "any":
            raise input_error(f"the formula of {name} never has a value", formula.location, code="ruleset")
        estimate = any(_is_estimate(term) for term in formula.term.walk())
        value = Value(name, formula, formula.term.type, citation_of(node), estimate=estimate)
        self._unnamed[name] = self.schema.values[name] = value
        return value

    def _build_requirement(self, rule: str, node: Mapping) -> Value:
        """What meets() gives. A rule that is turned off is met."""
        source = spelt_out(node, self.schema.name).values.get("require")
        if source is None or not node.flag("enabled", default=True):
            source = Scalar("true", node.location)
        try:
            formula = self.compiler.expression(source, self.scope, BOOLEAN, "a requirement")
        except PartNeededError as error:
            path, part = self.part_reached(error)
            part._requirements.built[rule] = part._build_requirement(rule, node)
            each = Scalar(f'all(meets("{rule}") for {part.schema.name} in {self.schema.name}.{path})', source.location)
            formula = self.compiler.expression(each, self.scope)
        return self._hold(f'meets("{rule}")', formula, node)

    def part_reached(self, error: PartNeededError) -> tuple[str, "SchemaMembers"]:
        """The list that an expression reached into. Raises the error if that is none of this schema's."""
        for path, part in self.parts.items():
            if part.schema.prefix == error.path:
                return path, part
        raise error

    def _build_fallback(self, path: str, _: Mapping) -> Expression:
        return self.compiler.expression(self._sources[path], self.scope, self.schema.fields[path].type, path)

    def _build_value(self, name: str, node: Mapping) -> Value:
        if self.schema.declares(name):
            raise input_error(f"{name} is a field already", node.location, code="ruleset")
        names, steps = self.scope, []
        for step, source in node.mapping("where").values.items():
            # A dot would be taken for a step into a group.
            held = self._hold(f"{step} (in {name.replace('.', ' ')})", self.compiler.expression(source, names), node)
            names = replace(names, steps={**names.steps, step: (self.schema.name, held.name)})
            steps.append(held)
        formula = self.compiler.formula(node, names, f"the value {name}")
        if formula.term.type.base == "any":
            raise input_error(f"the formula of {name} never has a value", formula.location, code="ruleset")
        estimate = any(step.estimate for step in steps) or any(_is_estimate(term) for term in formula.term.walk())
        return Value(
            name,
            formula,
            shown_in(formula.term.type, node),
            citation_of(node),
            title=node.text("title"),
            note=node.text("note"),
            estimate=node.flag("estimate") or estimate,
            reference=reference_of(node, formula.term.type, "value"),
            award=node.flag("award"),
            if_failed=node.text("if_failed"),
            pooled=node.text("pooled"),
        )


def _is_estimate(term: Term) -> bool:
    return isinstance(term, Call) and term.function.estimate
