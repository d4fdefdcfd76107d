"""Substations as rings of their voltages, and the branches between them with their flows."""

from collections.abc import Iterator, Mapping
from itertools import groupby, pairwise
from statistics import median

from cimgraph.drawing import symbols
from cimgraph.drawing.canvas import Link, circle, element, moved, named, shortened, text, wire, xy
from cimgraph.drawing.labels import BEYOND_LIMIT, MINOR_NAME, MINOR_VALUE, NAME, Flow, Label, Row
from cimgraph.drawing.marks import Mark, Spot, placed_marks
from cimgraph.drawing.overview.arrangement import Arrangement
from cimgraph.drawing.overview.sites import Branch, Site, SiteGraph
from cimgraph.drawing.palette import DEAD, DIRECT, FAINT, ISLANDS, PAPER, voltage_bands, voltage_colour, voltage_text
from cimgraph.drawing.paths import halved
from cimgraph.drawing.readings import amount, readings_of
from cimgraph.drawing.scene import Scene
from cimgraph.network.buses import Bus, Network
from cimgraph.text import counted

# How long the usual branch of a voltage must be on the screen, in pixels, before more of that voltage is shown.
_ROOM_FOR_SITES, _ROOM_FOR_NAMES, _ROOM_FOR_FLOWS = 42, 72, 90
_ALWAYS = 0.001  # a scale that every view has


