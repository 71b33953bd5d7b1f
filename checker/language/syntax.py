"""An expression's text to its syntax tree. The grammar is grammars/expression.lark."""

from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from checker.language.terms import Span
from checker.sources.limits import EXPRESSION_CHARACTERS, EXPRESSION_DEPTH
from checker.sources.resources import GRAMMARS
from checker.sources.wording import quoted

if TYPE_CHECKING:
    from lark import Lark

_NAMED_TOKENS = {"OR", "AND", "PLUS", "MINUS", "TIMES", "OVER", "CARET", "COMPARATOR", "PATH", "TEXT", "QUANTITY"}
_ADVICE = {
    "=": "write == to compare",
    "&": "write 'and'",
    "|": "write 'or'",
    "!": "write 'not'",
    "*": "write ^ for a power",
    ",": "write decimals with a point",
}


class ExpressionError(Exception):
    """A fault in an expression, with the stretches of its text to underline."""

    def __init__(self, message: str, *spans: Span) -> None:
        super().__init__(message)
        self.spans = spans

    def underline(self, source: str) -> str:
        """The expression on one line, over a line of marks."""
        marks = "".join("^" if any(a <= at < b for a, b in self.spans) else " " for at in range(len(source) + 1))
        start = max(0, marks.find("^") - 60) if len(source) > 110 else 0
        flat = "".join(" " if character.isspace() else character for character in source)
        return f"{flat[start : start + 160].rstrip()}\n{marks[start : start + 160].rstrip()}"


class Node(NamedTuple):
    """A rule of the grammar by its name, with its sub-expressions and its tokens."""

    form: str
    children: tuple["Node", ...]
    tokens: tuple[str, ...]
    token_spans: tuple[Span, ...]
    span: Span


@lru_cache(maxsize=4096)
def parse(source: str) -> Node:
    from lark import UnexpectedInput, UnexpectedToken

    if len(source) > EXPRESSION_CHARACTERS:
        raise ExpressionError(f"the expression is longer than the limit of {EXPRESSION_CHARACTERS} characters", (0, 1))
    try:
        return _node(_parser().parse(source), 0)
    except UnexpectedInput as error:
        if isinstance(error, UnexpectedToken) and error.token.type == "$END":
            end = len(source.rstrip())
            raise ExpressionError("the expression ends too soon", (end, end + 1)) from None
        at = error.pos_in_stream or 0
        found = str(error.token) if isinstance(error, UnexpectedToken) else source[at]
        advice = f"; {_ADVICE[found]}" if found in _ADVICE else ""
        raise ExpressionError(f"{quoted(found)} is not expected here{advice}", (at, at + len(found))) from None


@cache
def _parser() -> "Lark":
    from lark import Lark

    grammar = (GRAMMARS / "expression.lark").read_text(encoding="utf-8")
    # Working out each span from the tokens takes half as long as having Lark do it.
    return Lark(grammar, parser="lalr", start="expression", keep_all_tokens=True, maybe_placeholders=False)


def _node(tree: Any, depth: int) -> Node:
    span = (_outermost_token(tree, 0).start_pos, _outermost_token(tree, -1).end_pos)
    if depth > EXPRESSION_DEPTH:
        raise ExpressionError(f"the expression nests deeper than the limit of {EXPRESSION_DEPTH}", span)
    tokens: list[Any] = [child for child in tree.children if isinstance(child, str) and _has_meaning(child)]
    children = tuple(_node(child, depth + 1) for child in tree.children if not isinstance(child, str))
    spans = tuple((token.start_pos, token.end_pos) for token in tokens)
    return Node(str(tree.data), children, tuple(map(str, tokens)), spans, span)


def _outermost_token(tree: Any, end: int) -> Any:
    while not isinstance(tree, str):
        tree = tree.children[end]
    return tree


def _has_meaning(token: Any) -> bool:
    """Brackets, commas and words such as `if` say no more than the node's form does."""
    return token.type in _NAMED_TOKENS
