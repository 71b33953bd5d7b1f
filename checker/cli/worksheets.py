"""`acoustilint classify`, `select` and `worksheet`. Their flags come from the ruleset's worksheet of that name."""

from argparse import ArgumentParser, Namespace
from typing import Any

from checker.api.rendering import render
from checker.api.worksheets import run_worksheet
from checker.audit.worksheets import FILE_CHOICES, Worksheet
from checker.cli import console
from checker.cli.arguments import WORKSHEET_FORMATS, add_common_flags
from checker.sources.problems import InputError, input_error

_RESERVED_FLAGS = {"help", "ruleset", "format"}


def worksheet(arguments: Namespace) -> int:
    sheet = Worksheet(arguments.name, arguments.ruleset)
    command = f"worksheet {arguments.name}" if arguments.command == "worksheet" else arguments.command
    given = vars(_parser(sheet, command).parse_args(arguments.rest))
    values = {key: _joined(value) for key, value in given.items() if value and key not in _RESERVED_FLAGS}
    comparison = run_worksheet(arguments.name, values, arguments.ruleset)
    if comparison.errors:
        raise InputError(*comparison.errors)
    console.write(render(comparison, arguments.format, colour=console.style().colour))
    return comparison.exit_status


def _parser(sheet: Worksheet, command: str) -> ArgumentParser:
    parser = ArgumentParser(f"acoustilint {command}", description=sheet.title and f"{sheet.title}.", allow_abbrev=False)
    add_common_flags(parser, WORKSHEET_FORMATS)
    groups: dict[str, Any] = {}
    for flag in sheet.flags.values():
        if flag.name in _RESERVED_FLAGS:
            raise input_error(f"a worksheet cannot have a flag of its own called --{flag.name}", code="ruleset")
        options: dict[str, Any] = {"help": flag.help.replace("%", "%%"), "nargs": "+" if flag.is_spectrum else None}
        if flag.positional:
            parser.add_argument(flag.name, metavar=flag.name.upper(), **options)
        elif flag.one_of:
            if flag.one_of not in groups:
                groups[flag.one_of] = parser.add_mutually_exclusive_group(required=True)
            groups[flag.one_of].add_argument(f"--{flag.name}", **options)
        else:
            parser.add_argument(f"--{flag.name}", required=flag.required, **options)
    if any(flag.is_spectrum for flag in sheet.flags.values()):
        for name in FILE_CHOICES:
            if name not in sheet.flags:
                parser.add_argument(f"--{name}", help=f"the {name} of the spectrum's file")
    return parser


def _joined(value: str | list[str]) -> str:
    """A spectrum may be typed as several words."""
    return value if isinstance(value, str) else " ".join(word.strip() for word in value)
