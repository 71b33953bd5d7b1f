"""Table look-ups and operations on text, each done once for each distinct text."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from checker.language.columns import Array, Column, Gap, Gaps, merged, with_gaps
from checker.language.grouping import distinct_rows
from checker.language.types import Constant, Table, Type
from checker.quantities.bands import Spectrum


def gather(values: Sequence[Constant | None], of: Type, codes: Array) -> Column:
    """The column that has values[codes[r]] in row r. The caller adds the gaps where there is no value or no band."""
    if of.spectrum:
        spectra = [value.as_dict() if isinstance(value, Spectrum) else {} for value in values]
        bands = tuple(sorted({band for spectrum in spectra for band in spectrum}))
        rows = np.array([[spectrum.get(band, np.nan) for band in bands] or [np.nan] for spectrum in spectra])[codes]
        return Column(rows == 1 if of.base == "boolean" else rows, bands=bands)
    if of.base == "text":
        positions: dict[Any, int] = {}
        numbered = np.array([positions.setdefault(value or "", len(positions)) for value in values])
        return Column(numbered.take(codes)[:, np.newaxis], labels=tuple(positions))
    if of.base == "boolean":
        return Column(np.array([value is True for value in values]).take(codes)[:, np.newaxis])
    return Column(np.array([np.nan if value is None else value for value in values], float).take(codes)[:, np.newaxis])


def look_up(table: Table, name: str, key: Column, key_field: str, *, closed: bool) -> Column:
    """One column of a table. Where a row has no such cell, the gap names the field that gave the key.

    A key is `closed` if it can only be one of the table's, which bounds the result even where the key is missing.
    """
    cells = [table.cell(label, name) for label in key.labels]
    result = gather(cells, table.columns[name], key.data[:, 0])
    known = ~key.unknown
    gaps: Gaps = {}
    for at, (label, cell) in enumerate(zip(key.labels, cells, strict=True)):
        if cell is None:
            lack = f"has no '{name}' for" if label in table.rows else "has no row"
            advice = "; be more specific" if key_field and label in table.is_a.values() else ""
            gaps[Gap(key_field, f"the table {table.name} {lack} '{label}'{advice}")] = (key.data == at) & known
    if result.bands:
        holes = np.isnan(result.data)
        gaps[Gap(note=f"the table {table.name} lacks a band")] = holes & ~holes.all(axis=1, keepdims=True) & known
    result = with_gaps(result, merged(key.gaps, gaps))
    return _over_all_rows(result, table, name, key) if closed and key.gaps else result


def _over_all_rows(result: Column, table: Table, name: str, key: Column) -> Column:
    cells = [table.cell(row, name) for row in table.rows]
    numbers = [cell for cell in cells if isinstance(cell, float)]
    if not numbers or len(numbers) < len(cells):
        return result
    low, high = result.range
    return replace(result, bounds=(np.where(key.unknown, min(numbers), low), np.where(key.unknown, max(numbers), high)))


def pairwise(operation: Callable[[Any, Any], Any], left: Column, right: Column) -> tuple[list[Any], Array]:
    """The operation's result for each distinct pair of texts, and which of them each row has."""
    width = len(right.labels)
    pairs = (left.data * np.int64(width) + right.data).reshape(-1)
    firsts, codes = distinct_rows([pairs], len(pairs))
    results = [operation(left.labels[pair // width], right.labels[pair % width]) for pair in pairs[firsts].tolist()]
    return results, codes


def joined(left: Column, right: Column) -> Column:
    texts, codes = pairwise(lambda one, two: (one + two)[:1000], left, right)
    return with_gaps(gather(texts, Type("text"), codes), merged(left.gaps, right.gaps))


def contained(text: Column, names: Column) -> Column:
    found, codes = pairwise(lambda one, many: one in many, text, names)
    return with_gaps(gather(found, Type("boolean"), codes), merged(text.gaps, names.gaps))
