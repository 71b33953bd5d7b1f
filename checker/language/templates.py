"""Messages with expressions in braces: "cladding mass {cladding_mass} is below {limit | lb/ft2}"."""

import re
from dataclasses import replace

from checker.language.checking import check_expression
from checker.language.names import Names
from checker.language.syntax import ExpressionError
from checker.language.terms import Template, Term
from checker.quantities.errors import NotationError
from checker.quantities.notation import check_unit, read_unit


def check_template(source: str, names: Names) -> Template:
    pieces: list[str | Term] = []
    end = 0
    for slot in re.finditer(r"\{([^{}|]*)(?:\|([^{}]*))?\}", source):
        # Blank out the rest, so that an error's spans count from the start of the whole message.
        term = check_expression(" " * slot.start(1) + slot[1], names).term
        pieces += [source[end : slot.start()], _in_unit(term, slot) if slot[2] else term]
        end = slot.end()
    return Template((*pieces, source[end:].rstrip()))


def _in_unit(term: Term, slot: re.Match[str]) -> Term:
    try:
        unit = read_unit(slot[2])
        check_unit(term.type.unit, unit, slot[1].strip())
    except NotationError as error:
        raise ExpressionError(str(error), slot.span(2)) from None
    return replace(term, type=replace(term.type, unit=unit))
