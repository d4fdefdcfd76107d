"""Parsed shapes, cached on disk by the hash of their file. The cache may be deleted at any time."""

import hashlib
import json
from collections.abc import Callable
from contextlib import suppress

from cimgraph.atomic import write_atomically
from cimgraph.errors import InputError
from cimgraph.home import home
from cimgraph.rdf.terms import SH, Literal
from cimgraph.shacl.shapes import Shapes
from cimgraph.version import __version__

_WORTH_CACHING = 20_000  # bytes
_FOR_FORMS = (SH + "order", SH + "group")


def cached_shapes(content: bytes, file: str) -> Shapes:
    if len(content) < _WORTH_CACHING:
        return Shapes.parse(content, file)
    return cached(f"{file} ".encode(errors="replace") + content, lambda: Shapes.parse(content, file))


def cached(source: bytes, make: Callable[[], Shapes]) -> Shapes:
    """`source` is all that the shapes are made from."""
    key = hashlib.sha256(f"{__version__} ".encode() + source).hexdigest()
    path = home() / "cache" / f"{key}.json"
    with suppress(OSError, ValueError, TypeError, LookupError):
        return _decoded(path.read_bytes())
    shapes = make()
    with suppress(OSError, InputError):  # a home that cannot be written only costs time
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, _encoded(shapes))
    return shapes


def _encoded(shapes: Shapes) -> str:
    """Each distinct list of values stands once, and a node is the positions of its properties and lists."""
    names: dict[str, int] = {}
    lists: dict[tuple[object, ...], int] = {}
    nodes = {}
    for node, properties in shapes.nodes.items():
        kept = [name for name in properties if name not in _FOR_FORMS]
        nodes[node] = (
            [names.setdefault(name, len(names)) for name in kept],
            [lists.setdefault(tuple(properties[name]), len(lists)) for name in kept],
        )
    return json.dumps([list(names), list(lists), nodes], separators=(",", ":"))


def _decoded(content: bytes) -> Shapes:
    names, encoded, nodes = json.loads(content)
    lists = [[term if isinstance(term, str) else Literal(*term) for term in values] for values in encoded]
    return Shapes(
        {
            node: dict(zip(map(names.__getitem__, properties), map(lists.__getitem__, values), strict=True))
            for node, (properties, values) in nodes.items()
        }
    )
