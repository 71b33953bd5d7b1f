"""The report in the terminal: short, one entry for each cause, and the summary last."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, pairwise

from checker.evaluation.audits import Audit
from checker.evaluation.causes import Cause
from checker.evaluation.data import worded_gaps
from checker.evaluation.reported import Value, headlines
from checker.evaluation.runs import Run
from checker.inputs.grids.grid import column_letters
from checker.language.columns import Gap
from checker.problems import Location, Problem, counted, listed
from checker.reports.accounts import columns_set_aside, files_set_aside, rows_set_aside, table_heading
from checker.reports.grouping import Group
from checker.reports.phrases import qualifications, reference, severity, shown, tally
from checker.reports.terminal import Style, table
from checker.reports.value_tables import label, notes, value_lines

# Past these, the report counts what it leaves out, unless it is asked for everything.
_ERRORS = 100
_FILES = 12
_ENTRIES_A_RULE = 20
_OTHER_SUBJECTS = 4
_SUBJECTS_WITH_RESULTS = 20


def text_report(run: Run, style: Style, *, everything: bool = False) -> str:
    most = None if everything else _ERRORS
    sections = [
        [line for pair in pairwise([None, *run.audits]) for line in _columns(*pair, style)],
        *(section for audit in run.audits for section in _results(audit, run, style, everything=everything)),
        list(_other_outcomes(run, style)) if everything else [],
        *(list(_failures(run, style, kind, everything=everything)) for kind in ("waived", "advice", "fail")),
        list(_missing(run, style, everything=everything)),
        [
            f"{style(s.waiver.location)}  {style('stale', 'stale')}  {style(f'the waiver of {s.waiver.rule}: {s.why}')}"
            for s in run.stale_waivers
        ],
        [*problem_lines(run.errors[:most], style), *_more(len(run.errors) - (most or len(run.errors)), "error", style)],
        list(_checklist(run, style)) if everything else [],
        list(summary(run, style, everything=everything)),
    ]
    return "\n\n".join("\n".join(lines).strip("\n") for lines in sections if lines) + "\n"


def problem_lines(problems: Iterable[Problem], style: Style) -> Iterator[str]:
    for problem in problems:
        place = f"{style(problem.location)}  " if problem.location else ""
        yield f"{place}{style('error', 'error')}  {style(problem.message)}"
        yield from (f"    {style(line)}" for line in problem.excerpt.split("\n") if line)


def summary(run: Run, style: Style, *, everything: bool = False) -> Iterator[str]:
    yield from (
        style(f"{line}.", "faint") for line in files_set_aside(run, len(run.set_aside) if everything else _FILES)
    )
    yield from (style(line, "faint") for line in qualifications(run))
    if run.checklist:
        where = "" if everything else "; --all lists them"
        yield style(f"{counted(len(run.checklist), 'checklist item')} cannot be told from the data{where}.", "faint")
    if known := sum(len(cause.rows) for cause in run.causes if cause.known):
        new = sum(len(cause.rows) for cause in run.causes if not cause.known and not cause.waiver)
        yield f"{counted(known, 'finding')} in the baseline, {new:,} new or worse."
    against = f" against {listed(ruleset.cited_as for ruleset in run.rulesets)}" * bool(run.rulesets)
    verdict = style(run.verdict.upper(), run.verdict) if run.audits or run.errors else style("OK", "pass")
    excused = " Nothing is new." * (known > 0 and run.verdict != "pass" and not run.exit_status)
    counts = tally(run)
    yield f"{verdict}{style(against)}. {style(counts[0].upper() + counts[1:])}.{excused}"


def _more(number: int, noun: str, style: Style) -> list[str]:
    return [style(f"... and {counted(number, f'more {noun}')}; --all shows them", "faint")] * (number > 0)


def _columns(before: Audit | None, audit: Audit | None, style: Style) -> Iterator[str]:
    if audit is None or (account := audit.batch.table) is None:
        return
    batch = audit.batch
    same = bool(before and before.batch.columns == batch.columns)
    yield style(table_heading(batch) + (", with the same columns" if same else ""), "strong")
    if not same:
        rows = [
            [column_letters(c.position), c.header, f"→ {c.field} [{c.unit}]" if c.unit else f"→ {c.field}", c.note]
            for c in batch.columns
            if c.field
        ]
        yield from table([""] * 4, rows, style, left=4)
        yield from (f"  {style(text, 'faint')}" for text in columns_set_aside(account))
    yield from (f"  {style(text, 'faint')}" for text in rows_set_aside(account))


def _results(audit: Audit, run: Run, style: Style, *, everything: bool) -> Iterator[list[str]]:
    kind, size = audit.batch.kind, audit.batch.records.size
    if kind.headline and not everything:
        found = headlines(audit.level, kind.headline, _SUBJECTS_WITH_RESULTS + 1)
        some = dict(islice(found.items(), _SUBJECTS_WITH_RESULTS))
        models = {name: values[name] for name in kind.headline for values in some.values() if name in values}
        rows = [
            [audit.batch.ids[row], *(shown(v[name]) if name in v else "" for name in models)] for row, v in some.items()
        ]
        if rows:
            lines = [*table(["", *map(label, models.values())], rows, style)]
            lines += notes((value for values in some.values() for value in values.values()), style)
            yield lines + [style("  ... and more; --all shows them", "faint")] * (len(found) > len(some))
        return
    from checker.evaluation.results import subjects_of

    shown_roots, values = 0, list[Value]()
    for subject in subjects_of(audit, run):
        shown_roots += subject.parent is None
        if not everything and shown_roots > _SUBJECTS_WITH_RESULTS:
            yield _more(size - _SUBJECTS_WITH_RESULTS, "result", style)
            break
        if subject.values:
            values += subject.values.values()
            heading = f"{style(subject.id, 'strong')}  {style(subject.verdict, subject.verdict)}"
            yield [heading, *value_lines(subject.values.values(), style)]
    yield list(notes(values, style))


def _other_outcomes(run: Run, style: Style) -> Iterator[str]:
    from checker.evaluation.results import findings_of

    for audit in run.audits:
        rules: dict[str, dict[str, dict[str, None]]] = defaultdict(lambda: defaultdict(dict))
        for finding in findings_of(audit, all_outcomes=True):
            rules[finding.subject][finding.outcome][finding.rule] = None
        for subject, by_outcome in rules.items():
            for outcome in filter(by_outcome.__contains__, ("pass", "manual", "not-applicable")):
                yield f"{style(subject)}  {style(outcome, outcome)}  {style(', '.join(by_outcome[outcome]))}"


def _failures(run: Run, style: Style, kind: str, *, everything: bool) -> Iterator[str]:
    """The same cause in several files or sheets is one entry too."""
    entries: dict[object, list[Cause]] = defaultdict(list)
    for cause in run.causes:
        if severity(cause.rule.level, cause.outcome, strict=run.options.strict) == kind and (
            everything or not cause.known
        ):
            entries[cause.rule, cause.circumstances, cause.waiver, cause.known].append(cause)
    by_rule: dict[str, list[list[Cause]]] = defaultdict(list)
    for causes in entries.values():
        by_rule[causes[0].rule.id].append(causes)
    files = {audit.level.batch: at for at, audit in enumerate(run.audits)}
    kept, left_out = [], []
    for rule, some in by_rule.items():
        some.sort(key=lambda causes: -sum(len(cause.rows) for cause in causes))
        most = len(some) if everything else _ENTRIES_A_RULE
        kept += some[:most]
        left_out += _more(sum(len(c.rows) for causes in some[most:] for c in causes), f"{rule} finding", style)
    kept.sort(key=lambda causes: (files[causes[0].level.batch], causes[0].level.roots(causes[0].rows[:1])[0]))
    for causes in kept:
        yield from _entry(causes, kind, style, everything=everything)
    yield from left_out


def _entry(causes: Sequence[Cause], kind: str, style: Style, *, everything: bool) -> Iterator[str]:
    first, most = causes[0], None if everything else _OTHER_SUBJECTS + 1
    number, origin = sum(len(cause.rows) for cause in causes), first.circumstances.origin
    pairs = [pair for cause in causes[:most] for pair in zip(cause.subjects(most), cause.locations(most), strict=True)]
    (subject, place), noun = pairs[0], first.level.batch.kind.shape.name
    if origin and number > 1:
        subject, others = f"{origin}, on {counted(number, noun)}", [name for name, _ in pairs[:most]]
    else:
        others = [f"{name} ({_short(where, place)})" for name, where in pairs[1:most]]
        subject += f" and {number - 1:,} more" * (number > 1) + f" (from {origin})" * bool(origin)
    word = style(kind + " (known)" * first.known, kind)
    yield f"{style(place)}  {word}  {style(subject, 'strong')}  {style(first.message)}"
    yield f"  {style(reference(first.rule), 'faint')}"
    if first.waiver:
        yield f"  waiver: {style(first.waiver.reason)}" + f" (until {first.waiver.until})" * bool(first.waiver.until)
    elif first.fix:
        yield f"  fix: {style(first.fix)}"
    if others:
        yield f"  {'on' if origin else 'also'}: {style(', '.join(others))}{', ...' * (number > len(pairs[:most]))}"


def _short(where: Location, beside: Location) -> str:
    if (where.file, where.sheet) != (beside.file, beside.sheet):
        return str(where)
    return where.cell or f"line {where.line}"


def _missing(run: Run, style: Style, *, everything: bool) -> Iterator[str]:
    """One entry for each field, however many rules wait for it."""
    by_gap: dict[Gap, list[Cause]] = defaultdict(list)
    for cause in run.causes:
        for gap in cause.circumstances.gaps if everything or not cause.known else ():
            by_gap[gap].append(cause)
    most = None if everything else _OTHER_SUBJECTS + 1
    for gap, causes in islice(by_gap.items(), None if everything else _ERRORS):
        binding = run.options.strict or any(cause.rule.level == "shall" for cause in causes)
        group = Group(causes)
        number, names = group.size, group.names(most)
        place = causes[0].level.place_of_gaps((gap,), int(causes[0].rows[0]))
        subject = names[0] + f" and {number - 1:,} more" * (number > 1)
        word = style("incomplete", "incomplete") if binding else style("unknown", "advice")
        yield f"{style(place)}  {word}  {style(subject, 'strong')}  {style(worded_gaps([gap]))}"
        rules = dict.fromkeys(f"{cause.rule.citation.clause} ({cause.rule.id})" for cause in causes)
        yield f"  {style(f'needed for {causes[0].rule.citation.cited_as}, {listed(rules, most=5)}', 'faint')}"
        if number > 1:
            yield f"  also: {style(', '.join(names[1:]))}{', ...' * (number > len(names))}"
    yield from _more(0 if everything else len(by_gap) - _ERRORS, "reason", style)


def _checklist(run: Run, style: Style) -> Iterator[str]:
    if run.checklist:
        yield style("Checklist", "strong")
    for rule, number in run.checklist:
        yield f"  [ ] {style(rule.title)}  {style(f'{reference(rule)}, open for {number:,}', 'faint')}"
