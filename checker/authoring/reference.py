"""A ruleset's fields, rules, results, functions and tables as a page of Markdown."""

from collections.abc import Iterable, Iterator, Sequence

from checker.authoring.catalogue import by_clause, provenance, signature, type_name
from checker.evaluation.data import format_value
from checker.language.types import Table
from checker.quantities.bands import Spectrum
from checker.quantities.display import show, show_number
from checker.results.rules import SOURCES
from checker.rulesets.model import Field, Kind, Rule, Ruleset

_FORMS = {"boolean": "yes or no", "count": "a whole number", "nominal-size": "NPS or DN", "date": "a date"}


def reference_page(ruleset: Ruleset) -> str:
    lines = [
        f"# {ruleset.id}",
        "",
        f"{ruleset.title}. Made by `acoustilint rules list {ruleset.id} --format markdown`.",
    ]
    for kind in ruleset.kinds.values():
        lines += _kind(kind)
    functions = (
        [_code(signature(f)), f"{f.title}. {f.note}".strip(), provenance(f)] for f in ruleset.functions.values()
    )
    lines += _section("## Functions", ["Function", "Gives", "Source"], functions)
    for table in ruleset.tables.values():
        lines += _table(table)
    return "\n".join(lines) + "\n"


def expects(field: Field) -> str:
    """What a field takes, in a few words."""
    unit = field.type.unit
    if field.type.table:
        keys = [key for key in field.type.table.rows if field.type.table.open or key not in field.type.table.is_a]
        return ", ".join([*keys[:8], "..."] if len(keys) > 8 else keys)
    if field.field_type not in ("number", "spectrum"):
        return _FORMS.get(field.field_type, field.field_type)
    lowest = (
        "" if field.lowest is None else f"{'above' if field.lowest_excluded else 'from'} {show(field.lowest, unit)}"
    )
    span = " ".join(filter(None, (lowest, "" if field.highest is None else f"to {show(field.highest, unit)}")))
    bands = f"a spectrum from {field.bands[0]:g} to {field.bands[-1]:g} Hz" if field.bands else ""
    if field.or_single:
        bands += ", or one value"
    return ", ".join(filter(None, (bands, span or unit.symbol or "a number")))


def _kind(kind: Kind) -> Iterator[str]:
    yield from ("", f"## {kind.name}", "", f"{kind.title}.")
    fields = (
        [_code(field.name), expects(field), field.description, ", ".join(alias.rstrip("?") for alias in field.aliases)]
        for field in kind.schema.by_name().values()
        if not field.confirms
    )
    yield from _section("### Fields", ["Field", "Takes", "Meaning", "Table headers"], fields)
    yield from _section(
        "### Rules", ["Clause", "Level", "Rule", "What it asks", "Test"], map(_rule, by_clause(kind.rules))
    )
    results = (
        [
            _code(name),
            schema.name,
            f"{value.title} (estimate)" if value.estimate else value.title,
            type_name(value.type),
            value.citation.clause,
        ]
        for *_, schema in kind.schema.chains()
        for name, value in schema.values.items()
        if value.title
    )
    yield from _section("### Results", ["Value", "Of each", "Meaning", "Type", "Clause"], results)


def _rule(rule: Rule) -> list[str]:
    remarks = (rule.title, rule.note.rstrip("."), SOURCES.get(rule.citation.source, "").capitalize())
    test = f"when {_code(rule.when.text())}: " if rule.when else ""
    level = f"{rule.level}, checklist" if rule.manual else rule.level
    return [
        rule.citation.clause,
        level,
        _code(rule.id),
        ". ".join(filter(None, remarks)) + ".",
        test + _code(rule.require.text()),
    ]


def _table(table: Table) -> Iterator[str]:
    def cell(key: str, column: str) -> str:
        value, of = table.cell(key, column), table.columns[column]
        if isinstance(value, Spectrum):
            return " / ".join(show_number(of.unit.from_si(number), of.unit) for number in value.values)
        return "" if value is None else format_value(value, of)

    def heading(column: str) -> str:
        first = next((row[column] for row in table.rows.values() if column in row), None)
        return column + (f", {first.bands[0]:g} to {first.bands[-1]:g} Hz" if isinstance(first, Spectrum) else "")

    rows = ([key, *(cell(key, column) for column in table.columns)] for key in table.rows)
    yield from _section(
        f"## Table `{table.name}`\n\n{table.title}. {table.reference}.", ["Key", *map(heading, table.columns)], rows
    )


def _section(heading: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> Iterator[str]:
    if body := list(rows):
        yield from ("", heading, "")
        for row in (header, ["---"] * len(header), *body):
            yield "| " + " | ".join(" ".join(cell.split()).replace("|", "\\|") for cell in row) + " |"


def _code(text: str) -> str:
    return f"`{text}`"
