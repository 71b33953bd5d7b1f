"""`acoustilint calc`."""

from argparse import Namespace

from checker.authoring import catalogue
from checker.authoring.calculator import calculate
from checker.cli import console
from checker.quantities.bands import Spectrum
from checker.reports import json_report
from checker.reports.value_tables import notes, value_lines
from checker.rulesets.library import Imports
from checker.rulesets.loading import all_shipped, load_ruleset
from checker.sources.problems import input_error


def calc(arguments: Namespace) -> int:
    chosen = [load_ruleset(arguments.ruleset)] if arguments.ruleset else []
    library = Imports(lambda: (ruleset for some in (chosen, all_shipped()) for ruleset in some))
    style = console.style()
    if arguments.list:
        functions = [function for name in dict.fromkeys(library.names()) if (function := library.function(name))]
        if arguments.format == "json":
            console.write(json_report.dumped({"functions": [*map(catalogue.function_record, functions)]}))
        else:
            console.write_lines(catalogue.function_list(functions, style))
        return 0
    if not arguments.expression:
        raise input_error("give an expression, or --list", code="usage")
    result = calculate(" ".join(arguments.expression).strip(), library, arguments.to)
    value = result.value
    sources = [f"{function.name}: {catalogue.provenance(function)}" for function in result.functions]
    if arguments.format == "json":
        console.write(json_report.dumped(json_report.value(value) | {"sources": sources}))
        return 0
    if isinstance(result.datum, Spectrum):
        lines = [*filter(None, value_lines([value], style)), *notes([value], style)]
    else:
        lines = [style(f"{result.text} (estimate)" if value.estimate else result.text, "strong")]
    remarks = [function.note for function in result.functions if function.note]
    console.write_lines([*lines, *(f"  {style(text, 'faint')}" for text in (*sources, *remarks))])
    return 0
