"""A substation as the model's diagram layout (DL) has it. Points are complex numbers.

The diagram says where things are, and the model says what is connected. So every wire is led on to its own node and
equipment, wherever the diagram ends it.
"""

import cmath
from collections.abc import Iterator
from itertools import groupby, pairwise

import numpy as np
from scipy.spatial import KDTree

from cimgraph.drawing.canvas import Point, xy
from cimgraph.drawing.diagrams import Diagram, diagrams_of
from cimgraph.drawing.labels import SIDES
from cimgraph.drawing.paths import cut, halved, length_of, middle_of, nearest_on
from cimgraph.drawing.substation.apparatus import Apparatus

_LEAST_SHARE = 0.7  # of the equipment must have a place of its own
_PITCH, _ROOMY_PITCH, _STUB, _LARGEST = 34, 110, 70, 5000
_BORDER = 130 + 100j


class GivenLayout:
    def __init__(self, apparatus: Apparatus) -> None:
        self._apparatus, self._yard, self._wiring = apparatus, apparatus.yard, apparatus.wiring
        self._nodes = [node for level in self._yard.levels for node in level.nodes]
        self._terminals: dict[str, list[str]] = {}  # those here, by equipment
        for terminal in sorted(terminal for bus in self._yard.buses for terminal in bus.terminals):
            equipment = self._yard.equipment(terminal)
            if equipment in self._wiring.terminals_of and equipment not in self._yard.node_of_busbar:
                self._terminals.setdefault(equipment, []).append(terminal)
        self._terminals |= self._yard.inner
        diagrams = map(self._shapes_in, diagrams_of(apparatus.selection.merged))
        self._shapes = max(diagrams, key=lambda shapes: (self._placed(shapes), len(shapes)), default={})
        self._given = frozenset(self._shapes)
        placed, count = self._placed(self._shapes), len(self._terminals)
        self.is_usable = placed >= max(1, _LEAST_SHARE * count) and not self._given.isdisjoint(self._nodes)
        self.origin = "positions from the diagram layout" if self.is_usable else "automatic layout"
        if 0 < placed < count:
            self.origin += f"{', which' if self.is_usable else '; the diagram layout'} places {placed} of {count}"

    def _shapes_in(self, diagram: Diagram) -> dict[str, list[complex]]:
        """Of nodes, equipment and terminals. A node may be given as its busbar, or one node as its TopologicalNode."""
        own = (*self._nodes, *self._terminals, *(each for found in self._terminals.values() for each in found))
        names = {each: each for each in own if each in diagram}
        names |= {node: bar for node, bar in self._yard.busbar_at.items() if len(diagram.get(bar, ())) > 1}
        bars = [bar for level in self._yard.levels for bar in level.bars]
        used = {self._wiring.supplied.get(node) for node in names}
        for node in (*bars, *self._nodes):
            if node not in names and (bus := self._wiring.supplied.get(node, "")) in diagram and bus not in used:
                names[node] = bus
                used.add(bus)
        return {each: _distinct([complex(*at) for at in diagram[name]]) for each, name in names.items()}

    def _placed(self, shapes: dict[str, list[complex]]) -> int:
        """Equipment that is heaped on one point counts once."""
        return len({tuple(shapes[each]) for each in self._terminals if each in shapes})

    def draw(self) -> Point:
        """Returns the size."""
        scale = self._scale()
        self._shapes = {each: [at * scale for at in shape] for each, shape in self._shapes.items()}
        self._complete()
        leads = {each: self._lead(whole, each) for whole, terminals in self._terminals.items() for each in terminals}
        points = np.array([at for path in (*leads.values(), *map(self._shapes.get, self._nodes)) for at in path or ()])
        corner = complex(points.real.min(), points.imag.min()) - _BORDER
        for node in self._nodes:
            self._node(node, [at - corner for at in self._shapes[node]])
        for equipment, terminals in self._terminals.items():
            self._equipment(equipment, {each: [at - corner for at in leads[each]] for each in terminals})
        return xy(complex(points.real.max(), points.imag.max()) - corner + _BORDER)

    def _scale(self) -> float:
        """Such that nearly all symbols stand clear of each other, and those with labels have room for them."""
        inside = [each for each in self._terminals if each in self._given and not self._leaves(each)]
        nodes = [self._shapes[node] for node in self._nodes if node in self._given]
        middles = {each: middle_of(self._shapes[each]) for each in inside}
        labelled = [at for each, at in middles.items() if each not in self._wiring.switches]
        ends = [at for shape in nodes if len(shape) > 1 for at in (shape[0], shape[-1])]
        points = np.array([*middles.values(), *(at for shape in nodes for at in shape)])
        extent = max(np.ptp(points.real), np.ptp(points.imag))
        wanted = max(_PITCH / _spacing([*middles.values(), *ends]), _ROOMY_PITCH / _spacing(labelled))
        return float(min(max(wanted, 400 / extent), _LARGEST / extent)) if extent > 1e-9 else 1

    def _complete(self) -> None:
        """What the diagram leaves out goes next to what it is connected to."""
        neighbours: dict[str, list[str]] = {each: [] for each in (*self._nodes, *self._terminals)}
        for equipment, terminals in self._terminals.items():
            for node in map(self._wiring.node_of.__getitem__, terminals):
                neighbours[equipment].append(node)
                neighbours[node].append(equipment)
        shapes = self._shapes
        taken = [middle_of(shapes[each]) for each in neighbours if each in shapes]
        while missing := [each for each in neighbours if each not in shapes]:
            each = max(missing, key=lambda each: sum(other in shapes for other in neighbours[each]))
            near = [shapes[other] for other in neighbours[each] if other in shapes and not self._leaves(other)]
            near = near or [shapes[other][:1] for other in neighbours[each] if other in shapes] or [taken[-1:]]
            centre = sum(map(middle_of, near)) / len(near)
            wanted = sum(nearest_on(shape, centre) for shape in near) / len(near)
            lines = [shapes[node] for node in self._nodes if len(shapes.get(node, ())) > 1]
            others = np.array(taken)
            shapes[each] = [
                next(
                    at
                    for at in _around(wanted)
                    if abs(others - at).min() >= _PITCH and all(abs(nearest_on(bar, at) - at) > 24 for bar in lines)
                )
            ]
            taken += shapes[each]

    def _leaves(self, equipment: str) -> bool:
        """Whether it is a branch to another substation."""
        return len(self._terminals.get(equipment, ())) == 1 and len(self._wiring.terminals_of[equipment]) > 1

    def _lead(self, equipment: str, terminal: str) -> list[complex]:
        """From the node to the symbol."""
        node = self._wiring.node_of[terminal]
        bar, shape = self._shapes[node], self._shapes[equipment]
        route = self._shapes.get(terminal, []) if {node, equipment} <= self._given else []
        route = _starting_near(route, bar)
        # A route that starts elsewhere would show a connection that the model lacks, and a straight one adds nothing.
        if route and (abs(nearest_on(bar, route[0]) - route[0]) > _PITCH / 2 or (len(route) < 3 and len(bar) == 1)):
            route = []
        shape = _starting_near(shape, route[-1:] or bar)
        path = [*route, *(shape if self._leaves(equipment) or len(shape) == 1 else halved(shape)[0][0])]
        path = _distinct([nearest_on(bar, path[0]), *path])
        if len(path) == 1:
            path.append(path[0] + _PITCH * 1j)
        return cut(path, _STUB)[0][0] if self._leaves(equipment) and length_of(path) > _STUB else path

    def _node(self, node: str, shape: list[complex]) -> None:
        if len(shape) == 1 and node in self._yard.busbar_at:
            shape = [shape[0] - 12, shape[0] + 12]
        if len(shape) > 1:
            shape = min(shape, shape[::-1], key=lambda points: points[0].real + points[0].imag)
            self._apparatus.bar(node, list(map(xy, shape)), "w n ne nw sw se")
        else:
            self._apparatus.node(node, xy(shape[0]))

    def _equipment(self, equipment: str, leads: dict[str, list[complex]]) -> None:
        apparatus, node_of = self._apparatus, self._wiring.node_of
        is_switch = equipment in self._wiring.switches and len(leads) > 1
        for terminal, path in leads.items():
            if len(self._shapes[node_of[terminal]]) > 1:
                apparatus.joint(node_of[terminal], xy(path[0]))
            if is_switch:
                apparatus.wire(node_of[terminal], list(map(xy, path)))
            else:
                longest = 1 + int(abs(np.diff(path)).argmax())
                apparatus.lead(terminal, list(map(xy, path[: longest + 1])), list(map(xy, path[longest + 1 :])))
        terminal, path = next(iter(leads.items()))
        at, heading = xy(path[-1]), _heading(path)
        if is_switch:
            apparatus.switch(equipment, node_of[terminal], at, heading)
        elif len(leads) > 1:
            apparatus.branch(equipment, at, heading, _sides(heading * -1j))
        else:
            apparatus.end(terminal, at, heading, _sides(heading))


