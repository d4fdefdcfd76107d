"""The public API: `load` and the `Model` it returns."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from os import PathLike
from typing import TYPE_CHECKING, Literal

from cimgraph.cimxml.sources import AnyPath
from cimgraph.errors import InputError
from cimgraph.model.dataset import Dataset
from cimgraph.model.loading import load_dataset
from cimgraph.model.querying import NETWORK_GRAPH, QueryStore
from cimgraph.model.results import QueryResult
from cimgraph.model.sparql.parser import named_iris
from cimgraph.network.facts import derive

if TYPE_CHECKING:
    from cimgraph.reports.report import Report
    from cimgraph.reports.topology import Topology


def load(*paths: AnyPath, family: str | None = None, vocabularies: AnyPath | Iterable[AnyPath] = ()) -> "Model":
    """Read CIMXML files, folders and zips as one model.

    `family` overrides detection, and `vocabularies` are your own profiles or extensions.
    """
    if not paths:
        raise InputError("give at least one file, folder or zip")
    return Model(load_dataset(paths, family=family, vocabularies=_listed(vocabularies)))


class Model:
    """A grid model. Get one from `load`."""

    def __init__(self, dataset: Dataset) -> None:
        self._dataset = dataset

    def validate(
        self,
        *,
        shapes: AnyPath | Iterable[AnyPath] = (),
        builtin: bool = True,
        engine: Literal["screened", "exhaustive"] = "screened",
        settings: Mapping[str, float] | None = None,
        time_limit: float = 60,
        include_defects: bool = False,
    ) -> "Report":
        """Check the model with the built-in rules and with any further SHACL `shapes`."""
        from cimgraph.reports.report import Report
        from cimgraph.validation.validator import Options, validate

        options = Options(
            shapes=_listed(shapes), builtin=builtin, engine=engine, settings=settings or {}, time_limit=time_limit, include_defects=include_defects
        )
        return Report.of(validate(self._dataset, options))

    def query(self, sparql: str, *, allow_service: bool = False) -> QueryResult:
        """Run a SELECT, ASK, CONSTRUCT or DESCRIBE query. `cim:` and the usual prefixes are declared."""
        iris = named_iris(sparql, self._dataset.prefixes)
        derived = [table for assembly in self._dataset.assemblies for table in derive(assembly, iris)]
        companions = {NETWORK_GRAPH: derived} if derived else {}
        return self._queries.query(sparql, companions=companions, allow_service=allow_service)

    def topology(self) -> "Topology":
        """Derive the buses and islands from the equipment and its switch states."""
        from cimgraph.reports.topology import Topology

        return Topology(self._dataset)

    @cached_property
    def _queries(self) -> QueryStore:
        return QueryStore(self._dataset)

    def __repr__(self) -> str:
        return f"<Model of {len(self._dataset.parts)} documents>"


def _listed(paths: AnyPath | Iterable[AnyPath]) -> list[AnyPath]:
    return [paths] if isinstance(paths, str | PathLike) else list(paths)
