"""A PCF file to its pipelines."""

import re
import sys
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from checker.readers.context import ReadingContext
from checker.readers.models import keywords
from checker.readers.models.components import Piece, insulation_of, is_component, is_continuation, pieces_of
from checker.readers.models.cuts import is_cut_in_a_word, lost_attribute
from checker.readers.models.points import PointReader
from checker.readers.models.records import Record, is_known, records_of
from checker.readers.reading import Reading
from checker.readers.registry import InputFile
from checker.records.models import BARE, INSULATED, Doubt, Facts, FileEnd, Pipeline
from checker.sources.limits import MODEL_BYTES, MODEL_REFERENCE_CHARACTERS
from checker.sources.problems import InputError, Location, Problem, input_error
from checker.sources.wording import quoted
from checker.sources.yaml_files import read_text

# One wrong unit can spoil every point of a file.
_MOST_PROBLEMS = 5
_LONGEST_DESCRIPTION = 500
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f]")

# The descriptions of a MATERIALS table, by the keyword and the value that name an item.
_Materials = dict[tuple[str, str], str]


def read(file: InputFile, context: ReadingContext, reading: Reading) -> None:
    reading.pipelines += read_pipelines(file.path)


def read_pipelines(path: Path) -> list[Pipeline]:
    """Raises InputError if the file cannot be read far enough to tell whose model it is."""
    return pipelines_of(read_text(path, MODEL_BYTES), str(path))


@dataclass(slots=True)
class _Draft:
    """A pipeline while its file is being read. `materials` is the first table that follows it."""

    header: Record
    components: list[tuple[Record, list[Piece]]] = field(default_factory=list)
    continuations: int = 0
    materials: _Materials | None = None
    problems: dict[str, Problem] = field(default_factory=dict)
    unknown: list[Record] = field(default_factory=list)

    def note(self, problem: Problem) -> None:
        if len(self.problems) < _MOST_PROBLEMS:
            self.problems.setdefault(problem.message, problem)


def pipelines_of(text: str, file: str) -> list[Pipeline]:
    lines = _lines(text, file)
    drafts: list[_Draft] = []
    points, unknown = PointReader(file), list[Record]()
    for record in records_of(lines):
        if record.keyword == keywords.PIPELINE:
            drafts.append(_Draft(_checked_header(record, file), unknown=[] if drafts else unknown))
            unknown = drafts[-1].unknown
        elif record.keyword == keywords.MATERIALS:
            _give_materials(record, drafts)
        elif not is_known(record.keyword):
            unknown.append(record)
        if is_component(record):
            if not drafts:
                message = f"this component stands before any {keywords.PIPELINE}, so its line is not known"
                raise input_error(message, Location(file, record.line), code="syntax")
            _add_component(record, drafts[-1], points, file)
        points.take_units(record.attributes)
    if not drafts:
        message = f"this is not a PCF file, or it is cut short: it has no {keywords.PIPELINE}"
        raise input_error(message, Location(file, 1), code="syntax")
    end = Location(file, len(lines) if lines[-1] else len(lines) - 1)
    if lines[-1] and (is_cut_in_a_word(lines) or _lacks_an_item(drafts[-1])):
        drafts[-1].note(Problem("the file is cut short in this line", end, code="syntax"))
    *earlier, last = (_finished(draft, file) for draft in drafts)
    return [*earlier, _with_end(last, drafts[-1], record, lines, end)]


def _lines(text: str, file: str) -> list[str]:
    """Programs for DOS end a file with Ctrl-Z."""
    text = text.rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    if found := _CONTROL.search(text):
        where = Location(file, text.count("\n", 0, found.start()) + 1)
        raise input_error(
            "this line holds a control character; the file is damaged, or is not text", where, code="file"
        )
    return text.split("\n")


def _checked_header(record: Record, file: str) -> Record:
    where = Location(file, record.line)
    if not record.value:
        raise input_error(f"{keywords.PIPELINE} is empty, so the line is not known", where, code="id")
    if len(record.value) > MODEL_REFERENCE_CHARACTERS:
        message = f"the reference is longer than the limit of {MODEL_REFERENCE_CHARACTERS} characters"
        raise input_error(message, where, code="limit")
    return record


def _add_component(record: Record, draft: _Draft, points: PointReader, file: str) -> None:
    if is_continuation(record):
        draft.continuations += 1
        return
    try:
        draft.components.append((record, pieces_of(record, points, file)))
    except InputError as error:
        draft.note(error.problems[0])


