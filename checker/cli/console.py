"""Standard output and standard error: colour, narrow encodings, closed pipes and progress."""

import codecs
import errno
import io
import os
import stat
import sys
import time
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from typing import Any, TextIO

from checker.reports.terminal import Style, escape_control_characters
from checker.sources.problems import Problem, input_error

_PLAINER = {"→": "->", "–": "-", "−": "-", "…": "...", "°": "deg", "·": "*", "×": "x", "″": '"', "µ": "u", "½": " 1/2"}
_QUIET_SECONDS = 1.0
_PROGRESS_WIDTH = 70
# ENABLE_PROCESSED_OUTPUT and ENABLE_VIRTUAL_TERMINAL_PROCESSING, in the mode of a Windows console.
_TAKES_ESCAPES = 0x1 | 0x4


def prepare() -> None:
    """Pipes and files get UTF-8, where Windows would give them its code page. PYTHONIOENCODING can name another."""
    codecs.register_error("plainer", _plainer)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            keeps_own = stream.isatty() or os.environ.get("PYTHONIOENCODING", "").partition(":")[0]
            stream.reconfigure(encoding=stream.encoding if keeps_own else "utf-8", errors="plainer")


def _plainer(error: UnicodeError) -> tuple[str, int]:
    """What a console that is not UTF-8 gets in place of a character that it lacks."""
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    plain = _PLAINER.get(character) or unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return plain or character.encode("unicode_escape").decode(), error.start + 1


def style(stream: TextIO | None = None) -> Style:
    stream = stream or sys.stdout
    if os.environ.get("NO_COLOR"):
        return Style(colour=False)
    # The console is asked first, since on Windows that also turns its colours on.
    return Style(colour=_takes_colour(stream) or bool(os.environ.get("FORCE_COLOR")))


def _takes_colour(stream: TextIO | None) -> bool:
    if stream is None or not stream.isatty() or os.environ.get("TERM") == "dumb":
        return False
    if sys.platform == "win32":
        import ctypes
        import msvcrt

        with suppress(OSError):
            return turn_on_escapes(ctypes.WinDLL("kernel32"), msvcrt.get_osfhandle(stream.fileno()))
        return False
    return True


def turn_on_escapes(kernel: Any, handle: int) -> bool:
    """Whether a Windows console now obeys escape sequences. An old one cannot, and NUL is no console at all."""
    import ctypes

    console, mode = ctypes.c_void_p(handle), ctypes.c_ulong()
    if not kernel.GetConsoleMode(console, ctypes.pointer(mode)):
        return False
    return bool(kernel.SetConsoleMode(console, mode.value | _TAKES_ESCAPES))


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
        is_closed_pipe = _is_closed_pipe(error)
        with suppress(OSError):
            # What is still buffered must not fail again when Python ends.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not is_closed_pipe:
            raise input_error(f"cannot write the output: {error.strerror}", code="file") from None


def _is_closed_pipe(error: OSError) -> bool:
    """Windows gives EINVAL for a closed pipe. From a file, EINVAL means that the report was lost."""
    with suppress(OSError):
        if stat.S_ISREG(os.fstat(sys.stdout.fileno()).st_mode):
            return False
    return isinstance(error, BrokenPipeError) or error.errno == errno.EINVAL


def write_lines(lines: Iterable[str]) -> None:
    write("\n".join(lines).rstrip("\n") + "\n")


def write_error(text: str) -> None:
    """If standard error is closed too, only the exit status is left to say what happened."""
    if sys.stderr is not None:
        with suppress(OSError):
            sys.stderr.write(text)
            sys.stderr.flush()


def complain(message: str) -> None:
    write_error(f"acoustilint: {escape_control_characters(message)}\n")


def report_problems(problems: Iterable[Problem]) -> None:
    from checker.reports.text import problem_lines

    write_error("".join(f"{line}\n" for line in problem_lines(problems, style(sys.stderr))))


class Progress:
    """One line on a terminal that rewrites itself, once a run has gone on for long enough to need it."""

    def __init__(self) -> None:
        self._from = time.monotonic() + _QUIET_SECONDS
        self._width = 0

    def __call__(self, message: str) -> None:
        if time.monotonic() >= self._from and sys.stderr and sys.stderr.isatty():
            line = escape_control_characters(message)[-_PROGRESS_WIDTH:]
            write_error(f"\r{line:<{self._width}}")
            self._width = len(line)

    def __enter__(self) -> "Progress":
        return self

    def __exit__(self, *_: object) -> None:
        if self._width:
            write_error(f"\r{'':<{self._width}}\r")
