"""The documents in a file of another RDF syntax: one for each graph, or as its layout records say."""

import hashlib
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache, partial

from cimgraph.cimxml.header import Header, is_header_class
from cimgraph.cimxml.identifiers import iri_of, safe_iri, usual_reference
from cimgraph.cimxml.namespaces import DCAT, PREFIXES
from cimgraph.cimxml.other_syntaxes import layout as layouts
from cimgraph.cimxml.other_syntaxes.headers import header_nodes, header_types, with_headers_inside
from cimgraph.cimxml.other_syntaxes.layout import Layout
from cimgraph.cimxml.other_syntaxes.parser import DEFAULT_GRAPH, parse_rdf
from cimgraph.cimxml.parsed import SYNTAX_RULE, Flaw, ParsedFile
from cimgraph.cimxml.parser import NotCimxmlError
from cimgraph.cimxml.sources import AnyPath, Source
from cimgraph.errors import InputError
from cimgraph.rdf.statements import NODE, TEXT, Statement, Statements
from cimgraph.rdf.terms import SH, TYPE, XSD, is_blank, local_name

_is_cim_term = re.compile(r"https?://(iec\.ch/|cim\.ucaiug\.io/|cim4\.eu/)(?!.*rdf-schema-extensions)").match
_is_prefix = re.compile(r"(?!xml)[^\W\d][\w.-]*").fullmatch


class ParsedGraph(ParsedFile):
    """Its source, and so its lines and hash, are those of the whole file."""


class RdfFiles:
    """Parses each file once. With `most_kept`, only that many stay in memory."""

    def __init__(self, contexts: Mapping[str, AnyPath] | None = None, *, most_kept: int | None = None) -> None:
        self.contexts = dict(contexts or {})  # the local file for the URL of each remote JSON-LD context
        self._read = lru_cache(most_kept)(partial(read_rdf_documents, contexts=self.contexts))

    def documents(self, source: Source) -> list[ParsedFile]:
        """All in the file, or the one in it that `source` stands for."""
        if not source.container:
            return self._read(source)
        found = self._read(replace(source, name=source.container, container=""))
        if not (wanted := [each for each in found if each.file == source.name]):
            raise InputError("the file has changed since it was read", file=source.container)
        return wanted


def read_rdf_documents(source: Source, contexts: Mapping[str, AnyPath] | None = None) -> list[ParsedFile]:
    content = source.read_bytes()
    parsed = parse_rdf(content, source.name, contexts or {})
    graphs, default = parsed.graphs, parsed.graphs.get(DEFAULT_GRAPH, [])
    records = ((each.value, each.line) for each in default if each.property == layouts.PROPERTY)
    known = {layout.graph: layout for layout in layouts.read_layouts(records, source.name)}
    graphs[DEFAULT_GRAPH] = [each for each in default if each.property != layouts.PROPERTY]
    if not known:
        _require_model([each for statements in graphs.values() for each in statements], source.name)
        graphs = with_headers_inside(graphs)
    elif len(graphs) == 1:
        graphs = _unmerged(graphs[DEFAULT_GRAPH], list(known.values()), parsed.labels)
    names = [*known, *sorted(name for name, statements in graphs.items() if statements and name not in known)]
    joined = {name: _statements(graphs.get(name, [])) for name, layout in known.items() if layout.is_joined}
    names = [name for name in names if name not in joined]
    if not names:
        raise NotCimxmlError("not a model: it holds only graphs that were joined to one", file=source.name)
    parsed_files: list[ParsedFile] = []
    sha256 = hashlib.sha256(content).hexdigest()
    for number, name in enumerate(names, 1):
        layout = known.get(name)
        file = f"{source.name}/{layout.file if layout else f'graph-{number}'}"
        own = replace(source, name=file, container=source.name) if known or len(names) > 1 else source
        prefixes = {row[0]: row[1] for row in layout.prefixes} if layout else parsed.prefixes
        if number == 1:  # so that queries know them
            prefixes = {row[0]: row[1] for each in joined for row in known[each].prefixes} | prefixes
        namespaces = {prefix: safe_iri(iri) for prefix, iri in prefixes.items() if _is_prefix(prefix) and iri}
        parsed_files.append(ParsedGraph(own, namespaces=namespaces, sha256=sha256))
        _fill(parsed_files[-1], graphs.get(name, []), layout)
    parsed_files[0].joined = joined
    parsed_files[0].flaws += parsed.flaws
    return parsed_files


def _statements(rows: Iterable[Statement]) -> Statements:
    statements = Statements()
    for row in rows:
        statements.add(*row)
    return statements


def _require_model(statements: list[Statement], file: str) -> None:
    classes = {each.value for each in statements if each.property == TYPE}
    if any(class_.startswith(SH) for class_ in classes) or any(each.property.startswith(SH) for each in statements):
        raise NotCimxmlError("not a model: it holds SHACL; give shapes with --shapes", file=file)
    profiles = (each.value for each in statements if each.property == PREFIXES["dcterms"] + "conformsTo")
    if not any(map(_is_cim_term, classes)) and not (DCAT + "Dataset" in classes and any(map(_is_cim_term, profiles))):
        raise NotCimxmlError("not a model: it holds no object of a CIM class", file=file)
    if difference := next((each for each in classes if local_name(each) == "DifferenceModel"), None):
        raise InputError(f"a {local_name(difference)} can be read only as CIMXML", file=file)


