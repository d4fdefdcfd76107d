"""Sending a model to a server that speaks the SPARQL 1.1 Graph Store HTTP Protocol."""

import os
import urllib.request
from base64 import b64encode
from collections.abc import Iterator
from http.client import HTTPException
from typing import Any, NamedTuple
from urllib.error import HTTPError, URLError
from urllib.parse import SplitResult, parse_qsl, quote, urljoin, urlsplit

from cimgraph.errors import InputError
from cimgraph.linked.warning import warn
from cimgraph.model.dataset import Dataset
from cimgraph.model.querying import QueryStore
from cimgraph.rdf.terms import ntriples

_USER, _PASSWORD, _TOKEN = "CIMGRAPH_USER", "CIMGRAPH_PASSWORD", "CIMGRAPH_TOKEN"
_LOOPBACK = ("localhost", "127.0.0.1", "::1")
_TURTLE = "text/turtle"  # every server reads it, and N-Triples is Turtle
_CREDENTIALS = f"set {_USER} and {_PASSWORD}, or {_TOKEN}"
_NO_GRAPH_STORE = "give the address of its Graph Store service, such as /store in Oxigraph or /NAME/data in Fuseki"


class Published(NamedTuple):
    graph: str
    triples: int
    file: str


def publish(dataset: Dataset, server: "GraphStore") -> Iterator[Published]:
    """Replace each document's graph, and each joined one, so that publishing twice changes nothing."""
    files = {name: part.file for part, name in dataset.names.items()}
    files |= {name: origin.file for name, origin in dataset.joining.origins.items()}
    graphs = QueryStore(dataset).named
    for done, (name, graph) in enumerate(graphs.items()):
        lines = [f"{ntriples(s)} <{p}> {ntriples(o)} .\n" for s, p, o in graph.triples(None, None, None)]
        try:
            server.put(name, "".join(lines).encode())
        except InputError as error:
            progress = f"; {done} of {len(graphs)} graphs were sent, and it is safe to repeat" if done else ""
            raise InputError(error.cause + progress, file=files.get(name) if done else None) from None
        yield Published(name, len(lines), files.get(name, ""))


