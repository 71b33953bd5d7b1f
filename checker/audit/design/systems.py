"""The systems that a line could be given, and what they may change about it."""

from collections.abc import Hashable
from typing import NamedTuple

import numpy as np

from checker.audit.design.dependence import top
from checker.language.columns import Array
from checker.records.columns import Records
from checker.records.entries import Entry
from checker.records.inheritance import Inheritance
from checker.records.merging import restates
from checker.records.own_values import Base, is_within
from checker.records.parsed import ParsedRecord
from checker.rulesets.model import DesignPlan, Field


class System(NamedTuple):
    """`stated` is what the system itself says. Systems of several documents are one if they have the same `key`."""

    name: str
    stated: ParsedRecord
    base: Base
    key: Hashable


def systems_of(inherited: Inheritance, plan: DesignPlan) -> list[System]:
    """Those whose input has errors are left out."""
    systems = []
    for name, stated in inherited.presets.items():
        if (record := inherited.base(name)) and not record.problems:
            left_out = (*plan.replaces, *(path for path in plan.replaces_if_given if path in stated.values))
            systems.append(System(name, stated, Base(record, left_out), (name, _content(stated))))
    return systems


def _content(record: ParsedRecord) -> Hashable:
    values = ((path, entry.state, entry.value) for path, entry in record.values.items() if isinstance(entry, Entry))
    return frozenset(values), frozenset((path, *map(_content, some.items)) for path, some in record.parts.items())


def varied_by(inherited: Inheritance, plan: DesignPlan) -> frozenset[str]:
    """The line's fields, groups and lists that another system may change, apart from its class."""
    varied = {*plan.replaces, *plan.replaces_if_given}
    varied |= {top(path) for preset in inherited.presets.values() for path in preset.values}
    voided = inherited.kind.schema.voided_by
    varied |= {top(path) for path, voiders in voided.items() if any(top(one.path) in varied for one in voiders)}
    return frozenset(varied - {plan.raises.path})


def suitability(systems: list[System], records: Records, inherited: Inheritance, plan: DesignPlan) -> Array:
    """For each line and system, whether the system leaves the line what it is: a cold line stays cold."""
    suits = np.ones((records.size, len(systems)), bool)
    stated = {path for preset in inherited.presets.values() for path in preset.values}
    for path, field in records.schema.fields.items():
        if path in stated and path in records.cells and is_within(path, plan.keeps):
            distinct, codes = records.cells[path]
            default = inherited.defaults.values.get(path)
            for at, system in enumerate(systems):
                own = system.stated.values.get(path)
                suits[:, at] &= np.array([_is_kept(field, entry, own, default) for entry in distinct.entries])[codes]
    return suits


def _is_kept(field: Field, present: Entry, of_system: object, default: object) -> bool:
    """A line that has no value takes the system's. One that has it from its present system must get it again."""
    if present.state in ("blank", "cleared"):
        return True
    if isinstance(of_system, Entry):
        return (present.state == "pending" and not present.origin) or restates(field, of_system, present)
    return not present.origin or (isinstance(default, Entry) and restates(field, default, present))
