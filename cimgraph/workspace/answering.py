"""Answering queries from a workspace's index. Imports little, since start-up is most of a simple query's time."""

import json
from functools import partial
from typing import Any

from cimgraph.cases.case import select
from cimgraph.cimxml.namespaces import DOC, HIERARCHY_GRAPH, NET
from cimgraph.errors import InputError
from cimgraph.model.query_hints import KnownTerms, hints
from cimgraph.rdf.terms import SUBCLASS_OF
from cimgraph.sparql.execution.stoppable import Deadline, StoppableStore
from cimgraph.sparql.parser import named_iris
from cimgraph.sparql.planning.statistics import PropertyStatistics
from cimgraph.sparql.planning.terms import named_terms
from cimgraph.sparql.results import QueryResult
from cimgraph.sparql.running import check_query, explaining_failure, graphs_for, may_name_graphs, request_for
from cimgraph.text import printable
from cimgraph.workspace.index import INDEX, TERMS, indexed_cases, intact_seal, store_key
from cimgraph.workspace.manifest import Workspace


class CaseIndex:
    """The store of one case's merged model, opened read-only."""

    def __init__(self, workspace: Workspace, case: str | None) -> None:
        self._workspace = workspace
        self._seal: dict[str, Any] | None = None
        self._has_warned = False
        if cases := indexed_cases(workspace.folder, workspace.documents):
            self._path = workspace.folder / INDEX / store_key(workspace.documents, select(cases, case))
            self._seal = intact_seal(self._path)
            self._store = StoppableStore(path=str(self._path))

    @property
    def is_intact(self) -> bool:
        return self._seal is not None

    def query(self, text: str, *, allow_service: bool, deadline: Deadline) -> QueryResult | None:
        """The answer, or None if only the documents can give it."""
        if self._seal is None:
            self._warn()
            return None
        prefixes = self._seal["prefixes"]
        iris = named_iris(text, prefixes)
        if may_name_graphs(text) or any(iri.startswith((NET, DOC)) for iri in iris):
            return None
        statistics = {name: PropertyStatistics(*each) for name, each in self._seal["statistics"].items()}
        graphs = graphs_for(iris, [HIERARCHY_GRAPH] * (SUBCLASS_OF in iris), ())
        try:
            self._store.open(deadline)
        except (OSError, RuntimeError):
            return self._give_up()
        check_query(
            text, prefixes, allow_service=allow_service, compile_=partial(self._store.compile, deadline=deadline)
        )
        try:
            with explaining_failure():
                answer = self._store.answer(request_for(text, prefixes, statistics, graphs), deadline)
        except InputError:
            if intact_seal(self._path, thoroughly=True):
                raise  # the query's own fault
            return self._give_up()
        result = QueryResult(answer, prefixes)
        result.warnings = hints(named_terms(text, prefixes), statistics, self._known_terms, prefixes)
        return result

    def _known_terms(self) -> KnownTerms:
        return KnownTerms(*json.loads((self._path / TERMS).read_bytes()))

    def _give_up(self) -> QueryResult | None:
        self._seal = None
        self._store.close()
        self._warn()
        return None

    def _warn(self) -> None:
        import logging

        if not self._has_warned:
            logging.getLogger("cimgraph").warning(
                "cimgraph: the index is missing, damaged or of another version, so the documents are read instead; "
                "to rebuild it, run: cimgraph workspace reindex %s",
                printable(self._workspace.name),
            )
        self._has_warned = True
