"""Keep what a test would have achieved, such as a class, out of its report unless it is earned."""

from dataclasses import replace

from checker.evaluation.audits import Audit
from checker.quantities.units import FLOAT_ERROR
from checker.results.values import Value
from checker.rulesets.model import Kind, RecordSchema

FAILED = ("fail", "error")
_PROVISIONAL = "provisional, as the test is incomplete"


def with_awards_earned(values: dict[str, Value], schema: RecordSchema, kind: Kind, verdict: str) -> dict[str, Value]:
    """A failed subject keeps only the minimum that it misses, which shows a failure and no award."""
    if verdict == "pass":
        return values
    plots = (plot for plot in kind.plots if plot.schema == schema.name and plot.minimum in values)
    missed = {
        plot.minimum
        for plot in plots
        if any(short_bands(values[curve], values[plot.minimum]) for curve in plot.curves[:1] if curve in values)
    }
    kept = {}
    for name, value in values.items():
        declared = schema.values[name]
        if not declared.award or name in missed:
            kept[name] = value
        elif verdict not in FAILED:
            kept[name] = replace(value, warning=_PROVISIONAL) if declared.if_failed and value.value else value
        elif declared.if_failed:
            kept[name] = Value(declared.if_failed, title=value.title, clause=value.clause)
    return kept


def failed_by_added_rules(audit: Audit) -> set[int]:
    """The subjects that fail a rule from another ruleset than their awards, whose formulas cannot know of it."""
    own = {value.citation.standard for value in audit.batch.kind.schema.values.values() if value.award}
    return {
        row
        for cause in (audit.causes if own else ())
        if cause.outcome == "fail" and cause.rule.level == "shall" and cause.rule.citation.standard not in own
        for row in cause.table.roots(cause.rows).tolist()
    }


def short_bands(value: Value, minimum: Value) -> list[str]:
    if not (isinstance(value.value, dict) and isinstance(minimum.value, dict)):
        return []
    least = minimum.value
    return [band for band, number in value.value.items() if band in least and number < least[band] - FLOAT_ERROR]
