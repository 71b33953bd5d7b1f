"""Which ruleset holds for a document or a table: that of the command line, of the document, or of the project."""

from pathlib import Path

from checker.rulesets.loading import TABLE_RULESET, default_rulesets, load_for_checking
from checker.rulesets.model import Kind, Ruleset
from checker.sources.problems import input_error
from checker.sources.trees import Mapping
from checker.sources.wording import did_you_mean, listed, quoted


class RulesetChoice:
    """Raises InputError if the ruleset that the command line or the project names is faulty."""

    def __init__(self, override: str | None, project: Mapping) -> None:
        self._override = load_for_checking(override) if override else None
        self._project, self._own = project, _named_in(project, "ruleset")

    def kind_of(self, document: Mapping) -> tuple[Ruleset, Kind]:
        """The command line wins over the document, and that over the project, unless the project builds on it."""
        name, stated = document.text("kind"), _named_in(document, "standard")
        where = document.values["kind"].location
        if stated and name not in stated.kinds:
            advice = did_you_mean(name, stated.kinds) or f"; it has {listed(stated.kinds)}"
            raise input_error(f"{stated.id} has no kind {quoted(name)}{advice}", where, code="structure")
        if stated and self._own and stated.id in self._own.supplements:
            stated = self._own
        for ruleset in (self._override, stated, self._own):
            if ruleset and name in ruleset.kinds:
                return ruleset, ruleset.kinds[name]
        if name not in default_rulesets():
            advice = did_you_mean(name, self.kinds()) or f"; it must be {listed(self.kinds(), 'or')}"
            raise input_error(f"unknown kind {quoted(name)}{advice}", where, code="structure")
        ruleset = load_for_checking(default_rulesets()[name])
        return ruleset, ruleset.kinds[name]

    def kinds(self) -> list[str]:
        chosen = [name for ruleset in (self._override, self._own) if ruleset for name in ruleset.kinds]
        return list(dict.fromkeys([*chosen, *default_rulesets()]))

    def main_kind(self) -> tuple[Ruleset, Kind]:
        """The kind that the project's tables, systems and defaults belong to."""
        if self._project.text("kind"):
            return self.kind_of(self._project)
        chosen = (one for one in (self._override, self._own) if one and any(k.collection for k in one.kinds.values()))
        ruleset = next(chosen, None) or load_for_checking(TABLE_RULESET)
        return ruleset, next(kind for kind in ruleset.kinds.values() if kind.collection)


def _named_in(tree: Mapping, key: str) -> Ruleset | None:
    if not tree.items(key):
        return None
    where = tree.values[key].location
    return load_for_checking(tree.text(key), Path(where.file).parent, where)
