"""A planned query, on just the statements that it reaches, must answer as plain Oxigraph does on all of them."""

import os
from collections import Counter
from random import Random

import pytest

from cimgraph.rdf.graph import Graph
from cimgraph.rdf.table import Table
from cimgraph.sparql.execution.session import Request, Session
from cimgraph.sparql.parser import NotUnderstoodError, named_iris
from cimgraph.sparql.planning import operators, planned, planner, plans
from cimgraph.sparql.planning.counting import statistics_of
from cimgraph.sparql.planning.reach import Reach, Source
from cimgraph.sparql.planning.translation import translate
from tests.support.random_queries import GRAPHS, PREFIXES, RandomQueries, quads, random_triples

SEEDS = [*range(int(os.environ.get("CIMGRAPH_FUZZ_ROUNDS", 400))), 14_693]  # in the last, EXISTS assigns an outer name


def rows(texts, query):
    session = Session()
    for text in texts:
        session.load(text)
    content, is_graph = session.answer(Request(query, PREFIXES))
    return Counter(set(content.split(b"\n")) if is_graph else content.split(b"\n"))


def sources_of(graphs):
    made = {name: Graph([Table.from_triples(triples)]) for name, triples in graphs.items()}
    return [Source(name, graph, graph.properties) for name, graph in made.items()]


def reached(sources, query):
    reach = Reach(sources[:1], sources[1:])
    reach.add_query(translate(query, PREFIXES))
    return list(reach.quads())


def test_random_queries(monkeypatch):
    wrong, seen = [], Counter()
    for seed in SEEDS:
        random = Random(seed)
        triples = random_triples(random)
        graphs = {None: triples, GRAPHS[0]: triples[::2], GRAPHS[1]: triples[::3]}
        query, whole = RandomQueries(random).query(), [quads(each, name) for name, each in graphs.items()]
        sources = sources_of(graphs)
        try:
            expected, needed = rows(whole, query), reached(sources, query)
        except (SyntaxError, NotUnderstoodError):
            continue
        # Made-up sizes and prices, so that every way of running an operator gets chosen.
        statistics = {
            name: each._replace(statements=(size := 10 ** random.randint(0, 6)), subjects=size // 7 + 1, values=9)
            for name, each in statistics_of([sources[0].graph], named_iris(query, PREFIXES)).items()
        }
        monkeypatch.setattr(random.choice([plans, operators]), "LOOKUP", random.choice([1, 10]))
        monkeypatch.setattr(planner, "_ROW_WEIGHT", random.choice([5, -5]))
        plan = planned(query, PREFIXES, statistics)
        seen.update(word for word in ("?_key", "?_match", "BIND(COALESCE", "LATERAL { VALUES") if word in plan)
        seen["rows"] += expected.total() > 2
        wrong += [(seed, "plan", query, plan)] * (rows(whole, plan) != expected)
        wrong += [(seed, "reach", query)] * (rows(needed, query) != expected)
    assert sorted(wrong, key=lambda each: len(each[2]))[:8] == []
    assert len(seen) == 5 and min(seen.values()) >= 3 and seen["rows"] > len(SEEDS) / 3


@pytest.mark.parametrize(
    "query",
    [
        "SELECT * { ?s :p ?o FILTER((?s<?o)=(?o>?s) || true) }",
        "BASE <urn:x:> SELECT * { ?s <urn:x:p> ?o }",
        "SELECT * { ?_step0 :p/:q ?o }",
        "SELECT ?g { GRAPH ?g {} }",
        "SELECT * { ?s :p (1 2) }",
    ],
)
def test_unusual_syntax_runs_as_written(query):
    assert planned(query, PREFIXES, {}) == query


def test_only_what_a_query_reaches_is_loaded():
    triples = [(f"urn:x:{at}", name, f"urn:x:{at + 1}") for at in range(100) for name in ("urn:x:p", "urn:x:q")]
    query = "SELECT * { ?a :p :10 ; :q/:q ?b OPTIONAL { ?b :p ?c } FILTER NOT EXISTS { ?d :q ?a } }"
    assert sorted("".join(reached(sources_of({None: triples}), query)).replace("urn:x:", "").splitlines()) == [
        "<10> <q> <11> .",
        "<11> <p> <12> .",
        "<8> <q> <9> .",
        "<9> <p> <10> .",
        "<9> <q> <10> .",
    ]


def test_a_random_condition_is_drawn_for_each_row():
    plan = planned("SELECT * { ?s :p ?o FILTER(RAND() < 0.5) ?o :q ?z }", PREFIXES, {})
    assert plan.index("RAND") > max(plan.index("urn:x:p"), plan.index("urn:x:q"))


def test_a_blank_node_among_the_selected_expressions_is_not_that_of_the_pattern():
    query, whole = "SELECT (EXISTS { [] :q ?y } AS ?e) { [] :p ?y }", [quads([("urn:x:a", "urn:x:p", "urn:x:c")])]
    whole.append(quads([("urn:x:b", "urn:x:q", "urn:x:c")]))
    assert b"true" in rows(whole, planned(query, PREFIXES, {}))
