"""The ASGI application."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, closing
from pathlib import Path

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import PlainTextResponse, Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles

from cimgraph.reports.viewer import ASSETS
from cimgraph.web.endpoint.engine import Engine
from cimgraph.web.endpoint.jobs import Limits, RefusedError
from cimgraph.web.endpoint.protocol import sparql
from cimgraph.web.guard import Access, Guard
from cimgraph.web.pages import findings, login, network, objects, overview, query, search, source
from cimgraph.web.rendering import render
from cimgraph.web.workbench import Workbench


def create_app(workbench: Workbench, access: Access, limits: Limits) -> Starlette:
    @asynccontextmanager
    async def lifespan(_app: Starlette) -> AsyncIterator[dict[str, object]]:
        workbench.objects.prepare()
        with closing(Engine(workbench.dataset, limits, workbench.networks.derive)) as engine:
            workbench.start()
            yield {"workbench": workbench, "engine": engine, "access": access}

    routes = [
        Route("/", overview.page),
        Route("/status", overview.status),
        Route("/report/{format}", overview.report),
        Route("/findings", findings.page),
        Route("/search", search.page),
        Route("/object", objects.page),
        Route("/object/place", objects.place),
        Route("/source", source.excerpt),
        Route("/network", network.page),
        Route("/network/drawing", network.drawing),
        Route("/query", query.page),
        Route("/query/terms", query.terms),
        Route("/query/preview", query.preview, methods=["POST"]),
        Route("/sparql", sparql, methods=["GET", "POST"]),
        Route("/login", login.page, methods=["GET", "POST"]),
        Mount("/static/shared", StaticFiles(directory=ASSETS)),
        Mount("/static", StaticFiles(directory=Path(__file__).parent / "static")),
    ]
    return Starlette(
        routes=routes,
        middleware=[Middleware(Guard, access)],
        exception_handlers={RefusedError: _refused, 404: _not_found},
        lifespan=lifespan,
    )


async def _refused(_request: Request, error: Exception) -> Response:
    assert isinstance(error, RefusedError)
    return PlainTextResponse(f"{error}\n".encode(errors="replace"), error.status)


def _not_found(request: Request, error: Exception) -> Response:
    assert isinstance(error, HTTPException)
    if request.scope["path"].startswith("/static/"):  # these need no token, so the answer must not name the model
        return PlainTextResponse("not found\n", 404)
    return render(request, "missing", 404, reason=error.detail)
