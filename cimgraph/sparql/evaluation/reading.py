"""From a valid query's text to its algebra. Oxigraph stays the judge of what is valid."""

from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from itertools import count
from typing import TypeVar

from cimgraph.rdf.paths import Compound, Path
from cimgraph.rdf.terms import Literal, Term
from cimgraph.sparql.evaluation.algebra import (
    HIDDEN,
    Aggregate,
    Bind,
    Block,
    Call,
    Element,
    Exists,
    Expression,
    Group,
    Select,
    Triple,
    UnsupportedError,
    Values,
    is_variable,
)
from cimgraph.sparql.evaluation.term_reader import TermReader

T = TypeVar("T")

_AGGREGATES = {"COUNT", "SUM", "MIN", "MAX", "AVG", "SAMPLE", "GROUP_CONCAT"}
_CHANCE = {"RAND", "NOW", "UUID", "STRUUID", "BNODE"}
_AFTER_CLAUSE = {"HAVING", "ORDER", "LIMIT", "OFFSET", "VALUES", "}", ""}


def algebra_of(text: str, prefixes: Mapping[str, str]) -> Select:
    """Of a SELECT or a CONSTRUCT. Raises UnsupportedError."""
    return _cached(text, tuple(prefixes.items()))


@lru_cache(maxsize=2048)
def _cached(text: str, prefixes: tuple[tuple[str, str], ...]) -> Select:
    try:
        return _Reader(text, dict(prefixes)).query()
    except RecursionError:
        raise UnsupportedError("the query is nested too deeply") from None


