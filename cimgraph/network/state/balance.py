"""The sums that must be zero in a solved state: one at each bus, and one at each terminal with two flows."""

from cmath import isfinite
from collections.abc import Collection, Mapping, Set
from dataclasses import dataclass, field

from cimgraph.model.merged import MergedModel
from cimgraph.network.components import components
from cimgraph.network.once import once_per_model
from cimgraph.network.reading.selection import selection_of
from cimgraph.network.state.elements import UNSURE, Element, Line, read_elements
from cimgraph.network.state.solution import NO_FLOW, UNKNOWN, Solution, Terminal, solution_of


@dataclass(slots=True, eq=False)
class Check:
    """Published flows plus recomputed ones, which should cancel."""

    subject: str
    published: complex = 0j
    recomputed: list[tuple[Element, int]] = field(default_factory=list)
    error: complex = 0j
    doubtful: complex = 0j  # published flows that the solver may or may not have counted
    buses: int = 1
    _excess: float | None = field(default=None, init=False)

    def residual(self, changed: Mapping[Element, list[complex]] | None = None) -> complex:
        total = self.published
        for element, position in self.recomputed:
            total += (changed.get(element, element.flows) if changed else element.flows)[position]
        return min(total, total + self.doubtful, key=abs) if self.doubtful else total

    def excess(self) -> float:
        """Asked for only when the sum is complete."""
        if self._excess is None:
            self._excess = self.excess_of(self.residual())
        return self._excess

    def excess_of(self, residual: complex) -> float:
        """The larger of the active and the reactive part that rounding does not explain."""
        return max(abs(residual.real) - self.error.real, abs(residual.imag) - self.error.imag, 0.0)


@dataclass
class Balance:
    solution: Solution
    elements: list[Element]
    at_terminals: list[Check]
    at_buses: list[Check]
    at_boundary: dict[str, list[tuple[str, Terminal]]]  # the equipment at each boundary point
    idle_injections: set[str]  # at boundary points where the neighbour itself is present
    unbalanced: set[str] = field(default_factory=set)  # solved buses with an unknown flow


@once_per_model
def balance_of(merged: MergedModel) -> Balance:
    selection, solution = selection_of(merged), solution_of(merged)
    if not solution.voltages:
        return Balance(solution, [], [], [], {}, set())
    elements, ideal = read_elements(selection, solution)
    ideal += sorted(solution.closed_switches)
    elements = [element for element in elements if not any(map(_flows_while_disconnected, element.terminals))]
    attached = _at_boundary(solution)
    injections = selection.instances("EquivalentInjection") or selection.instances("EnergyConsumer")  # as in Profile 1
    idle, unknown = _stand_ins(solution, attached, injections)
    at_terminals = [
        Check(terminal.iri, -terminal.flow, [(element, position)], element.errors[position] + terminal.error)
        for element in elements
        for position, terminal in enumerate(element.terminals)
        if terminal.flow is not None and isfinite(terminal.flow) and terminal.active
    ]
    check_of = _bus_checks(solution, {element.iri: element for element in elements}, ideal, idle)
    for bus in unknown & check_of.keys():
        check_of[bus].published = UNKNOWN
    check_of = {bus: check for bus, check in check_of.items() if isfinite(check.residual())}
    unbalanced = solution.voltages.keys() - check_of.keys()
    return Balance(solution, elements, at_terminals, _sharpened(check_of, elements), attached, idle, unbalanced)


def _flows_while_disconnected(terminal: Terminal) -> bool:
    """Other rules report this, and it leaves open which of the two is right."""
    return terminal.connected is False and terminal.flow is not None and abs(terminal.flow) > NO_FLOW


def _at_boundary(solution: Solution) -> dict[str, list[tuple[str, Terminal]]]:
    attached: dict[str, list[tuple[str, Terminal]]] = {}
    for equipment, terminals in solution.terminals.items():
        for terminal in terminals:
            if terminal.bus and terminal.bus in solution.boundary:
                attached.setdefault(terminal.bus, []).append((equipment, terminal))
    return attached


