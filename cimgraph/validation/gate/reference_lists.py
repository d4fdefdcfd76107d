"""The names and codes that a gate accepts. They change, so a user's file can replace any list."""

from collections.abc import Mapping
from pathlib import Path
from typing import TypeAlias

from cimgraph.cimxml.sources import AnyPath
from cimgraph.rdf.terms import RDF, SH, XSD, Literal, Triple
from cimgraph.shacl.shapes import Shapes
from cimgraph.validation.policy.toml_file import TomlFile

Lists: TypeAlias = Mapping[str, tuple[str, ...]]
FILE_NAME = "reference-lists.toml"
_NAMESPACE = "urn:cimgraph:list#"
_URI_LISTS = "authority-sets", "profiles"


def read_lists(folder: Path, replacement: AnyPath | None) -> Lists:
    shipped = TomlFile(folder / FILE_NAME)
    lists = {name: tuple(shipped.texts((name,))) for name in shipped.root}
    if replacement is not None:
        own = TomlFile(replacement)
        lists |= {name: tuple(own.texts((name,))) for name in own.table((), lists)}
    return lists


def list_shapes(lists: Lists) -> Shapes:
    """For each list a shape, `list:countries`, that its members conform to."""
    triples: list[Triple] = []
    for name, members in lists.items():
        datatype = XSD + ("anyURI" if name in _URI_LISTS else "string")
        cells = [*(f"{_NAMESPACE}{name}-{position}" for position in range(len(members))), RDF + "nil"]
        triples.append((_NAMESPACE + name, SH + "in", cells[0]))
        for cell, member, rest in zip(cells, members, cells[1:], strict=False):
            triples += (cell, RDF + "first", Literal(member, datatype)), (cell, RDF + "rest", rest)
    return Shapes.from_triples(triples)
