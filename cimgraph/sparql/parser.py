"""A parser of query structure. Oxigraph stays the judge of what is valid SPARQL."""

import re
from collections.abc import Mapping
from itertools import count

from cimgraph.rdf.terms import SUBCLASS_OF, TYPE
from cimgraph.sparql.syntax import Block, Element, Expression, Group, Pattern, Query, Select, Values
from cimgraph.sparql.tokens import Token, tokenize

AGGREGATES = {"COUNT", "SUM", "MIN", "MAX", "AVG", "SAMPLE", "GROUP_CONCAT"}
_ACROSS_ROWS = AGGREGATES | {"GROUP", "HAVING", "LIMIT", "OFFSET", "VALUES"}
_BLOCKS = ("OPTIONAL", "MINUS", "LATERAL")
_CLOSING = {"(": ")", "{": "}"}
_ESCAPE = re.compile(r"\\(.)")


class NotUnderstoodError(Exception):
    """The query is invalid, or uses syntax that no rewrite should touch."""


def parse(text: str, prefixes: Mapping[str, str]) -> Query:
    try:
        return _Parser(text, prefixes).query()
    except RecursionError:
        raise NotUnderstoodError("the query is nested too deeply") from None


def split_at_exists(text: str, prefixes: Mapping[str, str], number: int) -> list[str | Group]:
    """The head or tail of a query, with the groups of its EXISTS parsed. The `number` keeps its blank nodes apart."""
    parser, copied = _Parser(text, prefixes), 0
    parser.blank += f"{number}_"
    parts: list[str | Group] = []
    while parser.at < len(parser.tokens):
        if parser.take().key.endswith("EXISTS") and parser.peek() == "{":
            parts += parser.slice(copied, parser.at), parser.group()
            copied = parser.at
    return [*parts, parser.slice(copied, parser.at)]


def iri_of(token: Token, prefixes: Mapping[str, str]) -> str | None:
    if token.kind == "iri":
        return token.text[1:-1]
    if token.kind == "name":
        prefix, _, local = token.text.partition(":")
        return prefixes[prefix] + _ESCAPE.sub(r"\1", local) if prefix in prefixes else None
    return TYPE if token.text == "a" else None


def named_iris(text: str, prefixes: Mapping[str, str]) -> frozenset[str]:
    """The IRIs in a query, even in one that `parse` refuses."""
    parser = _Parser(text, prefixes)
    parser.prologue()
    return parser.iris()


