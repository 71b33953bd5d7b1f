"""Choose a class and a system for each line."""

from collections.abc import Callable, Iterable
from pathlib import Path

from checker.api.checking import AnyPath, paths_of, ruleset_name
from checker.audit.design.running import run_design
from checker.audit.running import Options, run_paths
from checker.evaluation.runs import skipped_in
from checker.results.design_details import design_details, design_of
from checker.results.designs import Design
from checker.sources.wording import counted


def design(
    paths: AnyPath | Iterable[AnyPath],
    ruleset: AnyPath | None = None,
    *,
    minimise: str | None = None,
    max_systems: int | None = None,
    all_lines: bool = False,
    progress: Callable[[str], None] | None = None,
) -> Design:
    """Design files and folders as `acoustilint design` does. Bad input raises nothing: it is in the design's errors.

    `minimise` is "weight", which is the default, "thickness" or "cost". With `all_lines`, the text and the HTML of a
    long list leave no line out. `progress` is called with short status texts.
    """
    options = Options(ruleset_name(ruleset), progress=progress or (lambda _: None))
    return design_of(run_design(paths_of(paths), options, minimise, max_systems), max_systems, everything=all_lines)


def doubt_about_workbook(found: Design, file: Path, ruleset: AnyPath | None) -> str:
    """Check the workbook where it was saved. Returns why some proposals do not pass there, or nothing if all do."""
    if found.errors or not file.is_file() or file.suffix.lower() not in (".xlsx", ".xlsm"):
        return ""
    run = run_paths([file], Options(ruleset_name(ruleset), use_baseline=False))
    folders = {Path(section.batch.file).resolve().parent for section in design_details(found).sections}
    way_out = "run `check` on it to see why"
    if file.resolve().parent not in folders:
        way_out = "it needs the project file or the cited files of the input, so save it beside that"
    if run.errors:
        return f"`check` cannot read it there: {run.errors[0].message}; {way_out}"
    # A line that may stay bare is skipped once its class says so, unless it has noise data.
    passed = run.counts["pass"] + skipped_in(run.audits).total() - found.summary["skipped"]
    lacking = found.summary["pass"] - len(design_details(found).awaiting_updates) - passed
    if lacking > 0:
        return f"`check` does not pass {counted(lacking, 'proposal')} in it; {way_out}"
    should_pass = not (found.exit_status or design_details(found).awaiting_updates)
    return f"`check` does not pass it; {way_out}" if should_pass and run.exit_status else ""
