"""Objects by name, identifier or class, or by what they refer to."""

from functools import cache

from starlette.requests import Request
from starlette.responses import RedirectResponse, Response

from cimgraph.web.addresses import object_address
from cimgraph.web.rendering import faceted, page_of, render, workbench_of


def page(request: Request) -> Response:
    objects, parameters = workbench_of(request).objects, request.query_params
    text, target = parameters.get("q", "").strip(), parameters.get("to")
    if target:
        found = objects.referrers(target).get(parameters.get("by", ""), [])
    elif text:
        found = objects.search(text)
        if found == [objects.identified(text)]:
            return RedirectResponse(object_address(found[0]), 303)
    else:
        found = list(objects.classes)
    short = cache(objects.short)
    matching, facets = faceted(request, found, {"class": lambda iri: short(objects.classes.get(iri, ""))})
    if not text and not target:
        matching = sorted(matching, key=objects.order) if parameters.get("class") else []
    return render(request, "search", shown=page_of(request, matching), facets=facets, text=text, target=target)
