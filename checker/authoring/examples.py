"""Run the examples that a ruleset's rules, values and functions carry."""

from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from checker.authoring.calculator import calculate
from checker.evaluation.audits import Audit, audit
from checker.evaluation.data import Datum, data_of, extra_digits, format_value
from checker.evaluation.frames import Frame
from checker.evaluation.outcomes import OUTCOMES
from checker.evaluation.subject_tables import SubjectTable
from checker.language.columns import Array
from checker.language.names import Library
from checker.language.types import Type
from checker.quantities.bands import Spectrum
from checker.quantities.units import FLOAT_ERROR
from checker.readers.documents.parsing import RecordParser
from checker.readers.reading import Reading
from checker.records.batches import Batch
from checker.records.columns import assemble
from checker.records.merging import merge_records
from checker.records.parsed import ParsedRecord
from checker.rulesets.library import Imports
from checker.rulesets.loading import declarations_of, imports_of, load_ruleset
from checker.rulesets.model import Kind, RecordSchema, Rule, Ruleset
from checker.sources.problems import InputError, Problem
from checker.sources.trees import Mapping, Scalar, Sequence, from_data
from checker.sources.wording import listed

NOTHING = "nothing"


@dataclass(frozen=True, slots=True)
class Example:
    """An example of the rule, the value or the function called `name`. `schema` is the subject or part it is of."""

    section: str
    name: str
    node: Mapping
    kind: str = ""
    schema: str = ""
    record: ParsedRecord | None = None
    context: Mapping | None = None


@dataclass(frozen=True, slots=True)
class Suite:
    ruleset: Ruleset
    library: Library
    examples: list[Example]
    tree: Mapping
    # The rulesets that it answers for, and their files.
    ids: set[str]
    files: set[str]


def load_suite(reference: str) -> Suite:
    """A user's ruleset answers for its own examples only: it may well have tightened what ours rest on."""
    # A copy, since mutation testing alters it in place.
    ruleset, declarations = deepcopy(load_ruleset(reference)), declarations_of(reference)
    own = [source for source in declarations.chain if source.shipped == declarations.chain[-1].shipped]
    files = {file for source in own for file in source.texts}
    tree, imports, problems = declarations.tree, imports_of(declarations), list[Problem]()
    examples: list[Example] = []
    for kind in ruleset.kinds.values():
        for rule in kind.rules:
            examples += _parsed_examples(
                "rule", rule.id, tree.mapping("rules").mapping(rule.id), kind, "", files, problems
            )
        for *_, schema in kind.schema.chains():
            for name, node in tree.mapping("values").mapping(schema.name).sections():
                examples += _parsed_examples("value", name, node, kind, schema.name, files, problems)
    for name, node in tree.mapping("functions").sections():
        examples += (
            Example("function", name, case) for case in node.mappings("examples") if case.location.file in files
        )
    if problems:
        raise InputError(*dict.fromkeys(problems))
    library = Imports(lambda: (ruleset, *imports.rulesets()))
    return Suite(ruleset, library, examples, tree, {source.id for source in own}, files)


def _parsed_examples(
    section: str, name: str, node: Mapping, kind: Kind, schema: str, files: set[str], problems: list[Problem]
) -> Iterator[Example]:
    parser = RecordParser(Reading(problems=problems))
    cases = [case for case in (*node.mappings("examples"), *_implied(node, kind)) if case.location.file in files]
    context = parser.parse(kind.schema, node.mapping("context")) if cases else ParsedRecord()
    for case in cases:
        record = merge_records(kind.schema, context, parser.parse(kind.schema, case.mapping("given")))
        yield Example(section, name, case, kind.name, schema, record, node.mapping("context"))


def _implied(node: Mapping, kind: Kind) -> Iterator[Mapping]:
    """A checklist item passes if confirmed and fails if denied. A field that must be provided fails if it is not."""
    schema = next((chain[-1] for chain in kind.schema.chains() if chain[-1].name == node.text("for")), kind.schema)
    if key := node.values.get("confirm"):
        name, answers = schema.fields[node.text("confirm")].name, {"pass": "yes", "fail": "no", "manual": None}
    elif (key := node.values.get("provide")) and (field := kind.schema.by_name().get(node.text("provide"))):
        number = f"{field.type.unit.from_si(field.highest or 1)} {field.type.unit.spelling}"
        sample = {"text": "text", "date": "2025-03-31", "boolean": "yes"}.get(field.field_type, number)
        name, answers = field.name, {"pass": sample, "fail": None}
    else:
        return
    for outcome, answer in answers.items():
        yield Mapping({"given": _nested(name, answer), "expect": Scalar(outcome, key.location)}, {}, key.location)


def _nested(name: str, value: str | None) -> Mapping:
    data: Any = value
    for step in reversed(name.split(".")):
        data = {step: data}
    tree = from_data(data, "<fix>")
    assert isinstance(tree, Mapping)
    return tree


def grouped(examples: list[Example]) -> dict[tuple[str, str, str], list[Example]]:
    """By the rule, the value or the function that they are of."""
    groups: dict[tuple[str, str, str], list[Example]] = {}
    for example in examples:
        groups.setdefault((example.section, example.schema, example.name), []).append(example)
    return groups


def faults(suite: Suite, examples: list[Example], *, thorough: bool = True) -> Iterator[tuple[Example, str]]:
    """Each example that does not come out as it says, and how. If `thorough`, each computed fix is tried too."""
    for (section, _, _), cases in grouped(examples).items():
        if section == "rule":
            yield from _rule_faults(suite, cases, thorough=thorough)
        else:
            yield from _value_faults(suite, cases) if section == "value" else _function_faults(suite, cases)


