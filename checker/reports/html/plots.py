"""The plots that a kind declares, laid out for the template to draw."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from checker.quantities.bands import OCTAVES
from checker.quantities.dimensions import LEVEL
from checker.quantities.display import display_unit
from checker.reports.html.axes import Axis, frequency_axis, value_axis
from checker.reports.html.bands import short_bands
from checker.reports.value_tables import by_band, label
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
    """`style` is None for a minimum. `path` breaks where a band has no value."""

    label: str
    style: int | None
    points: list[Point]
    path: str


@dataclass(frozen=True, slots=True)
class Figure:
    """`short` are the points below the minimum. `flagged` are those that a yes-or-no spectrum qualifies."""

    title: str
    unit: str
    x: Axis
    y: Axis
    curves: list[Curve]
    short: list[Point]
    short_label: str
    flagged: list[Point]
    flag_label: str


@dataclass(frozen=True, slots=True)
class _Trace:
    label: str
    value: Value
    is_minimum: bool = False
    short: Sequence[str] = ()
    flag: Value | None = None


def figures(plot: PlotInfo, owners: Sequence[NamedValues]) -> Iterator[Figure]:
    """One figure, or more where units differ or there are too many curves to tell apart."""
    traces = [trace for name, values in owners for trace in _traces(plot, name, values)]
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


def _traces(plot: PlotInfo, owner: str, values: Mapping[str, Value]) -> Iterator[_Trace]:
    minimum = values.get(plot.minimum)
    # Among curves of equal rank, there is no telling which one a flag is about.
    has_result = bool(plot.minimum) or len(plot.curves) == 1
    for at, name in enumerate(plot.curves):
        if name in values and _numbers(value := values[name]):
            text = label(value)
            if owner and len(plot.curves) > 1:
                text = f"{owner}: {text}"
            elif owner:
                text = f"{owner} (estimate)" if value.estimate else owner
            short = short_bands(value, minimum) if minimum and at == 0 else ()
            yield _Trace(text, value, short=short, flag=_flag(value, values) if has_result and at == 0 else None)
    if minimum and _numbers(minimum):
        yield _Trace(label(minimum), minimum, is_minimum=True)


def _flag(curve: Value, values: Mapping[str, Value]) -> Value | None:
    """The yes-or-no spectrum in the curve's bands, such as where it is a lower bound, if there is just one."""
    flags = [
        value
        for value in values.values()
        if by_band(value).keys() == by_band(curve).keys() and all(isinstance(x, bool) for x in by_band(value).values())
    ]
    return flags[0] if len(flags) == 1 else None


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
    x, y = frequency_axis(bands, _LEFT, _RIGHT), value_axis(numbers, _BOTTOM, _TOP, level=_is_level(traces[0]))
    curves, short, flagged = [], [], []
    for at, trace in enumerate(traces):
        points = {float(band): (x.at(float(band)), y.at(number)) for band, number in _numbers(trace.value).items()}
        curves.append(Curve(trace.label, None if trace.is_minimum else at, [*points.values()], _path(points, x)))
        short += [points[float(band)] for band in trace.short]
        flagged += [points[float(band)] for band, yes in by_band(trace.flag).items() if yes] if trace.flag else []
    where = sorted({band for trace in traces for band in trace.short}, key=float)
    short_label = f"Below the minimum at {listed(where, most=8)} Hz"
    flag_label = listed(dict.fromkeys(trace.flag.title for trace in traces if trace.flag), "or")
    unit = ", ".join(dict.fromkeys(display_unit(trace.value.unit).symbol for trace in traces))
    return Figure(title, unit, x, y, curves, short, short_label, flagged, flag_label)


def _path(points: dict[float, Point], x: Axis) -> str:
    bands = [band for band, _ in x.ticks if band in OCTAVES or not {*points} <= {*OCTAVES}]
    runs = ([*run] for known, run in groupby(bands, points.__contains__) if known)
    return "".join("M" + "L".join("{} {}".format(*points[band]) for band in run) for run in runs)
