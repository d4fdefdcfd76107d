"""Answering a checked query from graphs in columns: Oxigraph gets the statements that it can reach, and a plan."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from cimgraph.rdf.graph import Graph
from cimgraph.rdf.terms import SUBCLASS_OF
from cimgraph.sparql.execution.session import Answer, Graphs
from cimgraph.sparql.execution.stoppable import Deadline, StoppableStore
from cimgraph.sparql.parser import NotUnderstoodError, named_iris, parse
from cimgraph.sparql.planning.algebra import Triple
from cimgraph.sparql.planning.counting import statistics_of
from cimgraph.sparql.planning.reach import Reach, Source
from cimgraph.sparql.planning.translation import translate
from cimgraph.sparql.running import as_it_runs, request_for

_LARGE = 100_000  # statements
_MOST_ROWS_FROM_A_SAMPLE = 100


class _Trial(NamedTuple):
    text: str
    rows: float  # that are wanted


class Answerer:
    """Each query gets a store of its own, so that no answer, nor the order of its rows, depends on those before it.

    The last large store is kept, for a query that reaches just the same statements.
    """

    def __init__(self) -> None:
        self._kept: tuple[object, StoppableStore] | None = None

    def answer(
        self,
        text: str,
        prefixes: Mapping[str, str],
        sources: Sequence[Source],
        graphs: Graphs | None,
        deadline: Deadline,
    ) -> Answer:
        default = named = sources
        if graphs:
            default, named = ([each for each in sources if each.name in names] for names in graphs)
        statistics = statistics_of([each.graph for each in default], named_iris(text, prefixes))
        reach = _reach_of(as_it_runs(text, prefixes), prefixes, Reach(default, named))
        if len(reach) >= _LARGE and (trial := _on_a_sample(as_it_runs(text, prefixes), prefixes, reach)):
            with suppress(SyntaxError):  # SPARQL is stricter about IRIs than a lenient load
                answer = self.answer(trial.text, prefixes, sources, graphs, deadline)
                if answer.content == b"true" or answer.content.count(b"\n") > trial.rows:
                    return answer
        request = request_for(text, prefixes, statistics, graphs)
        if len(reach) < _LARGE:
            with StoppableStore(reach.quads) as store:
                return store.answer(request, deadline)
        if (kept := self._kept) is None or kept[0] != reach.key:
            kept = self._kept = reach.key, StoppableStore(reach.quads)
        return kept[1].answer(request, deadline)


def answer_on(graph: Graph, text: str, deadline: Deadline | None = None) -> Answer:
    """For one of our own queries, with the graph's prefixes. It sees a table on request only by naming it."""
    named = sorted(filter(graph.has, named_iris(text, graph.prefixes)))
    source = Source(None, graph, list(dict.fromkeys([*graph.properties, *named])))
    return Answerer().answer(text, graph.prefixes, [source], Graphs((None,), ()), deadline or Deadline())


def _reach_of(text: str, prefixes: Mapping[str, str], reach: Reach) -> Reach:
    try:
        reach.add_query(translate(text, prefixes))
    except (NotUnderstoodError, RecursionError):
        reach.add_properties(_readable_properties(text, prefixes))
    return reach


def _on_a_sample(text: str, prefixes: Mapping[str, str], reach: Reach) -> _Trial | None:
    """Where any few rows will do: the query for some values of one subject."""
    with suppress(NotUnderstoodError):
        translated = translate(text, prefixes)
        query, rows = translated.query, translated.first_rows
        if not rows or rows > _MOST_ROWS_FROM_A_SAMPLE or translated.form not in ("SELECT", "ASK"):
            return None
        if "VALUES" in parse(text, prefixes).body.tail.upper():
            return None
        subjects = (each.subject for each in query.body.operators if isinstance(each, Triple))
        variable = next((name for name in subjects if name[0] == "?" and name[1] != "_"), "")
        if iris := reach.some_values(variable):
            return _Trial(f"{text}\nVALUES {variable} {{ <{'> <'.join(iris)}> }}", rows)
    return None


def _readable_properties(text: str, prefixes: Mapping[str, str]) -> frozenset[str] | None:
    try:
        query = parse(text, prefixes)
    except NotUnderstoodError:
        return None
    return None if query.reads_any_property or query.has_empty_path or SUBCLASS_OF in query.iris else query.iris
