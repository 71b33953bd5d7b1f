"""Check files or data, and explain what was found."""

from collections.abc import Callable, Iterable, Mapping
from os import PathLike, fspath
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from checker.audit.running import Options, run_data, run_paths
from checker.evaluation.selection import Selection
from checker.results.result import Result, result_of

if TYPE_CHECKING:
    from checker.results.explanations import Explanation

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
    allow_incomplete: bool = False,
    baseline: AnyPath | Literal[False] | None = None,
    changed: bool = False,
    progress: Callable[[str], None] | None = None,
) -> Result:
    """Check files and folders as `acoustilint check` does. Bad input raises nothing: it is in the result's errors.

    `baseline` is a file to use instead of the project's baseline, or False to use none. With `changed`, the paths are
    changed files, and the design data that they affect is checked. `progress` is called with short status texts.
    """
    options = Options(
        ruleset_name(ruleset),
        _selection(select, ignore, stage),
        strict,
        allow_incomplete,
        Path(baseline) if baseline else None,
        use_baseline=baseline is not False,
        only_design_data=changed,
        progress=progress or (lambda _: None),
    )
    return result_of(run_paths(paths_of(paths), options), all_outcomes=all_outcomes)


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
    options = Options(ruleset_name(ruleset), _selection(select, ignore, stage), strict)
    return result_of(run_data(data, options), all_outcomes=all_outcomes)


def explain(path: AnyPath, subject: str, rule: str | None = None, *, ruleset: AnyPath | None = None) -> "Explanation":
    """A subject's rules with the numbers put in. `rule` is an id, a clause or a derived value."""
    from checker.results.explanations import explanation_of

    run = run_paths([Path(path)], Options(ruleset_name(ruleset), use_baseline=False))
    return explanation_of(run, fspath(path), subject, rule)


def paths_of(paths: AnyPath | Iterable[AnyPath]) -> list[Path]:
    return [Path(path) for path in ([paths] if isinstance(paths, str | PathLike) else paths)]


def ruleset_name(ruleset: AnyPath | None) -> str | None:
    return None if ruleset is None else fspath(ruleset)


def _selection(select: str | Iterable[str], ignore: str | Iterable[str], stage: str | None) -> Selection:
    wanted, unwanted = ((names,) if isinstance(names, str) else tuple(names) for names in (select, ignore))
    return Selection(wanted, unwanted, stage)
