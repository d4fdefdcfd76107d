"""Bringing the documents of a family into one set of namespaces: that of most of the model."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.model.document import Document
from cimgraph.profiles.detection import main_namespace
from cimgraph.profiles.families import Family, families
from cimgraph.profiles.namespaces import moved_terms
from cimgraph.profiles.spelling import split_term
from cimgraph.rdf.statements import NODE
from cimgraph.rdf.terms import TYPE


def in_one_namespace(documents: Sequence[Document]) -> list[Document]:
    """What is not checked stays as it was written."""
    sizes: Counter[Family] = Counter()
    for document in documents:
        if document.family and document.keywords:
            sizes[document.family] += len(document.parsed.body)
    leading = {family.name: family for family, _ in reversed(sizes.most_common())}
    return [moved_to(each, leading[each.family.name]) if each.family and each.keywords else each for each in documents]


def moved_to(document: Document, family: Family) -> Document:
    """Into its own family with other namespaces or extensions."""
    terms = document.family.namespace_set.terms if document.family else {}
    return Document(_moved(document.parsed, family, family.moves, terms), replace(document.detection, family=family))


def in_standard_namespace(document: Document) -> ParsedFile:
    """A copy that is also written so."""
    if document.family is None:
        return document.parsed
    return replace(moved_to(document, families()[document.family.name]).parsed, written_names={})


def forced(parsed_files: Sequence[ParsedFile], chosen: Family) -> list[Document]:
    """The documents in the family that the user chose, whatever their CIM namespace."""
    own = {each: main_namespace(_term_counts(each), chosen) for each in parsed_files}
    sizes: Counter[str] = Counter()
    for each, namespace in own.items():
        sizes[namespace] += len(each.body) + 1 if namespace else 0
    family = chosen.in_namespace(next((name for name, _ in sizes.most_common() if name.endswith("#")), ""))
    moves = {namespace: family.namespaces["cim"] for namespace in own.values() if namespace}
    for other in families().values() if "eu" in family.namespaces else ():
        moves |= {
            each.namespaces["eu"]: family.namespaces["eu"] for each in other.namespace_sets if "eu" in each.namespaces
        }
    documents = []
    for each, namespace in own.items():
        parsed = _moved(each, family, moves | family.moves, chosen.in_namespace(namespace).namespace_set.terms)
        documents.append(Document.detected(parsed, family))
    has_claims = any(each.keywords and each.header and not each.has_unknown_profile for each in documents)
    for position, (each, document) in enumerate(zip(parsed_files, documents, strict=True)):
        if not document.keywords and not (has_claims and document.has_unknown_profile):
            document = Document.detected(document.parsed, family, is_forced=True)
        if not document.keywords and document.parsed is not each:  # a side file
            document = Document(each, replace(document.detection, family=None))
        documents[position] = document
    return documents


def _term_counts(parsed: ParsedFile) -> Counter[str]:
    body = parsed.difference.forward if parsed.difference else parsed.body
    properties = Counter({name: len(column) for (name, _), column in body.columns.items() if name != TYPE})
    return properties + body.types.value_counts()


def _moved(parsed: ParsedFile, family: Family, moves: Mapping[str, str], terms: Mapping[str, str]) -> ParsedFile:
    foreign = {old for old, new in moves.items() if old != new}
    if family.is_standard and not terms and foreign.isdisjoint(_declared(parsed)):
        return parsed
    used = set(_terms_in(parsed, family))
    names = moved_terms(used, moves, terms)
    if not names:
        return parsed
    # A term that the document spells in both ways is exported in one.
    written = {new: old for old, new in names.items() if new not in used}
    return replace(
        parsed.renamed(names), written_names=written, moved_from=frozenset(split_term(old)[0] for old in names)
    )


def _declared(parsed: ParsedFile) -> set[str]:
    properties = (name for section in parsed.sections for name, _ in section.columns)
    return {*parsed.namespaces.values(), *(split_term(name)[0] for name in properties)}


def _terms_in(parsed: ParsedFile, family: Family) -> Iterable[str]:
    """Properties, classes and the values of enumerations."""
    known = family.vocabulary.properties.items()
    enumerated = {split_term(iri)[1] for iri, each in known if each.kind == "enumeration"}
    for section in parsed.sections:
        for (name, kind), column in section.columns.items():
            yield name
            if kind == NODE and (name == TYPE or split_term(name)[1] in enumerated):
                yield from column.value_counts()
