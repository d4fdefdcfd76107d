"""Checking and running a query, inside a worker."""

import io
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from itertools import islice
from typing import Any

import pyoxigraph as ox

from cimgraph.errors import InputError
from cimgraph.rdf.oxigraph import Row, from_oxigraph
from cimgraph.rdf.terms import XSD, Literal
from cimgraph.sparql.execution.session import Answer, Found, evaluate
from cimgraph.sparql.parser import named_iris
from cimgraph.sparql.planning.terms import named_terms
from cimgraph.sparql.results import QueryResult, encoded
from cimgraph.sparql.running import check_query, has_own_dataset, may_name_graphs, request_for
from cimgraph.sparql.tokens import tokenize
from cimgraph.web.endpoint.jobs import MEGABYTE, Inspect, Needs, Preview, RefusedError, Run
from cimgraph.web.endpoint.negotiation import WORKBOOK_TYPE

PREVIEW_ROWS = 500
_OWN_FORMATS = {"text/csv": "csv", WORKBOOK_TYPE: "xlsx"}
_FORMS = ("SELECT", "ASK", "CONSTRUCT", "DESCRIBE")

_opened = lru_cache(maxsize=3)(ox.Store.read_only)


def inspect(job: Inspect) -> Needs:
    with _refusing():
        check_query(job.text, job.prefixes)
    # Oxigraph needs no space after a keyword, so a word may be several.
    words = [token.key for token in tokenize(job.text) if token.kind == "word"]
    form = next((form for word in words for form in _FORMS if word.startswith(form)), "")
    return Needs(
        named_iris(job.text, job.prefixes),
        named_terms(job.text, job.prefixes),
        gives_graph=form in ("CONSTRUCT", "DESCRIBE"),
        names_graphs=may_name_graphs(job.text),
        has_dataset=has_own_dataset(job.text),
    )


def answer(job: Run) -> bytes | Preview:
    with _refusing():
        found = evaluate(_opened(job.store), request_for(job.text, job.prefixes, job.statistics, job.graphs))
        return _serialized(found, job, job.media_type) if job.media_type else _preview(found)


@contextmanager
def _refusing() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        cause = "SERVICE is refused: this endpoint never reaches the network" if _is_service(error) else error.cause
        raise RefusedError(400, cause, error.line) from None
    except (SyntaxError, RuntimeError, ValueError) as error:
        raise RefusedError(400, f"the query failed: {error}") from None
    except OSError as error:
        raise RefusedError(500, f"the store cannot be read: {error}") from None


def _is_service(error: InputError) -> bool:
    return error.cause.startswith("SERVICE")  # its advice is for the command line


class _Capped(io.BytesIO):
    def __init__(self, limit: int) -> None:
        super().__init__()
        self._limit = limit

    def write(self, data: Any, /) -> int:
        if self.tell() + len(data) > self._limit:
            raise RefusedError(503, f"the query was stopped: its result is larger than {self._limit / MEGABYTE:g} MB")
        return super().write(data)


def _serialized(found: Found, job: Run, media_type: str) -> bytes:
    output = _Capped(job.size_limit)
    if isinstance(found, ox.QueryTriples):
        ox.serialize(found, output, ox.RdfFormat.from_media_type(media_type), prefixes=job.prefixes)
    elif media_type in _OWN_FORMATS:  # as the command line writes them, with no text that a spreadsheet would run
        found.serialize(output, ox.QueryResultsFormat.TSV)
        return encoded(QueryResult(Answer(output.getvalue()), job.prefixes), _OWN_FORMATS[media_type])
    else:
        found.serialize(output, ox.QueryResultsFormat.from_media_type(media_type))
    return output.getvalue()


def _preview(found: Found) -> Preview:
    """Takes only the first rows, so that it comes quickly however many there are."""
    if isinstance(found, ox.QueryBoolean):
        return Preview(("answer",), [(Literal(str(bool(found)).lower(), XSD + "boolean"),)], True)
    variables: tuple[str, ...] = ("subject", "predicate", "object")
    if isinstance(found, ox.QuerySolutions):
        variables = tuple(variable.value for variable in found.variables)
    solutions: Iterable[Any] = found
    rows: list[Row] = [
        tuple(None if term is None else from_oxigraph(term) for term in solution)
        for solution in islice(solutions, PREVIEW_ROWS + 1)
    ]
    return Preview(variables, rows[:PREVIEW_ROWS], len(rows) <= PREVIEW_ROWS)
