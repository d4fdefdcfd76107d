"""Connected components."""

from collections.abc import Iterable, Sequence

import numpy as np

from cimgraph.network.arrays import Integers


def least_joined(count: int, one: Integers, other: Integers) -> Integers:
    """For each of `count` members, the least one to which the links from `one` to `other` join it.

    >>> least_joined(5, np.array([4, 3]), np.array([3, 1])).tolist()
    [0, 1, 2, 1, 1]
    """
    least = np.arange(count)
    while (apart := one != other).any():
        one, other = one[apart], other[apart]
        np.minimum.at(least, np.maximum(one, other), np.minimum(one, other))
        while ((further := least[least]) != least).any():
            least = further
        one, other = least[one], least[other]
    return least


def components(members: Iterable[str], links: Iterable[tuple[str, str]]) -> list[list[str]]:
    """The groups that the links join, each sorted, in the order of their first members.

    >>> components("abcd", [("d", "a")])
    [['a', 'd'], ['b'], ['c']]
    """
    import rustworkx

    ordered = sorted(members)
    index = {member: position for position, member in enumerate(ordered)}
    graph: rustworkx.PyGraph[str, None] = rustworkx.PyGraph()
    graph.add_nodes_from(ordered)
    graph.add_edges_from_no_data([(index[one], index[other]) for one, other in links])
    return [[ordered[each] for each in group] for group in sorted(map(sorted, rustworkx.connected_components(graph)))]


def spanning_links(members: Iterable[str], links: Sequence[tuple[str, str]]) -> list[int]:
    """The positions of the fewest links that join as much as all do, earlier ones preferred.

    >>> spanning_links("abc", [("a", "b"), ("b", "a"), ("c", "b"), ("a", "c")])
    [0, 2]
    """
    import rustworkx

    graph: rustworkx.PyGraph[str, int] = rustworkx.PyGraph()
    index = {member: graph.add_node(member) for member in members}
    graph.add_edges_from([(index[one], index[other], position) for position, (one, other) in enumerate(links)])
    return sorted(position for _, _, position in rustworkx.minimum_spanning_edges(graph, float))
