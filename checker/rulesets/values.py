"""The names that a subject's expressions can use: its fields, and its derived values, checked on demand."""

from collections.abc import Iterator
from dataclasses import replace

from checker.language.names import Names
from checker.language.terms import Call, Expression, Term
from checker.language.types import BOOLEAN, Type
from checker.rulesets.compiling import Compiler, citation_of, require_keys, shown_in
from checker.rulesets.library import OnDemand
from checker.rulesets.model import RecordSchema, Value, joined
from checker.sources.problems import input_error
from checker.sources.trees import Mapping, Node


class SchemaMembers:
    """One schema as the type checker sees it. `path` leads to it from the subject."""

    def __init__(
        self,
        schema: RecordSchema,
        outer: Names,
        path: tuple[str, ...],
        compiler: Compiler,
        values: Mapping,
        fallbacks: dict[RecordSchema, dict[str, Node]],
    ) -> None:
        self.schema, self.path, self.compiler = schema, path, compiler
        stand_ins = {**outer.stand_ins, schema.prefix: schema.name} if path else {}
        self.scope = replace(outer.with_subject(schema.name, self), stand_ins=stand_ins)
        self.parts = {
            key: SchemaMembers(part, self.scope, (*path, key), compiler, values, fallbacks)
            for key, part in schema.parts.items()
        }
        self._sources = fallbacks.get(schema, {})
        self._values = OnDemand(values.mapping(schema.name), self._build_value)
        self._fallbacks = OnDemand(Mapping({}, {}, values.location).updated(self._sources), self._build_fallback)

    def member(self, path: str) -> tuple[Type, int] | None:
        if path in self.schema.fields:
            fallback = self._fallbacks.get(path)
            return self.schema.fields[path].type, fallback.term.depth if fallback else 0
        value = self._values.get(path)
        return (value.type, value.formula.term.depth) if value else None

    def part(self, path: str) -> "SchemaMembers | None":
        return self.parts.get(path)

    def declares(self, path: str) -> bool:
        return self.schema.declares(path)

    def full_name(self, path: str) -> str:
        return joined(self.schema.prefix, path)

    def names(self) -> list[str]:
        return [*self.schema.fields, *self._values.declared.values]

    def family(self) -> Iterator["SchemaMembers"]:
        yield self
        for part in self.parts.values():
            yield from part.family()

    def finish(self) -> None:
        """Check what no expression has named yet, and put it all into the schema."""
        self.schema.fallbacks.update(self._fallbacks.all(self.compiler))
        for name, value in self._values.all(self.compiler).items():
            self.schema.values[name] = value
            # Checked last, so that it can name the value itself.
            if when := self._values.declared.mapping(name).values.get("when"):
                with self.compiler.collect_errors():
                    condition = self.compiler.expression(when, self.scope, BOOLEAN, "'when'")
                    self.schema.values[name] = replace(value, when=condition)

    def _build_fallback(self, path: str, _: Mapping) -> Expression:
        return self.compiler.expression(self._sources[path], self.scope, self.schema.fields[path].type, path)

    def _build_value(self, name: str, node: Mapping) -> Value:
        require_keys(node, f"the value {name}", "formula")
        if self.schema.declares(name):
            raise input_error(f"{name} is a field already", node.location, code="ruleset")
        formula = self.compiler.expression(node.values["formula"], self.scope)
        if formula.term.type.base == "any":
            raise input_error(
                f"the formula of {name} never has a value", node.values["formula"].location, code="ruleset"
            )
        return Value(
            name,
            formula,
            shown_in(formula.term.type, node),
            citation_of(node),
            title=node.text("title"),
            note=node.text("note"),
            estimate=node.flag("estimate") or any(_is_estimate(term) for term in formula.term.walk()),
        )


def _is_estimate(term: Term) -> bool:
    return isinstance(term, Call) and term.function.estimate
