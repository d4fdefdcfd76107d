"""SHACL property paths (SHACL 2.3.1)."""

from collections.abc import Callable, Set
from typing import NamedTuple, TypeAlias

from cimgraph.rdf.graph import Graph
from cimgraph.rdf.relation import Relation
from cimgraph.rdf.terms import RDF, SH, Term, is_blank
from cimgraph.shacl.shapes import ShapeError, Shapes

_UNARY = {SH + "inversePath": "^", SH + "zeroOrMorePath": "*", SH + "oneOrMorePath": "+", SH + "zeroOrOnePath": "?"}
_MAX_DEPTH = 20


class Compound(NamedTuple):
    operator: str  # as SPARQL writes it
    parts: tuple["Path", ...]


Path: TypeAlias = str | Compound


def path_at(shapes: Shapes, node: Term, depth: int = 0) -> Path:
    if isinstance(node, str) and not is_blank(node):
        return node
    properties = shapes[node]
    if depth < _MAX_DEPTH:
        if RDF + "first" in properties or SH + "alternativePath" in properties:
            is_sequence = RDF + "first" in properties
            members = shapes.items(node if is_sequence else properties[SH + "alternativePath"][0])
            if len(members) > 1:
                return Compound("/" if is_sequence else "|", tuple(path_at(shapes, m, depth + 1) for m in members))
        for name, operator in _UNARY.items():
            if name in properties:
                return Compound(operator, (path_at(shapes, properties[name][0], depth + 1),))
    raise ShapeError("sh:path is no well-formed path")


def path_of(shapes: Shapes, shape: Term) -> Path | None:
    """None for a node shape."""
    nodes = shapes.all(shape, SH + "path")
    if len(nodes) > 1:
        raise ShapeError("a shape has more than one sh:path")
    return path_at(shapes, nodes[0]) if nodes else None


def properties_in(path: Path | None) -> list[str]:
    if isinstance(path, Compound):
        return [each for part in path.parts for each in properties_in(part)]
    return [path] if path else []


def path_text(path: Path, name: Callable[[str], str] = "<{}>".format) -> str:
    """In SPARQL's syntax."""
    if isinstance(path, str):
        return name(path)
    texts = [
        path_text(part, name)
        if isinstance(part, str) or part.operator + path.operator in ("^/", "^|")
        else f"({path_text(part, name)})"
        for part in path.parts
    ]
    if path.operator == "^":
        return "^" + texts[0]
    return path.operator.join(texts) if len(texts) > 1 else texts[0] + path.operator


def with_simple_inverses(path: Path) -> Path:
    """The same path with only properties inverted."""
    if isinstance(path, str) or (path.operator == "^" and isinstance(path.parts[0], str)):
        return path
    if path.operator == "^":
        return with_simple_inverses(_inverted(path.parts[0]))
    return Compound(path.operator, tuple(map(with_simple_inverses, path.parts)))


def follow(graph: Graph, path: Path, start: Set[Term]) -> Relation:
    """The path's values, for at least the `start` nodes."""
    if isinstance(path, str):
        return graph.relation(path)
    operator, parts = path
    if operator == "^":
        inner = parts[0]
        return graph.relation(inner).inverse if isinstance(inner, str) else follow(graph, _inverted(inner), start)
    if operator == "/":
        found = follow(graph, parts[0], start)
        for part in parts[1:]:
            found = found.then(follow(graph, part, found.values_of(start)), start)
        return found
    if operator == "|":
        steps = [step for part in parts if (step := follow(graph, part, start))]
        if len(steps) == 1:
            return steps[0]
        return Relation.of(
            (node, value) for step in steps for node in step.subjects_among(start) for value in step[node]
        )
    return _repeated(graph, parts[0], operator, start)


def reached(graph: Graph, path: Path, start: Set[Term]) -> Set[Term]:
    """The values of all `start` nodes together, which is cheaper than those of each."""
    for step in path.parts if isinstance(path, Compound) and path.operator == "/" else (path,):
        start = follow(graph, step, start).values_of(start)
    return start


def _repeated(graph: Graph, step: Path, operator: str, start: Set[Term]) -> Relation:
    frontier = {(node, node) for node in start}
    pairs = set() if operator == "+" else set(frontier)
    while frontier:
        relation = follow(graph, step, {end for _, end in frontier})
        frontier = {(node, value) for node, end in frontier for value in relation[end]} - pairs
        pairs |= frontier
        if operator == "?":
            break
    return Relation.of(pairs)


def _inverted(path: Path) -> Path:
    if isinstance(path, str):
        return Compound("^", (path,))
    return path.parts[0] if path.operator == "^" else Compound(path.operator, tuple(map(_inverted, path.parts[::-1])))
