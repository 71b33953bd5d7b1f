"""Find a ruleset's files, and those of the rulesets that it extends."""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

from checker.rulesets.validation import read_schema, violations
from checker.sources.files import referred_path
from checker.sources.limits import EXTENDS_CHAIN
from checker.sources.problems import InputError, Location, input_error
from checker.sources.resources import RULES
from checker.sources.trees import Mapping
from checker.sources.wording import did_you_mean, listed, quoted
from checker.sources.yaml_files import parse_mapping, read_text

HEAD_FILE = "ruleset.yaml"
SCHEMA_FILE = Path(__file__).with_name("ruleset.schema.yaml")
SECTIONS = (
    "kinds",
    "fields",
    "tables",
    "functions",
    "values",
    "rules",
    "abbreviations",
    "other_columns",
    "notes",
    "uses",
    "worksheets",
    "coverage",
    "equivalent_mutants",
)
_HEAD_KEYS = ("ruleset", "title", "cited_as", "extends", "uses", "include", "edition")
_EXAMPLES = re.compile(r"^(( *+)(?:examples|context|coverage):).*\n(?:\2 .*\n|\r?\n)*+", re.MULTILINE)


class Source(NamedTuple):
    """One ruleset as written: its head file, then the files that it includes, with the text of each."""

    trees: tuple[Mapping, ...]
    texts: dict[str, str]
    shipped: bool

    @property
    def head(self) -> Mapping:
        return self.trees[0]

    @property
    def id(self) -> str:
        return self.head.text("ruleset")


@cache
def shipped() -> dict[str, Path]:
    """The head file of each shipped ruleset, earlier editions first. A folder is named as its id, with - for :."""
    heads = sorted(RULES.glob(f"*/{HEAD_FILE}"))
    return {head.read_text(encoding="utf-8").split("ruleset: ", 1)[1].split()[0]: head for head in heads}


def find(reference: str, beside: Path | None = None, cited_at: Location | None = None) -> Path:
    """The head file that an id, a file or a folder stands for."""
    if reference in shipped():
        return shipped()[reference]
    path = referred_path(reference, beside, cited_at) if beside else Path(reference)
    if path.suffix.lower() in (".yaml", ".yml", ".json"):
        return path
    if len(reference) < 200 and (path / HEAD_FILE).is_file():
        return path / HEAD_FILE
    advice = did_you_mean(reference, shipped()) or f"; give a YAML file or one of {listed(shipped(), 'or')}"
    raise input_error(f"unknown ruleset {quoted(reference)}{advice}", cited_at, code="ruleset")


def read_chain(head: Path, *, with_examples: bool = True) -> list[Source]:
    """The ruleset and all that it extends, most basic first.

    The examples and ledgers of shipped rulesets are half of their text, and a check can do without them.
    """
    chain: list[Source] = []
    seen = [head.resolve()]
    while True:
        chain.insert(0, source := _read(head, with_examples))
        if not (parent := source.head.text("extends")):
            return chain
        where = source.head.values["extends"].location
        head = find(parent, head.parent, where)
        if head.resolve() in seen:
            raise input_error("'extends' goes round in a circle", where, code="ruleset")
        if len(chain) >= EXTENDS_CHAIN:
            raise input_error(f"'extends' is chained past the limit of {EXTENDS_CHAIN} rulesets", where, code="limit")
        seen.append(head.resolve())


def _read(head: Path, with_examples: bool) -> Source:
    ours, texts = head in shipped().values(), {}

    def parsed(path: Path, what: str) -> Mapping:
        texts[str(path)] = text = read_text(path)
        return parse_mapping(text if with_examples or not ours else _without_examples(text), str(path), what)

    trees = [parsed(head, "a ruleset")]
    if "ruleset" not in trees[0].values:
        raise input_error("this is not a ruleset: it has no 'ruleset' key", Location(str(head), 1, 1), code="ruleset")
    for name in trees[0].scalars("include"):
        path = referred_path(name.text, head.parent, name.location)
        inside = path.resolve().is_relative_to(head.parent.resolve())
        if str(path) in texts or path.suffix not in (".yaml", ".yml") or not inside:
            raise input_error(
                "'include' names each YAML file once, in the ruleset's folder or below", name.location, code="ruleset"
            )
        trees.append(parsed(path, "a file of a ruleset"))
        if not trees[-1].values.keys() & {*SECTIONS}:
            raise input_error("the file has none of a ruleset's sections", name.location, code="ruleset")
        if misplaced := [key for key in _HEAD_KEYS if key in trees[-1].values]:
            raise input_error(
                f"'{misplaced[0]}' belongs in the ruleset's own file", trees[-1].keys[misplaced[0]], code="ruleset"
            )
    # The tests validate the shipped rulesets, which spares every user the time.
    if not ours:
        validate(trees)
    return Source(tuple(trees), texts, ours)


def _without_examples(text: str) -> str:
    """Blank lines stand in their place, so that other lines keep their numbers."""
    return _EXAMPLES.sub(lambda found: found[1] + "\n" * found[0].count("\n"), text)


def validate(trees: list[Mapping] | tuple[Mapping, ...]) -> None:
    schema = read_schema(SCHEMA_FILE)
    if problems := [problem for tree in trees for problem in violations(tree, schema)]:
        raise InputError(*dict.fromkeys(problems))
