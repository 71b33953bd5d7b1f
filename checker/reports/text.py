"""The report in the terminal: short, one entry for each cause, and the summary last."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice, pairwise

from checker.reports.phrases import shown
from checker.reports.terminal import Style, table
from checker.reports.value_tables import column_heads, label, notes, under, value_lines
from checker.results.accounts import Table, columns_set_aside, files_set_aside, rows_set_aside, table_heading
from checker.results.causes import Group, by_cause, by_missing_value
from checker.results.details import Details
from checker.results.result import Result, details_of
from checker.results.sections import Section
from checker.results.values import Value
from checker.sources.problems import Location, Problem
from checker.sources.wording import counted, listed

# The most that the report shows without --all. It counts what it leaves out.
_MOST_ERRORS = 100
_MOST_FILES = 12
_MOST_ENTRIES_PER_RULE = 20
_MOST_OTHER_SUBJECTS = 4
_MOST_SUBJECTS_WITH_VALUES = 20


def text_report(result: Result, style: Style) -> str:
    details = details_of(result)
    errors = result.errors if details.everything else result.errors[:_MOST_ERRORS]
    tables = pairwise([None, *(section.table for section in details.sections)])
    blocks = [
        [line for previous, current in tables if current for line in _table_lines(previous, current, style)],
        *(block for section in details.sections for block in _values(section, details, style)),
        list(_other_outcomes(details, style)) if details.everything else [],
        *(list(_failures(details, severity, style)) for severity in ("waived", "advice", "fail")),
        list(_missing(details, style)),
        list(_stale_waivers(result, style)),
        [*problem_lines(errors, style), *more_line(len(result.errors) - len(errors), "error", style)],
        list(_checklist(details, style)) if details.everything else [],
        [*_closing_notes(result, style), verdict_line(result, style)],
    ]
    return "\n\n".join("\n".join(lines).strip("\n") for lines in blocks if lines) + "\n"


def problem_lines(problems: Iterable[Problem], style: Style, word: str = "error") -> Iterator[str]:
    for problem in problems:
        place = f"{style(problem.location)}  " if problem.location else ""
        yield f"{place}{style(word, 'error' if word == 'error' else 'advice')}  {style(problem.message)}"
        yield from (f"    {style(line)}" for line in problem.excerpt.split("\n") if line)


def _closing_notes(result: Result, style: Style) -> Iterator[str]:
    details = details_of(result)
    files = files_set_aside(result.set_aside, len(result.set_aside) if details.everything else _MOST_FILES)
    yield from (style(line, "faint") for line in (*(f"{text}." for text in files), *result.notes))
    if result.checklist:
        where = "" if details.everything else "; --all lists them"
        yield style(f"{counted(len(result.checklist), 'checklist item')} cannot be told from the data{where}.", "faint")
    if known := sum(cause.size for cause in details.causes if cause.known):
        new = sum(cause.size for cause in details.causes if not cause.known and not cause.waiver)
        yield f"{counted(known, 'finding')} in the baseline, {new:,} new or worse."


def verdict_line(result: Result, style: Style) -> str:
    details = details_of(result)
    line = style(result.verdict.upper(), result.verdict) if details.has_verdict else style("OK", "pass")
    if result.rulesets:
        line += style(f" against {listed(ruleset.cited_as for ruleset in result.rulesets)}")
    line += f". {style(details.tally[0].upper() + details.tally[1:])}."
    if result.verdict != "pass" and not result.exit_status and any(cause.known for cause in details.causes):
        line += " Nothing is new."
    return line


def more_line(number: int, noun: str, style: Style) -> list[str]:
    return [style(f"... and {counted(number, f'more {noun}')}; --all shows them", "faint")] if number > 0 else []


def _table_lines(previous: Table | None, current: Table, style: Style) -> Iterator[str]:
    if previous and previous.columns == current.columns:
        yield style(f"{table_heading(current)}, with the same columns", "strong")
    else:
        yield style(table_heading(current), "strong")
        rows = [
            [c.column, c.header, f"→ {c.field} [{c.unit}]" if c.unit else f"→ {c.field}", c.note]
            for c in current.columns
            if c.field
        ]
        yield from table([""] * 4, rows, style, left=4)
        yield from (f"  {style(text, 'faint')}" for text in columns_set_aside(current))
    yield from (f"  {style(text, 'faint')}" for text in rows_set_aside(current))


def _values(section: Section, details: Details, style: Style) -> Iterator[list[str]]:
    if section.headline and not details.everything:
        yield list(_headlines(section, style))
        return
    subjects_shown, values = 0, list[Value]()
    for subject in section.subjects():
        if subject.parent is None:
            subjects_shown += 1
        if not details.everything and subjects_shown > _MOST_SUBJECTS_WITH_VALUES:
            yield more_line(section.size - _MOST_SUBJECTS_WITH_VALUES, "result", style)
            break
        if subject.values:
            values += subject.values.values()
            heading = f"{style(subject.id, 'strong')}  {style(subject.verdict, subject.verdict)}"
            yield [heading, *value_lines(subject.values.values(), style)]
    yield list(notes(values, style))


def _headlines(section: Section, style: Style) -> Iterator[str]:
    found = section.headline_values(_MOST_SUBJECTS_WITH_VALUES + 1)
    if not (some := dict(islice(found.items(), _MOST_SUBJECTS_WITH_VALUES))):
        return
    heads = column_heads(section.headline, list(some.values()))
    rows = [
        [section.ids[row], *(under(heads[name], v[name], shown(v[name])) if name in v else "" for name in heads)]
        for row, v in some.items()
    ]
    yield from table(["", *map(label, heads.values())], rows, style)
    yield from notes((value for values in some.values() for value in values.values()), style)
    if len(found) > len(some):
        yield style("  ... and more; --all shows them", "faint")


def _other_outcomes(details: Details, style: Style) -> Iterator[str]:
    for section in details.sections:
        rules: dict[str, dict[str, dict[str, None]]] = defaultdict(lambda: defaultdict(dict))
        for finding in section.findings(all_outcomes=True):
            rules[finding.subject][finding.outcome][finding.rule + (" (estimate)" if finding.estimate else "")] = None
        for subject, by_outcome in rules.items():
            for outcome in ("pass", "manual", "not-applicable"):
                if outcome in by_outcome:
                    yield f"{style(subject)}  {style(outcome, outcome)}  {style(', '.join(by_outcome[outcome]))}"


def _failures(details: Details, severity: str, style: Style) -> Iterator[str]:
    """Each rule's commonest causes, in the order of their subjects."""
    causes = [c for c in details.causes if c.severity == severity and (details.everything or not c.known)]
    by_rule: dict[str, list[Group]] = {cause.rule.id: [] for cause in causes}
    for group in by_cause(causes):
        by_rule[group.first.rule.id].append(group)
    kept, left_out = [], []
    for rule, groups in by_rule.items():
        most = len(groups) if details.everything else _MOST_ENTRIES_PER_RULE
        kept += groups[:most]
        left_out += more_line(sum(group.finding_count for group in groups[most:]), f"{rule} finding", style)
    for group in sorted(kept, key=lambda group: group.first.position):
        yield from _entry(group, None if details.everything else _MOST_OTHER_SUBJECTS + 1, style)
    yield from left_out


