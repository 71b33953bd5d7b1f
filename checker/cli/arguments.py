"""The commands and their flags. Each command names its handler, which is imported only if it is run."""

import os
import sys
from argparse import Action, ArgumentParser, ArgumentTypeError, Namespace, RawDescriptionHelpFormatter
from pathlib import Path
from typing import Any

from checker.reports.formats import FORMATS
from checker.sources.version import __version__
from checker.sources.wording import listed, quoted

WORKSHEET_FORMATS = ("text", "json")

_STATUSES = """exit status:
  0  every subject passes
  1  something fails
  2  bad input, bad ruleset or bad usage, or nothing was checked
  3  nothing fails, but something is incomplete"""

_DESIGN_STATUSES = """exit status:
  0  every line has a proposal, or may stay bare
  1  for some line, nothing is enough
  2  bad input, bad ruleset or bad usage, or nothing was designed
  3  for some line, data is missing"""

_DIFF_STATUSES = """exit status:
  0  nothing is worse
  1  a verdict or a failure is worse, a new line fails, or a class or a limit was relaxed or removed
  2  bad input, bad ruleset or bad usage, or nothing was checked
  3  nothing is known to be worse, but something needs review"""


def parser(first_word: str = "") -> ArgumentParser:
    """A check is spared the time that the other commands' flags take to set up."""
    root = ArgumentParser(
        prog="acoustilint",
        description="Check pipe insulation specifications and laboratory tests against ISO 15665 and EN 14366-1.",
        epilog=_STATUSES,
        formatter_class=RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    root.add_argument("--version", action="version", version=f"acoustilint {__version__}")
    commands = root.add_subparsers(title="commands", metavar="COMMAND", required=True)
    _check(commands)
    if first_word != "check":
        for add in (_serve, _design, _diff, _takeoff, _explain, _worksheets, _calc, _init, _schema, _rules):
            add(commands)
    return root


def is_check_flag(word: str) -> bool:
    commands = ArgumentParser().add_subparsers()
    _check(commands)
    return word in commands.choices["check"]._option_string_actions


def _command(commands: Any, name: str, handler: str, summary: str, *, formats: tuple[str, ...] = ()) -> ArgumentParser:
    command: ArgumentParser = commands.add_parser(
        name, help=summary, description=f"{summary[0].upper()}{summary[1:]}.", allow_abbrev=False
    )
    command.set_defaults(handler=handler)
    add_common_flags(command, formats)
    return command


def add_common_flags(command: ArgumentParser, formats: tuple[str, ...]) -> None:
    command.add_argument("--ruleset", metavar="ID-OR-FILE", help="a shipped ruleset's id, or a ruleset of your own")
    if formats:
        command.add_argument("--format", choices=formats, default=formats[0])


def _names(text: str) -> list[str]:
    if not (names := [name.strip() for name in text.split(",") if name.strip()]):
        raise ArgumentTypeError("it needs a name")
    return names


def _path(text: str) -> Path:
    """Windows hands over "my folder\\", as tab completion writes it, with a quote in place of the last backslash."""
    return Path(text.removesuffix('"') if sys.platform == "win32" else text)


def _expanded(text: str) -> list[str]:
    """cmd and PowerShell leave wildcards to us. A pattern that matches nothing is later refused as a name."""
    from checker.sources import patterns

    if not patterns.is_pattern(text) or os.path.lexists(text):
        return [text]
    return [str(path) for path in patterns.find(text, Path())] or [text]


def _one_file(text: str) -> Path:
    first, *others = _expanded(text)
    if others:
        raise ArgumentTypeError(f"{quoted(text)} matches {len(others) + 1} files; name one of them")
    return _path(first)


class _Expand(Action):
    def __call__(self, parser: ArgumentParser, namespace: Namespace, values: Any, option: str | None = None) -> None:
        setattr(namespace, self.dest, [name for text in values for name in _expanded(text)])


def _add_output_flags(command: ArgumentParser, offered: tuple[str, ...]) -> None:
    """--format and --output, for a command that hands its reports to `deliver`."""

    def formats(text: str) -> list[str]:
        if unknown := [name for name in _names(text) if name not in offered]:
            raise ArgumentTypeError(f"{quoted(unknown[0])} is not {listed(offered, 'or')}")
        return _names(text)

    command.set_defaults(formats=offered)
    add = command.add_argument
    add("--format", action="extend", type=formats, help=f"{listed(offered, 'or')}; may be repeated")
    add("--output", "-o", action="append", type=Path, default=[], metavar="FILE", help="one for each format to save")


def _check(commands: Any) -> None:
    check = _command(commands, "check", "check:check", "check files and folders")
    check.formatter_class, check.epilog = RawDescriptionHelpFormatter, _STATUSES
    add = check.add_argument
    add("paths", nargs="*", type=_path, metavar="PATH", help="may hold wildcards; the default is the working folder")
    _add_output_flags(check, tuple(FORMATS))
    add(
        "--select",
        action="extend",
        type=_names,
        default=[],
        metavar="RULES",
        help="only these ids, patterns or clauses",
    )
    add("--ignore", action="extend", type=_names, default=[], metavar="RULES", help="not these")
    add("--stage", help="check this stage, and those before it, even if the document has not reached it")
    add("--all", action="store_true", help="show every outcome, every result and the checklist")
    add("--strict", action="store_true", help="make advice and the checklist count towards the verdict")
    add("--allow-incomplete", action="store_true", help="exit with 0, not 3, if data is only missing")
    add("--baseline", type=Path, metavar="FILE", help="fail only on findings that are not in it, or are worse")
    add("--write-baseline", type=Path, metavar="FILE", help="record the present findings as a baseline")
    add("--changed", action="store_true", help="the paths are changed files: check the design data that they affect")


def _port(text: str) -> int:
    if not (text.isascii() and text.isdecimal() and int(text) <= 65535):
        raise ArgumentTypeError(f"{quoted(text)} is not a number from 0 to 65535")
    return int(text)


def _serve(commands: Any) -> None:
    summary = "do the whole job on a page in your browser"
    serve = commands.add_parser("serve", help=summary, description=f"{summary.capitalize()}.", allow_abbrev=False)
    serve.set_defaults(handler="serve:serve")
    add = serve.add_argument
    add("folder", nargs="?", type=_path, metavar="FOLDER", help="the page may read its files, besides dropped ones")
    add("--port", type=_port, default=0, help="the default is 0, which picks a free one")
    add("--no-browser", action="store_true", help="only print the address")


def _design(commands: Any) -> None:
    design = _command(commands, "design", "design:design", "choose a class and a system for each line")
    design.formatter_class, design.epilog = RawDescriptionHelpFormatter, _DESIGN_STATUSES
    add = design.add_argument
    add("paths", nargs="*", type=_path, metavar="PATH", help="may hold wildcards; the default is the working folder")
    add("--minimise", "--minimize", metavar="WHAT", help="weight, which is the default, thickness or cost")
    add("--max-systems", type=int, metavar="N", help="use the best set of at most N systems for all lines")
    _add_output_flags(design, ("text", "json", "html", "xlsx"))
    add("--all", action="store_true", help="leave no line out of a long report")


def _diff(commands: Any) -> None:
    diff = _command(commands, "diff", "diff:diff", "compare two revisions by meaning")
    diff.formatter_class, diff.epilog = RawDescriptionHelpFormatter, _DIFF_STATUSES
    add = diff.add_argument
    add("old", type=_one_file, metavar="OLD", help="the earlier revision: a file or a folder")
    add("new", type=_one_file, metavar="NEW", help="the later revision, in the same format or another")
    _add_output_flags(diff, ("text", "json", "html"))
    add("--all", action="store_true", help="leave no change and no id out of a long report")
    add("--strict", action="store_true", help="make advice and the checklist count towards the verdicts")


def _takeoff(commands: Any) -> None:
    takeoff = _command(
        commands, "takeoff", "takeoff:takeoff", "give the quantities for a tender, from models or lengths"
    )
    help_text = "may hold wildcards; the default is the working folder"
    takeoff.add_argument("paths", nargs="*", type=_path, metavar="PATH", help=help_text)
    _add_output_flags(takeoff, ("text", "json", "xlsx"))


def _explain(commands: Any) -> None:
    explain = _command(commands, "explain", "explain:explain", "show a subject's rules with the numbers put in")
    explain.add_argument("file", type=_one_file, metavar="FILE")
    explain.add_argument(
        "subject", metavar="SUBJECT", help="the id of a line, a test or a part; inch marks may be left out"
    )
    explain.add_argument(
        "rule", nargs="?", metavar="RULE", help="an id, a clause or a derived value; the default is the rules not met"
    )


def _worksheets(commands: Any) -> None:
    """Their other flags come from the ruleset, and so are parsed, and their help is shown, once that is loaded."""
    summaries = {
        "classify": "say which classes an insertion loss meets",
        "select": "set the classes side by side for a noisy pipe",
        "worksheet": "work another of a ruleset's worksheets",
    }
    for name, summary in summaries.items():
        command = commands.add_parser(name, help=summary, add_help=False, allow_abbrev=False)
        command.set_defaults(handler="worksheets:worksheet", command=name, name=name, rest=[])
        add_common_flags(command, WORKSHEET_FORMATS)
    command.add_argument("name", metavar="NAME", help="the worksheet; --help after it shows its flags")


def _calc(commands: Any) -> None:
    calc = _command(commands, "calc", "calc:calc", "evaluate an expression with units", formats=("text", "json"))
    calc.add_argument("expression", nargs="*", metavar="EXPR", help='such as "cladding_resonance(7.8 kg/m2, 100 mm)"')
    calc.add_argument("--to", metavar="UNIT", help="the unit of the result")
    calc.add_argument("--list", action="store_true", help="list the functions")


def _init(commands: Any) -> None:
    init = _command(commands, "init", "init:init", "write a starter document, workbook or project file")
    what = init.add_mutually_exclusive_group(required=True)
    what.add_argument("kind", nargs="?", metavar="KIND", help="such as insulation-spec")
    what.add_argument(
        "--from",
        dest="table",
        type=_one_file,
        metavar="PATH",
        help="write a project file for this line list, or this folder of PCF files",
    )
    init.add_argument("--output", "-o", type=Path, metavar="FILE", help="a name that ends in .xlsx makes a workbook")


def _schema(commands: Any) -> None:
    schema = _command(commands, "schema", "init:schema", "print a JSON Schema for an editor")
    schema.add_argument("kind", metavar="KIND", help="a kind of document, or 'ruleset' or 'project'")


def _rules(commands: Any) -> None:
    rules = commands.add_parser("rules", help="list, show and test rules")
    actions = rules.add_subparsers(title="commands", metavar="COMMAND", required=True)
    listing = _command(actions, "list", "rules:listing", "list the rules", formats=("text", "json", "markdown"))
    show = _command(actions, "show", "rules:show", "show a rule with its examples", formats=("text", "json"))
    test = _command(actions, "test", "rules:test", "run the examples of rulesets", formats=("text", "json"))
    coverage = _command(actions, "coverage", "rules:coverage", "account for every clause", formats=("text", "json"))
    show.add_argument("rule", metavar="RULE", help="an id, a pattern or a clause")
    test.add_argument("--mutate", action="store_true", help="report the changes to limits that no example notices")
    test.add_argument("--hide", action="store_true", help="report the failing examples that pass with a value hidden")
    for command in (listing, test, coverage):
        command.add_argument(
            "rulesets", nargs="*", action=_Expand, metavar="RULESET", help="the default is all that are shipped"
        )
