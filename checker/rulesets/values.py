"""The names that a subject's expressions can use: its fields, and its derived values, checked on demand."""

from collections.abc import Iterator
from dataclasses import replace

from checker.language.names import Names
from checker.language.terms import BOOLEAN, Expression, Term, Type
from checker.problems import refusal
from checker.rulesets.compiling import Compiler, citation_of, require_keys, shown_in
from checker.rulesets.library import OnDemand
from checker.rulesets.model import Shape, Value, joined
from checker.trees import Mapping, Node


class ShapeMembers:
    """One shape as the type checker sees it. `path` leads to it from the subject."""

    def __init__(
        self,
        shape: Shape,
        outer: Names,
        path: tuple[str, ...],
        compiler: Compiler,
        values: Mapping,
        fallbacks: dict[Shape, dict[str, Node]],
    ) -> None:
        self.shape, self.path, self.compiler = shape, path, compiler
        stand_ins = {**outer.stand_ins, shape.prefix: shape.name} if path else {}
        self.scope = replace(outer.with_subject(shape.name, self), stand_ins=stand_ins)
        self.parts = {
            key: ShapeMembers(part, self.scope, (*path, key), compiler, values, fallbacks)
            for key, part in shape.parts.items()
        }
        self._sources = fallbacks.get(shape, {})
        self._values = OnDemand(values.mapping(shape.name), self._build_value)
        self._fallbacks = OnDemand(Mapping({}, {}, values.location).updated(self._sources), self._build_fallback)

    def member(self, path: str) -> tuple[Type, int] | None:
        if path in self.shape.fields:
            fallback = self._fallbacks.get(path)
            return self.shape.fields[path].type, fallback.term.depth if fallback else 0
        value = self._values.get(path)
        return (value.type, value.formula.term.depth) if value else None

    def part(self, path: str) -> "ShapeMembers | None":
        return self.parts.get(path)

    def declares(self, path: str) -> bool:
        return self.shape.declares(path)

    def full_name(self, path: str) -> str:
        return joined(self.shape.prefix, path)

    def names(self) -> list[str]:
        return [*self.shape.fields, *self._values.declared.values]

    def family(self) -> Iterator["ShapeMembers"]:
        yield self
        for part in self.parts.values():
            yield from part.family()

    def finish(self) -> None:
        """Check what no expression has named yet, and put it all into the shape."""
        self.shape.fallbacks.update(self._fallbacks.all(self.compiler))
        for name, value in self._values.all(self.compiler).items():
            self.shape.values[name] = value
            # Checked last, so that it can name the value itself.
            if when := self._values.declared.mapping(name).values.get("when"):
                with self.compiler.going_on():
                    condition = self.compiler.expression(when, self.scope, BOOLEAN, "'when'")
                    self.shape.values[name] = replace(value, when=condition)

    def _build_fallback(self, path: str, _: Mapping) -> Expression:
        return self.compiler.expression(self._sources[path], self.scope, self.shape.fields[path].type, path)

    def _build_value(self, name: str, node: Mapping) -> Value:
        require_keys(node, f"the value {name}", "formula")
        if self.shape.declares(name):
            raise refusal(f"{name} is a field already", node.location)
        formula = self.compiler.expression(node.values["formula"], self.scope)
        if formula.term.type.sort == "any":
            raise refusal(f"the formula of {name} never has a value", node.values["formula"].location)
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
    return bool(term.operation == "call" and term.detail.estimate)
