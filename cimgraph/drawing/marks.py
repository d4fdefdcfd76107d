"""Findings, at the symbol of their object or of what the object belongs to. The viewer makes badges of them."""

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from cimgraph.drawing.canvas import Point
from cimgraph.network.buses import Network

_SEVERITIES = ("violation", "warning", "info")


class Mark(NamedTuple):
    """The findings of one object."""

    counts: Mapping[tuple[str, str], int]  # by severity and rule

    @property
    def severity(self) -> str:
        """The worst."""
        return min((severity for severity, _ in self.counts), key=_SEVERITIES.index)

    @property
    def findings(self) -> int:
        return sum(self.counts.values())


class Spot(NamedTuple):
    """The place of a symbol, and how far the symbol reaches in pixels."""

    at: Point
    radius: float = 0


def placed_marks(
    network: Network, marks: Mapping[str, Mark], spot_of: Callable[[str], Spot | None]
) -> list[tuple[Spot, list[tuple[int, str, str, int]]]]:
    """For each spot: the position of an object in `marks`, a severity, a rule and the number of those findings."""
    owners = _owners(network) if marks else {}
    at: dict[Spot, list[tuple[int, str, str, int]]] = {}
    for position, (subject, mark) in enumerate(marks.items()):
        if spot := next(filter(None, map(spot_of, _lineage(subject, owners))), None):
            at.setdefault(spot, []).extend((position, *kind, count) for kind, count in mark.counts.items())
    return list(at.items())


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
