"""The automatic layout of a substation: the highest voltage on top, the others below, transformers between."""

from collections.abc import Mapping

from cimgraph.drawing.canvas import Point
from cimgraph.drawing.substation.apparatus import Apparatus
from cimgraph.drawing.substation.bays import Bay
from cimgraph.drawing.substation.switchyard import DOWN, UP, Level

# Columns are multiples of _COLUMN, those going up shifted by half, so that no two wires lie on each other.
_COLUMN, _FEEDER = 32, 96
_ROW, _BAR, _STEM, _TRACK = 30, 32, 36, 12
_LABEL, _SOLVED_LABEL = 66, 104


class AutomaticLayout:
    def __init__(self, apparatus: Apparatus) -> None:
        self._apparatus, self._yard, self._inner = apparatus, apparatus.yard, apparatus.yard.inner
        self._node_of = apparatus.wiring.node_of
        self._label = _SOLVED_LABEL if apparatus.is_solved else _LABEL
        self._leads: dict[str, Point] = {}  # where the wire of an inner branch's terminal enters the middle

    def draw(self) -> Point:
        """Returns the size."""
        levels = self._yard.levels
        upper = [level for level in levels if level.kilovolts == levels[0].kilovolts]
        width, middle = self._tier(upper, 0)
        tracks = sum(len(terminals) - 1 for terminals in self._inner.values())
        lower_width, height = self._tier(levels[len(upper) :], middle + (tracks + 1) * _TRACK + 8)
        self._join_inner_branches(middle + 4)
        return max(width, lower_width), height

    def _tier(self, levels: list[Level], top: float) -> Point:
        """Draws levels side by side, and returns the far corner."""
        if not levels:
            return 0, top
        first = top + max(self._reach(level.bays[UP]) for level in levels)
        bottom = max(first + (len(level.bars) - 1) * _BAR + self._reach(level.bays[DOWN]) for level in levels)
        left = 0.0
        for level in levels:
            bar_y = {bar: first + at * _BAR for at, bar in enumerate(level.bars)}
            gutter = 160 if any(len(self._yard.bar_name(bar)) > 9 for bar in level.bars) else 96
            right = left + gutter + _FEEDER
            for direction, bays in level.bays.items():
                x = left + gutter - (_COLUMN / 2 if direction == UP else 0)
                edge = first if direction == UP else max(bar_y.values())
                end = edge + direction * (max((bay.depth for bay in bays), default=0) * _ROW + _STEM)
                columns, x = self._columns(bays, x)
                for bay, xs in zip(bays, columns, strict=True):
                    self._bay(bay, xs, edge, end, direction, bar_y)
                right = max(right, x + (_COLUMN / 2 if direction == UP else 0))
            self._apparatus.panel(level, (left, top), (right + _COLUMN / 2, bottom))
            for bar, y in bar_y.items():
                self._apparatus.bar(bar, [(left + gutter - 14, y), (right + 4, y)], "w ne se")
            left = right + _COLUMN
        return left - _COLUMN / 2, bottom

    def _reach(self, bays: list[Bay]) -> float:
        """How far the bays and their labels stand out from the busbars."""
        has_ends = any(self._yard.equipment(each) not in self._inner for bay in bays for each in bay.feeders)
        return max(bay.depth for bay in bays) * _ROW + _STEM + (self._label if has_ends else 48) if bays else 48

    def _columns(self, bays: list[Bay], x: float) -> tuple[list[list[float]], float]:
        """The x of each bay's columns, with room for the labels of feeders, and where they all end."""
        columns: list[list[float]] = []
        label_end = x - 2 * _COLUMN
        for bay in bays:
            columns.append([])
            feeder_in = {column: terminal for terminal, column in bay.feeders.items()}
            for column in range(bay.width):
                x += _COLUMN
                if terminal := feeder_in.get(column):
                    x = max(x, label_end + _FEEDER)
                    is_beside = self._yard.equipment(terminal) in self._inner
                    label_end = x + (_COLUMN if is_beside else 0)
                columns[-1].append(x)
            x += _COLUMN if bay.width > 1 else 0
        return columns, max(x, label_end + 2 * _COLUMN)

    def _bay(
        self, bay: Bay, xs: list[float], edge: float, end: float, direction: int, bar_y: Mapping[str, float]
    ) -> None:
        """Draws a bay outwards from the busbars' `edge`, with its feeders at `end`."""
        apparatus = self._apparatus
        y_of = {node: edge + direction * (row * _ROW + 6) for node, row in bay.row_of.items()} | dict(bar_y)
        real = {span.outer: span.inner for span in bay.spans if span.switch is None}  # the node of each corner
        for node, columns in bay.columns_of.items():
            ends = [(xs[column], y_of[node]) for column in sorted(columns)]
            apparatus.node(node, ends[-1])
            if len(ends) > 1:
                apparatus.wire(real.get(node, node), ends)
            for at in ends[1:-1]:
                apparatus.joint(real.get(node, node), at, 2.6)
        for (switch, inner, outer), column in bay.spans.items():
            x = xs[column]
            at = x, (edge + direction * 6 if inner in bar_y else y_of[inner]) + direction * _ROW / 2
            apparatus.wire(inner, [(x, y_of[inner]), at])
            apparatus.wire(real.get(outer, outer), [at, (x, y_of[outer])])
            if inner in bar_y:
                apparatus.joint(inner, (x, y_of[inner]))
            if switch:
                apparatus.switch(switch, inner, at)
        for terminal, column in bay.feeders.items():
            node, x = self._node_of[terminal], xs[column]
            if node in bar_y:
                apparatus.joint(node, (x, y_of[node]))
            self._feeder(terminal, (x, y_of[node]), (x, end), direction)

    def _feeder(self, terminal: str, start: Point, end: Point, direction: int) -> None:
        equipment, stem = self._yard.equipment(terminal), (end[0], end[1] - direction * (_STEM - 6))
        if equipment not in self._inner:
            self._apparatus.lead(terminal, [start, stem, end])
            self._apparatus.end(terminal, end, direction * 1j, "n" if direction == UP else "s")
            return
        self._leads[terminal] = at = end[0], end[1] + direction * 14
        self._apparatus.lead(terminal, [start, stem, end], (at,))
        if terminal == self._inner[equipment][0]:
            self._apparatus.branch(equipment, at, direction * 1j, "e w")
        else:
            self._apparatus.flow_label(terminal, at, direction * 1j, "e w")

    def _join_inner_branches(self, top: float) -> None:
        """Each further terminal reaches its branch's symbol along a track of its own."""
        pairs = [(each[0], other, len(each) > 2) for each in self._inner.values() for other in each[1:]]
        pairs.sort(
            key=lambda pair: self._leads[pair[1]][0] * (1 if self._leads[pair[1]] < self._leads[pair[0]] else -1)
        )
        for track, (first, other, is_forked) in enumerate(pairs, 1):
            (x, y), lead, track_y = self._leads[first], self._leads[other], top + track * _TRACK
            path, onwards = [(x, y)], 1 if y < top else -1
            if is_forked:
                x += (-8 if other == self._inner[self._yard.equipment(first)][1] else 8) * onwards
                path.append((x, y + 6 * onwards))
            self._apparatus.wire(self._node_of[other], [*path, (x, track_y), (lead[0], track_y), lead])
