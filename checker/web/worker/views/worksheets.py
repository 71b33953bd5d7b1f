"""`classify`, `select` and a ruleset's other worksheets, with their plots."""

import re
from dataclasses import replace
from typing import Any

from checker.audit.worksheets import FILE_CHOICES, Worksheet
from checker.authoring.field_forms import choices_of
from checker.reports.html.bands import band_tables
from checker.reports.html.plots import Figure, figures
from checker.reports.html.values import Table, text_of
from checker.reports.value_tables import by_band, label, note_texts
from checker.results.comparisons import Comparison
from checker.results.derived import NamedValues, PlotInfo
from checker.results.values import Value
from checker.rulesets.loading import all_shipped
from checker.sources.problems import InputError
from checker.sources.wording import sentence
from checker.web.worker.workspace import Workspace

_FLAG = re.compile(r"(?<![\w-])--([a-z][\w-]*)")


def worksheet(workspace: Workspace, params: dict[str, str]) -> dict[str, Any]:
    rulesets = workspace.snapshot.contents.worksheets
    name = params["name"] if params.get("name") in rulesets else next(iter(rulesets))
    inputs = workspace.state.inputs.get(f"worksheet {name}", {})
    editions = {one.id: one.cited_as for one in all_shipped() if name in one.worksheets.values}
    ruleset = inputs["ruleset"] if inputs.get("ruleset") in editions else rulesets[name]
    sheet = Worksheet(name, ruleset)
    given = {flag: " ".join(text.split()) for flag, text in inputs.items() if flag in (*sheet.flags, *FILE_CHOICES)}
    values = {
        "name": name,
        "sheet": sheet,
        "inputs": inputs,
        "rulesets": {rulesets[name]: rulesets[name]} | editions,
        "ruleset": ruleset,
        "choices": {flag.name: choices_of(flag.fields[0]) for flag in sheet.flags.values()},
        "file_choices": [choice for choice in FILE_CHOICES if choice not in sheet.flags],
        "uploads": workspace.state.uploads,
        "worded": _without_dashes,
        "errors": {},
        "comparison": None,
    }
    if not any(given.values()):
        return values
    try:
        comparison, options = sheet.run_in_full({flag: text for flag, text in given.items() if text})
    except InputError as error:
        return values | {"errors": _by_flag(sheet, error)}
    return values | _shown(comparison) | {"figures": _figures(sheet, options)}


def _without_dashes(message: str) -> str:
    """The page has fields where the command line has flags."""
    return sentence(_FLAG.sub(lambda found: f"the {found[1].replace('-', ' ')}", message))


def _by_flag(sheet: Worksheet, error: InputError) -> dict[str, list[str]]:
    """A message stands beside the field that it starts with. One about usage is only what is still to be filled in."""
    found: dict[str, list[str]] = {}
    for problem in error.problems:
        own = (flag.name for flag in sheet.flags.values() if re.match(rf"{re.escape(str(flag))}[: ]", problem.message))
        found.setdefault("to do" if problem.code == "usage" else next(own, ""), []).append(problem.message)
    return found


def _shown(comparison: Comparison) -> dict[str, Any]:
    options = comparison.classes
    singles = {name: value for values in options.values() for name, value in values.items() if not by_band(value)}
    rows = [
        [label(model), *(text_of(values[name]) if name in values else "" for values in options.values())]
        for name, model in singles.items()
    ]
    spectra = comparison.values | {
        f"{option} {name}": replace(value, title=f"{option}: {value.title[0].lower()}{value.title[1:]}")
        for option, values in options.items()
        for name, value in values.items()
    }
    return {
        "comparison": comparison,
        "conclusions": [(label(value), text_of(value)) for value in comparison.values.values() if not by_band(value)],
        "table": Table(["", *options], rows),
        "bands": list(band_tables(spectra, {})),
        "notes": [
            *map(_without_dashes, comparison.notes),
            *note_texts([*comparison.values.values(), *singles.values()]),
        ],
    }


def _figures(sheet: Worksheet, options: dict[str, dict[str, Value]]) -> list[Figure]:
    return [
        figure
        for plot in sheet.plots
        for option, values in options.items()
        if plot.curves[0] in values
        for figure in figures(
            PlotInfo(f"{option}: {plot.title[0].lower()}{plot.title[1:]}", plot.curves, plot.minimum),
            [NamedValues("", values)],
            values,
        )
    ]
