"""Arithmetic on columns. An unknown number keeps what bounds it has, so a missing value may still not matter."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from checker.language.columns import Array, Column, Gap, aligned, combined, with_gaps

Range = tuple[Array, Array]

UNDEFINED = Gap(note="the formula has no finite value for these inputs")


def calculate(operation: Callable[..., Array], *operands: Column, bounds: Callable[..., Range] | None = None) -> Column:
    """Apply a NumPy function. `bounds` takes the operands' ranges and gives that of the result."""
    columns = aligned(operands)
    result = combined(operation(*(column.data for column in columns)), columns)
    excused = result.unknown if result.left_out is None else result.unknown | result.left_out
    if result.gaps:
        result = replace(result, data=np.where(excused, np.nan, result.data))
    if result.gaps and bounds:
        low, high = bounds(*(column.range for column in columns))
        low, high = np.where(np.isnan(low), -np.inf, low), np.where(np.isnan(high), np.inf, high)
        result = replace(result, bounds=(np.where(excused, low, result.data), np.where(excused, high, result.data)))
    return with_gaps(result, {UNDEFINED: ~(np.isfinite(result.data) | excused)})


def rising(operation: Callable[..., Array], *operands: Column) -> Column:
    """Apply a function that never falls as any of its operands rises."""

    def bounds(*ranges: Range) -> Range:
        return operation(*(low for low, _ in ranges)), operation(*(high for _, high in ranges))

    return calculate(operation, *operands, bounds=bounds)


def add(left: Column, right: Column) -> Column:
    return rising(np.add, left, right)


def subtract(left: Column, right: Column) -> Column:
    return calculate(np.subtract, left, right, bounds=lambda a, b: (a[0] - b[1], a[1] - b[0]))


def negative(operand: Column) -> Column:
    return calculate(np.negative, operand, bounds=lambda a: (-a[1], -a[0]))


def multiply(left: Column, right: Column) -> Column:
    return calculate(np.multiply, left, right, bounds=_product_range)


def divide(left: Column, right: Column) -> Column:
    return calculate(np.divide, left, right, bounds=_quotient_range)


def power(base: Column, exponent: Column) -> Column:
    return calculate(np.power, base, exponent)


def _product_range(left: Range, right: Range) -> Range:
    # Zero times an infinite bound is zero: the number that the bound stands for is finite.
    corners = [np.where((a == 0) | (b == 0), 0.0, a * b) for a in left for b in right]
    return (
        np.minimum(np.minimum(corners[0], corners[1]), np.minimum(corners[2], corners[3])),
        np.maximum(np.maximum(corners[0], corners[1]), np.maximum(corners[2], corners[3])),
    )


def _quotient_range(left: Range, right: Range) -> Range:
    positive = (right[0] >= 0) & (right[1] > 0)
    low, high = _product_range(left, (1 / right[1], 1 / np.abs(right[0])))
    return np.where(positive, low, -np.inf), np.where(positive, high, np.inf)
