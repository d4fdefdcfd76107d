"""From the text of a user's query to a request for Oxigraph, alike for files, workspaces and the endpoint."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Set
from contextlib import contextmanager

from cimgraph.errors import InputError
from cimgraph.sparql.dialect import for_oxigraph
from cimgraph.sparql.execution.session import Compile, Graphs, Request, compile_only
from cimgraph.sparql.federation import calls_service
from cimgraph.sparql.floats import with_floats_as_stored
from cimgraph.sparql.planning import planned
from cimgraph.sparql.planning.statistics import Statistics
from cimgraph.sparql.tokens import tokenize

_DEEPEST, _MOST_OPERATORS = 64, 3_000


def check_query(
    text: str, prefixes: Mapping[str, str], *, allow_service: bool = False, compile_: Compile = compile_only
) -> None:
    """Refuse an invalid query, an update, and SERVICE unless it is allowed. Needs no data, and runs nothing."""
    for each in dict.fromkeys((text, for_oxigraph(text))):  # as written, and as it will run
        _refuse_huge(each)
        try:
            if calls_service(each, prefixes, compile_) and not allow_service:
                raise InputError(
                    "SERVICE would send data over the network; allow it with --allow-service", file="query"
                )
            compile_(each, prefixes)
        except SyntaxError as error:
            from cimgraph.sparql.syntax_errors import syntax_error

            raise syntax_error(each, prefixes, error, compile_) from None
        except (RuntimeError, ValueError) as error:
            raise InputError(str(error), file="query") from None


def as_it_runs(text: str, prefixes: Mapping[str, str]) -> str:
    """A user's checked query, in Oxigraph's dialect."""
    return with_floats_as_stored(for_oxigraph(text), prefixes, doubles_are_floats=False)


def graphs_for(iris: Set[str], joining: Collection[str], named: Iterable[str]) -> Graphs:
    """The `joining` graphs extend the default graph. GRAPH ranges over the `named` ones, and others among `iris`."""
    return Graphs((None, *joining), (*named, *(name for name in joining if name in iris)))


def request_for(text: str, prefixes: Mapping[str, str], statistics: Statistics, graphs: Graphs | None) -> Request:
    unplanned = as_it_runs(text, prefixes)
    return Request(planned(unplanned, prefixes, statistics), prefixes, graphs, fallback=unplanned)


@contextmanager
def explaining_failure() -> Iterator[None]:
    try:
        yield
    except (OSError, SyntaxError, RuntimeError, ValueError) as error:
        raise InputError(f"the query failed: {error}", file="query") from None


def _refuse_huge(text: str) -> None:
    """Oxigraph parses and plans by recursion, and would overflow its stack."""
    depth = operators = 0
    is_data = False
    for token in tokenize(text):
        is_data = token.key == "VALUES" or (is_data and token.key != "}")
        depth += (token.key in ("(", "{", "[")) - (token.key in (")", "}", "]"))
        operators += token.kind == "symbol" and not is_data and token.key not in (",", "^^", ")", "}", "]")
        if depth > _DEEPEST or operators > _MOST_OPERATORS:
            raise InputError(f"the query has over {_MOST_OPERATORS:,} parts or {_DEEPEST} levels", file="query")


def has_own_dataset(text: str) -> bool:
    return any(token.key == "FROM" for token in tokenize(text))


def may_name_graphs(text: str) -> bool:
    """Oxigraph needs no space after a keyword, so a word may be several."""
    return any(token.kind == "word" and ("GRAPH" in token.key or "FROM" in token.key) for token in tokenize(text))
