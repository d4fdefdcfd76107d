"""The symbols, labels and flows of a substation, wherever a layout puts them."""

import cmath
import math
import textwrap
from collections.abc import Sequence

from cimgraph.drawing import symbols
from cimgraph.drawing.canvas import Link, Point, circle, element, moved, named, shortened, wire, xy
from cimgraph.drawing.labels import BEYOND_LIMIT, MINOR_VALUE, REMARK, SMALL_PRINT, VALUE, Flow, Label, Row, Style
from cimgraph.drawing.marks import Spot
from cimgraph.drawing.palette import DEAD, FAINT, PANEL, voltage_colour, voltage_text
from cimgraph.drawing.readings import amount, readings_of
from cimgraph.drawing.scene import Scene
from cimgraph.drawing.substation.switchyard import Level, Switchyard
from cimgraph.network.buses import Network

_NAME = Style(0)
_ARROWS = "\N{RIGHTWARDS ARROW}\N{DOWNWARDS ARROW}\N{LEFTWARDS ARROW}\N{UPWARDS ARROW}"
_SCALE_FOR_SWITCH_NAMES = 1.7


class Apparatus:
    """A `heading` is the direction, as a complex number, in which a wire runs from its node to the equipment."""

    def __init__(self, network: Network, substation: str, link: Link | None) -> None:
        self._substation, self._link = substation, link
        self._grid, self.wiring, self.selection = network.ac, network.ac.wiring, network.selection
        self.kinds = symbols.symbols_of(network.selection)
        self._readings = readings_of(network.selection.merged)
        self._is_fed = any(island.energised for island in self._grid.islands.values())
        self.yard = Switchyard(network, substation, self.kinds)
        self.is_solved = any(each in self._readings.megawatts for bus in self.yard.buses for each in bus.terminals)
        self.scene = Scene()
        self.spots: dict[str, Spot] = {}
        self._panels: list[str] = []
        self._wires: list[str] = []
        self._symbols: list[str] = []

    @property
    def layers(self) -> list[str]:
        return [*self._panels, *self._wires, *self._symbols]

    def panel(self, level: Level, corner: Point, far: Point) -> None:
        (left, top), (right, bottom) = corner, far
        panel = element("rect", x=left, y=top, width=right - left, height=bottom - top, rx=8, fill=PANEL)
        self._panels.append(self._named(panel, level.id, Spot((right - 56, top + 16))))
        heading = voltage_text(level.kilovolts), Style(0, 14, voltage_colour(level.kilovolts), is_bold=True)
        self.scene.labels.insert(0, Label((left + 2, top + 2), 4, [heading], "se", slides_to=(right - 60, top + 2)))

    def bar(self, node: str, points: Sequence[Point], sides: str) -> None:
        voltage = self._readings.voltage([self.wiring.supplied.get(node, node)])
        rows = [(shortened(self.yard.bar_name(node), 18), _NAME), *([voltage] if voltage else [])]
        self.scene.labels.insert(0, Label(points[0], 3, rows, sides, slides_to=points[1]))
        self.spots[node] = Spot(xy(complex(*points[-1]) - 12))
        drawn, facts = self.scene.wire(points, self._colour(node), 4.5), [voltage[0]] if voltage else []
        self._wires.append(self._named(drawn, self.yard.busbar_at.get(node, node), self.spots[node], facts))

    def node(self, node: str, at: Point) -> None:
        self.spots[node] = Spot(at)

    def wire(self, node: str, points: Sequence[Point]) -> None:
        self._wires.append(self.scene.wire(points, self._colour(node)))

    def joint(self, node: str, at: Point, radius: float = 4.2) -> None:
        self._symbols.append(self.scene.pin(at, circle((0, 0), radius, self._colour(node)), 1))

    def lead(self, terminal: str, points: Sequence[Point], beyond: Sequence[Point] = ()) -> None:
        """The wire from a terminal's node. Its last piece before `beyond` shows the flow, or that it is cut off."""
        node, start, end = self.wiring.node_of[terminal], *points[-2:]
        self.wire(node, [*points, *beyond])
        power = self._readings.megawatts.get(terminal, 0)
        if terminal in self.wiring.idle_terminals:
            self.scene.legend["disconnected or out of service"] = symbols.cross()
            self._symbols.append(self.scene.pin(xy((complex(*start) + complex(*end)) / 2), symbols.cross(), 4))
        elif self._amount(power, terminal) != "0":
            self.scene.legend["active power"] = wire(((-12, 0), (12, 0)), FAINT) + symbols.arrow(FAINT)
            self.scene.flows.append(Flow(*((start, end) if power > 0 else (end, start)), self._colour(node)))

    def switch(self, switch: str, node: str, at: Point, heading: complex = 1j) -> None:
        kind, is_open = self.kinds.get(switch, "breaker"), switch in self.wiring.open
        self.scene.legend[f"{kind}, {'open' if is_open else 'closed'}"] = symbols.switch(kind, FAINT, is_open=is_open)
        drawn = symbols.switch(kind, self._colour(node), is_open=is_open)
        if not is_open and not self.wiring.idle_terminals.isdisjoint(self.wiring.terminals_of[switch]):
            self.scene.legend["disconnected or out of service"] = symbols.cross()
            drawn += moved((12, 0), symbols.cross())
        self._symbols.append(self._named(self.scene.pin(at, _turned(drawn, heading), 7), switch, Spot(at, 7)))
        rows = [(line, SMALL_PRINT) for line in _wrapped(self.selection.name_of(switch), 16)]
        self.scene.labels.append(Label(at, 8, rows, "e w n s", _SCALE_FOR_SWITCH_NAMES))

    def end(self, terminal: str, at: Point, heading: complex, sides: str) -> None:
        """Equipment with one terminal here."""
        equipment, node = self.yard.equipment(terminal), self.wiring.node_of[terminal]
        kind = self.kinds.get(equipment, "other")
        if kind == "transformer" or equipment in self.wiring.switches:
            self.branch(equipment, at, heading, sides)
            return
        kind = kind if kind in symbols.MEANINGS else "other"
        self.scene.legend[symbols.MEANINGS[kind]] = moved((0, 0), symbols.equipment(kind, FAINT), 0, 0.8)
        radius = 5 if kind == "line" else 10
        pin = self.scene.pin(at, _turned(symbols.equipment(kind, self._colour(node)), heading), radius)
        self._labelled(pin, equipment, Spot(at, radius), sides, self._flow_rows(terminal, heading))

    def branch(self, equipment: str, at: Point, heading: complex, sides: str) -> None:
        """Equipment in the run of a wire. `heading` and the flow are those of its first terminal here."""
        terminals = self.yard.inner.get(equipment) or sorted(
            self.wiring.terminals_of[equipment], key=lambda each: not self._is_here(each)
        )
        colours = [self._colour(self.wiring.node_of[each]) for each in terminals]
        if equipment in self.wiring.switches:
            self.switch(equipment, self.wiring.node_of[terminals[0]], at, heading)
            self.scene.labels[-1] = Label(at, 8, self._name_rows(equipment), sides)
            return
        if self.kinds.get(equipment) == "transformer":
            drawn, radius = symbols.transformer(colours), 15 if len(colours) > 2 else 12
            self.scene.legend["transformer"] = moved((0, 0), symbols.transformer([FAINT] * 2, 6), 90)
        else:
            drawn, radius = symbols.equipment("other", colours[0]), 9
            meaning = "line within the substation" if self.kinds.get(equipment) == "line" else symbols.MEANINGS["other"]
            self.scene.legend[meaning] = moved((0, 0), symbols.equipment("other", FAINT), 0, 0.8)
        pin = self.scene.pin(at, _turned(drawn, heading), radius)
        self._labelled(pin, equipment, Spot(at, radius), sides, self._flow_rows(terminals[0], heading))

    def flow_label(self, terminal: str, at: Point, heading: complex, sides: str) -> None:
        if rows := [(words, MINOR_VALUE) for words, _ in self._flow_rows(terminal, heading)]:
            self.scene.labels.append(Label(at, 2, rows, sides))

    def _labelled(self, pin: str, equipment: str, spot: Spot, sides: str, flows: list[Row]) -> None:
        facts = [words[2:] if words[0] in _ARROWS else words for words, _ in flows]
        if loading := self._readings.loading(equipment):
            flows.append((loading, BEYOND_LIMIT if equipment in self._readings.overloaded else VALUE))
            facts.append(f"loading {loading}")
        self.scene.labels.append(Label(spot.at, max(spot.radius, 10), self._name_rows(equipment) + flows, sides))
        self._symbols.append(self._named(pin, equipment, spot, facts))

    def _name_rows(self, equipment: str) -> list[Row]:
        rows = [(line, _NAME) for line in _wrapped(self.selection.name_of(equipment), 14)]
        for terminal in self.wiring.terminals_of[equipment]:
            if not self._is_here(terminal):
                far = self._grid.buses[self._grid.bus_of[terminal]]
                name = self.selection.name_of(far.substation) if far.substation else far.name
                return [*rows, (shortened(f"to {name}", 17), REMARK)]
        return rows

    def _flow_rows(self, terminal: str, heading: complex) -> list[Row]:
        """Each power has an arrow for its direction on the page."""
        rows = []
        for powers, unit, style in (
            (self._readings.megawatts, "MW", VALUE),
            (self._readings.megavars, "Mvar", MINOR_VALUE),
        ):
            if (power := powers.get(terminal)) is not None and terminal not in self.wiring.idle_terminals:
                size, arrow = (
                    self._amount(power, terminal),
                    _ARROWS[round(cmath.phase(heading * power) / math.pi * 2) % 4],
                )
                rows.append((f"0 {unit}" if size == "0" else f"{arrow} {size} {unit}", style))
        return rows

    def _amount(self, power: float, terminal: str) -> str:
        return amount(power, self._grid.buses[self._grid.bus_of[terminal]].nominal_voltage)

    def _is_here(self, terminal: str) -> bool:
        return self._grid.buses[self._grid.bus_of[terminal]].substation == self._substation

    def _named(self, content: str, subject: str, spot: Spot, readings: Sequence[str] = ()) -> str:
        self.spots.setdefault(subject, spot)
        states = {
            "open": self.wiring.open,
            "retained": self.wiring.retained,
            "out of service": self.wiring.out_of_service,
        }
        facts = [f"{self.selection.class_of(subject)} {self.selection.name_of(subject)}"]
        facts += (word for word, held in states.items() if subject in held)
        return named(content, subject, ", ".join([*facts, *readings]), self._link)

    def _colour(self, node: str) -> str:
        bus = self._grid.buses[self._grid.bus_of[node]]
        if self._is_fed and not self._grid.is_energised(bus.id):
            self.scene.legend["dead"] = wire(((-12, 0), (12, 0)), DEAD, 3.5)
            return DEAD
        return voltage_colour(bus.nominal_voltage)


def _turned(symbol: str, heading: complex) -> str:
    turn = round(math.degrees(cmath.phase(heading))) - 90
    return moved((0, 0), symbol, turn) if turn else symbol


def _wrapped(name: str, width: int) -> list[str]:
    """In at most two lines."""
    lines = textwrap.wrap(name, width)
    return lines if len(lines) <= 2 else [lines[0], shortened(" ".join(lines[1:]), width)]
