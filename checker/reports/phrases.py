"""Values as text, for the formats that people read."""

from checker.quantities.dimensions import LEVEL
from checker.quantities.display import display_unit, show_number, with_symbol
from checker.results.values import Plain, Statement, Value


def cell(value: Plain, unit: str) -> str:
    """A single value without its unit. Levels keep their tenth, so that columns line up."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        if display_unit(unit).dimension == LEVEL:
            return f"{value:.2g}" if 0 < abs(value) < 0.05 and value < 0 else f"{round(value, 1) + 0.0:.1f}"
        return f"{value:.2e}" if 0 < abs(value) < 0.01 else show_number(value, display_unit(unit))
    return (", ".join(value) or "none") if isinstance(value, list) else "–" if value is None else str(value)


def shown(value: Value) -> str:
    text = cell(value.value, value.unit)
    return with_symbol(text, display_unit(value.unit)) if isinstance(value.value, float) else text


def stated_text(statement: Statement) -> str:
    """A spectrum that is the same throughout, as when one figure was given for it, is said in one figure."""
    if not isinstance(statement.value, dict) or len({*statement.value.values()}) != 1:
        return statement.text
    (first, number), *_ = statement.value.items()
    return f"{shown(Value(number, statement.unit))}, {first} to {[*statement.value][-1]} Hz"
