"""Proving that rows of tags are whole, flat objects, and sorting their statements into columns."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple, TypeAlias

import numpy as np
import polars as pl
from numpy.typing import NDArray

from cimgraph.cimxml.bulk.splitting import Split
from cimgraph.cimxml.bulk.tags import IrregularError, Role, judged, line_ends
from cimgraph.cimxml.bulk.values import Known
from cimgraph.rdf.arrays import Codes, Rows, group, stable_order
from cimgraph.rdf.dictionary import Dictionary
from cimgraph.rdf.statements import NODE, TEXT
from cimgraph.rdf.terms import TYPE

_Small: TypeAlias = NDArray[np.signedinteger]

DEFINITIONS, DESCRIPTIONS = ("", "rdf:ID"), ("", "rdf:about")


class Rowset(NamedTuple):
    key: tuple[str, str]  # a property and a kind, DEFINITIONS or DESCRIPTIONS
    subjects: Codes
    values: Codes | pl.Series  # identifiers stay as they were written
    lines: Rows  # counted from 0


class Piece(NamedTuple):
    rowsets: list[Rowset]
    spellings: dict[str, str]
    line_ends: int


def statements_of(rows: Split, namespaces: Mapping[str, str], identifiers: Known, texts: Known) -> Piece:
    """Raises IrregularError unless the piece is well-formed, and holds nothing but objects with plain properties."""
    dictionary, tags, form = Dictionary.current(), [judged(each, namespaces) for each in rows.forms], rows.form_of
    role, step = (np.array(column, np.int8)[form] for column in zip(*((t.role, t.step) for t in tags), strict=True))
    names: dict[str, int] = {}
    name = np.array([names.setdefault(tag.name, len(names)) for tag in tags], np.int32)[form]
    values, facts = texts.of(rows.texts)
    objects, properties = (role <= Role.DESCRIPTION).nonzero()[0], ((role | 1) == Role.TEXT).nonzero()[0]
    _prove(role, step, name, facts & 1, objects, properties)

    ends = (facts >> 1) + np.array(list(map(line_ends, rows.forms)))[form]
    lines = ends.cumsum()
    total, lines = int(lines[-1]), lines - ends
    nodes, is_unusual = identifiers.of(rows.identifiers)
    subjects = nodes[rows.tag_of[objects]]
    classes = dictionary.of_nodes([tag.iri if tag.role <= Role.DESCRIPTION else TYPE for tag in tags])

    def rowsets() -> Iterator[Rowset]:
        for key, own in (DEFINITIONS, Role.DEFINITION), (DESCRIPTIONS, Role.DESCRIPTION):
            if (is_own := role[objects] == own).any():
                written = rows.identifiers.gather(rows.tag_of[objects[is_own]])
                yield Rowset(key, subjects[is_own], written, lines[objects[is_own]])
        if len(objects):
            yield Rowset((TYPE, NODE), subjects, classes[form[objects]], lines[objects])
        keys: dict[tuple[str, str], int] = {}
        numbers = [keys.setdefault((tag.iri, TEXT if tag.role == Role.TEXT else NODE), len(keys)) for tag in tags]
        column = np.array(numbers)[form[properties]]
        order = stable_order(column) if len(column) else column
        owners, ordered = subjects[objects.searchsorted(properties) - 1][order], properties[order]
        stops = np.bincount(column, minlength=len(keys)).cumsum().tolist()
        for key, start, stop in zip(keys, [0, *stops], stops, strict=False):
            if start < stop:
                at = ordered[start:stop]
                said = nodes[rows.tag_of[at]] if key[1] == NODE else np.where(step[at], values[at], empty)
                yield Rowset(key, owners[start:stop], said, lines[at])

    empty = dictionary.of_texts([""])
    unusual = rows.tag_of[role == Role.REFERENCE]
    unusual = unusual[is_unusual[unusual] == 1]
    unusual = unusual[group(nodes[unusual])[1]]
    spelt = rows.identifiers.gather(unusual).cast(pl.String).to_list()
    return Piece(list(rowsets()), dict(zip(dictionary.texts(nodes[unusual]), spelt, strict=True)), total)


def _prove(role: _Small, step: _Small, name: _Small, is_space: Rows, objects: Rows, properties: Rows) -> None:
    depth = step.cumsum()  # after each tag
    if depth[-1] or depth.min() < 0:
        raise IrregularError
    depth -= step
    opened, open_objects = properties[step[properties] == 1], objects[step[objects] == 1]
    closing = ((role == Role.END) & (depth == 1)).nonzero()[0]
    is_regular = (
        not depth[objects].any()
        and (depth[properties] == 1).all()
        and (role[opened + 1] == Role.END).all()
        and (name[opened + 1] == name[opened]).all()
        and np.array_equal(name[open_objects], name[closing])
        and (is_space | ((role == Role.TEXT) & (step == 1))).all()
    )
    if not is_regular:
        raise IrregularError
