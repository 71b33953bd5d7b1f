"""Records as the language sees them: fields, fallbacks and derived values, each worked out once."""

from dataclasses import replace
from functools import reduce
from typing import NamedTuple

import numpy as np

from checker.language.arithmetic import divide, multiply
from checker.language.columns import NO, Array, Column, Gap, Gaps, constant, merged, nothing, present, with_gaps, within
from checker.language.interpreter import Items, Scope, evaluate
from checker.language.logic import choose
from checker.language.terms import Expression, Member
from checker.records.columns import Records, with_lower_bound_zero
from checker.rulesets.model import Field, Value, joined
from checker.sources.wording import listed


class Listed(NamedTuple):
    """For each part, whether its list is stated as none. For each owner, how many parts it has."""

    is_none: Column
    counts: Array


class Frame:
    def __init__(self, records: Records, outer: Scope | None = None, listed: Listed | None = None) -> None:
        self.records = records
        self.scope = Scope(records.size, {**(outer.subjects if outer else {}), records.schema.name: (self, None)})
        self._listed = listed or Listed(Column(NO), np.ones(1, np.intp))
        self._columns: dict[str, Column] = {}
        self._none: dict[str, Column] = {"": self._listed.is_none}
        self._parts: dict[str, Frame] = {}

    def part(self, path: str) -> "Frame":
        if path not in self._parts:
            owners = self.records.owners(path)
            listed = Listed(self.is_none(path).take(owners), self.records.counts[path])
            self._parts[path] = Frame(self.records.parts[path], self.scope.take(owners), listed)
        return self._parts[path]

    def along(self, path: tuple[str, ...]) -> "Frame":
        return reduce(Frame.part, path, self)

    def column(self, path: str) -> Column:
        if path not in self._columns:
            schema = self.records.schema
            if path in self.records.pooled:
                self._columns[path] = self._pooled(schema.values[path])
            elif path in schema.values:
                self._columns[path] = evaluate(schema.values[path].formula.term, self.scope)
            else:
                self._columns[path] = self._field(schema.fields[path])
        return self._columns[path]

    def given(self, path: str) -> Column:
        stated, field = self._is_stated(path), self.records.schema.fields.get(path)
        if field and field.when_none is not None:
            return replace(stated, data=stated.data | self.is_none(path).data)
        return stated

    def is_none(self, path: str) -> Column:
        if path not in self._none:
            cells, none = self.records.cells.get(path), self.is_none(path.rpartition(".")[0]).data
            if cells and cells.distinct.says_none.any():
                none = none | cells.distinct.says_none[cells.codes]
            self._none[path] = with_gaps(Column(none), self._is_stated(path).gaps)
        return self._none[path]

    def positions(self) -> Column:
        counts = self._listed.counts
        return Column((np.arange(self.records.size) - np.repeat(counts.cumsum() - counts, counts) + 1.0)[:, np.newaxis])

    def items(self, path: str) -> Items:
        part, stated = self.records.schema.parts[path], self.given(path)
        gaps = stated.gaps
        if part.when_absent == "unknown":
            gaps = merged(gaps, present({Gap(part.prefix): stated.false}))
        return Items(self.part(path), self.records.counts[path], gaps)

    def field_name(self, path: str) -> str:
        return joined(self.records.schema.prefix, path) if path in self.records.schema.fields else ""

    def _pooled(self, value: Value) -> Column:
        """A subject whose own share is unknown is told what it lacks. The others are told which subject that is."""
        column = self.records.pooled[value.name]
        of_pool = Column(NO, {gap: mask for gap, mask in column.gaps.items() if not gap.field})
        if not of_pool.gaps:
            return column
        counts = ~evaluate(value.among.term, self.scope).false if value.among else ~NO
        own = Column(NO, within(evaluate(value.formula.term, self.scope).gaps, of_pool.unknown & counts))
        return replace(column, gaps=merged(within(column.gaps, ~own.unknown), own.gaps))

    def _is_stated(self, path: str) -> Column:
        cells = self.records.cells.get(path)
        stated = cells.distinct.given.take(cells.codes) if cells else Column(NO)
        return with_gaps(stated, self._waiting(path), alone=True)

    def _waiting(self, path: str) -> Gaps:
        """Of a group or a list that is still to be confirmed, nobody knows what it will state."""
        return self.is_none(path.rpartition(".")[0]).gaps

    def _field(self, field: Field) -> Column:
        fallback = self.records.schema.fallbacks.get(field.path)
        column = self._stated_or(field, fallback) if fallback else self._stated(field)
        column = with_lower_bound_zero(with_gaps(column, self._waiting(field.path), alone=True), field)
        if field.when_none is not None and (none := self.is_none(field.path).data).any():
            with np.errstate(all="ignore"):
                return choose(Column(none), constant(field.when_none), column)
        return column

    def _stated(self, field: Field) -> Column:
        if not (cells := self.records.cells.get(field.path)):
            return with_lower_bound_zero(replace(nothing(field.type, Gap(field.name)), bands=field.bands), field)
        column = cells.distinct.column.take(cells.codes)
        return self._rescaled(column, field, cells.distinct.stated_for[cells.codes]) if field.inversely_with else column

    def _rescaled(self, column: Column, field: Field, stated_for: Array) -> Column:
        if (as_stated := np.isnan(stated_for)).all():
            return column
        with np.errstate(all="ignore"):
            ratio = divide(Column(np.where(as_stated, 1.0, stated_for)), self.column(field.inversely_with))
            return choose(Column(as_stated), column, multiply(column, ratio))

    def _stated_or(self, field: Field, fallback: Expression) -> Column:
        cells = self.records.cells.get(field.path)
        unstated = np.isin(cells.distinct.states, ("blank", "cleared"))[cells.codes, None] if cells else ~NO
        if not unstated.any():
            return self._stated(field)
        worked = evaluate(fallback.term, self.scope)
        if worked.gaps:
            worked = with_lower_bound_zero(
                replace(worked, gaps=self._what_to_give(field, fallback, worked.gaps)), field
            )
        with np.errstate(all="ignore"):
            return worked if unstated.all() else choose(Column(unstated), worked, self._stated(field))

    def _what_to_give(self, field: Field, fallback: Expression, gaps: Gaps) -> Gaps:
        """Name the fallback's own gaps where the user has begun to give its inputs, and else the field itself."""
        terms = [term for term in fallback.term.walk() if isinstance(term, Member)]
        paths = list(dict.fromkeys(t.path for t in terms if t.subject == self.records.schema.name))
        inputs = [path for path in paths if self.field_name(path)]
        begun: Array = reduce(np.logical_or, (self.given(path).data for path in inputs), NO)
        alternative = Gap(field.name, alternative=listed(map(self.field_name, inputs)))
        renamed = []
        for gap, mask in gaps.items():
            if not gap.note:
                renamed.append({Gap(gap.field, alternative=field.name): mask & begun, alternative: mask & ~begun})
            else:
                of_input = any(gap in self.column(path).gaps for path in inputs)
                renamed.append({gap if of_input else Gap(field.name, gap.note): mask})
        return present(merged(*renamed))
