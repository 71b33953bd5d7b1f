"""The formats of a take-off, and its JSON."""

import json
from collections.abc import Iterable
from typing import Any

from checker.reports import json_report
from checker.reports.takeoff.text import text_report
from checker.reports.terminal import Style
from checker.results.takeoffs import Quantities, Takeoff, TakeoffLine
from checker.sources.version import __version__

TAKEOFF_FORMATS = ("text", "json", "xlsx")


def takeoff_report(name: str, takeoff: Takeoff, style: Style) -> str | bytes:
    if name == "xlsx":
        from checker.reports.takeoff.workbook import xlsx_report

        return xlsx_report(takeoff)
    return _json_report(takeoff) if name == "json" else text_report(takeoff, style)


def _json_report(takeoff: Takeoff) -> str:
    heads = {"format": json_report.FORMAT, "version": __version__, "summary": takeoff.summary}
    lists: dict[str, Iterable[Any]] = {
        "lines": map(_line, takeoff.lines),
        "sizes": map(_quantities, takeoff.sizes),
        "systems": map(_quantities, takeoff.systems),
        "errors": map(json_report.problem, takeoff.errors),
        **json_report.basis(takeoff),
        "notes": takeoff.notes,
    }
    encoded = {key: map(json.JSONEncoder(allow_nan=False).encode, items) for key, items in lists.items()}
    return "".join(json_report.in_pieces(heads | {"total": _quantities(takeoff.total)}, encoded))


def _quantities(one: Quantities) -> dict[str, Any]:
    values = {name: json_report.value(value) for name, value in one.values.items()}
    sizes = {"sizes": [*map(_quantities, one.sizes)]} if one.sizes else {}
    return {"id": one.id, **values, **one.counts, **sizes}


def _line(line: TakeoffLine) -> dict[str, Any]:
    about = {"id": line.id, "system": line.system, "source": line.source, "notes": line.notes}
    return about | {"location": json_report.location(line.location), "sizes": []} | _quantities(line)
