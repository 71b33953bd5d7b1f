"""`acoustilint calc`."""

from argparse import Namespace

from checker.cli import console
from checker.evaluation.calculator import calculate
from checker.evaluation.data import worded
from checker.evaluation.reported import Value, plain
from checker.problems import refusal
from checker.quantities.bands import Spectrum
from checker.reports import catalogue, json_report
from checker.reports.value_tables import notes, value_lines
from checker.rulesets.library import Borrowed
from checker.rulesets.loading import all_shipped, load_ruleset


def calc(arguments: Namespace) -> int:
    chosen = [load_ruleset(arguments.ruleset)] if arguments.ruleset else []
    library, style = (
        Borrowed(lambda: (ruleset for some in (chosen, all_shipped()) for ruleset in some)),
        console.style(),
    )
    if arguments.list:
        functions = [function for name in dict.fromkeys(library.names()) if (function := library.function(name))]
        if arguments.format == "json":
            console.write(json_report.dumped({"functions": [*map(catalogue.function_record, functions)]}))
        else:
            console.write_lines(catalogue.function_list(functions, style))
        return 0
    if not arguments.expression:
        raise refusal("give an expression, or --list")
    result = calculate(" ".join(arguments.expression).strip(), library, arguments.to)
    estimate = any(function.estimate for function in result.functions)
    value = Value(
        plain(result.datum, result.type), result.type.unit.spelling, "Value", note=result.note, estimate=estimate
    )
    sources = [f"{function.name}: {catalogue.provenance(function)}" for function in result.functions]
    if arguments.format == "json":
        console.write(json_report.dumped(json_report.value(value) | {"sources": sources}))
        return 0
    if isinstance(result.datum, Spectrum):
        lines = [*filter(None, value_lines([value], style)), *notes([value], style)]
    else:
        text = str(result.datum).lower() if isinstance(result.datum, bool) else worded(result.datum, result.type, 1)
        lines = [style(text + " (estimate)" * estimate, "strong")]
    remarks = [function.note for function in result.functions if function.note]
    console.write_lines([*lines, *(f"  {style(text, 'faint')}" for text in (*sources, *remarks))])
    return 0
