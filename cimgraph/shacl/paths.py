"""SHACL property paths (SHACL 2.3.1)."""

from collections.abc import Callable

from cimgraph.rdf.paths import Compound, Path, inverted
from cimgraph.rdf.terms import RDF, SH, Term, is_blank
from cimgraph.shacl.shapes import ShapeError, Shapes

_UNARY = {SH + "inversePath": "^", SH + "zeroOrMorePath": "*", SH + "oneOrMorePath": "+", SH + "zeroOrOnePath": "?"}
_MAX_DEPTH = 20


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
    raise ShapeError("sh:path is not a well-formed path")


def path_of(shapes: Shapes, shape: Term) -> Path | None:
    """None for a node shape."""
    nodes = shapes.all(shape, SH + "path")
    if len(nodes) > 1:
        raise ShapeError("a shape has more than one sh:path")
    return path_at(shapes, nodes[0]) if nodes else None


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
        return with_simple_inverses(inverted(path.parts[0]))
    return Compound(path.operator, tuple(map(with_simple_inverses, path.parts)))
