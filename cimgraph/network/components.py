"""Connected components."""

from collections.abc import Iterable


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
