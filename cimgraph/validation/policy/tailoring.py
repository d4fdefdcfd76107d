"""Validating with a configuration or thresholds, and recording each departure from the rules as written."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from datetime import date
from functools import cache

from cimgraph.errors import InputError
from cimgraph.model.dataset import Dataset
from cimgraph.profiles.families import families
from cimgraph.shacl.shapes import Shapes
from cimgraph.validation.findings import Finding, Reranking, Tailoring, Threshold, Unchecked, Verdict
from cimgraph.validation.gate.catalogue import editions, gate_names
from cimgraph.validation.judging import judged
from cimgraph.validation.policy.configuration import Configuration, is_number
from cimgraph.validation.policy.patterns import matcher
from cimgraph.validation.policy.toml_file import suggestion
from cimgraph.validation.policy.waivers import waived
from cimgraph.validation.releases.layout import recognise
from cimgraph.validation.rules.catalogue import builtin_rules
from cimgraph.validation.rules.rule_files import family_shapes, rule_id, setting_defaults
from cimgraph.validation.rules.user_shapes import read_shapes, shape_sources
from cimgraph.validation.solver.rules import solver_rules, solver_settings
from cimgraph.validation.validator import Options


def validate_tailored(dataset: Dataset, options: Options, configuration: Configuration | None) -> Verdict:
    """`options.settings` win over the configuration's thresholds, and `options.select` over its choice of rules."""
    thresholds = _thresholds(dataset, options, configuration)
    options = replace(options, settings={each.name: each.value for each in thresholds})
    is_chosen = configuration.is_selected if configuration and not options.select else matcher(options.select or ["*"])
    is_ignored = matcher(options.ignore)
    choices: dict[str, bool] = {}

    def is_selected(rule: str) -> bool:
        if rule not in choices:
            choices[rule] = bool(is_chosen(rule)) and not is_ignored(rule)
        return choices[rule] and options.is_selected(rule)

    verdict = judged(dataset, replace(options, is_selected=is_selected))
    _check_patterns(configuration, set(choices), dataset, options)
    tailoring = Tailoring(
        file=configuration.file.name if configuration else None,
        sha256=configuration.file.sha256 if configuration else None,
        deselected=tuple(sorted(rule for rule, is_on in choices.items() if not is_on)),
        thresholds=thresholds,
    )
    verdict = replace(verdict, configuration=tailoring)
    if tailoring.deselected and not verdict.rules:
        chooser = "the command" if options.select or options.ignore else tailoring.file
        nothing = Unchecked("all rules", f"{chooser} selects no rule that applies to these documents")
        verdict = replace(verdict, not_run=(*verdict.not_run, nothing))
    if configuration is None:
        return verdict
    verdict = _reranked(verdict, configuration)
    return waived(verdict, configuration.waivers, date.today()) if configuration.waivers else verdict


def _thresholds(dataset: Dataset, options: Options, configuration: Configuration | None) -> tuple[Threshold, ...]:
    configured = configuration.thresholds if configuration else {}
    given = {**configured, **options.settings}
    defaults: dict[str, float] = {}
    for more in _defaults(dataset, options) if given else ():
        defaults = {**more, **defaults}
        if given.keys() <= defaults.keys():
            break
    for name, value in given.items():
        if name not in defaults:
            hint = suggestion(name, defaults) or f"; there are {', '.join(sorted(defaults))}"
            cause = f"unknown threshold {name!r}{hint}"
            if configuration and name in configured:
                raise configuration.file.error(("thresholds", name), cause)
            raise InputError(cause)
        if not is_number(value):
            raise InputError(f"the threshold {name} must be a number, not {value!r}")
    return tuple(Threshold(name, given[name], defaults[name]) for name in sorted(given))


def _defaults(dataset: Dataset, options: Options) -> Iterator[Mapping[str, float]]:
    """Those of the shapes in use first. The other families count too, so that one file can serve all models."""
    _, own = recognise([source for path in options.shapes for source in shape_sources(path)])
    if own:
        yield setting_defaults(read_shapes(own, dataset.prefixes))
    if options.gate:
        yield from (each.settings for each in editions(options.gate).values())
    yield solver_settings()
    in_use = [merged.family for merged in dataset.merged_models if merged.family]
    yield from (setting_defaults(family_shapes(family, {})) for family in (*in_use, *families().values()))
    yield from (each.settings for gate in gate_names() for each in editions(gate).values())


def _check_patterns(configuration: Configuration | None, met: set[str], dataset: Dataset, options: Options) -> None:
    """A pattern that fits no rule is a slip. Rules that this model does not meet are read only to be sure."""
    configured = configuration.rule_patterns if configuration else {}
    patterns = *options.select, *options.ignore, *configured
    unmet = [each for each in patterns if each not in met and not any(map(matcher([each]), met))]
    if not unmet:
        return
    rules = builtin_rules()
    known = met | {rule.id for rule in rules} | solver_rules().keys()
    known.update(rule for gate in gate_names() for each in editions(gate).values() for rule in each.rules)
    known.update(rule_id(shapes, node) for shapes in _given_shapes(dataset, options) for node in shapes.nodes)
    for pattern in unmet:
        if not any(map(matcher([pattern]), known)):
            covering = next((f"; that check is made by {rule.id}" for rule in rules if pattern in rule.covers), "")
            cause = f"no rule matches {pattern!r}{covering or suggestion(pattern, known)}"
            if configuration and pattern in configured:
                raise configuration.file.error(configured[pattern], cause)
            raise InputError(cause)


def _given_shapes(dataset: Dataset, options: Options) -> Iterator[Shapes]:
    releases, own = recognise([source for path in options.shapes for source in shape_sources(path)])
    if own:
        yield read_shapes(own, dataset.prefixes)
    for file in (file for release in releases for file in release.files):
        with suppress(InputError):  # the report lists such a file as not run, if it was needed
            yield file.shapes


def _reranked(verdict: Verdict, configuration: Configuration) -> Verdict:
    severity_of = cache(configuration.severity_of)
    written = {(each.rule, each.severity) for each in (*verdict.findings, *verdict.set_aside)}
    written |= {(rule.id, rule.severity) for rule in verdict.rules}
    changes = [Reranking(rule, new, old) for rule, old in sorted(written) if (new := severity_of(rule)) and new != old]
    if not changes:
        return verdict

    def reranked(findings: tuple[Finding, ...]) -> tuple[Finding, ...]:
        changed = (replace(each, severity=severity_of(each.rule) or each.severity) for each in findings)
        return tuple(sorted(changed, key=Finding.sort_key))

    return replace(
        verdict,
        findings=reranked(verdict.findings),
        set_aside=reranked(verdict.set_aside),
        rules=tuple(replace(rule, severity=severity_of(rule.id) or rule.severity) for rule in verdict.rules),
        configuration=replace(verdict.configuration, severities=tuple(changes)),
    )