class _Parser:
    def __init__(self, text: str, prefixes: Mapping[str, str]) -> None:
        self.text = text
        self.tokens = tokenize(text)
        self.keys = [token.key for token in self.tokens]
        self.prefixes = dict(prefixes)
        self.at = 0
        self.body_start = 0
        self.blank, self.fresh = "?_blank", count()
        self.reads_any_property = self.has_empty_path = False

    def query(self) -> Query:
        self.prologue()
        form, prologue = self.peek(), self.slice(0, self.at)
        if form not in ("SELECT", "ASK", "CONSTRUCT", "DESCRIBE"):
            raise self.failure()
        body = self.select()
        if self.at < len(self.tokens):
            raise self.failure()
        keywords = frozenset(self.keys)
        escapes = any(token.kind == "iri" and "\\" in token.text for token in self.tokens)
        reads_any = self.reads_any_property or escapes or "BASE" in keywords or form == "DESCRIBE"
        return Query(prologue, form, body, self.iris(), keywords, reads_any, self.has_empty_path, self.prefixes)

    def prologue(self) -> None:
        while self.peek() in ("PREFIX", "BASE") and self.at + 2 < len(self.tokens):
            if self.take().key == "PREFIX":
                prefix = self.take().text[:-1]
                self.prefixes[prefix] = self.take().text[1:-1]
            else:
                self.take()
        self.body_start = self.at

    def iris(self) -> frozenset[str]:
        return frozenset(filter(None, map(self.iri, self.tokens[self.body_start :])))

    def iri(self, token: Token) -> str | None:
        return iri_of(token, self.prefixes)

    def select(self) -> Select:
        start = self.at
        if self.take().key == "CONSTRUCT" and self.peek() == "{":
            self.skip_brackets()
        elif self.keys[start] == "CONSTRUCT":
            raise self.failure()  # the short form allows no rewriting
        projected, star = set[str](), False
        while self.peek() != "{":
            if self.peek() == "(":
                self.skip_brackets()
                projected |= self.variables(self.at - 2, self.at)
            else:
                star |= self.take().key == "*"
                projected |= self.variables(self.at - 1, self.at)
        head = self.at
        where = self.group()
        tail = self.at
        while self.at < len(self.tokens) and self.peek() != "}":
            if self.peek() in _CLOSING:
                self.skip_brackets()
            else:
                self.take()
        around = self.keys[start:head] + self.keys[tail : self.at]
        self.reads_any_property |= "EXISTS" in around
        variables = where.variables if star else frozenset(projected)
        return Select(
            self.slice(start, head), where, self.slice(tail, self.at), variables, _ACROSS_ROWS.isdisjoint(around)
        )

    def group(self) -> Group:
        start = self.at
        self.expect("{")
        elements: list[Element] = []
        if self.peek() == "SELECT":
            elements.append(self.select())
        while self.peek() != "}":
            if not self.accept("."):
                elements += self.element()
        self.take()
        variables = frozenset().union(*(element.variables for element in elements))
        return Group(tuple(elements), variables, self.slice(start, self.at))

    def element(self) -> list[Element]:
        start, key = self.at, self.peek()
        if key in ("FILTER", "BIND"):
            return [self.expression()]
        if key == "VALUES":
            while self.peek() != "{":
                self.take()
            self.skip_brackets()
            return [Values(self.slice(start, self.at), self.variables(start, self.at))]
        if key in (*_BLOCKS, "GRAPH", "SERVICE", "{"):
            while self.peek() != "{":
                self.take()
            keyword, named = key if key in _BLOCKS else self.slice(start, self.at), self.variables(start, self.at)
            groups = [self.group()]
            while self.accept("UNION"):
                groups.append(self.group())
            if key == "GRAPH" and not (groups[0].elements and isinstance(groups[0].elements[0], Pattern)):
                self.reads_any_property = True  # may list the graphs themselves
            return [Block(keyword, tuple(groups), named.union(*(group.variables for group in groups)))]
        patterns: list[Element] = []
        self.predicates(self.term(patterns), patterns)
        return patterns

    def expression(self) -> Expression:
        start = copied = self.at
        is_bind = self.take().key == "BIND"
        parts: list[str | Group] = []
        depth = 0
        while True:
            if self.peek() == "{":
                parts += self.slice(copied, self.at), self.group()
                copied = self.at
            else:
                key = self.take().key
                depth += (key == "(") - (key == ")")
                if key != ")":
                    continue
            if depth <= 0:
                break
        parts.append(self.slice(copied, self.at))
        assigns = "?" + self.tokens[self.at - 2].text[1:] if is_bind else ""
        return Expression(tuple(parts), self.variables(start, self.at), assigns)

    def predicates(self, subject: str, patterns: list[Element]) -> None:
        while self.at_verb():
            steps = self.verb()
            while True:
                position, object_ = len(patterns), self.term(patterns)
                variables = frozenset(part for part in (subject, *steps, object_) if part.startswith("?"))
                patterns.insert(position, Pattern(subject, steps, object_, variables))
                if not self.accept(","):
                    break
            if self.peek() != ";":
                return
            while self.accept(";"):
                pass
        if not patterns:
            raise self.failure()

    def at_verb(self) -> bool:
        token = self.current()
        return token.kind in ("variable", "iri", "name") or token.text in ("a", "^", "!", "(")

    def verb(self) -> tuple[str, ...]:
        if self.current().kind == "variable":
            self.reads_any_property = True
            return ("?" + self.take().text[1:],)
        start, steps, is_sequence, all_optional = self.at, [], True, True
        while True:
            step, optional = self.step()
            steps.append(step)
            all_optional &= optional
            self.has_empty_path |= optional and self.peek() == "|"
            if self.accept("|"):
                is_sequence = False
            elif not self.accept("/"):
                break
        self.has_empty_path |= all_optional or (optional and not is_sequence)
        return tuple(steps) if is_sequence else (self.slice(start, self.at),)

    def step(self) -> tuple[str, bool]:
        """One step of a path with its IRI spelt out, and whether it may stay where it is."""
        start = self.at
        while self.peek() in ("^", "!"):
            self.take()
        iri = None
        if self.peek() == "(":
            self.skip_brackets()
        elif (iri := self.iri(self.take())) is None:
            raise self.failure()
        is_signed_number = self.peek() == "+" and self.next_is_attached_number()
        if self.peek() in ("*", "+", "?") and not is_signed_number:
            self.take()
        keys = self.keys[start : self.at]
        self.reads_any_property |= "!" in keys
        optional = ("*" in keys or "?" in keys) and iri != SUBCLASS_OF
        if iri is None:
            return self.slice(start, self.at), optional
        return "".join(key if key in ("^", "!", "*", "+", "?") else f"<{iri}>" for key in keys), optional

    def next_is_attached_number(self) -> bool:
        following = self.tokens[self.at + 1 : self.at + 2]
        return any(token.kind == "number" and token.start == self.current().end for token in following)

    def term(self, patterns: list[Element]) -> str:
        start, token = self.at, self.take()
        if token.kind == "variable":
            return "?" + token.text[1:]
        if token.key == "[":
            node = f"{self.blank}{next(self.fresh)}"
            if self.peek() != "]":
                self.predicates(node, patterns)
            self.expect("]")
            return node
        if token.text.startswith("_:"):
            return "?_label" + token.text.encode().hex()
        if token.key in ("+", "-") or (token.kind == "string" and self.accept("^^")):
            self.take()
        elif token.kind in ("word", "symbol") and token.key not in ("TRUE", "FALSE"):
            raise self.failure()
        return self.slice(start, self.at)

    def skip_brackets(self) -> None:
        closing = _CLOSING[self.take().key]
        while self.peek() != closing:
            if self.peek() in _CLOSING:
                self.skip_brackets()
            else:
                self.take()
        self.take()

    def variables(self, start: int, end: int) -> frozenset[str]:
        return frozenset("?" + token.text[1:] for token in self.tokens[start:end] if token.kind == "variable")

    def slice(self, start: int, end: int) -> str:
        return self.text[self.tokens[start].start : self.tokens[end - 1].end] if start < end else ""

    def peek(self) -> str:
        return self.keys[self.at] if self.at < len(self.keys) else ""

    def current(self) -> Token:
        if self.at >= len(self.tokens):
            raise NotUnderstoodError("the query ends too early")
        return self.tokens[self.at]

    def take(self) -> Token:
        token = self.current()
        self.at += 1
        return token

    def accept(self, key: str) -> bool:
        return self.peek() == key and bool(self.take())

    def expect(self, key: str) -> None:
        if not self.accept(key):
            raise self.failure()

    def failure(self) -> NotUnderstoodError:
        return NotUnderstoodError(
            f"unexpected syntax near {self.slice(max(self.at - 1, 0), min(self.at + 2, len(self.tokens)))!r}"
        )
