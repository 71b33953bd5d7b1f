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
    systems: list[tuple[str, Quantities]] = []
    for system in takeoff.systems:
        systems += [(system.id, system), *((f"  {size.id}", size) for size in system.sizes)]
    blocks = [
        *_tables("By line", [(line.id, line) for line in takeoff.lines], style),
        *_tables("By size", [(size.id, size) for size in takeoff.sizes], style),
        *_tables("By system", systems and [*systems, ("Total", takeoff.total)], style),
        list(problem_lines(takeoff.errors[:_MOST_ERRORS], style)),
        [*(style(text) for text in remarks_of(takeoff)), _summary(takeoff, style)],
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
        yield "Amounts are net, along the centreline: no overlaps, waste, end caps, or boxes for valves and flanges."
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


def _tables(heading: str, rows: Sequence[tuple[str, Quantities]], style: Style) -> Iterator[list[str]]:
    """The counts stand in a table of their own, as both together are too wide for a terminal."""
    if not rows:
        return
    titles, split = titles_of(rows[0][1]), len(rows[0][1].values)
    values = [[name, *map(_cell, one.values.values())] for name, one in rows]
    yield [style(heading, "strong"), *table(["", *titles[:split]], values, style)]
    known = [(name, one.counts.values()) for name, one in rows if None not in one.counts.values()]
    if counts := [[name, *(f"{count:,}" for count in some)] for name, some in known if some]:
        yield list(table(["", *titles[split:]], counts, style))


def _cell(value: Value) -> str:
    if not isinstance(value.value, float):
        return "–"
    return with_bound(f"{value.value:,.2f}", value.bound if isinstance(value.bound, str) else "")
