"""Lines of a document, for other pages to show."""

from functools import lru_cache

from starlette.requests import Request
from starlette.responses import JSONResponse, Response

from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.errors import InputError
from cimgraph.model.changed_files import with_differences
from cimgraph.reports.excerpts import Excerpts
from cimgraph.reports.minified import CrowdedLine, crowded_lines, may_be_crowded
from cimgraph.web.addresses import as_sent
from cimgraph.web.endpoint.jobs import RefusedError
from cimgraph.web.rendering import workbench_of

MOST_LINES = 200


def excerpt(request: Request) -> Response:
    """The numbered lines of the elements around each `line` of a `file` of the model.

    In minified XML, `column` or `object` says which element of the line is meant.
    """
    parameters, documents = request.query_params, workbench_of(request).dataset.documents
    document = {as_sent(each.file): each.parsed for each in with_differences(documents)}.get(parameters.get("file", ""))
    lines = frozenset(filter(None, map(_number, parameters.getlist("line")[:MOST_LINES])))
    if document is None or not lines:
        raise RefusedError(404, "The model has no such file or line.")
    try:
        tags = _tags(document, lines, _number(parameters.get("column", "")), parameters.get("object", ""))
        return JSONResponse(tags or _lines(document, lines))
    except InputError as error:
        raise RefusedError(409, f"The lines cannot be shown: {error.cause}.") from None


@lru_cache(maxsize=256)
def _lines(parsed_file: ParsedFile, lines: frozenset[int]) -> list[tuple[int, str]]:
    excerpts = Excerpts(parsed_file, lines)
    return sorted({numbered for line in lines for numbered in excerpts.around(line)})


def _tags(parsed_file: ParsedFile, lines: frozenset[int], column: int, iri: str) -> list[tuple[str, str]]:
    crowded = _crowded_lines(parsed_file, lines) if (column or iri) and may_be_crowded(parsed_file) else {}
    return [
        row
        for number, line in sorted(crowded.items())
        for start in ([column] if column else line.columns_of(iri))
        for row in line.around(number, start)
    ]


@lru_cache(maxsize=4)  # a line may be the whole file
def _crowded_lines(parsed_file: ParsedFile, lines: frozenset[int]) -> dict[int, CrowdedLine]:
    return crowded_lines(parsed_file, lines)


def _number(text: str) -> int:
    return int(text[:12]) if text.isdecimal() else 0