class GraphStore:
    """Takes its credentials from the environment. It follows no redirect, so they reach only the address given."""

    def __init__(self, endpoint: str, *, timeout: float = 300) -> None:
        if not 0 < timeout < 1e6:
            raise InputError(f"the timeout must be a positive number of seconds, not {timeout}")
        self._url, self._timeout = _checked(endpoint), timeout
        self._shown = _without_secrets(self._url)
        self._authorization = _authorization()
        is_local = self._url.hostname in _LOOPBACK
        if self._authorization and self._url.scheme == "http" and not is_local:
            warn(f"credentials go to {self._shown} unencrypted; use https")
        self._opener = urllib.request.build_opener(_NoRedirects, urllib.request.ProxyHandler({} if is_local else None))

    def put(self, graph: str, turtle: bytes) -> None:
        # A login page or a web front answers everything with success.
        if self._answers_with_page("PUT", graph, turtle) and self._answers_with_page("GET", graph, None):
            raise InputError(f"{self._shown} answers with a web page and stored nothing; {_NO_GRAPH_STORE}")

    def _answers_with_page(self, method: str, graph: str, body: bytes | None) -> bool:
        query = "&".join(filter(None, (self._url.query, "graph=" + quote(graph, safe=""))))
        headers = {"Content-Type": f"{_TURTLE}; charset=utf-8"} if body is not None else {"Accept": _TURTLE}
        request = urllib.request.Request(self._url._replace(query=query).geturl(), body, headers, method=method)
        if self._authorization:
            request.add_unredirected_header("Authorization", self._authorization)
        try:
            with self._opener.open(request, timeout=self._timeout) as response:
                return bool(response.status == 200 and response.headers.get_content_type() == "text/html")
        except HTTPError as error:
            with error:
                raise InputError(self._redacted(self._refusal(error))) from None
        except (OSError, HTTPException, ValueError) as error:
            raise InputError(self._redacted(self._failure(error))) from None

    def _refusal(self, error: HTTPError) -> str:
        answer = f"{self._shown} answered {error.code} {error.reason}"
        if 300 <= error.code < 400:
            try:
                target = _without_secrets(urlsplit(urljoin(self._shown, error.headers.get("Location", ""))))
            except ValueError:
                target = "an invalid address"
            return f"{answer}, pointing to {target}; redirects are not followed, so give that address if you trust it"
        if error.code in (401, 403):
            return f"{answer}; " + ("it refused the credentials" if self._authorization else _CREDENTIALS)
        if error.code in (404, 405, 415, 501):
            return f"{answer}; {_NO_GRAPH_STORE}"
        try:
            detail = (
                error.read(4096).decode(errors="replace") if error.headers.get_content_type() != "text/html" else ""
            )
        except (OSError, HTTPException):
            detail = ""
        detail = " ".join(self._redacted(detail).split())[:300]
        return f"{answer}: {detail}" if detail else answer

    def _failure(self, error: Exception) -> str:
        reason = error.reason if isinstance(error, URLError) else error
        if isinstance(reason, TimeoutError):
            return f"{self._shown} did not answer within {self._timeout:g} s; see --timeout"
        if isinstance(reason, BrokenPipeError | ConnectionResetError | ConnectionAbortedError):
            return f"{self._shown} closed the connection; check the address, the credentials and its limit on size"
        return f"cannot reach {self._shown}: {getattr(reason, 'strerror', None) or reason}"

    def _redacted(self, text: str) -> str:
        """A server may echo the request."""
        secrets = [self._authorization.partition(" ")[2], os.environ.get(_PASSWORD, ""), self._url.query]
        secrets += (value for _, value in parse_qsl(self._url.query))
        for secret in sorted(filter(None, secrets), key=len, reverse=True):
            text = text.replace(secret, "***")
        return text


class _NoRedirects(urllib.request.HTTPRedirectHandler):
    def http_error_302(self, *_: Any, **__: Any) -> None:
        """Leaves the answer to the handler of errors."""

    http_error_301 = http_error_303 = http_error_307 = http_error_308 = http_error_302


def _checked(endpoint: str) -> SplitResult:
    """The messages never quote the address, which may hold a password."""
    try:
        url = urlsplit(endpoint.strip())
        is_address = url.scheme in ("http", "https") and url.hostname and url.port != 0
    except ValueError:
        is_address = False
    if not is_address:
        raise InputError("the endpoint must be an http or https address, such as http://localhost:7878/store")
    if "@" in url.netloc:
        raise InputError(f"credentials do not belong in the address, where other users can see them; {_CREDENTIALS}")
    if any(name in ("graph", "default") for name, _ in parse_qsl(url.query, keep_blank_values=True)):
        raise InputError("the endpoint must name no graph, since each document gets its own")
    as_is = "%/:=&?~+!$,;'@()*[]"
    return url._replace(path=quote(url.path, as_is), query=quote(url.query, as_is), fragment="")


def _without_secrets(url: SplitResult) -> str:
    return url._replace(netloc=url.netloc.rpartition("@")[2], query="", fragment="").geturl()


def _authorization() -> str:
    user, password, token = (os.environ.get(name, "") for name in (_USER, _PASSWORD, _TOKEN))
    if token and (user or password):
        raise InputError(f"{_CREDENTIALS}, but not both")
    if token:
        if not (token.strip().isascii() and token.strip().isprintable()):
            raise InputError(f"{_TOKEN} has a character that is not allowed in a token")
        return f"Bearer {token.strip()}"
    if password and not user:
        raise InputError(f"{_PASSWORD} is set, but {_USER} is not")
    return "Basic " + b64encode(os.fsencode(f"{user}:{password}")).decode() if user else ""