class Overview:
    def __init__(self, network: Network, link: Link | None) -> None:
        self._network, self._link = network, link
        self._graph = SiteGraph(network)
        self._kinds = symbols.symbols_of(network.selection)
        self._readings = readings_of(network.selection.merged)
        self._arrangement = Arrangement(self._graph)
        self._at, self._zoom = self._arrangement.at, self._arrangement.zoom
        self._scene = Scene()
        self._spots: dict[str, Spot] = {}
        self._legend: dict[str, str] = {}
        self._lengths = self._usual_lengths()
        islands = network.ac.islands.values()
        self._live = {island.id for grid in network.grids for island in grid.islands.values() if island.energised}
        # Without any source, grey would hide the voltages and tell nothing.
        self._shown_live = self._live or {island.id for grid in network.grids for island in grid.islands.values()}
        # The largest island needs no tint: it is all that has none.
        tinted = [each.id for each in islands if each.id in self._shown_live and len(each.buses) > 1][1:]
        self._tints = dict(zip(tinted, ISLANDS, strict=False))

    def svg(self, marks: Mapping[str, Mark]) -> str:
        ac, sites, scene = self._network.ac, self._graph.sites, self._scene
        paths = dict(self._arrangement.paths(self._kinds))
        layers = [element("g", "".join(self._halos(paths)), class_="ground")]
        ordered = sorted(paths, key=lambda branch: (branch.kilovolts, branch.conducts))
        for kilovolts, tier in groupby(ordered, key=lambda branch: branch.kilovolts):
            branches = "\n".join(self._branch(branch, paths[branch]) for branch in tier)
            layers.append(element("g", branches, data_pale_below=f"{self._scale(kilovolts, _ROOM_FOR_SITES):.3g}"))
        layers += self._sites()
        scene.labels.reverse()
        scene.flows.reverse()

        def spot_of(subject: str) -> Spot | None:
            site = None if subject in self._spots else self._graph.site_at(subject)
            return self._spots.get(site.id if site else subject)

        voltages = (bus.nominal_voltage for site in sites for bus in site.buses if bus.id in ac.buses)
        scene.legend = {words: _sample(colour) for colour, words in voltage_bands(voltages)}
        scene.legend |= sorted(self._legend.items())
        energised = sum(island.energised for island in ac.islands.values())
        facts = (
            *([counted(count, "substation")] if (count := sum(site.is_substation for site in sites)) else []),
            counted(len(ac.buses), "bus", "buses"),
            f"{counted(len(ac.islands), 'island')}, {energised:,} energised",
            self._arrangement.origin,
        )
        return scene.svg("Network", facts, self._arrangement.size, layers, placed_marks(self._network, marks, spot_of))

    def _usual_lengths(self) -> dict[str, float]:
        """By voltage colour. A voltage is never shown later than a lower one."""
        lengths: dict[str, list[float]] = {}
        for branch in self._graph.branches:
            one, other = (self._at[site] for site in branch.sites)
            lengths.setdefault(voltage_colour(branch.kilovolts), []).append(abs(one - other))
        every = [length for each in lengths.values() for length in each]
        usual, longest = {}, 1.0
        for colour, _ in reversed(voltage_bands(bus.nominal_voltage for s in self._graph.sites for bus in s.buses)):
            is_rare = len(lengths.get(colour, ())) < len(every) / 50
            longest = max(longest, median(every or [100]) * 0.8, 0 if is_rare else median(lengths.get(colour, [0])))
            usual[colour] = longest
        return usual

    def _scale(self, kilovolts: float, pixels: float) -> float:
        """The scale at which the usual branch of this voltage has that length.

        A small network shows all that it has room for, and a large one at least the sites of its backbone.
        """
        length = self._lengths[voltage_colour(kilovolts)]
        is_backbone = pixels < _ROOM_FOR_FLOWS and length == max(self._lengths.values()) > min(self._lengths.values())
        return pixels / length if self._zoom < 1 and not is_backbone else _ALWAYS

    def _halos(self, paths: Mapping[Branch, list[complex]]) -> Iterator[str]:
        for number, island in enumerate(self._network.ac.islands, 1):
            if tint := self._tints.get(island):
                inside = [each for each in paths if each.conducts and {bus.island for bus in each.buses} == {island}]
                sites = filter(None, map(self._graph.site_of.get, self._network.ac.islands[island].buses))
                self._legend[f"island {number}"] = circle((0, 0), 9, tint)
                for path in (*map(paths.__getitem__, inside), *([self._at[site]] * 2 for site in dict.fromkeys(sites))):
                    yield wire(map(xy, path), tint, 40 * self._zoom)

    def _branch(self, branch: Branch, path: list[complex]) -> str:
        wiring, selection, kind = branch.grid.wiring, self._network.selection, self._kinds.get(branch.equipment)
        is_direct, scene = branch.grid is self._network.dc, self._scene
        colours = [self._colour(bus, is_direct=is_direct) for bus in branch.buses]
        width = (2.6 if branch.kilovolts >= 280 or is_direct else 2 if branch.kilovolts >= 100 else 1.6) * self._zoom
        halves, turn = halved(path)
        middle, symbol = xy(halves[0][-1]), ""
        pieces = [(path, colours[0])] if colours[0] == colours[1] else zip(halves, colours, strict=True)
        parts = [scene.wire(map(xy, piece), colour, width, dashed=not branch.conducts) for piece, colour in pieces]
        if kind == "transformer":
            symbol = moved((0, 0), symbols.transformer(colours, 5.5 * self._zoom), turn - 90)
            self._legend["transformer"] = moved((0, 0), symbols.transformer([FAINT] * 2, 5.5), 90)
        elif branch.equipment in wiring.switches:
            is_open = branch.equipment in wiring.open
            symbol = moved((0, 0), symbols.switch("breaker", colours[0], is_open=is_open), turn, 0.7 * self._zoom)
            self._legend["open switch" if is_open else "closed switch"] = symbols.switch("", FAINT, is_open=is_open)
        if symbol:
            parts.append(scene.pin(middle, symbol, 6 * self._zoom, self._scale(branch.kilovolts, _ROOM_FOR_FLOWS)))
        self._spots[branch.equipment] = Spot(middle, 4)
        if is_direct:
            self._legend["DC"] = _sample(DIRECT)
        if not branch.conducts:
            self._legend["open or out of service"] = wire(((-12, 0), (12, 0)), FAINT, 2, dashed=True)
        facts = [f"{selection.class_of(branch.equipment)} {selection.name_of(branch.equipment)}"]
        facts += self._flow(branch, path, colours[0]) if branch.conducts else ["open or out of service"]
        return named("".join(parts), branch.equipment, ", ".join(facts), self._link)

    def _flow(self, branch: Branch, path: list[complex], colour: str) -> list[str]:
        """Adds the power that enters the branch at its sending end, and returns it in words."""
        readings, terminals = self._readings, branch.grid.wiring.terminals_of.get(branch.equipment, ())
        powers = [readings.megawatts.get(terminal) for terminal in branch.terminals]
        known = {end: power for end, power in enumerate(powers) if power is not None}
        loading = readings.loading(branch.equipment)
        facts = [f"loading {loading}"] if loading else []
        if not known or len(terminals) != 2:  # among three windings, no flow belongs to one pair
            return facts
        end = max(known, key=known.__getitem__)
        power = known[end] if len(known) == 1 else max(known[end], 0)
        if (size := amount(power, branch.kilovolts)) == "0":
            return ["0 MW", *facts]
        sender = end if power > 0 else 1 - end
        start, stop = max(pairwise(path[::-1] if sender else path), key=lambda piece: abs(piece[1] - piece[0]))
        is_overload, words = branch.equipment in readings.overloaded, f"{size} MW"
        texts = [f"{words} \N{MIDDLE DOT} {loading}"] if loading else []
        texts += [loading] if is_overload else [words, size]
        least_scale = 0 if is_overload else self._scale(branch.kilovolts, _ROOM_FOR_FLOWS)
        self._scene.flows.append(Flow(xy(start), xy(stop), colour, texts, is_overload, least_scale))
        tag = symbols.flow_tag(20, FAINT) + text((1, 3), "12", 9, "middle")
        self._legend["MW sent, and loading"] = moved((-2, 0), tag)
        return [f"{words} from {branch.sites[sender].name}", *facts]

    def _sites(self) -> Iterator[str]:
        """The most important last, so that it lies on top."""
        ac = self._network.ac
        references = {self._graph.site_of.get(island.angle_reference or "") for island in ac.islands.values()}
        fed = {self._graph.site_at(each) for each, kind in self._kinds.items() if kind in ("machine", "grid")}
        overloads = self._overloads_within_sites()
        has_substations = any(site.is_substation for site in self._graph.sites)
        for site in sorted(self._graph.sites, key=_importance):
            at, colours = xy(self._at[site]), self._rings(site)
            radius = self._zoom * (3.6 + 2.6 * len(colours) if site.is_substation else 5)
            if site.buses[0].boundary and not site.is_substation:
                parts = [symbols.boundary_point(colours[0], round(radius + 1))]
                self._legend["boundary point"] = symbols.boundary_point(FAINT)
            else:
                sizes = (radius * (1 - ring / len(colours)) for ring in range(len(colours)))
                parts = [circle((0, 0), size, colour, PAPER, 1) for size, colour in zip(sizes, colours, strict=True)]
                if site in fed:
                    source = moved(xy((radius + 3) * (-0.75 - 0.75j)), symbols.source(), 0, min(1.1, self._zoom))
                    parts.append(element("g", source, class_="accessory"))
                    self._legend["machine or infeed"] = symbols.source()
            if site in references:
                parts.insert(0, symbols.reference_ring(radius + 3.5))
                self._legend["angle reference"] = symbols.reference_ring(8)
            self._spots[site.id] = Spot(at, round(radius, 1))
            voltages, reach = self._voltages(site), radius + (3 if site in fed or site in references else 0)
            name = shortened(site.name, 22), MINOR_NAME if has_substations and not site.is_substation else NAME
            least_scale = self._scale(site.kilovolts, _ROOM_FOR_NAMES)
            self._scene.labels.append(
                Label(at, reach, [name, *voltages, *overloads.get(site, ())], least_scale=least_scale)
            )
            levels = sorted({bus.nominal_voltage for bus in site.buses if bus.nominal_voltage}, reverse=True)
            dead = sum(bus.island not in self._live for bus in site.buses)
            facts = [site.name, *map(voltage_text, levels), counted(len(site.buses), "bus", "buses")]
            tooltip = ", ".join(facts) + (f" ({dead:,} dead)" if dead else "")
            tooltip += "; solved: " + ", ".join(words for words, _ in voltages) if voltages else ""
            pin = self._scene.pin(at, "".join(parts), reach, self._scale(site.kilovolts, _ROOM_FOR_SITES))
            yield named(pin, site.id, tooltip, self._link)

    def _overloads_within_sites(self) -> dict[Site, list[Row]]:
        """These have no branch in the overview to show them."""
        rows: dict[Site, list[Row]] = {}
        for equipment in sorted(self._readings.overloaded):
            if site := self._graph.site_at(equipment):
                name = shortened(self._network.selection.name_of(equipment), 16)
                rows.setdefault(site, []).append((f"{name}: {self._readings.loading(equipment)}", BEYOND_LIMIT))
        return rows

    def _voltages(self, site: Site) -> list[Row]:
        """That of the highest level, and those beyond a limit."""
        levels: dict[float, set[str | None]] = {}
        for bus in site.buses:
            if bus.id in self._network.ac.buses:
                levels.setdefault(bus.nominal_voltage or 0, set()).update(self._readings.nodes_of(bus))
        rows = filter(None, (self._readings.voltage(levels[level]) for level in sorted(levels, reverse=True)))
        return [
            (words, style if style == BEYOND_LIMIT else MINOR_VALUE)
            for number, (words, style) in enumerate(rows)
            if not number or style == BEYOND_LIMIT
        ]

    def _rings(self, site: Site) -> list[str]:
        """A voltage is grey only if all its buses are dead."""
        ac = [bus for bus in site.buses if bus.id in self._network.ac.buses]
        live = {voltage_colour(bus.nominal_voltage) for bus in ac if bus.island in self._shown_live}
        colours = [colour for colour, _ in voltage_bands(bus.nominal_voltage for bus in ac)]
        if not live.issuperset(colours):
            self._legend["dead"] = _sample(DEAD)
        return [colour if colour in live else DEAD for colour in colours] or [DIRECT]

    def _colour(self, bus: Bus, *, is_direct: bool) -> str:
        if bus.island not in self._shown_live:
            self._legend["dead"] = _sample(DEAD)
            return DEAD
        return DIRECT if is_direct else voltage_colour(bus.nominal_voltage)


def _importance(site: Site) -> tuple[bool, float, int]:
    return site.is_substation, site.kilovolts, sum(len(bus.terminals) for bus in site.buses)


def _sample(colour: str) -> str:
    return wire(((-12, 0), (12, 0)), colour, 3.5)
