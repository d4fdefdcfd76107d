"""One substation as a single-line diagram: the highest voltage on top, the others below, transformers between."""

import textwrap
from collections.abc import Mapping

from cimgraph.drawing import symbols
from cimgraph.drawing.bays import Bay
from cimgraph.drawing.canvas import Link, Point, circle, element, moved, named, page, shortened, text, wire
from cimgraph.drawing.marks import Mark, badges
from cimgraph.drawing.palette import DEAD, FAINT, INK, PANEL, voltage_colour, voltage_text
from cimgraph.drawing.switchyard import DOWN, UP, Level, Switchyard
from cimgraph.network.buses import Network
from cimgraph.text import counted

# Columns are multiples of _COLUMN, those going up shifted by half, so that no two wires lie on each other.
_COLUMN, _FEEDER, _GUTTER = 32, 96, 128
_ROW, _BAR, _STEM, _LABEL, _TRACK = 30, 26, 30, 74, 12


class SubstationDrawing:
    def __init__(self, network: Network, substation: str, link: Link | None) -> None:
        self._network, self._substation, self._link = network, substation, link
        self._grid, self._wiring, self._selection = network.ac, network.ac.wiring, network.selection
        self._kinds = symbols.symbols_of(network.selection)
        self._is_fed = any(island.energised for island in self._grid.islands.values())
        self._yard = Switchyard(network, substation, self._kinds)
        self._inner = self._yard.inner
        self._panels: list[str] = []
        self._wires: list[str] = []
        self._symbols: list[str] = []
        self._legend: dict[str, str] = {}
        self._places: dict[str, Point] = {}
        self._leads: dict[str, Point] = {}  # where the wire of an inner branch's terminal enters the middle

    def svg(self, marks: Mapping[str, Mark]) -> str:
        levels = self._yard.levels
        upper = [level for level in levels if level.kilovolts == levels[0].kilovolts]
        width, middle = self._tier(upper, 0)
        tracks = sum(len(terminals) - 1 for terminals in self._inner.values())
        lower_width, height = self._tier(levels[len(upper) :], middle + (tracks + 1) * _TRACK + 8)
        self._join_inner_branches(middle + 4)
        self._places |= {busbar: self._places[node] for busbar, node in self._yard.node_of_busbar.items()}
        self._places[self._substation] = 0, 0
        drawn, mark_legend = badges(self._network, marks, self._places.get, self._link)
        dead = sum(not self._grid.is_energised(bus.id) for bus in self._yard.buses)
        facts = counted(len(levels), "voltage level"), counted(len(self._yard.buses), "bus", "buses")
        subtitle = " \N{MIDDLE DOT} ".join(facts) + (f", {dead:,} dead" if dead else "")
        legend = [(symbol, meaning) for meaning, symbol in sorted(self._legend.items())] + mark_legend
        layers = *self._panels, *self._wires, *self._symbols, *drawn.values()
        title = shortened(self._selection.name_of(self._substation), 60)
        return page(title, subtitle, (max(width, lower_width), height), layers, legend)

    def _tier(self, levels: list[Level], top: float) -> Point:
        """Draws levels side by side, and returns the far corner."""
        if not levels:
            return 0, top
        first = top + max(_reach(level.bays[UP]) for level in levels)
        bottom = max(first + (len(level.bars) - 1) * _BAR + _reach(level.bays[DOWN]) for level in levels)
        left = 0.0
        for level in levels:
            bar_y = {bar: first + at * _BAR for at, bar in enumerate(level.bars)}
            right = left + _GUTTER + _FEEDER
            for direction, bays in level.bays.items():
                x = left + _GUTTER - (_COLUMN / 2 if direction == UP else 0)
                edge = first if direction == UP else max(bar_y.values())
                end = edge + direction * (max((bay.depth for bay in bays), default=0) * _ROW + _STEM)
                columns, x = self._columns(bays, x)
                for bay, xs in zip(bays, columns, strict=True):
                    self._bay(bay, xs, edge, end, direction, bar_y)
                right = max(right, x + (_COLUMN / 2 if direction == UP else 0))
            self._frame(level, (left, top), (right + _COLUMN / 2, bottom), bar_y)
            left = right + _COLUMN
        return left - _COLUMN / 2, bottom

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
                    is_beside = self._carries_symbol(terminal) and self._yard.equipment(terminal) in self._inner
                    label_end = x + (_COLUMN if is_beside else 0)
                columns[-1].append(x)
            x += _COLUMN if bay.width > 1 else 0
        return columns, max(x, label_end + 2 * _COLUMN)

    def _frame(self, level: Level, corner: Point, far: Point, bar_y: Mapping[str, float]) -> None:
        (left, top), (right, bottom) = corner, far
        panel = element("rect", x=left, y=top, width=right - left, height=bottom - top, rx=8, fill=PANEL)
        heading = text(
            (left + 12, top + 22), voltage_text(level.kilovolts), 14, fill=voltage_colour(level.kilovolts), bold=True
        )
        self._panels.append(self._named(panel + heading, level.id, (left + 4, top + 4)))
        for bar, y in bar_y.items():
            lines = _wrapped(self._yard.bar_name(bar), 17, 2)
            rows = enumerate(lines, 1 - len(lines))
            label = "".join(
                text((left + _GUTTER - 20, y + 11 * row + 5.5 * len(lines) - 2), line, 10, "end") for row, line in rows
            )
            drawn = wire(((left + _GUTTER - 14, y), (right - 12, y)), self._colour(bar), 4.5) + label
            self._places[bar] = right - 12, y
            self._wires.append(self._named(drawn, self._yard.busbar_at.get(bar, bar), self._places[bar]))

    def _bay(
        self, bay: Bay, xs: list[float], edge: float, end: float, direction: int, bar_y: Mapping[str, float]
    ) -> None:
        """Draws a bay outwards from the busbars' `edge`, with its feeders at `end`."""
        y_of = {node: edge + direction * (row * _ROW + 6) for node, row in bay.row_of.items()} | dict(bar_y)
        colour_of = {span.outer: self._colour(span.inner) for span in bay.spans if span.switch is None}

        def colour(node: str) -> str:
            return colour_of.get(node) or self._colour(node)

        def tap(node: str, x: float) -> None:
            if node in bar_y:
                self._symbols.append(circle((x, y_of[node]), 4.2, colour(node)))

        for node, columns in bay.columns_of.items():
            ends = [(xs[column], y_of[node]) for column in sorted(columns)]
            self._places[node] = ends[-1][0] + 10, ends[-1][1]
            if len(ends) > 1:
                dots = (circle(at, 2.6, colour(node)) for at in ends if len(ends) > 2)
                self._wires.append(wire(ends, colour(node)) + "".join(dots))
        for (switch, inner, outer), column in bay.spans.items():
            x_at = xs[column]
            at = x_at, (edge + direction * 6 if inner in bar_y else y_of[inner]) + direction * _ROW / 2
            self._wires += (
                wire(((x_at, y_of[inner]), at), colour(inner)),
                wire((at, (x_at, y_of[outer])), colour(outer)),
            )
            tap(inner, x_at)
            if switch:
                self._symbols.append(
                    self._named(moved(at, self._switch(switch, colour(inner))), switch, (x_at + 13, at[1] - 8))
                )
        for terminal, column in bay.feeders.items():
            node = self._wiring.node_of[terminal]
            tap(node, xs[column])
            self._feeder(terminal, (xs[column], y_of[node]), end, direction)

    def _switch(self, switch: str, colour: str) -> str:
        kind, is_open = self._kinds.get(switch, "breaker"), switch in self._wiring.open
        self._legend[f"{kind}, {'open' if is_open else 'closed'}"] = symbols.switch(kind, FAINT, is_open=is_open)
        drawn = symbols.switch(kind, colour, is_open=is_open)
        if not is_open and not self._wiring.idle_terminals.isdisjoint(self._wiring.terminals_of[switch]):
            self._legend["disconnected or out of service"] = symbols.cross()
            drawn += moved((12, 0), symbols.cross())
        return drawn

    def _feeder(self, terminal: str, start: Point, end: float, direction: int) -> None:
        equipment, (x, _) = self._yard.equipment(terminal), start
        kind, colour = self._kinds.get(equipment, "other"), self._colour(self._wiring.node_of[terminal])
        at = x, end + direction * symbols.REACH
        self._wires.append(
            wire((start, at if equipment in self._inner or kind not in symbols.MEANINGS else (x, end)), colour)
        )
        if terminal in self._wiring.idle_terminals:
            self._legend["disconnected or out of service"] = symbols.cross()
            self._symbols.append(moved((x, end - direction * 13), symbols.cross()))
        self._leads[terminal] = at
        if not self._carries_symbol(terminal):
            return
        terminals = self._inner.get(equipment) or self._wiring.terminals_of[equipment]
        if kind == "transformer":
            drawn = symbols.transformer([self._colour(self._wiring.node_of[each]) for each in terminals])
            self._legend["transformer"] = moved((0, 0), symbols.transformer([FAINT] * 2, 6), 90)
        elif equipment in self._wiring.switches:
            drawn = self._switch(equipment, colour)
        else:
            kind = "other" if equipment in self._inner or kind not in symbols.MEANINGS else kind
            drawn = symbols.equipment(kind, colour)
            self._legend[symbols.MEANINGS[kind]] = moved((0, 0), symbols.equipment(kind, FAINT), 0, 0.8)
        lines = _wrapped(self._selection.name_of(equipment), 14, 2)
        far = self._far_end(equipment)
        words = [*((line, 10, INK) for line in lines), *([(far, 9, FAINT)] if far else [])]
        if equipment in self._inner:
            (label_x, y), anchor = (x + 22, at[1] + 9 - 6 * len(words)), "start"
        else:
            (label_x, y), anchor = (x, at[1] + 27 if direction == DOWN else at[1] - 8 - 12 * len(words)), "middle"
        label = "".join(
            text((label_x, y + 12 * row), line, size, anchor, fill) for row, (line, size, fill) in enumerate(words)
        )
        symbol = moved(at, drawn, 180 if direction == UP else 0)
        self._symbols.append(self._named(symbol + label, equipment, (x - 17, at[1] - 8)))

    def _join_inner_branches(self, top: float) -> None:
        """Each further terminal reaches its branch's symbol along a track of its own."""
        pairs = [(each[0], other, len(each) > 2) for each in self._inner.values() for other in each[1:]]
        pairs.sort(
            key=lambda pair: self._leads[pair[1]][0] * (1 if self._leads[pair[1]] < self._leads[pair[0]] else -1)
        )
        for track, (first, other, is_forked) in enumerate(pairs, 1):
            (x, y), lead, track_y = self._leads[first], self._leads[other], top + track * _TRACK
            if is_forked:
                x += (-8 if other == self._inner[self._yard.equipment(first)][1] else 8) * (1 if y < top else -1)
            path = (x, y), (x, track_y), (lead[0], track_y), lead
            self._wires.append(wire(path, self._colour(self._wiring.node_of[other])))

    def _far_end(self, equipment: str) -> str:
        buses = (self._grid.buses[self._grid.bus_of[each]] for each in self._wiring.terminals_of[equipment])
        far = next((bus for bus in buses if bus.substation != self._substation), None)
        return (
            shortened("to " + (self._selection.name_of(far.substation) if far.substation else far.name), 17)
            if far
            else ""
        )

    def _named(self, content: str, subject: str, place: Point) -> str:
        self._places.setdefault(subject, place)
        states = (
            ("open", self._wiring.open),
            ("retained", self._wiring.retained),
            ("out of service", self._wiring.out_of_service),
        )
        facts = [f"{self._selection.class_of(subject)} {self._selection.name_of(subject)}"]
        return named(
            content, subject, ", ".join(facts + [word for word, held in states if subject in held]), self._link
        )

    def _colour(self, node: str) -> str:
        bus = self._grid.buses[self._grid.bus_of[node]]
        if self._is_fed and not self._grid.is_energised(bus.id):
            self._legend["dead"] = wire(((-12, 0), (12, 0)), DEAD, 3.5)
            return DEAD
        return voltage_colour(bus.nominal_voltage)

    def _carries_symbol(self, terminal: str) -> bool:
        return self._inner.get(self._yard.equipment(terminal), [terminal])[0] == terminal


def _reach(bays: list[Bay]) -> float:
    """How far the bays and their labels stand out from the busbars."""
    return max(bay.depth for bay in bays) * _ROW + _STEM + _LABEL if bays else 36


def _wrapped(name: str, width: int, most: int) -> list[str]:
    lines = textwrap.wrap(name, width)
    return lines if len(lines) <= most else [*lines[: most - 1], shortened(" ".join(lines[most - 1 :]), width)]
