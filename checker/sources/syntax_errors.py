"""Word a YAML or JSON syntax error. For the common slips, say what to type."""

import re
from typing import Any

import yaml

from checker.sources.problems import Location, Problem

QUESTION_MARK = 'a bare ? has a meaning of its own in YAML; write TBC, or "?" in double quotes'
_BACKSLASH = (
    "between double quotes, a backslash starts an escape; write a path with /, as in C:/Users/me, or in single quotes"
)
_JSON_BACKSLASH = "in JSON a backslash starts an escape; write a path with /, as in C:/Users/me, or double each \\"
_STAR = 'a value that starts with * needs quotes, as in "*.csv"'
_LINE_BREAK = re.compile("\r\n|[\n\r\x85\u2028\u2029]")
# The escape that a parser stops at ends at its mark, or just before it.
_ESCAPE_AT_END = re.compile(r"\\(?:[xuU]?.)?$")
_QUOTED_FOLDER = re.compile(r'"[^"]*[^"\\]\\"\s*(?:[,\]}#]|$)')
_QUESTION_MARK_AS_ITEM = re.compile(r"[\[,]\s*\?\s*,\s*$")


def syntax_problem(error: yaml.MarkedYAMLError, text: str, file: str) -> Problem:
    mark, start = error.problem_mark, error.context_mark
    if mark is None:
        return Problem(f"syntax error: {error.problem}", Location(file), code="syntax")
    lines = [*_LINE_BREAK.split(text), "", ""]
    where = Location(file, mark.line + 1, mark.column + 1)
    backslash = _JSON_BACKSLASH if file.lower().endswith(".json") else _BACKSLASH
    before, at, opening = lines[mark.line][: mark.column], _character(lines, mark), _character(lines, start)
    in_token = isinstance(error, yaml.scanner.ScannerError)
    if in_token and opening == '"' and at and _ESCAPE_AT_END.search(before[-2:] + at):
        message = backslash
    elif at == "?" or _QUESTION_MARK_AS_ITEM.search(before[-20:]):
        message = QUESTION_MARK
    elif in_token and opening == "*":
        message = _STAR
    elif number := _line_of_quoted_folder(lines, start.line if start else mark.line, mark.line):
        message, where = backslash, Location(file, number)
    elif in_token and at and at in "\t@`%":
        message = f"{error.problem} (a tab in the indentation, or a value that needs quotes)"
    elif error.context and start:
        message = f"{error.problem} ({error.context} that starts on line {start.line + 1})"
    else:
        message = str(error.problem)
    return Problem(f"syntax error: {message}", where, code="syntax")


def _character(lines: list[str], mark: Any) -> str:
    return lines[mark.line][mark.column : mark.column + 1] if mark else ""


def _line_of_quoted_folder(lines: list[str], first: int, last: int) -> int | None:
    """In "P:\\lists\\", the last backslash hides the closing quote, so the parser stops further down."""
    for index in range(first, last + 1):
        line = lines[index]
        is_left_open = (line.count('"') - line.count('\\"')) % 2 == 1
        if is_left_open and _QUOTED_FOLDER.search(line):
            return index + 1
    return None
