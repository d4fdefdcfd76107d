"""Where a supplied TP and SV disagree with the derived buses and islands, and which switch is behind it."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from cimgraph.network.buses.agreement import Agreement
from cimgraph.network.buses.grid import Grid, Network
from cimgraph.network.buses.wiring import DC
from cimgraph.network.components import components, spanning_links
from cimgraph.text import counted

_NAMES_SHOWN = 3
_STATED_BY = {
    "open": ("DCSwitch.open", "DCSwitch.normalOpen", "Switch.open", "Switch.normalOpen"),
    "inService": ("Equipment.inService", "Equipment.normallyInService"),
    "connected": ("ACDCTerminal.connected", "Terminal.connected"),
    "retained": ("DCSwitch.retained", "Switch.retained"),
}


class _Hints(NamedTuple):
    normally_open: set[str]
    solved_closed: set[str]
    solved_out: set[str]
    solved_live: set[str]


@dataclass(frozen=True, slots=True)
class Difference:
    """`object` is what to look at, and `switch` the switch behind the difference, if there is one."""

    kind: str
    message: str
    object: str
    switch: str | None
    buses: tuple[str, ...]
    topological_nodes: tuple[str, ...]
    cause: tuple[str, str] | None = field(default=None, repr=False)  # the subject and property that decide the state


def differences_of(network: Network, *, has_tp: bool) -> list[Difference]:
    """`has_tp` says that every node should have a TopologicalNode."""
    compared = (
        grid for grid in network.grids if grid.wiring.codes.supplied.any() or grid.wiring.codes.node_buses.any()
    )
    found = (each for grid in compared for each in Comparison(grid).differences(has_tp=has_tp))
    return sorted(found, key=lambda each: (each.kind, each.message, each.object))


class Comparison:
    def __init__(self, grid: Grid) -> None:
        self._grid, self._wiring, self._selection = grid, grid.wiring, grid.wiring.selection
        wiring = grid.wiring
        self._node_class = wiring.circuit.supplied_class
        self._agreement = Agreement(grid)

    def differences(self, *, has_tp: bool) -> Iterator[Difference]:
        agreement = self._agreement
        if agreement.splits_a_bus():
            yield from self._closed_switches()
        if agreement.joins_buses():
            yield from self._split_nodes()
        yield from map(self._misplaced, self._selection.dictionary.texts(agreement.misplaced_terminals()))
        if has_tp and agreement.omits_a_node():
            yield from self._unassigned()
        yield from self._joined_islands()
        if self._wiring.circuit is not DC and agreement.omits_a_live_node():
            yield from self._unsolved_nodes({node for nodes in self._members.values() for node in nodes})
        if agreement.joins_islands() and self._is_complete():
            yield from self._split_islands(self._members)

    @cached_property
    def _given(self) -> dict[str, str]:
        return self._selection.mapping(self._grid.partition.nodes, self._agreement.given)

    @cached_property
    def _buses_of(self) -> dict[str, set[str]]:
        found: dict[str, set[str]] = {}
        for node, given in self._given.items():
            found.setdefault(given, set()).add(self._grid.bus_of[node])
        return found

    def _closed_switches(self) -> Iterator[Difference]:
        for switch, *nodes in self._grid.merging:
            one, other = map(self._given.get, nodes)
            if one and other and one != other:
                kind, advice = "closed-switch", "expected one."
                if not self._selection.boundary.isdisjoint(nodes):
                    kind, advice = "boundary-switch", "expected a retained switch at the boundary."
                message = (
                    f"{self._label(switch)} is closed and not retained, but TP has its ends on two nodes, "
                    f"{self._names([one])} and {self._names([other])}; {advice}"
                )
                yield self._difference(kind, message, switch, (one, other), self._cause(switch, "open"))

    def _split_nodes(self) -> Iterator[Difference]:
        """TopologicalNodes that hold several buses."""
        split = {given: buses for given, buses in self._buses_of.items() if len(buses) > 1}
        inside: dict[str, list[tuple[str, str, str]]] = {}
        broken = self._broken_switches() if split else {}
        for switch, one, other in self._spans(self._wiring.switches.difference(broken.values())) if split else ():
            if (given := self._given.get(one)) in split and given == self._given.get(other):
                inside.setdefault(given, []).append((switch, self._grid.bus_of[one], self._grid.bus_of[other]))
        # Where a node's equipment model was not supplied, neither were the switches that join it.
        assigned = (pair for pair in self._given.items() if pair[1] in split and pair[0] in self._wiring.supplied)
        unseen = {given for node, given in assigned if not self._selection.are_in_one_document(node)}
        for given, buses in split.items():
            switches = inside.get(given, [])
            for switch, others in self._culprits(buses, switches):
                state, cause = self._state(switch)
                if state == "is retained" and self._wiring.circuit is DC:
                    continue  # a DC switch may be merged or kept
                message = (
                    f"{self._label(switch)} {state}, but TP has both its ends on {self._label(given)}; "
                    f"expected two nodes.{others}"
                )
                kind = "retained-switch" if state == "is retained" else "open-switch"
                yield self._difference(kind, message, switch, (given,), cause)
            if given not in unseen and len(groups := components(buses, (each[1:] for each in switches))) > 1:
                names = _listed([self._grid.buses[group[0]].name for group in groups])
                message = f"{self._label(given)} holds {len(groups)} buses with no switch between them: {names}."
                if suspect := next(filter(None, map(broken.get, sorted(buses))), None):
                    message += f" {self._label(suspect)} lacks a node at one end."
                yield self._difference(
                    "broken-switch" if suspect else "unjoined-node", message, suspect or given, (given,)
                )

    def _broken_switches(self) -> dict[str, str]:
        """By bus, the closed switches that lack a second known node. The rules on terminals report them."""
        wiring, broken = self._wiring, {}
        closed = wiring.switches - wiring.open - self._selection.instances("GroundDisconnector")
        for switch in sorted(closed & wiring.terminals_of.keys()):
            nodes = [wiring.node_of[terminal] for terminal in wiring.terminals_of[switch]]
            known = [node for node in nodes if node in self._selection.instances(wiring.circuit.node_class)]
            if len(known) == 1:
                broken[self._grid.bus_of[known[0]]] = switch
        return broken

    def _misplaced(self, terminal: str) -> Difference:
        wiring, node = self._wiring, self._wiring.node_of[terminal]
        own, expected = wiring.supplied[terminal], self._given[node]
        message = (
            f"TP has a connected terminal of {self._label(wiring.equipment_of.get(terminal, terminal))} on "
            f"{self._label(own)}; expected {self._names([expected])}, where it has its {self._label(node)}."
        )
        cause = terminal, self._selection.cim + wiring.circuit.supplied
        return self._difference("terminal", message, terminal, (own, expected), cause)

    def _unassigned(self) -> Iterator[Difference]:
        for bus in self._grid.bare_buses.values():
            if lacking := [node for node in bus.connectivity_nodes if node not in self._given]:
                nodes = counted(len(lacking), self._wiring.circuit.node_class)
                name = self._grid.buses[bus.id].name
                message = f"TP gives no {self._node_class} to {nodes} of bus {name}: {self._names(lacking)}."
                yield Difference("unassigned-node", message, lacking[0], None, (bus.id,), ())

    @cached_property
    def _members(self) -> dict[str, list[str]]:
        """The nodes of each island of SV that hold a derived bus."""
        solved: dict[str, list[str]] = {}
        for island, node in self._selection.rows("solved-islands"):
            solved.setdefault(str(island), []).append(str(node))
        return {island: sorted(self._buses_of.keys() & nodes) for island, nodes in sorted(solved.items())}

    def _is_complete(self) -> bool:
        """Equipment that was not supplied may be what holds an island together."""
        described = self._wiring.equipment_of.keys() | self._wiring.connectivity_nodes
        nodes = (str(node) for _, node in self._selection.rows("solved-islands"))
        return self._wiring.supplied.keys() <= described and all(map(self._selection.is_known, nodes))

    def _joined_islands(self) -> Iterator[Difference]:
        for equipment, ends, (one, other) in self._agreement.links_between_islands():
            if one.isdisjoint(other):
                # Authorities may have been solved apart, and each pole of a converter may be an island.
                is_one_solution = self._selection.are_in_one_document(min(one), min(other))
                if (
                    not is_one_solution
                    or equipment in self._selection.instances("ACDCConverter")
                    or equipment in self._hints.solved_out
                ):
                    continue
                message = (
                    f"{self._label(equipment)} conducts between {self._names(ends[:1])} and {self._names(ends[1:])}, "
                    f"but SV has them in two islands, {self._names(one)} and {self._names(other)}; expected one."
                )
                yield self._difference("joined-islands", message, equipment, ends, self._cause(equipment, "open"))

    def _unsolved_nodes(self, solved: set[str]) -> Iterator[Difference]:
        lacking: dict[str, list[str]] = {}
        for node in sorted(self._buses_of.keys() - solved):
            bus = self._grid.bare_buses[min(self._buses_of[node])]
            if self._grid.is_energised(bus.id) and not bus.boundary:
                lacking.setdefault(bus.island, []).append(node)
        for nodes in lacking.values():
            message = f"SV has {counted(len(nodes), 'energised node')} in no island: {self._names(nodes)}."
            yield self._difference("unsolved-node", message, nodes[0], nodes)

    def _split_islands(self, members: Mapping[str, list[str]]) -> Iterator[Difference]:
        buses = self._grid.bare_buses
        # What TP itself joins is taken as joined, so that a difference with TP is not told again.
        joined: list[Iterable[str]] = [*self._buses_of.values()]
        if self._wiring.circuit is DC:  # the earth is a return path
            grounds = self._selection.instances("DCGround") & self._wiring.terminals_of.keys()
            joined.append([self._grid.bus_of[node] for each in grounds for node in self._wiring.joined_nodes(each)])
        islands = ([buses[bus].island for bus in held] for held in joined)
        groups = components(self._grid.islands, (pair for each in islands for pair in pairwise(each)))
        piece_of = {island: group[0] for group in groups for island in group}
        gaps: list[tuple[str, str, str]] | None = None
        for island, nodes in members.items():
            pieces: dict[str, list[str]] = {}
            for node in nodes:
                pieces.setdefault(piece_of[buses[min(self._buses_of[node])].island], []).append(node)
            if len(pieces) > 1:  # tools differ in whether an island lists its dead nodes
                pieces = {piece: held for piece, held in pieces.items() if any(map(self._is_live, held))}
            if len(pieces) < 2:
                continue
            if gaps is None:
                piece_at = {node: piece_of[buses[bus].island] for node, bus in self._grid.bus_of.items()}
                spans = self._spans(self._wiring.terminals_of)
                gaps = [(each, piece_at[a], piece_at[b]) for each, a, b in spans if piece_at[a] != piece_at[b]]
            between = [gap for gap in gaps if gap[1] in pieces and gap[2] in pieces]
            for equipment, others in self._culprits(pieces, between):
                state, cause = self._state(equipment)
                ends = [self._given.get(self._wiring.node_of[each]) for each in self._wiring.terminals_of[equipment]]
                message = (
                    f"{self._label(equipment)} {state} and nothing else joins its ends, but SV has them both in "
                    f"{self._label(island)}; expected a connected island.{others}"
                )
                yield self._difference("split-island", message, equipment, filter(None, ends), cause)
            parts = [
                [node for piece in group for node in pieces[piece]]
                for group in components(pieces, (gap[1:] for gap in between))
            ]
            if apart := [node for part in sorted(parts, key=len, reverse=True)[1:] for node in part]:
                message = (
                    f"{self._label(island)} has {counted(len(apart), 'node')} that no equipment joins to the rest: "
                    f"{self._names(apart)}; expected a connected island."
                )
                yield self._difference("split-island", message, island, apart)

    def _is_live(self, node: str) -> bool:
        return node in self._hints.solved_live or any(map(self._grid.is_energised, self._buses_of[node]))

    def _spans(self, equipment: Iterable[str]) -> Iterator[tuple[str, str, str]]:
        """The nodes that each would join, whatever its state."""
        for each in equipment:
            nodes = map(self._wiring.node_of.__getitem__, self._wiring.terminals_of.get(each, ()))
            yield from ((each, *pair) for pair in pairwise(nodes))

    def _culprits(self, pieces: Iterable[str], gaps: list[tuple[str, str, str]]) -> Iterator[tuple[str, str]]:
        """The fewest and likeliest of the gaps that would join the pieces, each with a sentence on its rivals."""
        ranked = sorted((gap for gap in gaps if gap[1] != gap[2]), key=lambda gap: self._innocence(gap[0]))
        rivals: dict[frozenset[str], list[str]] = {}
        for equipment, *ends in ranked:
            rivals.setdefault(frozenset(ends), []).append(equipment)
        chosen = {ranked[at][0]: ranked[at][1:] for at in spanning_links(pieces, [gap[1:] for gap in ranked])}
        for equipment, pair in chosen.items():
            others = [each for each in rivals[frozenset(pair)] if each != equipment]
            yield equipment, f" The cause may also be {self._names(others)}." if others else ""

    def _innocence(self, equipment: str) -> tuple[object, ...]:
        """Least for what has the fewest reasons not to conduct, and conducts in the solution or normally."""
        wiring = self._wiring
        is_open = equipment in wiring.open
        is_cut_off = not wiring.disconnected.isdisjoint(wiring.terminals_of[equipment])
        reasons = is_open + is_cut_off + (equipment in wiring.out_of_service)
        is_usual = equipment in self._hints.normally_open
        return (
            reasons,
            is_open and equipment not in self._hints.solved_closed,
            is_usual,
            equipment in self._hints.solved_out,
            equipment,
        )

    def _state(self, equipment: str) -> tuple[str, tuple[str, str] | None]:
        """Why the equipment does not merge its nodes, and which statement says so."""
        wiring = self._wiring
        if equipment in wiring.open:
            return "is open", self._cause(equipment, "open")
        if equipment in wiring.out_of_service:
            return "is out of service", self._cause(equipment, "inService")
        if idle := sorted(wiring.idle_terminals.intersection(wiring.terminals_of[equipment])):
            return "has a disconnected terminal", self._cause(idle[0], "connected")
        return "is retained", self._cause(equipment, "retained")

    def _cause(self, subject: str, state: str) -> tuple[str, str] | None:
        """The statement that gives the object this state."""
        properties = (self._selection.cim + name for name in _STATED_BY[state])
        return next(
            ((subject, each) for each in properties if self._selection.merged.graph.values(subject, each)), None
        )

    @cached_property
    def _hints(self) -> _Hints:
        found = self._selection.columns("solved-hints", "object", last_wins=True)
        masks = (
            found.flags("normalOpen") == 1,
            found.flags("solvedOpen") == 0,
            found.flags("solvedInService") == 0,
            found.numbers("v") > 0,
        )
        return _Hints._make(set(self._selection.dictionary.texts(found["object"][mask])) for mask in masks)

    def _difference(
        self, kind: str, message: str, object_: str, nodes: Iterable[str], cause: tuple[str, str] | None = None
    ) -> Difference:
        given = tuple(dict.fromkeys(nodes))
        buses = tuple(sorted(self._agreement.buses_of(given)))
        return Difference(
            kind, message, object_, object_ if object_ in self._wiring.switches else None, buses, given, cause
        )

    def _label(self, subject: str) -> str:
        return f"{self._selection.class_of(subject)} {self._names([subject])}".strip()

    def _names(self, subjects: Iterable[str]) -> str:
        return _listed([self._selection.name_of(each) for each in subjects])


def _listed(names: list[str]) -> str:
    shown = ", ".join(f'"{name}"' for name in sorted(names)[:_NAMES_SHOWN])
    return shown + (f" and {len(names) - _NAMES_SHOWN:,} more" if len(names) > _NAMES_SHOWN else "")
