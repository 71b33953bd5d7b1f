"""The words of a subject's findings cell, and of the note on a cell."""

from collections.abc import Iterator, Sequence

from checker.results.causes import missing_text
from checker.results.marks import Mark
from checker.sources.wording import sentence

_REMARKS_A_CELL = 12


def remarks(marks: Sequence[Mark]) -> list[str]:
    """The lines of a subject's findings cell. All that is missing shares one."""
    lines = list(dict.fromkeys(_remark(mark) for mark in marks if not mark.missing))
    if len(lines) > _REMARKS_A_CELL:
        lines[_REMARKS_A_CELL:] = [f"... and {len(lines) - _REMARKS_A_CELL:,} more"]
    missing = dict.fromkeys(mark.missing for mark in marks if mark.missing)
    return [*lines, sentence(missing_text(missing))] if missing else lines


def _remark(mark: Mark) -> str:
    return f"{sentence(mark.severity)}: {mark.text}" if mark.severity in ("advice", "waived") else sentence(mark.text)


def note_lines(marks: Sequence[Mark]) -> Iterator[str]:
    details: dict[str, dict[str, None]] = {}
    for mark in marks:
        details.setdefault(f"{mark.severity.upper()}: {mark.text}", {}).update(dict.fromkeys(mark.details))
    for at, (heading, lines) in enumerate(details.items()):
        if at:
            yield ""
        yield heading
        yield from lines
