"""A design for programs. Keys may be added to it, but none changes."""

import json
from collections.abc import Iterable
from typing import Any

from checker.reports import json_report as common
from checker.results.design_details import design_details
from checker.results.designs import Design, DesignedLine, Nearest
from checker.results.values import Value
from checker.sources.version import __version__

_encoded = json.JSONEncoder(allow_nan=False).encode


def json_report(design: Design) -> str:
    details = design_details(design)
    heads = {
        "format": common.FORMAT,
        "version": __version__,
        "verdict": design.verdict,
        "minimise": design.minimise,
        "max_systems": design.max_systems,
        "systems_needed": design.systems_needed,
        "summary": design.summary,
    }
    lists: dict[str, Iterable[Any]] = {
        "totals": (
            {"id": one.system, "system": one.system, "lines": one.lines} | _values(one.values, one.values)
            for one in design.totals
        ),
        "incomplete_systems": (
            {"id": one.system, "system": one.system, "missing": one.missing, "message": one.message, "lines": one.lines}
            | {"location": common.location(one.location)}
            for one in design.incomplete_systems
        ),
        "errors": map(common.problem, design.errors),
        **common.basis(details.check),
        "notes": design.notes,
    }
    lines = (_line(line, list(details.headings)) for line in design.lines)
    return "".join(
        common.in_pieces(heads, {"lines": lines} | {key: map(_encoded, some) for key, some in lists.items()})
    )


def _values(values: dict[str, Value], names: Iterable[str]) -> dict[str, Any]:
    """Each name is a key, with null where there is no such value."""
    return {name: common.value(values[name]) if name in values else None for name in names}


def _nearest(nearest: Nearest) -> dict[str, Any]:
    return {"class": nearest.tried_class, "system": nearest.system} | _values(nearest.values, nearest.values)


def _line(line: DesignedLine, names: list[str]) -> str:
    members = {
        "id": line.id,
        "verdict": line.verdict,
        "class": line.needed_class,
        "stated_class": line.stated_class,
        "system": line.system,
        "runner_up": line.runner_up,
        "runner_up_value": line.runner_up_value and common.value(line.runner_up_value),
        **_values(line.values, names),
        "estimate": line.estimate,
        "message": line.message,
        "missing": line.missing,
        "nearest": line.nearest and _nearest(line.nearest),
        "location": common.location(line.location),
    }
    return f'{_encoded(members)[:-1]}, "findings": [{", ".join(map(common.encoded_finding, line.findings))}]}}'
