"""The whole network: substations as rings of their voltages, and the branches between them."""

import cmath
import math
from collections.abc import Iterator, Mapping
from itertools import pairwise

from cimgraph.drawing import symbols
from cimgraph.drawing.arrangement import Arrangement
from cimgraph.drawing.canvas import LegendEntry, Link, Point, circle, element, moved, named, page, shortened, text, wire
from cimgraph.drawing.labels import Space
from cimgraph.drawing.marks import Mark, badges
from cimgraph.drawing.palette import (
    DEAD,
    DIRECT,
    FAINT,
    INK,
    ISLANDS,
    PAPER,
    voltage_bands,
    voltage_colour,
    voltage_text,
)
from cimgraph.drawing.sites import Branch, Site, SiteGraph
from cimgraph.network.buses import Bus, Network
from cimgraph.text import counted

_LABELS = 500


class Overview:
    def __init__(self, network: Network, link: Link | None) -> None:
        self._network, self._link = network, link
        self._graph = SiteGraph(network)
        self._kinds = symbols.symbols_of(network.selection)
        self._arrangement = Arrangement(self._graph)
        self._at, self._zoom = self._arrangement.at, self._arrangement.zoom
        self._space = Space(self._arrangement.size[0])
        self._middles: dict[str, Point] = {}
        self._legend: dict[str, str] = {}
        islands = network.ac.islands.values()
        self._live = {island.id for grid in network.grids for island in grid.islands.values() if island.energised}
        # Without any source, grey would hide the voltages and tell nothing.
        self._shown_live = self._live or {island.id for grid in network.grids for island in grid.islands.values()}
        # The largest island needs no tint: it is all that has none.
        tinted = [each.id for each in islands if each.id in self._shown_live and len(each.buses) > 1][1:]
        self._tints = dict(zip(tinted, ISLANDS, strict=False))

    def svg(self, marks: Mapping[str, Mark]) -> str:
        ac, sites = self._network.ac, self._graph.sites
        paths = dict(self._arrangement.paths(self._kinds))
        by_voltage = sorted(paths, key=lambda branch: (branch.conducts, branch.buses[0].nominal_voltage or 0))
        layers = [*self._halos(paths), *(self._branch(branch, paths[branch]) for branch in by_voltage)]
        layers += self._sites()
        own = {site.id: site for site in sites}

        def place_of(subject: str) -> Point | None:
            if site := own.get(subject) or self._graph.site_at(subject):
                return _xy(self._at[site] + (self._radius(site) + 3) * (1 - 1j))
            return self._middles.get(subject)

        drawn, mark_legend = badges(self._network, marks, place_of, self._link)
        for place in drawn:
            self._space.take(place, 7)
        voltages = (bus.nominal_voltage for site in sites for bus in site.buses if bus.id in ac.buses)
        legend: list[LegendEntry] = [(_sample(colour), words) for colour, words in voltage_bands(voltages)]
        legend += ((symbol, meaning) for meaning, symbol in sorted(self._legend.items()))
        energised = sum(island.energised for island in ac.islands.values())
        facts = (
            *([counted(count, "substation")] if (count := sum(site.is_substation for site in sites)) else []),
            counted(len(ac.buses), "bus", "buses"),
            f"{counted(len(ac.islands), 'island')}, {energised:,} energised",
            self._arrangement.origin,
        )
        subtitle = " \N{MIDDLE DOT} ".join(facts)
        return page(
            "Network",
            subtitle,
            self._arrangement.size,
            [*layers, self._labels(), *drawn.values()],
            legend + mark_legend,
        )

    def _halos(self, paths: Mapping[Branch, list[complex]]) -> Iterator[str]:
        for number, island in enumerate(self._network.ac.islands, 1):
            if tint := self._tints.get(island):
                inside = [each for each in paths if each.conducts and {bus.island for bus in each.buses} == {island}]
                bands = "".join(wire(map(_xy, paths[branch]), tint, 40 * self._zoom) for branch in inside)
                sites = dict.fromkeys(
                    filter(None, map(self._graph.site_of.get, self._network.ac.islands[island].buses))
                )
                self._legend[f"island {number}"] = circle((0, 0), 9, tint)
                yield bands + "".join(circle(_xy(self._at[site]), 22 * self._zoom, tint) for site in sites)

    def _branch(self, branch: Branch, path: list[complex]) -> str:
        wiring, selection, kind = branch.grid.wiring, self._network.selection, self._kinds.get(branch.equipment)
        is_direct = branch.grid is self._network.dc
        colours = [self._colour(bus, is_direct=is_direct) for bus in branch.buses]
        kilovolts = max(bus.nominal_voltage or 0 for bus in branch.buses)
        width = (2.6 if kilovolts >= 280 or is_direct else 2 if kilovolts >= 100 else 1.5) * max(
            self._zoom, 1.3 if kilovolts >= 280 else 0.8
        )
        halves, turn = _halved(path)
        middle = self._middles[branch.equipment] = _xy(halves[0][-1])
        if colours[0] == colours[1]:
            parts = [wire(map(_xy, path), colours[0], width, dashed=not branch.conducts)]
        else:
            pairs = zip(halves, colours, strict=True)
            parts = [wire(map(_xy, half), colour, width, dashed=not branch.conducts) for half, colour in pairs]
        if kind == "transformer":
            parts.append(moved(middle, symbols.transformer(colours, 5.5 * self._zoom), turn - 90))
            self._legend["transformer"] = moved((0, 0), symbols.transformer([FAINT] * 2, 5.5), 90)
        elif branch.equipment in wiring.switches and self._zoom > 0.5:
            is_open = branch.equipment in wiring.open
            parts.append(moved(middle, symbols.switch("breaker", colours[0], is_open=is_open), turn, 0.7 * self._zoom))
            self._legend["open switch" if is_open else "closed switch"] = symbols.switch("", FAINT, is_open=is_open)
        if len(parts) > 1 and kind != "line":
            self._space.take(middle, 5 * self._zoom)
        if is_direct:
            self._legend["DC"] = _sample(DIRECT)
        if not branch.conducts:
            self._legend["open or out of service"] = wire(((-12, 0), (12, 0)), FAINT, 2, dashed=True)
        self._space.cross([_xy(point) for point in path])
        state = "" if branch.conducts else ", open or out of service"
        tooltip = f"{selection.class_of(branch.equipment)} {selection.name_of(branch.equipment)}{state}"
        return named("".join(parts), branch.equipment, tooltip, self._link)

    def _sites(self) -> Iterator[str]:
        ac = self._network.ac
        references = {self._graph.site_of.get(island.angle_reference or "") for island in ac.islands.values()}
        fed = {self._graph.site_at(each) for each, kind in self._kinds.items() if kind in ("machine", "grid")}
        for site in self._graph.sites:
            radius, colours = self._radius(site), self._rings(site)
            if site.buses[0].boundary and not site.is_substation:
                parts = [symbols.boundary_point(colours[0], round(radius + 1))]
                self._legend["boundary point"] = symbols.boundary_point(FAINT)
            else:
                sizes = (radius * (1 - at / len(colours)) for at in range(len(colours)))
                parts = [circle((0, 0), size, colour, PAPER, 1) for size, colour in zip(sizes, colours, strict=True)]
                if site in fed and self._zoom > 0.5:
                    corner = (radius + 3) * (-0.75 - 0.75j)
                    parts.append(moved(_xy(corner), symbols.source(), 0, min(1.1, self._zoom)))
                    self._space.take(_xy(self._at[site] + corner), 3)
                    self._legend["machine or infeed"] = symbols.source()
            if site in references:
                parts.insert(0, symbols.reference_ring(radius + 3.5))
                self._legend["angle reference"] = symbols.reference_ring(8)
            self._space.take(_xy(self._at[site]), radius)
            levels = sorted({bus.nominal_voltage for bus in site.buses if bus.nominal_voltage}, reverse=True)
            dead = sum(bus.island not in self._live for bus in site.buses)
            facts = [site.name, *map(voltage_text, levels), counted(len(site.buses), "bus", "buses")]
            tooltip = ", ".join(facts) + (f" ({dead:,} dead)" if dead else "")
            yield named(moved(_xy(self._at[site]), "".join(parts)), site.id, tooltip, self._link)

    def _labels(self) -> str:
        """For the highest voltages first, as far as there is room; every site has its name as a tooltip."""
        sites = sorted(self._graph.sites, key=lambda site: (not site.is_substation, -site.kilovolts, -len(site.buses)))
        labels = []
        for site in sites[:_LABELS]:
            is_minor = sites[0].is_substation and not site.is_substation
            words, size = shortened(site.name, 22), max(10, 11 * self._zoom) - (2 if is_minor else 0)
            if found := self._space.place(_xy(self._at[site]), self._radius(site) + 2, words, size):
                labels.append((found[0], words, size, found[1], FAINT if is_minor else INK))
        outlines = element(
            "g", "".join(text(*label[:4], PAPER) for label in labels), stroke=PAPER, stroke_width=3, aria_hidden="true"
        )
        return element("g", outlines + "".join(text(*label) for label in labels), pointer_events="none")

    def _rings(self, site: Site) -> list[str]:
        """A voltage is grey only if all its buses are dead."""
        ac = [bus for bus in site.buses if bus.id in self._network.ac.buses]
        live = {voltage_colour(bus.nominal_voltage) for bus in ac if bus.island in self._shown_live}
        colours = [colour for colour, _ in voltage_bands(bus.nominal_voltage for bus in ac)]
        if not live.issuperset(colours):
            self._legend["dead"] = _sample(DEAD)
        return [colour if colour in live else DEAD for colour in colours] or [DIRECT]

    def _radius(self, site: Site) -> float:
        return self._zoom * (5 + 2.6 * len(self._rings(site)) if site.is_substation else 5)

    def _colour(self, bus: Bus, *, is_direct: bool) -> str:
        if bus.island not in self._shown_live:
            self._legend["dead"] = _sample(DEAD)
            return DEAD
        return DIRECT if is_direct else voltage_colour(bus.nominal_voltage)


def _halved(path: list[complex]) -> tuple[tuple[list[complex], list[complex]], float]:
    """The two halves of a path, and its direction between them in degrees."""
    remaining = sum(abs(end - start) for start, end in pairwise(path)) / 2
    at = 1
    while at < len(path) - 1 and remaining > abs(path[at] - path[at - 1]):
        remaining, at = remaining - abs(path[at] - path[at - 1]), at + 1
    direction = cmath.phase(path[at] - path[at - 1])
    middle = path[at - 1] + cmath.rect(remaining, direction)
    return ([*path[:at], middle], [middle, *path[at:]]), math.degrees(direction)


def _sample(colour: str) -> str:
    return wire(((-12, 0), (12, 0)), colour, 3.5)


def _xy(point: complex) -> Point:
    return point.real, point.imag
