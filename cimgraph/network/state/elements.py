"""Lines, transformers and shunts as admittance matrices, and the flows that voltages drive through them."""

from cmath import isfinite
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from math import nan
from typing import NamedTuple, Protocol, TypeAlias

from cimgraph.network.reading.numbers import as_number
from cimgraph.network.reading.selection import Selection
from cimgraph.network.state.solution import UNKNOWN, Solution, Terminal, Voltage
from cimgraph.network.state.taps import TapChanger
from cimgraph.network.state.transformers import Transformer, transformers_of

Matrix: TypeAlias = list[list[complex]]  # siemens, by terminal

UNSURE = 0.2  # MVA: from this error on, a line counts as very short
_SHORT_LINE_ACCURACY = 2e-5  # of the voltage
_NO_VOLTAGE = Voltage(UNKNOWN, 0, 0)


class Circuit(Protocol):
    def admittances(self, active: Sequence[bool]) -> Matrix:
        """Raises ZeroDivisionError if nothing impedes the flow."""

    def leeway(self, voltages: list[complex], flows: list[complex]) -> list[complex]:
        """By how much the flow at each terminal depends on a tool's conventions."""


class Line(NamedTuple):
    """A pi section. Only an EquivalentBranch has another impedance in `reverse`."""

    impedance: complex
    reverse: complex
    charging: complex

    def admittances(self, active: Sequence[bool]) -> Matrix:
        half = self.charging / 2
        if all(active):
            forward, backward = 1 / self.impedance, 1 / self.reverse
            return [[forward + half, -forward], [-backward, backward + half]]
        stub = half + half / (1 + self.impedance * half)
        return [[stub if active[0] else 0j, 0j], [0j, stub if active[1] else 0j]]

    def leeway(self, voltages: list[complex], flows: list[complex]) -> list[complex]:
        """Many solvers drop a line that is open at one end, and alter the impedance of a very short one."""
        if not all(flows):
            return list(map(absolute, flows))
        unsure = _SHORT_LINE_ACCURACY * abs(voltages[0] * voltages[1] / self.impedance)
        return [(1 + 1j) * unsure if unsure > UNSURE else 0j] * 2


class Shunt(NamedTuple):
    admittance: complex

    def admittances(self, active: Sequence[bool]) -> Matrix:
        return [[self.admittance if active[0] else 0j]]

    def leeway(self, voltages: list[complex], flows: list[complex]) -> list[complex]:
        return [0j]


class Star:
    def __init__(self, transformer: Transformer, moved: Mapping[TapChanger, float] | None = None) -> None:
        self.transformer = transformer
        self.legs = transformer.legs(moved)

    def admittances(self, active: Sequence[bool]) -> Matrix:
        legs = self.legs
        used = [position for position, is_active in enumerate(active) if is_active]
        matrix = [[0j] * len(legs) for _ in legs]
        z = [legs[position].impedance for position in used]
        mesh = {}
        if len(used) == 2:
            mesh = {(used[0], used[1]): 1 / (z[0] + z[1])}
        elif len(used) == 3:
            products = z[0] * z[1] + z[1] * z[2] + z[2] * z[0]
            mesh = {(0, 1): z[2] / products, (1, 2): z[0] / products, (0, 2): z[1] / products}
        for (one, other), admittance in mesh.items():
            matrix[one][one] += admittance
            matrix[other][other] += admittance
            matrix[one][other] = matrix[other][one] = -admittance
        for position, leg in enumerate(legs if used else ()):
            holder = position if active[position] else used[0]
            matrix[holder][holder] += leg.admittance
        return [
            [cell and cell / (own.turns.conjugate() * other.turns) for cell, other in zip(row, legs, strict=True)]
            for row, own in zip(matrix, legs, strict=True)
        ]

    def leeway(self, voltages: list[complex], flows: list[complex]) -> list[complex]:
        """Tools put the magnetising admittance in different places, and interpolate xMin to xMax differently."""
        magnetising = sum(absolute(leg.admittance) for leg in self.legs)
        shifters = (each for each in self.transformer.changers if each.x_max > 0)
        spread = sum(abs(each.at(each.position).x - 1) for each in shifters)
        return [
            magnetising * abs(voltage / leg.turns) ** 2 + (1 + 1j) * spread * abs(flow) if isfinite(voltage) else 0j
            for leg, voltage, flow in zip(self.legs, voltages, flows, strict=True)
        ]


@dataclass(eq=False)
class Element:
    """Equipment whose flows follow from the voltages. `errors` bound what rounding and conventions can change."""

    iri: str
    terminals: list[Terminal]
    circuit: Circuit
    matrix: Matrix
    voltages: list[complex]
    flows: list[complex]
    errors: list[complex]

    @property
    def active(self) -> list[bool]:
        return [bool(terminal.active) for terminal in self.terminals]


