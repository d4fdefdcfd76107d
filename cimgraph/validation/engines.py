"""Running jobs on the engine that the user chose."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import Literal, TypeAlias

from cimgraph.progress import stage
from cimgraph.shacl.engine import Check, query_pool
from cimgraph.shacl.results import Outcome
from cimgraph.shacl.support import evaluable
from cimgraph.validation.jobs import Job

EngineName: TypeAlias = Literal["screened", "exhaustive"]


def outcomes(jobs: Iterable[Job], engine: EngineName, time_limit: float) -> Iterator[tuple[Job, Outcome]]:
    return _screened(jobs, time_limit) if engine == "screened" else _exhaustive(jobs, time_limit)


def _screened(jobs: Iterable[Job], time_limit: float) -> Iterator[tuple[Job, Outcome]]:
    """All queries start first, to run while Python screens."""
    with query_pool() as pool:
        checks = [(job, _check(job, time_limit).start(pool, job.roots)) for job in jobs]
        with stage("Checking", 2 * len(checks), unit="step") as advance:
            for _, check in checks:
                check.screen()
                advance(1)
            for job, check in checks:
                yield job, check.finish()
                advance(1)


def _check(job: Job, time_limit: float) -> Check:
    shapes = evaluable(job.shapes).shapes
    return Check(shapes, job.graph, strict=job.origin == "user", time_limit=time_limit, excluded=job.excluded)


def _exhaustive(jobs: Iterable[Job], time_limit: float) -> Iterator[tuple[Job, Outcome]]:
    from cimgraph.shacl.reference import Reference  # imports pySHACL, which is slow

    planned = list(jobs)  # planning adds the derived facts to the graphs
    copy_of = cache(Reference)
    with stage("Checking", len(planned), unit="step") as advance:
        for job in planned:
            shapes, strict = evaluable(job.shapes).shapes, job.origin == "user"
            reference = copy_of(job.graph)
            yield job, reference.check(shapes, job.roots, strict=strict, time_limit=time_limit, excluded=job.excluded)
            advance(1)
