"""Writing a dataset as CIMXML or in another RDF syntax, from the written forms and never from the store."""

import os
from collections.abc import Iterable, Iterator, Sequence
from operator import itemgetter
from pathlib import Path

from cimgraph.atomic import atomic_file, write_atomically
from cimgraph.cimxml.other_syntaxes import layout as layouts
from cimgraph.cimxml.other_syntaxes.layout import Layout
from cimgraph.cimxml.other_syntaxes.writer import as_dataset, cim_json_ld
from cimgraph.cimxml.saving import file_names, refuse_inputs, save_documents, save_files
from cimgraph.cimxml.sources import CIMXML_SUFFIXES, AnyPath, Source
from cimgraph.errors import InputError
from cimgraph.model.changed_files import sources_of
from cimgraph.model.dataset import Dataset
from cimgraph.model.document import Document
from cimgraph.rdf import writing as rdf_syntaxes
from cimgraph.rdf.statements import NODE, TEXT, Statements
from cimgraph.rdf.table import Table, typed_values
from cimgraph.rdf.terms import STRING, TYPE, Literal, Term, is_blank, text_of
from cimgraph.rdf.writing import Graphs, Objects
from cimgraph.suffixes import chosen_format
from cimgraph.workspace.manifest import refuse_as_output

FORMATS = ("cimxml", "turtle", "trig", "nquads", "jsonld", "cim-jsonld")
_SUFFIXES = {".ttl": "turtle", ".nq": "nquads", ".zip": "cimxml"} | dict.fromkeys(CIMXML_SUFFIXES, "cimxml")
_SUFFIXES |= {f".{name}": name for name in FORMATS}
_WRITERS = {
    "turtle": rdf_syntaxes.trig,
    "trig": rdf_syntaxes.trig,
    "nquads": rdf_syntaxes.nquads,
    "jsonld": rdf_syntaxes.jsonld,
}
_BY_DOCUMENT = {"cimxml": "CIMXML", "cim-jsonld": "CIM JSON-LD"}
_OBJECTS_PER_GROUP = 2000


def export(
    dataset: Dataset,
    path: AnyPath,
    format: str | None = None,
    *,
    inputs: Iterable[Source] = (),
    graph: Objects | None = None,
) -> None:
    """CIMXML goes to a folder, a .zip or, for one document, an .xml file. Without `format`, the suffix decides.

    `inputs` are further files that must not be overwritten. A `graph` is written in place of the documents.
    """
    refuse_as_output(path)
    inputs = [*inputs, *sources_of(dataset.documents)]
    chosen = format_for(path, format)
    if chosen in _BY_DOCUMENT:
        title = _BY_DOCUMENT[chosen]
        if graph is not None:
            raise InputError(f"{title} cannot hold derived facts; choose turtle, trig, nquads or jsonld")
        if dataset.additions.keys() - dataset.carried:
            raise InputError(f"{title} cannot hold joined or inferred graphs; choose trig, nquads, jsonld or turtle")
        if chosen == "cimxml":
            save_documents([document.parsed for document in dataset.documents], path, inputs)
        else:
            _save_json_ld(dataset, path, inputs)
        return
    refuse_inputs([Path(path)], inputs)
    with atomic_file(path) as stream:
        stream.writelines(map(str.encode, rdf_text(dataset, chosen, graph)))


def format_for(path: AnyPath, format: str | None) -> str:
    implied = _SUFFIXES.get(Path(path).suffix.lower())
    if implied is None and not Path(path).is_dir():
        chosen_format(path, format, _SUFFIXES, "cimxml")
    chosen = format or implied or "cimxml"
    is_zip = Path(path).suffix.lower() == ".zip"
    if chosen == "jsonld" and (is_zip or Path(path).is_dir() or os.fspath(path).endswith(("/", os.sep))):
        chosen = "cim-jsonld"
    if chosen == "cim-jsonld" and (is_zip or implied == "jsonld"):
        return chosen
    if chosen not in FORMATS:
        raise InputError(f"unknown format {chosen!r}; choose from {', '.join(FORMATS)}")
    if implied not in (None, chosen):
        raise InputError(f"this suffix means {implied}, not {chosen}; choose another file name", file=str(path))
    return chosen


def rdf_text(dataset: Dataset, syntax: str, graph: Objects | None = None) -> Iterator[str]:
    _refuse_differences(dataset)
    graphs = _graphs(dataset, is_merged=syntax == "turtle") if graph is None else [(None, graph)]
    return _WRITERS[syntax](graphs, dataset.prefixes)


def _refuse_differences(dataset: Dataset) -> None:
    for document in dataset.documents:
        if document.parsed.difference:
            raise InputError("a difference model can be written only as CIMXML", file=document.file)


def _save_json_ld(dataset: Dataset, path: AnyPath, inputs: Iterable[Source]) -> None:
    _refuse_differences(dataset)
    target, documents = Path(path), dataset.documents
    if os.fspath(path) == "-":
        raise InputError("CIM JSON-LD goes to a folder, a .zip or a .jsonld file, not to standard output")
    contents = map(_json_ld_of, documents)
    if target.suffix.lower() != ".jsonld" or target.is_dir():
        save_files(file_names((document.file for document in documents), ".jsonld"), contents, target, inputs)
    elif len(documents) == 1:
        refuse_inputs([target], inputs)
        write_atomically(target, next(contents))
    else:
        raise InputError(f"{len(documents)} documents need a folder or a .zip, not one file", file=str(target))


