"""Answering queries as `cimgraph query` does, but within limits."""

import asyncio
import shutil
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from cimgraph.cimxml.namespaces import NET, NETWORK_GRAPH
from cimgraph.errors import InputError
from cimgraph.model.dataset import Dataset
from cimgraph.model.query_hints import KnownTerms, hints
from cimgraph.network import facts
from cimgraph.rdf.table import Table
from cimgraph.sparql.execution.session import Graphs
from cimgraph.sparql.running import graphs_for
from cimgraph.web.endpoint.jobs import Inspect, Limits, Needs, RefusedError, Run
from cimgraph.web.endpoint.pool import IsAbandoned, Pool
from cimgraph.web.endpoint.stores import Contents, Stores


class Engine:
    """Starts its processes and the first store at once. `close` ends them and removes the stores."""

    def __init__(self, dataset: Dataset, limits: Limits, derive: Callable[[frozenset[str]], list[Table]]) -> None:
        self.limits = limits
        self._prefixes = dataset.prefixes
        self._known_terms = cache(lambda: KnownTerms.of(dataset, [NET + term for term in facts.terms()]))
        self._folder = Path(tempfile.mkdtemp(prefix="cimgraph-serve-"))
        self._stores = Stores(dataset, self._folder, derive)
        self._pool = Pool(self._folder, limits)
        self._stores.get(Contents())
        self.graph_names = tuple(self._stores.graphs.named)

    @property
    def is_preparing(self) -> bool:
        return self._stores.is_preparing

    async def inspect(self, text: str, is_abandoned: IsAbandoned) -> Needs:
        needs: Needs = await self._pool.ask(Inspect(text, self._prefixes), is_abandoned)
        return needs

    async def run(
        self, text: str, needs: Needs, is_abandoned: IsAbandoned, media_type: str | None, graphs: Graphs | None = None
    ) -> Any:
        """Bytes of the media type, or without one a `Preview`. `graphs` replaces the query's own dataset."""
        contents = Contents.needed_for(needs.iris, documents=needs.names_graphs or graphs is not None)
        with self._stores.using(contents) as preparing:
            try:
                stored = await asyncio.wrap_future(preparing)
            except InputError as error:
                raise RefusedError(400, str(error)) from None
            if graphs is None and not needs.has_dataset:
                joining = [*self._stores.graphs.companions(needs.iris), *[NETWORK_GRAPH] * stored.has_network]
                graphs = graphs_for(needs.iris, joining, self.graph_names)
            statistics = {name: each for name, each in stored.statistics.items() if name in needs.iris}
            job = Run(text, self._prefixes, str(stored.path), statistics, graphs, media_type, self.limits.result)
            return await self._pool.ask(job, is_abandoned)

    def hints(self, needs: Needs) -> tuple[str, ...]:
        """For a query that has run."""
        return hints(needs.terms, self._stores.get(Contents()).result().statistics, self._known_terms, self._prefixes)

    def close(self) -> None:
        self._pool.close()
        self._stores.close()
        shutil.rmtree(self._folder, ignore_errors=True)
