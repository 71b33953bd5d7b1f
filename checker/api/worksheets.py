"""Run a ruleset's worksheets. Their keywords are the command's flags, with _ for -."""

from collections.abc import Mapping

from checker.api.checking import AnyPath, ruleset_name
from checker.audit.worksheets import Worksheet
from checker.results.comparisons import Comparison
from checker.sources.problems import InputError


def classify(spectrum: object, *, ruleset: AnyPath | None = None, **values: object) -> Comparison:
    """Which classes an insertion loss meets. Give the test pipe's `diameter` or `size`.

    The spectrum maps bands to decibels, lists the 7 octave or 21 third-octave values, or names a file.
    """
    return run_worksheet("classify", {"spectrum": spectrum, **values}, ruleset)


def select(*, ruleset: AnyPath | None = None, **values: object) -> Comparison:
    """The classes side by side for a noisy pipe, as in select(size="DN200", level=100, source=..., limit=85)."""
    return run_worksheet("select", values, ruleset)


def run_worksheet(name: str, values: Mapping[str, object], ruleset: AnyPath | None) -> Comparison:
    """Run the worksheet of this name. Bad input raises nothing: it is in the comparison's errors."""
    try:
        sheet = Worksheet(name, ruleset_name(ruleset))
        flags = {flag.replace("-", "_"): flag for flag in sheet.flags}
        return sheet.run({flags.get(key, key): value for key, value in values.items() if value is not None})
    except InputError as error:
        return Comparison(errors=error.problems)
