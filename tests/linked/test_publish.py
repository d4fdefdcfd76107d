import json
import shutil
import socket
import subprocess
import sysconfig
import time
from base64 import b64encode
from urllib.parse import urlencode
from urllib.request import ProxyHandler, Request, build_opener

import pytest

import cimgraph
from tests.linked.joined import GRID, rows, turtle

SIZES = "SELECT ?g (COUNT(*) AS ?n) { GRAPH ?g { ?s ?p ?o } } GROUP BY ?g"


@pytest.fixture(autouse=True)
def _no_credentials(monkeypatch):
    for name in "USER", "PASSWORD", "TOKEN":
        monkeypatch.delenv(f"CIMGRAPH_{name}", raising=False)


@pytest.fixture
def grid(write):
    return write("grid.xml", GRID)


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


@pytest.fixture
def oxigraph(tmp_path):
    program, port = shutil.which("oxigraph", path=sysconfig.get_path("scripts")), free_port()
    assert program, "the test extra installs the Oxigraph server"
    command = [program, "serve", "--location", tmp_path / "store", "--bind", f"127.0.0.1:{port}"]
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as server:
        try:
            for _ in range(600):
                with socket.socket() as probe:
                    if probe.connect_ex(("127.0.0.1", port)) == 0:
                        break
                time.sleep(0.05)
            yield f"http://127.0.0.1:{port}"
        finally:
            server.terminate()


def sizes_at(url):
    request = Request(
        f"{url}/query?{urlencode({'query': SIZES})}", headers={"Accept": "application/sparql-results+json"}
    )
    with build_opener(ProxyHandler({})).open(request) as response:
        return {row["g"]["value"]: int(row["n"]["value"]) for row in json.load(response)["results"]["bindings"]}


def test_a_real_server_holds_each_document_once_however_often_it_is_sent(cli, data, write, oxigraph):
    own = write("own.ttl", turtle('[] :note "Søn \\"&\\"\\n" ; :p 1 .'))
    expected = dict(rows(cimgraph.load(data / "cgmes3/clean", with_files=own), SIZES))
    for _ in range(2):
        ending = cli("publish", data / "cgmes3/clean", "--with", own, "--endpoint", f"{oxigraph}/store")
        assert (ending.status, len(ending.out.splitlines()), sizes_at(oxigraph)) == (0, 12, expected)
    cli(
        "publish",
        data / "cgmes3/clean",
        "--with",
        write("own.ttl", turtle(":x :p 2 .")),
        "--endpoint",
        f"{oxigraph}/store",
    )
    assert sizes_at(oxigraph) == expected | {"urn:cimgraph:with/own.ttl": 1}


def test_a_real_servers_query_service_is_no_graph_store(cli, grid, oxigraph):
    ending = cli("publish", grid, "--endpoint", f"{oxigraph}/query")
    assert ending.status == 2 and "such as /store" in ending.err


BASIC = b64encode("steward:sésame".encode()).decode()


@pytest.mark.parametrize(
    ("variables", "header"),
    [({"USER": "steward", "PASSWORD": "sésame"}, f"Basic {BASIC}"), ({"TOKEN": "t0k3n\n"}, "Bearer t0k3n")],
)
@pytest.mark.parametrize("status", [301, 302, 303, 307, 308, 401, 500])
def test_credentials_reach_only_the_endpoint(cli, grid, mock, monkeypatch, variables, header, status):
    for name, value in variables.items():
        monkeypatch.setenv(f"CIMGRAPH_{name}", value)
    elsewhere = mock()
    server = mock(
        lambda request: (status, {"Location": elsewhere.url}, f"{request.path} {request.headers['Authorization']}")
    )
    ending = cli("publish", grid, "--endpoint", f"{server.url}/store?key=hush")
    assert [(method, headers["Authorization"]) for method, _, headers in server.requests] == [("PUT", header)]
    assert (ending.status, elsewhere.requests) == (2, []) and f"answered {status}" in ending.err
    assert not any(secret in ending.out + ending.err for secret in (BASIC, "sésame", "t0k3n", "hush"))


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        ((401, {}, ""), "set CIMGRAPH_USER"),
        ((400, {}, "bad literal"), "400 Bad Request: bad literal"),
        ((200, {"Content-Type": "text/html"}, "<p>Log in"), "a web page"),
    ],
)
def test_a_refusal_says_why(cli, grid, mock, answer, cause):
    ending = cli("publish", grid, "--endpoint", mock(lambda request: answer).url)
    assert (ending.status, ending.out) == (2, "") and cause in ending.err


def test_a_failure_part_way_says_how_far_it_came(cli, data, mock):
    server = mock(lambda request: (201 if len(server.requests) < 3 else 503, {}, ""))
    ending = cli("publish", data / "cgmes3/clean", "--endpoint", server.url)
    assert ending.status == 2 and "2 of 11 graphs were sent" in ending.err


def test_a_silent_server_times_out(cli, grid):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        ending = cli("publish", grid, "--endpoint", f"http://127.0.0.1:{listener.getsockname()[1]}", "--timeout", 0.1)
    assert ending.status == 2 and "did not answer" in ending.err


def test_a_closed_port_is_an_error(cli, grid):
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        ending = cli("publish", grid, "--endpoint", f"http://127.0.0.1:{reserved.getsockname()[1]}", "--timeout", 5)
    assert ending.status == 2 and "cannot reach" in ending.err


@pytest.mark.parametrize(
    ("address", "cause"),
    [("{}/store", "http or https"), ("http://me:hush@{}", "do not belong"), ("http://{}?default", "name no graph")],
)
def test_a_bad_address_is_refused_without_quoting_it(cli, grid, mock, address, cause):
    server = mock()
    ending = cli("publish", grid, "--endpoint", address.format(server.url.removeprefix("http://")))
    assert (ending.status, server.requests) == (2, []) and cause in ending.err and "hush" not in ending.err
