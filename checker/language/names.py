"""What the names in an expression can mean, and how a dotted name is resolved."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Protocol

from checker.language.syntax import ExpressionError
from checker.language.terms import Call, Const, Function, Local, Lookup, Member, Span, Term
from checker.language.types import BOOLEAN, NUMBER, TEXT, Table, Type
from checker.language.typing_rules import expect
from checker.sources.wording import did_you_mean, quoted

_CONSTANTS = {"true": (BOOLEAN, True), "false": (BOOLEAN, False), "pi": (NUMBER, math.pi)}


class Library(Protocol):
    def function(self, name: str) -> Function | None: ...

    def table(self, name: str) -> Table | None: ...

    def names(self) -> Iterable[str]: ...


class Members(Protocol):
    """What a subject or a part has, by dotted path. A part that is just one value has it at the empty path."""

    def member(self, path: str) -> tuple[Type, int] | None:
        """The type of a field or a derived value, and the depth of evaluation behind it."""

    def part(self, path: str) -> "Members | None": ...

    def declares(self, path: str) -> bool:
        """Whether a document can state it: a field, a group of fields or a list of parts."""

    def full_name(self, path: str) -> str:
        """What a finding calls it."""

    def names(self) -> Iterable[str]: ...

    def requirement(self, rule: str) -> str | None:
        """The path of the value that says whether it meets this rule, if the rule is for it."""


@dataclass(frozen=True, slots=True)
class ListMembers:
    """A function's parameter that is a list of values or, if `is_item`, one of those values."""

    item: Type
    is_item: bool = False

    def member(self, path: str) -> tuple[Type, int] | None:
        return (self.item, 0) if self.is_item and not path else None

    def part(self, path: str) -> "ListMembers | None":
        return None if self.is_item or path else ListMembers(self.item, is_item=True)

    def declares(self, path: str) -> bool:
        return False

    def full_name(self, path: str) -> str:
        return path

    def names(self) -> Iterable[str]:
        return ()

    def requirement(self, rule: str) -> str | None:
        return None


class NeedsPartError(ExpressionError):
    """The expression reaches into a list of parts without saying which part it means."""

    def __init__(self, path: str, rest: str, span: Span) -> None:
        super().__init__(f"{path} is a list; write for example all(item.{rest} ... for item in {path})", span)
        self.path = path


@dataclass(frozen=True, slots=True)
class Names:
    """The first of the `subjects` needs no prefix. `stand_ins` lets a list's own name mean the part in hand.

    `steps` has, for each `where` step of a value, the subject and the path that hold it.
    """

    library: Library
    subjects: Mapping[str, Members] = field(default_factory=dict)
    stand_ins: Mapping[str, str] = field(default_factory=dict)
    locals: Mapping[str, Type] = field(default_factory=dict)
    steps: Mapping[str, tuple[str, str]] = field(default_factory=dict)

    def with_local(self, name: str, of: Type) -> "Names":
        return replace(self, locals={**self.locals, name: of})

    def with_subject(self, name: str, members: Members) -> "Names":
        others = {local: of for local, of in self.locals.items() if local != name}
        return replace(self, subjects={**self.subjects, name: members}, locals=others)

    def readings(self, name: str) -> Iterable[tuple[str, str]]:
        """Each subject that a dotted name may start from, with the path within it."""
        head, _, rest = name.partition(".")
        if head in self.subjects:
            yield head, rest
        elif head in self.steps:
            subject, path = self.steps[head]
            yield subject, f"{path}.{rest}" if rest else path
        if self.subjects:
            yield next(iter(self.subjects)), name
        for path, subject in self.stand_ins.items():
            if name.startswith(f"{path}."):
                yield subject, name.removeprefix(f"{path}.")

    def resolve(self, name: str, span: Span) -> Term:
        head, *attributes = name.split(".")
        if head in self.locals:
            return columns_of(Local(self.locals[head], span, head), attributes, span)
        for subject, path in self.readings(name):
            steps = path.split(".") if path else []
            for length in range(len(steps), -1, -1):
                if found := self.subjects[subject].member(start := ".".join(steps[:length])):
                    end = span[1] - sum(len(step) + 1 for step in steps[length:])
                    term = Member(found[0], (span[0], end), subject, start, found[1])
                    return columns_of(term, steps[length:], span)
        if name in _CONSTANTS:
            return Const(_CONSTANTS[name][0], span, _CONSTANTS[name][1])
        if (function := self.library.function(name)) and not function.parameters:
            return Call(function.type, span, function, ())
        raise self.unknown(name, span)

    def unknown(self, name: str, span: Span) -> ExpressionError:
        known = [*self.locals, *self.steps, *self.library.names()]
        for subject, path in self.readings(name):
            members, prefix = self.subjects[subject], name.removesuffix(path)
            known += (prefix + other for other in members.names())
            steps = path.split(".")
            for length in range(1, len(steps)):
                start, rest = ".".join(steps[:length]), ".".join(steps[length:])
                if (part := members.part(start)) and start not in self.stand_ins:
                    if any(rest == other or rest.startswith(f"{other}.") for other in part.names()):
                        return NeedsPartError(prefix + start, rest, span)
                    known += (f"{prefix}{start}.{other}" for other in part.names())
            if members.declares(path):
                return ExpressionError(f"{name} is not one value; name a field of it, or use given({name})", span)
        if name in known:
            return ExpressionError(f"{name} is a function or a table; write {name}(...) or {name}[...]", span)
        return ExpressionError(f"unknown name {quoted(name)}{did_you_mean(name, known)}", span)


def columns_of(key: Term, attributes: Iterable[str], span: Span) -> Term:
    """Follow a choice into its table: cladding.material.density."""
    for attribute in attributes:
        if key.type.table is None:
            raise ExpressionError(f"{key.type} has no {quoted(attribute)}", span)
        key = table_cell(key.type.table, key, attribute, span)
    return key


def table_cell(table: Table, key: Term, column: str, span: Span) -> Term:
    if column not in table.columns:
        advice = did_you_mean(column, table.columns)
        raise ExpressionError(f"the table {table.name} has no column {quoted(column)}{advice}", span)
    key = expect(key, replace(TEXT, table=table), f"a key of {table.name}")
    return Lookup(table.columns[column], span, key, table, column)
