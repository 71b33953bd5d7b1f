"""A YAML or JSON file to a batch for each of its documents."""

import re
from collections import Counter
from dataclasses import replace
from pathlib import Path

import numpy as np

from checker.readers.context import ReadingContext
from checker.readers.documents.subjects import read_document
from checker.readers.reading import Reading
from checker.readers.registry import InputFile
from checker.records.batches import Batch
from checker.records.columns import Fault
from checker.rulesets.choice import RulesetChoice
from checker.rulesets.loading import default_rulesets
from checker.sources.limits import DOCUMENT_BYTES
from checker.sources.problems import InputError, LimitError, Location, Problem, input_error
from checker.sources.trees import Mapping, Node
from checker.sources.wording import did_you_mean, listed, quoted
from checker.sources.yaml_files import parse_documents, read_text

_MOST_REPEATED_IDS = 200
_KIND = re.compile(r"""(?:^|[{,])\s{0,4}["']?kind["']?\s*:?\s*["']?([\w.:-]+)""", re.MULTILINE)


def read(file: InputFile, context: ReadingContext, reading: Reading) -> None:
    path = file.path
    if not (file.named or _looks_like_design_data(path, context.rulesets)):
        return
    documents: list[Node] = []
    try:
        documents += parse_documents(read_text(path), str(path))
    except LimitError:
        raise
    except InputError as error:
        # The documents before a syntax error can still be checked.
        reading.problems += error.problems
    else:
        if not documents:
            raise input_error("the file holds no document", Location(str(path)), code="file")
    read_documents(documents, path, context, reading)


def read_documents(documents: list[Node], path: Path, context: ReadingContext, reading: Reading) -> None:
    batches = []
    for document in documents:
        with reading.collect_errors(path):
            batches.append(_batch(document, context, reading))
    reading.batches += _with_repeated_ids(batches, reading.problems)


def _batch(document: Node, context: ReadingContext, reading: Reading) -> Batch:
    if not isinstance(document, Mapping) or not document.text("kind"):
        message = f"the document needs a 'kind': one of {listed(default_rulesets(), 'or')}"
        if isinstance(document, Mapping) and "ruleset" in document.values:
            message = "this is a ruleset, not design data; pass it with --ruleset"
        raise input_error(message, document.location, code="structure")
    ruleset, kind = context.rulesets.kind_of(document)
    return read_document(document, ruleset, context.inheritance(kind, reading), context.parser(reading))


def _looks_like_design_data(path: Path, rulesets: RulesetChoice) -> bool:
    """Judged on the bare text, so that a design file is known even when its syntax is broken."""
    try:
        text = read_text(path)
    except InputError:
        with path.open("rb") as file:
            text = file.read(DOCUMENT_BYTES // 100).decode("latin-1")
    named = _KIND.findall(text)
    if re.search(r"^ruleset:", text, re.MULTILINE):
        return False
    if any(did_you_mean(name, rulesets.kinds()) for name in dict.fromkeys(named[:50])):
        return True
    if named:
        return bool(re.search(r"^standard\s*:", text, re.MULTILINE))
    return bool(re.search(rf"^{rulesets.main_kind()[1].collection} *:\s*- *\{{? *id *:", text, re.MULTILINE))


def _with_repeated_ids(batches: list[Batch], problems: list[Problem]) -> list[Batch]:
    """Each subject whose id stands earlier in the same file is an error."""
    counts = Counter(name for batch in batches for name in batch.ids)
    too_many = counts.total() - len(counts) - _MOST_REPEATED_IDS
    firsts: dict[str, Location] = {}
    marked, noted = [], 0
    for batch in batches:
        faults = list(batch.faults)
        for row, name in ((row, name) for row, name in enumerate(batch.ids) if counts[name] > 1):
            if name not in firsts:
                firsts[name] = batch.location(row)
                continue
            message = f"the id {quoted(name)} is repeated; it first stands at {firsts[name]}"
            problem = Problem(message, batch.location(row), code="id")
            if (noted := noted + 1) > _MOST_REPEATED_IDS:
                problem = Problem(f"{too_many:,} more ids are repeated", Location(batch.file), code="id")
            problems.append(problem)
            faults.append(Fault(problem, np.array([row]), message))
        marked.append(replace(batch, faults=faults))
    return marked
