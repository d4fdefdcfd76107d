"""Writing a document as CIM JSON-LD: a `dcat:Dataset` that has the objects as its graph."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping

from cimgraph.cimxml.identifiers import safe_iri
from cimgraph.cimxml.namespaces import DCAT, MD, PREFIXES
from cimgraph.rdf.literals import NUMERIC, is_well_formed
from cimgraph.rdf.terms import STRING, TYPE, XSD, Literal, Term, is_blank
from cimgraph.rdf.writing import Objects, abbreviator, usable_prefixes

_DCTERMS, _PROV = PREFIXES["dcterms"], "http://www.w3.org/ns/prov#"
_IN_DCAT = {
    MD + "Model.created": _PROV + "generatedAtTime",
    MD + "Model.description": _DCTERMS + "description",
    MD + "Model.version": DCAT + "version",
    MD + "Model.modelingAuthoritySet": DCAT + "isVersionOf",
    MD + "Model.profile": _DCTERMS + "conformsTo",
    MD + "Model.DependentOn": _DCTERMS + "requires",
    MD + "Model.Supersedes": _DCTERMS + "replaces",
}
_REFERENCES = DCAT + "isVersionOf", _DCTERMS + "conformsTo"
_is_json_number = re.compile(r"-?(0|[1-9]\d{0,14})(\.\d+)?([eE][+-]?\d{1,2})?", re.ASCII).fullmatch
_is_web_iri = re.compile(r"https?://|urn:").match


def as_dataset(model: str, header: Objects, keywords: Iterable[str]) -> Objects:
    """An md:FullModel in the terms of DCAT. Any other header, and any other property, stays as it is."""
    if MD + "FullModel" not in header.get(model, {}).get(TYPE, ()):
        return header
    said: dict[str, dict[Term, None]] = {TYPE: {DCAT + "Dataset": None}}
    more: Objects = {}
    for property_, values in header[model].items():
        if property_ == MD + "Model.scenarioTime":
            said[_DCTERMS + "temporal"] = {"_:period": None}
            more["_:period"] = {TYPE: {_DCTERMS + "PeriodOfTime": None}, DCAT + "startDate": values}
        elif property_ != TYPE:
            name = _IN_DCAT.get(property_, property_)
            said.setdefault(name, {}).update(dict.fromkeys(map(_reference, values)) if name in _REFERENCES else values)
    said[DCAT + "keyword"] = dict.fromkeys(map(Literal, keywords))
    return header | {model: said} | more


def _reference(value: Term) -> Term:
    text = value.text.strip() if isinstance(value, Literal) else ""
    return text if _is_web_iri(text) and safe_iri(text) == text else value


def cim_json_ld(model: str | None, header: Objects, body: Objects, prefixes: Mapping[str, str]) -> Iterator[str]:
    """One statement a line. `model` is the header's own node."""
    writer = _Writer({"dcat": DCAT, "dcterms": _DCTERMS, "prov": _PROV, "xsd": XSD} | dict(prefixes))
    members = [f'"@context": {json.dumps(writer.prefixes, indent=4, ensure_ascii=False)}'.replace("\n", "\n    ")]
    if model is not None:
        inside = {node: said for node, said in header.items() if node != model}
        members += writer.members(model, header.get(model, {}), inside, 1)
        body = inside | body  # what the header does not hold
    yield "{\n    " + ",\n    ".join([*members, '"@graph": ['])
    for number, (subject, said) in enumerate(body.items()):
        yield ("," * bool(number)) + "\n        " + writer.node(subject, said, {}, 2)
    yield "\n    ]\n}\n"


class _Writer:
    """`inside` are the nodes to write where they are first referred to. Each is removed when it has been written."""

    def __init__(self, prefixes: Mapping[str, str]) -> None:
        self.prefixes = usable_prefixes(prefixes)
        self._abbreviated = abbreviator(self.prefixes)

    def node(self, subject: str, said: Mapping[str, dict[Term, None]], inside: Objects, depth: int) -> str:
        indent = "\n" + "    " * depth
        return (
            "{"
            + ",".join(f"{indent}    {each}" for each in self.members(subject, said, inside, depth + 1))
            + indent
            + "}"
        )

    def members(self, subject: str, said: Mapping[str, dict[Term, None]], inside: Objects, depth: int) -> Iterator[str]:
        yield f'"@id": {_quoted(subject)}'
        classes = [each for each in said.get(TYPE, ()) if isinstance(each, str) and not is_blank(each)]
        if classes:
            yield f'"@type": {_listed(list(map(self._name, classes)), depth)}'
        for property_, values in said.items():
            rest = [self._value(each, inside, depth) for each in values if property_ != TYPE or each not in classes]
            if rest:
                yield f"{self._name(property_)}: {_listed(rest, depth)}"

    def _name(self, iri: str) -> str:
        return _quoted(self._abbreviated(iri) or iri)

    def _value(self, term: Term, inside: Objects, depth: int) -> str:
        if isinstance(term, str):
            return self.node(term, inside.pop(term), inside, depth) if term in inside else f'{{"@id": {_quoted(term)}}}'
        if term.language:
            return f'{{"@value": {_quoted(term.text)}, "@language": {_quoted(term.language)}}}'
        if term.datatype == STRING:
            return _quoted(term.text)
        is_number = term.datatype in NUMERIC and _is_json_number(term.text) and is_well_formed(term)
        if is_number or (term.datatype == XSD + "boolean" and term.text in ("true", "false")):
            return term.text
        return f'{{"@value": {_quoted(term.text)}, "@type": {self._name(term.datatype)}}}'


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _listed(values: list[str], depth: int) -> str:
    indent = "\n" + "    " * depth
    return values[0] if len(values) == 1 else "[" + ",".join(f"{indent}    {each}" for each in values) + indent + "]"
