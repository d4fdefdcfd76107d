"""Answering queries from a workspace's index. Imports little, since start-up is most of a simple query's time."""

from typing import Any

import pyoxigraph as ox

from cimgraph.cases.case import select
from cimgraph.cimxml.namespaces import DOC, NET
from cimgraph.errors import InputError
from cimgraph.model.querying import HIERARCHY_GRAPH
from cimgraph.rdf.terms import SUBCLASS_OF
from cimgraph.sparql.parser import named_iris
from cimgraph.sparql.results import QueryResult
from cimgraph.sparql.running import check_query, run_query
from cimgraph.text import printable
from cimgraph.workspace.index import INDEX, indexed_cases, intact_seal, store_key
from cimgraph.workspace.manifest import Workspace


class CaseIndex:
    """The store of one case, opened read-only."""

    def __init__(self, workspace: Workspace, case: str | None) -> None:
        self._workspace = workspace
        self._seal: dict[str, Any] | None = None
        self._store: ox.Store | None = None
        self._has_warned = False
        if cases := indexed_cases(workspace.folder, workspace.documents):
            self._path = workspace.folder / INDEX / store_key(workspace.documents, select(cases, case))
            self._seal = intact_seal(self._path)

    @property
    def is_intact(self) -> bool:
        return self._seal is not None

    def query(self, text: str, *, allow_service: bool) -> QueryResult | None:
        """The answer, or None if only the documents can give it."""
        if self._seal is None:
            self._warn()
            return None
        prefixes = self._seal["prefixes"]
        check_query(text, prefixes, allow_service=allow_service)
        iris = named_iris(text, prefixes)
        if any(iri.startswith((NET, DOC)) for iri in iris):
            return None
        joining = [HIERARCHY_GRAPH] * (not iris.isdisjoint((SUBCLASS_OF, HIERARCHY_GRAPH)))
        named = [*self._seal["graphs"], *(name for name in joining if name in iris)]
        try:
            if self._store is None:
                self._store = ox.Store.read_only(str(self._path))
            return run_query(self._store, text, prefixes, joining=joining, named=named)
        except (InputError, OSError, RuntimeError):
            if self._store is not None and intact_seal(self._path, thoroughly=True):
                raise  # the query's own fault
        self._seal = self._store = None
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
