"""The quantities of each line of a batch, section by section, with what was assumed for them."""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from checker.audit.takeoff.amounts import listed_thickness, per_length
from checker.audit.takeoff.sections import Measured, Sections, is_unstated, measured, numbers, stated_sections
from checker.evaluation.data import format_gaps, gaps_of
from checker.evaluation.frames import Frame
from checker.language.columns import Array, Column
from checker.quantities.display import show
from checker.quantities.pipe_sizes import outside_diameter, size_name
from checker.records.batches import Batch
from checker.records.entries import placeholder
from checker.records.models import Pieces
from checker.rulesets.model import TakeoffPlan
from checker.sources.problems import Location
from checker.sources.wording import as_words, listed


class SectionFigures(NamedTuple):
    """`figures` has the three lengths, the amounts and the counts, in SI units. `rank` sorts it among others."""

    size: str
    thickness: str
    rank: tuple[float, float]
    figures: list[float]


class LineFigures(NamedTuple):
    """It `is_short` if some of its model may be missing."""

    id: str
    system: str | None
    source: str
    location: Location
    notes: tuple[str, ...]
    sections: list[SectionFigures]
    is_short: bool


def figures_of(batch: Batch, plan: TakeoffPlan, faulty: Array, taken: dict[Pieces, Array]) -> Iterator[LineFigures]:
    """Of the lines that ask for insulation. Nothing is known of those that are `faulty`."""
    thickness = listed_thickness(batch.records, plan)
    model = measured(batch, plan, thickness, taken)
    lengths, length_fields = _stated_lengths(Frame(batch.records), plan)
    stated = stated_sections(np.flatnonzero(~model.is_modelled), lengths, thickness, plan)
    sections = Sections(*map(np.concatenate, zip(model.sections, stated, strict=True)))
    by_row, lacks = _by_row(batch, plan, sections, faulty)
    for row, system in enumerate(_systems(batch)):
        if batch.records.entry(batch.kind.skip_without, row).says_none:
            continue
        source = "model" if model.is_modelled[row] else "list" if length_fields[row] else "none"
        doubt = _doubt(batch, row)
        if faulty[row]:
            source, notes = "none", ["its input has an error, so nothing is counted"]
        else:
            notes = [*_assumptions(model, row, length_fields[row], plan), *lacks.get(row, ())]
            notes += [f"there may be more: {doubt}"] if doubt else []
        yield LineFigures(batch.ids[row], system, source, batch.location(row), tuple(notes), by_row[row], bool(doubt))


def _stated_lengths(frame: Frame, plan: TakeoffPlan) -> tuple[Array, list[str]]:
    """Each line's length, and the field that gives it. One that is still to be confirmed is not passed over."""
    size = frame.records.size
    lengths, names = np.full(size, np.nan), np.full(size, "", object)
    for field in reversed(plan.stated_lengths):
        is_stated = ~is_unstated(frame, field)
        lengths[is_stated], names[is_stated] = numbers(frame.column(field.path), size)[is_stated], field.name
    return lengths, np.where(np.isnan(lengths), "", names).tolist()


def _by_row(
    batch: Batch, plan: TakeoffPlan, sections: Sections, faulty: Array
) -> tuple[dict[int, list[SectionFigures]], dict[int, dict[str, None]]]:
    """The sections of each line, and why some of its amounts are not known."""
    by_row: dict[int, list[SectionFigures]] = defaultdict(list)
    lacks: dict[int, dict[str, None]] = defaultdict(dict)
    if not (count := len(sections.row)):
        return by_row, lacks
    is_unmapped = np.isnan(sections.thickness) & ~sections.is_as_listed
    insulated = np.where(is_unmapped, np.nan, np.where(sections.thickness == 0, 0, sections.centreline))
    columns = per_length(batch, plan, sections)
    amounts = [np.where(insulated == 0, 0, insulated * numbers(column, count)) for column in columns.values()]
    figures = np.column_stack([sections.straight, sections.centreline, insulated, *amounts, sections.counts])
    figures[faulty[sections.row]] = np.nan
    diameters = numbers(Frame(batch.records).column(plan.diameter.path), batch.records.size)
    rows = zip(
        sections.row.tolist(), sections.size.tolist(), sections.thickness.tolist(), figures.tolist(), strict=True
    )
    for at, (row, size, thickness, own) in enumerate(rows):
        name, diameter = _size_of(batch, plan, row, size, diameters[row])
        rank = (-diameter, 0 if math.isnan(thickness) else -thickness)
        by_row[row].append(SectionFigures(name, _thickness_text(thickness, plan), rank, own))
        if is_unmapped[at]:
            lacks[row]["a code has no thickness under 'insulation_codes', so what has it is not in the amounts"] = None
        elif insulated[at] > 0:
            lacks[row].update(dict.fromkeys(_lacks(columns, at)))
    return by_row, lacks


def _lacks(columns: dict[str, Column], at: int) -> Iterator[str]:
    for name, column in columns.items():
        if gaps := gaps_of(column, at):
            yield f"the {as_words(name)} is not known: {format_gaps(gaps)}"


def _size_of(batch: Batch, plan: TakeoffPlan, row: int, size: float, listed_diameter: float) -> tuple[str, float]:
    """The name of a section's size, and its diameter. `size` is NaN for the line's own."""
    for path in batch.kind.rows_differ_in if math.isnan(size) else ():
        stated = batch.records.entry(path, row).value
        if isinstance(stated, float) and batch.kind.schema.fields[path].field_type == "nominal-size":
            size = stated
    if not math.isnan(size):
        return size_name(size, "NPS"), outside_diameter(size) or 0
    if math.isnan(listed_diameter):
        return "size unknown", 0
    return f"Ø {show(listed_diameter, plan.diameter.type.unit)}", listed_diameter


def _thickness_text(thickness: float, plan: TakeoffPlan) -> str:
    if math.isnan(thickness):
        return "thickness unknown"
    return show(thickness, plan.layer_thickness.type.unit) if thickness else "bare"


def _systems(batch: Batch) -> list[str | None]:
    if not (own := batch.own_values):
        return [None] * batch.records.size
    usual, presets = own.inherited.usual, own.inherited.presets
    names = own.preset_names()
    meant = {name: usual if name not in presets and placeholder(name) == "blank" else name for name in set(names)}
    return [meant[name] if meant[name] in presets else None for name in names]


def _doubt(batch: Batch, row: int) -> str:
    if not (layout := batch.kind.model) or not (counts := batch.records.counts[layout.model])[row]:
        return ""
    # Models from files are one for each line, so the row is the same.
    at = row if batch.records.parts[layout.model].size == len(counts) else int(counts[:row].sum())
    return batch.records.parts[layout.model].entry(layout.fields["complete"].path, at).note


def _assumptions(model: Measured, row: int, length_field: str, plan: TakeoffPlan) -> Iterator[str]:
    if not model.is_modelled[row] and length_field:
        yield f"there is no model, so the stated length ({length_field}) is taken as straight pipe"
    elif not model.is_modelled[row]:
        yield f"there is no model, and no stated length ({listed((one.name for one in plan.stated_lengths), 'or')})"
    if model.has_unstated[row]:
        yield "components that state no insulation are taken to have the listed thickness"
    if model.is_repeated[row]:
        yield "the line is listed more than once, and its model is counted under the first row"
