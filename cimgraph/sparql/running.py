"""Checking a user's query, and running it on an Oxigraph store."""

from collections.abc import Iterable, Mapping

import pyoxigraph as ox

from cimgraph.errors import InputError
from cimgraph.sparql.dialect import for_oxigraph
from cimgraph.sparql.execution.session import Compile, compile_only
from cimgraph.sparql.federation import calls_service
from cimgraph.sparql.parser import NotUnderstoodError, parse
from cimgraph.sparql.results import QueryResult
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


def run_query(
    store: ox.Store, text: str, prefixes: Mapping[str, str], *, joining: Iterable[str], named: Iterable[str]
) -> QueryResult:
    """Run a checked query. The `joining` graphs extend the default graph, and GRAPH ranges over the `named` ones."""
    default: list[ox.NamedNode | ox.BlankNode | ox.DefaultGraph] = [ox.DefaultGraph(), *map(ox.NamedNode, joining)]
    text = for_oxigraph(text)
    try:
        if has_own_dataset(text):
            answer = store.query(text, prefixes=dict(prefixes))
        else:
            graphs: list[ox.NamedNode | ox.BlankNode] = [ox.NamedNode(name) for name in named]
            answer = store.query(text, prefixes=dict(prefixes), default_graph=default, named_graphs=graphs)
        return QueryResult(answer, prefixes)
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


def reads_only_what_it_names(text: str, prefixes: Mapping[str, str]) -> bool:
    try:
        query = parse(text, prefixes)
    except NotUnderstoodError:
        return False
    return not (query.reads_any_property or query.has_empty_path)
