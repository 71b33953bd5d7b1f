"""The built-in functions that pick, regroup and describe the bands of a spectrum."""

from dataclasses import replace

import numpy as np

from checker.language.arithmetic import calculate, subtract
from checker.language.columns import (
    NO,
    YES,
    Array,
    Column,
    Gap,
    Gaps,
    aligned,
    at_bands,
    in_any_band,
    is_number,
    merged,
    with_gaps,
    within,
)
from checker.language.curves import highest_shift
from checker.language.folds import ALWAYS, OverBands, fold
from checker.language.logic import choose, compare
from checker.language.octaves import octave_groups
from checker.quantities.bands import Bands, band_names, between


def centres(bands: Bands) -> Column:
    return Column(np.array([bands or (np.nan,)], float), bands=bands)


def frequencies(spectrum: Column) -> Column:
    # A spectrum with no bands at all is one that is unknown for every subject.
    if not spectrum.bands:
        return _number(spectrum)
    return with_gaps(replace(centres(spectrum.bands), left_out=spectrum.left_out), _gaps_of_whole(spectrum))


def has_value(spectrum: Column) -> Column:
    return with_gaps(_measured(spectrum), _gaps_of_whole(spectrum))


def _gaps_of_whole(spectrum: Column) -> Gaps:
    """Of a spectrum that is unknown in every band, nobody knows which bands it will leave out."""
    return within(spectrum.gaps, ~in_any_band(~spectrum.unknown))


def band(spectrum: Column, frequency: Column) -> Column:
    if not spectrum.bands:
        return spectrum
    here = compare("==", centres(spectrum.bands), frequency)
    axis = OverBands(len(spectrum.bands))
    value = fold("max" if is_number(spectrum) else "any", spectrum, here, axis)
    lacking = fold("any", _measured(spectrum), here, axis).false
    return with_gaps(value, {Gap(note="the spectrum has no value in that band"): lacking}, alone=True)


def bands(spectrum: Column, lowest: Column, highest: Column) -> Column:
    first, last = float(lowest.data[0, 0]), float(highest.data[0, 0])
    return at_bands(spectrum, between(spectrum.bands, first, last) or (first,))


def like(spectrum: Column, model: Column) -> Column:
    return at_bands(spectrum, model.bands) if model.bands else with_gaps(_without_bands(spectrum), model.gaps)


def only(spectrum: Column, condition: Column) -> Column:
    spectrum, condition = aligned((spectrum, condition))
    left_out = ~(condition.data | condition.unknown) | (NO if spectrum.left_out is None else spectrum.left_out)
    result = with_gaps(spectrum, condition.gaps)
    data = np.where(left_out, np.nan if is_number(result) else False, result.data)
    gaps = within(result.gaps, ~left_out)
    return replace(result, data=data, gaps=gaps, left_out=left_out, bands=spectrum.bands or condition.bands)


def _measured(spectrum: Column) -> Column:
    return Column(YES if spectrum.left_out is None else ~spectrum.left_out, bands=spectrum.bands)


def complete(values: Column) -> Column:
    return with_gaps(Column(YES), {gap: in_any_band(mask) for gap, mask in values.gaps.items()})


def fill(spectrum: Column, value: Column) -> Column:
    return choose(_measured(spectrum), replace(spectrum, left_out=None), value)


def by_octave(name: str, spectrum: Column) -> Column:
    """Fold each octave's thirds to one value."""
    groups = octave_groups(spectrum.bands)
    if not groups:
        return spectrum
    members = [at_bands(spectrum, thirds) for thirds in groups.values()]
    parts = [fold(name, member, ALWAYS, OverBands(len(member.bands))) for member in members]

    def side_by_side(arrays: list[Array]) -> Array:
        return np.hstack(np.broadcast_arrays(*arrays))

    gaps = {gap: side_by_side([p.gaps.get(gap, NO) for p in parts]) for gap in merged(*(p.gaps for p in parts))}
    result = Column(side_by_side([part.data for part in parts]), gaps, tuple(groups))
    if spectrum.left_out is None:
        return result
    measured = side_by_side([in_any_band(_measured(member).data) for member in members])
    return only(result, Column(measured))


def band_list(condition: Column) -> Column:
    """The bands where a condition is known to hold, as text."""
    marks = np.broadcast_to(condition.data, (len(condition.data), len(condition.bands) or 1))
    patterns, codes = np.unique(marks, axis=0, return_inverse=True)
    picked = [[band for band, mark in zip(condition.bands, row, strict=False) if mark] for row in patterns]
    return Column(codes.reshape(-1, 1), labels=tuple(band_names(some) if some else "no band" for some in picked))


def curve_shift(spectrum: Column, curve: Column, step: Column, allowed: Column) -> Column:
    excess = subtract(like(spectrum, curve), curve)
    holes = {} if excess.left_out is None else {Gap(note="a band of the reference curve has no value"): excess.left_out}
    gaps = {gap: in_any_band(mask) for gap, mask in merged(excess.gaps, holes).items()}
    shift = Column(highest_shift(excess.data, step.data, allowed.data))
    return calculate(lambda value, *_: value, with_gaps(shift, gaps), step, allowed)


def _number(column: Column) -> Column:
    return Column(np.full((1, 1), np.nan), column.gaps)


def _without_bands(spectrum: Column) -> Column:
    return Column(spectrum.data[:, :1])