def absolute(power: complex) -> complex:
    return complex(abs(power.real), abs(power.imag))


def flows_through(matrix: Matrix, voltages: Sequence[complex]) -> list[complex]:
    flows = []
    for row, own in zip(matrix, voltages, strict=True):
        current = 0j
        for position, cell in enumerate(row):
            if cell:  # else the voltage may be unknown
                current += cell * voltages[position]
        flows.append(own * current.conjugate() if any(row) else 0j)
    return flows


def read_elements(selection: Selection, solution: Solution) -> tuple[list[Element], list[str]]:
    """Those whose data and voltages are all known, and the equipment that has no impedance."""
    elements, ideal = [], []
    for iri, terminals, circuit in (
        *_lines(selection, solution),
        *_stars(selection, solution),
        *_shunts(selection, solution),
    ):
        if any(terminal.active is None for terminal in terminals):
            continue
        active = [bool(terminal.active) for terminal in terminals]
        try:
            matrix = circuit.admittances(active)
        except ZeroDivisionError:
            ideal.append(iri)
            continue
        voltages = [solution.voltages.get(terminal.bus or "", _NO_VOLTAGE) for terminal in terminals]
        phasors = [voltage.phasor for voltage in voltages]
        flows = flows_through(matrix, phasors)
        if all(abs(flow.real) + abs(flow.imag) < 1e100 for flow in flows):
            errors = _errors(matrix, voltages, flows, circuit.leeway(phasors, flows))
            if isfinite(sum(errors)):
                elements.append(Element(iri, terminals, circuit, matrix, phasors, flows, errors))
    return elements, ideal


def _errors(matrix: Matrix, voltages: list[Voltage], flows: list[complex], leeway: list[complex]) -> list[complex]:
    """The derivatives of P and Q by each magnitude and angle, times their rounding errors."""
    errors = []
    for position, (row, own) in enumerate(zip(matrix, voltages, strict=True)):
        error = leeway[position] + absolute(flows[position]) * 2 * own.magnitude_error
        for other_position, (cell, other) in enumerate(zip(row, voltages, strict=True)):
            if cell and other_position != position:
                coupling = absolute(own.phasor * (cell * other.phasor).conjugate())
                error += coupling * (own.magnitude_error + other.magnitude_error)
                error += complex(coupling.imag, coupling.real) * (own.angle_error + other.angle_error)
        errors.append(error)
    return errors


_Found: TypeAlias = Iterator[tuple[str, list[Terminal], Circuit]]


def _lines(selection: Selection, solution: Solution) -> _Found:
    r, x, r21, x21, gch, bch = (selection[role].numbers for role in ("r", "x", "r21", "x21", "gch", "bch"))
    charged = selection.instances("ACLineSegment")
    order = selection["sequenceNumber"].numbers if x21 else {}
    for iri in sorted(x.keys() - set(selection["tappedLine"].sole_references.values())):
        terminals = solution.terminals.get(iri, [])
        if len(terminals) == 2:
            impedance = reverse = complex(r.get(iri, nan), x[iri])
            if x21.get(iri):
                reverse = complex(r21.get(iri, impedance.real), x21[iri])
                terminals = sorted(terminals, key=lambda terminal: order.get(terminal.iri, 0))
            charging = complex(gch.get(iri, 0), bch.get(iri, nan if iri in charged else 0))
            yield iri, terminals, Line(impedance, reverse, charging)


def _stars(selection: Selection, solution: Solution) -> _Found:
    for transformer in transformers_of(selection.merged):
        own = {terminal.iri: terminal for terminal in solution.terminals.get(transformer.iri, ())}
        named = [end.terminal or "" for end in transformer.ends]
        if len(named) in (2, 3) and sorted(named) == sorted(own):
            yield transformer.iri, [own[iri] for iri in named], Star(transformer)


def _shunts(selection: Selection, solution: Solution) -> _Found:
    totals: dict[str, complex] = {}
    seen = set()
    for iri, section, g, b, sections in selection.plain_rows("shunts"):
        used = as_number(sections)
        if section is not None:
            used = min(max(used - as_number(section) + 1, 0), 1)
        admittance = UNKNOWN if (iri, section) in seen else complex(as_number(g, 0), as_number(b)) * used
        totals[iri] = totals.get(iri, 0j) + admittance
        seen.add((iri, section))
    for iri in sorted(totals):
        if len(terminals := solution.terminals.get(iri, [])) == 1:
            yield iri, terminals, Shunt(totals[iri])
