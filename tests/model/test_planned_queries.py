"""Users' queries on a whole model: planned, alike in any order and in a workspace, stoppable, and with hints."""

import os
import signal
import subprocess
import sys
import time
from collections import Counter

import psutil
import pytest

import cimgraph
from benchmarks.naive_queries import QUERIES
from cimgraph.api import dataset_of
from cimgraph.sparql import answering
from cimgraph.sparql.planning import reach
from cimgraph.workspace.editing import add
from tests.support.editing import Copy, put

ENDLESS = "SELECT (COUNT(*) AS ?n) { ?a a ?b . ?c a ?d . ?e a ?f . ?g a ?h . ?i a ?j }"


@pytest.fixture(scope="module")
def folder(data):
    return data / "cgmes2" / "clean"


@pytest.fixture(scope="module")
def model(folder):
    return cimgraph.load(folder)


@pytest.fixture(scope="module")
def stored(folder, tmp_path_factory):
    workspace = tmp_path_factory.mktemp("planned") / "workspace"
    add(workspace, [folder], pytest.fail)
    return cimgraph.load(workspace)


def rows(result):
    """As a table has them, since the order of a sum changes its last digits."""
    return Counter(" ".join(line.split()) for line in result.serialize("table").splitlines())


def test_naive_queries_answer_as_in_plain_oxigraph(model, stored):
    store, prefixes, filled = model.to_oxigraph(), dataset_of(model).prefixes, 0
    for name, query in QUERIES.items():
        if "subClassOf" not in query:  # that store lacks the hierarchy
            query = query.replace('"14911"', '"Corvale"').replace('"1491"', '"C"').replace("LIMIT 20", "")
            expected = cimgraph.QueryResult(store.query(query, prefixes=prefixes), prefixes)
            assert rows(model.query(query)) == rows(stored.query(query)) == rows(expected), name
            filled += bool(expected)
    assert filled >= 15


@pytest.mark.parametrize(
    "query",
    [
        "ASK { cim:FuelType.gas rdfs:subClassOf* cim:FuelType.gas }",
        "SELECT ?x { VALUES ?x { cim:FuelType.gas cim:FuelType.oil } ?x cim:Substation.Region? ?x }",
        "SELECT DISTINCT ?p { ?s net:kV 400e0 ; ?p ?o }",
        "SELECT DISTINCT ?p { ?s doc:profile 'EQ' ; ?p ?o }",
        "SELECT (GROUP_CONCAT(?n) AS ?all) { ?s cim:IdentifiedObject.name ?n }",
        "SELECT * { ?s a ?class } LIMIT 3",
    ],
)
def test_an_answer_does_not_depend_on_earlier_queries(folder, model, query):
    fresh = cimgraph.load(folder).query(query)
    model.query("ASK { ?s ?p ?o ; net:label ?l ; net:inSubstation ?i ; doc:definedIn ?d . ?c rdfs:subClassOf ?e }")
    assert fresh
    assert model.query(query).serialize("tsv") == fresh.serialize("tsv")


def test_a_few_rows_come_from_a_sample_if_it_has_enough(model, monkeypatch):
    monkeypatch.setattr(answering, "_LARGE", 50)
    monkeypatch.setattr(reach, "_SAMPLE", 5)
    everything = "SELECT * { ?s ?p ?o OPTIONAL { ?o cim:IdentifiedObject.name ?n } }"
    whole = set(model.query(everything).serialize("tsv").splitlines())
    for limit in 3, 100:
        _, *some = model.query(f"{everything} LIMIT {limit}").serialize("tsv").splitlines()
        assert len(set(some) & whole) == limit
    assert model.query("ASK { ?s cim:IdentifiedObject.name ?n FILTER(LCASE(?n) = 'corvale') }")
    assert not model.query("ASK { ?s cim:IdentifiedObject.name ?n FILTER(LCASE(?n) = 'nowhere') }")


def test_a_float_constant_matches_as_it_is_written(folder):
    edited = Copy(folder, put("ACLineSegment", "ACLineSegment.r", "0.4")).model()
    assert edited.query('ASK { ?l cim:ACLineSegment.r "0.4"^^xsd:float, ?r FILTER(?r = xsd:float("0.4")) }')


