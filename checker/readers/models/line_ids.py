"""Which line a pipeline's reference names, by the project's pattern."""

import json
import re
import subprocess
import warnings
from collections.abc import Iterator, Sequence

from checker.sources.limits import PATTERN_CHARACTERS, PATTERN_SECONDS
from checker.sources.problems import InputError, input_error
from checker.sources.processes import NO_INTERPRETER, NO_WINDOW, interpreter
from checker.sources.trees import Scalar

# Python cannot interrupt a match on every system, so it is done by a process that a watchdog thread can end.
_MATCHING = """
import faulthandler, json, re, sys
pattern, references, seconds = json.load(sys.stdin)
faulthandler.dump_traceback_later(seconds, exit=True)
pattern = re.compile(pattern, re.IGNORECASE)
matches = (pattern.fullmatch(one) or pattern.search(one) for one in references)
json.dump([(found and found[1] or "").strip() for found in matches], sys.stdout)
"""
_TOKEN = re.compile(r"[^\W\d_]+|\d+")
# A shorter id, such as 1, would be found in the number of any sheet.
_SHORTEST_MENTION = 3


def ids_by_pattern(pattern: Scalar, references: Sequence[str]) -> list[str]:
    """The id in each reference, or "". Raises InputError if the pattern is invalid or runs away."""
    _check(pattern)
    if not (python := interpreter()):
        raise _cannot_match(NO_INTERPRETER, pattern)
    try:
        done = subprocess.run(
            [python, "-I", "-S", "-c", _MATCHING],
            input=json.dumps([pattern.text, references, PATTERN_SECONDS]).encode(),
            capture_output=True,
            check=False,
            creationflags=NO_WINDOW,
        )
    except OSError as error:
        raise _cannot_match(str(error.strerror), pattern) from None
    if b"Timeout" in done.stderr:
        advice = "take out any repetition within a repetition, as in (a+)+"
        message = f"the pattern 'line_id' runs past the limit of {PATTERN_SECONDS} seconds; {advice}"
        raise input_error(message, pattern.location, code="limit")
    if done.returncode:
        raise _cannot_match(f"its process ended with status {done.returncode}", pattern)
    ids: list[str] = json.loads(done.stdout)
    return ids


def _cannot_match(reason: str, pattern: Scalar) -> InputError:
    return input_error(f"the pattern 'line_id' cannot be matched: {reason}", pattern.location, code="project")


def _check(pattern: Scalar) -> None:
    if len(pattern.text) > PATTERN_CHARACTERS:
        message = f"the pattern 'line_id' is longer than the limit of {PATTERN_CHARACTERS} characters"
        raise input_error(message, pattern.location, code="limit")
    try:
        with warnings.catch_warnings(action="ignore"):
            groups = re.compile(pattern.text).groups
    except (re.error, OverflowError, RecursionError) as error:
        message = f"the pattern 'line_id' is not a valid regular expression: {error}"
        raise input_error(message, pattern.location, code="project") from None
    if groups != 1:
        advice = r"put the id in brackets, as in 'U7-(PG-\d+)-\d+', and write any other group as (?:...)"
        message = f"the pattern 'line_id' needs one group, but has {groups}; {advice}"
        raise input_error(message, pattern.location, code="project")


def tokens_of(text: str) -> tuple[str, ...]:
    """Its runs of letters and of digits, which stay the same however an id is spelt."""
    return tuple(token.lstrip("0") or "0" for token in _TOKEN.findall(text.casefold()))


def mentions(text: str) -> Iterator[tuple[str, ...]]:
    """The tokens of every id that the text may hold."""
    tokens = tokens_of(text)
    for start in range(len(tokens)):
        for end in range(start + 1, len(tokens) + 1):
            if end - start > 1 or len(tokens[start]) >= _SHORTEST_MENTION:
                yield tokens[start:end]
