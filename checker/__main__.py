"""`python -m checker` is the command `acoustilint`."""

from checker.cli import script

script()
