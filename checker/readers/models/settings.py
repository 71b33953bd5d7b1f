"""What the project's `insulation_codes` stand for."""

from checker.quantities.errors import NotationError
from checker.records.entries import Entry, Notation, placeholder, read_entry
from checker.records.models import BARE, INSULATED
from checker.rulesets.model import Field
from checker.sources.problems import Problem
from checker.sources.trees import Mapping, Scalar
from checker.sources.wording import quoted

AS_LISTED = "as listed"


class InsulationCodes:
    """Codes match in any letter case. What is wrong with the settings joins `problems`, and leaves a code unmapped."""

    def __init__(self, declared: Mapping, thickness: Field, problems: list[Problem]) -> None:
        self._thicknesses: dict[str, Entry] = {BARE: Entry(0.0, BARE)}
        self._as_listed: set[str] = set()
        seen = {BARE}
        for code, node in declared.values.items():
            key = " ".join(code.upper().split())
            text = node.text.strip() if isinstance(node, Scalar) and not node.null else ""
            try:
                if key in seen:
                    raise NotationError("it always means bare" if key == BARE else "it stands twice")
                self._add(key, text, thickness)
            except NotationError as error:
                problems.append(Problem(f"the insulation code {quoted(code)}: {error}", node.location, code="project"))
            seen.add(key)

    def _add(self, key: str, text: str, thickness: Field) -> None:
        if text.lower() == AS_LISTED:
            self._as_listed.add(key)
        elif (state := placeholder(text)) == "cleared":
            self._thicknesses[key] = Entry(0.0, text)
        elif state is None:
            self._thicknesses[key] = read_entry(thickness, text, Notation())

    def is_as_listed(self, code: str) -> bool:
        return code.upper() in self._as_listed

    def thickness(self, code: str) -> Entry | None:
        """None if no code is stated, or if it stands for the subject's own thickness."""
        if not code or self.is_as_listed(code):
            return None
        if code.upper() in self._thicknesses:
            return self._thicknesses[code.upper()]
        what = f"the code {quoted(code)}" if code != INSULATED else f"INSULATION {code} has no code, and {code}"
        return Entry(None, code, "unrecognised", note=f"{what} has no thickness under 'insulation_codes'")
