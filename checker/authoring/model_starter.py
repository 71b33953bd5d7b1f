"""A first `models` section for a project file: a pattern for the line's id, and the insulation codes to map."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from checker.audit.discovery import walk
from checker.audit.settings import Projects
from checker.authoring.starters import scalar
from checker.readers.models.reader import read_pipelines
from checker.readers.reading import Reading
from checker.readers.registry import InputFile, is_a_model, reader_for
from checker.records.models import BARE
from checker.reports.terminal import escape_control_characters
from checker.sources.problems import Problem
from checker.sources.wording import counted

_EXAMPLES = 3
_MOST_FORMS = 5
_RUN = re.compile(r"\d+|[^\W\d_]+|.")
_SHEET = re.compile(r"[-_./ ](?:SH(?:EE)?T?[-_. ]?)?\d{1,2}$", re.IGNORECASE)
_UNIT = re.compile(r"[A-Z]+\d+[-_/](?=[A-Z])", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class ModelStarter:
    """`line_id` is empty if each reference is an id as it stands. `examples` has the id that each reference gives.

    `codes` counts the components that have each insulation code. `matched` counts the references of listed lines.
    """

    line_id: str
    examples: dict[str, str]
    codes: dict[str, int]
    matched: int
    problems: list[Problem]

    def lines(self, files: str) -> Iterator[str]:
        yield "models:"
        yield f"  files: [{scalar(files)}]"
        yield "  # The group in brackets is the line's id. Correct the pattern if these are not the ids of the list:"
        for reference, name in list(self.examples.items())[:_EXAMPLES]:
            yield escape_control_characters(f"  #   {reference} is {name or 'not matched'}")
        quoted_pattern = "'" + self.line_id.replace("'", "''") + "'"
        yield f"  line_id: {quoted_pattern}" if self.line_id else r"  # line_id: '(.+)-\d+'"
        if self.codes:
            yield "  # Give each a thickness such as 50 mm, or 'none', or 'as listed'. Until then it is unknown."
            yield "  insulation_codes:"
            yield from (f"    {scalar(code)}: TBC  # {counted(n, 'component')}" for code, n in self.codes.items())


def model_starter(paths: Iterable[Path], ids: Iterable[str] = ()) -> ModelStarter:
    """`ids` are those of the line list, if there is one. Files that cannot be read are among the problems."""
    reading = Reading()
    for path in paths:
        with reading.collect_errors(path):
            reading.pipelines += read_pipelines(path)
    references = list(dict.fromkeys(pipeline.reference for pipeline in reading.pipelines))
    codes: Counter[str] = Counter()
    for pipeline in reading.pipelines:
        reading.problems += pipeline.problems
        codes.update(one.insulation.upper() for one in pipeline.facts if one.is_counted)
    listed = {name.casefold() for name in ids}
    pattern = _pattern_for(references, listed)
    examples = {reference: _id_in(reference, pattern) for reference in references}
    matched = sum(name.casefold() in listed for name in examples.values())
    to_map = {code: codes[code] for code in sorted(codes) if code not in ("", BARE)}
    return ModelStarter(pattern, examples, to_map, matched, reading.problems)


def lists_in(folder: Path, ruleset: str | None) -> dict[Path, list[str]]:
    """The files below a folder that list subjects, with their ids. What is wrong with them is left to the check."""
    projects, found = Projects(ruleset, lambda _: None, Reading()), dict[Path, list[str]]()
    for path in (path for path in walk(folder) if path.is_file() and not is_a_model(path)):
        if (settings := projects.of_folder(path.parent)) and (read := reader_for(path)):
            reading = Reading()
            with reading.collect_errors(path):
                read(InputFile(path, named=False), settings.context, reading)
            for batch in (batch for batch in reading.batches if batch.kind.model):
                skipped = (name for some in batch.read_skipped() for name in some.ids)
                found[path] = [*found.get(path, ()), *batch.ids, *batch.shared_ids.values(), *skipped]
    return found


def _id_in(reference: str, pattern: str) -> str:
    found = re.fullmatch(pattern or "(.+)", reference, re.IGNORECASE)
    return found[1] if found else ""


def _pattern_for(references: Sequence[str], listed: set[str]) -> str:
    ends = [found for reference in references if (found := _around_an_id(reference, listed))]
    if not ends:
        ends = _likely_ends(references)
    before, after = (_any_of(texts) for texts in ([one for one, _ in ends], [one for _, one in ends]))
    return f"{before}(.+?){after}" if before or after else ""


def _around_an_id(reference: str, listed: set[str]) -> tuple[str, str] | None:
    """What stands before and after the longest listed id in it."""
    cuts = [0, *(run.end() for run in _RUN.finditer(reference))]
    spans = [
        (start, end) for start in cuts for end in cuts if start < end and reference[start:end].casefold() in listed
    ]
    start, end = max(spans, key=lambda span: span[1] - span[0], default=(0, 0))
    return (reference[:start], reference[end:]) if end else None


def _likely_ends(references: Sequence[str]) -> list[tuple[str, str]]:
    """With no list to go by: a unit that all references start with, and a sheet's number that all end with."""
    sheets = [_SHEET.search(reference) for reference in references]
    if not all(sheet and re.search(r"\d", sheet.string[: sheet.start()]) for sheet in sheets):
        sheets = [None] * len(references)
    units = {found[0] if (found := _UNIT.match(reference)) else "" for reference in references}
    unit = units.pop() if len(units) == 1 else ""
    return [(unit, sheet[0] if sheet else "") for sheet in sheets]


def _any_of(texts: Sequence[str]) -> str:
    """A pattern for the commonest forms of these texts, in which a number stands for any number."""
    forms = Counter(re.sub(r"\d+", r"\\d+", re.sub(r"[][\\.^$*+?(){}|]", r"\\\g<0>", text)) for text in texts)
    longest_first = sorted((form for form, _ in forms.most_common(_MOST_FORMS)), key=len, reverse=True)
    return f"(?:{'|'.join(longest_first)})" if len(longest_first) > 1 else "".join(longest_first)
