"""Extracting one authority's model, with its boundary, from a merged one."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import replace
from functools import reduce
from math import inf
from operator import or_
from sys import float_info

from cimgraph.cimxml.header import Header
from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.cimxml.sources import Source
from cimgraph.cimxml.writer import document_bytes
from cimgraph.differences.superseding import made_id, role
from cimgraph.errors import InputError
from cimgraph.model.document import Document
from cimgraph.rdf.statements import NODE, Column, Statements
from cimgraph.rdf.terms import TYPE, is_blank, local_name

# Whose an object is. One that is both, such as a bus at the border, stays.
_NOBODYS, _OWN, _FOREIGN = 0, 1, 2
_ANGLE_REFERENCE = "TopologicalIsland.AngleRefTopologicalNode"
_NEEDED_FOR_REFERENCES = (
    _ANGLE_REFERENCE,
    "TopologicalIsland.TopologicalNodes",
    "TopologicalNode.TopologicalIsland",
    "Terminal.TopologicalNode",
    "Terminal.ConductingEquipment",
    "SynchronousMachine.referencePriority",
)


def extracted(documents: Sequence[Document], wanted: str) -> list[Document]:
    """The authority's documents, the boundary, and the authority's share of each document made for several."""
    equipment = [document for document in documents if "EQ" in document.keywords and not document.is_boundary]
    own = _chosen(equipment, wanted)
    named = {model for document in own if document.header for model in document.header.dependencies}
    # Where there is no boundary profile, the boundary is an equipment model that the authority's depends on.
    boundary = [
        document
        for document in documents
        if document.is_boundary or (document in equipment and named & _ids([document]))
    ]
    foreign = [document for document in equipment if document not in own and document not in boundary]
    others = [document for document in documents if document not in equipment and document not in boundary]
    authority = own[0].authority
    sides = _sides(own, foreign, boundary, others)
    gone = {node for node, side in sides.items() if side == _FOREIGN}
    dropped = [*foreign, *(document for document in others if _is_foreign(document, sides, authority, foreign))]
    shared = [document for document in others if document not in dropped and not gone.isdisjoint(_subjects(document))]
    absent = _ids(dropped) - _ids(document for document in documents if document not in dropped)
    for _ in others:  # a document that names a changed one changes too
        changed = absent | _ids(shared)
        kept = (document for document in others if document not in dropped and document not in shared)
        shared += [
            document for document in kept if document.header and changed.intersection(document.header.dependencies)
        ]
    renamed = {model: made_id(model, authority or wanted) for model in _ids(shared) if not is_blank(model)}
    references = _angle_references(documents, gone)
    return [
        _share(
            document,
            gone,
            references,
            _header(document.header, absent, renamed, authority) if document.header else None,
        )
        if document in shared
        else document
        for document in documents
        if document not in dropped
    ]


def _chosen(equipment: list[Document], wanted: str) -> list[Document]:
    """By the authority's URI or a piece of it; without headers, by a piece of the file's name."""
    names = {document: document.authority or document.file.rpartition("/")[2] for document in equipment}
    known = sorted(set(names.values()))
    found = [wanted] if wanted in known else [name for name in known if wanted.casefold() in name.casefold()]
    if len(found) != 1:
        cause = f"{wanted!r} fits several authorities" if found else f"no equipment model is of authority {wanted!r}"
        raise InputError(f"{cause}; choose from {', '.join(found or known)}" if known else cause)
    return [document for document in equipment if names[document] == found[0]]


def _ids(documents: Iterable[Document]) -> set[str]:
    return {model for document in documents if document.header for model in document.header.model_ids}


def _subjects(document: Document) -> set[str]:
    return set().union(*(column.subjects for column in document.parsed.body.columns.values()))


def _references(documents: Iterable[Document]) -> Iterator[tuple[str, str]]:
    for document in documents:
        for (name, kind), column in document.parsed.body.columns.items():
            if kind == NODE and name != TYPE:
                yield from zip(column.subjects, column.values, strict=True)


def _sides(
    own: list[Document], foreign: list[Document], boundary: list[Document], others: list[Document]
) -> dict[str, int]:
    """Equipment is its definer's, and a bus that of its terminals. Any other object follows what it refers to."""
    sides = {node: _FOREIGN for document in foreign for node in document.defined}
    sides |= {node: _OWN for document in own for node in document.defined}
    sides |= {node: _NOBODYS for document in boundary for node in document.defined}
    free = set().union(*map(_subjects, others)) - sides.keys()
    referrers: dict[str, list[str]] = defaultdict(list)
    buses: dict[str, int] = defaultdict(int)
    for subject, value in _references(others):
        if subject in free:
            referrers[value].append(subject)
        elif value in free:
            buses[value] |= sides[subject] or _OWN | _FOREIGN
    steps = dict.fromkeys(buses, 0)  # how far from the equipment the side was decided
    sides |= buses
    frontier, step = {node: side for node, side in sides.items() if side}, 0
    while frontier:
        reached: dict[str, int] = defaultdict(int)
        for node, side in frontier.items():
            for referrer in referrers.get(node, ()):
                if referrer not in sides:
                    reached[referrer] |= side
        frontier, step = reached, step + 1
        sides |= reached
        steps |= dict.fromkeys(reached, step)
    # An island that buses name, a coordinate system or a compound goes with all that hold it.
    held = {
        node: reduce(or_, (sides.get(holder, _OWN | _FOREIGN) for holder in holders), sides.get(node, _NOBODYS))
        for node in free
        if (holders := [each for each in referrers.get(node, ()) if steps.get(each, step) < steps.get(node, step + 1)])
    }
    return dict.fromkeys(free, _NOBODYS) | sides | held


