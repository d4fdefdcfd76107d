"""A batch from start to end."""

import hashlib
import json
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, nullcontext
from dataclasses import asdict, replace
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any

from cimgraph.atomic import write_atomically
from cimgraph.batch.cluster import cluster
from cimgraph.batch.intake import Delivery, find_deliveries, is_unchecked_model
from cimgraph.batch.job import Job, Outcome, Settings
from cimgraph.batch.local import run_locally
from cimgraph.batch.results import Results
from cimgraph.batch.summary import Row, as_csv, summarise
from cimgraph.cimxml.search import find_sources
from cimgraph.cimxml.sources import Source, digest_of
from cimgraph.errors import InputError
from cimgraph.profiles.families import family
from cimgraph.profiles.vocabulary_file import read_vocabulary
from cimgraph.progress import stage
from cimgraph.resources import QUERIES, SHAPES
from cimgraph.version import __version__


def run_batch(
    folder: Path,
    output: Path,
    settings: Settings,
    *,
    workers: int,
    scheduler: str | None = None,
    resume: bool = True,
    notify: Callable[[str], object],
) -> tuple[dict[str, Any], int]:
    """The summary and the exit status."""
    if folder.resolve() in (output.resolve(), (output / "reports").resolve()):
        raise InputError("the reports need a folder of their own", file=output.as_posix())
    settings, digest = _prepared(settings)
    deliveries, skipped = find_deliveries(folder, excluded=output, contexts=settings.contexts)
    runner = cluster(scheduler) if scheduler else nullcontext(partial(run_locally, workers=workers))
    with runner as run, _alone_in(output):
        results = Results(output, settings.format)
        for name in "summary.json", "summary.csv":  # an interrupted run leaves no summary of an earlier one
            (output / name).unlink(missing_ok=True)
        results.keep_only({each.case.name for each in deliveries})
        ordered = _in_working_order(deliveries)
        jobs = [Job(each, settings, digest, results.earlier(each.case.name) if resume else None) for each in ordered]
        outcomes: dict[str, Outcome] = {}
        resumed = 0
        finished = run(jobs)
        with closing(finished), stage("Checking", len(jobs), unit="case") as advance:
            for job, result in finished:
                results.store(job.delivery.case.name, result)
                outcomes[job.delivery.case.name] = result.outcome
                resumed += result.report is None and result.outcome.status != "failed"
                advance(1)
        rows = [
            Row(case, outcome, None if outcome.status == "failed" else results.report_of(case.name))
            for case, outcome in ((each.case, outcomes[each.case.name]) for each in deliveries)
        ]
        summary = summarise(rows, skipped)
        write_atomically(output / "summary.csv", as_csv(summary).encode("utf-8-sig", "backslashreplace"))
        write_atomically(output / "summary.json", json.dumps(summary, indent=1) + "\n")
    notify(f"{len(jobs) - resumed:,} checked, {resumed:,} unchanged since the last run; reports are in {output}")
    statuses = {outcome.exit_status for outcome in outcomes.values()} | (
        {3} if any(map(is_unchecked_model, skipped)) else set()
    )
    return summary, 1 if 1 in statuses else max(statuses)


def _in_working_order(deliveries: list[Delivery]) -> list[Delivery]:
    """Cases that share files follow each other. The largest come first, so that no core waits long for the last."""
    uses = Counter(source.name for each in deliveries for source in each.sources)

    def order(delivery: Delivery) -> tuple[int, list[str], int]:
        common = [source for source in delivery.sources if uses[source.name] > 1] or delivery.sources
        own = sum(source.size for source in delivery.sources)
        return -sum(source.size for source in common), sorted(source.name for source in common), -own

    return sorted(deliveries, key=order)


def _prepared(settings: Settings) -> tuple[Settings, str]:
    """The settings with paths that any worker finds, and a hash of all in them that a verdict depends on.

    A mistake in them is one error now, rather than one for each case.
    """
    if not (settings.builtin or settings.shapes or settings.gate or settings.solve):
        raise InputError("without the built-in rules and without shapes there is nothing to check")
    is_gated = settings.gate or settings.reference_lists or settings.boundary or settings.solve
    if settings.shapes or settings.thresholds or settings.config or is_gated:
        from cimgraph.reports.checking import refuse_mistakes

        refuse_mistakes(settings.options(), settings.config, rule_patterns=True)
    if settings.family:
        family(settings.family)
    for path in settings.vocabularies:
        read_vocabulary(path)
    files = [Source(path, Path(path)) for path in (*settings.vocabularies, *settings.contexts.values())]
    expired: list[bool] = []
    if settings.shapes:
        from cimgraph.validation.releases.registry import located
        from cimgraph.validation.rules.user_shapes import shape_sources

        files += (source for path in settings.shapes for source in shape_sources(path))
        settings = replace(settings, shapes=tuple(str(Path(located(path)).absolute()) for path in settings.shapes))
    if settings.reference_lists:
        files.append(Source(settings.reference_lists, Path(settings.reference_lists)))
        settings = replace(settings, reference_lists=str(Path(settings.reference_lists).absolute()))
    files += find_sources(settings.boundary)[0]
    settings = replace(settings, boundary=tuple(str(Path(path).absolute()) for path in settings.boundary))
    if settings.config:
        from cimgraph.validation.policy.configuration import Configuration

        waivers = Configuration(settings.config).waivers
        expired = [each.expires is not None and each.expires < date.today() for each in waivers]
        files.append(Source(settings.config, Path(settings.config)))
        settings = replace(settings, config=str(Path(settings.config).absolute()))
    settings = replace(settings, vocabularies=tuple(str(Path(path).absolute()) for path in settings.vocabularies))
    contents = [(source.name, digest_of(source)) for source in files]
    facts = [__version__, _own_digest(), asdict(settings), expired, contents]
    return settings, hashlib.sha256(json.dumps(facts).encode()).hexdigest()


def _own_digest() -> str:
    """Of cimgraph's code and rules, which an install from a checkout changes without a new version."""
    package = Path(__file__).parents[1]
    files = (*package.rglob("*.py"), *(package / "reports/assets").iterdir(), *SHAPES.rglob("*"), *QUERIES.rglob("*"))
    digest = hashlib.sha256()
    for path in sorted(filter(Path.is_file, files)):
        digest.update(path.read_bytes())
    return digest.hexdigest()


@contextmanager
def _alone_in(output: Path) -> Iterator[None]:
    from filelock import FileLock, Timeout

    output.mkdir(parents=True, exist_ok=True)
    try:
        with FileLock(output / ".lock", blocking=False):
            yield
    except Timeout:
        raise InputError("another batch is writing to this folder", file=output.as_posix()) from None