def _json_ld_of(document: Document) -> bytes:
    model = document.header.iri if document.header else None
    header = as_dataset(model, _objects(document, with_body=False), document.keywords) if model else {}
    prefixes = {prefix: iri for prefix, iri in document.parsed.namespaces.items() if prefix}
    return "".join(cim_json_ld(model, header, _objects(document, with_header=False), prefixes)).encode()


def _graphs(dataset: Dataset, *, is_merged: bool) -> Graphs:
    documents = dataset.documents
    files = file_names(document.file for document in documents)
    known = [
        _layout(document, dataset.names[document], files[position], position)
        for position, document in enumerate(documents)
    ]
    prefixes = [list(each) for each in dataset.joining.prefixes.items()]
    known += [
        Layout(name, "", at, prefixes, is_joined=True) for at, name in enumerate(dataset.additions, len(documents))
    ]
    if not is_merged:
        yield from ((dataset.names[document], _objects(document)) for document in documents)
        yield from ((name, _joined_objects(table)) for name, table in dataset.additions.items())
    elif len(known) == 1:
        yield None, _objects(documents[0])
    else:
        yield None, _merged(documents, list(map(_joined_objects, dataset.additions.values())), known)
    records: dict[Term, None] = {Literal(record): None for layout in known for record in layout.records()}
    yield None, {layouts.SUBJECT: {layouts.PROPERTY: records}}


def _layout(document: Document, graph: str, file: str, position: int) -> Layout:
    parsed_file = document.parsed.as_written()
    header = document.header.statements if document.header else Statements()
    columns = (*parsed_file.body.columns, *header.columns)
    return Layout(
        graph,
        file,
        position,
        prefixes=[list(each) for each in parsed_file.namespaces.items()],
        header_nodes=sorted({each.subject for each in header if not is_blank(each.subject)}),
        typed=sorted({name for name, kind in columns if kind not in (NODE, TEXT) and kind[0] != "@"}),
        defines=parsed_file.body.definitions.values,
    )


def _objects(document: Document, *, with_header: bool = True, with_body: bool = True) -> Objects:
    """In the document's own order."""
    header_types = document.family.header_vocabulary.datatypes if document.family else {}
    sections = [(document.header.statements, header_types)] if document.header and with_header else []
    if with_body:
        written = document.parsed.written_names.items()
        renamed = {old: document.datatypes[new] for new, old in written if new in document.datatypes}
        sections.append((document.parsed.as_written().body, {**document.datatypes, **renamed}))
    objects: Objects = {}
    for statements, datatypes in sections:
        rows: list[tuple[int, str, str, Term]] = []
        for (name, kind), column in sorted(statements.columns.items(), key=lambda item: item[0][0] != TYPE):
            values = typed_values(column.values, kind, datatypes.get(name))
            rows += zip(column.lines, column.subjects, [name] * len(column), values, strict=True)
        for _, subject, property_, value in sorted(rows, key=itemgetter(0)):
            objects.setdefault(subject, {}).setdefault(property_, {})[value] = None
    return objects


def _joined_objects(table: Table) -> Objects:
    objects: Objects = {}
    for subject, property_, value in table:
        objects.setdefault(subject, {}).setdefault(property_, {})[value] = None
    return objects


def _merged(documents: Sequence[Document], joined: Sequence[Objects], known: Sequence[Layout]) -> Objects:
    """The model as queries see it. The layouts are given what it takes to part it again."""
    own = {document: _objects(document) for document in documents}
    merged: Objects = {}
    for is_overriding in False, True:
        layer: Objects = {}
        for document in documents:
            if document.table.overriding == is_overriding:
                _unite(layer, own[document])
        for subject, said in layer.items():
            below = merged.get(subject, {})
            classes = {TYPE: below[TYPE] | said[TYPE]} if TYPE in below and TYPE in said else {}
            merged[subject] = below | said | classes
    for objects in joined:
        _unite(merged, objects)
    for objects, layout in zip((*own.values(), *joined), known, strict=True):
        _note_share(layout, objects, merged)
    return merged


def _unite(whole: Objects, objects: Objects) -> None:
    for subject, said in objects.items():
        target = whole.setdefault(subject, {})
        for property_, values in said.items():
            target[property_] = target[property_] | values if property_ in target else values


def _note_share(layout: Layout, objects: Objects, merged: Objects) -> None:
    groups: dict[tuple[str, str], list[str]] = {}
    for subject, said in objects.items():
        whole = merged[subject]
        agreed = [name for name, values in said.items() if name != TYPE and values == whole[name]]
        for name in sorted(said.keys() - {TYPE, *agreed}):
            layout.exceptions += (
                [subject, name, text_of(value), _kind(value), "" if value in whole[name] else "overridden"]
                for value in said[name]
            )
        classes = " ".join(map(text_of, said.get(TYPE, ())))
        groups.setdefault((classes, " ".join(sorted(agreed))), []).append(subject)
    for key, subjects in groups.items():
        starts = range(0, len(subjects), _OBJECTS_PER_GROUP)
        layout.groups += ([*key, " ".join(subjects[start : start + _OBJECTS_PER_GROUP])] for start in starts)


def _kind(value: Term) -> str:
    if isinstance(value, str):
        return NODE
    return f"@{value.language}" if value.language else TEXT if value.datatype == STRING else value.datatype
