"""The formats of a take-off, and its JSON."""

import json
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
    """One line, size or system to a line of text, so that a long report can be searched and compared."""
    heads = {"format": 1, "version": __version__, "summary": takeoff.summary, "total": _quantities(takeoff.total)}
    lists: dict[str, list[Any]] = {
        "lines": [*map(_line, takeoff.lines)],
        "sizes": [*map(_quantities, takeoff.sizes)],
        "systems": [*map(_quantities, takeoff.systems)],
        "errors": [*map(json_report.problem, takeoff.errors)],
        "tables": [*map(json_report.table, takeoff.tables)],
        "set_aside": [{"location": json_report.location(one.location), "reason": one.reason} for one in takeoff.set_aside],
        "notes": [*takeoff.notes],
    }
    encode = json.JSONEncoder(allow_nan=False).encode
    members = [f' "{key}": {encode(value)}' for key, value in heads.items()]
    for key, items in lists.items():
        body = ",\n  ".join(map(encode, items))
        members.append(f' "{key}": [\n  {body}\n ]' if body else f' "{key}": []')
    return "{\n" + ",\n".join(members) + "\n}\n"


def _quantities(one: Quantities) -> dict[str, Any]:
    values = {name: json_report.value(value) for name, value in one.values.items()}
    sizes = {"sizes": [*map(_quantities, one.sizes)]} if one.sizes else {}
    return {"id": one.id, **values, **one.counts, **sizes}


def _line(line: TakeoffLine) -> dict[str, Any]:
    about = {"id": line.id, "system": line.system, "source": line.source, "notes": line.notes}
    return about | {"location": json_report.location(line.location), "sizes": []} | _quantities(line)
