"""Writing a document as CIMXML, in its own order and with every value and identifier as it was written."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache, lru_cache
from operator import attrgetter

from cimgraph.cimxml.header import is_header_class
from cimgraph.cimxml.identifiers import UUID_PREFIX, iri_of, usual_reference, written_reference
from cimgraph.cimxml.namespaces import ID, PREFIXES
from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.cimxml.plain_objects import is_plain, ordered_lines
from cimgraph.errors import InputError
from cimgraph.rdf.statements import NODE, TEXT, Statement, Statements
from cimgraph.rdf.terms import RDF, TYPE, is_blank, namespace_of

_TEXT_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"})
_ATTRIBUTE_ESCAPES = _TEXT_ESCAPES | str.maketrans({'"': "&quot;", "\n": "&#10;", "\t": "&#9;"})
_needs_escapes = re.compile('[&<>"\r\n\t]').search  # much quicker than translating
_is_harmless = re.compile(r"#(?!_*[0-9a-f-]{36}$)[\w.-]+", re.ASCII | re.IGNORECASE).fullmatch  # and no UUID
_LOCAL_NAME = re.compile(r"[^\W\d][\w.-]*$")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LEGAL_BYTES = b"\t\n\r" + bytes(range(32, 256))
_DEEPEST_NESTING = 32
MANY_STATEMENTS = 20_000


def document_bytes(parsed_file: ParsedFile, prologue: Iterable[str] = ()) -> bytes:
    """An object in neither `definitions` nor `descriptions` is written with rdf:about.

    The `prologue` is comments and processing instructions to stand before the root element.
    """
    parsed_file = parsed_file.as_written()
    names = _Names(parsed_file)
    lines: list[str] = []
    if header := parsed_file.header:
        sections: list[str] = []
        if difference := parsed_file.difference:
            parts = difference.preconditions, difference.reverse, difference.forward
            for name, statements in zip(
                ("preconditions", "reverseDifferences", "forwardDifferences"), parts, strict=True
            ):
                tag = names[namespace_of(header.type) + name]
                sections += (
                    f'    <{tag} rdf:parseType="Statements">',
                    *_Objects(statements, names).lines(3),
                    f"    </{tag}>",
                )
        lines += _Objects(header.statements, names, is_header=True).lines(1, sections)
    lines += _plain_lines(parsed_file.body, names) or _Objects(parsed_file.body, names).lines(1)
    attributes = [f'xmlns:{prefix}="{_attribute(iri)}"' for iri, prefix in names.prefixes.items()]
    attributes += [f'xml:base="{_attribute(parsed_file.base)}"'] * bool(parsed_file.base)
    text = "\n".join(
        (
            '<?xml version="1.0" encoding="UTF-8"?>',
            *prologue,
            f"<rdf:RDF {' '.join(attributes)}>",
            *lines,
            "</rdf:RDF>\n",
        )
    )
    with suppress(UnicodeEncodeError):
        content = text.encode()
        # Searching the bytes is much quicker than searching the text.
        if not content.translate(None, _LEGAL_BYTES) and "\ufffe" not in text and "\uffff" not in text:
            return content
    illegal = _NOT_IN_XML.findall(text)[0]
    raise InputError(f"XML cannot hold the character U+{ord(illegal):04X}", file=parsed_file.file)


def _plain_lines(statements: Statements, names: "_Names") -> list[str]:
    """The lines of a large body whose objects are all plain; else none."""
    if len(statements) < MANY_STATEMENTS:
        return []
    if not is_plain(statements) or not all(_can_name_element(each, NODE) for each in statements.types.value_counts()):
        return []
    resource = cache(lambda iri: _reference(iri, written_reference(statements, iri)))

    def lines_of(property_: str, kind: str, values: list[str]) -> list[str]:
        tag = names[property_]
        if kind == NODE:
            return [f'    <{tag} rdf:resource="{each}"/>' for each in map(resource, values)]
        if _needs_escapes("".join(values)):
            values = [each.translate(_TEXT_ESCAPES) for each in values]
        start, end = f"    <{tag}{'' if kind == TEXT else _kind_attribute(kind)}>", f"</{tag}>"
        return [f"{start}{each}{end}" for each in values]

    descriptions = statements.descriptions
    identities = [f' rdf:ID="{each}"' for each in map(_attribute, statements.definitions.values)]
    identities += (f' rdf:about="{each}"' for each in map(_reference, descriptions.subjects, descriptions.values))
    return ordered_lines(statements, identities, names.__getitem__, lines_of)


class _Names(dict[str, str]):
    """The qualified name of each IRI, under the document's own prefixes where it has them."""

    def __init__(self, parsed_file: ParsedFile) -> None:
        self._file = parsed_file.file
        self.prefixes = {RDF: "rdf"}
        for prefix, namespace in parsed_file.namespaces.items():
            if prefix not in ("", "rdf"):
                self.prefixes.setdefault(namespace, prefix)

    def __missing__(self, iri: str) -> str:
        local = _LOCAL_NAME.search(iri)
        if local is None:
            raise InputError(f"{iri} cannot be the name of an XML element", file=self._file)
        namespace = iri[: local.start()]
        if namespace not in self.prefixes:
            usual = [prefix for prefix, known in PREFIXES.items() if known == namespace]
            wishes = (*usual, *(f"ns{number}" for number in range(1, len(self.prefixes) + 2)))
            self.prefixes[namespace] = next(wish for wish in wishes if wish not in self.prefixes.values())
        self[iri] = f"{self.prefixes[namespace]}:{local[0]}"
        return self[iri]


