"""/sparql: the query operation of the SPARQL 1.1 Protocol (clause 2.1)."""

from starlette.datastructures import QueryParams
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response

from cimgraph.sparql.execution.session import Graphs
from cimgraph.web.endpoint.description import service_description
from cimgraph.web.endpoint.engine import Engine
from cimgraph.web.endpoint.jobs import RefusedError
from cimgraph.web.endpoint.negotiation import GRAPH_TYPES, RESULT_TYPES, negotiate
from cimgraph.web.forms import FORM, body_text, fields_of, media_type_of

_READ_ONLY = "updates are not run: this endpoint is read-only"


async def sparql(request: Request) -> Response:
    engine: Engine = request.state.engine
    parameters = await _parameters(request)
    accept = ",".join(request.headers.getlist("accept"))
    if "update" in parameters:
        raise RefusedError(403, _READ_ONLY)
    queries = parameters.getlist("query")
    if not queries and request.method != "POST":
        media_type = negotiate(accept, (*GRAPH_TYPES, "text/html"))
        if media_type == "text/html":
            return RedirectResponse("/query", 303, {"Vary": "Accept"})
        content = service_description(str(request.url.replace(query="")), engine.graph_names, media_type)
    elif len(queries) == 1:
        default, named = (
            tuple(dict.fromkeys(parameters.getlist(f"{kind}-graph-uri"))) for kind in ("default", "named")
        )
        # An empty field of a form names no graph.
        graphs = Graphs(tuple(filter(None, default)), tuple(filter(None, named)))
        needs = await engine.inspect(queries[0], request.is_disconnected)
        media_type = negotiate(accept, GRAPH_TYPES if needs.gives_graph else RESULT_TYPES)
        content = await engine.run(
            queries[0], needs, request.is_disconnected, media_type, graphs if any(graphs) else None
        )
    else:
        raise RefusedError(400, "give exactly one query")
    return Response(content, media_type=media_type, headers={"Vary": "Accept"})


async def _parameters(request: Request) -> QueryParams:
    given = fields_of(request.scope["query_string"])
    if request.method != "POST":
        return QueryParams(given)
    media_type = media_type_of(request)
    if media_type == "application/sparql-update":
        raise RefusedError(403, _READ_ONLY)
    if media_type not in (FORM, "application/sparql-query"):
        raise RefusedError(415, f"send the query as application/sparql-query or {FORM}")
    text = await body_text(request)
    return QueryParams(given + (fields_of(text.encode()) if media_type == FORM else [("query", text)]))
