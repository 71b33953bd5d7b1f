"""The command line."""

from checker.cli.entry import main

__all__ = ["main"]
