"""What the checks of a balance would find if some elements had other flows."""

import numpy as np

from cimgraph.network.arrays import Integers, Numbers, Phasors, sums
from cimgraph.network.state.balance import Balance, excess_of
from cimgraph.rdf.arrays import Mask

REMAINDER = 0.02  # the share of a mismatch that its explanation may leave


class Trials:
    """Independent trials. Each row says that a trial changes an element, and other flows are given by row.

    Results are by pair of `trial` and `check`, for the checks that the trial can change.
    """

    def __init__(self, balance: Balance, count: int, trials: Integers, elements: Integers) -> None:
        self.count, self.rows, self.elements = count, trials, elements
        self._checks, self._flows = balance.checks, balance.elements.flows[elements]
        check_at = balance.check_at[elements]
        self._is_checked = check_at >= 0
        pairs, self._pair = np.unique((trials[:, None] << 32 | check_at)[self._is_checked], return_inverse=True)
        self.trial, self.check = pairs >> 32, pairs & 0xFFFFFFFF
        self.before: Numbers = self._checks.excess[self.check]

    def residuals(self, flows: Phasors) -> Phasors:
        change = sums(self._pair, (flows - self._flows)[self._is_checked], len(self.check))
        return self._checks.residual_if(self.check, self._checks.total[self.check] + change)

    def after(self, flows: Phasors) -> Numbers:
        return excess_of(self.residuals(flows), self._checks.error[self.check])

    def totals(self, values: Numbers | Mask) -> Numbers:
        """From values by pair to their sum by trial."""
        return sums(self.trial, values, self.count)
