"""The queries of shapes, checked and run on Oxigraph as they are written (SHACL 5 and appendix A)."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple, Protocol, TypeAlias

import pyoxigraph as ox

from cimgraph.errors import InputError
from cimgraph.rdf.literals import python_value
from cimgraph.rdf.oxigraph import rows_of, stored_form
from cimgraph.rdf.terms import OWL, SH, STRING, TYPE, XSD, Literal, Term, Triple, is_blank, local_name
from cimgraph.shacl.paths import path_of, path_text
from cimgraph.shacl.shapes import ShapeError, Shapes
from cimgraph.sparql.dialect import CLAUSES, for_oxigraph
from cimgraph.sparql.execution.session import BLANK_NODE, Answer, Request
from cimgraph.sparql.execution.stoppable import Deadline, TimeLimitError
from cimgraph.sparql.floats import with_floats_as_stored
from cimgraph.sparql.parser import NotUnderstoodError, parse
from cimgraph.sparql.running import check_query
from cimgraph.sparql.syntax import Expression, Pattern, Query, Select
from cimgraph.sparql.tokens import calls, edited, tokenize, with_variables_replaced

Match: TypeAlias = Callable[[Term | None, str | None, Term | None], Iterable[Triple]]
Solution: TypeAlias = dict[str, Term]

_NEVER_ALLOWED = {"MINUS", "VALUES"}
_FLOATING = {XSD + "float", XSD + "double"}


class Store(Protocol):
    def answer(self, request: Request, deadline: Deadline) -> Answer: ...


class Data(NamedTuple):
    """What the queries run on."""

    prefixes: Mapping[str, str]
    triples: Match  # with each literal as it was written
    datatypes: Callable[[str | None], set[str]]  # of the values of a property, or of all
    store_for: Callable[[Query], Store]  # holds at least all that the query can read


class Constraint(NamedTuple):
    """A value of sh:sparql, as one shape uses it."""

    shape: str
    node: str


class Queries:
    """With `strict`, queries must keep SHACL's restrictions on pre-binding; most published shapes do not."""

    def __init__(self, shapes: Shapes, data: Data, *, strict: bool, time_limit: float) -> None:
        self._shapes = shapes
        self._data = data
        self._strict = strict
        self._time_limit = time_limit
        self._prefixes = tuple(data.prefixes.items())
        self._texts: dict[Constraint, str] = {}
        self._floating: dict[frozenset[str] | None, set[str]] = {}

    def constraints(self, shape: str) -> list[Constraint]:
        nodes = self._shapes.all(shape, SH + "sparql")
        return [Constraint(shape, str(node)) for node in nodes if not self._shapes.is_deactivated(node)]

    def targets(self, target: Term) -> set[Term]:
        """The nodes of a SPARQL target, or of a target type with its arguments (SHACL-AF 3). MINUS is allowed here."""
        shapes = self._shapes
        owner = next((each for each in (target, *shapes.all(target, TYPE)) if SH + "select" in shapes[each]), None)
        if owner is None:
            raise ShapeError("sh:target is evaluated only with a sh:select, its own or that of its type")
        arguments: dict[str, Term] = {}
        for parameter in shapes.all(owner, SH + "parameter"):
            name = shapes.text(parameter, SH + "path") or ""
            values = shapes.all(target, name)
            if len(values) > 1 or not (values or shapes.text(parameter, SH + "optional") == "true"):
                raise ShapeError(f"its sh:target needs one value of {local_name(name)}")
            arguments |= {local_name(name): value for value in values}
        query = self.parsed(with_constants(query_text(shapes, owner), arguments), is_pre_bound=False)
        if "?this" not in query.body.variables:
            raise ShapeError("a SPARQL target must select ?this")
        nodes = {solution["this"] for solution in self._target_solutions(query) if "this" in solution}
        rewritten = {node for node in nodes if isinstance(node, Literal) and node.datatype != STRING}
        if not rewritten:
            return nodes
        written: dict[object, set[Term]] = {}
        for literal in self._literals_read(query):
            written.setdefault(_meaning(literal), set()).add(literal)
        return (nodes - rewritten).union(*(written.get(_meaning(node), {node}) for node in rewritten))

    def _target_solutions(self, query: Query) -> list[Solution]:
        return self.solutions(query, whole_text(query))

    def for_one(self, constraint: Constraint, focus: Term) -> list[Solution]:
        solutions = self.bound(self.text(constraint), {"this": focus, "currentShape": constraint.shape})
        return [{"this": focus} | solution for solution in solutions]

    def bound(self, text: str, bindings: Mapping[str, Term], store: Store | None = None) -> list[Solution]:
        """Run a query with pre-bound variables. An ASK that holds gives one solution."""
        query = self.parsed(text)
        given = " ".join(binding(name, [value]) for name, value in bindings.items())
        head = "SELECT (1 AS ?holds)" if query.form == "ASK" else query.body.head
        where = f"{{ {given} LATERAL {query.body.where.text} }}"
        return self.solutions(query, "\n".join((query.prologue, head, where, query.body.tail)), store)

    def parsed(self, text: str, *, is_pre_bound: bool = True) -> Query:
        return _checked_once(text, self._prefixes, self._strict and is_pre_bound)

    def text(self, constraint: Constraint) -> str:
        if constraint not in self._texts:
            text = query_text(self._shapes, constraint.node, constraint.shape)
            self._texts[constraint] = text if self._strict else self._about_its_focus(text, constraint.shape)
        return self._texts[constraint]

    def solutions(self, query: Query, text: str, store: Store | None = None) -> list[Solution]:
        """Run the `text` that was made from the query."""
        request = Request(self.as_stored(query, text), dict(self._data.prefixes))
        try:
            found = (store or self._data.store_for(query)).answer(request, Deadline(self._time_limit))
        except TimeLimitError as error:
            raise ShapeError(str(error)) from None
        except (SyntaxError, OSError, RuntimeError, ValueError) as error:
            raise ShapeError(f"the query failed: {' '.join(str(error).split())[:200]}") from None
        if found.is_graph or found.content.strip() in (b"true", b"false"):
            raise ShapeError("the query must be a SELECT")
        names, rows = rows_of(found.content)
        return [{name: term for name, term in zip(names, row, strict=True) if term is not None} for row in rows]

    def as_stored(self, query: Query, text: str) -> str:
        return with_floats_as_stored(text, self._data.prefixes, doubles_are_floats=self._doubles_are_floats(query))

    def _doubles_are_floats(self, query: Query) -> bool:
        if "DATATYPE" not in query.keywords:
            return True
        key = None if query.reads_any_property else query.iris
        if key not in self._floating:
            self._floating[key] = _FLOATING & set[str]().union(
                *map(self._data.datatypes, [None] if key is None else key)
            )
        if self._floating[key] == _FLOATING and not _FLOATING.isdisjoint(query.iris):
            raise ShapeError("DATATYPE cannot tell xsd:float from xsd:double where a query reads both; use sh:datatype")
        return XSD + "double" not in self._floating[key]

    def _literals_read(self, query: Query) -> Iterator[Literal]:
        names = [None] if query.reads_any_property else query.iris
        values = (value for name in names for _, _, value in self._data.triples(None, name, None))
        return (value for value in values if isinstance(value, Literal))

    def _about_its_focus(self, text: str, shape: str) -> str:
        """`?s $PATH ?value` on all subjects of that path blames each for any one's fault. Blame only that one."""
        path, query = self._shapes.one(shape, SH + "path"), self.parsed(text)
        first = query.body.where.elements[:1]
        targets = self._shapes.all(self._shapes.lineage(shape)[-1], SH + "targetSubjectsOf")
        if not (path in targets and first and isinstance(first[0], Pattern) and first[0].steps == (f"<{path}>",)):
            return text
        if reads_this(query) or not query.body.is_row_wise or first[0].subject in query.body.variables:
            return text
        return with_variables_replaced(text, {first[0].subject: "$this"})


