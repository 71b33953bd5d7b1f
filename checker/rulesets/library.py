"""A ruleset's tables and functions, each checked when it is first named."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from checker.language.builtins import BUILTINS
from checker.language.folds import FOLDS
from checker.language.names import ListMembers, Names
from checker.language.terms import Function, Parameter
from checker.language.types import BOOLEAN, Table
from checker.rulesets.compiling import Compiler, citation_of, shown_in
from checker.rulesets.model import Ruleset
from checker.rulesets.tables import build_table, read_type
from checker.rulesets.vocabulary import Vocabulary
from checker.sources.problems import InputError, input_error
from checker.sources.trees import Mapping, Node, Scalar
from checker.sources.wording import did_you_mean, listed, quoted

T = TypeVar("T")

# A ruleset of format 1 may have a function of its own with such a name.
_NOT_RESERVED = ("possibly",)
_LIST = "list of "


@dataclass(frozen=True, slots=True)
class OnDemand(Generic[T]):
    """Declarations that may name one another, built in whatever order that needs."""

    declared: Mapping
    build: Callable[[str, Mapping], T]
    built: dict[str, T] = field(default_factory=dict)
    _failed: dict[str, InputError] = field(default_factory=dict)
    _under_way: set[str] = field(default_factory=set)

    def get(self, name: str) -> T | None:
        if name in self.declared.values and name not in self.built:
            with self._building(name):
                self.built[name] = self.build(name, self.declared.mapping(name))
        return self.built.get(name)

    def all(self, compiler: Compiler) -> dict[str, T]:
        for name, _ in self.declared.sections():
            with compiler.collect_errors():
                self.get(name)
        return {name: self.built[name] for name in self.declared.values if name in self.built}

    @contextmanager
    def _building(self, name: str) -> Iterator[None]:
        if name in self._under_way:
            raise input_error(f"{name} is defined in terms of itself", self.declared.keys[name], code="ruleset")
        if name in self._failed:
            raise self._failed[name]
        self._under_way.add(name)
        try:
            yield
        except InputError as error:
            # Whatever names it fails with the same problem, which is then reported once.
            self._failed[name] = InputError(*error.problems)
            raise self._failed[name] from None
        finally:
            self._under_way.discard(name)


@dataclass(frozen=True, slots=True)
class Imports:
    """The functions and tables of loaded rulesets. The first ruleset that has a name gives it."""

    rulesets: Callable[[], Iterable[Ruleset]]

    def function(self, name: str) -> Function | None:
        return next((ruleset.functions[name] for ruleset in self.rulesets() if name in ruleset.functions), None)

    def table(self, name: str) -> Table | None:
        return next((ruleset.tables[name] for ruleset in self.rulesets() if name in ruleset.tables), None)

    def names(self) -> list[str]:
        return [name for ruleset in self.rulesets() for name in (*ruleset.functions, *ruleset.tables)]


class OwnLibrary:
    """What a ruleset declares, in front of what it borrows."""

    def __init__(self, tree: Mapping, compiler: Compiler, imports: Imports) -> None:
        self.compiler, self.imports = compiler, imports
        self.vocabularies = OnDemand(tree.mapping("tables"), self._build_table)
        self.functions = OnDemand(tree.mapping("functions"), self._build_function)

    def function(self, name: str) -> Function | None:
        return self.functions.get(name) or self.imports.function(name)

    def table(self, name: str) -> Table | None:
        own = self.vocabularies.get(name)
        return own.table if own else self.imports.table(name)

    def vocabulary(self, name: str) -> Vocabulary | None:
        others = (ruleset.vocabularies[name] for ruleset in self.imports.rulesets() if name in ruleset.vocabularies)
        return self.vocabularies.get(name) or next(others, None)

    def names(self) -> list[str]:
        return [*self.functions.declared.values, *self.vocabularies.declared.values, *self.imports.names()]

    def _build_table(self, name: str, node: Mapping) -> Vocabulary:
        has_cells = any(row.without("aliases", "is_a").values for _, row in node.mapping("rows").sections())
        if has_cells and "columns" not in node.values:
            advice = did_you_mean(name, (other for other in self.vocabularies.declared.values if other != name))
            raise input_error(f"a new table {quoted(name)} needs 'columns'{advice}", node.location, code="ruleset")
        if "keys" in node.values:
            if not (other := self.table(node.text("keys"))):
                raise input_error(
                    f"unknown table {quoted(node.text('keys'))}", node.values["keys"].location, code="ruleset"
                )
            allowed = [key for key in other.rows if key not in other.is_a]
            for key, where in node.mapping("rows").keys.items():
                if key not in allowed:
                    raise input_error(
                        f"a row of {name} must be one of the {other.name} {listed(allowed, 'or')}",
                        where,
                        code="ruleset",
                    )
        return build_table(name, node)

    def _build_function(self, name: str, node: Mapping) -> Function:
        if name in (*BUILTINS, *FOLDS, "given", "undecided", "first", "list") and name not in _NOT_RESERVED:
            raise input_error(f"{name} is built in; choose another name", node.location, code="ruleset")
        parameters = tuple(self._parameter(*entry) for entry in node.mapping("parameters").values.items())
        lists = {parameter.name: ListMembers(parameter.type) for parameter in parameters if parameter.is_list}
        names = Names(self, lists, locals={one.name: one.type for one in parameters if not one.is_list})
        steps = []
        for local, source in node.mapping("where").values.items():
            steps.append((local, self.compiler.expression(source, names)))
            names = names.with_local(local, steps[-1][1].term.type)
        formula = self.compiler.formula(node, names, f"the function {name}")
        validity = tuple(
            (self.compiler.expression(entry.values["when"], names, BOOLEAN, "a range of validity"), entry.text("else"))
            for entry in node.mappings("valid")
        )
        citation = citation_of(node)
        return Function(
            name,
            parameters,
            tuple(steps),
            formula,
            validity,
            shown_in(formula.term.type, node),
            title=node.text("title"),
            reference=str(citation),
            source=citation.source,
            note=node.text("note"),
            estimate=node.flag("estimate"),
        )

    def _parameter(self, name: str, node: Node) -> Parameter:
        declared = node if isinstance(node, Mapping) else Mapping({"type": node}, {}, node.location)
        written, default = declared.values["type"], declared.values.get("default")
        if is_list := declared.text("type").startswith(_LIST):
            written = Scalar(declared.text("type").removeprefix(_LIST), written.location)
        if is_list and default:
            raise input_error("a list has no default", default.location, code="ruleset")
        of = read_type(written, self.table)
        usual = self.compiler.expression(default, Names(self), of, f"the default of {name}") if default else None
        return Parameter(name, of, usual, declared.text("description"), is_list)
