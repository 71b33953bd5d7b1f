"""`rules test`: run a ruleset's examples, and perhaps its mutants and its failing examples with values hidden."""

from dataclasses import dataclass

from checker.authoring.examples import Suite, faults
from checker.authoring.hiding import HidingReport, hide
from checker.authoring.mutation import MutationReport, mutate
from checker.sources.problems import Problem


@dataclass(frozen=True, slots=True)
class RulesetTest:
    """`notes` name the rules that lack a passing or a failing example. A wrong example keeps mutants untried."""

    id: str
    examples: int
    faults: list[Problem]
    notes: list[str]
    mutation: MutationReport | None
    hiding: HidingReport | None
    warnings: tuple[Problem, ...]


def tested(suite: Suite, *, with_mutants: bool, with_hiding: bool) -> RulesetTest:
    problems = [
        Problem(f"{case.name}: {fault}", case.node.location, code="ruleset")
        for case, fault in faults(suite, suite.examples)
    ]
    expected = {(case.name, case.node.text("expect")) for case in suite.examples if case.section == "rule"}
    own = [rule.id for rule in suite.ruleset.rules if rule.citation.standard in suite.ids]
    needed = (("pass", "passing"), ("fail", "failing"))
    notes = [f"{name} has no {word} example" for name in own for key, word in needed if (name, key) not in expected]
    mutation = mutate(suite) if with_mutants and not problems else None
    hiding = hide(suite) if with_hiding else None
    if hiding:
        problems += hiding.passes
    if mutation:
        problems += (
            Problem(f"no example notices: {mutant.name}", mutant.location, code="ruleset")
            for mutant in mutation.survivors
        )
        problems += (
            Problem(f"listed as equivalent, but an example notices: {name}", code="ruleset")
            for name in mutation.needless
        )
    return RulesetTest(suite.ruleset.id, len(suite.examples), problems, notes, mutation, hiding, suite.ruleset.warnings)
