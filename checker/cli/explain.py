"""`acoustilint explain`."""

from argparse import Namespace

from checker.api import checking
from checker.api.rendering import render
from checker.cli import console
from checker.sources.problems import InputError


def explain(arguments: Namespace) -> int:
    explanation = checking.explain(arguments.file, arguments.subject, arguments.rule, ruleset=arguments.ruleset)
    if not explanation.found:
        raise InputError(*explanation.errors)
    console.write(render(explanation, colour=console.style().colour))
    return explanation.exit_status
