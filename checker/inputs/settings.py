"""What a project and the command line settle for the files in it: rulesets, inherited values and column names."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from checker.inputs.discovery import looks_like_design_data
from checker.inputs.drafting import Drafter, Prover
from checker.inputs.presets import Inheritance
from checker.inputs.project import Project
from checker.limits import DOCUMENT_BYTES
from checker.problems import InputError, Location, Problem, did_you_mean, listed, quoted, refusal
from checker.rulesets.loading import TABLE_RULESET, default_rulesets, load_ruleset
from checker.rulesets.model import Kind, Ruleset
from checker.trees import Mapping
from checker.yaml_files import parse_documents, read_text

if TYPE_CHECKING:
    from checker.inputs.tables.context import TableContext


class Settings:
    """Raises InputError if the ruleset that the command line or the project names is faulty."""

    def __init__(
        self, project: Project, override: str | None, drafter: Drafter, prover: Callable[["Settings"], Prover] | None
    ) -> None:
        self.project, self.override = project, override
        self.drafter = replace(drafter, prove=prover(self) if prover else None)
        self._override = load_ruleset(override) if override else None
        self._own = self._named_in(project.tree, "ruleset")
        self._inherited: dict[Kind, Inheritance] = {}
        self._tables: TableContext | None = None
        drafter.files.extend([project.file] if project.file else [])

    def _named_in(self, tree: Mapping, key: str) -> Ruleset | None:
        if not tree.items(key):
            return None
        where = tree.values[key].location
        return load_ruleset(tree.text(key), Path(where.file).parent, where)

    def kind_of(self, document: Mapping) -> tuple[Ruleset, Kind]:
        """The command line wins over the document, and that over the project, unless the project builds on it."""
        name, stated = document.text("kind"), self._named_in(document, "standard")
        if stated and name not in stated.kinds:
            advice = did_you_mean(name, stated.kinds) or f"; it has {listed(stated.kinds)}"
            raise refusal(f"{stated.id} has no kind {quoted(name)}{advice}", document.values["kind"].location)
        if stated and self._own and stated.id in self._own.supplements:
            stated = self._own
        for ruleset in (self._override, stated, self._own):
            if ruleset and name in ruleset.kinds:
                return ruleset, ruleset.kinds[name]
        if name not in default_rulesets():
            advice = did_you_mean(name, self._kinds()) or f"; it must be {listed(self._kinds(), 'or')}"
            raise refusal(f"unknown kind {quoted(name)}{advice}", document.values["kind"].location)
        ruleset = load_ruleset(default_rulesets()[name])
        return ruleset, ruleset.kinds[name]

    def _kinds(self) -> list[str]:
        chosen = [name for ruleset in (self._override, self._own) if ruleset for name in ruleset.kinds]
        return list(dict.fromkeys([*chosen, *default_rulesets()]))

    def is_design_document(self, path: Path) -> bool:
        try:
            text = read_text(path)
        except InputError:
            with path.open("rb") as file:
                text = file.read(DOCUMENT_BYTES // 100).decode("latin-1")
        return looks_like_design_data(text, self._kinds(), self.main_kind()[1].collection)

    def main_kind(self) -> tuple[Ruleset, Kind]:
        """The kind that the project's tables, systems and defaults belong to."""
        if self.project.tree.text("kind"):
            return self.kind_of(self.project.tree)
        chosen = (one for one in (self._override, self._own) if one and any(k.collection for k in one.kinds.values()))
        ruleset = next(chosen, None) or load_ruleset(TABLE_RULESET)
        return ruleset, next(kind for kind in ruleset.kinds.values() if kind.collection)

    def inheritance(self, kind: Kind) -> Inheritance:
        if kind not in self._inherited:
            inherited, tree = Inheritance(kind), self.project.tree
            if (tree.items("systems") or tree.items("defaults")) and kind.name == self.main_kind()[1].name:
                for name in tree.scalars("systems"):
                    inherited = self._with_presets_of(self.project.path(name), inherited, name.location)
                inline = "systems" if isinstance(tree.values.get("systems"), Mapping) else ""
                inherited = inherited.extended(tree, self.drafter, inline)
                if inherited.base("") is None:
                    self.drafter.problems.append(Problem(inherited.unknown(""), tree.keys["defaults"]))
            self._inherited[kind] = inherited
        return self._inherited[kind]

    def _with_presets_of(self, path: Path, inherited: Inheritance, cited_at: Location) -> Inheritance:
        kind = inherited.kind
        documents = [node for node in parse_documents(read_text(path), str(path)) if isinstance(node, Mapping)]
        holders = [node for node in documents if node.text("kind", kind.name) == kind.name and node.items(kind.presets)]
        if not holders:
            raise refusal(f"{path} holds no {kind.presets or 'systems'} of the kind {kind.name}", cited_at)
        self.drafter.files.append(path)
        for document in holders:
            declared = document.mapping(kind.presets)
            for name in declared.values.keys() & inherited.presets.keys():
                message = f"the {kind.preset_field} {quoted(name)} is defined in another of the project's files too"
                self.drafter.problems.append(Problem(message, declared.keys[name]))
            inherited = inherited.extended(document.without("defaults"), self.drafter, kind.presets)
        return inherited

    def table_context(self) -> "TableContext":
        from checker.inputs.tables.context import table_context

        if self._tables is None:
            ruleset, kind = self.main_kind()
            self._tables = table_context(ruleset, self.inheritance(kind), self.project.tree)
        return self._tables
