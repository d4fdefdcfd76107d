"""Running jobs on the engine that the user chose."""

from collections.abc import Iterable, Iterator
from contextvars import ContextVar
from functools import cache
from typing import Literal, TypeAlias

from cimgraph.progress import stage
from cimgraph.shacl.engine import Check
from cimgraph.shacl.memory import Memory
from cimgraph.shacl.results import Outcome
from cimgraph.shacl.support import evaluable
from cimgraph.sparql.execution.stoppable import start_early
from cimgraph.validation.jobs import Job

EngineName: TypeAlias = Literal["screened", "exhaustive"]

_MANY_TERMS = 50_000
memory: ContextVar[Memory | None] = ContextVar("memory", default=None)  # set for the cases of a batch


def outcomes(jobs: Iterable[Job], engine: EngineName, time_limit: float) -> Iterator[tuple[Job, Outcome]]:
    return _screened(jobs, time_limit) if engine == "screened" else _exhaustive(jobs, time_limit)


def _screened(jobs: Iterable[Job], time_limit: float) -> Iterator[tuple[Job, Outcome]]:
    planned = list(jobs)  # planning adds the derived facts to the graphs
    if planned and len(planned[0].graph.dictionary) > _MANY_TERMS:
        start_early()  # nearly every large model has suspects for Oxigraph to confirm
    with stage("Checking", len(planned), unit="step") as advance:
        for job in planned:
            shapes, strict = evaluable(job.shapes).shapes, job.origin == "user"
            scope = job.within and (job.within.keywords, job.within.authority, len(job.graph.tables))
            check = Check(
                shapes,
                job.graph,
                strict=strict,
                is_trusted=job.origin in ("builtin", "structure"),
                time_limit=time_limit,
                excluded=job.excluded,
                memory=memory.get(),
                scope=scope,
            )
            yield job, check.run(job.roots)
            advance(1)


def _exhaustive(jobs: Iterable[Job], time_limit: float) -> Iterator[tuple[Job, Outcome]]:
    from cimgraph.shacl.reference import Reference  # imports pySHACL, which is slow

    planned = list(jobs)  # planning adds the derived facts to the graphs
    copy_of = cache(Reference)
    with stage("Checking", len(planned), unit="step") as advance:
        for job in planned:
            shapes, strict = evaluable(job.shapes).shapes, job.origin == "user"
            reference, excluded = copy_of(job.graph), set(job.graph.dictionary.bound_terms(job.excluded))
            yield job, reference.check(shapes, job.roots, strict=strict, time_limit=time_limit, excluded=excluded)
            advance(1)
