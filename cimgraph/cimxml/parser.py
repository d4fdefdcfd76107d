"""The streaming parser of CIMXML's subset of RDF/XML.

Oxigraph's RDF/XML parser drops difference statements, refuses identifiers that real files have and gives no lines.
"""

import hashlib
import os
import re
from collections.abc import Iterable
from dataclasses import dataclass
from xml.parsers import expat

from cimgraph.cimxml.bases import joined, resolved
from cimgraph.cimxml.header import Header, is_header_class
from cimgraph.cimxml.identifiers import UUID_PREFIX, iri_of, is_usual_uuid, safe_iri, usual_reference
from cimgraph.cimxml.parsed import NO_RULE, SYNTAX_RULE, Difference, Flaw, ParsedFile
from cimgraph.cimxml.undeclared_prefixes import MARK, as_written
from cimgraph.errors import InputError
from cimgraph.limits import Limits
from cimgraph.progress import Advance, ignore
from cimgraph.rdf.statements import NODE, TEXT, Column, Statements
from cimgraph.rdf.terms import RDF, TYPE, local_name

_PROBE_TARGET = "probe-" + os.urandom(8).hex()
PROBE = f"<?{_PROBE_TARGET}?>"  # is in no document, and makes the parser say where it is

_XML = "http://www.w3.org/XML/1998/namespace"
_IEC = "http://iec.ch/"
_ID, _ABOUT, _RESOURCE = RDF + "ID", RDF + "about", RDF + "resource"
_UNQUALIFIED = {name: RDF + name for name in ("ID", "about", "resource", "parseType", "datatype", "nodeID")}
_SECTIONS = {"preconditions": "preconditions", "reverseDifferences": "reverse", "forwardDifferences": "forward"}
_HAS_SCHEME = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:").match
_IS_LANGUAGE = re.compile(r"[a-z]{1,8}(-[a-z0-9]{1,8})*").fullmatch
_HINTS = {
    expat.errors.XML_ERROR_INVALID_TOKEN: "a character that XML does not allow here; write & as &amp; and < as &lt;",
    expat.errors.XML_ERROR_NO_ELEMENTS: "the file is empty or ends too early",
    expat.errors.XML_ERROR_UNCLOSED_TOKEN: "the file ends inside a tag or comment",
    expat.errors.XML_ERROR_UNBOUND_PREFIX: "a prefix is used that no xmlns attribute declares",
    expat.errors.XML_ERROR_TAG_MISMATCH: "the end tag does not match the open element",
}


class NotCimxmlError(InputError):
    """XML of another kind."""


class UndeclaredPrefixError(InputError):
    pass


@dataclass(slots=True)
class _Frame:
    """An open element: an object, a property, or (with no subject) a list of objects."""

    statements: Statements
    subject: str = ""
    property: str = ""
    kind: str = TEXT
    line: int = 0
    has_value: bool = False
    base: str = ""  # an xml:base below the root