def _entry(group: Group, most: int | None, style: Style) -> Iterator[str]:
    first, number = group.first, group.finding_count
    some = group.causes[:most]
    pairs = [pair for cause in some for pair in zip(cause.subjects(most), cause.locations(most), strict=True)][:most]
    subject, place = pairs[0]
    if first.origin and number > 1:
        subject, others = f"{first.origin}, on {counted(number, first.noun)}", [name for name, _ in pairs]
    else:
        others = [f"{name} ({_short_location(where, place)})" for name, where in pairs[1:]]
        subject = f"{subject} (from {first.origin})" if first.origin else _and_more(subject, number)
    word = style(f"{first.severity} (known)" if first.known else first.severity, first.severity)
    yield f"{style(place)}  {word}  {style(subject, 'strong')}  {style(first.message)}"
    yield f"  {style(first.rule.reference, 'faint')}"
    if first.listed_at:
        yield f"  listed at: {style(first.listed_at)}"
    if first.waiver:
        yield f"  waiver: {style(first.waiver.text)}"
    elif first.fix:
        yield f"  fix: {style(first.fix)}"
    if others:
        yield f"  {'on' if first.origin else 'also'}: {_names(others, style, cut=number > len(pairs))}"


def _and_more(subject: str, number: int) -> str:
    return f"{subject} and {number - 1:,} more" if number > 1 else subject


def _names(names: list[str], style: Style, *, cut: bool) -> str:
    return style(", ".join([*names, "..."] if cut else names))


def _short_location(where: Location, beside: Location) -> str:
    if (where.file, where.sheet) != (beside.file, beside.sheet):
        return str(where)
    return where.cell or f"line {where.line}"


def _stale_waivers(result: Result, style: Style) -> Iterator[str]:
    for stale in result.stale_waivers:
        message = f"the waiver of {stale.rule}: {stale.message}"
        yield f"{style(stale.location)}  {style('stale', 'stale')}  {style(message)}"


def _missing(details: Details, style: Style) -> Iterator[str]:
    """One entry for each missing field, however many rules need it."""
    groups = by_missing_value(cause for cause in details.causes if details.everything or not cause.known)
    entries = list(groups.items())[: None if details.everything else _MOST_ERRORS]
    for missing, group in entries:
        number, names = group.size, group.names(None if details.everything else _MOST_OTHER_SUBJECTS + 1)
        affects_verdict = any(cause.severity == "incomplete" for cause in group.causes)
        word = style("incomplete", "incomplete") if affects_verdict else style("unknown", "advice")
        place, subject = group.first.location_of(missing), _and_more(names[0], number)
        yield f"{style(place)}  {word}  {style(subject, 'strong')}  {style(missing.text)}"
        rules = dict.fromkeys(f"{cause.rule.clause} ({cause.rule.id})" for cause in group.causes)
        yield f"  {style(f'needed for {group.first.rule.cited_as}, {listed(rules, most=5)}', 'faint')}"
        if number > 1:
            yield f"  also: {_names(names[1:], style, cut=number > len(names))}"
    yield from more_line(len(groups) - len(entries), "reason", style)


def _checklist(details: Details, style: Style) -> Iterator[str]:
    if details.checklist:
        yield style("Checklist", "strong")
    for rule, number in details.checklist:
        yield f"  [ ] {style(rule.title)}  {style(f'{rule.reference}, open for {number:,}', 'faint')}"
