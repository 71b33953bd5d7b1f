"""What subjects inherit: the defaults, and named presets such as insulation systems."""

from dataclasses import dataclass, field

from checker.inputs.drafting import Drafter
from checker.inputs.drafts import Draft, overlaid
from checker.inputs.entries import placeholder
from checker.problems import Problem, did_you_mean, listed, quoted
from checker.rulesets.model import Kind
from checker.trees import Mapping, Scalar, repetitions


@dataclass(frozen=True, slots=True)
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
        state = None if name in self.presets else placeholder(name)
        name = self.usual if state == "blank" else name
        if not name or state in ("cleared", "pending"):
            return self.defaults
        if name not in self._bases and name in self.presets:
            self._bases[name] = overlaid(self.kind.shape, self.defaults, self.presets[name])
        return self._bases.get(name)

    def unknown(self, name: str) -> str:
        name = name or self.usual
        known = f"; there is {listed(self.presets)}" if self.presets else f"; no {self.kind.presets} are defined"
        return f"unknown {self.kind.preset_field} {quoted(name)}{did_you_mean(name, self.presets) or known}"
