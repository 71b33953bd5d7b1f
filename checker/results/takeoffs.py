"""The quantities for a tender: what `takeoff` returns, and all that its reports are made from."""

from dataclasses import dataclass, field
from pathlib import Path

from checker.records.accounts import TAKEOFF_SHEET
from checker.results.accounts import SetAside, Table
from checker.results.rules import RulesetInfo
from checker.results.values import Value
from checker.sources.problems import Location, Problem

# The readers know this sheet, and so never take the workbook for a line list.
SUMMARY_SHEET = TAKEOFF_SHEET


@dataclass(frozen=True, slots=True)
class Quantities:
    """Those of a line, a size or a system. A value or a count that is not known is None.

    A sum of which some part is not known is a lower bound. `sizes` splits it by size and thickness.
    """

    id: str
    values: dict[str, Value]
    counts: dict[str, int | None]
    sizes: tuple["Quantities", ...] = ()


@dataclass(frozen=True, slots=True)
class TakeoffLine(Quantities):
    """Its `source` is "model", "list" for its stated length, or "none". `notes` say what is assumed or lacking."""

    system: str | None = None
    source: str = "none"
    location: Location | None = None
    notes: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Takeoff:
    """Its fields are the keys of the JSON report, but for `inputs`, which are the files that it rests on."""

    lines: tuple[TakeoffLine, ...]
    sizes: tuple[Quantities, ...]
    systems: tuple[Quantities, ...]
    total: Quantities
    errors: tuple[Problem, ...] = ()
    notes: tuple[str, ...] = ()
    summary: dict[str, int] = field(default_factory=dict)
    tables: tuple[Table, ...] = ()
    set_aside: tuple[SetAside, ...] = ()
    rulesets: tuple[RulesetInfo, ...] = ()
    inputs: tuple[Path, ...] = ()

    @property
    def exit_status(self) -> int:
        return 2 if self.errors else 0
