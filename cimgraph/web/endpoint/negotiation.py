"""Choosing a media type by the Accept header (RFC 9110, 12.5.1)."""

from collections.abc import Sequence

from cimgraph.web.endpoint.jobs import RefusedError

WORKBOOK_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
# The first of each is the default.
RESULT_TYPES = (
    "application/sparql-results+json",
    "application/sparql-results+xml",
    "text/csv",
    "text/tab-separated-values",
    "application/json",
    "application/xml",
    WORKBOOK_TYPE,
)
GRAPH_TYPES = ("text/turtle", "application/n-triples", "application/rdf+xml", "application/ld+json")


def negotiate(accept: str, offered: Sequence[str]) -> str:
    """Among equally liked types, one that is named outright wins, and then the first offered.

    >>> negotiate("text/*;q=0.5, application/rdf+xml", GRAPH_TYPES)
    'application/rdf+xml'
    """
    liked = dict(map(_weighted, accept.lower().split(","))) if accept.strip() else {"*/*": 1.0}

    def rank(media_type: str) -> tuple[float, int]:
        ranges = media_type, media_type.partition("/")[0] + "/*", "*/*"
        return next(((liked[each], -vagueness) for vagueness, each in enumerate(ranges) if each in liked), (0, 0))

    best = max(offered, key=rank)
    if not rank(best)[0] > 0:
        raise RefusedError(406, f"this answer is available as {', '.join(offered)}")
    return best


def _weighted(media_range: str) -> tuple[str, float]:
    name, *parameters = (part.strip() for part in media_range.split(";"))
    try:
        return name, next((float(each[2:]) for each in parameters if each.startswith("q=")), 1.0)
    except ValueError:
        return name, 0.0
