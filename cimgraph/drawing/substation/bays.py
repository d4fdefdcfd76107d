"""Arranging the switchgear of a voltage level: every node is a row, and every switch or feeder has a column.

A bay is what stays connected when the busbars are taken away. Rows count outwards from the busbars.
"""

from collections import Counter
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from cimgraph.network.components import components


class Span(NamedTuple):
    """A switch, or a plain wire if there is none, from the node nearer the busbars."""

    switch: str | None
    inner: str
    outer: str


@dataclass(eq=False)
class Bay:
    spans: dict[Span, int] = field(default_factory=dict)  # with its column
    feeders: dict[str, int] = field(default_factory=dict)  # terminals, with their columns
    columns_of: dict[str, list[int]] = field(default_factory=dict)  # by node
    row_of: dict[str, int] = field(default_factory=dict)
    width: int = 0

    @property
    def depth(self) -> int:
        return max(self.row_of.values(), default=0)


def busbars_of(
    nodes: Collection[str], given: Collection[str], switches: Sequence[Span], feeders: Counter[str]
) -> list[str]:
    """The given busbars, and the busiest node of each group that has none."""
    degree = feeders + Counter(node for span in switches for node in span[1:])
    groups = components(nodes, ((span.inner, span.outer) for span in switches))
    return [
        bar
        for group in groups
        for bar in [node for node in group if node in given] or [max(group, key=lambda node: degree[node])]
    ]


def bays_of(
    bars: Sequence[str], switches: Sequence[Span], feeders: Sequence[str], node_of: Callable[[str], str]
) -> list[Bay]:
    """`feeders` are the terminals of all equipment but the switches and busbars."""
    spans: list[Span] = []
    for switch, one, other in switches:
        if one == other or (one in bars and other in bars):  # needs a corner to turn at
            spans += Span(switch, one, f"{switch} corner"), Span(None, other, f"{switch} corner")
        else:
            spans.append(Span(switch, one, other))
    nodes = {node for span in spans for node in span[1:]}.difference(bars)
    groups = components(nodes, ((one, other) for _, one, other in spans if one in nodes and other in nodes))
    group_of = {node: at for at, group in enumerate(groups) for node in group}
    members: list[tuple[list[Span], list[str]]] = [([], []) for _ in groups]
    for span in spans:
        members[group_of[span.inner if span.inner in nodes else span.outer]][0].append(span)
    for terminal in feeders:
        if node_of(terminal) in nodes:
            members[group_of[node_of(terminal)]][1].append(terminal)
    direct = [Bay(feeders={terminal: 0}, width=1) for terminal in feeders if node_of(terminal) not in nodes]
    return [*(_arranged(bars, *each, node_of) for each in members), *direct]


def _arranged(bars: Sequence[str], spans: list[Span], feeders: list[str], node_of: Callable[[str], str]) -> Bay:
    neighbours: dict[str, list[str]] = {}
    for _, one, other in spans:
        neighbours.setdefault(one, []).append(other)
        neighbours.setdefault(other, []).append(one)
    order = {bar: at for at, bar in enumerate(bars)}
    queue = list(bars)
    for node in queue:  # breadth first
        for each in neighbours.get(node, ()):
            if each not in order:
                order[each] = len(order)
                queue.append(each)
    outward = [Span(switch, *sorted(ends, key=order.__getitem__)) for switch, *ends in spans]
    outward.sort(key=lambda span: (order[span.inner], order[span.outer]))
    bay = Bay()
    free: dict[str, list[int]] = {}  # the columns that reach a node and do not go on yet

    def column_from(node: str) -> int:
        if free.get(node):
            return free[node].pop(0)
        bay.width += 1
        if node not in bars:
            bay.columns_of[node].append(bay.width - 1)
        return bay.width - 1

    for span in outward:
        bay.spans[span] = column = column_from(span.inner)
        free.setdefault(span.outer, []).append(column)
        bay.columns_of.setdefault(span.outer, []).append(column)
    bay.feeders = {terminal: column_from(node_of(terminal)) for terminal in feeders}
    taken: set[tuple[int, int]] = set()
    for node in queue[len(bars) :]:
        row = 1 + max(bay.row_of.get(span.inner, 0) for span in outward if span.outer == node)
        extent = range(min(bay.columns_of[node]), max(bay.columns_of[node]) + 1)
        while any((row, column) in taken for column in extent):  # two nodes must not look like one
            row += 1
        taken.update((row, column) for column in extent)
        bay.row_of[node] = row
    return bay
