"""Listening, and running the application until the user stops it."""

import asyncio
import ipaddress
import logging
import socket
from contextlib import suppress

import uvicorn
from starlette.types import ASGIApp

from cimgraph.errors import InputError
from cimgraph.web.forms import LARGEST_REQUEST


def listener(host: str, port: int, *, has_token: bool) -> socket.socket:
    """Comes before the model is read, so that a mistake here shows at once."""
    try:
        found = socket.getaddrinfo(host or "0.0.0.0", port, type=socket.SOCK_STREAM)
        family, *_, address = min(found, key=lambda each: each[0] != socket.AF_INET)
        if not has_token and not ipaddress.ip_address(address[0]).is_loopback:
            raise InputError(
                f"others could reach {address[0]}, so serving there needs a token; set CIMGRAPH_SERVE_TOKEN"
            )
        return socket.create_server(address, family=family, backlog=512)
    except (OSError, UnicodeError) as error:
        cause = str(getattr(error, "strerror", error)).partition(" (while")[0]
        raise InputError(f"cannot listen on {host} port {port}: {cause}; see --host and --port") from None


def own_names(listening: socket.socket) -> list[str]:
    return [] if ipaddress.ip_address(listening.getsockname()[0]).is_loopback else [socket.gethostname()]


def address_of(listening: socket.socket) -> str:
    host, port = listening.getsockname()[:2]
    if ipaddress.ip_address(host).is_unspecified:
        host = socket.gethostname()
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def serve(app: ASGIApp, listening: socket.socket) -> bool:
    """Whether the application started."""
    config = uvicorn.Config(
        app,
        # Named outright, so that nothing depends on what else is installed.
        loop="asyncio",
        http="h11",
        ws="none",
        lifespan="on",
        log_level="warning",
        access_log=False,
        server_header=False,
        proxy_headers=False,
        h11_max_incomplete_event_size=LARGEST_REQUEST,
        timeout_graceful_shutdown=1,
    )
    logging.getLogger("uvicorn.error").addFilter(_is_news)
    server = uvicorn.Server(config)
    with suppress(KeyboardInterrupt):
        server.run([listening])
    return server.started


def _is_news(record: logging.LogRecord) -> bool:
    """That stopping the server cuts off its running queries is none."""
    is_cut_off = record.exc_info and isinstance(record.exc_info[1], asyncio.CancelledError)
    return not is_cut_off and "graceful shutdown" not in record.getMessage()
