"""Running the CONSTRUCT queries of a mapping on drafts.

A query names a new object `new:<class>/<IRI of the object that it stands for>`, from which its UUID follows, and says
`convert:beside` which object it is defined. `?object convert:drops cim:property` removes values.
"""

import uuid
from collections.abc import Mapping, Sequence

from cimgraph.cimxml.identifiers import UUID_PREFIX
from cimgraph.conversion.columns import Key, append, column_of, grouped, not_about, take
from cimgraph.conversion.drafts import Drafts
from cimgraph.conversion.mapping import Step
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.statements import NODE, TEXT, Column, Statements
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import SUBCLASS_OF, TYPE, XSD, Literal, Term
from cimgraph.sparql.evaluation import construct

_CONVERT = "urn:cimgraph:conversion#"
_BESIDE, _DROPS = _CONVERT + "beside", _CONVERT + "drops"
_NEW = "new:"
_BOOLEAN = XSD + "boolean"
_Pairs = list[tuple[str, Term]]


def made_iri(*seeds: str) -> str:
    """The same on every run."""
    return UUID_PREFIX + str(uuid.uuid5(uuid.NAMESPACE_URL, " ".join((_CONVERT, *seeds))))


def booleans_of(datatypes: Mapping[str, str]) -> dict[str, str]:
    return {name: datatype for name, datatype in datatypes.items() if datatype == _BOOLEAN}


def derive(drafts: Drafts, steps: Sequence[Step], booleans: Mapping[str, str]) -> None:
    """All steps see the drafts as they were before. Only `booleans` are typed, so that a copy keeps its spelling."""
    classes = drafts.family.vocabulary.classes.values()
    tables = [Table.from_statements(section, booleans) for draft in drafts for section in draft.sections]
    tables.append(Table.from_triples((each.iri, SUBCLASS_OF, parent) for each in classes for parent in each.parents))
    graph = Graph(tables, {"eu": _CONVERT, **drafts.family.namespaces, "convert": _CONVERT})
    for step, results in [(step, _constructed(graph, step.query)) for step in steps]:
        _create(drafts, results.pop(_BESIDE, []), dict(results.get(TYPE, [])))
        drops = results.pop(_DROPS, [])
        for property_ in dict.fromkeys(str(value) for _, value in drops):
            removed = _remove(drafts, property_, {subject for subject, value in drops if value == property_})
            drafts.record.note("dropped", property_, removed, step.reason)
        for property_, pairs in results.items():
            _add(drafts, step, property_, pairs)


def _constructed(graph: Graph, query: str) -> dict[str, _Pairs]:
    """The subjects and values of each property of the template, sorted."""
    table = construct(graph, query)
    found = {name: zip(*table.columns(name), strict=True) for name in table.properties}
    return {name: sorted({(str(subject), value) for subject, value in pairs}) for name, pairs in found.items()}


def _create(drafts: Drafts, neighbours: _Pairs, classes: Mapping[str, Term]) -> None:
    """An object is made only beside one that the model defines."""
    for name, neighbour in neighbours:
        if name not in drafts.created and (owner := drafts.owner_of.get(str(neighbour))):
            iri = drafts.created[name] = made_iri(name)
            drafts.owner_of[iri], drafts.class_of[iri] = owner, str(classes[name])
            drafts.line_of[iri] = drafts.line_of.get(str(neighbour), 0)


def _add(drafts: Drafts, step: Step, property_: str, pairs: _Pairs) -> None:
    created, owner_of = drafts.created, drafts.owner_of
    first = {created.get(subject, subject): value for subject, value in reversed(pairs)}
    subjects = [subject for subject in reversed(first) if subject in owner_of]
    if not subjects:
        return
    values = list(map(first.__getitem__, subjects))
    kind = NODE if isinstance(values[0], str) else TEXT
    texts = {value: created.get(value, value) if isinstance(value, str) else _written(value) for value in set(values)}
    lines = (drafts.line_of.get(subject, 0) for subject in subjects)
    column = column_of(subjects, map(texts.__getitem__, values), lines)
    if kind == NODE and any(text.startswith(_NEW) for text in texts.values()):
        column = not_about(column, {subject for subject, value, _ in column if value.startswith(_NEW)})
    if step.replaces:
        column = _replacing(drafts, (property_, kind), column)
    elif property_ != TYPE:
        column = not_about(column, set().union(*(each.subjects for _, _, each in _columns(drafts, property_))))
    for owner, rows in grouped(column, list(map(owner_of.__getitem__, column.subjects))):
        append(owner.derived.setdefault(step, Statements()), (property_, kind), rows)


def _replacing(drafts: Drafts, key: Key, column: Column) -> Column:
    """The rows that differ from the old values, which are removed."""
    old = {(subject, value) for _, _, each in _columns(drafts, key[0]) for subject, value, _ in each}
    column = not_about(column, {subject for subject, value, _ in column if (subject, value) in old})
    for statements, old_key, _ in _columns(drafts, key[0]):
        take(statements, old_key, set(column.subjects))
    return column


def _remove(drafts: Drafts, property_: str, subjects: set[str]) -> list[str]:
    removed: list[str] = []
    for draft in drafts:
        for key in [key for key in draft.body.columns if key[0] == property_]:
            rows = take(draft.body, key, subjects)
            append(draft.dropped, key, rows)
            removed += rows.subjects
    return removed


def _columns(drafts: Drafts, property_: str) -> list[tuple[Statements, Key, Column]]:
    sections = (section for draft in drafts for section in draft.sections)
    return [(each, key, column) for each in sections for key, column in each.columns.items() if key[0] == property_]


def _written(literal: Literal) -> str:
    """A computed number has 12 digits, which hides the noise of binary arithmetic."""
    return f"{float(literal.text):.12g}" if literal.datatype == XSD + "double" else literal.text
