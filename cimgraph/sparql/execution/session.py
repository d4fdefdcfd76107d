"""The one place where a query meets an Oxigraph store."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, TypeAlias

import pyoxigraph as ox

# No syntax names a stored blank node. This function gives the one with a label: <...>("b1") is _:b1.
BLANK_NODE = "urn:cimgraph:function:blank-node"

Found: TypeAlias = ox.QuerySolutions | ox.QueryBoolean | ox.QueryTriples
Compile: TypeAlias = Callable[[str, Mapping[str, str]], None]  # `compile_only`, here or in a worker

_ABSENT = "cimgraph_checks_only"


class Graphs(NamedTuple):
    """The dataset of a query. None stands for the store's default graph."""

    default: tuple[str | None, ...]
    named: tuple[str, ...]


class Request(NamedTuple):
    text: str
    prefixes: Mapping[str, str]
    graphs: Graphs | None = None  # None: as its FROM says, or else the whole store
    fallback: str = ""  # the same query unplanned, should Oxigraph refuse the plan


class Answer(NamedTuple):
    """SPARQL's TSV, or for CONSTRUCT and DESCRIBE N-Triples."""

    content: bytes
    is_graph: bool = False


def evaluate(store: ox.Store, request: Request) -> Found:
    options: dict[str, Any] = {}
    if request.graphs:
        default, named = request.graphs
        options["default_graph"] = [ox.NamedNode(name) if name else ox.DefaultGraph() for name in default]
        options["named_graphs"] = list(map(ox.NamedNode, named))
    if BLANK_NODE in request.text:
        options["custom_functions"] = {ox.NamedNode(BLANK_NODE): lambda label: ox.BlankNode(label.value)}
    try:
        return store.query(request.text, prefixes=dict(request.prefixes), **options)
    except SyntaxError:
        if not request.fallback:
            raise
    return store.query(request.fallback, prefixes=dict(request.prefixes), **options)


def answer_of(found: Found) -> Answer:
    if isinstance(found, ox.QueryTriples):
        return Answer(found.serialize(format=ox.RdfFormat.N_TRIPLES) or b"", is_graph=True)
    return Answer(found.serialize(format=ox.QueryResultsFormat.TSV) or b"")


def compile_only(text: str, prefixes: Mapping[str, str]) -> None:
    """Raise what Oxigraph has against the query, without running any of it.

    Oxigraph refuses to substitute a variable that the query lacks, and does so after parsing and before evaluating.
    """
    absent = _ABSENT
    while absent in text:
        absent += "_"
    try:
        ox.Store().query(text, prefixes=dict(prefixes), substitutions={ox.Variable(absent): ox.Literal("")})
    except RuntimeError as error:
        if absent not in str(error):
            raise


def load_into(store: ox.Store, quads: str | bytes) -> None:
    has_blanks = "_:" in quads if isinstance(quads, str) else b"_:" in quads
    if has_blanks:  # loading would give them new labels
        store.extend(ox.parse(quads, ox.RdfFormat.N_QUADS, lenient=True))
    else:
        store.load(quads, ox.RdfFormat.N_QUADS, lenient=True)


class Session:
    """A store in memory, or one on disk."""

    def __init__(self) -> None:
        self._store = ox.Store()

    def open(self, path: str | None) -> None:
        """Give up the present store, for one on disk or an empty one."""
        self._store = ox.Store.read_only(path) if path else ox.Store()

    def load(self, quads: str | bytes) -> None:
        load_into(self._store, quads)

    def answer(self, request: Request) -> Answer:
        return answer_of(evaluate(self._store, request))

    def compile(self, text: str, prefixes: Mapping[str, str]) -> None:
        compile_only(text, prefixes)
