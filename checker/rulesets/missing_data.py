"""Find where missing data could decide a pass.

Three-valued logic keeps an unknown value from ever helping. Only a built-in that takes unknown for true or for false
can break that, so each use of one is followed to the rules, with the answers that would help a subject to pass.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field

from checker.language import terms
from checker.language.builtins import BUILTINS
from checker.language.terms import Expression, Term
from checker.rulesets.compiling import Compiler
from checker.rulesets.dependencies import Bindings, bindings_along, definition
from checker.rulesets.model import Kind, RecordSchema
from checker.sources.problems import Problem
from checker.sources.wording import listed

Answers = frozenset[bool]
_TRUE, _FALSE, _EITHER = frozenset({True}), frozenset({False}), frozenset({True, False})


@dataclass(frozen=True, eq=False)
class _Context:
    """The expression that a term stands in. `locals` has what a function's parameters and steps stand for."""

    expression: Expression
    bound: Bindings = field(default_factory=dict)
    locals: dict[str, tuple[Term, "_Context"]] = field(default_factory=dict)


_Spot = tuple[Expression, terms.BuiltinCall]


def unearned_passes(kind: Kind, compiler: Compiler) -> Iterator[Problem]:
    """One problem for each spot, however many rules rest on it."""
    search, rules = _Search(kind.schema), dict[_Spot, dict[str, None]]()
    for rule in kind.rules:
        bound = bindings_along(kind.schema, rule.path)
        # A rule is passed by meeting it, or by its not applying.
        for expression, helps in ((rule.require, _TRUE), (rule.when, _FALSE), (kind.stages[rule.stage], _FALSE)):
            for spot in search.spots(expression.term, helps, _Context(expression, bound)) if expression else ():
                rules.setdefault(spot, {})[rule.id] = None
    for (expression, call), names in rules.items():
        answer = "true" if BUILTINS[call.name].takes_unknown_as else "false"
        message = f"{call.name}() takes unknown for {answer}, so missing data could pass {listed(names, most=5)}"
        yield compiler.marked(expression, call.span, message)


class _Search:
    def __init__(self, root: RecordSchema) -> None:
        self._bindings = {chain[-1]: {schema.name: schema for schema in chain} for chain in root.chains()}
        self._found: dict[tuple[object, str, Answers], list[_Spot]] = {}

    def spots(self, term: Term, helps: Answers, context: _Context) -> list[_Spot]:
        """`helps` are the values of this term that bring a subject nearer to passing."""
        return list(dict.fromkeys(self._spots(term, helps, context)))

    def _spots(self, term: Term, helps: Answers, context: _Context) -> Iterator[_Spot]:
        match term:
            case terms.Member() if schema := context.bound.get(term.subject):
                if formula := definition(schema, term.path):
                    yield from self._once(
                        (schema, term.path, helps), formula.term, _Context(formula, self._bindings[schema])
                    )
            case terms.Local() if term.name in context.locals:
                meant, outer = context.locals[term.name]
                yield from self._once((outer, f"{term.name} {meant.span}", helps), meant, outer)
            case terms.Call():
                yield from self._call(term, helps, context)
            case _:
                if isinstance(term, terms.BuiltinCall) and _helps(term, helps):
                    yield context.expression, term
                inner = _inside_loop(term, context) if isinstance(term, terms.Loop) else context
                for operand, answers in zip(term.operands, _operand_answers(term, helps), strict=True):
                    yield from self._spots(operand, answers, inner)

    def _once(self, key: tuple[object, str, Answers], term: Term, context: _Context) -> list[_Spot]:
        if key not in self._found:
            self._found[key] = self.spots(term, key[2], context)
        return self._found[key]

    def _call(self, term: terms.Call, helps: Answers, context: _Context) -> Iterator[_Spot]:
        function = term.function
        known = {
            one.name: (argument, context) for one, argument in zip(function.parameters, term.operands, strict=True)
        }
        for name, step in function.steps:
            known = known | {name: (step.term, _Context(step, locals=known))}
        yield from self._spots(function.formula.term, helps, _Context(function.formula, locals=known))
        for condition, _ in function.validity:
            yield from self._spots(condition.term, _TRUE, _Context(condition, locals=known))


def _helps(call: terms.BuiltinCall, helps: Answers) -> bool:
    return BUILTINS[call.name].takes_unknown_as in (helps if call.type.base == "boolean" else _EITHER)


def _inside_loop(loop: terms.Loop, context: _Context) -> _Context:
    bound = dict(context.bound)
    if isinstance(loop.source, terms.Parts) and loop.source.subject in bound:
        bound[loop.variable] = bound[loop.source.subject].parts[loop.source.path]
    return _Context(
        context.expression, bound, {name: one for name, one in context.locals.items() if name != loop.variable}
    )


def _operand_answers(term: Term, helps: Answers) -> list[Answers]:
    """For each operand, the values of it that help."""
    opposite = frozenset(not answer for answer in helps)
    match term:
        case terms.Not():
            return [opposite]
        case terms.And() | terms.Or() | terms.Fold(name="all" | "any") | terms.Loop(fold="any"):
            return [helps] * len(term.operands)
        case terms.BuiltinCall(name="surely" | "possibly" | "octave_any"):
            return [helps]
        case terms.Loop(fold="all"):
            return [helps, opposite]
        case terms.If(then=terms.Undecided()):
            return [_FALSE, helps, helps]
        case terms.If(otherwise=terms.Undecided()):
            return [_TRUE, helps, helps]
        case terms.If():
            return [_EITHER, helps, helps]
    return [_EITHER] * len(term.operands)
