"""`acoustilint rules`."""

from argparse import Namespace
from collections import Counter
from collections.abc import Iterator
from typing import Any

from checker.authoring import catalogue
from checker.authoring.coverage import LedgerEntry, disagreements, ledger
from checker.authoring.examples import load_suite
from checker.authoring.reference import reference_page
from checker.authoring.testing import RulesetTest, tested
from checker.cli import console
from checker.reports import json_report
from checker.reports.terminal import Style, table
from checker.reports.text import problem_lines
from checker.results.rules import clause_order
from checker.rulesets.loading import declarations_of, load_ruleset
from checker.rulesets.sources import shipped
from checker.sources.problems import Problem, input_error
from checker.sources.wording import counted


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
    reference, found = catalogue.find_rules(arguments.rule, _references(arguments))
    if arguments.format == "json":
        records = [
            catalogue.rule_record(rule) | {"definitions": catalogue.definitions(rule, kind)} for rule, kind in found
        ]
        console.write(json_report.dumped({"rules": records}))
        return 0
    declared = declarations_of(reference).tree.mapping("rules")
    for rule, kind in found:
        console.write_lines([*catalogue.rule_page(rule, kind, declared.mapping(rule.id), console.style()), ""])
    return 0


def test(arguments: Namespace) -> int:
    suites = map(load_suite, _references(arguments))
    results = [tested(suite, with_mutants=arguments.mutate, with_hiding=arguments.hide) for suite in suites]
    if not any(result.examples for result in results):
        raise input_error("there is no example to run; give each rule 'examples'", code="usage")
    if arguments.format == "json":
        console.write(json_report.dumped({"rulesets": [_test_record(result) for result in results]}))
    else:
        console.write_lines(line for result in results for line in _test_lines(result, console.style()))
    return int(any(result.faults for result in results))


def _test_record(result: RulesetTest) -> dict[str, Any]:
    faults = [json_report.problem(fault) for fault in result.faults]
    record = {"id": result.id, "examples": result.examples, "faults": faults, "notes": result.notes}
    record["warnings"] = [json_report.problem(warning) for warning in result.warnings]
    if result.hiding:
        record |= {"hidden": result.hiding.tried, "passed_when_hidden": len(result.hiding.passes)}
    if mutation := result.mutation:
        equivalent = [{"name": mutant.name, "reason": reason} for mutant, reason in mutation.excused]
        record |= {"mutants": mutation.tried, "survivors": len(mutation.survivors), "equivalent": equivalent}
    return record


def _test_lines(result: RulesetTest, style: Style) -> Iterator[str]:
    for problem in result.faults:
        yield f"{style(problem.location or result.id)}  {style('fail', 'fail')}  {style(problem.message)}"
    yield from problem_lines(result.warnings, style, "warning")
    yield from (f"{style('note', 'advice')}  {style(note)}" for note in result.notes)
    verdict, tally = "fail" if result.faults else "pass", counted(result.examples, "example")
    if mutation := result.mutation:
        yield from (style(f"equivalent  {mutant.name}: {reason}", "faint") for mutant, reason in mutation.excused)
        tally += f", {counted(mutation.tried, 'mutant')}: {len(mutation.survivors)} survived"
        tally += f", {len(mutation.excused)} equivalent"
    if result.hiding:
        passed = counted(len(result.hiding.passes), "example")
        tally += f", {counted(result.hiding.tried, 'hidden value')}: {passed} then passed"
    if result.faults and not (result.mutation or result.hiding):
        tally += f", {len(result.faults)} wrong"
    yield f"{style(verdict.upper(), verdict)} {style(result.id)}: {tally}"


def coverage(arguments: Namespace) -> int:
    ledgers, problems = {}, list[Problem]()
    for suite in map(load_suite, _references(arguments)):
        if entries := sorted(ledger(suite.ruleset, suite.tree), key=lambda entry: clause_order(entry.clause)):
            ledgers[suite.ruleset.id] = entries
        if any(entry.location.file in suite.files for entry in entries):
            problems += disagreements(suite.ruleset, suite.tree, suite.files)
    if not ledgers:
        raise input_error("the ruleset has no 'coverage' ledger", code="usage")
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
        if entry.by:
            rows.append(["", f"  {entry.status}: {', '.join(entry.by)}"])
        if entry.not_covered:
            rows.append(["", f"  not covered: {entry.not_covered}"])
    yield from table(["", ""], rows, style, left=2)
    tally = Counter("not covered" if not e.by else "covered in part" if e.not_covered else "covered" for e in entries)
    yield f"{counted(len(entries), 'item')}: {', '.join(f'{number} {word}' for word, number in tally.most_common())}\n"
