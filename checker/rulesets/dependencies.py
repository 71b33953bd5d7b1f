"""What an expression rests on."""

from collections.abc import Iterator, Mapping

from checker.language.terms import Expression, Function, Table, Term
from checker.rulesets.model import Shape

Bindings = Mapping[str, Shape]
Piece = Expression | Function | Table


def bindings_along(root: Shape, path: tuple[str, ...]) -> dict[str, Shape]:
    """The shapes on the way to a part, by the names that expressions know them by."""
    shapes = [root]
    for step in path:
        shapes.append(shapes[-1].parts[step])
    return {shape.name: shape for shape in shapes}


def members(term: Term, bound: Bindings) -> Iterator[tuple[Term, Shape, str]]:
    """Each field and value that the term itself names, in reading order, with its shape and its path."""
    if term.operation in ("member", "given"):
        yield term, bound[term.detail[0]], term.detail[1]
    if term.operation == "loop" and term.operands[0].operation == "parts":
        owner, path = term.operands[0].detail
        bound = {**bound, term.detail[1]: bound[owner].parts[path]}
    for operand in term.operands:
        yield from members(operand, bound)


def definition(shape: Shape, path: str) -> Expression | None:
    """The formula behind a derived value, or behind a field where it is not given."""
    return shape.values[path].formula if path in shape.values else shape.fallbacks.get(path)


def reached(term: Term, root: Shape, bound: Bindings) -> list[tuple[Shape, str]]:
    """Every field and value that the term rests on, however indirectly, each once and in reading order."""
    scopes = {chain[-1]: {shape.name: shape for shape in chain} for chain in root.chains()}
    found: dict[tuple[Shape, str], None] = {}

    def visit(inner: Term, scope: Bindings) -> None:
        for _, shape, path in members(inner, scope):
            if (shape, path) not in found:
                found[shape, path] = None
                if formula := definition(shape, path):
                    visit(formula.term, scopes[shape])

    visit(term, bound)
    return list(found)


def pieces(expression: Expression) -> Iterator[Piece]:
    """The expression, and the tables and functions that it uses, however indirectly."""
    yield expression
    for term in expression.term.walk():
        if term.operation == "lookup":
            yield term.detail[0]
        elif term.operation == "call":
            yield term.detail
            yield from (piece for inner in term.detail.expressions for piece in pieces(inner))


def behind(expression: Expression, root: Shape, bound: Bindings) -> list[Piece]:
    """The pieces of the expression and of every formula that it rests on."""
    formulas = (definition(shape, path) for shape, path in reached(expression.term, root, bound))
    return [piece for each in (expression, *formulas) if each for piece in pieces(each)]
