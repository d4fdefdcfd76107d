"""The positions that a model gives its sites: geographical (GL), else from a diagram (DL). y grows downwards."""

import math
from collections.abc import Iterable, Iterator, Mapping
from statistics import fmean, median
from typing import NamedTuple

from cimgraph.drawing.canvas import Point
from cimgraph.drawing.diagrams import diagrams_of, point_of
from cimgraph.drawing.overview.sites import Site, SiteGraph

_LEAST_SHARE = 0.6  # of the sites must have a place of their own


class Positions(NamedTuple):
    origin: str
    of_sites: dict[Site, Point]
    routes: dict[str, list[Point]]  # by equipment


def given_positions(graph: SiteGraph) -> Positions | None:
    counted = [site for site in graph.sites if not site.buses[0].boundary]
    for positions in _candidates(graph):
        distinct = {positions.of_sites[site] for site in counted if site in positions.of_sites}
        if len(distinct) >= max(2, _LEAST_SHARE * len(counted)):
            return positions
    return None


def _candidates(graph: SiteGraph) -> Iterator[Positions]:
    yield _geographical(graph)
    placed = [_of_sites(graph, points) for points in diagrams_of(graph.network.selection.merged)]
    yield Positions("positions from the diagram layout", max(placed, key=len, default={}), {})


def _geographical(graph: SiteGraph) -> Positions:
    selection = graph.network.selection
    given = [(str(subject), point) for subject, x, y in selection.rows("locations") if (point := point_of(x, y))]
    # Degrees of longitude shrink towards the poles; other coordinates are taken as a plane.
    in_degrees = bool(given) and all(abs(x) <= 180 and abs(y) <= 90 for _, (x, y) in given)
    shrink = max(0.2, math.cos(math.radians(median(y for _, (_, y) in given)))) if in_degrees else 1
    points: dict[str, list[Point]] = {}
    for subject, (x, y) in given:
        points.setdefault(subject, []).append((x * shrink, -y))
    containers = selection.container_of
    routes = {
        branch.equipment: route
        for branch in graph.branches
        if len(route := points.get(branch.equipment) or points.get(containers.get(branch.equipment, ""), [])) > 1
        and not selection.substation_of(branch.equipment)
    }
    ends: dict[Site, list[set[Point]]] = {}
    for branch in graph.branches:
        if route := routes.get(branch.equipment) or points.get(branch.equipment, []):
            for site in branch.sites:
                ends.setdefault(site, []).append({route[0], route[-1]})
    # Routes run either way, so a site is where its branches meet, else at the end that its neighbour is not.
    found = _of_sites(graph, points)
    for site, candidates in ends.items():
        if len(common := set.intersection(*candidates)) == 1:
            found.setdefault(site, common.pop())
    for branch in graph.branches:
        route = routes.get(branch.equipment, [])
        for site, other in (branch.sites, branch.sites[::-1]) if route else ():
            if site not in found and other in found:
                found[site] = max(route[0], route[-1], key=lambda end, start=found[other]: math.dist(end, start))  # type: ignore[misc]
    return Positions("geographical positions", found, routes)


def _of_sites(graph: SiteGraph, points: Mapping[str, list[Point]]) -> dict[Site, Point]:
    """A site's own position, else that of its nodes and busbars, else that of anything in it."""
    selection = graph.network.selection
    own = {site.id: site for site in graph.sites}
    supplied = graph.network.ac.wiring.supplied
    nodes = {given: node for node, given in supplied.items() if node in graph.network.ac.wiring.connectivity_nodes}
    central = nodes.keys() | graph.network.ac.buses.keys() | selection.instances("BusbarSection")
    ranked: dict[Site, dict[int, list[Point]]] = {}
    for subject, found in points.items():
        site = own.get(subject) or graph.site_at(nodes.get(subject, subject))
        if site and subject not in graph.network.ac.wiring.equipment_of:
            rank = 0 if subject in own else 1 if subject in central else 2
            ranked.setdefault(site, {}).setdefault(rank, []).append(_centre(found))
    return {site: _centre(ranks[min(ranks)]) for site, ranks in ranked.items()}


def _centre(points: Iterable[Point]) -> Point:
    xs, ys = zip(*points, strict=True)
    return fmean(xs), fmean(ys)
