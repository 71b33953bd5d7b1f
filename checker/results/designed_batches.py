"""What a run of `design` has worked out, before any of it is put into words."""

from collections.abc import Hashable
from dataclasses import dataclass
from typing import NamedTuple

from checker.evaluation.audits import Audit
from checker.evaluation.causes import Cause
from checker.evaluation.runs import Run
from checker.language.columns import Array, Gap
from checker.records.columns import Records
from checker.records.own_values import Overrides
from checker.sources.problems import Location, Problem
from checker.sources.trees import Mapping


class Reason(NamedTuple):
    """Why a line has no proposal, or has another class than one would expect."""

    message: str
    missing: tuple[str, ...] = ()


class SystemFacts(NamedTuple):
    """`lacks` marks the lines for which each gap matters. It would change `unsuited` lines, so was not tried there."""

    name: str
    key: Hashable
    location: Location | None
    # The paths at which a line's own values make way for it.
    replaces: tuple[str, ...]
    lacks: dict[Gap, Array]
    unsuited: int


@dataclass(frozen=True, slots=True, eq=False)
class DesignedBatch:
    """Arrays and lists have a place for each line, and name a system by its place in `systems`, or by -1.

    What is picked for a line is its proposal if its verdict is a pass, and else what comes nearest. `final` is the
    audit of the lines with what was picked. Line r is its row places[r], or -1. `overrides` goes by those rows.
    """

    checked: Audit
    stated: Records
    final: Audit
    # Findings in what is drawn from the design, such as a piping model. They do not count against a proposal.
    to_follow: list[Cause]
    places: Array
    verdicts: Array
    stated_classes: list[str | None]
    needed_classes: list[str | None]
    picked_classes: list[str | None]
    systems: list[SystemFacts]
    system_of: Array
    runners_up: Array
    runner_up_measures: Array
    reasons: dict[int, Reason]
    overrides: Overrides
    has_open_system: Array
    # The shown values that no class and no system changes.
    unchanging: list[str]


class SystemLimit(NamedTuple):
    """It `is_binding` if the lines' own best systems are more than `most`. It then takes `fewest` to serve all."""

    most: int
    is_binding: bool
    fewest: int
    by_length: bool


class DesignRun(NamedTuple):
    """`checked` is the check of the input as it stands. `project` has the settings that go with a workbook."""

    checked: Run
    batches: list[DesignedBatch]
    errors: list[Problem]
    minimise: str
    limit: SystemLimit | None = None
    project: Mapping | None = None