class Parser:
    """Fills `document` from its text.

    Nearly all of a file is plain properties of top-level objects, which `_install_handlers` reads without a stack.
    Everything else goes through `_start` and `_end`.
    """

    def __init__(self, parsed_file: ParsedFile, limits: Limits) -> None:
        self._parsed = parsed_file
        self._limits = limits
        self._expat = expat.ParserCreate("utf-8", "")
        self._stack: list[_Frame] = []
        self._text: list[str] = []
        self._iris: dict[str, str] = {}
        self._names: dict[str, str] = {}
        self._blanks: set[str] = set()
        self._has_noted_language = False
        self._defined: set[str] = set()  # filled only for an element with two identifiers
        self._definitions_seen = 0
        self.probed_line: int | None = None  # of the last PROBE; 0 unless it stood between top-level objects
        self._install_handlers()

    def parse(self, chunks: Iterable[str], advance: Advance = ignore) -> None:
        fed = 0
        try:
            for chunk in chunks:
                self._expat.Parse(chunk)
                advance(len(chunk))
                fed += len(chunk)
                if max(fed - self._expat.CurrentByteIndex, sum(map(len, self._text))) > self._limits.value_length:
                    raise self._too_long(self._expat.CurrentLineNumber)
            self._expat.Parse("", True)
        except expat.ExpatError as error:
            cause = expat.errors.messages[error.code]
            kind = UndeclaredPrefixError if cause == expat.errors.XML_ERROR_UNBOUND_PREFIX else InputError
            cause = f"not well-formed XML at column {error.offset + 1}: {_HINTS.get(cause, cause)}"
            raise kind(cause, file=self._parsed.file, line=error.lineno) from None
        finally:
            self._expat.StartElementHandler = self._expat.EndElementHandler = None  # frees the caches at once
            self._iris.clear()
        body = self._parsed.body
        body.columns = {key: column for key, column in body.columns.items() if column}
        for column in body.columns.values():
            if max(map(len, column.values), default=0) > self._limits.value_length:
                raise self._too_long(max(column, key=lambda row: len(row[1]))[2])

    def _install_handlers(self) -> None:
        parser, text, stack, body, iris = self._expat, self._text, self._stack, self._parsed.body, self._iris
        text_columns: dict[str, Column] = {}
        node_columns: dict[str, Column] = {}
        classes: dict[str, str] = {}
        identities, identify, types = {_ID: body.definitions, _ABOUT: body.descriptions}, self._identify, Column()
        subject = ""  # the open top-level object, while nothing unusual has been met in it
        pending: Column | None = None  # the column of its open property
        is_reference = False
        line = 0

        def start(name: str, attributes: list[str]) -> None:
            nonlocal subject, pending, is_reference, line, types
            if text:
                last = text.pop()
                if text or not last.isspace():
                    text.append(last)
                    self._refuse_text(subject or (stack[-1].subject if stack else ""))
            if subject:
                if pending is None:
                    line = parser.CurrentLineNumber
                    if not attributes:
                        is_reference = False
                        pending = text_columns.get(name)
                        if pending is None and _HAS_SCHEME(name):
                            pending = text_columns[name] = body.column(self._name(name), TEXT)
                        if pending is not None:
                            return
                    elif (
                        len(attributes) == 2
                        and attributes[0] == _RESOURCE
                        and (name in node_columns or _HAS_SCHEME(name))
                    ):
                        is_reference = True
                        pending = node_columns.get(name)
                        if pending is None:
                            pending = node_columns[name] = body.column(self._name(name), NODE)
                        pending.subjects.append(subject)
                        pending.values.append(iris.get(attributes[1]) or self._reference(attributes[1], body))
                        pending.lines.append(line)
                        return
                stack.append(_Frame(body, subject))
                if pending is not None:
                    property_ = next(key[0] for key, column in body.columns.items() if column is pending)
                    stack.append(_Frame(body, subject, property_, TEXT, line, is_reference))
                subject, pending = "", None
            elif name in classes and len(stack) == 1 and len(attributes) == 2 and attributes[0] in identities:
                key, written = attributes
                line = parser.CurrentLineNumber
                subject = identify(written)
                column = identities[key]
                column.subjects.append(subject)
                column.values.append(written)
                column.lines.append(line)
                types.subjects.append(subject)
                types.values.append(classes[name])
                types.lines.append(line)
                return
            elif len(stack) == 1 and name != RDF + "Description" and not is_header_class(name) and _HAS_SCHEME(name):
                classes[name] = self._name(name)
                types = body.column(TYPE, NODE)
            self._start(name, attributes)

        def end(_name: str) -> None:
            nonlocal subject, pending
            if pending is not None:
                if not is_reference:
                    pending.subjects.append(subject)
                    pending.values.append("".join(text))
                    pending.lines.append(line)
                    text.clear()
                pending = None
            elif subject:
                if len(text) == 1 and text[0].isspace():
                    text.clear()
                elif text:
                    self._refuse_text(subject)
                subject = ""
            else:
                self._end()

        def probed(target: str, _text: str) -> None:
            if target == _PROBE_TARGET:
                self.probed_line = parser.CurrentLineNumber if len(stack) == 1 and not subject else 0

        parser.buffer_text = True
        parser.ProcessingInstructionHandler = probed
        parser.ordered_attributes = True
        parser.StartElementHandler = start
        parser.EndElementHandler = end
        parser.CharacterDataHandler = text.append
        parser.StartNamespaceDeclHandler = self._declare_namespace
        parser.StartDoctypeDeclHandler = self._check_doctype
        parser.EntityDeclHandler = parser.SkippedEntityHandler = self._refuse_entity

    def _start(self, name: str, listed: list[str]) -> None:
        attributes = {_UNQUALIFIED.get(key, key): value for key, value in zip(listed[::2], listed[1::2], strict=True)}
        if not self._stack:
            self._start_root(name, attributes)
        elif len(self._stack) >= self._limits.xml_depth:
            raise self._too_deep()
        elif not _HAS_SCHEME(name):
            fault = "has a prefix that no xmlns attribute declares" if name.startswith(MARK) else "is in no namespace"
            self._skip_element(f"The element {as_written(name)} {fault}, and was not read.")
        else:
            parent = self._stack[-1]
            base = self._apply_inner_base(parent.base, attributes)
            start = self._start_property if parent.subject and not parent.property else self._start_object
            start(self._name(name), attributes)
            if self._stack[-1] is not parent:
                self._stack[-1].base = base

    def _apply_inner_base(self, base: str, attributes: dict[str, str]) -> str:
        """The root's own base is applied later, to the whole model."""
        if _XML + "base" in attributes:
            base = joined(base or self._parsed.base, attributes[_XML + "base"])
        for key in attributes.keys() & (_ABOUT, _RESOURCE, TYPE) if base else ():
            attributes[key] = resolved(attributes[key], base)
        return base

    def _start_root(self, name: str, attributes: dict[str, str]) -> None:
        if name != RDF + "RDF":
            self._refuse_web_page(name)
            error = InputError if name.lower().endswith("rdf") else NotCimxmlError
            cause = f"not CIMXML: the root element is {name}; expected {RDF}RDF"
            raise error(cause, file=self._parsed.file, line=self._expat.CurrentLineNumber)
        self._parsed.base = attributes.get(_XML + "base", "").rstrip("#")
        self._note_language(attributes)
        self._stack.append(_Frame(self._parsed.body))

    def _note_language(self, attributes: dict[str, str]) -> None:
        """In RDF it would turn all numbers below it into text, which no CIM tool means."""
        if attributes.get(_XML + "lang") and not self._has_noted_language:
            self._has_noted_language = True
            self._flaw(NO_RULE, "This xml:lang is not on a value, and was not read.", None)

    def _start_object(self, class_: str, attributes: dict[str, str]) -> None:
        parent, line = self._stack[-1], self._expat.CurrentLineNumber
        if parent.has_value:
            self._flaw(SYNTAX_RULE, f"One {local_name(parent.property)} element holds several values.", parent.subject)
        key = _ID if _ID in attributes else _ABOUT
        if _ID in attributes and _ABOUT in attributes:
            key = self._choose_identifier(class_, attributes, parent.statements)
        written = attributes.pop(key, None)
        label = attributes.pop(RDF + "nodeID", None) if written is None else None
        if written is not None:
            subject = self._identify(written)
        elif label is None and parent.property:
            subject = self._blank(parent.subject + parent.property)
        else:
            subject = self._labelled(f"{class_} {line} {self._expat.CurrentColumnNumber}" if label is None else label)
        statements = parent.statements
        if len(self._stack) == 1 and is_header_class(class_):
            statements = self._start_header(subject, class_, line)
        elif written is None and label is None and not parent.property:
            if not class_.startswith((RDF, _IEC)):
                self._skip_element(f"The element {class_} is not an object, and was not read.")
                return
            self._flaw(SYNTAX_RULE, f"This {local_name(class_)} has neither rdf:ID nor rdf:about.", subject)
        if written is not None:
            (statements.definitions if key == _ID else statements.descriptions).add(subject, written, line)
        if class_ != RDF + "Description":
            statements.add(subject, TYPE, class_, NODE, line)
        if parent.property:
            statements.add(parent.subject, parent.property, subject, NODE, parent.line)
            parent.has_value = True
        self._note_language(attributes)
        self._add_attributes(statements, subject, attributes)
        self._stack.append(_Frame(statements, subject))

    def _choose_identifier(self, class_: str, attributes: dict[str, str], statements: Statements) -> str:
        """Of rdf:ID and rdf:about, the one that fits the document so far. The other is removed."""
        if statements is self._parsed.body:
            self._defined.update(statements.definitions.subjects[self._definitions_seen :])
            self._definitions_seen = len(statements.definitions)
        if statements.definitions or statements.descriptions:
            is_about = not statements.definitions or iri_of(attributes[_ABOUT]) in self._defined
        else:  # a header, or the first object
            is_about = is_header_class(class_) or next(key for key in attributes if key in (_ID, _ABOUT)) == _ABOUT
        key, other = (_ABOUT, _ID) if is_about else (_ID, _ABOUT)
        message = (
            f"This {local_name(class_)} has both rdf:ID and rdf:about; expected one. "
            f"Its rdf:{local_name(other)} was not read."
        )
        self._flaw(SYNTAX_RULE, message, self._identify(attributes[key]), attributes.pop(other))
        return key

    def _skip_element(self, message: str) -> None:
        """Pass over the element and all in it."""
        self._flaw(SYNTAX_RULE, message, self._stack[-1].subject or None)
        self._stack[-1].has_value |= bool(self._stack[-1].property)
        parser, depth = self._expat, 1
        resume = parser.StartElementHandler, parser.EndElementHandler

        def start(_name: str, _attributes: list[str]) -> None:
            nonlocal depth
            depth += 1
            if depth >= self._limits.xml_depth:
                raise self._too_deep()

        def end(_name: str) -> None:
            nonlocal depth
            depth -= 1
            self._text.clear()
            if not depth:
                parser.StartElementHandler, parser.EndElementHandler = resume

        parser.StartElementHandler, parser.EndElementHandler = start, end

    def _start_header(self, subject: str, class_: str, line: int) -> Statements:
        parsed_file = self._parsed
        if local_name(class_) == "DifferenceModel":
            parsed_file.difference = parsed_file.difference or Difference()
        if parsed_file.header is None:
            parsed_file.header = Header(subject, class_, line)
        else:
            self._flaw(SYNTAX_RULE, f"A second header; the first is on line {parsed_file.header.line}.", subject)
        return parsed_file.header.statements

    def _start_property(self, property_: str, attributes: dict[str, str]) -> None:
        owner, line = self._stack[-1], self._expat.CurrentLineNumber
        statements, difference = owner.statements, self._parsed.difference
        parse_type = attributes.pop(RDF + "parseType", None)
        if difference and len(self._stack) == 2 and local_name(property_) in _SECTIONS:
            self._stack.append(_Frame(getattr(difference, _SECTIONS[local_name(property_)])))
            return
        if parse_type not in (None, "Resource"):
            self._skip_element(
                f'CIMXML has no rdf:parseType="{parse_type}"; this {local_name(property_)} was not read.'
            )
            return
        frame = _Frame(statements, owner.subject, property_, self._kind(attributes), line)
        value = None
        if _RESOURCE in attributes:
            value = self._reference(attributes.pop(_RESOURCE), statements)
        elif RDF + "nodeID" in attributes:
            value = self._labelled(attributes.pop(RDF + "nodeID"))
        elif parse_type or TYPE in attributes or any(map(_is_property, attributes)):
            value = self._blank(owner.subject + property_)
        if value is not None:
            statements.add(owner.subject, property_, value, NODE, line)
            frame.has_value = True
        self._add_attributes(statements, value or owner.subject, attributes)
        self._stack.append(_Frame(statements, value) if parse_type and value else frame)

    def _end(self) -> None:
        frame = self._stack.pop()
        if frame.property and not frame.has_value:
            frame.statements.add(frame.subject, frame.property, "".join(self._text), frame.kind, frame.line)
            self._text.clear()
        else:
            self._refuse_text(frame.subject)

    def _kind(self, attributes: dict[str, str]) -> str:
        datatype, language = attributes.pop(RDF + "datatype", ""), attributes.pop(_XML + "lang", "").lower()
        if _HAS_SCHEME(datatype):
            return self._name(datatype)
        if datatype or (language and not _IS_LANGUAGE(language)):
            what = "rdf:datatype is not an absolute IRI" if datatype else "xml:lang is not a language tag"
            self._flaw(SYNTAX_RULE, f"The {what}, and was not read.", self._stack[-1].subject, datatype or language)
            return TEXT
        return "@" + language if language else TEXT

    def _add_attributes(self, statements: Statements, subject: str, attributes: dict[str, str]) -> None:
        line = self._expat.CurrentLineNumber
        for name, value in attributes.items():
            if name == TYPE:
                statements.add(subject, TYPE, self._reference(value, statements), NODE, line)
            elif _is_property(name):
                statements.add(subject, self._name(name), value, TEXT, line)
            elif not name.startswith(_XML):
                shown = as_written(name).replace(RDF, "rdf:")
                self._flaw(SYNTAX_RULE, f"The attribute {shown} has no meaning here and was not read.", subject, value)

    def _identify(self, written: str) -> str:
        """The IRI, as one string shared by all that name the object."""
        key = "#" + written if written[:1] == "_" else written
        iri = self._iris.get(key)
        if iri is None:
            if is_usual_uuid(key):
                iri = self._iris[key] = UUID_PREFIX + key[2:]
            else:
                iri = iri_of(written)
        return iri

    def _reference(self, written: str, statements: Statements) -> str:
        if is_usual_uuid(written):
            return self._iris.setdefault(written, UUID_PREFIX + written[2:])
        iri = iri_of(written)
        if written != usual_reference(iri):
            statements.spellings.setdefault(iri, written)
        if statements is self._parsed.body and written[:1] != "_":
            self._iris[written] = iri
        return iri

    def _blank(self, place: str) -> str:
        """A label made from the compound's owner and property, so that it is the same in every copy of the file."""
        while (label := _label(place)) in self._blanks:
            place = f"{place} {len(self._blanks)}"
        self._blanks.add(label)
        return label

    def _labelled(self, label: str) -> str:
        return _label(f"{self._parsed.file} {label}")

    def _name(self, name: str) -> str:
        if name not in self._names:
            self._names[name] = safe_iri(name)
        return self._names[name]

    def _refuse_text(self, subject: str) -> None:
        stray = "".join(self._text)
        self._text.clear()
        if stray.strip():
            line = self._expat.CurrentLineNumber - stray.lstrip().count("\n")
            message = "This text stands outside any value and was not read."
            self._parsed.flaws.append(Flaw(SYNTAX_RULE, message, max(line, 1), subject or None, stray.strip()))

    def _declare_namespace(self, prefix: str | None, namespace: str | None) -> None:
        if namespace and _HAS_SCHEME(namespace):
            self._parsed.namespaces.setdefault(prefix or "", safe_iri(namespace))

    def _check_doctype(self, name: str, system_id: str | None, _public_id: str | None, _internal: bool) -> None:
        if not name.upper().endswith("RDF"):
            self._refuse_web_page(name)
            raise NotCimxmlError(f"not CIMXML: the document type is {name}", file=self._parsed.file, line=1)
        if system_id is not None:
            raise self._error("an external DTD is never read; remove the DOCTYPE")

    def _refuse_web_page(self, root: str) -> None:
        """Other XML beside a model is passed over, but this stands where a document should."""
        if root.lower().endswith("html"):
            raise self._error("not CIMXML but a web page; a download may have failed")

    def _refuse_entity(self, name: str, *_details: object) -> None:
        raise self._error(f"entities are never expanded; write the text of {name} in place")

    def _flaw(self, rule: str, message: str, focus: str | None, value: str | None = None) -> None:
        self._parsed.flaws.append(Flaw(rule, message, self._expat.CurrentLineNumber, focus, value))

    def _error(self, cause: str) -> InputError:
        return InputError(cause, file=self._parsed.file, line=self._expat.CurrentLineNumber)

    def _too_deep(self) -> InputError:
        line = self._expat.CurrentLineNumber
        return self._limits.refusal("xml_depth", "the nesting of elements", self._parsed.file, line)

    def _too_long(self, line: int) -> InputError:
        return self._limits.refusal("value_length", "the length of a value", self._parsed.file, line)


def _is_property(attribute: str) -> bool:
    return bool(_HAS_SCHEME(attribute)) and not attribute.startswith((RDF, _XML))


def _label(seed: str) -> str:
    return "_:b" + hashlib.sha256(seed.encode(errors="replace")).hexdigest()[:24]
