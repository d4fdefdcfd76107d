"""What RDF cannot say about CIMXML documents: their names, what they define and, in one graph, who says what.

An export carries this as a few JSON literals, so that it adds no property to any object of the model.
"""

import json
from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass, field
from typing import Any

from cimgraph.errors import InputError

SUBJECT, PROPERTY = "urn:cimgraph:layout#documents", "urn:cimgraph:layout#record"
_VERSION = 1
_ROWS_PER_RECORD = 2000  # parsers limit the length of a literal
_NAMES = "header_nodes", "typed", "defines"
_WIDTHS = {"prefixes": 2, "groups": 3, "exceptions": 5}
_LISTS = *_NAMES, *_WIDTHS


@dataclass
class Layout:
    graph: str
    file: str
    position: int
    prefixes: list[list[str]] = field(default_factory=list)
    header_nodes: list[str] = field(default_factory=list)  # the header and objects nested in it
    typed: list[str] = field(default_factory=list)  # the properties written with rdf:datatype
    defines: list[str] = field(default_factory=list)  # each rdf:ID as written
    # Only for a merged graph. Classes, properties and the objects that have them here, each joined by spaces.
    groups: list[list[str]] = field(default_factory=list)
    # Where documents disagree: subject, property, value, its kind, and "overridden" if the graph leaves it out.
    exceptions: list[list[str]] = field(default_factory=list)
    is_joined: bool = False  # no document, but a graph that was joined to the model or inferred

    def records(self) -> Iterator[str]:
        start = {"version": _VERSION, "graph": self.graph, "file": self.file, "position": self.position}
        start |= {"joined": True} if self.is_joined else {}
        yield json.dumps(start)
        for name, rows in asdict(self).items():
            step = 1 if name == "groups" else _ROWS_PER_RECORD
            for first in range(0, len(rows), step) if name in _LISTS else ():
                yield json.dumps(start | {name: rows[first : first + step]})


def read_layouts(records: Iterable[tuple[str, int]], file: str) -> list[Layout]:
    """From the literals and their lines."""
    layouts: dict[str, Layout] = {}
    for text, line in records:
        try:
            record = json.loads(text)
            if not _is_sound(record):
                raise ValueError
        except (ValueError, RecursionError):
            cause = "this cimgraph layout record is damaged, or from a later version"
            raise InputError(cause, file=file, line=line) from None
        layout = layouts.setdefault(record["graph"], Layout(record["graph"], record["file"], record["position"]))
        layout.is_joined = record.get("joined") is True
        for name in _LISTS:
            getattr(layout, name).extend(record.get(name, ()))
    return sorted(layouts.values(), key=lambda layout: layout.position)


def _is_sound(record: Any) -> bool:
    def texts(items: Any) -> bool:
        return isinstance(items, list) and all(isinstance(item, str) for item in items)

    return (
        isinstance(record, dict)
        and record.get("version") == _VERSION
        and isinstance(record.get("position"), int)
        and texts([record.get("graph"), record.get("file")])
        and all(texts(record.get(name, [])) for name in _NAMES)
        and all(isinstance(record.get(name, []), list) for name in _WIDTHS)
        and all(texts(row) and len(row) == width for name, width in _WIDTHS.items() for row in record.get(name, []))
    )
