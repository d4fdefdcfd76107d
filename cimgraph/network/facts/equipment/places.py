"""Where equipment is and how it is attached, in one form for every CIM version, as `net:` facts."""

from collections.abc import Iterator
from functools import cached_property, partial
from math import inf, isfinite

from cimgraph.model.merged import MergedModel
from cimgraph.network.buses import network_of
from cimgraph.network.facts._listing import ends_of, listed
from cimgraph.network.facts._tables import Pairs, table_of
from cimgraph.rdf.table import Table

_SIDES = (1, 2, 3)
TERMS = frozenset(
    {"terminal", "equipment", "side", "node", "topologicalNode", "idle", "inSubstation", "kV", "unit", "tapEnd"}
    | {f"{term}{side}" for term in ("terminal", "end") for side in _SIDES}
)
READS = ("connections",)


class _Places:
    def __init__(self, merged: MergedModel) -> None:
        network = network_of(merged)
        self.grid, self.selection, self.wiring = network.ac, network.selection, network.ac.wiring
        self.ends = ends_of(merged)
        self.links = listed(merged, "links")
        self.numbers = self.selection["sequenceNumber"].numbers
        self.owner_of, self.node_of = dict(self.wiring.equipment_of), dict(self.wiring.node_of)
        if self.selection.is_feeder:  # which may write an association at either end
            for role, found in ("equipment", self.owner_of), ("connectivityNode", self.node_of):
                found.update(
                    (str(key), value) for key, value in self.selection[role].relation if isinstance(value, str)
                )

    @cached_property
    def terminals_of(self) -> dict[str, list[str]]:
        """In order. A transformer has those of its ends, and a bank those of its transformers."""
        found: dict[str, list[str]] = {}
        for terminal in sorted(self.owner_of, key=lambda each: (_finite(self.numbers.get(each)), each)):
            found.setdefault(self.owner_of[terminal], []).append(terminal)
        for transformer, ends in self.ends.items():
            in_order = [each for end in ends for each in ([end.terminal] if end.terminal else found.get(end.iri, ()))]
            found[transformer] = list(dict.fromkeys(in_order + found.get(transformer, [])))
        for transformer, bank in self.linked("bank"):
            found[bank] = list(dict.fromkeys(found.get(bank, []) + found.get(transformer, [])))
        return found

    @cached_property
    def equipment_of(self) -> dict[str, str]:
        """A transformer stands for its windings."""
        whole_of = {end.iri: transformer for transformer, ends in self.ends.items() for end in ends}
        return {terminal: whole_of.get(owner, owner) for terminal, owner in self.owner_of.items()}

    @cached_property
    def placed(self) -> list[str]:
        return list(
            self.selection["container"].references.keys()
            | self.selection["baseVoltage"].references.keys()
            | self.terminals_of.keys()
        )

    def linked(self, term: str) -> list[tuple[str, str]]:
        return [(str(near), far) for kind, near, far in self.links if kind and kind[0] == term and isinstance(far, str)]

    def sides(self) -> Pairs:
        for equipment, terminals in self.terminals_of.items():
            for side, terminal in enumerate(terminals, 1):
                if self.equipment_of.get(terminal) == equipment:
                    yield terminal, side

    def nth_terminals(self, side: int) -> Pairs:
        return ((each, found[side - 1]) for each, found in self.terminals_of.items() if len(found) >= side)

    def nth_ends(self, side: int) -> Pairs:
        return ((each, found[side - 1].iri) for each, found in self.ends.items() if len(found) >= side)

    def substations(self) -> Pairs:
        """By container, else the one substation that all its terminals are in."""
        for each in self.placed:
            if substation := self.selection.substation_of(each):
                yield each, substation
            elif len(reached := {self.grid.buses[bus].substation for bus in self._buses(each)}) == 1:
                yield each, reached.pop()

    def voltages(self) -> Pairs:
        """Its own base voltage, else the highest of its buses, else its container's."""
        bases, kilovolts = self.selection["baseVoltage"].references, self.selection.kilovolts
        for each in self.placed:
            voltage = kilovolts.get(bases.get(each, ""))
            voltage = voltage or max(
                (self.grid.buses[bus].nominal_voltage or 0 for bus in self._buses(each)), default=0
            )
            around = (kilovolts.get(bases.get(container, "")) for container in self.selection.containers_of(each))
            yield each, voltage or next(filter(None, around), None)

    def _buses(self, subject: str) -> Iterator[str]:
        return filter(None, map(self.grid.bus_of.get, self.terminals_of.get(subject, (subject,))))


def facts(merged: MergedModel) -> Table:
    places = _Places(merged)
    wiring = places.wiring
    return table_of(
        {
            "terminal": lambda: ((each, at) for each, found in places.terminals_of.items() for at in found),
            "equipment": lambda: places.equipment_of.items(),
            "side": places.sides,
            "node": places.node_of.items,
            "topologicalNode": lambda: ((each, wiring.supplied_to(each)) for each in wiring.node_of),
            "idle": lambda: ((each, True) for each in wiring.idle_terminals),
            "inSubstation": places.substations,
            "kV": places.voltages,
            "unit": lambda: dict(places.linked("unit")).items(),
            "tapEnd": lambda: dict(places.linked("tapEnd")).items(),
            **{f"terminal{side}": partial(places.nth_terminals, side) for side in _SIDES},
            **{f"end{side}": partial(places.nth_ends, side) for side in _SIDES},
        }
    )


def _finite(number: float | None) -> float:
    return number if number is not None and isfinite(number) else inf
