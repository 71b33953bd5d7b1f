"""The plots that a kind declares, laid out for the template to draw."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from checker.quantities.bands import OCTAVES
from checker.quantities.dimensions import LEVEL
from checker.quantities.display import display_unit
from checker.reports.html.axes import Axis, frequency_axis, value_axis
from checker.reports.phrases import BOUND_MEANINGS, bounds_by_band, shown, with_reference
from checker.reports.value_tables import by_band, label
from checker.results.awards import short_bands
from checker.results.derived import NamedValues, PlotInfo
from checker.results.values import Value
from checker.sources.wording import listed

# The plotting area within the template's view box.
_LEFT, _RIGHT, _TOP, _BOTTOM = 44, 412, 22, 244
# As many as the style sheet has colours and the template has markers.
_STYLES = 8

Point = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Curve:
    """`style` is None for a minimum. `path` breaks where a band has no value. `band` outlines its uncertainty."""

    label: str
    style: int | None
    points: list[Point]
    path: str
    band: str


@dataclass(frozen=True, slots=True)
class BoundMarks:
    bound: str
    label: str
    points: list[Point]


@dataclass(frozen=True, slots=True)
class Figure:
    """`short` are the points below the minimum. `bounds` mark those that are only bounds."""

    title: str
    unit: str
    x: Axis
    y: Axis
    curves: list[Curve]
    short: list[Point]
    short_label: str
    bounds: list[BoundMarks]
    band_label: str


@dataclass(frozen=True, slots=True)
class _Trace:
    label: str
    value: Value
    is_minimum: bool = False
    short: Sequence[str] = ()
    uncertainty: Value | None = None


def figures(plot: PlotInfo, owners: Sequence[NamedValues], subject: Mapping[str, Value]) -> Iterator[Figure]:
    """One figure, or more where units differ or there are too many curves to tell apart."""
    traces = [trace for name, values in owners for trace in _traces(plot, name, values, subject)]
    by_unit: dict[str, list[_Trace]] = {}
    for trace in traces:
        by_unit.setdefault("dB" if _is_level(trace) else trace.value.unit, []).append(trace)
    for some in by_unit.values():
        drawn, minima = [t for t in some if not t.is_minimum], [t for t in some if t.is_minimum]
        for start in range(0, len(drawn), _STYLES):
            yield _figure(plot.title, _merged([*drawn[start : start + _STYLES], *minima]))


def _is_level(trace: _Trace) -> bool:
    return display_unit(trace.value.unit).dimension == LEVEL


def _numbers(value: Value) -> dict[str, float]:
    return {band: number for band, number in by_band(value).items() if math.isfinite(number)}


def _traces(plot: PlotInfo, owner: str, values: Mapping[str, Value], subject: Mapping[str, Value]) -> Iterator[_Trace]:
    minimum = values.get(plot.minimum)
    known = {**subject, **values}
    uncertainty = next((known[name] for name in plot.uncertainty if name in known and known[name].value), None)
    for at, name in enumerate(plot.curves):
        if name in values and _numbers(value := values[name]):
            text = label(value)
            if owner and len(plot.curves) > 1:
                text = f"{owner}: {text}"
            elif owner:
                text = f"{owner} (estimate)" if value.estimate else owner
            short = short_bands(value, minimum) if minimum and at == 0 else ()
            yield _Trace(text, value, short=short, uncertainty=uncertainty if at == 0 else None)
    if minimum and _numbers(minimum):
        yield _Trace(label(minimum), minimum, is_minimum=True)


def _edges(trace: _Trace) -> dict[float, tuple[float, float]]:
    """A level less and plus its uncertainty, in the bands that have both."""
    if trace.uncertainty is None or not _is_level(trace):
        return {}
    levels, single = _numbers(trace.value), trace.uncertainty.value
    widths = dict.fromkeys(levels, single) if isinstance(single, float) else _numbers(trace.uncertainty)
    return {
        float(band): (level - widths[band], level + widths[band]) for band, level in levels.items() if band in widths
    }


def _band_label(traces: list[_Trace]) -> str:
    drawn = (trace.uncertainty for trace in traces if trace.uncertainty and _edges(trace))
    return listed(dict.fromkeys(one.title if by_band(one) else f"{one.title}, ± {shown(one)}" for one in drawn))


def _merged(traces: list[_Trace]) -> list[_Trace]:
    """A later curve that lies wholly under a minimum would be hidden by it, so the two share one entry."""
    kept: list[_Trace] = []
    for trace in traces:
        same = [t for t in kept[1:] if trace.is_minimum and not t.short and t.value.value == trace.value.value]
        kept = [t for t in kept if not any(t is other for other in same)]
        kept.append(replace(trace, label=" = ".join(dict.fromkeys(t.label for t in (trace, *same)))))
    return kept


def _figure(title: str, traces: list[_Trace]) -> Figure:
    bands = sorted({float(band) for trace in traces for band in _numbers(trace.value)})
    numbers = [number for trace in traces for number in _numbers(trace.value).values()]
    numbers += [edge for trace in traces for pair in _edges(trace).values() for edge in pair]
    x, y = frequency_axis(bands, _LEFT, _RIGHT), value_axis(numbers, _BOTTOM, _TOP, level=_is_level(traces[0]))
    curves, short = [], []
    bounded: dict[str, list[Point]] = {bound: [] for bound in BOUND_MEANINGS}
    for at, trace in enumerate(traces):
        points = {float(band): (x.at(float(band)), y.at(number)) for band, number in _numbers(trace.value).items()}
        style, outline = None if trace.is_minimum else at, _outline(_edges(trace), x, y)
        curves.append(Curve(trace.label, style, [*points.values()], _path(points, x), outline))
        short += [points[float(band)] for band in trace.short]
        for band, bound in bounds_by_band(trace.value).items():
            if float(band) in points:
                bounded[bound].append(points[float(band)])
    where = sorted({band for trace in traces for band in trace.short}, key=float)
    short_label = f"Below the minimum at {listed(where, most=8)} Hz"
    bounds = [BoundMarks(bound, BOUND_MEANINGS[bound], points) for bound, points in bounded.items() if points]
    units = (with_reference(display_unit(trace.value.unit).symbol, trace.value.reference) for trace in traces)
    unit = ", ".join(dict.fromkeys(units))
    return Figure(title, unit, x, y, curves, short, short_label, bounds, _band_label(traces))


def _runs(known: Collection[float], x: Axis) -> list[list[float]]:
    """The known bands, split wherever one between them is missing."""
    bands = [band for band, _ in x.ticks if band in OCTAVES or not {*known} <= {*OCTAVES}]
    return [[*run] for is_known, run in groupby(bands, known.__contains__) if is_known]


def _path(points: dict[float, Point], x: Axis) -> str:
    return "".join("M" + "L".join("{} {}".format(*points[band]) for band in run) for run in _runs(points, x))


def _outline(edges: dict[float, tuple[float, float]], x: Axis, y: Axis) -> str:
    outlines = []
    for run in _runs(edges, x):
        corners = [*((band, edges[band][1]) for band in run), *((band, edges[band][0]) for band in reversed(run))]
        outlines.append("M" + "L".join(f"{x.at(band)} {y.at(level)}" for band, level in corners) + "Z")
    return "".join(outlines)
