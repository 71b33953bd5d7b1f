"""Whether a text table that cannot be read was meant as design data."""

import re
from pathlib import Path

from checker.readers.grids.text.decoding import decode_with_name, with_line_feeds
from checker.readers.grids.text.delimited import read_delimited
from checker.readers.tables.context import TableContext
from checker.readers.tables.files import read_table
from checker.readers.tables.project_columns import HINT, IGNORE
from checker.records.grid import Grid, cell_text
from checker.sources.files import marked_encoding
from checker.sources.limits import MEGABYTE
from checker.sources.problems import InputError, Location, Problem

_TEXT_SUFFIXES = (".csv", ".tsv", ".tab")
# Enough for a header, and for the rows that show what its columns hold.
_LINES = 500
_HEADER_LINES = 60
_FIELDS_OF_A_LIST = 3
_LONGEST_CELL = 1_000
_SEPARATOR = re.compile(r"[,;\t|\n]")
_QUOTED_CELL = re.compile(r'(?<![^,;\t|\n])"((?:[^"]|"")*+)"(?=[,;\t|\n])')
_LONG_CELL = re.compile(rf"([^,;\t|\n]{{{_LONGEST_CELL}}})[^,;\t|\n]+")


def is_unrelated(path: Path, context: TableContext) -> bool:
    """True only if its first rows can be made out, and would be set aside if the file were well formed."""
    if path.suffix.lower() not in _TEXT_SUFFIXES:
        return False
    where = Location(str(path))
    try:
        with path.open("rb") as file:
            head = file.read(MEGABYTE)
    except OSError:
        return False
    if head.isspace() and len(head) < MEGABYTE:
        return True
    if not marked_encoding(head):
        lines = head.replace(b"\0", b"").splitlines()
        whole_lines = lines if len(head) < MEGABYTE else lines[:-1]
        head = b"\n".join([line for line in whole_lines if line.strip(b",;\t| ")][:_LINES])
    try:
        text, _ = decode_with_name(head, where, context.encoding, context.headers.project.texts)
        text = with_line_feeds(text)
        if text.lstrip().startswith(("<", "PK\x03\x04", "MIME-Version")):
            return False
        grids = [read_delimited(one, where, lambda _: None) for one in _without_quotes(text)]
    except InputError:
        return False
    return not (_has_known_headers(text, context) or any(read_table([grid], context).related for grid in grids))


def swallowed_header(grids: list[Grid], context: TableContext) -> Problem | None:
    """The error for a list whose headers all stand in one cell, as when its whole first line is in quotes."""
    for grid in grids:
        for row in range(min(grid.height, _HEADER_LINES)):
            for at, text in enumerate(map(cell_text, grid.row(row))):
                if (
                    _SEPARATOR.search(text)
                    and len(_sure_targets(text, context)) > 1
                    and _has_known_headers(text, context)
                ):
                    message = (
                        "several headers stand in this one cell; take away the quotes round them, or split the column"
                    )
                    return Problem(message, grid.location(row, at), code="table")
    return None


def _sure_targets(text: str, context: TableContext) -> set[str]:
    head = "\n".join(text.split("\n")[:_HEADER_LINES]).replace('"', "")
    meanings = map(context.headers.meaning, set(_SEPARATOR.split(head)))
    return {meaning.target for meaning in meanings if meaning and meaning.sureness > HINT} - {IGNORE}


def _has_known_headers(text: str, context: TableContext) -> bool:
    """Wherever they stand, since the fault may have broken the header's own row."""
    targets = _sure_targets(text, context)
    return context.kind.skip_without in targets or len(targets) >= _FIELDS_OF_A_LIST


def _without_quotes(text: str) -> list[str]:
    """Two readings, since a stray quote may hide a header, and a header's own quotes may hold line breaks."""
    joined = _QUOTED_CELL.sub(lambda cell: re.sub(r"[,;\t|\n]", " ", cell[1]), f"{text}\n")
    return [_LONG_CELL.sub(r"\1", one.replace('"', "")) for one in (text, joined)]
