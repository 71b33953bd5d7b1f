"""Alter each limit and each comparison a little, and see whether an example notices."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial

from checker.authoring.examples import Example, Suite, faults, grouped
from checker.language.terms import Arithmetic, BuiltinCall, Compare, Expression, Fold, Loop, Member, Position, Term
from checker.language.types import Constant, Table
from checker.language.typing_rules import number_in
from checker.quantities.bands import Spectrum
from checker.quantities.dimensions import LEVEL, PLAIN
from checker.quantities.display import show
from checker.quantities.units import Unit
from checker.rulesets.dependencies import Piece, bindings_along, members, pieces, pieces_behind
from checker.rulesets.model import RecordSchema
from checker.sources.problems import Location
from checker.sources.trees import Mapping

_SWAPS = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}
_NUDGE = 0.01
_LEVEL_NUDGE = 0.1


@dataclass(frozen=True, slots=True)
class Mutant:
    """`alter` puts a value in the place of the one that is mutated."""

    name: str
    location: Location
    piece: Piece
    alter: Callable[[Constant], None]
    original: Constant
    mutated: Constant


@dataclass(frozen=True, slots=True)
class MutationReport:
    """`excused` survivors are listed in the ruleset with a reason. `needless` are listed, but do not survive."""

    tried: int
    survivors: list[Mutant]
    excused: list[tuple[Mutant, str]]
    needless: list[str]


def mutate(suite: Suite) -> MutationReport:
    groups = grouped(suite.examples)
    # The examples that rest on least come first: they are the quickest, and the likeliest to notice.
    needs = sorted(((_needs(suite, cases[0]), cases) for cases in groups.values()), key=lambda pair: len(pair[0]))
    mutants, alive = _numbered(list(_mutants(suite))), []
    for mutant in mutants:
        with _applied(mutant):
            if not any(any(faults(suite, cases, thorough=False)) for used, cases in needs if mutant.piece in used):
                alive.append(mutant)
    reasons = suite.tree.mapping("equivalent_mutants")
    noticed = {mutant.name for mutant in mutants} - {mutant.name for mutant in alive}
    own = [name for name in reasons.values if reasons.keys[name].file in suite.files]
    return MutationReport(
        len(mutants),
        [mutant for mutant in alive if mutant.name not in reasons.values],
        [(mutant, reasons.text(mutant.name)) for mutant in alive if mutant.name in reasons.values],
        [name for name in own if name in noticed],
    )


@contextmanager
def _applied(mutant: Mutant) -> Iterator[None]:
    mutant.alter(mutant.mutated)
    try:
        yield
    finally:
        mutant.alter(mutant.original)


def _numbered(mutants: list[Mutant]) -> list[Mutant]:
    seen: Counter[str] = Counter()
    numbered = []
    for mutant in mutants:
        seen[mutant.name] += 1
        number = seen[mutant.name]
        numbered.append(replace(mutant, name=f"{mutant.name} ({number})") if number > 1 else mutant)
    return numbered


def _needs(suite: Suite, example: Example) -> set[Piece]:
    if example.section == "function":
        return {
            p for expression in suite.ruleset.functions[example.name].expressions for p in pieces(expression)
        } | _named(suite, example)
    kind = suite.ruleset.kinds[example.kind]
    if example.section == "value":
        chain = next(chain for chain in kind.schema.chains() if chain[-1].name == example.schema)
        return {
            *pieces_behind(
                chain[-1].values[example.name].formula, kind.schema, {schema.name: schema for schema in chain}
            )
        }
    rule = next(rule for rule in kind.rules if rule.id == example.name)
    bound = bindings_along(kind.schema, rule.path)
    return {piece for each in (rule.when, rule.require) if each for piece in pieces_behind(each, kind.schema, bound)}


def _named(suite: Suite, example: Example) -> set[Piece]:
    """What a function's examples reach through the other functions that they call."""
    calls = " ".join(
        case.text("call") for case in suite.tree.mapping("functions").mapping(example.name).mappings("examples")
    )
    others = (function for name, function in suite.ruleset.functions.items() if name in calls)
    return {piece for function in others for expression in function.expressions for piece in pieces(expression)}


