"""What subjects inherit: the defaults, and named presets such as insulation systems."""

from dataclasses import dataclass, field, replace
from functools import cached_property

from checker.inputs.drafting import Drafter
from checker.inputs.drafts import Draft, PartList, overlaid
from checker.inputs.entries import PENDING, Entry, placeholder
from checker.problems import Problem, did_you_mean, listed, quoted
from checker.rulesets.model import Kind
from checker.trees import Mapping, Scalar, repetitions


@dataclass(frozen=True)
class Inheritance:
    """`usual` names the preset of a subject that names none."""

    kind: Kind
    defaults: Draft = field(default_factory=Draft)
    presets: dict[str, Draft] = field(default_factory=dict)
    usual: str = ""
    _bases: dict[str, Draft] = field(default_factory=dict)

    def extended(self, document: Mapping, drafter: Drafter, section: str) -> "Inheritance":
        """With the defaults and the presets of a document or a project laid on top."""
        kind, defaults, presets, usual = self.kind, self.defaults, dict(self.presets), self.usual
        declared = document.values.get(section)
        if isinstance(declared, Mapping):
            drafter.problems.extend(repetitions(declared))
            for name, node in declared.values.items():
                presets[name] = drafter.inherited(f"{kind.preset_field} {name}").draft(kind.shape, node)
        elif declared and not (isinstance(declared, Scalar) and declared.null):
            drafter.problems.append(Problem(f"{section} must map each name to its values", declared.location))
        if document.items("defaults"):
            node = document.values["defaults"]
            own = drafter.inherited("the defaults").draft(kind.shape, node, reserved=(kind.preset_field,))
            defaults = overlaid(kind.shape, defaults, own)
            usual = document.mapping("defaults").text(kind.preset_field, usual)
        return Inheritance(kind, defaults, presets, usual)

    def base(self, name: str) -> Draft | None:
        """What a subject that names this preset inherits, or None if there is no such preset."""
        if name not in self.presets and placeholder(name) == "blank":
            name = self.usual
        if name in self.presets:
            if name not in self._bases:
                self._bases[name] = overlaid(self.kind.shape, self.defaults, self.presets[name])
            return self._bases[name]
        state = placeholder(name)
        if state == "pending":
            return self.undecided
        return self.defaults if state else None

    @cached_property
    def undecided(self) -> Draft:
        """The base of a subject whose preset is still to be confirmed: whatever a preset could give is unknown."""
        kind, shape = self.kind, self.kind.shape
        waiting = Entry(None, "", "pending", note=PENDING, waits_for=kind.preset_field)
        by_presets = {path for preset in self.presets.values() for path in preset.values}
        kept = (*kind.presets_never_give, kind.skip_without)
        values, parts = dict(self.defaults.values), dict(self.defaults.parts)
        for path in shape.order:
            on_checklist = path in shape.fields and shape.fields[path].confirms and path not in values
            if path.partition(".")[0] in kept or on_checklist:
                is_open = path in by_presets and not (path in shape.groups and path in values)
            else:
                is_open = True
            if is_open:
                values[path] = waiting
                if (part := shape.parts.get(path)) and not part.named:
                    inner = [name for name, declared in part.fields.items() if not declared.confirms]
                    parts[path] = PartList([Draft(values=dict.fromkeys(inner, waiting))])
        return replace(self.defaults, values=values, parts=parts)

    def unknown(self, name: str) -> str:
        name = name or self.usual
        known = f"; there is {listed(self.presets)}" if self.presets else f"; no {self.kind.presets} are defined"
        return f"unknown {self.kind.preset_field} {quoted(name)}{did_you_mean(name, self.presets) or known}"
