"""`acoustilint rules`."""

from argparse import Namespace
from collections import Counter
from collections.abc import Iterator
from typing import Any

from checker.cli import console
from checker.evaluation.examples import Suite, faults, load_suite
from checker.evaluation.mutation import mutate
from checker.evaluation.selection import names, unmatched
from checker.problems import InputError, Problem, counted, refusal
from checker.reports import catalogue, json_report
from checker.reports.reference import reference_page
from checker.reports.terminal import Style, table
from checker.reports.text import problem_lines
from checker.rulesets.coverage import LedgerEntry, disagreements, ledger
from checker.rulesets.loading import declarations_of, load_ruleset
from checker.rulesets.model import Rule
from checker.rulesets.sources import shipped


def _references(arguments: Namespace) -> list[str]:
    return [*getattr(arguments, "rulesets", ()), *filter(None, [arguments.ruleset])] or list(shipped())


def listing(arguments: Namespace) -> int:
    rulesets = [load_ruleset(reference) for reference in _references(arguments)]
    if arguments.format == "json":
        console.write(
            json_report.dumped({"rules": [catalogue.rule_record(r) for some in rulesets for r in some.rules]})
        )
    elif arguments.format == "markdown":
        console.write("\n".join(map(reference_page, rulesets)).encode())
    else:
        console.write_lines(line for ruleset in rulesets for line in catalogue.rule_list(ruleset, console.style()))
    return 0


def show(arguments: Namespace) -> int:
    known: list[Rule] = []
    for reference in _references(arguments):
        known += (rules := load_ruleset(reference).rules)
        if found := [rule for rule in rules if names(arguments.rule, rule)]:
            declared = declarations_of(reference).tree.mapping("rules")
            pages = ([*catalogue.rule_page(rule, declared.mapping(rule.id), console.style()), ""] for rule in found)
            if arguments.format == "json":
                console.write(json_report.dumped({"rules": [*map(catalogue.rule_record, found)]}))
            else:
                console.write_lines(line for page in pages for line in page)
            return 0
    raise InputError(unmatched(arguments.rule, known))


def test(arguments: Namespace) -> int:
    results = [_tested(load_suite(reference), with_mutants=arguments.mutate) for reference in _references(arguments)]
    if not any(result["examples"] for result in results):
        raise refusal("there is no example to run; give each rule 'examples'")
    if arguments.format == "json":
        plain = [result | {"faults": [*map(json_report.problem, result["faults"])]} for result in results]
        console.write(json_report.dumped({"rulesets": plain}))
    else:
        console.write_lines(line for result in results for line in _test_lines(result, console.style()))
    return int(any(result["faults"] for result in results))


def _tested(suite: Suite, *, with_mutants: bool) -> dict[str, Any]:
    problems = [Problem(f"{case.name}: {fault}", case.node.location) for case, fault in faults(suite, suite.examples)]
    expected = {(case.name, case.node.text("expect")) for case in suite.examples if case.section == "rule"}
    own = [rule.id for rule in suite.ruleset.rules if rule.citation.standard in suite.ids]
    needed = (("pass", "passing"), ("fail", "failing"))
    lacking = [f"{name} has no {word} example" for name in own for key, word in needed if (name, key) not in expected]
    result = {"id": suite.ruleset.id, "examples": len(suite.examples), "faults": problems, "notes": lacking}
    if with_mutants and not problems:
        report = mutate(suite)
        problems += (Problem(f"no example notices: {mutant.name}", mutant.location) for mutant in report.survivors)
        problems += (Problem(f"listed as equivalent, but an example notices: {name}") for name in report.needless)
        equivalent = [{"name": mutant.name, "reason": reason} for mutant, reason in report.excused]
        result |= {"mutants": report.tried, "survivors": len(report.survivors), "equivalent": equivalent}
    return result


def _test_lines(result: dict[str, Any], style: Style) -> Iterator[str]:
    for problem in result["faults"]:
        yield f"{style(problem.location or result['id'])}  {style('fail', 'fail')}  {style(problem.message)}"
    yield from (f"{style('note', 'advice')}  {style(note)}" for note in result["notes"])
    yield from (
        style(f"equivalent  {each['name']}: {each['reason']}", "faint") for each in result.get("equivalent", ())
    )
    verdict, tally = "fail" if result["faults"] else "pass", counted(result["examples"], "example")
    if "mutants" in result:
        tally += f", {counted(result['mutants'], 'mutant')}: {result['survivors']} survived"
        tally += f", {len(result['equivalent'])} equivalent"
    elif result["faults"]:
        tally += f", {len(result['faults'])} wrong"
    yield f"{style(verdict.upper(), verdict)} {style(result['id'])}: {tally}"


def coverage(arguments: Namespace) -> int:
    ledgers, problems = {}, list[Problem]()
    for suite in map(load_suite, _references(arguments)):
        if entries := sorted(ledger(suite.ruleset, suite.tree), key=lambda entry: catalogue.clause_order(entry.clause)):
            ledgers[suite.ruleset.id] = entries
        if any(entry.location.file in suite.files for entry in entries):
            problems += disagreements(suite.ruleset, suite.tree, suite.files)
    if not ledgers:
        raise refusal("the ruleset has no 'coverage' ledger")
    if arguments.format == "json":
        records = [_entry_record(name, entry) for name, entries in ledgers.items() for entry in entries]
        console.write(json_report.dumped({"coverage": records, "errors": [*map(json_report.problem, problems)]}))
    else:
        style = console.style()
        lines = (line for name, entries in ledgers.items() for line in _ledger_lines(name, entries, style))
        console.write_lines([*lines, *problem_lines(problems, style)])
    return int(bool(problems))


def _entry_record(ruleset: str, entry: LedgerEntry) -> dict[str, Any]:
    facts = {"clause": entry.clause, "item": entry.item, "status": entry.status, "by": list(entry.by)}
    return {"ruleset": ruleset, **facts, "not_covered": entry.not_covered or None}


def _ledger_lines(name: str, entries: list[LedgerEntry], style: Style) -> Iterator[str]:
    yield style(name, "strong")
    rows = []
    for entry in entries:
        rows.append([entry.clause, entry.item])
        rows += [["", f"  {entry.status}: {', '.join(entry.by)}"]] * bool(entry.by)
        rows += [["", f"  not covered: {entry.not_covered}"]] * bool(entry.not_covered)
    yield from table(["", ""], rows, style, left=2)
    tally = Counter("not covered" if not e.by else "covered in part" if e.not_covered else "covered" for e in entries)
    yield f"{counted(len(entries), 'item')}: {', '.join(f'{number} {word}' for word, number in tally.most_common())}\n"
