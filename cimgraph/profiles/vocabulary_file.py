"""Vocabulary files: one fact a line, as docs/vocabularies.md describes."""

import codecs
import os
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from cimgraph.cimxml.namespaces import PREFIXES
from cimgraph.errors import InputError
from cimgraph.profiles.rdfs import import_rdfs
from cimgraph.profiles.vocabulary import Class, Kind, Property, Quantity, Vocabulary, is_iri, multiplicity, resolved
from cimgraph.rdf.terms import XSD, local_name, namespace_of

_KINDS: dict[str, Kind] = {
    "attribute": "attribute",
    "enum": "enumeration",
    "reference": "reference",
    "nested": "compound",
}
_CLASS_FLAGS = ("concrete", "described", "compound")
_FORMS = {
    "prefix": "prefix NAME NAMESPACE",
    "profile": "profile KEYWORD URI...",
    "datatype": "datatype NAME xsd:TYPE [UNIT]",
    "enumeration": "enumeration NAME LITERAL...",
    "class": "class NAME [concrete] [described] [compound] [extends PARENT...]",
    "attribute": "attribute NAME MIN..MAX DATATYPE",
    "enum": "enum NAME MIN..MAX ENUMERATION",
    "nested": "nested NAME MIN..MAX CLASS",
    "reference": "reference NAME MIN..MAX CLASS [inverse|or NAME MIN..MAX] [unwritten]",
}
_CIM_NAMESPACE = re.compile(r"CIM-schema-cim\d+#|/CIM\d+#|cim\.ucaiug\.io/ns#")
CUSTOMARY_PREFIXES = {
    "http://iec.ch/TC57/CIM100-European#": "eu",
    "http://entsoe.eu/CIM/SchemaExtension/3/1#": "entsoe",
    "https://cim4.eu/ns/nc#": "nc",
} | {namespace: prefix for prefix, namespace in PREFIXES.items()}


def read_vocabulary(path: str | os.PathLike[str]) -> Vocabulary:
    file = os.fspath(path)
    try:
        content = Path(path).read_bytes().removeprefix(codecs.BOM_UTF8)
    except OSError as error:
        raise InputError(f"cannot read: {error.strerror or error}", file=file) from error
    if content.lstrip().startswith((b"<", b"@")) or Path(path).suffix.lower() == ".ttl":
        return import_rdfs([path])
    try:
        return parse(content.decode(), file=file)
    except UnicodeDecodeError as error:
        raise InputError("not UTF-8", file=file, line=content.count(b"\n", 0, error.start) + 1) from error


def parse(text: str, *, file: str | None = None) -> Vocabulary:
    parser = _Parser()
    for number, line in enumerate(text.split("\n"), 1):
        words = line.split()
        if not words or words[0].startswith("#"):
            continue
        try:
            parser.read(words)
        except InputError as error:
            raise InputError(error.cause, file=file, line=number) from None
    vocabulary = parser.vocabulary
    if not (vocabulary.classes or vocabulary.enumerations):
        raise InputError("declares no class or enumeration", file=file)
    return resolved(vocabulary)


class _Parser:
    def __init__(self) -> None:
        self.vocabulary = Vocabulary()
        self.prefixes = {"xsd": XSD}
        self.owner = ""

    def read(self, words: list[str]) -> None:
        vocabulary = self.vocabulary
        match words:
            case [kind, name, count, range_, *rest] if kind in _KINDS and (not rest or kind == "reference"):
                self.read_property(_KINDS[kind], name, count, range_, rest)
            case ["class", name, *rest]:
                self.read_class(name, rest)
            case ["enumeration", name, *literals]:
                iri = self.iri(name)
                members = (self.iri(each if ":" in each or "<" in each else f"{name}.{each}") for each in literals)
                vocabulary.enumerations[iri] = (*vocabulary.enumerations.get(iri, ()), *members)
            case ["datatype", name, datatype, *unit] if len(unit) < 2 and datatype.startswith("xsd:"):
                vocabulary.quantities[self.iri(name)] = Quantity(self.iri(datatype), *unit)
            case ["prefix", prefix, namespace] if is_iri(namespace):
                self.prefixes[prefix] = namespace
            case ["profile", keyword, *uris] if uris:
                self.vocabulary = replace(vocabulary, keyword=keyword, uris=tuple(uris))
            case _ if words[0] in _FORMS:
                raise InputError(f"expected: {_FORMS[words[0]]}")
            case _:
                raise InputError(f"a line starts with one of {', '.join(_FORMS)}, not '{words[0][:40]}'")

    def read_class(self, name: str, rest: list[str]) -> None:
        split = rest.index("extends") if "extends" in rest else len(rest)
        flags, parents = rest[:split], tuple(map(self.iri, rest[split + 1 :]))
        if not set(flags).issubset(_CLASS_FLAGS) or rest[split:] == ["extends"]:
            raise InputError(f"expected: {_FORMS['class']}")
        self.owner = self.iri(name)
        if self.owner in self.vocabulary.classes:
            raise InputError(f"class {name} is declared twice")
        self.vocabulary.classes[self.owner] = Class(self.owner, parents, *(flag in flags for flag in _CLASS_FLAGS))

    def read_property(self, kind: Kind, name: str, count: str, range_name: str, rest: list[str]) -> None:
        if not self.owner:
            raise InputError("a property must follow its class")
        properties = self.vocabulary.properties
        iri, range_ = self.iri(name), self.iri(range_name)
        if iri in properties:
            raise InputError(f"property {name} is declared twice")
        datatype = range_ if range_.startswith(XSD) else ""
        end = Property(iri, self.owner, range_, kind, *multiplicity(count), datatype)
        if rest[-1:] == ["unwritten"]:
            end, rest = end._replace(written=False), rest[:-1]
        match rest:
            case ["inverse" | "or" as word, inverse, inverse_count]:
                low, high = multiplicity(inverse_count)
                end = end._replace(inverse=self.iri(inverse), inverse_min=low, inverse_max=high)
                if end.inverse in properties:
                    raise InputError(f"property {inverse} is declared twice")
                properties[end.inverse] = end.reversed(written=word == "or")
            case [_, *_]:
                raise InputError(f"expected: {_FORMS['reference']}")
        properties[iri] = end

    def iri(self, name: str) -> str:
        if name.startswith("<"):
            iri = name[1:-1] if name.endswith(">") else ""
        else:
            prefix, _, local = name.rpartition(":")
            if (prefix or "cim") not in self.prefixes:
                raise InputError(f"prefix {prefix or 'cim'} is not declared")
            iri = self.prefixes[prefix or "cim"] + local
        if not is_iri(iri):
            raise InputError(f"'{name}' is not a valid name")
        return iri