def _meaning(literal: Literal) -> object:
    """What a literal shares with the form in which the store gives it back."""
    return literal.datatype in _FLOATING or literal.datatype, literal.language, str(python_value(literal))


def query_text(shapes: Shapes, node: Term, shape: Term | None = None, *, form: str = "select") -> str:
    """The query of a constraint, validator or target, with its prefixes declared and `$PATH` filled in."""
    texts = shapes.texts(node, SH + form)
    if len(texts) != 1:
        raise ShapeError(f"a SPARQL constraint, validator or target needs exactly one sh:{form}")
    text = texts[0]
    if "PATH" in text and shape is not None:
        path = path_of(shapes, shape)
        filled = with_variables_replaced(text, {"?PATH": path_text(path) if path else ""})
        if path is None and filled != text:
            raise ShapeError("$PATH is used in a node shape")
        text = filled
    return _prologue(shapes, node, text) + text


def with_constants(text: str, constants: Mapping[str, Term]) -> str:
    """Values in place of variables wherever the syntax allows, so that they hold in HAVING and in subqueries too."""
    tokens, edits = tokenize(text), []
    clause, depth = "", 0
    for at, token in enumerate(tokens):
        if token.key in CLAUSES or token.key in ("{", "}"):
            clause, depth = token.key, 0
        depth += (token.key == "(") - (token.key == ")")
        value = constants.get(token.text[1:]) if token.kind == "variable" else None
        is_listed = clause == "VALUES" or (clause in ("SELECT", "GROUP", "ORDER") and depth == 0)
        if value is None or is_blank(value) or is_listed or tokens[at - 1].key == "AS" or tokens[at - 2].key == "BOUND":
            continue
        edits.append((token.start, token.end, stored_form(value)))
    return edited(text, edits)


