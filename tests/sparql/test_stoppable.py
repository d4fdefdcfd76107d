"""A query that is stopped leaves no process that computes."""

import signal
import threading
from _thread import interrupt_main
from concurrent.futures import ThreadPoolExecutor

import pytest

from cimgraph import processes
from cimgraph.sparql.execution import stoppable
from cimgraph.sparql.execution.session import BLANK_NODE, Request, compile_only
from cimgraph.sparql.execution.stoppable import Deadline, StoppableStore, TimeLimitError

QUADS = [f"<urn:n:{number}> <urn:p> _:b{number} .\n" for number in range(30)]
COUNT = "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }"
ENDLESS = "SELECT (COUNT(*) AS ?n) { " + " ".join(f"?s{at} ?p ?o{at} ." for at in range(12)) + " }"


def stoppable_query(quads, text, prefixes):
    with StoppableStore(lambda: quads) as store:
        return store.answer(Request(text, prefixes), Deadline(None))


@pytest.fixture
def started(monkeypatch):
    """The processes of this test."""
    found, start = [], processes.start
    monkeypatch.setattr(stoppable, "_idle", [])
    monkeypatch.setattr(processes, "start", lambda module: found.append(start(module)) or found[-1])
    yield found
    for each in stoppable._idle:
        each.kill()


def test_the_time_limit_ends_the_process_and_the_store_is_filled_again(started):
    with StoppableStore(lambda: QUADS) as store:
        assert store.answer(Request(COUNT, {}), Deadline()).content == b"?n\n30\n"
        with pytest.raises(TimeLimitError, match=r"within 0\.2 s"):
            store.answer(Request(ENDLESS, {}), Deadline(0.2))
        assert started[0].wait(10) != 0
        assert store.answer(Request(COUNT, {}), Deadline()).content == b"?n\n30\n"


def test_an_interrupt_ends_the_process(started):
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.3, interrupt_main).start()
    try:
        with pytest.raises(KeyboardInterrupt):
            stoppable_query(QUADS, ENDLESS, {})
    finally:
        signal.signal(signal.SIGINT, before)
    assert started[0].wait(10) != 0


def test_a_process_is_used_again_without_what_it_held(started):
    stoppable_query(QUADS, COUNT, {})
    with pytest.raises(SyntaxError):
        stoppable_query(QUADS, "SELECT", {})
    assert stoppable_query(QUADS[:2], COUNT, {}).content == b"?n\n2\n"
    assert len(started) == 1


def test_an_idle_process_ends_but_one_that_holds_a_store_does_not(started, monkeypatch):
    monkeypatch.setattr(stoppable, "_IDLE_SECONDS", 0.05)
    with StoppableStore(lambda: QUADS) as store:
        store.open(Deadline())
        stoppable_query(QUADS, COUNT, {})
        assert (started[1].wait(10), started[0].poll()) == (0, None)


def test_threads_do_not_share_a_store():
    with ThreadPoolExecutor(2) as threads:
        answers = threads.map(lambda size: stoppable_query(QUADS[:size], COUNT, {}).content, range(20))
        assert list(answers) == [b"?n\n%d\n" % size for size in range(20)]


def test_a_process_that_dies_is_an_error(started):
    stoppable.start_early()
    threading.Timer(0.2, started[0].kill).start()
    with pytest.raises(RuntimeError, match="has ended"):
        stoppable_query(QUADS, ENDLESS, {})


def test_a_stored_blank_node_can_be_named():
    query = f'SELECT ?s {{ BIND(<{BLANK_NODE}>("b7") AS ?o) ?s ?p ?o }}'
    assert stoppable_query(QUADS, query, {}).content == b"?s\n<urn:n:7>\n"


def test_an_embedded_python_starts_no_process(started, monkeypatch):
    monkeypatch.setattr("sys.executable", "/opt/qgis/qgis")
    assert (stoppable_query(QUADS, COUNT, {}).content, started) == (b"?n\n30\n", [])


def test_compiling_runs_nothing():
    values = " ".join(f"VALUES ?v{at} {{ 1 2 3 4 5 6 7 8 9 }}" for at in range(20))
    compile_only(f"SELECT (COUNT(*) AS ?n) {{ {values} }}", {})
    with pytest.raises(RuntimeError, match="urn:f"):
        compile_only("ASK { FILTER(<urn:f>()) }", {})
