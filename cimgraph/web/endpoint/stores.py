"""The stores on disk that workers read.

Each is written once and never changes, so any number of processes can open it. The first holds the merged model.
The documents' graphs and the `doc:` and `net:` facts come on first use, in a new store that shares the files of its
base. What a query sees thus never depends on the queries before it.
"""

import shutil
import subprocess
import threading
from collections import Counter, OrderedDict
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager, suppress
from itertools import chain, count, starmap
from pathlib import Path
from typing import NamedTuple

from cimgraph import processes
from cimgraph.cimxml.namespaces import DOC, DOCUMENTS_GRAPH, HIERARCHY_GRAPH, NET, NETWORK_GRAPH
from cimgraph.model.dataset import Dataset
from cimgraph.model.querying import QueryStore
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.stored_quads import stored_quads
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import SUBCLASS_OF
from cimgraph.sparql.planning.counting import statistics_of
from cimgraph.sparql.planning.statistics import Statistics
from cimgraph.web.background import in_background
from cimgraph.web.endpoint.jobs import RefusedError

_KEPT = 24  # of the stores with facts


class Contents(NamedTuple):
    """What a store has beyond the merged model."""

    documents: bool = False
    terms: frozenset[str] = frozenset()  # of doc: and net:

    @classmethod
    def needed_for(cls, iris: Iterable[str], *, documents: bool) -> "Contents":
        return cls(documents, frozenset(iri for iri in iris if iri.startswith((DOC, NET))))


class Stored(NamedTuple):
    path: Path
    statistics: Statistics
    has_network: bool = False


class Stores:
    """`derive` gives the tables that hold some `net:` terms."""

    def __init__(self, dataset: Dataset, folder: Path, derive: Callable[[frozenset[str]], list[Table]]) -> None:
        self.graphs = QueryStore(dataset)
        self._folder, self._derive = folder, derive
        self._stores: OrderedDict[Contents, Future[Stored]] = OrderedDict()
        self._users: Counter[Contents] = Counter()
        self._numbers = count()
        self._builders: set[subprocess.Popen[bytes]] = set()
        self._lock = threading.RLock()
        self._is_closed = False

    def get(self, contents: Contents) -> Future[Stored]:
        """Starts to write the store, unless it is there."""
        with self._lock:
            known = self._stores.get(contents)
            if known is None or (known.done() and known.exception()):
                self._stores[contents] = in_background(lambda: self._build(contents))
            self._stores.move_to_end(contents)
            return self._stores[contents]

    @property
    def is_preparing(self) -> bool:
        with self._lock:
            return not all(store.done() for store in self._stores.values())

    @contextmanager
    def using(self, contents: Contents) -> Iterator[Future[Stored]]:
        with self._lock:
            self._users[contents] += 1
            self._drop_oldest()
        try:
            yield self.get(contents)
        finally:
            with self._lock:
                self._users -= Counter([contents])

    def close(self) -> None:
        with self._lock:
            self._is_closed = True
            for builder in self._builders:
                builder.kill()
                builder.wait()

    def _drop_oldest(self) -> None:
        idle = [key for key, store in self._stores.items() if key.terms and store.done() and not self._users[key]]
        for store in map(self._stores.pop, idle[:-_KEPT]):
            if not store.exception():
                shutil.rmtree(store.result().path, ignore_errors=True)

    def _build(self, contents: Contents) -> Stored:
        graphs = self.graphs
        if contents.terms:
            derived = Graph(self._derive(contents.terms))
            about = Graph(graphs.companions(contents.terms).get(DOCUMENTS_GRAPH, ()))
            quads = (
                stored_quads(NETWORK_GRAPH, derived, contents.terms),
                stored_quads(DOCUMENTS_GRAPH, about, contents.terms),
            )
            path = self._write(Contents(contents.documents), quads)
            added = statistics_of([graphs.merged, derived, about], contents.terms)
            return Stored(path, {**self.get(Contents()).result().statistics, **added}, bool(derived.tables))
        if contents.documents:
            path = self._write(Contents(), starmap(stored_quads, graphs.named.items()))
            return self.get(Contents()).result()._replace(path=path)
        hierarchy = Graph(merged.hierarchy for merged in graphs.dataset.merged_models)
        quads = stored_quads(None, graphs.merged), stored_quads(HIERARCHY_GRAPH, hierarchy)
        path = self._write(None, quads)
        return Stored(path, statistics_of([graphs.merged, hierarchy], [*graphs.merged.properties, SUBCLASS_OF]))

    def _write(self, base: Contents | None, graphs: Iterable[Iterable[str]]) -> Path:
        bases = [] if base is None else [self.get(base).result().path]
        with self._lock:
            if self._is_closed:
                raise RefusedError(503, "the server is shutting down")
            target = self._folder / str(next(self._numbers))
            builder = processes.start(f"{__package__}.builder", target, *bases)
            self._builders.add(builder)
        assert builder.stdin is not None and builder.stdout is not None
        try:
            with suppress(OSError):  # it has failed, and says why
                for chunk in map(str.encode, chain(*graphs, [""])):
                    builder.stdin.write(b"%d\n%b" % (len(chunk), chunk))
                builder.stdin.flush()
            failure = builder.stdout.read().decode(errors="replace").strip()
            if builder.wait():
                shutil.rmtree(target, ignore_errors=True)
                raise RefusedError(
                    500, f"the store could not be written in {self._folder}: {failure or 'no reason given'}"
                )
        finally:
            builder.kill()
            builder.wait()
            with self._lock, suppress(OSError):
                self._builders.discard(builder)
                builder.stdout.close()
                builder.stdin.close()
        return target
