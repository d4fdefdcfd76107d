"""How a load follows its voltage (ENTSO-E Profile 1, 5.14 and 6.3.14.1)."""

import numpy as np

from cimgraph.model.merged import MergedModel
from cimgraph.network.arrays import Numbers, Phasors, complex_of, picked
from cimgraph.network.reading.selection import selection_of
from cimgraph.network.state.solution import solution_of
from cimgraph.rdf.arrays import Codes, positions


def voltage_factors(merged: MergedModel, loads: Codes) -> Phasors:
    """P and Q of these terms, as multiples of those at nominal voltage.

    Without a characteristic they are 1. They are unknown unless the load is connected to a solved bus.
    """
    solution, selection = solution_of(merged), selection_of(merged)
    responses = (selection if len(loads) else selection.of_nothing()).columns("load-responses", "load")
    buses, terminals = solution.buses, solution.terminals
    bus = picked(np.where(terminals.is_idle, -1, terminals.bus), solution.terminal_of(loads), -1)
    voltage = picked(abs(buses.voltage) / buses.nominal, bus, np.nan)
    at = positions(loads, np.where(responses["characteristic"] != 0, responses["load"], 0))
    is_exponential = picked(responses.flags("exponentModel") == 1, at, False)

    def factor(quantity: str) -> Numbers:
        exponent = picked(responses.numbers(quantity + "Exponent"), at, 0)
        exponential = np.where(np.isnan(exponent), np.nan, voltage**exponent)
        z, i, p = (picked(responses.numbers(quantity + share, 0), at, 0) for share in ("Impedance", "Current", "Power"))
        polynomial = ((z * voltage + i) * voltage + p) / (z + i + p)  # the shares may be on any scale
        found = np.where(at < 0, 1, np.where(is_exponential, exponential, polynomial))
        return np.where(picked(buses.is_solved, bus, False) & np.isfinite(found), found, np.nan)

    return complex_of(factor("p"), factor("q"))
