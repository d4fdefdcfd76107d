"""The best knowledge of the flow at each terminal."""

from math import sqrt
from typing import NamedTuple

from cimgraph.model.merged import MergedModel
from cimgraph.network.once import once_per_model
from cimgraph.network.state.balance import balance_of
from cimgraph.network.state.causes import causes_of
from cimgraph.network.state.elements import Element


class Flow(NamedTuple):
    power: complex  # MW + j Mvar, into the equipment
    error: float  # MVA
    voltage: float  # kV

    @property
    def current(self) -> float:
        """In amperes."""
        return 1000 * abs(self.power) / (sqrt(3) * self.voltage)


@once_per_model
def flows_of(merged: MergedModel) -> dict[str, Flow]:
    """At the terminals on solved buses: published, else recomputed unless from a value that is known to be wrong."""
    balance = balance_of(merged)
    solution = balance.solution
    spoilt = {element for cause in causes_of(merged) for element in cause.elements}
    # A recomputed flow is no surer than the balance of its buses.
    doubt: dict[Element, float] = {}
    for check in balance.at_buses:
        for element, _ in check.recomputed if check.excess() else ():
            doubt[element] = max(doubt.get(element, 0), abs(check.residual()))
    known = {
        terminal.iri: (flow, error + doubt.get(element, 0))
        for element in balance.elements
        if element not in spoilt
        for terminal, flow, error in zip(element.terminals, element.flows, element.errors, strict=True)
    }
    magnitudes: dict[str | None, float] = {bus: abs(voltage.phasor) for bus, voltage in solution.voltages.items()}
    return {
        terminal: Flow(flow, abs(error), magnitude)
        for terminal, (flow, error) in (known | solution.flows).items()
        if (magnitude := magnitudes.get(solution.bus_of.get(terminal)))
    }
