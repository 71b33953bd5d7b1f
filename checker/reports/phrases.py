"""Values as text, for the formats that people read."""

import re

from checker.quantities.dimensions import LEVEL
from checker.quantities.display import display_unit, show_number, with_symbol
from checker.results.values import Plain, Statement, Value

BOUND_SIGNS = {"upper": "≤", "lower": "≥", "either": "≈"}
BOUND_MEANINGS = {
    "upper": "Only an upper bound: the true value may be lower",
    "lower": "Only a lower bound: the true value may be higher",
    "either": "Not a bound either way: the true value may be higher or lower",
}
RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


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
    if not isinstance(value.value, float):
        return text
    return with_bound(with_symbol(text, display_unit(value.unit)), value.bound if isinstance(value.bound, str) else "")


def marked(text: str, value: Value) -> str:
    """For a value whose heading does not say that it is an estimate."""
    return f"{text} (est.)" if value.estimate and value.value is not None else text


def with_bound(text: str, bound: str) -> str:
    return f"{BOUND_SIGNS[bound]} {text}" if bound else text


def with_warning(text: str, value: Value) -> str:
    return f"{text} ({value.warning})" if value.warning else text


def bounds_by_band(value: Value) -> dict[str, str]:
    return value.bound if isinstance(value.bound, dict) else {}


def with_reference(text: str, reference: str) -> str:
    """A unit or a level, and what it is relative to: dB re 10⁻⁹ m/s."""
    power = re.sub(r"^1e(-?[0-9]+)", lambda found: f"10{found[1].translate(RAISED)}", reference)
    return f"{text} re {power}" if reference else text


def stated_text(statement: Statement) -> str:
    """A spectrum that is the same throughout, as when one figure was given for it, is said in one figure."""
    if not isinstance(statement.value, dict) or len({*statement.value.values()}) != 1:
        return statement.text
    (first, number), *_ = statement.value.items()
    return f"{shown(Value(number, statement.unit))}, {first} to {[*statement.value][-1]} Hz"
