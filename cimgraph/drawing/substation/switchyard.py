"""The equipment of one substation, sorted into voltage levels, busbars and bays."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field

from cimgraph.drawing.substation.bays import Bay, Span, bays_of, busbars_of
from cimgraph.network.buses import Network

UP, DOWN = -1, 1
_LONG_ROW = 8  # bays


@dataclass(eq=False)
class Level:
    id: str
    kilovolts: float | None
    nodes: list[str] = field(default_factory=list)
    bars: list[str] = field(default_factory=list)
    bays: dict[int, list[Bay]] = field(default_factory=dict)  # by direction


class Switchyard:
    """`kinds` gives the symbol of each piece of equipment."""

    def __init__(self, network: Network, substation: str, kinds: Mapping[str, str]) -> None:
        self._grid, self._wiring, self._selection = network.ac, network.ac.wiring, network.selection
        self._substation, self._kinds = substation, kinds
        self.buses = [bus for bus in self._grid.buses.values() if bus.substation == substation]
        self.busbar_at: dict[str, str] = {}
        self.node_of_busbar: dict[str, str] = {}
        self.inner: dict[str, list[str]] = {}  # the terminals of the branches that have several here
        self.levels = self._levels()

    def _levels(self) -> list[Level]:
        wiring, selection = self._wiring, self._selection
        levels: dict[tuple[str, float | None], Level] = {}
        level_of: dict[str, Level] = {}
        for bus in self.buses:
            anchor = self._grid.anchor_of[bus.id]
            found = filter(selection.instances("VoltageLevel").__contains__, selection.containers_of(anchor))
            key = next(found, self._substation), bus.nominal_voltage
            level = levels.setdefault(key, Level(*key))
            nodes = {anchor, *bus.connectivity_nodes, *(wiring.node_of[each] for each in bus.terminals)}
            level.nodes += sorted(nodes)
            level_of |= dict.fromkeys(nodes, level)
        switches: dict[Level, list[Span]] = {level: [] for level in levels.values()}
        feeders: dict[Level, list[str]] = {level: [] for level in levels.values()}
        here = {
            self.equipment(terminal) for bus in self.buses for terminal in bus.terminals
        } & wiring.terminals_of.keys()
        for equipment in sorted(here, key=lambda each: (selection.name_of(each), each)):
            terminals = [each for each in wiring.terminals_of[equipment] if wiring.node_of[each] in level_of]
            terminals.sort(key=lambda each: (-(level_of[wiring.node_of[each]].kilovolts or 0), each))
            nodes_at = [wiring.node_of[terminal] for terminal in terminals]
            if self._kinds.get(equipment) == "busbar":
                self.node_of_busbar[equipment] = nodes_at[0]
                self.busbar_at |= dict.fromkeys(nodes_at, equipment)
            elif equipment in wiring.switches and len(nodes_at) == 2 and level_of[nodes_at[0]] is level_of[nodes_at[1]]:
                switches[level_of[nodes_at[0]]].append(Span(equipment, *nodes_at))
            else:
                for terminal, node in zip(terminals, nodes_at, strict=True):
                    feeders[level_of[node]].append(terminal)
                if len(terminals) > 1:
                    self.inner[equipment] = terminals
        ordered = sorted(levels.values(), key=lambda level: (-(level.kilovolts or 0), selection.name_of(level.id)))
        for level in ordered:
            uses = Counter(wiring.node_of[terminal] for terminal in feeders[level])
            given = self.busbar_at.keys() | wiring.manual_nodes
            level.bars = sorted(busbars_of(level.nodes, given, switches[level], uses), key=self.bar_name)
            inwards = DOWN if level.kilovolts == ordered[0].kilovolts else UP
            level.bays = {UP: [], DOWN: []}
            bays = bays_of(level.bars, switches[level], feeders[level], wiring.node_of.__getitem__)
            for bay in sorted(bays, key=self._bay_order):
                is_inner = any(self.equipment(terminal) in self.inner for terminal in bay.feeders)
                level.bays[inwards if is_inner or not bay.feeders else -inwards].append(bay)
            _balance(level.bays[-inwards], level.bays[inwards])
        return ordered

    def equipment(self, terminal: str) -> str:
        equipment = self._wiring.equipment_of.get(terminal, terminal)
        return self._wiring.whole_of.get(equipment, equipment)

    def bar_name(self, node: str) -> str:
        return self._selection.name_of(self.busbar_at.get(node, node))

    def _bay_order(self, bay: Bay) -> tuple[bool, list[str]]:
        return not bay.feeders, [self._selection.name_of(self.equipment(terminal)) for terminal in bay.feeders]


def _balance(outer: list[Bay], inner: list[Bay]) -> None:
    """A long row of feeders uses both sides of the busbars."""
    kept = max(_LONG_ROW, (len(outer) + len(inner) + 1) // 2)
    inner += outer[kept:]
    del outer[kept:]
