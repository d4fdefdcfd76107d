"""Places for the nodes of a graph, as complex numbers. The same graph always gets the same places."""

from collections.abc import Mapping
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array, csr_array
from scipy.sparse.csgraph import connected_components, dijkstra
from scipy.spatial import KDTree

Places: TypeAlias = NDArray[np.complex128]
Edges: TypeAlias = Mapping[tuple[int, int], float]  # with their relative lengths

_ALL_PAIRS_UP_TO, _PIVOTS = 300, 60
_GOLDEN_ANGLE = 2.399963
_ASPECT = 1.5


def automatic(count: int, edges: Edges) -> Places:
    """Edges about one unit long; each connected piece by itself, in rows, the largest first."""
    graph = _adjacency(count, edges)
    _, labels = connected_components(graph)
    order = np.argsort(labels, kind="stable")
    pieces = sorted(np.split(order, np.flatnonzero(np.diff(labels[order])) + 1), key=len, reverse=True)
    shapes = [_stress(graph[piece][:, piece]) if len(piece) > 2 else np.arange(len(piece)) + 0j for piece in pieces]
    shapes = [shape - complex(shape.real.min(), shape.imag.min()) for shape in shapes]
    area = sum((shape.real.max() + 1) * (shape.imag.max() + 1) for shape in shapes)
    width = max(shapes[0].real.max(), np.sqrt(area * _ASPECT))
    places, x, y, row_height = np.zeros(count, complex), 0.0, 0.0, 0.0
    for piece, shape in zip(pieces, shapes, strict=True):
        if x and x + shape.real.max() > width:
            x, y, row_height = 0.0, y + row_height + 0.8, 0.0
        places[piece] = shape + complex(x, y)
        x, row_height = x + shape.real.max() + 1, max(row_height, shape.imag.max())
    return places


def completed(count: int, edges: Edges, given: Mapping[int, complex], step: float) -> Places:
    """Nodes without a place go near their neighbours, and those with none placed in rows underneath."""
    places = dict(given)
    centre = sum(given.values()) / len(given)
    neighbours: list[list[int]] = [[] for _ in range(count)]
    for one, other in edges:
        neighbours[one].append(other)
        neighbours[other].append(one)
    frontier = list(given)
    while frontier := sorted({each for node in frontier for each in neighbours[node]} - places.keys()):
        for node in frontier:
            near = {places[each] for each in neighbours[node] if each in places}
            middle = sum(near) / len(near)
            places[node] = middle + (step * np.exp(1j * np.angle(middle - centre)) if len(near) == 1 else 0)
    known = np.array(list(places.values()))
    per_row = max(1, int(np.ptp(known.real) / step))
    for at, node in enumerate(sorted(set(range(count)) - places.keys())):
        places[node] = complex(known.real.min() + at % per_row * step, known.imag.max() + (1 + at // per_row) * step)
    return np.array([places[node] for node in range(count)])


def separated(places: Places, distance: float) -> Places:
    """Nudges apart the nodes that are nearer than `distance`."""
    turns = np.arange(len(places))
    _, spot, sharing = np.unique(places, return_inverse=True, return_counts=True)
    spiral = np.exp(1j * _GOLDEN_ANGLE * turns) * np.sqrt(turns % sharing[spot] + 0.3) * distance / 2
    places = places + np.where(sharing[spot] > 1, spiral, 0)
    for _ in range(60):
        one, other = KDTree(np.c_[places.real, places.imag]).query_pairs(distance * 0.97, output_type="ndarray").T
        if not len(one):
            break
        apart = places[one] - places[other]
        push = np.exp(1j * np.angle(apart)) * (distance - abs(apart)) / 2
        crowd = np.sqrt(np.maximum(1, np.bincount(np.r_[one, other], minlength=len(places))))
        places = places + (_summed(one, push, len(places)) - _summed(other, push, len(places))) / crowd
    return places


def _adjacency(count: int, edges: Edges) -> csr_array:
    """Edges at hubs are longer, which makes room for their many neighbours."""
    both_ways = {pair: length for (one, other), length in edges.items() for pair in ((one, other), (other, one))}
    one, other = np.array(list(both_ways), np.int32).reshape(-1, 2).T
    degree = np.bincount(one, minlength=count)
    lengths = (
        0.55 + 0.3 * np.sqrt(np.minimum(degree[one], degree[other])) + 0.02 * np.maximum(degree[one], degree[other])
    )
    return coo_array((lengths * list(both_ways.values()), (one, other)), shape=(count, count)).tocsr()


def _stress(graph: csr_array) -> Places:
    """Stress majorisation from a pivot MDS start; in a large graph far nodes are represented by pivots."""
    count = graph.shape[0]
    pivots, rows, nearest = [], [], np.full(count, np.inf)
    for _ in range(count if count <= _ALL_PAIRS_UP_TO else _PIVOTS):
        pivots.append(int(nearest.argmax()))
        rows.append(dijkstra(graph, True, pivots[-1:])[0])
        nearest = np.minimum(nearest, rows[-1])
    distances = np.array(rows)
    squares = distances**2
    centred = squares - squares.mean(0) - squares.mean(1, keepdims=True) + squares.mean()
    _, axes = np.linalg.eigh(centred @ centred.T)
    places: Places = axes[:, -1] @ centred + 1j * (axes[:, -2] @ centred)
    places = places * distances.max() / np.ptp(places.real) + 0.05 * np.exp(1j * _GOLDEN_ANGLE * np.arange(count))

    represented = np.bincount(distances.argmin(0), minlength=len(pivots))[:, None]
    weights = np.divide(np.sqrt(represented), squares, out=np.zeros_like(squares), where=distances > 0)
    near = coo_array((count, count)) if len(pivots) == count else _near_pairs(graph)
    near_weights = near.data**-2.0
    total = weights.sum(0) + np.bincount(near.row, near_weights, count)
    for _ in range(300 if len(pivots) == count else 80):
        apart = places - places[pivots, None]
        pull = (weights * (places[pivots, None] + apart * (distances / (abs(apart) + 1e-9)))).sum(0)
        apart = places[near.row] - places[near.col]
        pull += _summed(near.row, near_weights * (places[near.col] + apart * near.data / (abs(apart) + 1e-9)), count)
        places = 0.1 * places + 0.9 * pull / total
    places -= places.mean()
    return np.asarray(places * np.exp(-0.5j * np.angle((places**2).sum())), np.complex128)  # the long axis lies flat


def _near_pairs(graph: csr_array) -> coo_array:
    """The edges with their lengths, and the pairs that are two edges apart."""
    linked = (graph > 0).astype(float)
    ways = (linked @ linked).tocoo()
    lengths = (graph @ linked + linked @ graph).tocsr()[ways.row, ways.col] / ways.data
    kept = (ways.row != ways.col) & (linked[ways.row, ways.col] == 0)
    return coo_array(graph + coo_array((lengths[kept], (ways.row[kept], ways.col[kept])), shape=graph.shape))


def _summed(nodes: NDArray[np.integer], values: Places, count: int) -> Places:
    return np.bincount(nodes, values.real, count) + 1j * np.bincount(nodes, values.imag, count)
