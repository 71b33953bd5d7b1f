"""What every sheet of a project is read with."""

from functools import lru_cache
from typing import NamedTuple

from checker.quantities.numbers import Decimals
from checker.readers.tables.headers import Headers
from checker.readers.tables.rows import inherits
from checker.readers.tables.unknown_headers import UnknownHeaders
from checker.records.inheritance import Inheritance
from checker.rulesets.model import Kind, Ruleset
from checker.sources.trees import Mapping


class TableContext(NamedTuple):
    """`decimals` and `encoding` are the project's own settings, if it has them."""

    ruleset: Ruleset
    inherited: Inheritance
    headers: Headers
    unknown_headers: UnknownHeaders
    decimals: Decimals | None
    encoding: str
    ignored_sheets: tuple[str, ...]
    has_models: bool

    @property
    def kind(self) -> Kind:
        return self.inherited.kind

    @property
    def key_field(self) -> str:
        """The field that every list has, unless the project gives it."""
        return self.kind.skip_without

    def gives_key_field(self, *, with_presets: bool) -> bool:
        """Whether the project gives rows the field without which they are skipped."""
        inherited = self.inherited
        bases = [inherited.defaults, *(inherited.presets.values() if with_presets or inherited.usual else ())]
        return any(inherits(self.kind.schema, base, self.key_field) for base in bases)


def table_context(ruleset: Ruleset, inherited: Inheritance, project: Mapping) -> TableContext:
    headers, unknown_headers = _headers(ruleset, inherited.kind, project)
    return TableContext(
        ruleset,
        inherited,
        headers,
        unknown_headers,
        Decimals(project.text("decimal_separator")) if project.text("decimal_separator") else None,
        project.text("encoding"),
        project.texts("ignore_sheets"),
        "models" in project.values,
    )


@lru_cache(maxsize=8)
def _headers(ruleset: Ruleset, kind: Kind, project: Mapping) -> tuple[Headers, UnknownHeaders]:
    headers = Headers(ruleset, kind, project)
    return headers, UnknownHeaders(headers, ruleset.other_columns)
