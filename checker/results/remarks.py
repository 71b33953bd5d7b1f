"""What was chosen, averaged, converted or left out in reading spectra, as notes that every format shows."""

from collections.abc import Iterable, Iterator

from checker.evaluation.audits import Audit
from checker.records.columns import Records
from checker.records.entries import Remark
from checker.sources.wording import listed


def reading_notes(audits: Iterable[Audit]) -> Iterator[str]:
    """One note for each field and remark, however many files it holds for."""
    files: dict[tuple[str, str], dict[str, None]] = {}
    for audit in audits:
        for remark in _remarks(audit.batch.records):
            files.setdefault((remark.field, remark.text), {})[remark.file] = None
    for (field, text), names in files.items():
        source = listed(filter(None, names))
        yield f"{field}, from {source}: {text}." if source else f"{field}: {text}."


def _remarks(records: Records) -> Iterator[Remark]:
    for cells in records.cells.values():
        if cells.distinct.field and cells.distinct.field.field_type == "spectrum":
            yield from (remark for entry in cells.distinct.entries for remark in entry.remarks)
    for part in records.parts.values():
        yield from _remarks(part)
