"""The lexer."""

import re
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache, partial
from typing import NamedTuple

_NAME_CHARACTER = r"(?:[\w:·\u0300-\u036f-]|%[0-9A-Fa-f]{2}|\\[^\sA-Za-z0-9])"
_TOKEN = re.compile(
    rf"""(?:\s+|\#[^\n\r]*)*+
    (?:(?P<iri><[^<>"{{}}|^`\x00-\x20]*>)
    |(?P<string>(?:\"\"\"(?:[^"\\]|\\.|"(?!""))*+\"\"\"|'''(?:[^'\\]|\\.|'(?!''))*+'''
                  |"(?:[^"\\\n]|\\.)*+"|'(?:[^'\\\n]|\\.)*+')(?:@[A-Za-z][A-Za-z0-9-]*)?)
    |(?P<variable>[?$]\w+)
    |(?P<number>(?:\d+\.\d*(?=[eE])|\d*\.\d+|\d+)(?:[eE][+-]?\d+)?)
    |(?P<name>(?:\w(?:\.*+[\w-])*+)?:(?:{_NAME_CHARACTER}(?:\.*+{_NAME_CHARACTER})*+)?)
    |(?P<word>\w+)
    |(?P<symbol>\^\^|.))""",
    re.VERBOSE | re.DOTALL,
)
_LONGEST_KEPT = 20_000
_HAS_SCHEME = re.compile(r"<[A-Za-z][A-Za-z0-9+.-]*:").match


class Token(NamedTuple):
    kind: str
    text: str
    start: int
    end: int
    key: str = ""  # what to compare with a keyword or symbol


_new_token = partial(tuple.__new__, Token)  # runs without a Python frame


def tokenize(text: str) -> list[Token]:
    """A query is read several times on its way, so short ones are kept."""
    return list(_kept(text)) if len(text) < _LONGEST_KEPT else _tokens(text)


@lru_cache(maxsize=512)
def _kept(text: str) -> list[Token]:
    return _tokens(text)


def _tokens(text: str) -> list[Token]:
    tokens: list[Token] = []
    position, match = 0, _TOKEN.match
    while found := match(text, position):
        kind = found.lastgroup or ""
        spelt, position = found[kind], found.end()
        start = position - len(spelt)
        if kind == "iri" and "&&" in spelt and not _HAS_SCHEME(spelt):  # as in ?a<?b&&?c>?d
            kind, spelt, position = "symbol", "<", start + 1
        tokens.append(_new_token((kind, spelt, start, position, spelt.upper() if kind in ("word", "symbol") else "")))
    return tokens


def with_variables_replaced(text: str, replacements: Mapping[str, str]) -> str:
    """The keys are spelt `?name`, and match `$name` too."""
    for token in reversed(tokenize(text)):
        if token.kind == "variable" and (replacement := replacements.get("?" + token.text[1:])) is not None:
            text = text[: token.start] + replacement + text[token.end :]
    return text


class Call(NamedTuple):
    name: Token
    arguments: list[list[Token]]
    end: int  # in the text


def calls(tokens: Sequence[Token], names: Container[str]) -> Iterator[Call]:
    """The calls of some built-in functions, which are named in capitals."""
    for position, name in enumerate(tokens[:-1]):
        if name.key in names and tokens[position + 1].key == "(":
            arguments: list[list[Token]] = [[]]
            depth = 0
            for token in tokens[position + 2 :]:
                depth += (token.key in ("(", "{")) - (token.key in (")", "}"))
                if depth < 0:
                    yield Call(name, arguments, token.end)
                    break
                if depth == 0 and token.key == ",":
                    arguments.append([])
                else:
                    arguments[-1].append(token)


def edited(text: str, edits: Iterable[tuple[int, int, str]]) -> str:
    """Each edit replaces the text from a start to an end."""
    for start, end, new in sorted(edits, reverse=True):
        text = text[:start] + new + text[end:]
    return text
