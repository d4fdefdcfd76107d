"""The public API: `load` and the `Model` it returns."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from os import PathLike
from typing import TYPE_CHECKING, Literal, TypeAlias

from cimgraph.errors import InputError
from cimgraph.sparql.execution.stoppable import Deadline, TimeLimitError
from cimgraph.sparql.results import QueryResult
from cimgraph.workspace.answering import CaseIndex
from cimgraph.workspace.manifest import Workspace, is_workspace

# All else is imported where it is used: a query on a workspace needs neither the reader nor the profiles.
if TYPE_CHECKING:
    import pyoxigraph
    import rdflib

    from cimgraph.model.dataset import Dataset
    from cimgraph.model.querying import QueryStore
    from cimgraph.rdf.table import Table
    from cimgraph.reports.report import Report
    from cimgraph.reports.topology import Topology

AnyPath: TypeAlias = str | PathLike[str]


def load(
    *paths: AnyPath,
    case: str | None = None,
    authority: str | None = None,
    family: str | None = None,
    vocabularies: AnyPath | Iterable[AnyPath] = (),
    contexts: Mapping[str, AnyPath] | None = None,
    with_files: AnyPath | Iterable[AnyPath] = (),
    infer: Literal["rdfs", "owl-rl"] | None = None,
) -> "Model":
    """Read CIMXML files, folders, zips and workspaces as one model.

    `case` chooses among several cases by name or scenario time, and `authority` extracts one with its boundary.
    `family` overrides detection, and `vocabularies` are your own profiles or extensions. `with_files` adds your own
    ontologies and data, and `infer` reasons over all of it. `contexts` names the local file for the URL of each
    remote JSON-LD context.
    """
    if not paths:
        raise InputError("give at least one file, folder or zip")
    vocabularies, with_files = _listed(vocabularies), _listed(with_files)
    is_as_stored = authority is None and not (family or vocabularies or with_files or infer)
    if is_as_stored and len(paths) == 1 and is_workspace(paths[0]):
        return _StoredModel(Workspace(paths[0]), case)
    from cimgraph.loading import load_dataset

    dataset = load_dataset(
        paths, family=family, vocabularies=vocabularies, contexts=contexts, case=case, authority=authority
    )
    if with_files or infer:
        from cimgraph.linked.joining import joined

        dataset = joined(dataset, with_files, infer)
    return Model(dataset)


class Model:
    """A grid model. Get one from `load`."""

    def __init__(self, dataset: "Dataset") -> None:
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
        judge_inferred: bool = False,
        config: AnyPath | None = None,
        baseline: AnyPath | None = None,
        fail_on: Literal["violation", "warning", "info", "never"] | None = None,
        select: str | Iterable[str] = (),
        ignore: str | Iterable[str] = (),
        gate: Literal["qocdc"] | None = None,
        reference_lists: AnyPath | None = None,
        boundary: AnyPath | Iterable[AnyPath] = (),
        solve: bool = False,
        solve_time_limit: float = 300,
    ) -> "Report":
        """Check the model with the built-in rules and with any further SHACL `shapes`.

        `config` is a cimgraph.toml, and `baseline` an earlier JSON report whose findings no longer fail.
        `select` checks only these rules, and `ignore` leaves these out; in a rule id, `*` stands for any text.
        `gate` predicts a receiver's verdict in place of the built-in rules, with your own `reference_lists` if given.
        `boundary` replaces the model's boundary set. `solve` runs a power flow, and needs the extra `powsybl`.
        """
        from cimgraph.reports.checking import checked
        from cimgraph.validation.validator import Options

        options = Options(
            shapes=_listed(shapes),
            builtin=builtin,
            engine=engine,
            settings=settings or {},
            time_limit=time_limit,
            include_defects=include_defects,
            judge_inferred=judge_inferred,
            select=[select] if isinstance(select, str) else list(select),
            ignore=[ignore] if isinstance(ignore, str) else list(ignore),
            gate=gate,
            reference_lists=reference_lists,
            boundary=_listed(boundary),
            solve=solve,
            solve_time_limit=solve_time_limit,
        )
        return checked(self._dataset, options, config=config, baseline=baseline, fail_on=fail_on)

    def query(
        self,
        sparql: str | None = None,
        *,
        named: str | None = None,
        parameters: Mapping[str, str | float | bool] | None = None,
        allow_service: bool = False,
        time_limit: float | None = None,
    ) -> QueryResult:
        """Run a SELECT, ASK, CONSTRUCT or DESCRIBE query, or a `named` one. The usual prefixes are declared.

        After `time_limit` seconds the query is stopped, with an InputError.
        """
        if time_limit is not None and not time_limit > 0:
            raise InputError("the time limit must be above 0 seconds")
        try:
            if named is not None and sparql is None:
                from cimgraph.network.named import run_named

                return run_named(self._dataset, named, parameters or {}, Deadline(time_limit))
            if sparql is None or named is not None or parameters:
                raise InputError("give either a query, or the name of one with its parameters")
            result = self._answer(sparql, allow_service, Deadline(time_limit))
        except TimeLimitError as error:
            raise InputError(f"the query was stopped at its time limit of {error.seconds:g} s") from None
        for each in result.warnings:
            from cimgraph.linked.warning import warn

            warn(each)
        return result

    def _answer(self, sparql: str, allow_service: bool, deadline: Deadline) -> QueryResult:
        from cimgraph.cimxml.namespaces import NET
        from cimgraph.network import facts

        def derive(iris: frozenset[str]) -> "list[Table]":
            return [table for merged in self._dataset.merged_models for table in facts.derive(merged, iris)]

        result = self._queries.query(sparql, derive=derive, allow_service=allow_service, deadline=deadline)
        result.warnings = self._queries.hints(sparql, lambda: [NET + term for term in facts.terms()])
        return result

    def topology(self) -> "Topology":
        """Derive the buses and islands from the equipment and its switch states."""
        from cimgraph.reports.topology import Topology

        return Topology(self._dataset)

    def export(
        self,
        path: AnyPath,
        format: Literal["cimxml", "turtle", "trig", "nquads", "jsonld", "cim-jsonld"] | None = None,
        *,
        derived: bool = False,
    ) -> None:
        """Write the model; the format follows the suffix of `path` unless given.

        With `derived`, it is one graph that also holds the facts which the rules of `cimgraph shapes` read.
        """
        from cimgraph.exporting import export

        graph = None
        if derived:
            from cimgraph.validation.portable.facts import with_derived_facts

            graph = with_derived_facts(self._dataset)
        export(self._dataset, path, format, graph=graph)

    def to_rdflib(self) -> "rdflib.Graph":
        """A copy of the merged model."""
        from cimgraph.linked.handover import rdflib_graph

        return rdflib_graph(self._dataset)

    def to_rdflib_dataset(self) -> "rdflib.Dataset":
        """A copy with one named graph for each document."""
        from cimgraph.linked.handover import rdflib_dataset

        return rdflib_dataset(self._dataset)

    def to_oxigraph(self) -> "pyoxigraph.Store":
        """A store of your own: the merged model as the default graph, and one named graph for each document."""
        return self._queries.complete()

    @cached_property
    def _queries(self) -> "QueryStore":
        from cimgraph.model.querying import QueryStore

        return QueryStore(self._dataset)

    def __repr__(self) -> str:
        return f"<Model of {len(self._dataset.documents)} documents>"


class _StoredModel(Model):
    """A case of a workspace. Its documents are read only for what the index cannot answer."""

    def __init__(self, workspace: Workspace, case: str | None) -> None:
        self._workspace, self._case = workspace, case
        self._index = CaseIndex(workspace, case)
        if not self._index.is_intact:
            self._dataset = self._read()

    @cached_property
    def _dataset(self) -> "Dataset":  # type: ignore[override]
        return self._read()

    def _read(self) -> "Dataset":
        from cimgraph.loading import load_dataset
        from cimgraph.workspace.opening import inputs_of

        return load_dataset(inputs_of([self._workspace]), case=self._case)

    def _answer(self, sparql: str, allow_service: bool, deadline: Deadline) -> QueryResult:
        answer = self._index.query(sparql, allow_service=allow_service, deadline=deadline)
        return super()._answer(sparql, allow_service, deadline) if answer is None else answer

    def __repr__(self) -> str:
        return f"<Model of the workspace {self._workspace.name}>"


def dataset_of(model: Model) -> "Dataset":
    """For the other fronts of this package."""
    return model._dataset


def _listed(paths: AnyPath | Iterable[AnyPath]) -> list[AnyPath]:
    return [paths] if isinstance(paths, str | PathLike) else list(paths)
