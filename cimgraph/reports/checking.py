"""Validating, and making a report of it."""

from cimgraph.cimxml.sources import AnyPath
from cimgraph.model.dataset import Dataset
from cimgraph.reports.report import Report
from cimgraph.validation.validator import Options, validate


def checked(
    dataset: Dataset, options: Options, *, config: AnyPath | None, baseline: AnyPath | None, fail_on: str | None
) -> Report:
    return Report.of(validate(dataset, options))