def _give_materials(record: Record, drafts: list[_Draft]) -> None:
    """Each pipeline may have a table of its own, with the same numbers for other items."""
    materials: _Materials = {}
    names: list[tuple[str, str]] = []
    for keyword, value, _ in record.attributes:
        if keyword in (keywords.IDENTIFIER, keywords.ITEM_CODE):
            # An item with an identifier has its code on the line below.
            is_same_item = keyword == keywords.ITEM_CODE and [name[0] for name in names] == [keywords.IDENTIFIER]
            names = [*names, (keyword, value)] if is_same_item else [(keyword, value)]
            materials.setdefault(names[-1], "")
        elif keyword in keywords.DESCRIPTIONS:
            materials |= {name: f"{materials[name]} {value}"[:_LONGEST_DESCRIPTION] for name in names}
    if names and not materials[names[0]] and any(materials.values()):
        # The table ends before the description of its last item.
        materials = {name: text for name, text in materials.items() if name not in names}
    for draft in reversed(drafts):
        if draft.materials is not None:
            break
        draft.materials = materials


def _with_end(pipeline: Pipeline, draft: _Draft, last: Record, lines: list[str], where: Location) -> Pipeline:
    """`last` is the last record of the file."""
    doubt, is_in_component = pipeline.doubt, last.keyword in keywords.COMPONENTS
    if is_in_component and (lost := lost_attribute(lines, last, [record for record, _ in draft.components])):
        doubt = doubt or Doubt(f"the file seems cut short: unlike others, its last {last.keyword} has no {lost}", where)
    words = " ".join(lines[-1].split()[1:])
    is_in_description = bool(words) and any(one.description.endswith(words) for one in pipeline.facts)
    return replace(pipeline, doubt=doubt, end=FileEnd(where, not lines[-1], is_in_component, is_in_description))


def _lacks_an_item(draft: _Draft) -> bool:
    codes = {code for record, _ in draft.components for code in record.values(keywords.ITEM_CODE)}
    return any((keywords.ITEM_CODE, code) not in (draft.materials or {}) for code in codes)


def _description(record: Record, draft: _Draft, file: str) -> str:
    """A description that the file has lost could have told against the line."""
    texts, materials = record.values(*keywords.DESCRIPTIONS), draft.materials or {}
    names = [(key, value) for key in (keywords.IDENTIFIER, keywords.ITEM_CODE) for value in record.values(key)]
    if found := [materials[name] for name in names if name in materials]:
        texts.append(found[0])
    elif names and not texts and (draft.materials is not None or names[0][0] == keywords.IDENTIFIER):
        message = f"{keywords.MATERIALS} has no {names[0][0]} {quoted(names[0][1])}; the file may be cut short"
        draft.note(Problem(message, Location(file, record.line), code="syntax"))
    return sys.intern(" ".join(" ".join(texts).split())[: 2 * _LONGEST_DESCRIPTION])


def _finished(draft: _Draft, file: str) -> Pipeline:
    where = Location(file, draft.header.line)
    if not (draft.components or draft.continuations or draft.problems):
        draft.note(Problem("this pipeline has no component; the file may be cut short", where, code="syntax"))
    in_header, own = insulation_of(draft.header), [insulation_of(record) for record, _ in draft.components]
    # The header speaks for all only if no component states anything. Gaskets and supports do not count for that.
    stating = (record for (record, _), code in zip(draft.components, own, strict=True) if code)
    unstated = "" if any(record.keyword not in keywords.ACCESSORIES for record in stating) else in_header
    distinct: dict[Facts, Facts] = {}
    facts, numbers, paths = [], [], []
    for (record, pieces), stated in zip(draft.components, own, strict=True):
        code = in_header if stated == INSULATED and in_header not in ("", BARE) else (stated or unstated)
        for piece in pieces:
            description = _description(record, draft, file) if piece.type == keywords.PIPE else ""
            one = Facts(piece.type, piece.size, description, code, piece.is_counted)
            facts.append(distinct.setdefault(one, one))
            numbers.append(record.line)
            paths.append(piece.path)
    strange = (record for record, _ in draft.components if record.keyword not in keywords.COMPONENTS)
    return Pipeline(
        draft.header.value,
        where,
        facts,
        np.array(numbers, np.int32),
        np.array(paths, float).reshape(-1, 3, 3),
        problems=tuple(draft.problems.values()),
        doubt=next((_unknown_type(record, file) for record in strange), None),
        unknown_records=tuple((record.keyword, record.line) for record in draft.unknown),
        continuations=draft.continuations,
        has_materials=draft.materials is not None,
        has_item_codes=any(record.values(keywords.ITEM_CODE) for record, _ in draft.components),
    )


def _unknown_type(record: Record, file: str) -> Doubt:
    return Doubt(f"{quoted(record.keyword)} is not a known type of component", Location(file, record.line))
