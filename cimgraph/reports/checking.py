"""Validating, and making a report of it."""

from dataclasses import replace

from cimgraph.cimxml.sources import AnyPath
from cimgraph.errors import InputError
from cimgraph.model.dataset import Dataset
from cimgraph.reports.report import Report
from cimgraph.validation.findings import LEVELS, Level
from cimgraph.validation.validator import Options, validate


def checked(
    dataset: Dataset, options: Options, *, config: AnyPath | None, baseline: AnyPath | None, fail_on: Level | None
) -> Report:
    if fail_on not in (None, *LEVELS):
        raise InputError(f"unknown level {fail_on!r} to fail on; choose from {', '.join(LEVELS)}")
    configuration = earlier = None
    if config is not None:
        from cimgraph.validation.configuration import Configuration

        configuration = Configuration(config)
        fail_on = fail_on or configuration.fail_on
    if baseline is not None:
        from cimgraph.validation.baselines import Baseline

        earlier = Baseline(baseline)
    if configuration or options.settings:
        from cimgraph.validation.tailoring import validate_tailored

        verdict = validate_tailored(dataset, options, configuration)
    else:
        verdict = validate(dataset, options)
    verdict = replace(verdict, fail_on=fail_on or "violation")
    return Report.of(earlier.compared(verdict) if earlier else verdict, dataset)
