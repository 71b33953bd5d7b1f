"""What an expression rests on."""

from collections.abc import Iterator, Mapping

from checker.language.terms import Call, Expression, Function, Given, ListOf, Lookup, Loop, Member, Parts, Term
from checker.language.types import Table
from checker.rulesets.model import RecordSchema

Bindings = Mapping[str, RecordSchema]
Piece = Expression | Function | Table


def bindings_along(root: RecordSchema, path: tuple[str, ...]) -> dict[str, RecordSchema]:
    """The schemas on the way to a part, by the names that expressions know them by."""
    schemas = [root]
    for step in path:
        schemas.append(schemas[-1].parts[step])
    return {schema.name: schema for schema in schemas}


def members(term: Term, bound: Bindings) -> Iterator[tuple[Term, RecordSchema, str]]:
    """Each field and value that the term itself names, in reading order, with its schema and its path."""
    if isinstance(term, Member | Given):
        yield term, bound[term.subject], term.path
    if isinstance(term, ListOf):
        yield term, bound[term.subject].parts[term.path], ""
    if isinstance(term, Loop) and isinstance(term.source, Parts):
        bound = {**bound, term.variable: bound[term.source.subject].parts[term.source.path]}
    for operand in term.operands:
        yield from members(operand, bound)


def definition(schema: RecordSchema, path: str) -> Expression | None:
    """The formula behind a derived value, or behind a field where it is not given."""
    return schema.values[path].formula if path in schema.values else schema.fallbacks.get(path)


def reached(term: Term, root: RecordSchema, bound: Bindings) -> list[tuple[RecordSchema, str]]:
    """Every field and value that the term rests on, however indirectly, each once and in reading order."""
    scopes = {chain[-1]: {schema.name: schema for schema in chain} for chain in root.chains()}
    found: dict[tuple[RecordSchema, str], None] = {}

    def visit(inner: Term, scope: Bindings) -> None:
        for _, schema, path in members(inner, scope):
            if (schema, path) not in found:
                found[schema, path] = None
                if formula := definition(schema, path):
                    visit(formula.term, scopes[schema])

    visit(term, bound)
    return list(found)


def pieces(expression: Expression) -> Iterator[Piece]:
    """The expression, and the tables and functions that it uses, however indirectly."""
    yield expression
    for term in expression.term.walk():
        if isinstance(term, Lookup):
            yield term.table
        elif isinstance(term, Call):
            yield term.function
            yield from (piece for inner in term.function.expressions for piece in pieces(inner))


def pieces_behind(expression: Expression, root: RecordSchema, bound: Bindings) -> list[Piece]:
    """The pieces of the expression and of every formula that it rests on."""
    formulas = (definition(schema, path) for schema, path in reached(expression.term, root, bound))
    return [piece for each in (expression, *formulas) if each for piece in pieces(each)]
