"""SHACL-SPARQL on Oxigraph: constraints, targets and pre-bound variables (SHACL 5 and appendix A)."""

import re
import threading
from collections.abc import Callable, Collection, Mapping, Set
from dataclasses import replace
from typing import NamedTuple, TypeAlias, TypeVar

import pyoxigraph as ox

from cimgraph.errors import InputError
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.oxigraph import rows_of, stored_form, to_oxigraph
from cimgraph.rdf.terms import OWL, SH, Term, is_blank
from cimgraph.shacl.narrowing import candidates, objects_of_any_property, read_only_of_this
from cimgraph.shacl.paths import path_of, path_text
from cimgraph.shacl.shapes import ShapeError, Shapes
from cimgraph.sparql.dialect import for_oxigraph
from cimgraph.sparql.parser import NotUnderstoodError, parse
from cimgraph.sparql.pinning import pinned
from cimgraph.sparql.running import check_query
from cimgraph.sparql.store import store_for, store_references_to
from cimgraph.sparql.syntax import Block, Expression, Group, Pattern, Query, Select
from cimgraph.sparql.tokens import tokenize, with_variables_replaced

Solution: TypeAlias = dict[str, Term]
T = TypeVar("T")

_BLANK_NODE = "urn:cimgraph:function:blank-node"
_NEVER_ALLOWED = {"MINUS", "VALUES"}


class Constraint(NamedTuple):
    """A value of sh:sparql, as one shape uses it."""

    shape: str
    node: str