def _batch(suite: Suite, kind: Kind, parsed: list[ParsedRecord]) -> Batch:
    records = assemble(kind.schema, parsed, np.arange(len(parsed)))
    return Batch("<example>", suite.ruleset, kind, records, [""] * len(parsed))


def worst_outcomes(suite: Suite, kind: Kind, rule: Rule, parsed: list[ParsedRecord]) -> tuple[Audit, Array]:
    """The audit of these subjects, and the rule's gravest outcome for each, over all its parts."""
    checked = audit(_batch(suite, kind, parsed), [rule], list(kind.stages))
    table, worst = checked.table.along(rule.path), np.zeros(len(parsed), np.int8)
    np.maximum.at(worst, table.roots(np.arange(table.records.size)), checked.outcomes[rule])
    return checked, worst


def _rule_faults(suite: Suite, cases: list[Example], *, thorough: bool) -> Iterator[tuple[Example, str]]:
    kind = suite.ruleset.kinds[cases[0].kind]
    rule = next(rule for rule in kind.rules if rule.id == cases[0].name)
    checked, worst = worst_outcomes(suite, kind, rule, [case.record for case in cases if case.record])
    table = checked.table.along(rule.path)
    for row, case in enumerate(cases):
        causes = [cause for cause in checked.causes if row in table.roots(cause.rows)]
        missing = sorted({field for cause in causes for field in cause.missing})
        if OUTCOMES[worst[row]] != case.node.text("expect"):
            said = f" ({causes[0].message})" if causes else ""
            yield case, f"expected {case.node.text('expect')}, got {OUTCOMES[worst[row]]}{said}"
        elif "missing" in case.node.values and missing != sorted(case.node.texts("missing")):
            yield case, f"expected {listed(case.node.texts('missing'))} to be missing, got {listed(missing) or NOTHING}"
        elif thorough and (text := case.node.text("message")) and text not in (cause.message for cause in causes):
            yield case, f"the message is: {listed(cause.message for cause in causes)}"
        elif thorough and len(causes) == 1 and table.numbers(causes[0].rows).max() == 0:
            fixes = (remedy for remedy in causes[0].remedies if remedy.changes)
            yield from (
                (case, f"the fix '{r.text}' does not mend it")
                for r in fixes
                if not _mends(suite, kind, rule, case, r.changes)
            )


def _mends(suite: Suite, kind: Kind, rule: Rule, case: Example, changes: dict[str, str]) -> bool:
    record, problems = case.record or ParsedRecord(), list[Problem]()
    for name, value in changes.items():
        record = _changed(kind.schema, record, name, value, RecordParser(Reading(problems=problems)))
    outcomes = audit(_batch(suite, kind, [record]), [rule], list(kind.stages)).outcomes[rule]
    return not problems and OUTCOMES[outcomes.max(initial=0)] in ("pass", "not-applicable")


def _changed(schema: RecordSchema, record: ParsedRecord, name: str, value: str, parser: RecordParser) -> ParsedRecord:
    """The record as it would be if the user edited this one field in it, in each part that has the field."""
    for path, listing in record.parts.items():
        if name.startswith(f"{path}."):
            inner = name.removeprefix(f"{path}.")
            items = [_changed(schema.parts[path], item, inner, value, parser) for item in listing.items]
            return replace(record, parts=record.parts | {path: replace(listing, items=items)})
    edit = parser.parse(schema, _nested(name, value))
    return replace(record, values=record.values | edit.values, parts=record.parts | edit.parts)


def _value_faults(suite: Suite, cases: list[Example]) -> Iterator[tuple[Example, str]]:
    kind = suite.ruleset.kinds[cases[0].kind]
    batch = _batch(suite, kind, [case.record for case in cases if case.record])
    table = next(
        table for table in SubjectTable(batch, batch.records).family() if table.records.schema.name == cases[0].schema
    )
    frame, value = Frame(batch.records).along(table.path), table.records.schema.values[cases[0].name]
    size = table.records.size
    data = data_of(frame.column(value.name), value.type, size) if size else []
    firsts = dict(zip(table.roots(np.arange(size)).tolist()[::-1], data[::-1], strict=True))
    for row, case in enumerate(cases):
        yield from _disagreement(suite, case, firsts.get(row), value.type)


def _function_faults(suite: Suite, cases: list[Example]) -> Iterator[tuple[Example, str]]:
    for case in cases:
        try:
            result = calculate(case.node.text("call"), suite.library)
            yield from _disagreement(suite, case, result.datum, result.type)
        except InputError as error:
            if case.node.text("gives") != NOTHING or error.problems[0].excerpt:
                yield case, error.problems[0].message


def _disagreement(suite: Suite, case: Example, got: Datum, of: Type) -> Iterator[tuple[Example, str]]:
    node = case.node
    try:
        wanted: Datum = node.texts("gives") if isinstance(node.values["gives"], Sequence) else node.text("gives")
        if wanted == NOTHING:
            wanted = None
        elif of.base in ("number", "boolean"):
            wanted = calculate(node.text("gives"), suite.library).datum
        within = calculate(node.text("within", "0"), suite.library).datum
    except InputError as error:
        yield case, error.problems[0].message
        return
    if not _agrees(got, wanted, within if isinstance(within, float) else 0.0):
        extra = extra_digits([(got, of), (wanted, of)])
        yield case, f"expected {format_value(wanted, of, extra)}, got {format_value(got, of, extra)}"


def _agrees(got: Datum, wanted: Datum, within: float) -> bool:
    if isinstance(got, Spectrum) and isinstance(wanted, Spectrum):
        have = got.as_dict()
        return all(_agrees(have.get(band), value, within) for band, value in wanted.as_dict().items())
    if isinstance(got, float) and isinstance(wanted, float):
        return abs(got - wanted) <= within + FLOAT_ERROR * max(abs(wanted), 1e-3)
    return got == wanted
