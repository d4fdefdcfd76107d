"""Builds a network bay by bay, with typical values for lines and transformers."""

from .network import (
    BoundaryInjection,
    Busbar,
    Equipment,
    LineSegment,
    Network,
    Node,
    Substation,
    Switch,
    TieLine,
    VoltageLevel,
    Winding,
)

# By kV: resistance, reactance and susceptance of a kilometre of overhead line, and its rated current.
OVERHEAD_LINES = {400: (0.028, 0.31, 3.7e-6, 2000), 220: (0.06, 0.4, 2.8e-6, 1100)}
RESISTANCE_TO_REACTANCE = 0.02


def winding(rated_u: float, rated_s: float, reactance_per_cent: float = 0) -> Winding:
    x = reactance_per_cent / 100 * rated_u**2 / rated_s
    return Winding(rated_u, rated_s, round(x * RESISTANCE_TO_REACTANCE, 3), round(x, 2))


class Switchyard:
    def __init__(self) -> None:
        self.network = Network()

    def add(self, *parts: Equipment) -> None:
        self.network.equipment.extend(parts)

    def busbar(self, substation: Substation, kv: float, letter: str = "") -> Node:
        name = f"{substation.name} {kv:g}{letter}"
        node = Node(f"{name} node", VoltageLevel(substation, kv))
        self.add(Busbar(f"{name} busbar", (node,), bus_name=name))
        return node

    def feeder(self, busbar: Node, name: str, bay: str | None = None) -> Node:
        """Adds a breaker and returns the node behind it."""
        outer = Node(f"{name} node", busbar.container)
        self.add(Switch(f"{name} breaker", (busbar, outer), "Breaker", bay=bay))
        return outer

    def selector_feeder(self, busbars: dict[str, Node], name: str, selected: str) -> Node:
        """Adds a bay with a disconnector to each busbar, only one of them closed, and a breaker."""
        bay = f"{name} bay"
        inner = Node(f"{name} selector node", busbars[selected].container)
        for letter, busbar in busbars.items():
            self.add(
                Switch(f"{name} disconnector {letter}", (busbar, inner), "Disconnector", letter != selected, bay=bay)
            )
        return self.feeder(inner, name, bay)

    def coupler(self, busbars: dict[str, Node], name: str) -> None:
        bay = f"{name} bay"
        sides = tuple(Node(f"{name} node {letter}", busbar.container) for letter, busbar in busbars.items())
        for (letter, busbar), side in zip(busbars.items(), sides, strict=True):
            self.add(Switch(f"{name} disconnector {letter}", (busbar, side), "Disconnector", bay=bay))
        self.add(Switch(f"{name} breaker", sides, "Breaker", retained=True, bay=bay))

    def line(self, name: str, start: Node, end: Node, length: float) -> LineSegment:
        r, x, b, rated_current = OVERHEAD_LINES[start.kv]
        segment = LineSegment(name, (start, end), length, r * length, x * length, b * length, rated_current)
        self.add(segment)
        return segment

    def tie_line(self, name: str, *halves: tuple[Node, float]) -> None:
        """Joins two nodes, each given with its distance from the border, through a boundary node."""
        substations = tuple(node.container.substation for node, _ in halves)
        border = Node(f"{name} border", TieLine(name, halves[0][0].kv, substations))
        for substation, (node, length) in zip(substations, halves, strict=True):
            segment = self.line(f"{name} {substation.name}", node, border, length)
            self.add(BoundaryInjection(f"{name} {substation.authority.name} injection", (border,), segment))
