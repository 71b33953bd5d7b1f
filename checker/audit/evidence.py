"""Check a document that another names as its evidence, and say what it proves."""

from collections.abc import Callable
from pathlib import Path

from checker.evaluation.audits import audit
from checker.evaluation.data import Between, data_of
from checker.evaluation.frames import Frame
from checker.evaluation.outcomes import FAILS, INCOMPLETE, PASSES
from checker.language.types import Constant
from checker.readers.context import ReadingContext
from checker.readers.reading import CitedFile, Proof, Reading
from checker.readers.registry import InputFile, is_a_form, reader_for
from checker.records.batches import Batch
from checker.records.parsed import ParsedRecord, moved
from checker.rulesets.model import Evidence
from checker.sources.problems import InputError, Location, input_error
from checker.sources.trees import Mapping, Node
from checker.sources.yaml_files import parse_documents, read_text

_FAULTY = "the file has errors; check it on its own to see them"
_STANDING: dict[int, bool | None] = {PASSES: True, INCOMPLETE: None, FAILS: False}


def read_with_evidence(read: Callable[[Reading], None], path: Path, context: ReadingContext) -> Reading:
    """Read a file. If it cites evidence that is not yet checked, check that and read the file again."""
    evidence_files: list[Path] = []
    while True:
        reading = Reading(files=list(evidence_files))
        with reading.collect_errors(path):
            read(reading)
        if not reading.unchecked_evidence:
            return reading
        for cited in reading.unchecked_evidence:
            if cited.key not in context.proofs:
                context.proofs[cited.key] = _proof(cited, context, evidence_files)


def _proof(cited: CitedFile, context: ReadingContext, files: list[Path]) -> Proof:
    try:
        return _proven(cited.path, _read(cited, context, files), cited.evidence)
    except InputError as error:
        return error.problems[0]


def _read(cited: CitedFile, context: ReadingContext, files: list[Path]) -> Batch:
    """The other file's own errors are not passed on, since they would quote it to whoever sent this one."""
    path, kind, where = cited.path, cited.evidence.kind, Location(str(cited.path))
    reading, own = Reading(files=files), ReadingContext(context.project, context.rulesets)
    if is_a_form(path) and (read := reader_for(path)):
        with reading.collect_errors(path):
            read(InputFile(path, named=True), own, reading)
        kinds = [batch.kind.name for batch in reading.batches]
    else:
        text, documents = read_text(path), list[Node]()
        with reading.collect_errors(path):
            documents += parse_documents(text, str(path))
        kinds = [document.text("kind") if isinstance(document, Mapping) else "" for document in documents]
        if kinds == [kind]:
            from checker.readers.documents.reader import read_documents

            read_documents(documents, path, own, reading)
    if kinds != [kind]:
        raise input_error(f"the file must hold one well-formed document of the kind {kind}", where, code="evidence")
    if reading.unchecked_evidence:
        raise input_error("evidence cannot itself rest on another file", where, code="evidence")
    if reading.problems or [batch.records.size for batch in reading.batches] != [1]:
        raise input_error(_FAULTY, where, code="evidence")
    return reading.batches[0]


def _proven(path: Path, batch: Batch, evidence: Evidence) -> dict[str, Constant | ParsedRecord | None]:
    checked = audit(batch, [rule for rule in batch.kind.rules if rule.stage in evidence.stages], evidence.stages)
    verdict = int(checked.verdicts(strict=False)[checked.table][0])
    if verdict not in _STANDING:
        raise input_error(_FAULTY, Location(str(path)), code="evidence")
    proven: dict[str, Constant | ParsedRecord | None] = {evidence.verdict: _STANDING[verdict]}
    frame, schema = Frame(batch.records), batch.kind.schema
    for name, source in evidence.provides.items():
        if source in schema.groups:
            proven[name] = moved(batch.records.parsed[0], source, name)
            continue
        if not (member := schema.fields.get(source) or schema.values.get(source)):
            raise input_error(
                f"a document of the kind {evidence.kind} has no {source}", Location(str(path)), code="evidence"
            )
        column = frame.column(source)
        datum, is_unstated = data_of(column, member.type, 1)[0], not any(gap.note for gap in column.gaps)
        # A field that a complete document does without is not provided. One that it hides stays unknown.
        if datum is not None or source not in schema.fields or verdict == INCOMPLETE or not is_unstated:
            proven[name] = None if isinstance(datum, Between | tuple) else datum
    return proven
