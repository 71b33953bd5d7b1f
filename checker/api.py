"""The Python interface."""

from collections.abc import Iterable, Mapping
from os import PathLike, fspath
from pathlib import Path

from checker.evaluation.results import Result, result_of
from checker.evaluation.runs import Options, run_data, run_paths
from checker.evaluation.selection import Selection

AnyPath = str | PathLike[str]


def check(
    paths: AnyPath | Iterable[AnyPath],
    ruleset: AnyPath | None = None,
    *,
    select: str | Iterable[str] = (),
    ignore: str | Iterable[str] = (),
    stage: str | None = None,
    strict: bool = False,
    all_outcomes: bool = False,
) -> Result:
    """Check files and folders as `acoustilint check` does. Bad input raises nothing: it is in the result's errors."""
    several = [paths] if isinstance(paths, str | PathLike) else paths
    run = run_paths([Path(path) for path in several], _options(ruleset, select, ignore, stage, strict=strict))
    return result_of(run, all_outcomes=all_outcomes)


def check_data(
    data: Mapping[str, object],
    ruleset: AnyPath | None = None,
    *,
    select: str | Iterable[str] = (),
    ignore: str | Iterable[str] = (),
    stage: str | None = None,
    strict: bool = False,
    all_outcomes: bool = False,
) -> Result:
    """Check one document that is held as Python data, with quantities as text such as "50 mm"."""
    return result_of(run_data(data, _options(ruleset, select, ignore, stage, strict=strict)), all_outcomes=all_outcomes)


def _options(
    ruleset: AnyPath | None,
    select: str | Iterable[str],
    ignore: str | Iterable[str],
    stage: str | None,
    *,
    strict: bool,
) -> Options:
    wanted, unwanted = ((names,) if isinstance(names, str) else tuple(names) for names in (select, ignore))
    return Options(None if ruleset is None else fspath(ruleset), Selection(wanted, unwanted, stage), strict)
