"""A Gauss-Seidel power flow. In line-to-line kV and siemens, U times conj(YU) is the three-phase power in MVA."""

import cmath
import math
from collections import defaultdict
from dataclasses import dataclass

from .buses import bus_names, electrical_bus_names
from .network import (
    BoundaryInjection,
    Equipment,
    Generator,
    LineSegment,
    Load,
    Network,
    Node,
    Shunt,
    Switch,
    Terminal,
    Transformer,
)

TOLERANCE_MVA = 1e-9
MAXIMUM_SWEEPS = 20_000

Matrix = list[list[complex]]


@dataclass(frozen=True)
class Solution:
    voltages: dict[Node, complex]
    flows: dict[Terminal, complex]
    """Positive from the node into the equipment."""


def solve(network: Network) -> Solution:
    buses = electrical_bus_names(network)
    bus_voltages = _bus_voltages(network, buses)
    voltages = {node: bus_voltages[bus] for node, bus in buses.items()}
    return Solution(voltages, _flows(network, voltages))


def _admittances(part: Equipment) -> Matrix:
    """Gives the currents into the terminals of a passive part from their voltages."""
    if isinstance(part, Shunt):
        return [[1j * part.b_per_section * part.sections]]
    if isinstance(part, LineSegment):
        series, charging = 1 / complex(part.r, part.x), 0.5j * part.bch
        return [[series + charging, -series], [-series, series + charging]]
    return _transformer_admittances(part)


def _transformer_admittances(transformer: Transformer) -> Matrix:
    """Each terminal leads through an ideal transformer to impedances in per unit of the rated voltages."""
    ratios = [complex(winding.rated_u) for winding in transformer.windings]
    if tap := transformer.tap_changer:
        offset = tap.step * tap.increment
        ratios[0] *= cmath.rect(1, math.radians(offset)) if tap.shifts_phase else 1 + offset / 100
    legs = [complex(winding.r, winding.x) / winding.rated_u**2 for winding in transformer.windings]
    if len(legs) == 2:
        series = 1 / sum(legs)
        inner = [[series, -series], [-series, series]]
    else:
        star = sum(1 / leg for leg in legs)
        inner = [[(i == j) / a - 1 / (a * b * star) for j, b in enumerate(legs)] for i, a in enumerate(legs)]
    return [[y / (ratios[i].conjugate() * ratios[j]) for j, y in enumerate(row)] for i, row in enumerate(inner)]


def _passive_parts(network: Network) -> list[Equipment]:
    return network.all((LineSegment, Transformer, Shunt))


def _bus_voltages(network: Network, buses: dict[Node, str]) -> dict[str, complex]:
    admittance = defaultdict(lambda: defaultdict(complex))
    for part in _passive_parts(network):
        for node, row in zip(part.nodes, _admittances(part), strict=True):
            for other, y in zip(part.nodes, row, strict=True):
                admittance[buses[node]][buses[other]] += y
    demand = defaultdict(complex)
    for load in network.all(Load):
        demand[buses[load.nodes[0]]] += complex(load.p, load.q)
    generators = {buses[generator.nodes[0]]: generator for generator in network.all(Generator)}
    voltages = {
        bus: complex(generators[bus].target_kv if bus in generators else node.kv) for node, bus in buses.items()
    }

    for _ in range(MAXIMUM_SWEEPS):
        worst = 0.0
        for bus, row in admittance.items():
            generator = generators.get(bus)
            if generator and generator.p is None:
                continue
            mismatch = -demand[bus] - voltages[bus] * sum(y * voltages[other] for other, y in row.items()).conjugate()
            if generator:
                mismatch = complex(mismatch.real + generator.p)
            voltages[bus] += (mismatch / voltages[bus]).conjugate() / row[bus]
            if generator:
                voltages[bus] *= generator.target_kv / abs(voltages[bus])
            worst = max(worst, abs(mismatch))
        if worst < TOLERANCE_MVA:
            return voltages
    raise ArithmeticError("the power flow does not converge")


def _flows(network: Network, voltages: dict[Node, complex]) -> dict[Terminal, complex]:
    flows = {load.terminals[0]: complex(load.p, load.q) for load in network.all(Load)}
    for part in _passive_parts(network):
        for terminal, row in zip(part.terminals, _admittances(part), strict=True):
            current = sum(y * voltages[node] for node, y in zip(part.nodes, row, strict=True))
            flows[terminal] = voltages[terminal.node] * current.conjugate()
    for injection in network.all(BoundaryInjection):
        flows[injection.terminals[0]] = -flows[injection.segment.terminals[1]]

    # A generator or a closed coupler takes whatever balances its bus; this grid has at most one on each.
    buses = bus_names(network)
    couplers = [switch for switch in network.all(Switch) if switch.retained and not switch.open]
    for part in network.all(Generator) + couplers:
        for terminal in part.terminals:
            flows[terminal] = -sum(flow for other, flow in flows.items() if buses[other.node] == buses[terminal.node])
    return flows
