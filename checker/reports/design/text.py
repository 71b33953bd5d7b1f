"""A design in the terminal: the proposals, the totals, what has no proposal and why, and the summary last."""

from collections.abc import Iterator, Sequence

from checker.reports.design import tables
from checker.reports.terminal import Style, table
from checker.reports.text import more_line, problem_lines
from checker.results.accounts import columns_set_aside, files_set_aside, rows_set_aside, table_heading
from checker.results.design_details import DesignDetails, design_details
from checker.results.designs import Design, DesignedLine
from checker.sources.wording import counted, listed, sentence

# The most that the report shows without --all. It counts what it leaves out.
_MOST_PROPOSALS = 100
_MOST_LINES_WITH_SPECTRA = 10
_MOST_OBSTACLES = 40
_MOST_ERRORS = 100
_MOST_IDS = 5


def text_report(design: Design, style: Style) -> str:
    details = design_details(design)
    lines = details.proposals(None if details.everything else _MOST_PROPOSALS)
    errors = design.errors[: None if details.everything else _MOST_ERRORS]
    blocks = [
        _what_was_read(design, style),
        _proposals(design, lines, style) if lines else (),
        _spectra(design, lines, style),
        _table("Totals by system", tables.totals_table(details), style) if design.totals else (),
        _remarks(details, style),
        _incomplete_systems(design, style),
        _obstacles(details, style),
        [*problem_lines(errors, style), *more_line(len(design.errors) - len(errors), "error", style)],
        [*(style(note, "faint") for note in _notes(design)), verdict_line(design, style)],
    ]
    return "\n\n".join(filter(None, map("\n".join, blocks))) + "\n"


def closing_lines(design: Design, style: Style) -> list[str]:
    return [*problem_lines(design.errors[:10], style), verdict_line(design, style)]


def verdict_line(design: Design, style: Style) -> str:
    against = f" against {listed(ruleset.cited_as for ruleset in design.rulesets)}" if design.rulesets else ""
    return style(design.verdict.upper(), design.verdict) + style(
        f"{against}. {sentence(design_details(design).tally)}."
    )


def _what_was_read(design: Design, style: Style) -> Iterator[str]:
    for one in design.tables:
        yield style(table_heading(one), "strong")
        read = listed((f"{column.name} as {column.field}" for column in one.columns if column.field), most=100)
        yield from (
            f"  {style(text, 'faint')}" for text in (f"read {read}", *columns_set_aside(one), *rows_set_aside(one))
        )


def _table(title: str, content: tables.Table, style: Style) -> Iterator[str]:
    yield style(title, "strong")
    yield from table(content.header, content.rows, style, left=content.left)
    yield from (f"  {style(note, 'faint')}" for note in content.notes)


def _proposals(design: Design, lines: Sequence[DesignedLine], style: Style) -> Iterator[str]:
    details = design_details(design)
    yield from _table(f"Proposals, for the least {design.minimise}", tables.proposal_table(details, lines), style)
    for message, ids in tables.class_changes(lines).items():
        yield f"  {style(f'{_ids(ids, details)}: {message}.')}"
    yield from more_line(design.summary["pass"] - len(lines), "line", style)


def _spectra(design: Design, proposals: Sequence[DesignedLine], style: Style) -> Iterator[str]:
    """A propagation model needs the lines that have no proposal too, so the full table has those."""
    everything = design_details(design).everything
    lines = [line for line in (design.lines if everything else proposals) if tables.spectra_of([line])]
    if shown := lines[: None if everything else _MOST_LINES_WITH_SPECTRA]:
        yield from _table("Octave bands", tables.spectrum_table(shown), style)
        if not everything and (
            len(shown) < len(lines) or len(proposals) < design.summary["pass"] or design.exit_status
        ):
            yield style("... --all shows this for every line that has noise data", "faint")


def _remarks(details: DesignDetails, style: Style) -> Iterator[str]:
    for severity, rule, message, ids in details.remarks:
        word = style(severity, "waived" if severity == "waived" else "advice")
        yield f"{word}  {style(_and_more(ids), 'strong')}  {style(message)}"
        yield f"  {style(rule.reference, 'faint')}"


def _incomplete_systems(design: Design, style: Style) -> Iterator[str]:
    for one in design.incomplete_systems:
        place = f"{style(one.location)}  " if one.location else ""
        words = style("not chosen", "incomplete"), style(f"system {one.system}", "strong"), style(one.message)
        yield place + "  ".join(words)
        yield f"  {style('with that, it might serve ' + counted(one.lines, 'line'), 'faint')}"


def _obstacles(details: DesignDetails, style: Style) -> Iterator[str]:
    groups, left_out = details.obstacles(None if details.everything else _MOST_OBSTACLES)
    for line, ids in groups:
        words = style(line.location), style(line.verdict, line.verdict), style(_and_more(ids), "strong")
        yield "  ".join((*words, style(tables.obstacle_text(line))))
        if line.nearest:
            whose = f" for {line.id}" if ids[1:] and line.verdict == "incomplete" else ""
            yield f"  {style(f'nearest{whose}: {tables.nearest_text(line)}')}"
        for finding in tables.shortfalls(line):
            yield f"  {style(tables.shortfall_text(finding))}"
            yield f"    {style(details.reference(finding), 'faint')}"
            if finding.fix:
                yield f"    fix: {style(finding.fix)}"
        if ids[1:]:
            yield f"  also: {style(_ids(ids[1:], details))}"
    yield from more_line(left_out, "line", style)


def _notes(design: Design) -> Iterator[str]:
    yield from (f"{text}." for text in files_set_aside(design.set_aside))
    yield from design.notes


def _ids(ids: Sequence[str], details: DesignDetails) -> str:
    return listed(ids, most=len(ids) if details.everything else _MOST_IDS)


def _and_more(ids: Sequence[str]) -> str:
    return f"{ids[0]} and {len(ids) - 1:,} more" if ids[1:] else ids[0]
