"""The result of `design`, as the Python API returns it and the JSON report holds it."""

from dataclasses import dataclass, field, fields
from typing import Any

from checker.results.accounts import SetAside, Table
from checker.results.result import Lazy
from checker.results.rules import RulesetInfo
from checker.results.subjects import Finding
from checker.results.values import Value
from checker.sources.problems import Location, Problem


@dataclass(frozen=True, slots=True)
class Nearest:
    """What comes nearest for a line that has no proposal. The line's findings say what it misses, and by how much."""

    tried_class: str
    system: str | None
    values: dict[str, Value]


@dataclass(frozen=True, slots=True)
class DesignedLine:
    """Only a line whose verdict is "pass" has a proposal. `needed_class` is "none" for one that may stay bare.

    It is None where no class is enough, or none is known to be. `message` says why there is no proposal, or why the
    class is not the stated one. `runner_up_value` is what is minimised, as the runner-up would have it.
    """

    id: str
    verdict: str
    location: Location
    needed_class: str | None = None
    stated_class: str | None = None
    system: str | None = None
    runner_up: str | None = None
    runner_up_value: Value | None = None
    values: dict[str, Value] = field(default_factory=dict)
    estimate: bool = False
    message: str = ""
    missing: tuple[str, ...] = ()
    nearest: Nearest | None = None
    findings: tuple[Finding, ...] = ()


@dataclass(frozen=True, slots=True)
class SystemTotal:
    """The sums over the lines that get one system. A sum that lacks some of them is a lower bound."""

    system: str
    lines: int
    values: dict[str, Value]


@dataclass(frozen=True, slots=True)
class IncompleteSystem:
    """A system that could not be chosen for so many `lines`, for lack of data."""

    system: str
    missing: tuple[str, ...]
    message: str
    lines: int
    location: Location | None


@dataclass(frozen=True)
class Design:
    """Its fields are the keys of the JSON report. `lines` is built when it is first read.

    `systems_needed` is how many systems it takes to serve every line, if `max_systems` is too few for that.
    """

    verdict: str
    exit_status: int
    minimise: str
    max_systems: int | None
    lines: Lazy[tuple[DesignedLine, ...]] = Lazy()  # noqa: RUF009 (a descriptor, and no default)
    totals: tuple[SystemTotal, ...] = ()
    incomplete_systems: tuple[IncompleteSystem, ...] = ()
    systems_needed: int | None = None
    errors: tuple[Problem, ...] = ()
    summary: dict[str, int] = field(default_factory=dict, hash=False)
    notes: tuple[str, ...] = ()
    tables: tuple[Table, ...] = ()
    set_aside: tuple[SetAside, ...] = ()
    rulesets: tuple[RulesetInfo, ...] = ()

    def __reduce__(self) -> tuple[Any, ...]:
        """A copy has all the fields, but not the details."""
        return type(self), tuple(getattr(self, one.name) for one in fields(self))
