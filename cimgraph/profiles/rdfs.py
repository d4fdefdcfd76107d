"""Takes the facts from IEC 61970-501 RDFS, in the dialects that ENTSO-E's tools and CIMTool write."""

import os
import re
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from xml.parsers import expat

import pyoxigraph

from cimgraph.errors import InputError
from cimgraph.profiles.vocabulary import (
    ANY_CLASS,
    Class,
    Kind,
    Property,
    Quantity,
    Vocabulary,
    is_iri,
    multiplicity,
    resolved,
)
from cimgraph.rdf.hazards import harmless
from cimgraph.rdf.terms import STRING, XSD, local_name

_NO_BASE = "http://base.invalid/"
_PRIMITIVES = {
    "boolean": "boolean",
    "date": "date",
    "datetime": "dateTime",
    "datetimestamp": "dateTime",
    "absolutedatetime": "dateTime",
    "decimal": "decimal",
    "double": "float",
    "duration": "duration",
    "float": "float",
    "int": "integer",
    "integer": "integer",
    "long": "integer",
    "short": "integer",
    "monthday": "gMonthDay",
    "string": "string",
    "time": "time",
    "iri": "anyURI",
    "uri": "anyURI",
    "url": "anyURI",
}
_CLASS_TYPES = {"Class"}
_PROPERTY_TYPES = {"Property", "DatatypeProperty", "ObjectProperty"}


def import_rdfs(paths: Iterable[str | os.PathLike[str]]) -> Vocabulary:
    schema = _Schema()
    for path in paths:
        try:
            schema.read(Path(path).read_bytes(), os.fspath(Path(path)))
        except OSError as error:
            raise InputError(f"cannot read: {error.strerror or error}", file=os.fspath(path)) from error
    return schema.vocabulary()


def parse_rdfs(content: bytes, file: str) -> Vocabulary:
    schema = _Schema()
    schema.read(content, file)
    return schema.vocabulary()


def _statements(content: bytes, file: str) -> list[pyoxigraph.Quad]:
    try:
        content = content.removeprefix(b"\xef\xbb\xbf")
        is_xml = not file.lower().endswith((".ttl", ".nt")) and content.lstrip().startswith(b"<")
        if is_xml:
            # Oxigraph names no line for a fault in XML, and takes a truncated file for a whole one.
            expat.ParserCreate().Parse(content, True)
            if declared := re.match(rb"""<\?xml[^>]*encoding=["']([\w.-]+)["'][^>]*>""", content):
                content = content[declared.end() :].decode(declared[1].decode()).encode()
        syntax = pyoxigraph.RdfFormat.RDF_XML if is_xml else pyoxigraph.RdfFormat.TURTLE
        return list(pyoxigraph.parse(harmless(content, syntax, file), syntax, base_iri=_NO_BASE, lenient=True))
    except expat.ExpatError as error:
        raise InputError(expat.ErrorString(error.code), file=file, line=error.lineno) from error
    except SyntaxError as error:
        raise InputError(f"not RDFS: {error.msg}", file=file, line=error.lineno) from error
    except (ValueError, LookupError) as error:
        raise InputError(f"not RDFS: {error}", file=file) from error


