"""A take-off in the terminal: by line, by size and by system, and then what was assumed."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from checker.quantities.display import display_unit
from checker.reports.phrases import with_bound
from checker.reports.terminal import Style, table
from checker.reports.text import problem_lines
from checker.results.accounts import files_set_aside, rows_set_aside
from checker.results.takeoffs import Quantities, Takeoff
from checker.results.values import Value
from checker.sources.wording import as_words, counted, listed, sentence

_MOST_ERRORS = 100
_MOST_NAMES = 5
_SOURCES = {"model": "from models", "list": "from stated lengths", "none": "with no quantities"}


def text_report(takeoff: Takeoff, style: Style) -> str:
    blocks = [[*problem_lines(takeoff.errors[:_MOST_ERRORS], style)], [*map(style, remarks_of(takeoff))], [_summary(takeoff, style)]]
    if takeoff.lines:
        systems = [(name, one) for system in takeoff.systems for name, one in ((system.id, system), *((f"  {size.id}", size) for size in system.sizes))]
        blocks[:0] = [
            _table("By line", [(line.id, line) for line in takeoff.lines], style),
            _table("By size", [(size.id, size) for size in takeoff.sizes], style),
            _table("By system", [*systems, ("Total", takeoff.total)], style),
        ]
    return "\n\n".join("\n".join(lines) for lines in blocks if lines) + "\n"


def closing_lines(takeoff: Takeoff, style: Style) -> list[str]:
    return [*problem_lines(takeoff.errors[:10], style), _summary(takeoff, style)]


def titles_of(one: Quantities) -> list[str]:
    values = (f"{value.title} ({display_unit(value.unit).symbol})" for value in one.values.values())
    return [*values, *(sentence(as_words(name)) for name in one.counts)]


def remarks_of(takeoff: Takeoff) -> Iterator[str]:
    """What was assumed, left out or not known. Lines with the same note are named together."""
    lines: dict[str, list[str]] = defaultdict(list)
    for line in takeoff.lines:
        for note in line.notes:
            lines[note].append(line.id)
    yield from (f"{listed(names, most=_MOST_NAMES)}: {note}." for note, names in lines.items())
    if any(value.bound for value in takeoff.total.values.values()):
        yield "A sum with ≥ lacks what is not known."
    if takeoff.summary["model"] and takeoff.summary["model"] < len(takeoff.lines):
        yield "The counts are of the lines that have a model."
    if takeoff.lines:
        yield "The amounts are net, along the centreline: without overlaps, waste, end caps or boxes for valves and flanges."
    yield from takeoff.notes
    for one in takeoff.tables:
        yield from (f"{one.location._replace(line=None)}: {text}." for text in rows_set_aside(one))
    yield from (f"{text}." for text in files_set_aside(takeoff.set_aside))


def tally_of(takeoff: Takeoff) -> str:
    summary = takeoff.summary
    sources = ", ".join(f"{summary[key]:,} {words}" for key, words in _SOURCES.items() if summary[key])
    parts = [f"{counted(len(takeoff.lines), 'line')}: {sources}" if sources else "Nothing was taken off"]
    parts += [f"{summary['skipped']:,} skipped"] if summary["skipped"] else []
    parts += [f"{counted(len(takeoff.errors), 'error')} in the input"] if takeoff.errors else []
    return "; ".join(parts) + "."


def _summary(takeoff: Takeoff, style: Style) -> str:
    return f"{style('ERROR', 'error')}. {style(tally_of(takeoff))}" if takeoff.errors else style(tally_of(takeoff))


def _table(heading: str, rows: Sequence[tuple[str, Quantities]], style: Style) -> list[str]:
    cells = [
        [name, *map(_cell, one.values.values()), *("–" if count is None else f"{count:,}" for count in one.counts.values())]
        for name, one in rows
    ]
    return [style(heading, "strong"), *table(["", *titles_of(rows[0][1])], cells, style)]


def _cell(value: Value) -> str:
    if not isinstance(value.value, float):
        return "–"
    return with_bound(f"{value.value:,.2f}", value.bound if isinstance(value.bound, str) else "")
