"""Reading a query's tokens: prefixes, terms and property paths."""

import re

from cimgraph.rdf.oxigraph import unescaped
from cimgraph.rdf.paths import Compound, Path
from cimgraph.rdf.terms import LANG_STRING, STRING, TYPE, XSD, Literal, Term
from cimgraph.sparql.evaluation.algebra import UnsupportedError
from cimgraph.sparql.tokens import Token, tokenize

_DOUBLED = {"&&", "||", "!=", "<=", ">="}
_LOCAL_ESCAPE = re.compile(r"\\(.)")


class TermReader:
    def __init__(self, text: str, prefixes: dict[str, str]) -> None:
        self._prefixes = prefixes
        self._tokens: list[Token] = []
        for token in tokenize(text):
            last = self._tokens[-1] if self._tokens and token.kind == "symbol" else None
            if last and last.end == token.start and last.text + token.text in _DOUBLED:
                self._tokens[-1] = Token(
                    "symbol", last.text + token.text, last.start, token.end, last.text + token.text
                )
            else:
                self._tokens.append(token)
        self._keys = [*(token.key or token.kind for token in self._tokens), ""]
        self._at = 0

    def peek(self) -> str:
        """A keyword in upper case, a symbol, the kind of any other token, or nothing at the end."""
        return self._keys[self._at]

    def current(self) -> Token:
        if self._at >= len(self._tokens):
            raise UnsupportedError("the query ends too early")
        return self._tokens[self._at]

    def take(self) -> Token:
        token = self.current()
        self._at += 1
        return token

    def operator(self) -> str:
        return self.take().text

    def accept(self, key: str) -> bool:
        found = self._keys[self._at] == key
        self._at += found and key != ""
        return found

    def expect(self, key: str) -> None:
        if not self.accept(key):
            raise UnsupportedError(f"unexpected {self.current().text}")

    def prologue(self) -> None:
        while self.accept("PREFIX"):
            prefix = self.take().text[:-1]
            self._prefixes[prefix] = self.iri()

    def variable(self) -> str:
        name = self.current().text[1:]
        self.expect("variable")
        return "?" + name

    def iri(self) -> str:
        token = self.take()
        prefix, _, local = token.text.partition(":")
        if token.kind == "iri" and local and "\\" not in token.text:
            return token.text[1:-1]
        if token.kind == "name" and prefix in self._prefixes:
            return self._prefixes[prefix] + _LOCAL_ESCAPE.sub(r"\1", local)
        raise UnsupportedError(f"unexpected {token.text}")

    def constant(self) -> Term:
        key = self.peek()
        if key in ("TRUE", "FALSE"):
            return Literal(self.take().text.lower(), XSD + "boolean")
        if key in ("number", "+", "-"):
            text = self.take().text + (self.take().text if key != "number" else "")
            return Literal(text, XSD + ("double" if "e" in text.lower() else "decimal" if "." in text else "integer"))
        if key != "string":
            return self.iri()
        written = self.take().text
        quoted, _, language = written.rpartition("@") if written[-1] not in "\"'" else (written, "", "")
        marks = 3 if quoted[:3] in ('"""', "'''") else 1
        text = unescaped(quoted[marks:-marks])
        if language:
            return Literal(text, LANG_STRING, language.lower())
        datatype = self.iri() if self.accept("^^") else STRING
        if datatype == XSD + "float":
            raise UnsupportedError("a 32-bit constant")
        return Literal(text, datatype)

    def path(self, operator: str = "|") -> Path:
        parts: list[Path] = []
        while not parts or self.accept(operator):
            parts.append(self.path("/") if operator == "|" else self._step())
        return Compound(operator, tuple(parts)) if len(parts) > 1 else parts[0]

    def _step(self) -> Path:
        if self.accept("^"):
            return Compound("^", (self._step(),))
        if self.accept("("):
            path = self.path()
            self.expect(")")
        else:
            path = TYPE if self.accept("A") else self.iri()
        is_sign = self.peek() == "+" and self._keys[self._at + 1] == "number"
        if self.peek() in ("*", "+", "?") and not (is_sign and self._tokens[self._at + 1].start == self.current().end):
            return Compound(self.operator(), (path,))
        return path