class _Schema:
    """The statements by subject and by the predicate's local name, since the dialects differ in namespaces."""

    def __init__(self) -> None:
        self.facts: dict[str, dict[str, list[str]]] = {}
        self.files: dict[str, str] = {}

    def read(self, content: bytes, file: str) -> None:
        declares = False
        for subject, predicate, value, _ in _statements(content, file):
            if isinstance(subject, pyoxigraph.NamedNode) and isinstance(
                value, pyoxigraph.NamedNode | pyoxigraph.Literal
            ):
                name, text = local_name(predicate.value), value.value.strip()
                self.files[subject.value] = file
                values = self.facts.setdefault(subject.value, {}).setdefault(name, [])
                if text not in values:
                    values.append(text)
                declares |= name == "type" and local_name(text) in _CLASS_TYPES | _PROPERTY_TYPES
        if not declares:
            raise InputError("not RDFS: it declares no class or property", file=file)

    def all(self, subject: str, name: str) -> list[str]:
        return self.facts.get(subject, {}).get(name, [])

    def one(self, subject: str, name: str) -> str:
        return next(iter(self.all(subject, name)), "")

    def stereotypes(self, subject: str) -> set[str]:
        return {local_name(each).lower() for each in self.all(subject, "stereotype")}

    def typed(self, types: set[str]) -> list[str]:
        return [iri for iri in self.facts if types.intersection(map(local_name, self.all(iri, "type")))]

    def checked(self, iri: str, subject: str) -> str:
        if iri.startswith(_NO_BASE):
            raise InputError(f"{local_name(iri)} has no namespace: set xml:base", file=self.files[subject])
        if not is_iri(iri):
            raise InputError(f"'{iri}' is not a valid IRI", file=self.files[subject])
        return iri

    def vocabulary(self) -> Vocabulary:
        vocabulary = Vocabulary()
        members: dict[str, list[str]] = {}
        for iri in self.facts:
            for type_ in self.all(iri, "type"):
                members.setdefault(type_, []).append(iri)
        property_iris = self.typed(_PROPERTY_TYPES)
        datatypes = {self.one(iri, "dataType") for iri in property_iris}
        domains = {self.one(iri, "domain") for iri in property_iris}
        # CGMES 2.4.15 keeps a profile's version in a class of fixed values, which no model holds.
        skipped = {self.one(iri, "domain") for iri in property_iris if iri.endswith((".baseUML", ".baseURI"))}
        for iri in self.typed(_CLASS_TYPES):
            marks = self.stereotypes(iri)
            if iri in skipped or "primitive" in marks or (iri in datatypes and not marks and iri not in domains):
                skipped.add(iri)
            elif "cimdatatype" in marks:
                vocabulary.quantities[self.checked(iri, iri)] = self.quantity(iri)
                skipped.add(iri)
            elif "enumeration" in marks or iri in members:
                literals = (self.checked(each, each) for each in members.get(iri, ()) if is_iri(each))
                vocabulary.enumerations[self.checked(iri, iri)] = tuple(literals)
            else:
                parents = tuple(self.checked(each, iri) for each in self.all(iri, "subClassOf"))
                flags = ("concrete" in marks, "description" in marks, "compound" in marks)
                vocabulary.classes[self.checked(iri, iri)] = Class(iri, parents, *flags)
        self.default_to_concrete(vocabulary.classes)
        for iri in property_iris:
            domain = self.domain(iri)
            if domain not in skipped:
                vocabulary.properties[iri] = self.property(iri, domain, vocabulary)
                vocabulary.classes.setdefault(domain, Class(domain))
        self.pair_ends(vocabulary)
        ontologies = [iri for iri in self.typed({"Ontology"}) if self.one(iri, "versionIRI")]
        if len(ontologies) == 1 and (keyword := "".join(self.one(ontologies[0], "keyword").split())):
            vocabulary = replace(vocabulary, keyword=keyword, uris=(self.one(ontologies[0], "versionIRI"),))
        return resolved(vocabulary)

    @staticmethod
    def default_to_concrete(classes: dict[str, Class]) -> None:
        """A schema of a whole class model marks next to nothing as concrete, and rules out no class."""
        parents = {parent for each in classes.values() for parent in each.parents}
        leaves = [each for each in classes.values() if each.iri not in parents and not each.compound]
        if sum(each.concrete for each in leaves) * 10 < len(leaves):
            classes.update({iri: each._replace(concrete=not each.compound) for iri, each in classes.items()})

    def domain(self, iri: str) -> str:
        if domain := self.one(iri, "domain"):
            return self.checked(domain, iri)
        if domain := self.one(self.one(iri, "inverseRoleName"), "range"):
            return self.checked(domain, iri)
        if "." in local_name(iri):
            return self.checked(iri.rpartition(".")[0], iri)
        return ANY_CLASS

    def quantity(self, iri: str) -> Quantity:
        def fixed(part: str) -> str:
            value = self.one(f"{iri}.{part}", "isFixed") or self.one(f"{iri}.{part}", "isDefault")
            return "" if value == "none" else "".join(value.split())

        unit, per = (fixed("multiplier") + fixed("unit"), fixed("denominatorMultiplier") + fixed("denominatorUnit"))
        value = self.one(f"{iri}.value", "dataType") or self.one(f"{iri}.value", "range") or iri
        return Quantity(_primitive(value) or XSD + "float", f"{unit}/{per}" if unit and per else unit)

    def property(self, iri: str, domain: str, vocabulary: Vocabulary) -> Property:
        datatype = self.one(iri, "dataType")
        range_ = datatype or self.one(iri, "range") or STRING
        declared = any(
            range_ in known for known in (vocabulary.classes, vocabulary.enumerations, vocabulary.quantities)
        )
        primitive = "" if declared else _primitive(range_)
        if not (declared or primitive) and (
            "primitive" in self.stereotypes(range_) or (datatype and range_ in self.facts)
        ):
            primitive = STRING
        kind: Kind = "attribute" if datatype or primitive else "reference"
        if range_ in vocabulary.classes:
            kind = "reference"
        try:
            low, high = multiplicity(local_name(self.one(iri, "multiplicity")).removeprefix("M:") or "0..n")
        except InputError as error:
            raise InputError(f"{local_name(iri)}: {error.cause}", file=self.files[iri]) from None
        return Property(
            self.checked(iri, iri), domain, primitive or self.checked(range_, iri), kind, low, high, primitive
        )

    def pair_ends(self, vocabulary: Vocabulary) -> None:
        properties = vocabulary.properties
        for iri in list(properties):
            end, inverse = properties[iri], self.one(iri, "inverseRoleName")
            if end.kind != "reference" or end.inverse:
                continue
            other = properties.get(inverse)
            if other is None or other.kind != "reference" or other.inverse:
                properties[iri] = end._replace(written=self.one(iri, "AssociationUsed") != "No")
                continue
            written, other_written = self.is_written(end, other), self.is_written(other, end)
            if other_written and not written:
                end, other, written, other_written = other, end, other_written, written
            end = end._replace(inverse=other.iri, inverse_min=other.min, inverse_max=other.max, written=written)
            properties[other.iri] = end.reversed(written=other_written)
            properties[end.iri] = end

    def is_written(self, end: Property, other: Property) -> bool:
        """As marked; without a mark, by the custom that the many refer to the one."""
        if mark := self.one(end.iri, "AssociationUsed"):
            return mark != "No"
        return end.max == 1 or other.max != 1


def _primitive(iri: str) -> str:
    name = _PRIMITIVES.get(local_name(iri).lower())
    if name:
        return XSD + name
    return iri if iri.startswith(XSD) else STRING if local_name(iri) == "Literal" else ""
