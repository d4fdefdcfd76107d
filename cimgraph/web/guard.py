"""Who may ask. Any web page can make a browser call a local server, so binding to loopback is not enough."""

import base64
import hmac
import re
import secrets
from collections.abc import Iterable

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import PlainTextResponse, RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_LOOPBACK_NAMES = ("localhost", "127.0.0.1", "::1")
_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([a-z0-9._-]+))(?::[0-9]{1,5})?")
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "private, no-cache",  # tomorrow this address may serve another model
}


class Access:
    """`hosts` are the names that the server goes by, besides those of loopback and the address that was called."""

    def __init__(self, token: str | None = None, hosts: Iterable[str] = ()) -> None:
        self._token = token
        self._hosts = {*_LOOPBACK_NAMES, *(host.lower().strip("[]") for host in hosts)}
        # Browsers send a cookie to every port of a host, so it holds a secret of this run and not the token.
        self._cookie, self._session = f"cimgraph-{secrets.token_hex(4)}", secrets.token_urlsafe(32)

    def refusal(self, request: Request) -> Response | None:
        headers = request.headers
        host = headers.get("host", "").lower()
        called = (request.scope.get("server") or ("",))[0]
        if not (found := _HOST.fullmatch(host)) or (found[1] or found[2]) not in {*self._hosts, called}:
            return PlainTextResponse("this host name is not allowed; see --allow-host\n", 403)
        origin = headers.get("origin")
        # A browser names no origin when it fetches an image or a script.
        is_embedded = headers.get("sec-fetch-dest", "document") != "document"
        if (origin is not None and origin.lower() not in (f"http://{host}", f"https://{host}")) or (
            is_embedded and headers.get("sec-fetch-site") in ("cross-site", "same-site")
        ):
            return PlainTextResponse("requests from other sites are refused\n", 403)
        path = request.scope["path"]
        if self._token is None or path == "/login" or path.startswith("/static/") or self._is_known(request):
            return None
        if request.method == "GET" and "text/html" in headers.get("accept", "") and path != "/sparql":
            return RedirectResponse("/login", 303)
        return PlainTextResponse("give the token as 'Authorization: Bearer'\n", 401, {"WWW-Authenticate": "Bearer"})

    def is_token(self, given: str) -> bool:
        return self._token is None or _equal(given, self._token)

    def admit(self, request: Request, response: Response) -> None:
        is_secure = request.headers.get("origin", "").startswith("https:")
        response.set_cookie(self._cookie, self._session, httponly=True, samesite="strict", secure=is_secure)

    def _is_known(self, request: Request) -> bool:
        scheme, _, given = request.headers.get("authorization", "").partition(" ")
        if scheme.lower() == "bearer":
            return self.is_token(given.strip())
        if scheme.lower() == "basic":  # all that some SPARQL clients can send
            try:
                return self.is_token(base64.b64decode(given).decode().partition(":")[2])
            except ValueError:
                return False
        return _equal(request.cookies.get(self._cookie, ""), self._session)


class Guard:
    """Middleware that applies `Access`, and tells the browser to run nothing but our own scripts."""

    def __init__(self, app: ASGIApp, access: Access) -> None:
        self._app, self._access = app, access

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        refusal = self._access.refusal(Request(scope)) if scope["type"] == "http" else None
        await (refusal or self._app)(scope, receive, send_guarded)


def _equal(given: str, secret: str) -> bool:
    return hmac.compare_digest(given.encode(errors="replace"), secret.encode())
