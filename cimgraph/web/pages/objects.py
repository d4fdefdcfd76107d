"""One object: its attributes, links both ways, findings, source lines and substation."""

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response

from cimgraph.rdf.terms import TYPE, Literal, local_name
from cimgraph.web.objects import Objects, Said
from cimgraph.web.pages.source import MOST_LINES
from cimgraph.web.rendering import render, workbench_of


def page(request: Request) -> Response:
    objects, asked = workbench_of(request).objects, request.query_params.get("id", "")
    iri = objects.identified(asked) or asked
    said, referrers = objects.said_about(iri), objects.referrers(iri)
    if not said and not referrers:
        raise HTTPException(
            404, f"No document mentions \N{LEFT DOUBLE QUOTATION MARK}{asked}\N{RIGHT DOUBLE QUOTATION MARK}."
        )
    lines: dict[str, list[int]] = {}
    for each in said:
        if each.line and len(lines.setdefault(each.file, [])) < MOST_LINES:
            lines[each.file].append(each.line)
    stated = [each for each in said if each.property != TYPE or each.line is None]
    links = [each for each in stated if objects.is_link(each)]
    return render(
        request,
        "object",
        iri=iri,
        is_described=bool(said),
        attributes=[each for each in stated if not objects.is_link(each)],
        links=links,
        referrers=referrers,
        lines=lines,
        brief=lambda other: _brief(objects, other, iri),
    )


def place(request: Request) -> Response:
    """Comes after the page, since the buses of a large model take a moment."""
    bench, iri = workbench_of(request), request.query_params.get("id", "")
    return render(request, "place", iri=iri, where=bench.networks.whereabouts(iri), network=bench.networks.network)


def _brief(objects: Objects, iri: str, seen_from: str) -> list[Said]:
    """What saves a click: where a terminal leads, and the quantities of a limit or a solved value."""
    said = [each for each in objects.said_about(iri) if each.value != seen_from and not each.is_overridden]
    if local_name(objects.classes.get(iri, "")).endswith("Terminal"):
        return [each for each in said if objects.is_link(each) and "Terminal." in each.property][:3]
    is_named = iri in objects.names
    return [each for each in said if each.unit or (not is_named and isinstance(each.value, Literal))][:3]
