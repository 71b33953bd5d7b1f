"""The quantities for a tender."""

from collections.abc import Callable, Iterable

from checker.api.checking import AnyPath, paths_of, ruleset_name
from checker.audit.running import Options, run_paths
from checker.audit.takeoff.sums import takeoff_of
from checker.results.takeoffs import Takeoff


def takeoff(
    paths: AnyPath | Iterable[AnyPath], ruleset: AnyPath | None = None, *, progress: Callable[[str], None] | None = None
) -> Takeoff:
    """Take off files and folders as `acoustilint takeoff` does. Bad input raises nothing: it is in the errors."""
    options = Options(ruleset_name(ruleset), use_baseline=False, progress=progress or (lambda _: None))
    return takeoff_of(run_paths(paths_of(paths), options))
