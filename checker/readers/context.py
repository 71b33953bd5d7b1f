"""What the files of one project are read with."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from checker.readers.reading import Proofs, Reading
from checker.records.inheritance import Inheritance
from checker.rulesets.choice import RulesetChoice
from checker.rulesets.model import Kind
from checker.sources.trees import Mapping

if TYPE_CHECKING:
    from checker.readers.documents.parsing import RecordParser


@dataclass(frozen=True, slots=True, eq=False)
class ReadingContext:
    """`project` is the validated project file. `proofs` has what the evidence that was checked so far proves."""

    project: Mapping
    rulesets: RulesetChoice
    progress: Callable[[str], None] = lambda _: None
    is_design: bool = False
    proofs: Proofs = field(default_factory=dict)
    _inherited: dict[Kind, tuple[Inheritance, Reading]] = field(default_factory=dict)

    def parser(self, reading: Reading) -> "RecordParser":
        from checker.readers.documents.parsing import RecordParser

        return RecordParser(reading, self.proofs)

    def inheritance(self, kind: Kind, reading: Reading) -> Inheritance:
        """The project's systems and defaults, if they are of this kind. What is wrong with them joins the reading."""
        has_any = any(map(self.project.items, ("systems", "defaults", kind.pooling.section if kind.pooling else "")))
        if not has_any or kind.name != self.rulesets.main_kind()[1].name:
            return Inheritance(kind)
        if kind not in self._inherited or self._inherited[kind][1].unchecked_evidence:
            from checker.readers.documents.presets import project_inheritance

            own = Reading()
            self._inherited[kind] = project_inheritance(self.project, kind, self.parser(own)), own
        inherited, own = self._inherited[kind]
        reading.add(own)
        return inherited