class _Objects:
    def __init__(self, statements: Statements, names: _Names, *, is_header: bool = False) -> None:
        self._names = names
        self._said: dict[str, list[Statement]] = {}
        self._elements: dict[str, list[tuple[int, str]]] = {}  # the line and identifying attribute of each
        self._uses: dict[str, int] = {}
        self._resource = cache(lambda iri: _reference(iri, written_reference(statements, iri)))
        for statement in sorted(statements, key=attrgetter("line")):
            self._said.setdefault(statement.subject, []).append(statement)
            if statement.kind == NODE and is_blank(statement.value):
                self._uses[statement.value] = self._uses.get(statement.value, 0) + 1
        for name, column in ("ID", statements.definitions), ("about", statements.descriptions):
            for subject, written, line in column:
                text = _attribute(written) if name == "ID" else _reference(subject, written)
                self._elements.setdefault(subject, []).append((line, f' rdf:{name}="{text}"'))
        self._nested = {node for node, uses in self._uses.items() if uses == 1 and node in self._said}
        if is_header:  # beside it, a publisher or a licence would be read as an object of the model
            held = {each.value for each in statements if each.kind == NODE and not is_blank(each.value)}
            headers = {subject for subject, class_, _ in statements.types if is_header_class(class_)}
            self._nested |= (held & self._said.keys()) - headers

    def lines(self, depth: int, into_first: list[str] | None = None) -> Iterator[str]:
        subjects = (subject for subject in self._said | self._elements if subject not in self._nested)
        elements = sorted((each for subject in subjects for each in self._split(subject)), key=lambda each: each[0])
        for _, identity, said in elements:
            yield from self._element(identity, said, depth, into_first or [])
            into_first = None
        while self._nested:  # blank nodes that only refer to each other, or lie too deep
            node = min(self._nested)
            self._nested.remove(node)
            yield from self._element(
                self._about(node) or f' rdf:nodeID="{_node_id(node)}"', self._said[node], depth, []
            )

    def _about(self, node: str) -> str:
        return "" if is_blank(node) else f' rdf:about="{self._resource(node)}"'

    def _split(self, subject: str) -> Iterator[tuple[int, str, list[Statement]]]:
        """An object that had several elements gets them again, each with its own statements."""
        said = self._said.get(subject, [])
        if subject not in self._elements:
            identity = f' rdf:about="{self._resource(subject)}"'
            if is_blank(subject):
                is_header = any(each.property == TYPE and is_header_class(each.value) for each in said)
                identity = "" if is_header and subject not in self._uses else f' rdf:nodeID="{_node_id(subject)}"'
            yield said[0].line, identity, said
            return
        earliest, *later = sorted(self._elements[subject])
        for line, identity in reversed(later):
            # With all on one line, the statements stay with the first element.
            cut = bisect_left(said, line, key=attrgetter("line")) if line > earliest[0] else len(said)
            yield line, identity, said[cut:]
            said = said[:cut]
        yield *earliest, said

    def _element(self, identity: str, said: list[Statement], depth: int, more: list[str]) -> Iterator[str]:
        indent = "  " * depth
        classes = (each for each in said if each.property == TYPE)
        class_ = next((each for each in classes if _can_name_element(each.value, each.kind)), None)
        tag = self._names[class_.value] if class_ else "rdf:Description"
        yield f"{indent}<{tag}{identity}>"
        for statement in said:
            if statement is not class_:
                yield from self._property(statement, depth + 1)
        yield from more
        yield f"{indent}</{tag}>"

    def _property(self, statement: Statement, depth: int) -> Iterator[str]:
        _, property_, value, kind, _ = statement
        start, end = f"{'  ' * depth}<{self._names[property_]}", f"</{self._names[property_]}>"
        if kind != NODE:
            text = value.translate(_TEXT_ESCAPES) if _needs_escapes(value) else value
            yield f"{start}{'' if kind == TEXT else _kind_attribute(kind)}>{text}{end}"
        elif value in self._nested and depth < _DEEPEST_NESTING:
            self._nested.remove(value)
            yield from (
                f"{start}>",
                *self._element(self._about(value), self._said[value], depth + 1, []),
                "  " * depth + end,
            )
        elif is_blank(value):
            yield f'{start} rdf:nodeID="{_node_id(value)}"/>'
        else:
            yield f'{start} rdf:resource="{self._resource(value)}"/>'


def _kind_attribute(kind: str) -> str:
    return f' xml:lang="{_attribute(kind[1:])}"' if kind[0] == "@" else f' rdf:datatype="{_attribute(kind)}"'


@lru_cache(maxsize=4096)
def _can_name_element(class_: str, kind: str) -> bool:
    is_iri = kind == NODE and not is_blank(class_)
    return is_iri and not class_.startswith((RDF, ID, UUID_PREFIX)) and bool(_LOCAL_NAME.search(class_))


def _reference(iri: str, written: str) -> str:
    """Percent-encoded, if the plain form would name another object: a broken reference must not come out mended."""
    if _is_harmless(written):
        return written
    is_misleading = iri.startswith(ID) and written == usual_reference(iri) and iri_of(written) != iri
    return _attribute(f"#%{ord(written[1]):02X}{written[2:]}" if is_misleading and written[1:2] not in "%" else written)


def _attribute(text: str) -> str:
    return text.translate(_ATTRIBUTE_ESCAPES) if _needs_escapes(text) else text


def _node_id(node: str) -> str:
    return "n" + node[2:]
