"""One run of `design`: check the input, choose for each line, and check what was chosen."""

from collections.abc import Iterable
from pathlib import Path

import numpy as np

from checker.audit.design.areas import raise_for_areas, with_sums
from checker.audit.design.choices import Choice
from checker.audit.design.conclusions import concluded
from checker.audit.design.limiting import limit_systems
from checker.audit.design.lines import BARE, Lines
from checker.audit.design.project_copies import copy_of_project
from checker.audit.design.proposals import checked
from checker.audit.design.trials import ROWS_AT_ONCE
from checker.audit.running import Options, run_paths
from checker.evaluation.runs import Run
from checker.results.designed_batches import DesignRun
from checker.sources.problems import InputError, Problem
from checker.sources.wording import listed, quoted


def run_design(paths: Iterable[Path], options: Options, minimise: str | None, most: int | None) -> DesignRun:
    run = run_paths(paths, options._replace(is_design=True, most_rows=ROWS_AT_ONCE))
    plans = [(one, one.batch.kind.design) for one in run.audits if one.batch.kind.design]
    aims = [name for name in (plans[0][1].minimise if plans else ()) if all(name in plan.minimise for _, plan in plans)]
    aim = minimise or next(iter(aims), "")
    if problems := _usage_problems(run, aim, aims, most):
        return DesignRun(run, [], [*run.errors, *problems], aim)
    try:
        choices = []
        for one, plan in plans:
            options.progress(f"designing {one.batch.file}")
            choices.append(Choice(Lines(one, plan), aim))
        return _settled(run, choices, aim, most)
    except InputError as error:
        return DesignRun(run, [], [*run.errors, *error.problems], aim)


def _usage_problems(run: Run, aim: str, aims: list[str], most: int | None) -> list[Problem]:
    problems = []
    if most is not None and (isinstance(most, bool) or not isinstance(most, int) or most < 1):
        problems.append(Problem(f"--max-systems must be a whole number from 1, not {most}", code="usage"))
    if aims and aim not in aims:
        problems.append(Problem(f"--minimise takes {listed(aims, 'or')}, not {quoted(aim)}", code="usage"))
    if not aims and not run.errors:
        kinds = listed(dict.fromkeys(one.batch.kind.name for one in run.audits), "or")
        problems.append(Problem(f"there is nothing to design in the kind {kinds}", code="nothing-checked"))
    return problems


def _settled(run: Run, choices: list[Choice], aim: str, most: int | None) -> DesignRun:
    raise_for_areas(choices)
    limit = limit_systems(choices, most) if most and choices else None
    if limit and limit.is_binding:
        # Another system may let more noise through.
        raise_for_areas(choices)
    picks = [choice.picks() for choice in choices]
    rows = [np.flatnonzero(pick.options >= BARE) for pick in picks]
    batches = [
        concluded(choice, pick, own, checked(choice.lines, batch, choice.lines.rules))
        for choice, pick, own, batch in zip(choices, picks, rows, with_sums(choices, picks, rows), strict=True)
    ]
    project = copy_of_project(run, choices[0].lines.kind) if choices else None
    return DesignRun(run, batches, run.errors, aim, limit, project)
