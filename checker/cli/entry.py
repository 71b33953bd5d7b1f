"""Start a command, and end cleanly whatever happens in it."""

import gc
import os
import re
import sys
from argparse import Namespace
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module

from checker.cli import console
from checker.cli.arguments import is_check_flag, parser
from checker.sources.problems import InputError, Problem

BAD_INPUT = 2
CRASHED = 70
INTERRUPTED = 130


def script() -> None:
    """The installed command. It leaves without freeing each object in turn, which a long list makes slow."""
    # Nothing here multiplies matrices, and starting a thread for each core costs time and address space.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # A run builds millions of small objects that all live to its end, so looking for cycles only wastes time.
    gc.disable()
    status = main()
    for stream in filter(None, (sys.stdout, sys.stderr)):
        with suppress(OSError):
            stream.flush()
    os._exit(status)


def main(arguments: Sequence[str] | None = None) -> int:
    try:
        console.prepare()
        return _run(_parsed(sys.argv[1:] if arguments is None else arguments))
    except KeyboardInterrupt:
        console.complain("interrupted")
        return INTERRUPTED
    except MemoryError:
        console.complain("there is not enough memory for this input; split it into smaller files")
        return BAD_INPUT
    except Exception as error:
        if os.environ.get("ACOUSTILINT_TRACEBACK"):
            import_module("traceback").print_exc()
        fault = f"internal error, so there is no verdict: {type(error).__name__}: {error}"
        console.complain(f"{fault}. Please report it; ACOUSTILINT_TRACEBACK=1 shows where it is")
        return CRASHED


def _parsed(arguments: Sequence[str]) -> Namespace:
    # sh and PowerShell end a command at a lone #, but cmd hands on the comment of a pasted example.
    if sys.platform == "win32" and "#" in arguments and not os.path.lexists("#"):
        arguments = arguments[: arguments.index("#")]
    # A leading space keeps argparse from taking "-4,-4,2" or "-3dB" for a flag.
    if arguments[:1] in (["classify"], ["calc"], ["select"], ["worksheet"]):
        arguments = [f" {word}" if re.match(r"-[\d.(]", word) else word for word in arguments]
    if "check" in arguments[:1] and "--changed" in arguments:
        arguments = [_as_path_if_a_file(word) for word in arguments]
    parsed, rest = parser(*arguments[:1]).parse_known_args(arguments)
    if "rest" in parsed:
        parsed.rest = rest
        return parsed
    return parser().parse_args(arguments) if rest else parsed


def _as_path_if_a_file(word: str) -> str:
    """pre-commit puts a name such as -notes.yaml straight after the flags, with no -- between them."""
    if not word.startswith("-") or word in ("-", "--") or not os.path.lexists(word):
        return word
    if is_check_flag(word):
        # Taken for a flag, a file that is called --help or --allow-incomplete would let a commit pass.
        parser().error(f"{word} is both a flag and the name of a file here; rename the file")
    return f"./{word}"


def _run(arguments: Namespace) -> int:
    module, _, function = arguments.handler.partition(":")
    try:
        status: int = getattr(import_module(f"checker.cli.{module}"), function)(arguments)
    except InputError as error:
        _report(error.problems, as_json=getattr(arguments, "format", None) in ("json", ["json"]))
        return BAD_INPUT
    return status


def _report(problems: Sequence[Problem], *, as_json: bool) -> None:
    if as_json:
        from checker.reports import json_report

        console.write(json_report.errors_report(problems))
    else:
        console.report_problems(problems)
