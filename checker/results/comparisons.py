"""The result of a worksheet such as `classify` or `select`: the options of a choice, side by side."""

from dataclasses import dataclass, field

from checker.results.values import Value
from checker.sources.problems import Problem


@dataclass(frozen=True, slots=True)
class Comparison:
    """`classes` has the values of each option, and `values` those that hold for all.

    `succeeds` says whether some option does what was asked. It is None where the data leaves that open.
    """

    standard: str = ""
    cited_as: str = ""
    values: dict[str, Value] = field(default_factory=dict)
    classes: dict[str, dict[str, Value]] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    succeeds: bool | None = None
    errors: tuple[Problem, ...] = ()

    @property
    def exit_status(self) -> int:
        return 2 if self.errors else {True: 0, False: 1, None: 3}[self.succeeds]
