"""The one way in which all calculations read a model."""

import gc
import weakref
from collections import Counter

from hypothesis import example, given, settings
from hypothesis import strategies as st
from numpy import isnan

from cimgraph.cimxml.namespaces import NET
from cimgraph.loading import load_dataset
from cimgraph.network.facts import derive, terms
from cimgraph.network.reading.numbers import numbers_of
from cimgraph.network.reading.selection import selection_of
from cimgraph.rdf.literals import number_of
from cimgraph.rdf.terms import XSD, Literal
from cimgraph.resources import QUERIES
from tests.support.editing import Copy, put

LINE, BREAKER = "ACLineSegment:Corvale-Eskfell", ":BRA town breaker"


def with_all_facts(folder):
    (merged,) = load_dataset([folder]).merged_models
    derive(merged, {NET + term for term in terms()})
    return merged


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


@given(st.lists(st.text("01.eE+-_ ", max_size=5), max_size=3), st.sampled_from(["float", "integer", "string"]))
@example(["1_0", "2"], "float")
@example(["inf", "INF", "\N{ARABIC-INDIC DIGIT ONE}"], "float")
@example(["1.5", "-.5e+1", "2."], "float")
@example(["1.5"], "integer")
@settings(derandomize=True, deadline=None)
def test_a_column_of_numbers_reads_as_its_values_do(texts, datatype):
    column = [Literal(text, XSD + datatype) for text in texts]
    assert numbers_of(column) == [number_of(each) for each in column]


def test_a_model_is_freed_with_all_that_was_derived_from_it(data):
    merged = weakref.ref(with_all_facts(data / "cgmes3/clean"))
    gc.collect()
    assert merged() is None
