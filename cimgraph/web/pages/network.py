"""The network, or one substation, to pan and zoom."""

from starlette.requests import Request
from starlette.responses import Response

from cimgraph.web.endpoint.jobs import RefusedError
from cimgraph.web.rendering import render, workbench_of


def page(request: Request) -> Response:
    objects, parameters = workbench_of(request).objects, request.query_params
    substations = [iri for iri, class_ in objects.classes.items() if class_.endswith("#Substation")]
    return render(
        request,
        "network",
        substation=parameters.get("substation"),
        substations=sorted(substations, key=lambda iri: objects.label(iri).casefold()),
        focus=parameters.getlist("focus"),
    )


def drawing(request: Request) -> Response:
    bench, substation = workbench_of(request), request.query_params.get("substation")
    svg = bench.networks.drawing(substation, bench.checked.marks if bench.checked else {})
    if svg is None:
        raise RefusedError(
            404, "Nothing to draw: no equipment is connected " + ("here." if substation else "in this model.")
        )
    return Response(svg, media_type="image/svg+xml")
