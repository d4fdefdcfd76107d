"""Answering queries as `cimgraph query` does, but within limits."""

import asyncio
import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

from cimgraph.errors import InputError
from cimgraph.model.dataset import Dataset
from cimgraph.model.querying import NETWORK_GRAPH
from cimgraph.rdf.table import Table
from cimgraph.web.endpoint.jobs import Graphs, Inspect, Limits, Needs, RefusedError, Run
from cimgraph.web.endpoint.pool import IsAbandoned, Pool
from cimgraph.web.endpoint.stores import Contents, Stores


class Engine:
    """Starts its processes and the first store at once. `close` ends them and removes the stores."""

    def __init__(self, dataset: Dataset, limits: Limits, derive: Callable[[frozenset[str]], list[Table]]) -> None:
        self.limits = limits
        self._prefixes = dataset.prefixes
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
                graphs = Graphs(
                    (None, *joining), (*self.graph_names, *(each for each in joining if each in needs.iris))
                )
            job = Run(text, self._prefixes, str(stored.path), graphs, media_type, self.limits.result)
            return await self._pool.ask(job, is_abandoned)

    def close(self) -> None:
        self._pool.close()
        self._stores.close()
        shutil.rmtree(self._folder, ignore_errors=True)