@pytest.mark.parametrize("which", ["model", "stored"])
def test_the_time_limit(request, which):
    model = request.getfixturevalue(which)
    with pytest.raises(cimgraph.InputError, match=r"stopped at its time limit of 0\.3 s"):
        model.query(ENDLESS, time_limit=0.3)
    assert model.query("ASK { ?s a cim:Breaker }", time_limit=60)


def test_the_time_limit_holds_for_parsing_and_named_queries(cli, folder):
    nested = "ASK { FILTER(" + "SUBSTR(" * 40 + "'a'" + ", 1)" * 40 + ") }"
    for arguments in ("-q", nested, "--time-limit", 0.3), ("--named", "lines", "--time-limit", 1e-6):
        status, out, err = cli("query", folder, *arguments)
        assert (status, out, "was stopped at its time limit" in err) == (2, "", True)
    assert "above 0" in cli("query", folder, "-q", "ASK {}", "--time-limit", "nan").err


@pytest.mark.skipif(os.name != "posix", reason="sends a signal")
def test_ctrl_c_ends_the_command_and_its_worker(folder):
    script = "import signal as s; s.signal(s.SIGINT, s.default_int_handler); from cimgraph.cli.main import run; run()"
    command = [sys.executable, "-c", script, "query", folder, "-q", ENDLESS]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as running:
        try:
            busy = []
            while not busy and running.poll() is None:
                time.sleep(0.05)
                busy = [each for each in psutil.Process(running.pid).children() if each.cpu_times().user > 0.4]
            running.send_signal(signal.SIGINT)
            assert (running.wait(20), running.stderr.read()) == (130, "cimgraph: interrupted\n")
        finally:
            running.kill()
    assert all(each.status() == psutil.STATUS_ZOMBIE for each in psutil.wait_procs(busy, 2)[1])


@pytest.mark.parametrize(
    ("pattern", "hint"),
    [
        (
            "?s a cim:Substaton",
            "cim:Substaton is not a class of the model or its vocabulary; did you mean cim:Substation?",
        ),
        ("?s a/rdfs:subClassOf* cim:Swich", "did you mean cim:Switch?"),
        ("?s cim:ACLineSegment.name ?n", "did you mean cim:IdentifiedObject.name?"),
        ("?s ?p ?o FILTER NOT EXISTS { ?s cim:Breaker.open true }", "did you mean cim:Switch.open?"),
        ("?s cim:Terminal.phases ?p FILTER(?p = cim:PhaseCode.abc)", "did you mean cim:PhaseCode.ABC?"),
        ("?s a <http://iec.ch/TC57/CIM100#Bay>", "did you mean cim:Bay?"),
        ("?s net:inSubstaton ?o", "did you mean net:inSubstation?"),
        ("?s <urn:own#zzz> ?o", "urn:own#zzz is not a property of the model or its vocabulary"),
        ("?s cim:Substation.VoltageLevels ?v", "follow it the other way, with ^cim:VoltageLevel.Substation"),
        ("?s a cim:ConductingEquipment", "write a/rdfs:subClassOf* cim:ConductingEquipment"),
    ],
)
def test_a_term_that_can_match_nothing_gets_a_hint(model, stored, caplog, pattern, hint):
    (warning,) = model.query(f"ASK {{ {pattern} }}").warnings
    assert warning.endswith(hint) and warning in caplog.text
    assert stored.query(f"ASK {{ {pattern} }}").warnings == (warning,)


def test_terms_of_the_model_or_its_vocabulary_get_no_hint(model, stored):
    query = """CONSTRUCT { ?s cim:own ?o } { ?s a cim:StaticVarCompensator, md:FullModel, ?c ; md:Model.profile ?o ;
        cim:StaticVarCompensator.slope ?x ; cim:Terminal.phases cim:PhaseCode.A ; ?p id:_absent, <urn:uuid:1> .
        ?c rdfs:subClassOf* cim:Switch FILTER(xsd:double(?o) > 1) %s }"""
    for each in model, stored:
        assert each.query(query % "").warnings == each.query(query % "?s doc:definedIn ?d").warnings == ()
