"""The one way in which all calculations read a model."""

import gc
import weakref
from collections import Counter

import pyoxigraph as ox
import pytest
from numpy import isnan

from cimgraph.cimxml.namespaces import NET
from cimgraph.loading import load_dataset
from cimgraph.network.facts import derive, terms
from cimgraph.network.reading import queries
from cimgraph.network.reading.selection import selection_of
from cimgraph.rdf.literals import python_value
from cimgraph.rdf.oxigraph import from_oxigraph
from cimgraph.rdf.stored_quads import stored_quads
from cimgraph.resources import QUERIES
from cimgraph.sparql.evaluation import UnsupportedError, select, solve
from cimgraph.sparql.evaluation.reading import algebra_of
from cimgraph.sparql.execution.session import load_into
from cimgraph.sparql.planning import planned
from cimgraph.sparql.planning.counting import statistics_of
from tests.support.editing import Copy, put

LINE, BREAKER = "ACLineSegment:Corvale-Eskfell", ":BRA town breaker"


def with_all_facts(folder):
    (merged,) = load_dataset([folder]).merged_models
    derive(merged, {NET + term for term in terms()})
    return merged


@pytest.fixture(scope="module", params=["cgmes3/faulty", "cim100-distribution/clean"])
def oracle(data, request):
    graph = with_all_facts(data / request.param).graph
    store, everything = ox.Store(), sorted({each for table in graph.tables for each in table.properties})
    for quads in stored_quads(None, graph, everything):
        load_into(store, quads)
    return graph, store, statistics_of([graph], everything)


def comparable(rows):
    return Counter(tuple(map(python_value, row)) for row in rows)


def test_queries_have_names_of_their_own():
    assert set(Counter(path.stem for path in QUERIES.glob("derive/*/*.rq")).values()) == {1}


def test_calculations_do_not_rest_on_one_of_two_values(data):
    copy = Copy(data / "cgmes3/clean", put(LINE, "ACLineSegment.r", 2))
    copy.append(copy.elements(LINE, "EQ")[0], "ACLineSegment.x", 77)
    copy.append(copy.elements(BREAKER, "SSH")[0], "Switch.open", True)
    selection = selection_of(copy.dataset().merged_models[0])
    lines, switches = selection.columns("series-branches", "branch"), selection.columns("solved-switches", "Switch")
    is_line = lines["branch"] == selection.dictionary.codes([copy.iri(LINE)])
    assert lines.numbers("r")[is_line].tolist() == [2]
    assert isnan(lines.numbers("x")).tolist() == is_line.tolist()
    assert selection.dictionary.texts(switches["Switch"][isnan(switches.flags("given"))]) == [copy.iri(BREAKER)]


@pytest.mark.parametrize("path", sorted(QUERIES.glob("derive/*/*.rq")), ids=lambda path: path.stem)
def test_the_joins_answer_each_query_as_oxigraph_does(oracle, path):
    """A query that they do not understand would be slow, and one that they misread would be wrong."""
    graph, store, statistics = oracle
    text = path.read_text(encoding="utf-8")
    algebra = algebra_of(text, graph.prefixes)
    if algebra.template:  # its rows
        text = "SELECT * WHERE" + text.partition("WHERE")[2]
    names = list(solve(graph, text))
    theirs = store.query(planned(text, graph.prefixes, statistics), prefixes=graph.prefixes)
    expected = [[row[name] and from_oxigraph(row[name]) for name in names] for row in theirs]
    if path.stem != "general-classes":  # any object may be the sample
        assert comparable(select(graph, text)) == comparable(expected)


def test_a_load_in_two_containers_counts_once(data):
    copy = Copy(data / "cgmes3/clean")
    copy.append(copy.elements(":Eskfell town", "EQ")[0], "Equipment.EquipmentContainer", "@VoltageLevel:Corvale 220 kV")
    assert sum(row["loads"] for row in copy.model().query(named="load-by-substation")) == 4


def test_oxigraph_states_the_facts_that_the_joins_refuse(data, monkeypatch):
    def facts():
        graph = with_all_facts(data / "cim100-distribution/clean").graph
        return {term: comparable(graph.relation(term)) for term in queries.constructs() if "OfClass" not in term}

    def refuse(*_):
        raise UnsupportedError

    expected = facts()
    monkeypatch.setattr(queries, "construct", refuse)
    assert facts() == expected


def test_a_model_is_freed_with_all_that_was_derived_from_it(data):
    merged = weakref.ref(with_all_facts(data / "cgmes3/clean"))
    gc.collect()
    assert merged() is None
