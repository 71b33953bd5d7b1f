"""What subjects inherit: the defaults, and named presets such as insulation systems."""

from dataclasses import dataclass, field, replace
from functools import cached_property

from checker.records.entries import PENDING, Entry, placeholder
from checker.records.merging import merge_records
from checker.records.parsed import ParsedRecord, PartList
from checker.rulesets.model import Kind
from checker.sources.problems import Location, Problem
from checker.sources.wording import did_you_mean, listed, quoted


@dataclass(frozen=True)
class Inheritance:
    """`usual` names the preset of a subject that names none. `usual_at` is where it does so.

    `pools` are the declarations of the pools that subjects may name.
    """

    kind: Kind
    defaults: ParsedRecord = field(default_factory=ParsedRecord)
    presets: dict[str, ParsedRecord] = field(default_factory=dict)
    usual: str = ""
    usual_at: Location | None = None
    pools: tuple[ParsedRecord, ...] = ()
    _bases: dict[str, ParsedRecord] = field(default_factory=dict)

    def base(self, name: str) -> ParsedRecord | None:
        """What a subject that names this preset inherits, or None if there is no such preset."""
        if name not in self.presets and placeholder(name) == "blank":
            name = self.usual
        if name in self.presets:
            if name not in self._bases:
                self._bases[name] = merge_records(self.kind.schema, self.defaults, self.presets[name])
            return self._bases[name]
        state = placeholder(name)
        if state == "pending":
            return self.undecided
        return self.defaults if state else None

    @cached_property
    def undecided(self) -> ParsedRecord:
        """The base of a subject whose preset is still to be confirmed: whatever a preset could give is unknown."""
        kind, schema = self.kind, self.kind.schema
        waiting = Entry(None, "", "pending", note=PENDING, waits_for=kind.preset_field)
        by_presets = {path for preset in self.presets.values() for path in preset.values}
        kept = (*kind.presets_never_give, kind.skip_without)
        values, parts = dict(self.defaults.values), dict(self.defaults.parts)
        for path in schema.order:
            on_checklist = path in schema.fields and schema.fields[path].confirms and path not in values
            is_model = path in schema.parts and schema.parts[path].from_model
            if path.partition(".")[0] in kept or on_checklist or is_model:
                is_open = path in by_presets and not (path in schema.groups and path in values)
            else:
                is_open = True
            if is_open:
                values[path] = waiting
                if (part := schema.parts.get(path)) and not part.named:
                    inner = [name for name, declared in part.fields.items() if not declared.confirms]
                    parts[path] = PartList([ParsedRecord(values=dict.fromkeys(inner, waiting))])
        return replace(self.defaults, values=values, parts=parts)

    def unknown_usual(self) -> tuple[Problem, ...]:
        """The problem, if the defaults name a preset that does not exist."""
        return () if self.base("") else (Problem(self.unknown(""), self.usual_at, code="value"),)

    def unknown(self, name: str) -> str:
        name = name or self.usual
        known = f"; there is {listed(self.presets)}" if self.presets else f"; no {self.kind.presets} are defined"
        return f"unknown {self.kind.preset_field} {quoted(name)}{did_you_mean(name, self.presets) or known}"
