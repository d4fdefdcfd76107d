"""Property paths, which SHACL and SPARQL share, followed for many nodes at once."""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

import numpy as np

from cimgraph.rdf.arrays import Codes, Rows, among, distinct, group, joined, stable_order
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.pairs import Pairs


class Compound(NamedTuple):
    operator: str  # as SPARQL writes it
    parts: tuple["Path", ...]


Path: TypeAlias = str | Compound
# Follows one property, forwards or backwards, from some nodes: each value with the row of its node.
Step: TypeAlias = Callable[[str, bool, Codes], tuple[Rows, Codes]]


def properties_in(path: Path | None) -> list[str]:
    if isinstance(path, Compound):
        return [each for part in path.parts for each in properties_in(part)]
    return [path] if path else []


def inverted(path: Path) -> Path:
    if isinstance(path, str):
        return Compound("^", (path,))
    return path.parts[0] if path.operator == "^" else Compound(path.operator, tuple(map(inverted, path.parts[::-1])))


def may_stay(path: Path) -> bool:
    """Whether the path can have length zero."""
    if isinstance(path, str):
        return False
    return path.operator in "*?" or (any if path.operator == "|" else all)(map(may_stay, path.parts))


def follow(graph: Graph, path: Path, nodes: Codes) -> tuple[Rows, Codes]:
    """As SHACL follows it: to the terms as written, and from each node to each end once."""

    def step(name: str, is_forwards: bool, nodes: Codes) -> tuple[Rows, Codes]:
        return (graph.pairs(name) if is_forwards else graph.pairs(name).inverse).join(nodes)

    rows, ends = walk(step, path, nodes)
    if len(properties_in(path)) > 1 and (rows[1:] == rows[:-1]).any():
        kept = group(rows, ends)[1]
        return rows[kept], ends[kept]
    return rows, ends


def walk(step: Step, path: Path, nodes: Codes) -> tuple[Rows, Codes]:
    """Where the path leads, each end with the row of its start, in the order of those rows.

    A sequence gives an end once for each way to it; all other paths give it once.
    """
    if isinstance(path, str):
        return step(path, True, nodes)
    operator, parts = path
    if operator == "^":
        return step(parts[0], False, nodes) if isinstance(parts[0], str) else walk(step, inverted(parts[0]), nodes)
    if operator == "/":
        rows, ends = walk(step, parts[0], nodes)
        for part in parts[1:]:
            further, ends = walk(step, part, ends)
            rows = rows[further]
        return rows, ends
    if operator == "|":
        found = [each for part in parts if len((each := walk(step, part, nodes))[0])]
        rows, ends = joined(rows for rows, _ in found), joined(ends for _, ends in found)
        kept = group(rows, ends)[1]
        kept = kept[stable_order(rows[kept])] if len(found) > 1 else kept
        return rows[kept], ends[kept]
    return _repeated(step, parts[0], operator, distinct(nodes)).join(nodes)


def _repeated(step: Step, path: Path, operator: str, starts: Codes) -> Pairs:
    origins, ends = np.arange(len(starts)), starts
    found = [] if operator == "+" else [(origins, ends)]
    # Few nodes are reached in all, as a rule, so a pair is one number: the place of its end, and its origin.
    places: dict[int, int] = {}

    def keys(origins: Rows, ends: Codes) -> Codes:
        numbers, firsts = group(ends)
        own = np.array([places.setdefault(end, len(places)) for end in ends[firsts].tolist()], np.int64)
        return own[numbers] * len(starts) + origins

    seen = joined(keys(*each) for each in found)
    while len(ends):
        rows, ends = walk(step, path, ends)
        origins = origins[rows]
        reached = keys(origins, ends)
        new = group(reached)[1]
        new = new[~among(reached[new], seen)]
        origins, ends, seen = origins[new], ends[new], joined((seen, reached[new]))
        found.append((origins, ends))
        if operator == "?":
            break
    return Pairs(starts[joined(origins for origins, _ in found)], joined(ends for _, ends in found))
