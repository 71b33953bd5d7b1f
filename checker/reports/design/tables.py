"""The tables and the sentences that the text, the page and the workbook of a design share."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from checker.quantities.display import display_unit
from checker.reports.phrases import cell, marked, shown, with_bound, with_reference
from checker.reports.value_tables import by_band, note_texts, single_bound_keys
from checker.results.design_details import DesignDetails
from checker.results.designs import DesignedLine
from checker.results.subjects import Finding
from checker.results.values import Value

ESTIMATE_KEY = "(est.) This rests on an estimate of the noise, and not on a measured or a stated level."


class Table(NamedTuple):
    """The first `left` columns hold names, and the rest figures."""

    header: list[str]
    rows: list[list[str]]
    left: int
    notes: list[str]


def heading(value: Value) -> str:
    return f"{value.title} ({display_unit(value.unit).symbol})" if value.unit else value.title


def figure(value: Value | None) -> str:
    """Without its unit, which its column's heading has."""
    if value is None:
        return "–"
    return marked(with_bound(cell(value.value, value.unit), value.bound if isinstance(value.bound, str) else ""), value)


def single_names(details: DesignDetails, lines: Iterable[DesignedLine]) -> list[str]:
    """The values that are no spectra, and that any of these lines has."""
    present = {name for line in lines for name in line.values}
    return [name for name, model in details.headings.items() if name in present and not isinstance(model.value, dict)]


def proposal_table(details: DesignDetails, lines: Sequence[DesignedLine]) -> Table:
    names = single_names(details, lines)
    rows = [
        [
            line.id,
            class_text(line),
            line.system or "–",
            runner_up_text(line),
            *(figure(line.values.get(n)) for n in names),
        ]
        for line in lines
    ]
    header = ["Line", "Class", "System", "Runner-up", *(heading(details.headings[name]) for name in names)]
    return Table(header, rows, 4, _keys([line.values[name] for line in lines for name in names if name in line.values]))


def class_text(line: DesignedLine) -> str:
    text = line.needed_class or "–"
    if line.stated_class and line.needed_class and line.stated_class != line.needed_class:
        text = f"{line.stated_class} → {text}"
    return f"{text} (est.)" if line.estimate and line.needed_class else text


def runner_up_text(line: DesignedLine) -> str:
    return f"{line.runner_up} ({shown(line.runner_up_value)})" if line.runner_up_value else "–"


def totals_table(details: DesignDetails) -> Table:
    whole = details.grand_total
    totals = [*details.totals, *([whole] if len(details.totals) > 1 else [])]
    rows = [
        [one.system or "All", f"{one.lines:,}", *(figure(one.values.get(n)) for n in whole.values)] for one in totals
    ]
    notes = [f"≥ {value.title}: {value.note}" for value in whole.values.values() if value.note]
    if not whole.values:
        notes = ["There are no sums, as no line has a length."]
    return Table(["System", "Lines", *map(heading, whole.values.values())], rows, 1, notes)


def spectra_of(lines: Iterable[DesignedLine]) -> list[tuple[str, Value]]:
    return [(line.id, value) for line in lines for value in line.values.values() if by_band(value)]


def bands_of(spectra: Iterable[tuple[str, Value]]) -> list[str]:
    return sorted({band for _, value in spectra for band in by_band(value)}, key=float)


def spectrum_title(value: Value) -> str:
    return f"{value.title}, {with_reference(display_unit(value.unit).symbol, value.reference)}"


def spectrum_table(lines: Iterable[DesignedLine]) -> Table:
    bands = bands_of(spectra := spectra_of(lines))
    rows = [
        [name, marked(spectrum_title(value), value), *(cell(by_band(value).get(band), value.unit) for band in bands)]
        for name, value in spectra
    ]
    return Table(["Line", "", *(f"{band} Hz" for band in bands)], rows, 2, _keys([value for _, value in spectra]))


def _keys(values: Sequence[Value]) -> list[str]:
    estimates = [ESTIMATE_KEY] if any(value.estimate for value in values) else []
    return [*single_bound_keys(values), *estimates, *note_texts(values)]


def class_changes(lines: Iterable[DesignedLine]) -> Mapping[str, list[str]]:
    """The lines whose class needs a word, by that word."""
    found: dict[str, list[str]] = {}
    for line in lines:
        if line.message and line.verdict == "pass":
            found.setdefault(line.message, []).append(line.id)
    return found


def obstacle_text(line: DesignedLine) -> str:
    """The class is worth knowing even where no system is found for it."""
    return (
        f"it needs class {line.needed_class}, but {line.message}"
        if line.needed_class and not line.nearest
        else line.message
    )


def nearest_text(line: DesignedLine) -> str:
    if (nearest := line.nearest) is None:
        return ""
    if nearest.tried_class == "none":
        return "no insulation"
    return f"class {nearest.tried_class}" + (f" with {nearest.system}" if nearest.system else "")


def shortfalls(line: DesignedLine) -> Iterator[Finding]:
    """What stands in the way of the nearest. Several rules may lack the same value, which is said once."""
    open_findings = (one for one in line.findings if one.outcome != "waived" and one.level != "should")
    by_message = {one.message: one for one in reversed(list(open_findings))}
    return reversed(by_message.values())


def shortfall_text(finding: Finding) -> str:
    if not (finding.margin and finding.margin.value):
        return finding.message
    unit = "dB" if finding.margin.unit == "dB(A)" else finding.margin.unit
    return f"{finding.message}: it misses by {shown(Value(finding.margin.value, unit)).removeprefix('-')}"


def why_text(line: DesignedLine) -> str:
    """All that is to be said of a line, in one sentence."""
    nearest = f"the nearest is {nearest_text(line)}" if line.nearest else ""
    return "; ".join(filter(None, (line.message, nearest, *map(shortfall_text, shortfalls(line)))))