def _spacing(points: list[complex]) -> float:
    """The distance that three of four points keep from their nearest neighbour."""
    distinct = np.unique(points)
    if len(distinct) < 2:
        return np.inf
    plane = np.c_[distinct.real, distinct.imag]
    return float(np.quantile(np.asarray(KDTree(plane).query(plane, 2)[0])[:, 1], 0.25))


def _around(point: complex) -> Iterator[complex]:
    yield point
    for ring in range(1, 10**6):
        yield from (point + side * ring * (_PITCH + 6) for side in SIDES.values())


def _starting_near(path: list[complex], shape: list[complex]) -> list[complex]:
    return min(path, path[::-1], key=lambda each: abs(nearest_on(shape, each[0]) - each[0])) if path else path


def _distinct(path: list[complex]) -> list[complex]:
    return [at for at, _ in groupby(path)]


def _heading(path: list[complex]) -> complex:
    """Of the last piece that is long enough to be seen beside the symbol."""
    pieces = [end - start for start, end in pairwise(path)]
    return cmath.rect(1, cmath.phase(next((each for each in reversed(pieces) if abs(each) > 10), pieces[-1])))


def _sides(best: complex) -> str:
    return " ".join(sorted(SIDES, key=lambda side: round(abs(cmath.phase(SIDES[side] / best)), 2)))
