"""Rules and functions as `rules list`, `rules show` and `calc --list` print them."""

from collections.abc import Iterator, Sequence
from textwrap import wrap
from typing import Any

from checker.evaluation.selection import matches, unmatched
from checker.language.builtins import BUILTINS
from checker.language.terms import Function, Parameter
from checker.language.types import Table, Type
from checker.reports.terminal import Style, table
from checker.results.rules import SOURCES, clause_order, rule_info
from checker.rulesets.dependencies import bindings_along, definition, pieces_behind, reached
from checker.rulesets.loading import load_ruleset
from checker.rulesets.model import Kind, Rule, Ruleset
from checker.sources.problems import InputError
from checker.sources.trees import Mapping, flow

_WIDTH = 118


def by_clause(rules: Sequence[Rule]) -> list[Rule]:
    return sorted(rules, key=lambda rule: clause_order(rule.citation.clause))


def rule_list(ruleset: Ruleset, style: Style) -> Iterator[str]:
    for kind in (kind for kind in ruleset.kinds.values() if kind.rules):
        yield style(f"{ruleset.id}, {kind.name}", "strong")
        rows = [[rule.citation.clause, rule.level, rule.id, rule.title] for rule in by_clause(kind.rules)]
        yield from table([""] * 4, rows, style, left=4)
        yield ""


def find_rules(selector: str, references: Sequence[str]) -> tuple[str, list[tuple[Rule, Kind]]]:
    """The first ruleset that has rules with this id or clause, and those rules."""
    known: list[Rule] = []
    for reference in references:
        ruleset = load_ruleset(reference)
        found = [(rule, kind) for kind in ruleset.kinds.values() for rule in kind.rules if matches(selector, rule)]
        if found:
            return reference, found
        known += ruleset.rules
    raise InputError(unmatched(selector, known))


def rule_record(rule: Rule) -> dict[str, Any]:
    citation = rule.citation
    return {
        "id": rule.id,
        "standard": citation.standard,
        "clause": citation.clause,
        "level": rule.level,
        "title": rule.title,
        "source": citation.source,
        "stage": rule.stage,
        "checklist": rule.manual,
        "when": rule.when and rule.when.text(),
        "require": rule.require.text(),
    }


def rule_page(rule: Rule, kind: Kind, declared: Mapping, style: Style) -> Iterator[str]:
    yield f"{style(rule.id, 'strong')}  {style(rule.title)}"
    rows = [
        ["clause", rule_info(rule).reference],
        ["level", rule.level],
        ["for", f"each {declared.text('for')}, at the stage {rule.stage}"],
        ["when", rule.when.text() if rule.when else ""],
        ["require", rule.require.text()],
        ["unstated", "it goes on the checklist" if rule.manual else ""],
        ["fields", ", ".join(rule.rests_on)],
        ["note", rule.note],
        ["declared", str(rule.location)],
        ["context", flow(declared.values["context"]) if "context" in declared.values else ""],
        *([case.text("expect"), flow(case.values["given"])] for case in declared.mappings("examples")),
    ]
    yield from table(["", ""], [row for row in rows if row[1]], style, left=2)
    if found := definitions(rule, kind):
        yield style("It rests on", "strong")
    for name, text in found.items():
        lines = wrap(f"{name} = {text}", _WIDTH, initial_indent="  ", subsequent_indent="      ")
        yield from (style(line) for line in lines)


def definitions(rule: Rule, kind: Kind) -> dict[str, str]:
    """Each value, function and table that the rule rests on, however indirectly, in reading order."""
    found, bound = {}, bindings_along(kind.schema, rule.path)
    expressions = list(filter(None, (rule.require, rule.when)))
    for schema, path in (one for each in expressions for one in reached(each.term, kind.schema, bound)):
        if formula := definition(schema, path):
            name = f"{schema.name}.{path}" if schema.prefix else path
            found[name] = f"as stated, or else {formula.text()}" if path in schema.fields else formula.text()
    for piece in (one for each in expressions for one in pieces_behind(each, kind.schema, bound)):
        if isinstance(piece, Function) and piece.reference:
            steps = "".join(f"; {name} = {step.text()}" for name, step in piece.steps)
            ranges = "".join(f"; valid where {condition.text()}" for condition, _ in piece.validity)
            found[signature(piece).rpartition(" → ")[0]] = piece.formula.text() + steps + ranges
        elif isinstance(piece, Table):
            found[f"{piece.name}[...]"] = f"the table '{piece.title}', {piece.reference}"
    return found


def type_name(of: Type) -> str:
    single = of.table.name if of.table else (of.unit.spelling or "number") if of.base == "number" else of.base
    return f"spectrum of {single}" if of.spectrum else single


def _parameter_type(parameter: Parameter) -> str:
    return f"list of {type_name(parameter.type)}" if parameter.is_list else type_name(parameter.type)


def signature(function: Function) -> str:
    parameters = (
        f"{p.name}: {_parameter_type(p)}" + (f" = {p.default.text()}" if p.default else "") for p in function.parameters
    )
    call = f"{function.name}({', '.join(parameters)})" if function.parameters else function.name
    return f"{call} → {type_name(function.type)}"


def provenance(function: Function) -> str:
    return "; ".join(
        filter(None, (function.reference, SOURCES.get(function.source), "an estimate" if function.estimate else ""))
    )


def function_record(function: Function) -> dict[str, Any]:
    parameters = [
        {
            "name": p.name,
            "type": _parameter_type(p),
            "default": p.default and p.default.text(),
            "description": p.description,
        }
        for p in function.parameters
    ]
    return {
        "name": function.name,
        "title": function.title,
        "parameters": parameters,
        "result": type_name(function.type),
        "reference": function.reference,
        "source": function.source,
        "estimate": function.estimate,
        "valid": [condition.text() for condition, _ in function.validity],
    }


def function_list(functions: Sequence[Function], style: Style) -> Iterator[str]:
    for function in functions:
        yield style(signature(function), "strong")
        yield f"  {style(function.title)}  {style(provenance(function), 'faint')}"
        for test, reason in function.validity:
            yield f"  {style(f'valid where {test.text()}; else {reason}', 'faint')}"
    yield ""
    yield style("Built in", "strong")
    yield from table(["", ""], [[b.signature, b.description] for b in BUILTINS.values()], style, left=2)
