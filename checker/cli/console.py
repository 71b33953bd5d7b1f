"""Standard output and standard error: colour, narrow encodings, closed pipes and progress."""

import codecs
import io
import os
import sys
import time
import unicodedata
from collections.abc import Iterable
from typing import TextIO

from checker.reports.terminal import Style, escape_control_characters
from checker.sources.problems import input_error

_PLAINER = {"→": "->", "–": "-", "−": "-", "…": "...", "°": "deg", "·": "*", "×": "x", "″": '"', "µ": "u", "½": " 1/2"}
_QUIET_SECONDS = 1.0
_PROGRESS_WIDTH = 70


def prepare() -> None:
    codecs.register_error("plainer", _plainer)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="plainer")


def _plainer(error: UnicodeError) -> tuple[str, int]:
    """What a console that is not UTF-8 gets in place of a character that it lacks."""
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    plain = _PLAINER.get(character) or unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return plain or character.encode("unicode_escape").decode(), error.start + 1


def style(stream: TextIO | None = None) -> Style:
    stream = stream or sys.stdout
    wanted = bool(os.environ.get("FORCE_COLOR")) or (
        bool(stream) and stream.isatty() and os.environ.get("TERM") != "dumb"
    )
    return Style(colour=wanted and not os.environ.get("NO_COLOR"))


def write(output: str | bytes) -> None:
    """A reader that has closed the pipe has seen enough: the exit status is still the verdict's."""
    if sys.stdout is None:
        return
    try:
        if isinstance(output, bytes):
            sys.stdout.buffer.write(output)
        else:
            sys.stdout.write(output)
        sys.stdout.flush()
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(error, BrokenPipeError):
            raise input_error(f"cannot write the output: {error.strerror}", code="file") from None


def write_lines(lines: Iterable[str]) -> None:
    write("\n".join(lines).rstrip("\n") + "\n")


def complain(message: str) -> None:
    print(f"acoustilint: {escape_control_characters(message)}", file=sys.stderr)


class Progress:
    """One line on a terminal that rewrites itself, once a run has gone on for long enough to need it."""

    def __init__(self) -> None:
        self._from = time.monotonic() + _QUIET_SECONDS
        self._width = 0

    def __call__(self, message: str) -> None:
        if time.monotonic() >= self._from and sys.stderr.isatty():
            line = escape_control_characters(message)[-_PROGRESS_WIDTH:]
            print(f"\r{line:<{self._width}}", end="", file=sys.stderr, flush=True)
            self._width = len(line)

    def clear(self) -> None:
        if self._width:
            print(f"\r{'':<{self._width}}\r", end="", file=sys.stderr, flush=True)
