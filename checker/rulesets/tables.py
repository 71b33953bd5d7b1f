"""A table's declaration to its typed cells and its vocabulary."""

from collections.abc import Callable
from dataclasses import replace

from checker.language.types import BOOLEAN, NUMBER, TEXT, Constant, Table, Type
from checker.quantities.bands import Bands, Spectrum
from checker.quantities.notation import read_quantity, read_unit
from checker.rulesets.compiling import bands_of, citation_of, located
from checker.rulesets.vocabulary import Vocabulary, spelling, words
from checker.sources.problems import input_error
from checker.sources.resources import RULES
from checker.sources.trees import Mapping, Node, Scalar, Sequence
from checker.sources.wording import did_you_mean, quoted

_ROW_KEYS = ("is_a", "aliases")
_PLAIN_TYPES = {"number": NUMBER, "boolean": BOOLEAN, "text": TEXT}


def read_type(node: Node, find_table: Callable[[str], Table | None] = lambda _: None) -> Type:
    """The type that "mm", "boolean", "spectrum of dB" or a table's name stands for."""
    assert isinstance(node, Scalar)
    name = node.text.removeprefix("spectrum of ")
    with located(node):
        if name in _PLAIN_TYPES:
            single = _PLAIN_TYPES[name]
        elif len(name) > 3 and name.isidentifier() and (table := find_table(name)):
            single = replace(TEXT, table=table)
        else:
            single = Type("number", read_unit(name))
    if name != node.text and single.base == "text":
        raise input_error("text cannot differ from band to band", node.location, code="ruleset")
    return replace(single, spectrum=name != node.text)


def build_table(name: str, node: Mapping) -> Vocabulary:
    columns = {column: read_type(spec) for column, spec in node.mapping("columns").values.items()}
    rows, bands = node.mapping("rows"), bands_of(node)
    if not rows.values:
        raise input_error(f"the table {name} needs 'rows'", node.location, code="ruleset")
    parents = {key: row.text("is_a") for key, row in rows.sections() if "is_a" in row.values}
    for key in parents:
        _check_descent(key, parents, rows)
    cells = {key: _row(row, columns, bands) for key, row in rows.values.items()}
    table = Table(name, columns, cells, parents, node.text("title"), str(citation_of(node)), node.flag("open"))
    named = [
        (key, one) for key, row in rows.sections() for one in (Scalar(key, rows.keys[key]), *row.scalars("aliases"))
    ]
    named = [*(("", word) for word in node.scalars("filler")), *named]
    # A user's name wins over a shipped one, so that a release that learns a name breaks no ruleset that had it first.
    shipped = [(key, one) for key, one in named if one.location.file.startswith(str(RULES))]
    own = [(key, one) for key, one in named if not one.location.file.startswith(str(RULES))]
    return Vocabulary(table, _spellings(shipped) | _spellings(own))


def _spellings(named: list[tuple[str, Scalar]]) -> dict[str, str]:
    spellings: dict[str, str] = {}
    for key, name in named:
        earlier = spellings.setdefault(spelling(words(name.text)), key)
        if earlier != key:
            meaning = f"means {quoted(earlier)}" if earlier else "counts as filler"
            raise input_error(f"{quoted(name.text)} already {meaning}", name.location, code="ruleset")
    return spellings


def inline_choices(name: str, choices: list[Scalar]) -> Vocabulary:
    table = Table(name, {}, {choice.text: {} for choice in choices})
    return Vocabulary(table, {spelling(words(key)): key for key in table.rows})


def _check_descent(key: str, parents: dict[str, str], rows: Mapping) -> None:
    where = rows.mapping(key).values["is_a"].location
    if parents[key] not in rows.values:
        raise input_error(
            f"there is no row {quoted(parents[key])}{did_you_mean(parents[key], rows.values)}", where, code="ruleset"
        )
    for _ in range(len(parents) + 1):
        key = parents.get(key, "")
    if key:
        raise input_error("'is_a' goes round in a circle", where, code="ruleset")


def _row(row: Node, columns: dict[str, Type], bands: Bands) -> dict[str, Constant]:
    if isinstance(row, Scalar) and row.null:
        return {}
    if not isinstance(row, Mapping):
        if len(columns) != 1:
            raise input_error(
                "a row of a table with several columns maps each column to its value", row.location, code="ruleset"
            )
        return {column: _cell(row, of, bands) for column, of in columns.items()}
    cells = {}
    for column, node in row.without(*_ROW_KEYS).values.items():
        if column not in columns:
            advice = did_you_mean(column, [*columns, *_ROW_KEYS])
            raise input_error(f"the table has no column {quoted(column)}{advice}", row.keys[column], code="ruleset")
        cells[column] = _cell(node, columns[column], bands)
    return cells


def _cell(node: Node, of: Type, bands: Bands) -> Constant:
    if of.spectrum:
        if not isinstance(node, Sequence) or len(node.items) != len(bands) or of.base != "number":
            raise input_error(
                f"this cell needs a number for each of the table's {len(bands)} 'bands'", node.location, code="ruleset"
            )
        return Spectrum(bands, tuple(_number(item, of) for item in node.items))
    if of.base == "number":
        return _number(node, of)
    text = _text(node)
    if of.base == "boolean" and text not in ("true", "false", "yes", "no"):
        raise input_error(f"{quoted(text)} is neither true nor false", node.location, code="ruleset")
    return text if of.base == "text" else text in ("true", "yes")


def _number(node: Node, of: Type) -> float:
    with located(node):
        return read_quantity(_text(node), of.unit, assumed=of.unit)


def _text(node: Node) -> str:
    if not isinstance(node, Scalar):
        raise input_error("this cell needs one value", node.location, code="ruleset")
    return node.text