def _stand_ins(
    solution: Solution, attached: dict[str, list[tuple[str, Terminal]]], injections: Set[str]
) -> tuple[set[str], set[str]]:
    """The injections that stand in for a neighbour who is present, and the points where nothing stands in for one."""
    idle: set[str] = set()
    unknown = set()
    for bus, found in attached.items():
        stand_ins = {equipment: terminal.flow for equipment, terminal in found if equipment in injections}
        if len(found) - len(stand_ins) > 1:
            idle.update(stand_ins)
        elif solution.is_partial or not any(stand_ins.values()):
            unknown.add(bus)
    return idle, unknown


def _bus_checks(solution: Solution, elements: dict[str, Element], ideal: list[str], idle: set[str]) -> dict[str, Check]:
    """Buses share a check where nothing impedes the flow between them and it is not published."""
    joining = {
        iri: [str(terminal.bus) for terminal in terminals]
        for iri, terminals in ((iri, solution.terminals[iri]) for iri in ideal)
        if all(each.active and each.bus for each in terminals) and any(each.flow is None for each in terminals)
    }
    groups = _groups(joining.values())
    joined = {bus for group in groups for bus in group}
    check_of: dict[str, Check] = {}
    for group in groups + [[bus] for bus in solution.voltages if bus not in joined]:
        if live := [bus for bus in group if bus in solution.voltages]:
            injected = sum(solution.injections.get(bus, 0j) for bus in group)
            check_of |= dict.fromkeys(group, Check(live[0], -injected, buses=len(group)))
    for equipment, terminals in solution.terminals.items():
        element = elements.get(equipment)
        for position, terminal in enumerate(element.terminals if element else terminals):
            if (check := check_of.get(terminal.bus or "")) is None or equipment in joining:
                continue
            if element and terminal.flow is None:
                check.recomputed.append((element, position))
                check.error += element.errors[position]
            elif terminal.active is False or equipment in solution.open_switches or equipment in idle:
                check.doubtful += terminal.flow or 0j
            elif terminal.flow is not None:
                check.published += terminal.flow
                check.error += terminal.error
            else:
                check.published = UNKNOWN
    return check_of


def _sharpened(check_of: dict[str, Check], elements: list[Element]) -> list[Check]:
    """The flow through a very short line is unsure, but cancels when both its buses are balanced together.

    The joint check replaces those of the buses if it finds much more than they do.
    """
    short = {
        element: [check_of[str(terminal.bus)].subject for terminal in element.terminals]
        for element in elements
        if isinstance(element.circuit, Line) and abs(element.errors[0]) > UNSURE and element.matrix[0][1]
        if all(terminal.flow is None and terminal.bus in check_of for terminal in element.terminals)
    }
    checks = {check.subject: check for check in check_of.values()}
    for group in _groups(short.values()):
        members = [checks[bus] for bus in group]
        joint = Check(group[0], buses=sum(member.buses for member in members))
        for member in members:
            joint.published += member.published
            joint.doubtful += member.doubtful
            joint.recomputed += member.recomputed
            joint.error += member.error
        for element, position in joint.recomputed:
            if element in short:
                joint.error += _loss_error(element) - element.errors[position]
        if joint.excess() > 10 * max(member.excess() for member in members):
            for bus in group:
                del checks[bus]
            checks[joint.subject] = joint
    return list(checks.values())


def _groups(linked: Collection[list[str]]) -> list[list[str]]:
    links = [(buses[0], bus) for buses in linked for bus in buses]
    return components({bus for _, bus in links}, links) if links else []


def _loss_error(line: Element) -> complex:
    """Half the error in the losses, which is all that remains when the flows at both ends are added."""
    flow, error = abs(line.flows[0]), abs(line.errors[0])
    short_circuit_power = abs(line.matrix[0][1] * line.voltages[0] * line.voltages[1])
    return (1 + 1j) * (flow * error + error * error) / short_circuit_power
