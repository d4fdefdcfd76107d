"""The best knowledge of the flow at each terminal."""

from typing import NamedTuple

import numpy as np

from cimgraph.model.merged import MergedModel
from cimgraph.network.arrays import UNKNOWN, Numbers, Phasors, picked
from cimgraph.network.once import once_per_model
from cimgraph.network.state.causes import causes_of
from cimgraph.network.state.conventions import fit_of


class Flows(NamedTuple):
    """By terminal."""

    power: Phasors  # MW + j Mvar, into the equipment
    error: Numbers  # MVA
    voltage: Numbers  # kV

    def amperes(self, megavoltamperes: Numbers) -> Numbers:
        found: Numbers = 1000 * megavoltamperes / (np.sqrt(3) * self.voltage)
        return found


@once_per_model
@np.errstate(all="ignore")
def flows_of(merged: MergedModel) -> Flows:
    """At the terminals on solved buses: published, else recomputed unless from a value that is known to be wrong."""
    balance = fit_of(merged).balance
    elements, terminals, checks = balance.elements, balance.solution.terminals, balance.checks
    # A recomputed flow is no surer than the balance of its buses.
    imbalance = np.where((checks.excess > 0) & (checks.buses > 0), abs(checks.residual), 0)
    doubt = picked(imbalance, balance.check_at, 0).max(axis=1, keepdims=True)
    sides = elements.terminals >= 0
    sides[[element for cause in causes_of(merged) for element in cause.elements]] = False
    power, error = np.full(len(terminals.id), UNKNOWN), np.zeros(len(terminals.id))
    at = elements.terminals[sides]
    power[at], error[at] = elements.flows[sides], abs(elements.errors + doubt)[sides]
    voltage = abs(picked(balance.solution.buses.voltage, terminals.bus, UNKNOWN))
    power = np.where(np.isnan(voltage), UNKNOWN, np.where(terminals.has_flow, terminals.flow, power))
    return Flows(power, np.where(terminals.has_flow, abs(terminals.error), error), voltage)
