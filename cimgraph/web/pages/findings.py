"""All findings, with filters."""

from collections.abc import Callable
from operator import attrgetter

from starlette.requests import Request
from starlette.responses import Response

from cimgraph.text import folded
from cimgraph.validation.findings import Finding
from cimgraph.web.addresses import as_sent
from cimgraph.web.rendering import faceted, page_of, render, workbench_of

_FACETS: dict[str, Callable[[Finding], str | None]] = {
    "severity": lambda finding: "set aside" if finding.set_aside else finding.severity,
    "rule": attrgetter("rule"),
    "class": attrgetter("class_name"),
    "property": attrgetter("property"),
    "file": lambda finding: finding.file and as_sent(finding.file),
}
_searched = attrgetter("rule", "message", "focus", "class_name", "name", "property", "value", "file")


def page(request: Request) -> Response:
    checked = workbench_of(request).checked
    words = folded(request.query_params.get("q", "")).split()
    causes = {str(number): each for number, each in enumerate(checked.causes if checked else (), 1)}
    cause = causes.get(request.query_params.get("cause", ""))
    everything = cause.findings if cause else checked.findings if checked else ()
    candidates = [each for each in everything if not words or _has(each, words)]
    # A badge of a drawing names the objects that it counts by their positions among the marks.
    if checked and (positions := set(request.query_params.get("marks", "").split())):
        objects = {iri for position, iri in enumerate(checked.marks) if str(position) in positions}
        candidates = [each for each in candidates if each.focus in objects and not each.set_aside]
    findings, facets = faceted(request, candidates, _FACETS)
    return render(request, "findings", checked=checked, cause=cause, shown=page_of(request, findings), facets=facets)


def _has(finding: Finding, words: list[str]) -> bool:
    text = folded("\n".join(filter(None, _searched(finding))))
    return all(word in text for word in words)