class Sparql:
    """With `strict`, queries must keep SHACL's restrictions on pre-binding; most published shapes do not."""

    def __init__(self, shapes: Shapes, graph: Graph, *, strict: bool, time_limit: float) -> None:
        self._shapes = shapes
        self._graph = graph
        self._strict = strict
        self._time_limit = time_limit
        self._parsed: dict[str, Query] = {}
        self._texts: dict[Constraint, str] = {}

    def constraints(self, shape: str) -> list[Constraint]:
        nodes = self._shapes.all(shape, SH + "sparql")
        return [Constraint(shape, str(node)) for node in nodes if not self._shapes.is_deactivated(node)]

    def targets(self, target: Term) -> set[Term]:
        query = self.parsed(query_text(self._shapes, target))
        where, blanks = pinned(query), list[Term]()
        if (nodes := objects_of_any_property(self._graph, query)) is not None:  # spares loading the whole graph
            if not nodes:
                return set()
            store_references_to(self._graph, nodes, but=query.iris)  # those are stored whole
            query = replace(query, reads_any_property=False)
            where = f"{{ {_binding('this', nodes, blanks)} LATERAL {where} }}"
        text = "\n".join((query.prologue, query.body.head, where, query.body.tail))
        return {solution["this"] for solution in self._solutions(query, text, blanks) if "this" in solution}

    def for_one(self, constraint: Constraint, focus: Term) -> list[Solution]:
        """The solutions for one focus node, by the query as written."""
        solutions = self.bound(self._text(constraint), {"this": focus, "currentShape": constraint.shape})
        return [{"this": focus} | solution for solution in solutions]

    def for_each(self, constraint: Constraint, focus: Set[Term]) -> dict[Term, list[Solution]]:
        """The solutions of every focus node that has any, by a query for each."""
        return {node: found for node in focus if (found := self.for_one(constraint, node))}

    def for_all(self, constraint: Constraint, focus: Set[Term]) -> dict[Term, list[Solution]]:
        """The solutions of every focus node that has any, by one query with its joins pinned."""
        query = self.parsed(self._text(constraint))
        body, blanks = query.body, list[Term]()
        if not (focus := candidates(self._graph, query, focus)):
            return {}
        if len(focus) > 1 and not _reads_this(query):
            found = self.for_one(constraint, next(iter(focus)))
            return {node: [solution | {"this": node} for solution in found] for node in focus if found}
        is_selected = "?this" in body.variables
        if not _can_run_for_all(query):
            return self.for_each(constraint, focus)
        targets = _binding("this", focus, blanks)
        if body.is_row_wise:
            head = body.head if is_selected or "*" in body.head.split() else _also_selecting_this(body.head)
            text = f"{query.prologue}\n{head} {pinned(query, '?this', targets)}\n{body.tail}"
        else:
            where = pinned(query, "?this")
            text = f"{query.prologue}\nSELECT * {{ {targets} LATERAL {{ {body.head} {where}\n{body.tail} }} }}"
        by_focus: dict[Term, list[Solution]] = {}
        for solution in self._solutions(
            query, text, blanks, dict.fromkeys(read_only_of_this(query, self._graph.prefixes), focus)
        ):
            by_focus.setdefault(solution["this"], []).append(solution)
        return by_focus

    def bound(self, text: str, bindings: Mapping[str, Term]) -> list[Solution]:
        """Run a query with pre-bound variables. An ASK that holds gives one empty solution."""
        query, blanks = self.parsed(text), list[Term]()
        given = " ".join(_binding(name, [value], blanks) for name, value in bindings.items())
        head = "SELECT (1 AS ?holds)" if query.form == "ASK" else query.body.head
        where = f"{{ {given} LATERAL {query.body.where.text} }}"
        return self._solutions(query, "\n".join((query.prologue, head, where, query.body.tail)), blanks)

    def parsed(self, text: str) -> Query:
        if text not in self._parsed:
            self._parsed[text] = checked_query(text, self._graph.prefixes, strict=self._strict)
        return self._parsed[text]

    def _text(self, constraint: Constraint) -> str:
        if constraint not in self._texts:
            text = query_text(self._shapes, constraint.node, constraint.shape)
            self._texts[constraint] = text if self._strict else self._about_its_focus(text, constraint.shape)
        return self._texts[constraint]

    def _about_its_focus(self, text: str, shape: str) -> str:
        """`?s $PATH ?value` on all subjects of that path blames each for any one's fault. Blame only that one."""
        path, query = self._shapes.one(shape, SH + "path"), self.parsed(text)
        first = query.body.where.elements[:1]
        targets = self._shapes.all(self._shapes.lineage(shape)[-1], SH + "targetSubjectsOf")
        if not (path in targets and first and isinstance(first[0], Pattern) and first[0].steps == (f"<{path}>",)):
            return text
        if _reads_this(query) or not query.body.is_row_wise or first[0].subject in query.body.variables:
            return text
        return with_variables_replaced(text, {first[0].subject: "$this"})

    def _solutions(
        self, query: Query, text: str, blanks: list[Term], only_of: Mapping[str, Set[Term]] | None = None
    ) -> list[Solution]:
        store = store_for(self._graph, query, only_of)

        def blank_node(position: ox.Literal) -> ox.NamedNode | ox.BlankNode | ox.Literal:
            return to_oxigraph(blanks[int(position.value)])

        def run() -> bytes:
            functions = {ox.NamedNode(_BLANK_NODE): blank_node} if blanks else None
            answer = store.query(text, prefixes=self._graph.prefixes, custom_functions=functions)  # type: ignore[arg-type]
            if not isinstance(answer, ox.QuerySolutions):
                raise ShapeError("the query must be a SELECT")
            return answer.serialize(format=ox.QueryResultsFormat.TSV) or b""

        names, rows = rows_of(_within(self._time_limit, run))
        return [{name: term for name, term in zip(names, row, strict=True) if term is not None} for row in rows]


def query_text(shapes: Shapes, node: Term, shape: Term | None = None) -> str:
    """A constraint's or target's query with its prefixes declared and `$PATH` filled in."""
    texts = shapes.texts(node, SH + "select")
    if len(texts) != 1:
        raise ShapeError("a SPARQL constraint or target needs exactly one sh:select")
    text = texts[0]
    if "PATH" in text and shape is not None:
        path = path_of(shapes, shape)
        filled = with_variables_replaced(text, {"?PATH": path_text(path) if path else ""})
        if path is None and filled != text:
            raise ShapeError("$PATH is used in a node shape")
        text = filled
    return _prologue(shapes, node) + text


