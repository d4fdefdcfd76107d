"""A document as the CIMXML that pypowsybl gets."""

from dataclasses import replace

from cimgraph.cimxml.header import Header
from cimgraph.cimxml.namespaces import DCAT, MD
from cimgraph.cimxml.reader import is_cimxml
from cimgraph.cimxml.writer import document_bytes
from cimgraph.model.changed_files import appended_to
from cimgraph.model.document import Document
from cimgraph.model.namespaces import in_standard_namespace
from cimgraph.rdf.statements import NODE, TEXT
from cimgraph.rdf.terms import TYPE


def content(document: Document) -> bytes:
    """The file's own bytes wherever pypowsybl knows their form, since those are what a receiver imports."""
    parsed, header = document.parsed, document.header
    is_standard = not parsed.written_names and (document.family is None or document.family.is_standard)
    if not is_standard or (header and header.type == DCAT + "Dataset"):
        parsed = replace(in_standard_namespace(document), header=header and _full_model(header, document))
    elif is_cimxml(parsed) and not appended_to(parsed):
        return parsed.source.read_bytes()
    return document_bytes(parsed, ())


def _full_model(old: Header, document: Document) -> Header:
    new = Header(old.iri, MD + "FullModel", old.line)
    new.statements.descriptions.add(old.iri, old.iri, old.line)
    new.statements.add(old.iri, TYPE, new.type, NODE, old.line)
    texts = [("profile", uri) for profile in document.profiles for uri in profile.uris[:1]]
    texts += ("scenarioTime", old.scenario_time or ""), ("modelingAuthoritySet", old.authority or "")
    for name, text in texts:
        if text:
            new.statements.add(old.iri, f"{MD}Model.{name}", text, TEXT, old.line)
    for model in old.dependencies:
        new.statements.add(old.iri, MD + "Model.DependentOn", model, NODE, old.line)
        new.statements.spellings[model] = model
    return new
