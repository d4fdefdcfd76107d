"""Who gets an answer. All servers and requests are on 127.0.0.1; foreign names stand only in headers."""

import base64
import socket

import pytest

from tests.support.browser import chromium, page  # noqa: F401
from tests.web.serving import serving

TOKEN = "correct-horse-7f3a"
ASK = {"query": "ASK {}"}


@pytest.fixture(scope="module")
def locked(feeder, tmp_path_factory):
    with serving(tmp_path_factory.mktemp("locked"), feeder, "--workers", 1, CIMGRAPH_SERVE_TOKEN=TOKEN) as running:
        yield running
    assert TOKEN not in running.log.read_text() + running.url


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "localhost:9999"}, 200),  # through a tunnel
        ({"Host": "[::1]:{port}"}, 200),
        ({"Host": "GRID.test", "Origin": "https://grid.test"}, 200),  # by --allow-host
        ({"Origin": "http://127.0.0.1:{port}"}, 200),
        ({"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"}, 200),  # a link
        ({"Host": "other.test:{port}"}, 403),
        ({"Host": "other.test:{port}", "Origin": "http://other.test:{port}"}, 403),
        ({"Host": "localhost.other.test"}, 403),
        ({"Host": "localhost:1@other.test"}, 403),
        ({"Host": ""}, 403),
        ({"Origin": "http://other.test"}, 403),
        ({"Origin": "http://127.0.0.1:1"}, 403),
        ({"Origin": "null"}, 403),
        ({"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "image"}, 403),
    ],
)
def test_a_foreign_host_or_origin_is_refused(server, headers, status):
    headers = {name: value.format(port=server.port) for name, value in headers.items()}
    for reply in server.ask("/sparql", ASK, headers), server.ask("/", (), headers):
        assert reply.status == status
        assert "Access-Control-Allow-Origin" not in reply.headers
        assert "default-src 'none'; script-src 'self';" in reply.headers["Content-Security-Policy"]


def test_beyond_loopback_a_token_is_needed(cli, feeder, monkeypatch):
    monkeypatch.delenv("CIMGRAPH_SERVE_TOKEN", raising=False)
    monkeypatch.setattr(socket, "create_server", lambda *_, **__: pytest.fail("it tried to listen"))
    for host in "0.0.0.0", "", "::":
        status, _, error = cli("serve", feeder, "--host", host)
        assert (status, "needs a token" in error) == (2, True)
    assert cli("serve", feeder, "--host", "0.0.0.0", "--token", "").status == 2


def test_mistakes_end_the_command_before_it_serves(cli, feeder, server, tmp_path):
    (tmp_path / "bad.toml").write_text("[rulez]")
    (tmp_path / "bad.ttl").write_text("no <Turtle")
    for arguments, words in (
        ((feeder, "--port", server.port), f"cannot listen on 127.0.0.1 port {server.port}"),
        ((feeder, "--port", 70000), "from 0 to 65535"),
        ((feeder, "--time-limit", "nan"), "--time-limit"),
        ((feeder, "--port", 0, "--config", tmp_path / "bad.toml"), "rulez"),
        ((feeder, "--port", 0, "--shapes", tmp_path / "absent.ttl"), "absent.ttl"),
        ((feeder, "--port", 0, "--shapes", tmp_path / "bad.ttl"), "bad.ttl:1"),
        ((feeder, "--port", 0, "--set", "nonsense=1"), "unknown threshold"),
        ((tmp_path / "absent.xml", "--port", 0), "absent.xml"),
    ):
        status, out, error = cli("serve", *arguments)
        assert (status, out, words in error) == (2, "", True), error


@pytest.mark.parametrize(
    ("authorization", "status"),
    [
        (f"Bearer {TOKEN}", 200),
        ("Basic " + base64.b64encode(f"anyone:{TOKEN}".encode()).decode(), 200),
        ("Basic " + base64.b64encode(f"{TOKEN}:".encode()).decode(), 401),
        ("Basic é", 401),
        (f"Bearer {TOKEN[:-1]}", 401),
        (f"Bearer {TOKEN}é", 401),
        ("Bearer", 401),
        ("", 401),
    ],
)
def test_only_the_token_opens_the_endpoint(locked, authorization, status):
    assert locked.ask("/sparql", ASK, {"Authorization": authorization}).status == status


def test_without_the_token_nothing_of_the_model_shows(locked, feeder):
    for path in "/", "/findings", "/search", "/network/drawing", "/query/terms", "/report/json", "/status", "/other":
        assert locked.ask(path, {"token": TOKEN}).status == 401
    for path, status in ("/login", 200), ("/static/absent", 404), ("/static/../guard.py", 404):
        reply = locked.ask(path)
        assert (reply.status, feeder.name in reply.text) == (status, False)


def test_a_browser_gives_the_token_once(locked, page):  # noqa: F811
    page.goto(locked.url + "/findings")
    for token in "wrong", TOKEN:
        assert page.url == locked.url + "/login"
        page.fill("#token", token)
        with page.expect_navigation():
            page.click("button")
    assert page.inner_text("#outcome") == "Conforms"
    (cookie,) = page.context.cookies()
    assert (cookie["httpOnly"], cookie["sameSite"]) == (True, "Strict")
    assert TOKEN not in cookie["value"] + "".join(page.requested)
