"""Check a document that another names as its evidence, and say what it proves."""

from pathlib import Path

from checker.evaluation.audits import audit
from checker.evaluation.data import Between, data_of
from checker.evaluation.frames import Frame
from checker.evaluation.outcomes import FAILS, INCOMPLETE, PASSES
from checker.inputs.drafting import Prover
from checker.inputs.reading import Reader
from checker.inputs.records import Batch
from checker.inputs.settings import Settings
from checker.language.terms import Constant
from checker.problems import Location, refusal
from checker.rulesets.model import Evidence
from checker.trees import Mapping, Node
from checker.yaml_files import parse_documents, read_text

_FAULTY = "the file has errors; check it on its own to see them"
_STANDING: dict[int, bool | None] = {PASSES: True, INCOMPLETE: None, FAILS: False}


def prover(settings: Settings) -> Prover:
    proven: dict[tuple[Path, str], dict[str, Constant | None]] = {}

    def prove(path: Path, evidence: Evidence) -> dict[str, Constant | None]:
        if (key := (path.resolve(), evidence.kind)) not in proven:
            proven[key] = _proven(path, _read(path, evidence, settings), evidence)
        return proven[key]

    return prove


def _read(path: Path, evidence: Evidence, settings: Settings) -> Batch:
    """The other file's own errors are not passed on, since they would quote it to whoever sent this one."""
    text, where = read_text(path), Location(str(path))
    reader = Reader(settings.override, files=settings.drafter.files)
    documents: list[Node] = []
    with reader.going_on(path):
        documents += parse_documents(text, str(path))
    if [isinstance(document, Mapping) and document.text("kind") for document in documents] != [evidence.kind]:
        raise refusal(f"the file must hold one well-formed document of the kind {evidence.kind}", where)
    with reader.going_on(path):
        batch = reader.batch_of(documents[0], reader.settings_of(settings.project))
        if not reader.problems and batch.records.size == 1:
            return batch
    raise refusal(_FAULTY, where)


def _proven(path: Path, batch: Batch, evidence: Evidence) -> dict[str, Constant | None]:
    checked = audit(batch, [rule for rule in batch.kind.rules if rule.stage in evidence.stages], evidence.stages)
    verdict = int(checked.verdicts(strict=False)[checked.level][0])
    if verdict not in _STANDING:
        raise refusal(_FAULTY, Location(str(path)))
    proven: dict[str, Constant | None] = {evidence.verdict: _STANDING[verdict]}
    frame, shape = Frame(batch.records), batch.kind.shape
    for name, source in evidence.provides.items():
        if not (member := shape.fields.get(source) or shape.values.get(source)):
            raise refusal(f"a document of the kind {evidence.kind} has no {source}", Location(str(path)))
        datum = data_of(frame.column(source), member.type, 1)[0]
        # A field that a complete document does without is not provided.
        if datum is not None or source not in shape.fields or verdict == INCOMPLETE:
            proven[name] = None if isinstance(datum, Between | tuple) else datum
    return proven
