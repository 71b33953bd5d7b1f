"""Fit a reference curve to a spectrum, as single-number ratings do."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.quantities.units import FLOAT_ERROR


def highest_shift(excess: NDArray[Any], step: NDArray[Any], allowed: NDArray[Any]) -> NDArray[Any]:
    """The largest whole number of steps, as a shift, at which the shortfalls sum to no more than `allowed`.

    `excess` is the spectrum less the unshifted curve, with a row for each subject.
    """
    # The shortfalls sum to the most, over k, of k times the shift less the k smallest excesses.
    smallest = np.sort(excess, axis=1).cumsum(axis=1)
    limit = ((allowed + smallest) / np.arange(1, excess.shape[1] + 1)).min(axis=1, keepdims=True)
    shift: NDArray[Any] = np.floor(limit / step + FLOAT_ERROR) * step
    return shift
