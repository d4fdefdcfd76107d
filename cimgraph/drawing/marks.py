"""Badges that show findings at the symbol of their object, or of what the object belongs to."""

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from cimgraph.drawing.canvas import LegendEntry, Link, Point, element, moved, named, text
from cimgraph.drawing.palette import PAPER, SEVERITIES
from cimgraph.network.buses import Network
from cimgraph.text import counted


class Mark(NamedTuple):
    severity: str  # the worst: violation, warning or info
    findings: int


def badges(
    network: Network, marks: Mapping[str, tuple[str, int]], place_of: Callable[[str], Point | None], link: Link | None
) -> tuple[dict[Point, str], list[LegendEntry]]:
    """One badge for each place, which links to its worst object, and the legend for them.

    A badge's `data-marks` has the positions in `marks` of all the objects that it counts.
    """
    owners = _owners(network) if marks else {}
    at: dict[Point, list[tuple[int, str, int]]] = {}
    severities = list(SEVERITIES)
    for subject, (severity, count) in marks.items():
        if place := next(filter(None, map(place_of, _lineage(subject, owners))), None):
            at.setdefault(place, []).append((severities.index(severity), subject, count))
    positions = {subject: str(position) for position, subject in enumerate(marks)}
    drawn, shown = {}, set()
    for place, found in sorted(at.items(), key=lambda item: min(item[1]), reverse=True):
        worst, subject, _ = min(found)
        total = sum(count for _, _, count in found)
        badge = moved(place, _badge(severities[worst], str(total) if total < 1000 else "999+"))
        badge = element("g", badge, data_marks=" ".join(positions[each] for _, each, _ in found))
        drawn[place] = named(badge, subject, f"{counted(total, 'finding')}, at worst: {severities[worst]}", link)
        shown.add(severities[worst])
    return drawn, [(_badge(severity, "n"), severity) for severity in severities if severity in shown]


def _badge(severity: str, words: str) -> str:
    width = 10 + 6 * len(words)
    box = element("rect", x=-width / 2, y=-8, width=width, height=16, rx=8, fill=SEVERITIES[severity], stroke=PAPER)
    return box + text((0, 3.6), words, 10, "middle", PAPER, bold=True)


def _owners(network: Network) -> dict[str, str]:
    owners = dict(network.selection.container_of)
    lines, wired = network.selection.instances("Line"), network.ac.wiring.terminals_of
    owners |= {line: segment for segment, line in owners.items() if line in lines and len(wired.get(segment, ())) > 1}
    for grid in network.grids:
        wiring = grid.wiring
        owners |= {wiring.supplied[node]: node for node in sorted(wiring.connectivity_nodes & wiring.supplied.keys())}
        owners |= wiring.equipment_of | wiring.whole_of
    return owners | network.selection.pairs("owners")


def _lineage(subject: str, owners: Mapping[str, str]) -> Iterator[str]:
    seen = set()
    while subject not in seen:
        seen.add(subject)
        yield subject
        subject = owners.get(subject, subject)
