"""`cimgraph serve` as a process on a free port of 127.0.0.1, and a plain client for it."""

import http.client
import json
import os
import subprocess
import sys
import time
from collections import namedtuple
from contextlib import closing, contextmanager, suppress
from urllib.parse import urlencode, urlsplit

import psutil

Reply = namedtuple("Reply", "status headers text")
HOSTILE = """<script>alert(1)</script><img src=x onerror=alert(2)>"'&amp;"""
FORMULA = "=1+1"
CROSS_PRODUCT = "?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l"
ENDLESS = f"SELECT (COUNT(*) AS ?n) {{ {CROSS_PRODUCT} }}"


def until(condition, seconds=60):
    for _ in range(seconds * 20):
        if found := condition():
            return found
        time.sleep(0.05)
    raise AssertionError(f"not within {seconds} s")


def is_gone(process):
    with suppress(psutil.NoSuchProcess):
        return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
    return True


class Server:
    def __init__(self, process, folder):
        self.process, self.temporary, self.log = process, folder / "temporary", folder / "log"
        self.url = process.stdout.readline().strip().rstrip("/")
        assert self.url.startswith("http://127.0.0.1:"), self.log.read_text()
        self.port, self.endpoint = urlsplit(self.url).port, self.url + "/sparql"

    def send(self, path, parameters=(), headers=(), body=None, method=None):
        """Returns the open connection."""
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=90)
        target = path + (f"?{urlencode(parameters, doseq=True)}" if parameters else "")
        connection.request(method or ("GET" if body is None else "POST"), target, body, dict(headers))
        return connection

    def ask(self, *request, **details):
        with closing(self.send(*request, **details)) as connection:
            response = connection.getresponse()
            return Reply(response.status, response.headers, response.read().decode(errors="replace"))

    def query(self, text, accept="*/*", **parameters):
        named = {name.replace("_", "-"): value for name, value in parameters.items()}
        return self.ask("/sparql", {"query": text, **named}, {"Accept": accept})

    def values(self, text, **parameters):
        """The first column."""
        reply = self.query(text, **parameters)
        assert reply.status == 200, reply.text
        found = json.loads(reply.text)
        return [row[found["head"]["vars"][0]]["value"] for row in found["results"]["bindings"]]

    def wait_until_ready(self):
        until(lambda: not any(json.loads(self.ask("/status").text).values()))
        return self

    def helpers(self):
        return [each for each in psutil.Process(self.process.pid).children(recursive=True) if not is_gone(each)]

    def spent(self):
        """The CPU time of each helper."""
        found = {}
        for each in self.helpers():
            with suppress(psutil.NoSuchProcess):
                found[each] = each.cpu_times().user
        return found

    def busy_helper(self, before):
        """Waits for the one that is running a long query."""
        return until(
            lambda: next((each for each, now in self.spent().items() if now > before.get(each, 0) + 0.6), None)
        )


@contextmanager
def serving(folder, *arguments, **environment):
    (folder / "temporary").mkdir()
    command = [sys.executable, "-m", "cimgraph", "serve", "--port", "0", *map(str, arguments)]
    temporary = dict.fromkeys(("TMPDIR", "TEMP"), str(folder / "temporary"))
    environment = {**os.environ, "CIMGRAPH_SERVE_TOKEN": "", **temporary, **environment}
    with (
        (folder / "log").open("w") as log,
        subprocess.Popen(
            command, stdout=subprocess.PIPE, stderr=log, text=True, env=environment, cwd=folder
        ) as process,
    ):
        try:
            yield Server(process, folder)
        finally:
            process.terminate()
            with suppress(subprocess.TimeoutExpired):
                process.wait(30)
            process.kill()