def _prologue(shapes: Shapes, node: Term, text: str) -> str:
    owners = list(shapes.all(node, SH + "prefixes"))
    for owner in owners:
        owners += [imported for imported in shapes.all(owner, OWL + "imports") if imported not in owners]
    declared = {
        shapes.text(declaration, SH + "prefix"): shapes.text(declaration, SH + "namespace")
        for owner in (*shapes.declarers, *reversed(owners))
        for declaration in shapes.all(owner, SH + "declare")
    }
    return "".join(f"PREFIX {prefix}: <{namespace}> " for prefix, namespace in declared.items() if f"{prefix}:" in text)


@lru_cache(maxsize=2048)
def _checked_once(text: str, prefixes: tuple[tuple[str, str], ...], strict: bool) -> Query:
    return checked_query(text, dict(prefixes), strict=strict)


def checked_query(text: str, prefixes: Mapping[str, str], *, strict: bool) -> Query:
    text = for_oxigraph(text)
    try:
        check_query(text, prefixes)
        query = parse(text, prefixes)
    except InputError as error:
        is_service = error.cause.startswith("SERVICE")
        raise ShapeError("SERVICE is not allowed in a shape" if is_service else error.cause) from None
    except NotUnderstoodError as error:
        raise ShapeError(f"unsupported SPARQL: {error}") from None
    if any(token.text[1:] == "shapesGraph" for token in tokenize(text) if "shapesGraph" in text):
        raise ShapeError("$shapesGraph is not supported")
    if not query.keywords.isdisjoint(("GRAPH", "FROM")):
        raise ShapeError("a shape sees one merged graph, so GRAPH and FROM would match nothing")
    if not query.keywords.isdisjoint(("REGEX", "REPLACE")):
        _check_regular_expressions(text)
    if strict:
        _check_pre_binding(query)
    return query


def _check_regular_expressions(text: str) -> None:
    """To Oxigraph, a pattern or a flag that it does not know is a type error, which a filter takes for false."""
    for call in calls(tokenize(text), {"REGEX", "REPLACE"}):
        arguments = call.arguments[1:2] + call.arguments[2 if call.name.key == "REGEX" else 3 :]
        constants = [each[0].text if len(each) == 1 and each[0].kind == "string" else '""' for each in arguments]
        if not ox.Store().query(f'ASK {{ BIND(REGEX("", {", ".join(constants)}) AS ?x) FILTER(BOUND(?x)) }}'):
            raise ShapeError(f"Oxigraph does not evaluate the regular expression {' with flags '.join(constants)}")


def reads_this(query: Query) -> bool:
    body = query.body
    tokens = () if "$this" in body.where.text[:40].split() else tokenize(body.where.text + body.tail)
    return not tokens or "(" in body.head or any(each.kind == "variable" and each.text[1:] == "this" for each in tokens)


def _check_pre_binding(query: Query) -> None:
    if forbidden := sorted(query.keywords & _NEVER_ALLOWED):
        raise ShapeError(f"SHACL does not allow {forbidden[0]} in a constraint")
    for element in query.body.where.walk():
        if isinstance(element, Expression) and element.assigns in ("?this", "?currentShape"):
            raise ShapeError(f"SHACL does not allow a constraint to assign {element.assigns}")
        must_select_this = "?this" in query.body.variables
        if isinstance(element, Select) and must_select_this and "this" not in re.findall(r"[?$](\w+)", element.head):
            raise ShapeError("SHACL requires each subquery to select $this by name")


def binding(name: str, terms: Collection[Term]) -> str:
    """A pattern that binds the variable to each term. No syntax names a stored blank node, so a function does."""
    named = f"VALUES ?{name} {{ {' '.join(stored_form(term) for term in terms if not is_blank(term))} }}"
    labels = " ".join(f'"{str(term)[2:]}"' for term in terms if is_blank(term))
    if not labels:
        return named
    blanks = f"VALUES ?_{name} {{ {labels} }} BIND(<{BLANK_NODE}>(?_{name}) AS ?{name})"
    return f"{{ SELECT ?{name} {{ {{ {named} }} UNION {{ {blanks} }} }} }}"


def whole_text(query: Query) -> str:
    return "\n".join((query.prologue, query.body.head, query.body.where.text, query.body.tail))
