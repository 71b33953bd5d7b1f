"""The command line."""

from checker.cli.entry import main, script

__all__ = ["main", "script"]
