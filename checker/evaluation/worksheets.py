"""Work a ruleset's worksheet: one subject for each option of a choice, all with the same values otherwise."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from checker.evaluation.frames import Frame
from checker.evaluation.reported import Value, values_of
from checker.evaluation.runs import Options, run_data
from checker.problems import InputError, Problem, refusal
from checker.rulesets.loading import declarations_of, load_ruleset
from checker.rulesets.model import Field
from checker.trees import to_data


@dataclass(frozen=True, slots=True)
class Worked:
    """`succeeds` is None where the data leaves it open."""

    standard: str
    compared: dict[str, dict[str, Value]]
    conclusions: dict[str, Value]
    remarks: list[str]
    succeeds: bool | None


class Worksheet:
    def __init__(self, name: str, ruleset: str) -> None:
        self.reference, self.ruleset = ruleset, load_ruleset(ruleset)
        self.declared = declarations_of(ruleset).tree.mapping("worksheets").mapping(name)
        if self.declared.text("kind") not in self.ruleset.kinds:
            raise refusal(f"{self.ruleset.id} has no worksheet for '{name}'")
        self.kind = self.ruleset.kinds[self.declared.text("kind")]
        self.flags = {
            flag: self.declared.mapping("options").texts(flag) for flag in self.declared.mapping("options").values
        }

    def field(self, flag: str) -> Field:
        return self.kind.shape.by_name()[self.flags[flag][0]]

    def work(self, given: Mapping[str, object]) -> Worked:
        """`given` maps flags to their values. Raises InputError if any is bad."""
        declared, choice = self.declared, self.kind.shape.fields[self.declared.text("each")]
        assert choice.type.table
        options = [key for key in choice.type.table.rows if key not in choice.type.table.is_a]
        subjects = [{"id": option, choice.path: option} for option in options]
        document = {"kind": self.kind.name, "defaults": self._nested(given), self.kind.collection: subjects}
        run = run_data(document, Options(self.reference))
        if run.errors:
            raise InputError(*dict.fromkeys(Problem(self._by_flag(problem.message)) for problem in run.errors))
        audit = run.audits[0]
        possible = Frame(audit.batch.records).column(declared.text("only")).data
        rows = {
            option: values
            for at, (option, values) in enumerate(zip(options, values_of(audit.level), strict=True))
            if possible[at % len(possible), 0]
        }
        if not rows:
            raise refusal(f"{self.ruleset.cited_as} has no {choice.title} for this case")
        causes = [
            c
            for c in run.causes
            if c.rule.id in declared.texts("rules") and (c.outcome == "unknown" or c.rule.level != "shall")
        ]
        results = [
            values[name].value if (name := declared.text("succeeds")) in values else None for values in rows.values()
        ]
        return Worked(
            self.ruleset.cited_as,
            {option: _picked(values, declared.texts("compare")) for option, values in rows.items()},
            _picked(next(iter(rows.values())), declared.texts("conclude")),
            list(dict.fromkeys(self._by_flag(cause.message) for cause in causes)),
            True if True in results else None if None in results else False,
        )

    def _nested(self, given: Mapping[str, object]) -> dict[str, Any]:
        nested: dict[str, Any] = to_data(self.declared.mapping("fixed"))
        for flag, value in given.items():
            for *groups, last in (name.split(".") for name in self.flags[flag]):
                holder = nested
                for group in groups:
                    holder = holder.setdefault(group, {})
                holder[last] = value
        return nested

    def _by_flag(self, message: str) -> str:
        for flag, names in self.flags.items():
            for name in names:
                message = message.replace(name, f"the {flag}" if flag == "spectrum" else f"--{flag}")
        return message


def _picked(values: dict[str, Value], names: tuple[str, ...]) -> dict[str, Value]:
    return {name: values[name] for name in names if name in values}
