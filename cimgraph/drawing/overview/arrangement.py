"""Where the sites of an overview are, and which way its branches run. Points are complex numbers."""

import cmath
import math
from collections.abc import Iterator, Mapping

from cimgraph.drawing.canvas import Point
from cimgraph.drawing.overview import layout
from cimgraph.drawing.overview.positions import given_positions
from cimgraph.drawing.overview.sites import Branch, Site, SiteGraph

_BORDER = 90, 48  # room for the labels of the outermost sites
_LARGE = 1000


class Arrangement:
    def __init__(self, graph: SiteGraph) -> None:
        self._graph = graph
        count = len(graph.sites)
        self.zoom = 1.3 if count <= 20 else 1 if count <= 150 else 0.8  # of the symbols
        self.at: dict[Site, complex] = {}
        self.origin = "automatic layout"
        self._routes: dict[str, list[complex]] = {}
        self.size = self._arrange() if count else (0.0, 0.0)

    def _arrange(self) -> Point:
        sites = self._graph.sites
        index = {site: at for at, site in enumerate(sites)}
        edges = {(index[each.sites[0]], index[each.sites[1]]): self._length(each) for each in self._graph.branches}
        extent = min(420 + 105 * math.sqrt(len(sites)), 2000 + 55 * math.sqrt(len(sites)))
        if given := given_positions(self._graph):
            known = {index[site]: complex(*point) for site, point in given.of_sites.items()}
            xs, ys = zip(*given.of_sites.values(), strict=True)
            scale = extent / max(max(xs) - min(xs), (max(ys) - min(ys)) * 1.25)
            places = layout.completed(len(sites), edges, known, 70 * self.zoom / scale)
            self.origin = given.origin
            self._routes = {each: [complex(*at) * scale for at in route] for each, route in given.routes.items()}
        else:
            places = layout.automatic(len(sites), edges)
            scale = min(150, extent / max(1, places.real.max(), places.imag.max()))
        places = layout.separated(places * scale, self.zoom * (22 if given else 40))
        corner = complex(places.real.min(), places.imag.min()) - complex(*_BORDER)
        self.at = {site: complex(place - corner) for site, place in zip(sites, places, strict=True)}
        self._routes = {each: [point - corner for point in route] for each, route in self._routes.items()}
        return places.real.max() - corner.real + _BORDER[0], places.imag.max() - corner.imag + _BORDER[1]

    def _length(self, branch: Branch) -> float:
        """In a large grid, long high-voltage lines pull the regions apart, as they do on a map."""
        is_large = len(self._graph.sites) > _LARGE
        return max(1, (branch.buses[0].nominal_voltage or 0) / 100) ** 1.4 if is_large else 1

    def paths(self, kinds: Mapping[str, str]) -> Iterator[tuple[Branch, list[complex]]]:
        """Branches between the same two sites fan out side by side."""
        bundles: dict[frozenset[Site], list[Branch]] = {}
        for branch in self._graph.branches:
            bundles.setdefault(frozenset(branch.sites), []).append(branch)
        for bundle in bundles.values():
            first = bundle[0].sites[0]
            start, end = (self.at[site] for site in bundle[0].sites)
            along = cmath.rect(1, cmath.phase(end - start))
            lead = along * min(24 * self.zoom, abs(end - start) / 3)
            has_symbols = any(kinds.get(branch.equipment) != "line" for branch in bundle)
            pitch = self.zoom * min(15 if has_symbols else 8, 48 / len(bundle))
            for at, branch in enumerate(bundle):
                aside = along * 1j * (at - (len(bundle) - 1) / 2) * pitch
                bends = [start + lead + aside, end - lead + aside] if aside else []
                route = self._route(branch, start, end)
                path = [start, *([point + aside for point in route] or bends), end]
                yield branch, path if branch.sites[0] is first else path[::-1]

    def _route(self, branch: Branch, start: complex, end: complex) -> list[complex]:
        """The bends of a given route, if it does run between the two sites."""
        route = self._routes.get(branch.equipment, [])
        if route and abs(route[0] - start) + abs(route[-1] - end) > abs(route[0] - end) + abs(route[-1] - start):
            route = route[::-1]
        fits = route and abs(route[0] - start) + abs(route[-1] - end) < abs(end - start) / 2
        inside = all(0 <= point.real <= self.size[0] and 0 <= point.imag <= self.size[1] for point in route)
        return route[1:-1] if fits and inside else []
