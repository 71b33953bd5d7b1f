"""The lines of one document or sheet, made ready for design."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from checker.audit.design.dependence import POOL, dependence_of, top
from checker.audit.design.systems import suitability, systems_of, varied_by
from checker.evaluation.audits import Audit
from checker.evaluation.frames import Frame
from checker.evaluation.outcomes import ERROR, weights
from checker.language.columns import Array
from checker.records.batches import Batch
from checker.records.columns import Cells, DistinctEntries, Records
from checker.records.entries import Entry
from checker.records.own_values import Base, Overrides
from checker.rulesets.model import DesignPlan, Rule

# An option is a class's place in the order in which classes are tried. The first is to have none.
BARE = 0
# What stands in place of an option where a line leaves its class to the design, and where its class is in doubt.
OPEN, IN_DOUBT = -1, -2

_NONE = Entry(None, "none", "cleared")


class Lines:
    """`records` are the lines as they are stated. `stated` has each one's option, or OPEN, or IN_DOUBT."""

    def __init__(self, checked: Audit, plan: DesignPlan) -> None:
        self.checked, self.batch, self.plan = checked, checked.batch, plan
        assert self.batch.own_values
        assert plan.raises.type.table
        self.own, self.kind, self.size = self.batch.own_values, self.batch.kind, self.batch.records.size
        self.readable = checked.verdicts(strict=False)[checked.table] != ERROR
        self.systems = systems_of(self.own.inherited, plan)
        self.varied = varied_by(self.own.inherited, plan)
        self.dependence = dependence_of(self.kind.schema)
        self._classes = classes = plan.raises.type.table
        self.options = [_NONE.text, *(key for key in classes.rows if key not in classes.is_a)]
        self._entries = [_NONE, *(Entry(key, key) for key in classes.rows)]
        self.present, self.present_of, self.has_open_system = self._present_bases()
        self.records = self._as_stated()
        self.frame = Frame(self.records)
        self.stated, self._stated_codes = self._stated_classes()

    def _present_bases(self) -> tuple[list[Base], Array, Array]:
        """A system that is still to be confirmed is the design's to choose, so such a line starts from the defaults."""
        inherited, names = self.own.inherited, self.own.preset_names()
        numbers = {name: at for at, name in enumerate(dict.fromkeys(names))}
        is_open = [inherited.base(name) is inherited.undecided for name in numbers]
        records = (None if waits else inherited.base(name) for name, waits in zip(numbers, is_open, strict=True))
        present_of = np.array([numbers[name] for name in names], np.intp)
        return (
            [Base(record or inherited.defaults) for record in records],
            present_of,
            np.array(is_open, bool)[present_of],
        )

    def _as_stated(self) -> Records:
        if not self.has_open_system.any():
            return self.batch.records
        return self.restated(np.arange(self.size), self.present, self.present_of, {}).records

    def restated(self, rows: Array, bases: Sequence[Base], base_of: Array, overrides: Overrides) -> Batch:
        """These lines with other things to inherit. Each keeps its piping model, and the id that waivers know it by."""
        batch, shared = self.own.restated(self.batch, rows, bases, base_of, overrides), self.batch.shared_ids
        if self.kind.model and self.batch.has_models:
            batch = replace(
                batch, records=overlaid(batch.records, self.batch.records.take(rows), [self.kind.model.model])
            )
        return replace(batch, shared_ids={at: shared[row] for at, row in enumerate(rows.tolist()) if row in shared})

    def _stated_classes(self) -> tuple[Array, Array]:
        if (cells := self.batch.records.cells.get(self.plan.raises.path)) is None:
            return np.full(self.size, self._option_of(Entry(None, "", "blank"))), np.zeros(self.size, np.intp)
        codes = {entry.value: at for at, entry in enumerate(self._entries)}
        found = np.array([(self._option_of(entry), codes.get(entry.value, 0)) for entry in cells.distinct.entries])
        by_row = found[np.broadcast_to(cells.codes, self.size)]
        options = by_row[:, 0]
        # Where the class waits only for the system, the defaults may still give it.
        for row in np.flatnonzero(self.has_open_system & (options == OPEN)).tolist():
            if (entry := self.records.entry(self.plan.raises.path, row)).state == "given":
                by_row[row] = self._option_of(entry), codes[entry.value]
        return options, by_row[:, 1]

    def _option_of(self, entry: Entry) -> int:
        if isinstance(entry.value, str):
            return self.options.index(self._classes.lineage(entry.value)[-1])
        if entry.state == "cleared" and entry.text:
            # The reader of a table says "none" for an empty cell, and that word stands nowhere.
            return OPEN if entry.column is None and entry.location is None else BARE
        if entry.state == "pending":
            return OPEN if entry.waits_for == self.kind.preset_field else IN_DOUBT
        # A row that is checked although its cell is empty may have a class elsewhere, or one that is struck through.
        return OPEN if self.batch.records.grid is None else IN_DOUBT

    def class_entries(self, rows: Array, options: Array) -> list[Entry]:
        return [self._entries[code] for code in self._class_codes(rows, options).tolist()]

    def class_cells(self, rows: Array, options: Array) -> Cells:
        field = self.plan.raises
        return Cells(DistinctEntries(field, field.name, self._entries), self._class_codes(rows, options))

    def _class_codes(self, rows: Array, options: Array) -> Array:
        """A class that the line states stays as it is written there, such as with its size group."""
        texts = [entry.text for entry in self._entries]
        plain = np.array([texts.index(option) for option in self.options])[options]
        return np.where(options == self.stated[rows], self._stated_codes[rows], plain)

    @cached_property
    def suits(self) -> Array:
        return suitability(self.systems, self.records, self.own.inherited, self.plan)

    @cached_property
    def changing(self) -> frozenset[str]:
        """All that a trial may change."""
        return self.varied | {self.plan.raises.path}

    def is_changeable(self, rule: Rule) -> bool:
        """Whether another class or another system could change the rule's outcome."""
        return not self.dependence.of_rule(rule).isdisjoint(self.changing)

    @cached_property
    def rules(self) -> list[Rule]:
        """Those that a proposal must meet. The others are about what must then be made to follow it."""
        return [rule for rule in self.kind.rules if rule.id not in self.plan.followed_by]

    @cached_property
    def deciding_rules(self) -> list[Rule]:
        """The rules that tell one class or system from another. All rules are run on what is then proposed."""
        binding = (rule for rule in self.rules if weights(rule, strict=False).any())
        return [rule for rule in binding if self.is_changeable(rule) and rule not in self.area_rules]

    @cached_property
    def area_rules(self) -> list[Rule]:
        """Those in which other lines have a say."""
        return [rule for rule in self.kind.rules if POOL in self.dependence.of_rule(rule)]


def overlaid(records: Records, other: Records, keys: Collection[str]) -> Records:
    """The records with what the others have within these fields, groups and lists."""
    cells = {path: some for path, some in records.cells.items() if top(path) not in keys}
    cells |= {path: some for path, some in other.cells.items() if top(path) in keys}
    parts = {path: (other if top(path) in keys else records).parts[path] for path in records.parts}
    counts = {path: (other if top(path) in keys else records).counts[path] for path in records.counts}
    return replace(records, cells=cells, parts=parts, counts=counts)
