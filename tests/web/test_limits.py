"""Runaway queries are really stopped, and no process or file outlives the server."""

import signal
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from tests.web.serving import CROSS_PRODUCT, ENDLESS, is_gone, serving, until

SUBSTATIONS = "SELECT (COUNT(*) AS ?n) { ?s a cim:Substation }"


def test_twenty_clients_get_their_own_answers_while_one_runs_a_cross_product(server):
    def client(number):
        queries = (f"SELECT (COUNT(*) * {number} + {turn} AS ?n) {{ ?s a cim:Substation }}" for turn in range(5))
        return [int(server.values(query)[0]) for query in queries]

    before = server.spent()
    with closing(server.send("/sparql", {"query": ENDLESS})):
        runaway = server.busy_helper(before)
        with ThreadPoolExecutor(20) as clients:
            answers = list(clients.map(client, range(20)))
        assert answers == [[5 * number + turn for turn in range(5)] for number in range(20)]
        assert server.ask("/").status == 200
        assert not is_gone(runaway)
    until(lambda: is_gone(runaway), 20)  # its client has left
    until(lambda: len(server.helpers()) == 4)


@pytest.mark.parametrize(
    ("query", "words"),
    [
        (f"SELECT * {{ {CROSS_PRODUCT} }} ORDER BY ?l", "memory limit of 120 MB"),
        (f"SELECT * {{ {CROSS_PRODUCT} }}", "larger than 2 MB"),
        (f"CONSTRUCT {{ [] ?b ?l }} {{ {CROSS_PRODUCT} }}", "larger than 2 MB"),
    ],
)
def test_a_query_that_grows_is_stopped(server, query, words):
    reply = server.query(query)
    assert (reply.status, words in reply.text) == (503, True), reply.text
    assert server.values(SUBSTATIONS) == ["5"]


def test_a_query_too_deep_for_the_parser_is_refused(server):
    nested = "ASK " + "{" * 5_000 + "}" * 5_000
    reply = server.ask("/sparql", (), {"Content-Type": "application/sparql-query"}, nested)
    assert reply.status == 400
    assert server.values(SUBSTATIONS) == ["5"]


def test_workers_that_die_are_replaced_busy_or_idle(server):
    before = server.spent()
    with closing(server.send("/sparql", {"query": ENDLESS})) as connection:
        server.busy_helper(before).kill()
        assert connection.getresponse().status == 500
    for helper in (dead := server.helpers()):
        helper.kill()
    until(lambda: all(map(is_gone, dead)))
    assert server.values(SUBSTATIONS) == ["5"]


def test_the_time_limit_kills_the_worker_and_another_takes_its_place(feeder, tmp_path):
    with serving(tmp_path, feeder, "--workers", 1, "--time-limit", 1.5) as server:
        server.wait_until_ready()
        until(lambda: len(server.helpers()) == 1)  # those of the check end when they are idle
        first = server.helpers()
        reply = server.query(ENDLESS)
        assert (reply.status, reply.text) == (503, "the query was stopped at its time limit of 1.5 s\n")
        until(lambda: all(map(is_gone, first)), 10)
        assert len(server.helpers()) == len(first)
        assert server.values("SELECT (COUNT(*) AS ?n) { ?s a cim:EnergySource }") == ["1"]


@pytest.mark.parametrize("ending", ["kill", "interrupt"])
def test_nothing_is_left_when_the_server_ends_during_a_query(feeder, tmp_path, ending):
    if ending == "interrupt" and sys.platform == "win32":
        pytest.skip("Windows cannot send Ctrl+C to one process")
    with serving(tmp_path, feeder, "--workers", 1) as server:
        before = server.wait_until_ready().spent()
        assert any(server.temporary.iterdir())
        with closing(server.send("/sparql", {"query": ENDLESS})):
            runaway = server.busy_helper(before)
            try:
                server.process.kill() if ending == "kill" else server.process.send_signal(signal.SIGINT)
                assert (server.process.wait(30) == 0) == (ending == "interrupt")
                until(lambda: is_gone(runaway), 20)
            finally:
                if not is_gone(runaway):
                    runaway.kill()
        assert not any(server.temporary.iterdir())
        assert len(server.log.read_text().splitlines()) == 2  # the address and the verdict
