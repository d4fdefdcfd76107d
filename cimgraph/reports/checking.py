"""Validating, and making a report of it."""

from dataclasses import replace

from cimgraph.cimxml.sources import AnyPath, Unread
from cimgraph.errors import InputError
from cimgraph.model.dataset import Dataset
from cimgraph.reports.minified import with_columns
from cimgraph.reports.report import Report
from cimgraph.validation.findings import LEVELS, Level, Unchecked
from cimgraph.validation.judging import judged
from cimgraph.validation.validator import Options


def checked(
    dataset: Dataset, options: Options, *, config: AnyPath | None, baseline: AnyPath | None, fail_on: Level | None
) -> Report:
    if fail_on not in (None, *LEVELS):
        raise InputError(f"unknown level {fail_on!r} to fail on; choose from {', '.join(LEVELS)}")
    configuration = earlier = None
    if config is not None:
        from cimgraph.validation.policy.configuration import Configuration

        configuration = Configuration(config)
        fail_on = fail_on or configuration.fail_on
    if baseline is not None:
        from cimgraph.validation.policy.baselines import Baseline

        earlier = Baseline(baseline)
    if configuration or options.settings or options.select or options.ignore:
        from cimgraph.validation.policy.tailoring import validate_tailored

        verdict = validate_tailored(dataset, options, configuration)
    else:
        verdict = judged(dataset, options)
    unread = (
        Unchecked("all rules", f"{each.file}: {each.reason}") for each in dataset.skipped if isinstance(each, Unread)
    )
    verdict = replace(verdict, fail_on=fail_on or "violation", not_run=(*verdict.not_run, *unread))
    verdict = with_columns(verdict, dataset)
    return Report.of(earlier.compared(verdict) if earlier else verdict, dataset)


def refuse_mistakes(options: Options, config: AnyPath | None, *, rule_patterns: bool = False) -> None:
    """Raise for what is wrong with the shapes, thresholds and configuration, whatever the model.

    Judging the configuration's `rule_patterns` takes reading every rule, as does a choice of rules in `options`.
    """
    from cimgraph.validation.policy.configuration import Configuration
    from cimgraph.validation.policy.tailoring import validate_tailored
    from cimgraph.validation.releases.layout import recognise
    from cimgraph.validation.rules.user_shapes import read_shapes, shape_sources

    _, own = recognise([source for path in options.shapes for source in shape_sources(path)])
    if own and not read_shapes(own, {}).roots:
        raise InputError("no shape has a target, so nothing would be checked", file=own[0].name)
    configuration = None if config is None else Configuration(config)
    if configuration and not rule_patterns:
        configuration.rule_patterns = {}
    validate_tailored(Dataset([]), options, configuration)