class _Reader(TermReader):
    def query(self) -> Select:
        self.numbers = count()
        self.aggregates: list[Aggregate] = []
        self.tests = 0  # how deep within EXISTS
        self.prologue()
        if self.accept("CONSTRUCT"):
            template = tuple(self.group().triples())
            if any(name.startswith(HIDDEN) for triple in template for name in triple.variables):
                raise UnsupportedError("a blank node in a template")
            self.accept("WHERE")
            query = Select(where := self.group(), where.in_scope, template=template)
            self.modifiers(query)
        else:
            query = self.select()
        self.expect("")
        return query

    def select(self) -> Select:
        self.expect("SELECT")
        outer, self.aggregates = self.aggregates, []
        is_distinct, names, aliases = self.accept("DISTINCT") or self.accept("REDUCED"), [], []
        is_all = self.accept("*")
        while not self.accept("WHERE") and self.peek() != "{":
            if self.peek() == "(":
                aliases.append(self.assignment())
                names.append(aliases[-1].variable)
            else:
                names.append(self.variable())
        where = self.group()
        query = Select(where, where.in_scope if is_all else tuple(names), aliases, is_distinct)
        self.modifiers(query)
        query.aggregates, self.aggregates = self.aggregates, outer
        return query

    def modifiers(self, query: Select) -> None:
        if self.accept("GROUP") and self.accept("BY"):
            query.keys += self.clause(self.key)
        if self.accept("HAVING"):
            query.having += self.clause(self.primary)
        if self.accept("ORDER") and self.accept("BY"):
            query.order += self.clause(self.ordering)
        while self.peek() in ("LIMIT", "OFFSET"):
            name = self.take().key.lower()
            setattr(query, name, int(self.take().text))

    def clause(self, read: Callable[[], T]) -> Iterator[T]:
        while self.peek() not in _AFTER_CLAUSE:
            yield read()

    def key(self) -> Bind:
        name = None
        if self.accept("("):
            expression = self.expression()
            name = self.variable() if self.accept("AS") else None
            self.expect(")")
        else:
            expression = self.primary()
        return Bind(expression, name or (str(expression) if is_variable(expression) else self.hidden()))

    def ordering(self) -> tuple[Expression, bool]:
        self.accept("ASC")
        is_descending = self.accept("DESC")
        return self.primary(), is_descending

    def assignment(self) -> Bind:
        self.expect("(")
        expression = self.expression()
        self.expect("AS")
        name = self.variable()
        self.expect(")")
        return Bind(expression, name)

    def group(self) -> Group:
        self.expect("{")
        elements: list[Element] = []
        filters: list[Expression] = []
        while not self.accept("}"):
            key = self.peek()
            if self.tests and key in ("SELECT", "MINUS"):
                raise UnsupportedError(f"{key} within EXISTS")  # Oxigraph's answer depends on its plan
            if key == "SELECT":
                elements.append(self.select())
            elif self.accept("FILTER"):
                filters += _conjuncts(self.primary())
            elif self.accept("BIND"):
                elements.append(self.assignment())
            elif self.accept("VALUES"):
                elements.append(self.values())
            elif self.accept("OPTIONAL") or self.accept("MINUS"):
                elements.append(Block(key, (self.group(),)))
            elif key == "{":
                groups = [self.group()]
                while self.accept("UNION"):
                    groups.append(self.group())
                elements.append(Block("UNION", tuple(groups)))
            elif not self.accept("."):
                self.predicates(self.node(elements), elements)
        return Group(tuple(elements), tuple(filters))

    def values(self) -> Values:
        def listed(read: Callable[[], T]) -> tuple[T, ...]:
            if not self.accept("("):
                return (read(),)
            return tuple(read() for _ in iter(lambda: self.accept(")"), True))

        names = listed(self.variable)
        self.expect("{")
        rows = []
        while not self.accept("}"):
            rows.append(listed(lambda: None if self.accept("UNDEF") else self.constant()))
        return Values(names, tuple(rows))

    def predicates(self, subject: Term, elements: list[Element]) -> None:
        while self.peek() in ("variable", "iri", "name", "A", "^", "(", "!"):
            path = self.variable() if self.peek() == "variable" else self.path()
            while True:
                inner: list[Element] = []
                elements += *self.steps(subject, path, self.node(inner)), *inner
                if not self.accept(","):
                    break
            if self.peek() != ";":
                return
            while self.accept(";"):
                pass

    def steps(self, subject: Term, path: Path, object_: Term) -> Iterator[Triple]:
        """A sequence or an inverse as plain patterns, which can be joined in any order."""
        if isinstance(path, Compound) and path.operator == "^":
            yield from self.steps(object_, path.parts[0], subject)
        elif isinstance(path, Compound) and path.operator == "/":
            nodes = [subject, *(self.hidden() for _ in path.parts[1:]), object_]
            for start, part, end in zip(nodes, path.parts, nodes[1:], strict=False):
                yield from self.steps(start, part, end)
        else:
            yield Triple(subject, path, object_)

    def node(self, elements: list[Element]) -> Term:
        if self.accept("["):
            node = self.hidden()
            self.predicates(node, elements)
            self.expect("]")
            return node
        if self.peek() == "name" and self.current().text.startswith("_:"):
            return HIDDEN + self.take().text
        return self.variable() if self.peek() == "variable" else self.constant()

    def hidden(self) -> str:
        return f"{HIDDEN}{next(self.numbers)}"

    def expression(self) -> Expression:
        return self.chain(("||",), lambda: self.chain(("&&",), self.comparison))

    def chain(self, operators: tuple[str, ...], read: Callable[[], Expression]) -> Expression:
        left = read()
        while self.peek() in operators:
            left = Call(self.operator(), (left, read()))
        return left

    def comparison(self) -> Expression:
        left = self.sum()
        if self.peek() in ("=", "!=", "<", ">", "<=", ">="):
            operator, right = self.operator(), self.sum()
            return Call("!", (Call("=", (left, right)),)) if operator == "!=" else Call(operator, (left, right))
        is_negated = self.accept("NOT")
        if not self.accept("IN"):
            return left
        members = self.arguments()
        if not members:
            raise UnsupportedError("IN with an empty list")
        return Call("!", (Call("IN", (left, *members)),)) if is_negated else Call("IN", (left, *members))

    def sum(self) -> Expression:
        return self.chain(("+", "-"), lambda: self.chain(("*", "/"), self.unary))

    def unary(self) -> Expression:
        if self.peek() in ("!", "+", "-"):
            return Call(self.operator(), (self.unary(),))
        return self.primary()

    def primary(self) -> Expression:
        key = self.peek()
        if key == "variable":
            return self.variable()
        if self.accept("("):
            inner = self.expression()
            self.expect(")")
            return inner
        if key in ("iri", "name", "string", "number", "TRUE", "FALSE"):
            term = self.constant()
            return Call(f"<{term}>", self.arguments()) if isinstance(term, str) and self.peek() == "(" else term
        self.take()
        if key == "NOT":
            return Call("!", (self.primary(),))
        if key == "EXISTS":
            self.tests += 1
            tested = self.group()
            self.tests -= 1
            return Exists(tested)
        if key in _CHANCE:
            raise UnsupportedError(key)
        return self.aggregate(key) if key in _AGGREGATES else Call(key, self.arguments())

    def arguments(self) -> tuple[Expression, ...]:
        self.expect("(")
        found = []
        while not self.accept(")"):
            found.append(self.expression())
            self.accept(",")
        return tuple(found)

    def aggregate(self, name: str) -> str:
        self.expect("(")
        is_distinct = self.accept("DISTINCT")
        argument = None if self.accept("*") else self.expression()
        if argument is None and is_distinct:
            raise UnsupportedError("COUNT(DISTINCT *)")
        separator: Term = Literal(" ")
        if self.accept(";") and self.accept("SEPARATOR") and self.accept("="):
            separator = self.constant()
        self.expect(")")
        self.aggregates.append(Aggregate(name, argument, is_distinct, separator[0], self.hidden()))
        return self.aggregates[-1].variable


def _conjuncts(expression: Expression) -> list[Expression]:
    if isinstance(expression, Call) and expression.name == "&&":
        return [each for argument in expression.arguments for each in _conjuncts(argument)]
    return [expression]