def _is_foreign(document: Document, sides: Mapping[str, int], authority: str | None, foreign: list[Document]) -> bool:
    """Another's own topology or solution touches ours at the boundary only."""
    found = {sides[node] for node in _subjects(document)}
    is_anothers = document.authority not in (None, authority) and any(
        each.authority == document.authority for each in foreign
    )
    return _OWN not in found and (is_anothers or _FOREIGN in found)


def _angle_references(documents: Sequence[Document], gone: Set[str]) -> dict[str, str]:
    """For each island that would lose its angle reference: the bus of its foremost machine, else its first."""
    pairs: dict[str, list[tuple[str, str]]] = defaultdict(list)
    for document in documents:
        for (name, _), column in document.parsed.body.columns.items():
            if local_name(name) in _NEEDED_FOR_REFERENCES:
                pairs[local_name(name)] += zip(column.subjects, column.values, strict=True)
    reference, members, membership, bus, equipment, priority = (pairs[name] for name in _NEEDED_FOR_REFERENCES)
    priorities = {machine: int(text) for machine, text in priority if text.strip().isdecimal() and machine not in gone}
    bus_of = dict(bus)
    ranks: dict[str | None, float] = defaultdict(lambda: inf)
    for terminal, machine in equipment:
        if machine in priorities:  # 0 means that it does not matter
            ranks[bus_of.get(terminal)] = min(ranks[bus_of.get(terminal)], priorities[machine] or float_info.max)
    buses: dict[str, list[str]] = defaultdict(list)
    for island, node in (*members, *((island, node) for node, island in membership)):
        if node not in gone:
            buses[island].append(node)
    lost = (island for island, node in reference if node in gone and buses[island])
    return {island: min(buses[island], key=ranks.__getitem__) for island in lost}


def _share(document: Document, gone: Set[str], references: Mapping[str, str], header: Header | None) -> Document:
    """A document of its own, whose statements keep the lines that they have in the original file."""
    old = document.parsed
    body = Statements(
        definitions=_without(old.body.definitions, gone),
        descriptions=_without(old.body.descriptions, gone),
        spellings=old.body.spellings,
    )
    for (name, kind), column in old.body.columns.items():
        if local_name(name) == _ANGLE_REFERENCE:
            column = Column(column.subjects, [references.get(island, node) for island, node, _ in column], column.lines)
        if kept := _without(column, gone, values_too=kind == NODE):
            body.columns[name, kind] = kept
    flaws = [flaw for flaw in old.flaws if flaw.focus not in gone]
    parsed_file: ParsedFile = replace(old, body=body, header=header, flaws=flaws)
    content = document_bytes(parsed_file)
    parsed_file.source, parsed_file.sha256 = Source.from_bytes(old.file, content), hashlib.sha256(content).hexdigest()
    return Document(parsed_file, document.detection)


def _without(column: Column, gone: Set[str], *, values_too: bool = False) -> Column:
    kept = Column()
    for subject, value, line in column:
        if subject not in gone and not (values_too and value in gone):
            kept.add(subject, value, line)
    return kept


def _header(old: Header, absent: Set[str], renamed: Mapping[str, str], authority: str | None) -> Header:
    iri = renamed.get(old.iri, old.iri)
    statements = Statements(spellings=old.statements.spellings | {model: model for model in renamed.values()})
    for subject, written, line in old.statements.descriptions:
        statements.descriptions.add(renamed.get(subject, subject), renamed.get(subject, written), line)
    for each in old.statements:
        value = renamed.get(each.value, each.value) if each.kind == NODE else each.value
        if role(each) == "model.modelingauthorityset" and each.kind != NODE:
            value = authority or value
        if value not in absent or role(each) not in ("model.dependenton", "requires", "references"):
            statements.add(renamed.get(each.subject, each.subject), each.property, value, each.kind, each.line)
    return Header(iri, old.type, old.line, statements, old.former_ids)
