"""The amounts for each metre of a section, by the ruleset's values for a line that has its size and thickness."""

from dataclasses import replace

import numpy as np

from checker.audit.takeoff.sections import Sections, numbers
from checker.evaluation.frames import Frame
from checker.language.columns import Array, Column
from checker.quantities.pipe_sizes import outside_diameter
from checker.records.batches import Batch
from checker.records.columns import UNSTATED, Cells, DistinctEntries, Records
from checker.records.entries import Entry
from checker.rulesets.model import Field, TakeoffPlan


def listed_thickness(records: Records, plan: TakeoffPlan) -> Array:
    """Of all the layers of each line."""
    return np.bincount(records.owners(plan.layers), _of_layers(records, plan), records.size)


def per_length(batch: Batch, plan: TakeoffPlan, sections: Sections) -> dict[str, Column]:
    """If a line has several layers, each keeps its share of the thickness."""
    records = _without_models(batch).take(sections.row)
    owners, own = records.owners(plan.layers), _of_layers(records, plan)
    with np.errstate(all="ignore"):
        shares = np.where(records.counts[plan.layers][owners] == 1, 1, own / listed_thickness(records, plan)[owners])
    thicknesses = np.where(sections.is_as_listed[owners], own, shares * sections.thickness[owners])
    layers = _with_numbers(records.parts[plan.layers], plan.layer_thickness, thicknesses)
    by_size = {size: outside_diameter(size) or np.nan for size in set(sections.size[sections.size > 0].tolist())}
    listed = numbers(Frame(records).column(plan.diameter.path), records.size).tolist()
    diameters = [by_size.get(size, diameter) for size, diameter in zip(sections.size.tolist(), listed, strict=True)]
    records = _with_numbers(records, plan.diameter, np.array(diameters))
    frame = Frame(replace(records, parts=records.parts | {plan.layers: layers}))
    return {name: frame.column(amount.value) for name, amount in plan.per_length.items()}


def _of_layers(records: Records, plan: TakeoffPlan) -> Array:
    layers = Frame(records).part(plan.layers)
    return (
        numbers(layers.column(plan.layer_thickness.path), layers.records.size) if layers.records.size else np.zeros(0)
    )


def _without_models(batch: Batch) -> Records:
    """Or each section would get a copy of its line's components."""
    records = batch.records
    if not batch.kind.model:
        return records
    path, nothing = batch.kind.model.model, np.zeros(0, np.intp)
    parts = records.parts | {path: records.parts[path].take(nothing)}
    return replace(records, parts=parts, counts=records.counts | {path: np.zeros(records.size, np.intp)})


def _with_numbers(records: Records, field: Field, values: Array) -> Records:
    if not records.size:
        return records
    distinct, codes = np.unique(values, return_inverse=True)
    entries = [UNSTATED, *(UNSTATED if np.isnan(number) else Entry(number, "") for number in distinct.tolist())]
    cells = Cells(DistinctEntries(field, field.name, entries), codes + 1)
    return replace(records, cells=records.cells | {field.path: cells})