def vocabulary_text(vocabulary: Vocabulary) -> str:
    return "\n".join(_Writer(vocabulary).lines()) + "\n"


class _Writer:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        ranges = (each.range for each in vocabulary.properties.values())
        terms = (*vocabulary.classes, *vocabulary.properties, *vocabulary.enumerations, *vocabulary.quantities, *ranges)
        self.prefixes: dict[str, str] = {}
        for namespace, _ in Counter(map(namespace_of, terms)).most_common():
            if namespace and namespace != XSD:
                prefix = "cim" if _CIM_NAMESPACE.search(namespace) else CUSTOMARY_PREFIXES.get(namespace, "ext")
                self.prefixes[namespace] = (
                    f"{prefix}{len(self.prefixes)}" if prefix in self.prefixes.values() else prefix
                )

    def name(self, iri: str) -> str:
        namespace, local = namespace_of(iri), local_name(iri)
        prefix = "xsd" if namespace == XSD else self.prefixes.get(namespace)
        if not prefix or not local or ":" in local:
            return f"<{iri}>"
        return local if prefix == "cim" else f"{prefix}:{local}"

    def lines(self) -> Iterator[str]:
        vocabulary = self.vocabulary
        if vocabulary.uris:
            yield " ".join(("profile", vocabulary.keyword, *vocabulary.uris))
        yield from sorted(f"prefix {prefix} {namespace}" for namespace, prefix in self.prefixes.items())
        for section in (self.datatypes(), self.enumerations()):
            if lines := list(section):
                yield from ("", *lines)
        ends: dict[str, list[Property]] = {}
        for iri, each in sorted(vocabulary.properties.items(), key=lambda item: local_name(item[0])):
            other = vocabulary.properties.get(each.inverse, each)
            if (not each.written, iri) <= (not other.written, other.iri):  # an association stands once
                ends.setdefault(each.domain, []).append(each)
        for iri in sorted({*vocabulary.classes, *ends}, key=lambda iri: (local_name(iri), iri)):
            declared = vocabulary.classes.get(iri, Class(iri))
            flags = [flag for flag in _CLASS_FLAGS if getattr(declared, flag)]
            parents = ["extends", *map(self.name, declared.parents)] if declared.parents else []
            yield from ("", " ".join(("class", self.name(iri), *flags, *parents)))
            yield from map(self.property_line, ends.get(iri, ()))

    def datatypes(self) -> Iterator[str]:
        for iri, quantity in sorted(self.vocabulary.quantities.items()):
            yield f"datatype {self.name(iri)} {self.name(quantity.datatype)} {quantity.unit}".rstrip()

    def enumerations(self) -> Iterator[str]:
        for iri, literals in sorted(self.vocabulary.enumerations.items()):
            line = start = f"enumeration {self.name(iri)}"
            for literal in literals:
                short = literal.removeprefix(iri + ".")
                word = short if short and ":" not in short and "<" not in start else f"<{literal}>"
                if len(line) + len(word) >= 120 and line != start:
                    yield line
                    line = start
                line += f" {word}"
            yield line

    def property_line(self, end: Property) -> str:
        def count(low: int, high: int | None) -> str:
            return f"{low}..{'n' if high is None else high}"

        kind = next(word for word, known in _KINDS.items() if known == end.kind)
        words = [kind, self.name(end.iri), count(end.min, end.max), self.name(end.range)]
        if end.inverse:
            other = self.vocabulary.properties.get(end.inverse)
            words += ["or" if other and other.written else "inverse", self.name(end.inverse)]
            words.append(count(end.inverse_min, end.inverse_max))
        return "  " + " ".join(words) + ("" if end.written else " unwritten")
