"""Compare two revisions."""

from collections.abc import Callable
from pathlib import Path

from checker.api.checking import AnyPath, ruleset_name
from checker.audit.revisions.comparing import compare_paths
from checker.audit.running import Options
from checker.results.diffs import Diff


def diff(
    old: AnyPath,
    new: AnyPath,
    ruleset: AnyPath | None = None,
    *,
    strict: bool = False,
    all_changes: bool = False,
    progress: Callable[[str], None] | None = None,
) -> Diff:
    """Compare two files or folders as `acoustilint diff` does. Bad input raises nothing: it is in the result's errors.

    With `all_changes`, the text and the HTML of a long comparison leave nothing out.
    """
    options = Options(ruleset_name(ruleset), strict=strict, progress=progress or (lambda _: None))
    return compare_paths(Path(old), Path(new), options, all_changes=all_changes)
