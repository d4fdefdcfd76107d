"""Checking a user's query, and running it on an Oxigraph store."""

import re
from collections.abc import Iterable, Mapping
from itertools import pairwise

import pyoxigraph as ox

from cimgraph.errors import InputError
from cimgraph.sparql.dialect import for_oxigraph
from cimgraph.sparql.federation import calls_service
from cimgraph.sparql.parser import NotUnderstoodError, parse
from cimgraph.sparql.results import QueryResult
from cimgraph.sparql.tokens import tokenize

_UPDATES = {"INSERT", "DELETE", "LOAD", "CLEAR", "DROP", "CREATE", "COPY", "MOVE", "ADD", "WITH"}
_DEEPEST, _MOST_OPERATORS = 64, 3_000
_ERROR_PLACE = re.compile(r"error at (\d+):(\d+): (.*)", re.DOTALL)


def check_query(text: str, prefixes: Mapping[str, str], *, allow_service: bool = False) -> None:
    """Refuse an invalid query, an update, and SERVICE unless it is allowed. Needs no data."""
    for each in dict.fromkeys((text, for_oxigraph(text))):  # as written, and as it will run
        _check(each, prefixes, allow_service)


def _check(text: str, prefixes: Mapping[str, str], allow_service: bool) -> None:
    _refuse_huge(text)
    try:
        if calls_service(text, prefixes):
            if allow_service:
                return
            raise InputError("SERVICE would send data over the network; allow it with --allow-service", file="query")
        ox.Store().query(text, prefixes=dict(prefixes))
    except SyntaxError as error:
        raise _syntax_error(text, prefixes, error) from None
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
    except SyntaxError as error:
        raise _syntax_error(text, prefixes, error) from None
    except (OSError, RuntimeError, ValueError) as error:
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


def _syntax_error(text: str, prefixes: Mapping[str, str], error: SyntaxError) -> InputError:
    tokens = tokenize(text)
    form = next((token.key for token in tokens if token.kind == "word" and token.key not in ("PREFIX", "BASE")), "")
    if form in _UPDATES:
        return InputError("updates are not run: cimgraph never changes a model", file="query")
    declared = {token.text[:-1] for before, token in pairwise(tokens) if before.key == "PREFIX"}
    for token in tokens:
        prefix = token.text.partition(":")[0]
        if token.kind == "name" and prefix not in {"_", *declared, *prefixes}:
            return InputError(
                f"the prefix {prefix}: is not declared", file="query", line=text.count("\n", 0, token.start) + 1
            )
    place = _ERROR_PLACE.search(str(error))
    if place is None:
        return InputError(f"invalid SPARQL: {error}", file="query")
    detail = " ".join(place[3].split())
    detail = detail if len(detail) < 160 else "unexpected text"
    return InputError(f"invalid SPARQL at column {place[2]}: {detail}", file="query", line=int(place[1]))