def _mutants(suite: Suite) -> Iterator[Mutant]:
    """Those of the rules, of all that the rules rest on, and of the normative tables."""
    tree, used = suite.tree, set[Piece]()
    for kind in suite.ruleset.kinds.values():
        for rule in kind.rules:
            bound = bindings_along(kind.schema, rule.path)
            for expression in filter(None, (rule.when, rule.require)):
                used.update(pieces_behind(expression, kind.schema, bound))
                yield from _of_expression(suite, rule.id, expression, bound)
        required = {rule.require.location for rule in kind.rules}
        for chain in kind.schema.chains():
            schema, bound = chain[-1], {schema.name: schema for schema in chain}
            for name, value in schema.values.items():
                # What meets() gives is a rule's requirement, which is altered as that.
                if value.formula in used and value.formula.location not in required:
                    yield from _of_expression(suite, f"{schema.name}.{name}", value.formula, bound)
    for name, function in suite.ruleset.functions.items():
        # A range of validity is not a limit: outside it there is no verdict to get wrong.
        for expression in (*(step for _, step in function.steps), function.formula) if function in used else ():
            yield from _of_expression(suite, name, expression, {})
    for name, table in suite.ruleset.tables.items():
        if (node := tree.mapping("tables").mapping(name)).flag("normative"):
            yield from _of_table(suite, table, node.mapping("rows"))


def _of_expression(
    suite: Suite, owner: str, expression: Expression, bound: dict[str, RecordSchema]
) -> Iterator[Mutant]:
    if (where := expression.location) is None or where.file not in suite.files:
        return
    terms = dict.fromkeys(expression.term.walk())
    fixed = {operand for term in terms for operand in _not_limits(term)}
    counts = _counts(expression.term, bound)
    whole = {
        operand
        for term in terms
        if isinstance(term, Compare) and counts & {*term.operands}
        for operand in term.operands
    }
    for term in terms:
        if isinstance(term, Compare) and term.operator in _SWAPS:
            swapped, alter = _SWAPS[term.operator], partial(object.__setattr__, term, "operator")
            name = (
                f"{owner}: {expression.text(term.left)} {term.operator} {expression.text(term.right)} becomes {swapped}"
            )
            yield Mutant(name, where, expression, alter, term.operator, swapped)
        elif (number := number_in(term)) is not None and term not in fixed and expression.text(term) != "pi":
            for nudged in _nudged(number, term.type.unit, whole=term in whole):
                name = f"{owner}: {expression.text(term)} becomes {show(nudged, term.type.unit, 2)}"
                yield Mutant(name, where, expression, partial(object.__setattr__, term, "value"), number, nudged)


def _not_limits(term: Term) -> Iterator[Term]:
    """Exponents, band centres, and a 1 m or the like that only carries a unit."""
    if isinstance(term, BuiltinCall) and term.name in ("band", "bands", "octave_bands", "third_bands"):
        yield from term.operands
    elif isinstance(term, Arithmetic) and term.operator == "^":
        yield term.right
    elif isinstance(term, Arithmetic) and term.operator in "*/":
        for operand in term.operands:
            if number_in(operand) == operand.type.unit.factor and operand.type.unit.dimension != PLAIN:
                yield operand


def _counts(root: Term, bound: dict[str, RecordSchema]) -> set[Term]:
    """The terms that can only be whole numbers."""
    named = (
        {term: (schema, path) for term, schema, path in members(root, bound) if isinstance(term, Member)}
        if bound
        else {}
    )

    def is_count(term: Term) -> bool:
        if isinstance(term, Fold | Loop):
            return (term.name if isinstance(term, Fold) else term.fold) == "count"
        return isinstance(term, Position)

    fields = {
        term
        for term, (schema, path) in named.items()
        if path in schema.fields and schema.fields[path].field_type == "count"
    }
    values = {
        term
        for term, (schema, path) in named.items()
        if path in schema.values and is_count(schema.values[path].formula.term)
    }
    return fields | values | {term for term in root.walk() if is_count(term)}


def _nudged(value: float, unit: Unit, *, whole: bool = False) -> tuple[float, float]:
    """A hundredth either way; for a level or a zero, a tenth of its unit; for a count, one."""
    number = abs(unit.from_si(value))
    step = 1 if whole else _LEVEL_NUDGE if unit.dimension == LEVEL or not number else _NUDGE * number
    return value + step * unit.factor, value - step * unit.factor


def _of_table(suite: Suite, table: Table, rows: Mapping) -> Iterator[Mutant]:
    for key, row in table.rows.items():
        for column, cell in row.items():
            where = rows.mapping(key).values.get(column, rows.values[key]).location
            if where.file not in suite.files:
                continue
            alter, unit, name = (
                partial(row.__setitem__, column),
                table.columns[column].unit,
                f"{table.name}[{key}].{column}",
            )
            for nudged in _nudged(cell, unit) if isinstance(cell, float) else ():
                yield Mutant(f"{name} becomes {show(nudged, unit, 2)}", where, table, alter, cell, nudged)
            for band, value in cell.as_dict().items() if isinstance(cell, Spectrum) else ():
                assert isinstance(cell, Spectrum)
                for nudged in _nudged(value, unit):
                    changed = Spectrum.of(cell.as_dict() | {band: nudged})
                    yield Mutant(
                        f"{name} at {band:g} Hz becomes {show(nudged, unit, 2)}", where, table, alter, cell, changed
                    )
