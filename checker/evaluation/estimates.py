"""Which subjects' results rest on an estimate. A derived value says where it is one with `estimate_if`."""

from functools import lru_cache

import numpy as np

from checker.evaluation.frames import Frame
from checker.language.columns import Array
from checker.language.interpreter import evaluate
from checker.language.terms import Expression
from checker.rulesets.dependencies import reached
from checker.rulesets.model import RecordSchema


def estimated(frame: Frame, expression: Expression, name: str = "") -> Array:
    """For each row, or once for all. `name` is that of the value, if the expression is the formula of one."""
    found = np.zeros(1, bool)
    frames = [owner for owner, _ in frame.scope.subjects.values() if isinstance(owner, Frame)]
    chain = tuple(owner.records.schema for owner in frames)
    for schema in chain:
        for path, condition in _sources(schema):
            holds = evaluate(condition.term, frame.scope).data[:, 0]
            if holds.any() and ((schema, path) == (chain[-1], name) or (schema, path) in _behind(expression, chain)):
                found = found | holds
    return found


@lru_cache(maxsize=64)
def _sources(schema: RecordSchema) -> list[tuple[str, Expression]]:
    return [(name, value.estimate_if) for name, value in schema.values.items() if value.estimate_if]


@lru_cache(maxsize=512)
def _behind(expression: Expression, chain: tuple[RecordSchema, ...]) -> set[tuple[RecordSchema, str]]:
    return set(reached(expression.term, chain[0], {schema.name: schema for schema in chain}))
