"""The SPARQL page: examples, terms to complete, and the first rows of an answer."""

import re
import time

from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, Response

from cimgraph.errors import InputError
from cimgraph.network.named import named_queries, named_query
from cimgraph.rdf.literals import number_of
from cimgraph.web.completion import completions
from cimgraph.web.endpoint.engine import Engine
from cimgraph.web.endpoint.jobs import Preview, RefusedError
from cimgraph.web.forms import body_text
from cimgraph.web.rendering import render, workbench_of

_FIRST_QUERY = """\
# Write a query, or choose an example. The usual prefixes are declared.
SELECT ?class (COUNT(*) AS ?objects)
WHERE { ?object a ?class }
GROUP BY ?class
ORDER BY DESC(?objects)
"""


def page(request: Request) -> Response:
    parameters = request.query_params
    text, example, problem, is_ready = parameters.get("query", _FIRST_QUERY), None, "", False
    if name := parameters.get("example"):
        try:
            example = named_query(name)
        except InputError:
            raise HTTPException(404, "There is no such example.") from None
        given = {each.name: value for each in example.parameters if (value := parameters.get(each.name, "").strip())}
        try:
            text = workbench_of(request).networks.filled(example, given)
            is_ready = all(each.name in given for each in example.parameters if each.required)
        except InputError as error:
            text, problem = example.text, error.cause
    examples, limits = named_queries(), request.state.engine.limits
    warnings = workbench_of(request).networks.warnings(example) if example else ()
    facts = {"example": example, "examples": examples, "problem": problem, "warnings": warnings, "limits": limits}
    return render(request, "query", 200, text=text, runs=is_ready, **facts)


def terms(request: Request) -> Response:
    return JSONResponse(completions(workbench_of(request).dataset))


async def preview(request: Request) -> Response:
    engine: Engine = request.state.engine
    text, began = await body_text(request), time.monotonic()
    try:
        needs = await engine.inspect(text, request.is_disconnected)
        found = await engine.run(text, needs, request.is_disconnected, None)
    except RefusedError as error:
        column = re.match(r"invalid SPARQL at column (\d+)", error.reason)
        return await run_in_threadpool(
            render, request, "refusal", error.status, error=error, column=column and column[1]
        )
    facts = {"is_graph": needs.gives_graph, "numeric": _numeric_columns(found), "seconds": time.monotonic() - began}
    return await run_in_threadpool(
        lambda: render(request, "answer", 200, found=found, hints=engine.hints(needs), **facts)
    )


def _numeric_columns(found: Preview) -> set[int]:
    columns = (list(filter(None, column)) for column in zip(*found.rows, strict=True))
    return {at for at, terms in enumerate(columns) if terms and None not in map(number_of, terms)}
