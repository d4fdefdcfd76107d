"""RDF/XML without its DTD. Ontology editors abbreviate namespaces with entities, and Oxigraph expands any amount."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NoReturn
from xml.parsers import expat
from xml.sax.saxutils import escape, quoteattr

from cimgraph.errors import InputError
from cimgraph.limits import Limits

_REFERENCE = re.compile(r"&([^\s&;#]+);")
_PREDEFINED = ("amp", "apos", "gt", "lt", "quot")
_LONGEST_ENTITY = 2_000
_GROWTH, _FREE_GROWTH = 10, 1_000_000  # what entities may add: times the text's length, and characters


def expanded(text: str, file: str) -> str:
    """The same document with its internal entities written out. Raises InputError for any other kind, and for bombs."""
    return "".join(piece for _, piece in expanded_pieces(text, file))


def expanded_pieces(text: str, file: str) -> Iterator[tuple[int, str]]:
    """Each tag and text with its line."""
    return iter(_Expander(text, file).pieces)


class _Expander:
    def __init__(self, text: str, file: str) -> None:
        self.pieces: list[tuple[int, str]] = []
        self._file, self._limits = file, Limits.from_environment()
        self._depth = 0
        self._lengths = dict.fromkeys(_PREDEFINED, 1)
        self._uses = Counter(_REFERENCE.findall(text))
        self._room = _GROWTH * len(text) + _FREE_GROWTH
        parser = self._parser = expat.ParserCreate()
        parser.StartDoctypeDeclHandler = self._doctype
        parser.EntityDeclHandler = self._entity
        parser.AttlistDeclHandler = lambda *_: self._refuse("attribute declarations in a DTD are not read")
        # Called for a reference to a parameter entity, after which expat would skip undefined entities silently.
        parser.NotStandaloneHandler = lambda: self._refuse("an external DTD or parameter entity is never read")
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = lambda content: self._add(escape(content, {"\r": "&#13;"}))
        try:
            parser.Parse(text, True)
        except expat.ExpatError as error:
            raise InputError(f"invalid XML: {expat.ErrorString(error.code)}", file=file, line=error.lineno) from None

    def _doctype(self, name: str, system_id: str | None, public_id: str | None, has_subset: int) -> None:
        if system_id or public_id:
            self._refuse("an external DTD or parameter entity is never read")

    def _entity(self, name: str, is_parameter: int, value: str | None, *_: str | None) -> None:
        if is_parameter or value is None:
            self._refuse(f"the {'parameter' if is_parameter else 'external'} entity {name} is never read")
        inner = _REFERENCE.findall(value)
        if not all(each in self._lengths for each in inner):
            self._refuse(f"the entity {name} uses one that is not declared before it")
        length = self._lengths[name] = len(value) + sum(self._lengths[each] for each in inner)
        self._room -= length * self._uses[name]
        if length > _LONGEST_ENTITY or self._room < 0:
            self._refuse(f"the entity {name} expands to too much text; write its text in place")

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        if self._depth > self._limits.xml_depth:
            raise self._limits.refusal("xml_depth", "the nesting", self._file, self._parser.CurrentLineNumber)
        self._add(f"<{name}{''.join(f' {key}={quoteattr(value)}' for key, value in attributes.items())}>")

    def _end(self, name: str) -> None:
        self._depth -= 1
        self._add(f"</{name}>")

    def _add(self, piece: str) -> None:
        self.pieces.append((self._parser.CurrentLineNumber, piece))

    def _refuse(self, cause: str) -> NoReturn:
        raise InputError(cause, file=self._file, line=self._parser.CurrentLineNumber)