def _prologue(shapes: Shapes, node: Term) -> str:
    owners = list(shapes.all(node, SH + "prefixes"))
    for owner in owners:
        owners += [imported for imported in shapes.all(owner, OWL + "imports") if imported not in owners]
    declared = {
        shapes.text(declaration, SH + "prefix"): shapes.text(declaration, SH + "namespace")
        for owner in (*shapes.declarers, *reversed(owners))
        for declaration in shapes.all(owner, SH + "declare")
    }
    return "".join(f"PREFIX {prefix}: <{namespace}> " for prefix, namespace in declared.items())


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
    if strict:
        _check_pre_binding(query)
    return query


def _can_run_for_all(query: Query) -> bool:
    body = query.body
    subqueries = (element for element in body.where.walk() if isinstance(element, Select))
    if any("?this" in each.where.variables - each.variables for each in subqueries):  # SHACL leaves this undefined
        return False
    expressions = (element for element in body.where.walk() if isinstance(element, Expression))
    tested = (each for found in expressions for part in found.parts if isinstance(part, Group) for each in part.walk())
    if any(isinstance(each, Select) or (isinstance(each, Block) and each.keyword == "MINUS") for each in tested):
        return False  # within EXISTS, Oxigraph's answer to these depends on its plan
    has_focus_column = "?this" in body.variables or body.is_row_wise
    return query.form == "SELECT" and has_focus_column and "?currentShape" not in body.where.variables


def _reads_this(query: Query) -> bool:
    return (
        any(
            token.kind == "variable" and token.text[1:] == "this"
            for token in tokenize(query.body.where.text + query.body.tail)
        )
        or "(" in query.body.head
    )


def _check_pre_binding(query: Query) -> None:
    if forbidden := sorted(query.keywords & _NEVER_ALLOWED):
        raise ShapeError(f"SHACL does not allow {forbidden[0]} in a constraint")
    for element in query.body.where.walk():
        if isinstance(element, Expression) and element.assigns in ("?this", "?currentShape"):
            raise ShapeError(f"SHACL does not allow a constraint to assign {element.assigns}")
        must_select_this = "?this" in query.body.variables
        if isinstance(element, Select) and must_select_this and "this" not in re.findall(r"[?$](\w+)", element.head):
            raise ShapeError("SHACL requires each subquery to select $this by name")


def _binding(name: str, terms: Collection[Term], blanks: list[Term]) -> str:
    """A pattern that binds the variable to each term. No syntax names a stored blank node, so a function does."""
    try:
        text = "> <".join(terms)  # type: ignore[arg-type]
        if "_:" not in text:
            return f"VALUES ?{name} {{ <{text}> }}"
    except TypeError:  # a literal among them
        pass
    start = len(blanks)
    blanks += filter(is_blank, terms)
    named = " ".join(stored_form(term) for term in terms if not is_blank(term))
    positions = " ".join(map(str, range(start, len(blanks))))
    pattern = f"{{ VALUES ?{name} {{ {named} }} }}"
    if positions:
        pattern += f" UNION {{ VALUES ?_{name} {{ {positions} }} BIND(<{_BLANK_NODE}>(?_{name}) AS ?{name}) }}"
    return f"{{ SELECT ?{name} {{ {pattern} }} }}"


def _also_selecting_this(head: str) -> str:
    tokens = tokenize(head)
    end = tokens[-1].start if tokens[-1].key == "WHERE" else len(head)
    return f"{head[:end]} ?this"


def _within(seconds: float, work: Callable[[], T]) -> T:
    """Oxigraph cannot be interrupted from Python, so a late query is abandoned in its thread."""
    outcome: list[T] = []
    errors: list[str] = []

    def run() -> None:
        try:
            outcome.append(work())
        except (SyntaxError, OSError, RuntimeError, ValueError, ShapeError) as error:
            errors.append(" ".join(str(error).split())[:200])

    thread = threading.Thread(target=run, daemon=True)
    thread.start()
    thread.join(seconds)
    if not outcome:
        raise ShapeError(f"the query failed: {errors[0]}" if errors else f"it did not finish within {seconds:g} s")
    return outcome[0]
