"""Recognising objects that two migrations of one model have given different identifiers."""

import tomllib
from collections import Counter
from collections.abc import Iterable, Sequence

from cimgraph.conversion.columns import column_of
from cimgraph.conversion.deriving import made_iri
from cimgraph.conversion.mapping import FOLDER
from cimgraph.rdf.statements import NODE, Statements
from cimgraph.rdf.terms import local_name


def counterparts(old: Sequence[Statements], new: Sequence[Statements]) -> tuple[dict[str, str], set[str]]:
    """The new IRI of each such old object; and those of the new IRIs whose names were made up as well."""
    references = tomllib.loads((FOLDER / "comparison.toml").read_text(encoding="utf-8"))
    old_objects, new_objects = (set().union(*(each.types.subjects for each in side)) for side in (old, new))
    found: dict[str, str] = {}
    made: set[str] = set()
    for name in (*references["made"], *references["results"]):
        theirs = _by_anchor(new, name, old_objects)
        for anchor, one in _by_anchor(old, name, new_objects).items():
            if other := theirs.get(found.get(anchor, anchor)):
                prefix = f"new:{name.partition('.')[0]}/"
                if one == made_iri(prefix + anchor) or other == made_iri(prefix + found.get(anchor, anchor)):
                    made.add(other)
                if other in made or name in references["results"]:
                    found[one] = other
    return found, made


def _by_anchor(side: Iterable[Statements], name: str, shared: set[str]) -> dict[str, str]:
    """The objects that only this side has, by what they alone refer to."""
    columns = (column for each in side for (iri, _), column in each.columns.items() if local_name(iri) == name)
    pairs = {pair for column in columns for pair in zip(column.values, column.subjects, strict=True)}
    uses = Counter(anchor for anchor, _ in pairs)
    return {anchor: subject for anchor, subject in pairs if uses[anchor] == 1 and subject not in shared}


def reidentify(statements: Statements, iris: dict[str, str]) -> None:
    for key, column in list(statements.columns.items()) if iris else ():
        values = map(iris.get, column.values, column.values) if key[1] == NODE else column.values
        statements.columns[key] = column_of(map(iris.get, column.subjects, column.subjects), values, column.lines)
