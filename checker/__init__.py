"""A rules engine and specification checker for pipe acoustics. Only the names in __all__ are public."""

from importlib import import_module
from typing import TYPE_CHECKING

from checker.sources.version import __version__

if TYPE_CHECKING:
    from checker.api.checking import check, check_data, explain
    from checker.api.designs import design
    from checker.api.rendering import render
    from checker.api.revisions import diff
    from checker.api.takeoffs import takeoff
    from checker.api.worksheets import classify, select
    from checker.evaluation.wording import Margin
    from checker.results.comparisons import Comparison
    from checker.results.designs import Design
    from checker.results.diffs import Diff
    from checker.results.explanations import Explanation
    from checker.results.result import Result
    from checker.results.subjects import ChecklistItem, Finding, Subject
    from checker.results.takeoffs import Takeoff
    from checker.results.values import Value
    from checker.sources.problems import Location, Problem

__all__ = [
    "ChecklistItem",
    "Comparison",
    "Design",
    "Diff",
    "Explanation",
    "Finding",
    "Location",
    "Margin",
    "Problem",
    "Result",
    "Subject",
    "Takeoff",
    "Value",
    "__version__",
    "check",
    "check_data",
    "classify",
    "design",
    "diff",
    "explain",
    "render",
    "select",
    "takeoff",
]

_HOMES = {
    "api.checking": ("check", "check_data", "explain"),
    "api.designs": ("design",),
    "api.rendering": ("render",),
    "api.revisions": ("diff",),
    "api.takeoffs": ("takeoff",),
    "api.worksheets": ("classify", "select"),
    "evaluation.wording": ("Margin",),
    "results.comparisons": ("Comparison",),
    "results.designs": ("Design",),
    "results.diffs": ("Diff",),
    "results.explanations": ("Explanation",),
    "results.result": ("Result",),
    "results.subjects": ("ChecklistItem", "Finding", "Subject"),
    "results.takeoffs": ("Takeoff",),
    "results.values": ("Value",),
    "sources.problems": ("Location", "Problem"),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        # Imported on first use, so that the command line can start before NumPy does.
        for module, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"checker.{module}"), name)
        raise AttributeError(f"module 'checker' has no attribute {name!r}")
