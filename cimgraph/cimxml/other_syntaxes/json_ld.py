"""JSON-LD laid out for a streaming parser, which alone can tell the line of each statement.

Such a parser needs `@context`, `@type` and `@id` first in each object, and publishers write them in any order.
"""

import json
import re
from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from cimgraph.cimxml.other_syntaxes.contexts import Contexts
from cimgraph.limits import Limits
from cimgraph.rdf.terms import XSD

_STRING = r'"[^"\\]*(?:\\.[^"\\]*)*"'
_TOKEN = re.compile(rf'{_STRING}|[{{}}\[\]\n]|[^\s,:"{{}}\[\]]+')
_FRACTION = re.compile(r"-?\d+(\.\d*[1-9]|(\.\d+)?[eE]-)").match
_NOT_FINITE = {"NaN": "NaN", "Infinity": "INF", "-Infinity": "-INF"}  # no JSON, but Python writes them
_RANKS = {"@context": 0, "@type": 1, "@id": 2}
_LAST = len(_RANKS)


class Piece(NamedTuple):
    text: str
    line: int
    object_line: int  # of the identifier of the object that it belongs to


class _Object(list["_Item"]):
    """Keys and values in turn."""


_Item: TypeAlias = tuple["str | list[_Item]", int]  # a token, an array or an object, with its line


class _Member(NamedTuple):
    key: str  # as written, in quotes
    name: str
    line: int
    value: _Item


class StreamingLayout:
    """The same document in pieces.

    Afterwards `undefined` has the keys that no context defines, and that JSON-LD therefore drops, with their lines.
    """

    def __init__(self, text: str, file: str, contexts: Contexts) -> None:
        self._root = _tree(text, file)
        self._contexts = contexts
        self.undefined: list[tuple[str, int]] = []

    def __iter__(self) -> Iterator[Piece]:
        return self._value(self._root, "", 1)

    def _value(self, item: _Item, lead: str, object_line: int) -> Iterator[Piece]:
        value, line = item
        if isinstance(value, _Object):
            yield from self._object(value, lead, line, object_line)
        elif isinstance(value, list):
            yield Piece(lead + "[", line, object_line)
            for position, each in enumerate(value):
                yield from self._value(each, "," * bool(position), object_line)
            yield Piece("]", line, object_line)
        elif _FRACTION(value) or value in _NOT_FINITE:  # 1.5 would become 1.5E0, and no longer be what was written
            number = _NOT_FINITE.get(value, value)
            yield Piece(f'{lead}{{"@type":"{XSD}double","@value":"{number}"}}', line, object_line)
        else:
            yield Piece(f"{lead}{value} ", line, object_line)

    def _object(self, items: _Object, lead: str, line: int, owner_line: int) -> Iterator[Piece]:
        keywords = self._contexts.keywords
        members = [
            _Member(str(key), keywords.get(name := _unquoted(key), name), at, value)
            for (key, at), value in _paired(items)
        ]
        members.sort(key=lambda member: _RANKS.get(member.name, _LAST))
        names = [member.name for member in members]
        if "@value" in names or names == ["@id"]:
            is_typed = "@type" in names and _text(members[names.index("@type")].value) != '"@json"'
            texts = ((member.key, _text(member.value)) for member in members)
            inside = ",".join(
                f'{key}:"{text}"' if is_typed and _FRACTION(text) else f"{key}:{text}" for key, text in texts
            )
            yield Piece(f"{lead}{{{inside}}}", line, owner_line)
            return
        own_line = members[names.index("@id")].line if "@id" in names else line
        start = ",".join(f"{member.key}:{_text(member.value)}" for member in members if member.name in _RANKS)
        yield Piece(f"{lead}{{{start}", line, own_line)
        others = [member for member in members if member.name not in _RANKS]
        defines = self._contexts.defines
        self.undefined += ((member.name, member.line) for member in others if not defines(member.name))
        for number, (key, _, _, value) in enumerate(member for member in others if defines(member.name)):
            if number:
                yield from self._value(value, f",{key}:", own_line)
            else:  # the parser tells the object's class and its owner when it sees this key
                yield Piece(f"{',' * bool(start)}{key}:", line, own_line)
                yield from self._value(value, "", own_line)
        yield Piece("}", line, own_line)


def _unquoted(key: object) -> str:
    text = str(key)
    return str(json.loads(text)) if "\\" in text else text[1:-1]


def _paired(items: _Object) -> Iterator[tuple[_Item, _Item]]:
    return zip(items[::2], items[1::2], strict=True)


def _text(item: _Item) -> str:
    value = item[0]
    if isinstance(value, _Object):
        return "{" + ",".join(f"{_text(key)}:{_text(each)}" for key, each in _paired(value)) + "}"
    return value if isinstance(value, str) else "[" + ",".join(map(_text, value)) + "]"


def _tree(text: str, file: str) -> _Item:
    """Of valid JSON. The `json` module tells no lines, and drops a repeated key."""
    limits, line = Limits.from_environment(), 1
    open_: list[list[_Item]] = [[]]
    for found in _TOKEN.finditer(text):
        token = found[0]
        if token == "\n":
            line += 1
        elif token in "{[":
            inner = _Object() if token == "{" else []
            open_[-1].append((inner, line))
            open_.append(inner)
            if len(open_) > limits.xml_depth:
                raise limits.refusal("xml_depth", "the nesting", file, line)
        elif token in "}]":
            open_.pop()
        else:
            open_[-1].append((token, line))
    return open_[0][0]
