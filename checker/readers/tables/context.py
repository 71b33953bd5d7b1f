"""What every sheet of a project is read with."""

from collections.abc import Iterable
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
    project: Mapping
    # In a design, a list needs no column for the key field if it has the data from which that is chosen.
    is_design: bool = False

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

    def with_fields_in_use(self, names: Iterable[str]) -> "TableContext":
        """The context in which the fields that are `read_with` any of these are known by their headers."""
        in_use = self.headers.in_use | companions(self.kind).intersection(names)
        if in_use == self.headers.in_use:
            return self
        headers, unknown_headers = _headers(self.ruleset, self.kind, self.project, in_use)
        return self._replace(headers=headers, unknown_headers=unknown_headers)


def table_context(ruleset: Ruleset, inherited: Inheritance, project: Mapping) -> TableContext:
    kind, bases = inherited.kind, [inherited.defaults, *inherited.presets.values()]
    in_use = {name for name in companions(kind) if any(inherits(kind.schema, base, name) for base in bases)}
    if kind.pooling and inherited.pools:
        in_use |= companions(kind).intersection(kind.pooling.gives.values())
    headers, unknown_headers = _headers(ruleset, kind, project, frozenset(in_use))
    return TableContext(
        ruleset,
        inherited,
        headers,
        unknown_headers,
        Decimals(project.text("decimal_separator")) if project.text("decimal_separator") else None,
        project.text("encoding"),
        project.texts("ignore_sheets"),
        project,
    )


@lru_cache(maxsize=8)
def companions(kind: Kind) -> frozenset[str]:
    """The fields that others are `read_with`."""
    return frozenset(name for field in kind.schema.by_name().values() for name in field.read_with)


@lru_cache(maxsize=8)
def _headers(ruleset: Ruleset, kind: Kind, project: Mapping, in_use: frozenset[str]) -> tuple[Headers, UnknownHeaders]:
    headers = Headers(ruleset, kind, project, in_use)
    return headers, UnknownHeaders(headers, ruleset.other_columns)
