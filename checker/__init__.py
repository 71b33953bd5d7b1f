"""A rules engine and specification checker for pipe acoustics. Only the names in __all__ are public."""

from importlib import import_module
from typing import TYPE_CHECKING

from checker.version import __version__

if TYPE_CHECKING:
    from checker.api import check, check_data
    from checker.evaluation.reported import Value
    from checker.evaluation.results import ChecklistItem, Finding, Result, Subject
    from checker.evaluation.wording import Margin
    from checker.problems import Location, Problem

__all__ = [
    "ChecklistItem",
    "Finding",
    "Location",
    "Margin",
    "Problem",
    "Result",
    "Subject",
    "Value",
    "__version__",
    "check",
    "check_data",
]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        # Imported on first use, so that the command line can start before NumPy does.
        if name not in __all__:
            raise AttributeError(f"module 'checker' has no attribute {name!r}")
        return getattr(import_module("checker.api" if name.startswith("check") else "checker.evaluation.results"), name)