def _unmerged(merged: list[Statement], known: list[Layout], labels: Mapping[str, str]) -> dict[str, list[Statement]]:
    """What someone has added since the export joins a document that has the object, else forms one of its own."""
    if len(known) == 1:
        return {known[0].graph: merged}
    graphs: dict[str, list[Statement]] = {layout.graph: [] for layout in known} | {DEFAULT_GRAPH: []}
    groups: dict[str, list[tuple[str, set[str], set[str]]]] = {}
    exceptions: dict[tuple[str, ...], list[str]] = {}
    last = max((each.line for each in merged), default=1)
    for layout in known:
        for classes, properties, objects in layout.groups:
            group = layout.graph, set(classes.split()), set(properties.split())
            for subject in objects.split():
                groups.setdefault(labels.get(subject, subject), []).append(group)
        for subject, property_, value, kind, overridden in layout.exceptions:
            said = labels.get(subject, subject), property_, labels.get(value, value) if kind == NODE else value
            if not overridden:
                exceptions.setdefault(said, []).append(layout.graph)
            elif not is_blank(said[0]) or subject in labels:
                node = said[2] if kind != NODE or value in labels else safe_iri(said[2])
                graphs[layout.graph].append(Statement(safe_iri(said[0]), safe_iri(property_), node, kind, last))
    homes: dict[str, list[str]] = {}  # of compounds, whose labels other tools do not keep
    unplaced = []
    for statement in merged:
        subject, property_, value, kind, _ = statement
        own = groups.get(subject, [])
        names = [
            name for name, classes, names in own if (value in classes if property_ == TYPE else property_ in names)
        ]
        names += exceptions.get(statement[:3], ())
        if not own and is_blank(subject):
            unplaced.append(statement)
            continue
        names = names or [own[0][0] if own else DEFAULT_GRAPH]
        for name in names:
            graphs[name].append(statement)
        if kind == NODE and is_blank(value):
            homes[value] = names
    for name, statements in graphs.items() if unplaced else ():
        held = _nested({node for node, names in homes.items() if name in names}, unplaced)
        statements += (each for each in unplaced if each.subject in held)
    held = _nested(homes, unplaced)
    graphs[DEFAULT_GRAPH] += (each for each in unplaced if each.subject not in held)
    return graphs


def _nested(start: Iterable[str], statements: list[Statement]) -> set[str]:
    """The nodes and the blank nodes that they hold, at any depth."""
    inside: dict[str, list[str]] = {}
    for each in statements:
        if each.kind == NODE and is_blank(each.value):
            inside.setdefault(each.subject, []).append(each.value)
    found = list(start)
    for node in found:
        found += inside.pop(node, ())
    return set(found)


def _fill(parsed_file: ParsedFile, statements: list[Statement], layout: Layout | None) -> None:
    headers = header_types(statements)
    of_header: set[str] = set()
    if headers:
        first = headers[0]
        others = [each for each in headers if each.subject != first.subject]
        parsed_file.header = Header(first.subject, first.value, first.line)
        message = f"A second header; the first is on line {first.line}. Merged documents cannot be checked one by one."
        parsed_file.flaws += (Flaw(SYNTAX_RULE, message, each.line, each.subject) for each in others)
        subjects = [each.subject for each in headers]
        of_header = (
            _nested([*subjects, *layout.header_nodes], statements) if layout else header_nodes(subjects, statements)
        )
    # An object may have the header's identifier too.
    reused = {each.subject for each in statements if each.property == TYPE and not is_header_class(each.value)}
    reused &= {each.subject for each in headers}
    first_lines: dict[str, int] = {}
    for statement in _as_written(statements, layout):
        subject = statement.subject
        if parsed_file.header and subject in of_header and (subject not in reused or _is_of_header(statement)):
            parsed_file.header.statements.add(*statement)
        else:
            parsed_file.body.add(*statement)
            first_lines.setdefault(subject, statement.line)
    if header := parsed_file.header:
        for node in sorted(of_header):
            if not is_blank(node):
                header.statements.descriptions.add(node, node, header.line)
        header.statements.spellings = {model: model for model in (*header.dependencies, *header.supersedes)}
    defined = {iri_of(written): written for written in layout.defines} if layout else {}
    for subject, line in first_lines.items():
        if subject in defined:
            parsed_file.body.definitions.add(subject, defined[subject], line)
        elif not is_blank(subject):
            parsed_file.body.descriptions.add(subject, usual_reference(subject), line)


def _as_written(statements: list[Statement], layout: Layout | None) -> Iterator[Statement]:
    """CIMXML leaves datatypes to the vocabulary."""
    untyped = {
        property_
        for property_ in {each.property for each in statements}
        if (property_ not in layout.typed if layout else _is_cim_term(property_))
    }
    for each in statements:
        is_implied = each.kind.startswith(XSD) and each.property in untyped
        yield Statement(each.subject, each.property, each.value, TEXT, each.line) if is_implied else each


def _is_of_header(statement: Statement) -> bool:
    if statement.property == TYPE:
        return is_header_class(statement.value)
    return local_name(statement.property).startswith("Model.") or statement.property.startswith(
        (DCAT, PREFIXES["dcterms"])
    )
