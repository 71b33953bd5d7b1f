"""Which rules and values can change when a line gets another class or another system."""

from collections.abc import Collection
from functools import cache

from checker.language.terms import Expression
from checker.rulesets.dependencies import definition, members
from checker.rulesets.model import RecordSchema, Rule, joined

# It stands among a subject's fields for the other subjects of its pool.
POOL = "<pool>"


def top(path: str) -> str:
    """The subject's own field, group or list in which a path lies."""
    return path.partition(".")[0]


class Dependence:
    """For each expression, the subject's own fields, groups and lists that it rests on, however indirectly."""

    def __init__(self, root: RecordSchema) -> None:
        self._root = root
        self._chains = {chain[-1]: chain for chain in root.chains()}
        self._found: dict[tuple[RecordSchema, str], frozenset[str]] = {}

    def of_path(self, path: str, schema: RecordSchema | None = None) -> frozenset[str]:
        schema = schema or self._root
        if (schema, path) not in self._found:
            value = schema.values.get(path)
            own = frozenset([top(joined(schema.prefix, path))] if value is None else [POOL] if value.pooled else [])
            # A field's fallback may ask whether that field is given.
            self._found[schema, path] = own
            self._found[schema, path] = own | self._of(definition(schema, path), schema)
        return self._found[schema, path]

    def of_requirement(self, rule: Rule) -> frozenset[str]:
        return self._of(rule.require, self._schema_of(rule))

    def of_rule(self, rule: Rule) -> frozenset[str]:
        return self.of_requirement(rule) | self._of(rule.when, self._schema_of(rule)) | {*map(top, rule.path[:1])}

    def is_fixed(self, path: str, varied: Collection[str]) -> bool:
        return self.of_path(path).isdisjoint(varied)

    def _schema_of(self, rule: Rule) -> RecordSchema:
        schema = self._root
        for step in rule.path:
            schema = schema.parts[step]
        return schema

    def _of(self, expression: Expression | None, schema: RecordSchema) -> frozenset[str]:
        if expression is None:
            return frozenset()
        named = members(expression.term, {outer.name: outer for outer in self._chains[schema]})
        return frozenset().union(*(self.of_path(path, owner) for _, owner, path in named))


@cache
def dependence_of(root: RecordSchema) -> Dependence:
    return Dependence(root)
