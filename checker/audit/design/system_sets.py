"""The best set of at most N systems for a whole plant, solved exactly as a mixed-integer programme."""

from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, milp

from checker.language.columns import Array
from checker.language.grouping import distinct_rows

# The solver's tolerances are absolute, so the total cost is scaled to about this.
_SCALE = 1e7


class SystemSet(NamedTuple):
    """`fewest` is how many systems it takes to serve every line."""

    chosen: Array
    fewest: int


def best_set(costs: Array, most: int) -> SystemSet:
    """`costs` has a row for each line and a column for each system, with infinity where that does not serve it.

    If no set of this size serves every line, it is the cheapest of those that serve the most.
    """
    # Lines that rank the systems alike get the same one from any set, so they are solved as one.
    places = np.where(np.isfinite(costs), costs.argsort(axis=1, kind="stable").argsort(axis=1), -1)
    examples, group_of = distinct_rows([places], len(costs))
    sums = np.zeros((len(examples), costs.shape[1]))
    np.add.at(sums, group_of, costs)
    programme = _Programme(np.isfinite(sums), np.bincount(group_of))
    fewest = _fewest(programme.serves)
    served = len(costs) if fewest <= most else programme.most_served(most)
    finite = sums[programme.serves]
    return SystemSet(programme.solve(finite * _SCALE / (sums.min(axis=1).sum() or 1), most, served), fewest)


def _fewest(serves: Array) -> int:
    ones = np.ones(serves.shape[1])
    covered = LinearConstraint(np.unique(serves, axis=0).astype(float), lb=1)
    return round(float(_solved(ones, ones, [covered]).sum()))


class _Programme:
    """Its variables say whether each system is in the set, and then whether each group gets each that serves it."""

    def __init__(self, serves: Array, sizes: Array) -> None:
        self.serves, self._sizes = serves, sizes
        self._groups, self._systems = np.nonzero(serves)

    def most_served(self, most: int) -> int:
        chosen = self.solve(-self._sizes[self._groups].astype(float), most, 0)
        return int(self._sizes[self.serves[:, chosen].any(axis=1)].sum())

    def solve(self, costs: Array, most: int, served: int) -> Array:
        """The set with the least cost that serves so many lines. `costs` are in the order of `serves`."""
        (groups, systems), pairs = self.serves.shape, len(self._groups)
        each, ones = np.arange(pairs), np.ones(pairs)
        is_system = np.concatenate([np.ones(systems), np.zeros(pairs)])
        of_group = sparse.csr_matrix((ones, (self._groups, systems + each)), (groups, systems + pairs))
        of_system = sparse.csr_matrix((ones, (each, self._systems)), (pairs, systems))
        constraints = [
            LinearConstraint(is_system, ub=most),
            LinearConstraint(of_group, lb=int(served == self._sizes.sum()), ub=1),
            LinearConstraint(sparse.hstack([-of_system, sparse.identity(pairs)]), ub=0),
            LinearConstraint(of_group.T @ self._sizes, lb=served),
        ]
        chosen: Array = _solved(np.concatenate([np.zeros(systems), costs]), is_system, constraints)[:systems] > 0.5
        return chosen


def _solved(costs: Array, is_whole: Array, constraints: list[LinearConstraint]) -> Array:
    found = milp(costs, integrality=is_whole, bounds=Bounds(0, 1), constraints=constraints, options={"mip_rel_gap": 0})
    if not found.success:
        raise RuntimeError(f"the solver found no best set of systems: {found.message}")
    solution: Array = found.x
    return solution
