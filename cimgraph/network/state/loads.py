"""How a load follows its voltage (ENTSO-E Profile 1, 5.14 and 6.3.14.1)."""

from collections.abc import Iterable
from math import nan

from cimgraph.network.reading.selection import Selection
from cimgraph.network.state.solution import solution_of


def exponential(voltage: float, exponent: float) -> float:
    """The load as a multiple of that at nominal voltage, for a voltage per unit."""
    try:
        return float(voltage**exponent)
    except OverflowError:
        return nan


def polynomial(voltage: float, impedance: float, current: float, power: float) -> float:
    """Likewise, for shares of constant impedance, current and power on any scale."""
    total = impedance + current + power
    return ((impedance * voltage + current) * voltage + power) / total if total else nan


def voltage_factors(selection: Selection, loads: Iterable[str], quantity: str) -> dict[str, float]:
    """Of `p` or `q`, for the loads that are connected to a solved bus. Without a characteristic it is 1."""
    solution = solution_of(selection.merged)
    response_of, is_exponential = selection["loadResponse"].sole_references, selection["exponentModel"].flags
    exponents, *shares = (selection[quantity + role].numbers for role in ("Exponent", "Impedance", "Current", "Power"))
    factors = {}
    for load in loads:
        for terminal in solution.terminals.get(load, [])[:1]:
            if terminal.active is False or terminal.bus is None or terminal.bus not in solution.voltages:
                continue
            voltage = abs(solution.voltages[terminal.bus].phasor) / solution.nominal_voltages.get(terminal.bus, nan)
            if (response := response_of.get(load)) is None:
                factors[load] = 1.0
            elif is_exponential.get(response):
                factors[load] = exponential(voltage, exponents.get(response, nan))
            else:
                factors[load] = polynomial(voltage, *(share.get(response, 0.0) for share in shares))
    return factors
