"""Which documents a difference model supersedes, in which order several apply, and the header of the result."""

import uuid
from collections.abc import Iterable, Iterator, Sequence
from pathlib import PurePosixPath
from urllib.parse import quote

from cimgraph.cimxml.header import Header
from cimgraph.cimxml.identifiers import UUID_PREFIX
from cimgraph.cimxml.namespaces import DCAT, MD, PREFIXES
from cimgraph.errors import InputError
from cimgraph.model.changed_files import appended_to
from cimgraph.model.document import Document
from cimgraph.rdf.statements import NODE, Statement, Statements
from cimgraph.rdf.terms import TYPE, is_blank, local_name, namespace_of

SUPERSEDES = ("model.supersedes", "replaces")
PROFILE = ("model.profile", "conformsto")
_OF_EVERY_DOCUMENT = ("model.created", "model.scenariotime", "model.version")
_UNNAMED = "urn:cimgraph:document:"


def header_of(difference: Document) -> Header:
    assert difference.header is not None  # a difference model's statements stand in its header
    return difference.header


def role(statement: Statement) -> str:
    return local_name(statement.property).lower()


def model_id(document: Document) -> str:
    """A document without identifier goes by its file's name."""
    if document.header and not is_blank(document.header.iri):
        return document.header.iri
    return _UNNAMED + quote(PurePosixPath(document.file).name, errors="replace")


def made_id(*seeds: str) -> str:
    return UUID_PREFIX + str(uuid.uuid5(uuid.NAMESPACE_URL, ascii(seeds)))


def in_order(differences: Iterable[Document]) -> Iterator[Document]:
    """As given, but each after those that it supersedes or depends on."""
    waiting = list(differences)
    while waiting:
        ids = {header_of(each).iri for each in waiting}
        ready = [each for each in waiting if ids & set(header_of(each).supersedes) <= {header_of(each).iri}]
        if not ready:
            raise InputError("the difference models supersede each other in a circle", file=waiting[0].file)
        first = next((each for each in ready if ids.isdisjoint(header_of(each).dependencies)), ready[0])
        waiting.remove(first)
        yield first


def superseded(documents: Sequence[Document], difference: Document) -> list[Document]:
    """Without identifiers to go by, all documents that the statements may be meant for."""
    header = header_of(difference)
    targets: list[Document] = []
    for model in header.supersedes:
        found = [document for document in documents if _is_model(document, model)]
        found = found or [document for document in documents if model_id(document).startswith(_UNNAMED)]
        if not found:
            raise InputError(_why_absent(documents, header, model), file=difference.file, line=header.line_of(model))
        targets += found
    return list(dict.fromkeys(targets or documents))


def results_of(documents: Sequence[Document], difference: Document) -> dict[Document, str | None]:
    """The documents that the difference model led to, each with the identifier that it had before."""
    header = header_of(difference)
    found: dict[Document, str | None] = {}
    for document in documents:
        own, earlier = model_id(document), document.header.supersedes if document.header else ()
        models = [model for model in (*header.supersedes, *earlier) if own == made_id(header.iri, model)]
        if own == header.iri or not set(earlier).isdisjoint(header.supersedes):
            models += [model for model in header.supersedes if model in earlier] or header.supersedes or earlier
        if models or own == header.iri or (own.startswith(_UNNAMED) and own in header.supersedes):
            found[document] = next(iter(models), None)
    found = found or {
        document: None for document in documents if not header.supersedes or model_id(document).startswith(_UNNAMED)
    }
    if not found:
        cause = f"cannot be undone: no document given is its result ({header.iri}) or supersedes the same model"
        raise InputError(cause, file=difference.file, line=header.line)
    return found


def is_result(document: Document, difference: Header) -> bool:
    """Whether its identifier says so. Without identifiers, nothing says otherwise."""
    return is_blank(difference.iri) or model_id(document).startswith(_UNNAMED) or _is_model(document, difference.iri)


def _is_model(document: Document, model: str) -> bool:
    earlier = document.header.supersedes if document.header else ()
    return model_id(document) in (model, *(made_id(model, each) for each in earlier))


def _why_absent(documents: Sequence[Document], header: Header, model: str) -> str:
    for document in documents:
        if document.header and model in document.header.former_ids:
            rival = appended_to(document.parsed)[-1][1].file
            return f"this and {rival} both change the model {model}, and neither follows the other; give only one"
        if _is_model(document, header.iri):
            return f"this difference model has been applied already: {document.file} is its result"
    return f"this difference model supersedes the model {model}, which was not supplied"


def next_header(
    base: Header, difference: Header, *, is_first: bool, is_only: bool, profiles: Iterable[str], shift: int
) -> Header:
    """The result is the model that the difference names. Further results get identifiers made from that."""
    if is_blank(difference.iri) or is_blank(base.iri):
        return base
    iri = difference.iri if is_first and difference.iri != base.iri else made_id(difference.iri, base.iri)
    namespaces = {namespace_of(property_) for property_, _ in base.statements.columns}
    given = [
        each._replace(subject=base.iri, line=each.line + shift)
        for each in difference.statements
        if each.subject == difference.iri and namespace_of(each.property) in namespaces and each.property != TYPE
        if not (each.kind == NODE and is_blank(each.value))
    ]
    taken = [each for each in given if role(each) not in (*SUPERSEDES, *PROFILE)]
    taken = [each for each in taken if is_only or role(each) in _OF_EVERY_DOCUMENT]
    replaced = {*map(role, taken), *SUPERSEDES}
    taken += (each for each in given if role(each) in PROFILE and each.value.strip() in profiles)
    link = PREFIXES["dcterms"] + "replaces" if base.type.startswith(DCAT) else MD + "Model.Supersedes"
    if namespace_of(link) in namespaces:
        taken.append(Statement(base.iri, link, base.iri, NODE, difference.line_of(base.iri) + shift))
    header = _renamed(base, iri, replaced, taken)
    header.former_ids = tuple(each for each in (*base.model_ids, difference.iri) if each != iri)
    return header


def previous_header(result: Header, iri: str) -> Header:
    """A difference model does not hold the earlier header, so only the identifier comes back."""
    return _renamed(result, iri, set(SUPERSEDES), [])


def _renamed(header: Header, iri: str, dropped: set[str], added: list[Statement]) -> Header:
    kept = [each for each in header.statements if each.subject != header.iri or role(each) not in dropped]
    held = {each.value for each in kept if each.kind == NODE}
    statements = Statements()
    statements.descriptions.add(iri, iri, header.line)
    for subject, property_, value, kind, line in (*kept, *added):
        if subject == header.iri or subject in held or not is_blank(subject):
            statements.add(iri if subject == header.iri else subject, property_, value, kind, line)
        if kind == NODE and value.startswith(UUID_PREFIX):
            statements.spellings[value] = value
    return Header(iri, header.type, header.line, statements)
