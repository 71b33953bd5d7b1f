"""Comparison, three-valued logic and choice on columns."""

from collections.abc import Collection
from dataclasses import replace
from functools import reduce

import numpy as np

from checker.language.columns import (
    NO,
    Array,
    Column,
    Gaps,
    aligned,
    combined,
    is_number,
    merged,
    present,
    same_labels,
    within,
)
from checker.quantities.units import FLOAT_ERROR

_LARGEST = np.finfo(float).max


def compare(comparator: str, left: Column, right: Column, *, levels: bool = False) -> Column:
    """Allows for float error and nothing more: relative in general, absolute for `levels`."""
    if comparator in ("<", "<="):
        return compare(comparator.replace("<", ">"), right, left, levels=levels)
    if comparator == "!=":
        return negate(compare("==", left, right, levels=levels))
    left, right = aligned((left, right))
    if not is_number(left):
        left, right = same_labels(left, right) if left.labels else (left, right)
        same, known = left.data == right.data, ~(left.unknown | right.unknown)
        return _decided(same & known, ~same & known, left, right)
    if comparator == "==":
        return both(compare(">=", left, right, levels=levels), compare(">=", right, left, levels=levels))
    (left_low, left_high), (right_low, right_high) = left.range, right.range
    strict = comparator == ">"
    true = _exceeds(left_low, right_high, levels, strictly=strict)
    false = _exceeds(right_low, left_high, levels, strictly=not strict) if left.gaps or right.gaps else ~true
    return _decided(true, false, left, right)


def _exceeds(left: Array, right: Array, levels: bool, *, strictly: bool) -> Array:
    # The slack matters only where both sides are all but equal, so a single limit can give the size for all rows.
    size = np.abs(left if left.size < right.size else right)
    # The bounds of two unknown numbers may both be infinite, but the slack must not be.
    slack = FLOAT_ERROR if levels else FLOAT_ERROR * np.minimum(size, _LARGEST)
    exceeds: Array = left - right > slack if strictly else left - right >= -slack
    return exceeds


def among(text: Column, options: Collection[str]) -> Column:
    found = np.array([label in options for label in text.labels]).take(text.data)
    return Column(found & ~text.unknown, text.gaps)


def negate(operand: Column) -> Column:
    return replace(operand, data=operand.false)


def both(left: Column, right: Column) -> Column:
    left, right = aligned((left, right))
    return _decided(left.data & right.data, left.false | right.false, left, right)


def either(left: Column, right: Column) -> Column:
    left, right = aligned((left, right))
    return _decided(left.data | right.data, left.false & right.false, left, right)


def _decided(true: Array, false: Array, *operands: Column) -> Column:
    gaps = merged(*(operand.gaps for operand in operands))
    result = combined(true, operands, within(gaps, ~(true | false)) if gaps else gaps)
    return result if result.left_out is None else replace(result, data=true & ~result.left_out)


def choose(condition: Column, then: Column, otherwise: Column) -> Column:
    """Where the condition is unknown, so is the result, unless both branches agree."""
    if then.labels:
        then, otherwise = same_labels(then, otherwise)
    condition, then, otherwise = columns = aligned((condition, then, otherwise))
    true, false = condition.data, condition.false
    # While the condition waits for a stated reason, such as a placeholder, that reason is enough to report.
    waits = reduce(np.logical_or, (mask for gap, mask in condition.gaps.items() if gap.note), NO)
    gaps = merged(_of_branch(then.gaps, true, ~false, waits), _of_branch(otherwise.gaps, false, ~true, waits))
    if condition.gaps:
        agree = (then.data == otherwise.data) & ~(then.unknown | otherwise.unknown)
        gaps = merged(within(condition.gaps, ~agree), gaps)
    result = Column(np.where(true, then.data, otherwise.data), gaps, combined(NO, columns, {}).bands, then.labels)
    if any(column.left_out is not None for column in columns):
        ignored, first, second = (NO if column.left_out is None else column.left_out for column in columns)
        left_out = ignored | (true & first) | (false & second) | (first & second)
        doubtful = within(condition.gaps, first ^ second)
        result = replace(result, left_out=left_out, gaps=within(merged(gaps, doubtful), ~left_out))
    if not result.gaps or result.labels:
        return result
    if not is_number(result):
        return replace(result, data=result.data & ~result.unknown)
    (then_low, then_high), (other_low, other_high) = then.range, otherwise.range
    low = np.where(true, then_low, np.where(false, other_low, np.minimum(then_low, other_low)))
    high = np.where(true, then_high, np.where(false, other_high, np.maximum(then_high, other_high)))
    return replace(result, data=np.where(result.unknown, np.nan, result.data), bounds=(low, high))


def _of_branch(gaps: Gaps, taken: Array, possible: Array, waits: Array) -> Gaps:
    """A field that a branch needs is missing if it may be taken. Any other reason is true only if it is."""
    kept = {}
    for gap, mask in gaps.items():
        if not gap.field or gap.from_formula:
            kept[gap] = mask & taken
        else:
            kept[gap] = mask & (possible if gap.note else possible & ~waits)
    return present(kept)
