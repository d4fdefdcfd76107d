"""Checking one case, in a worker."""

import gc
import hashlib
import json
import os
from collections import Counter
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, NamedTuple, TypeAlias

from cimgraph.batch.intake import Delivery
from cimgraph.cimxml.sources import digest_of
from cimgraph.errors import InputError
from cimgraph.version import __version__

if TYPE_CHECKING:
    from cimgraph.reports.report import Report
    from cimgraph.validation.findings import Level
    from cimgraph.validation.validator import Options

Status: TypeAlias = Literal["conforms", "violations", "incomplete", "failed"]
STATUSES: tuple[Status, ...] = ("conforms", "violations", "incomplete", "failed")


@dataclass(frozen=True, kw_only=True)
class Settings:
    """The options of `cimgraph validate` that hold for all cases."""

    format: str = "json"
    family: str | None = None
    vocabularies: tuple[str, ...] = ()
    contexts: dict[str, str] = field(default_factory=dict)
    shapes: tuple[str, ...] = ()
    builtin: bool = True
    include_defects: bool = False
    time_limit: float = 60
    config: str | None = None
    thresholds: dict[str, float] = field(default_factory=dict)
    fail_on: "Level | None" = None
    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    gate: str | None = None
    reference_lists: str | None = None
    boundary: tuple[str, ...] = ()
    solve: bool = False
    solve_time_limit: float = 300

    def options(self) -> "Options":
        from cimgraph.validation.validator import Options

        return Options(
            shapes=self.shapes,
            builtin=self.builtin,
            settings=self.thresholds,
            time_limit=self.time_limit,
            include_defects=self.include_defects,
            select=self.select,
            ignore=self.ignore,
            gate=self.gate,
            reference_lists=self.reference_lists,
            boundary=self.boundary,
            solve=self.solve,
            solve_time_limit=self.solve_time_limit,
        )


class Tally(NamedTuple):
    authority: str | None  # of the document that the findings are in
    rule: str
    severity: str
    findings: int


class Outcome(NamedTuple):
    status: Status
    exit_status: int
    reason: str = ""  # why it failed or is incomplete
    tallies: tuple[Tally, ...] = ()
    fingerprint: str = ""  # of all that went into it; empty if it must be checked again in any event
    rejected_at: int | None = None  # the gate's first level that fails


class Job(NamedTuple):
    delivery: Delivery
    settings: Settings
    settings_digest: str
    earlier: Outcome | None
    version: str = __version__


class Result(NamedTuple):
    outcome: Outcome
    report: bytes | None = None  # None if the case failed, or the earlier report still holds


def failed(reason: str) -> Result:
    return Result(Outcome("failed", 3, reason))


def run_job(job: Job) -> Result:
    """Whatever goes wrong is this case's result."""
    os.environ["CIMGRAPH_CORES"] = "1"  # the other cores have cases of their own
    usual = gc.get_threshold()
    gc.set_threshold(200_000, 1_000, 1_000)  # collect between cases rather than among a model's millions of objects
    try:
        return _result(job)
    except InputError as error:
        return failed(str(error))
    except Exception as error:
        return failed(f"the check stopped with an error: {error!r}")
    finally:
        gc.collect()
        gc.set_threshold(*usual)


def _result(job: Job) -> Result:
    if job.version != __version__:
        return failed(f"the worker has cimgraph {__version__}; expected {job.version}")
    if job.delivery.fault:
        return failed(job.delivery.fault)
    contents = [(source.name, digest_of(source)) for source in job.delivery.sources]
    fingerprint = hashlib.sha256(json.dumps([job.settings_digest, contents, job.delivery.unread]).encode()).hexdigest()
    if job.earlier and job.earlier.fingerprint == fingerprint:
        return Result(job.earlier)
    report = _report(job.delivery, job.settings, dict(contents))
    authorities = {document.file: document.authority for document in report.documents}
    counts = Counter((authorities.get(each.file or ""), each.rule, each.severity) for each in report.findings)
    outcome = Outcome(
        "violations" if report.counts["violation"] else "conforms" if report.conforms else "incomplete",
        report.exit_status,
        "; ".join(f"{rule}: {reason}" for rule, reason in report.not_run[:3]),
        tuple(Tally(*key, count) for key, count in counts.items()),
        "" if report.not_run else fingerprint,  # a rule that ran out of time may finish in the next run
        report.gate.rejected_at if report.gate else None,
    )
    rendered = report._rendered(job.settings.format)
    return Result(outcome, rendered if isinstance(rendered, bytes) else rendered.encode(errors="backslashreplace"))


def _report(delivery: Delivery, settings: Settings, hashes: dict[str, str]) -> "Report":
    from cimgraph.batch.sharing import shared
    from cimgraph.cases.inputs import Inputs
    from cimgraph.loading import load_documents, one_case
    from cimgraph.reports.checking import checked

    inputs = Inputs(delivery.sources, delivery.unread, title=delivery.case.name)
    inputs.hashes = delivery.hashes
    with shared().for_case(hashes):
        inputs.already_read = shared().files
        found = load_documents(
            inputs, family=settings.family, vocabularies=settings.vocabularies, contexts=settings.contexts
        )
        dataset = one_case(found)
        return checked(dataset, settings.options(), config=settings.config, baseline=None, fail_on=settings.fail_on)
