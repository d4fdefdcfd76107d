"""From the verdict of a gate's checks to the verdict of the gate."""

import os
from dataclasses import replace

from cimgraph.model.locator import Locator
from cimgraph.validation.findings import Finding, Verdict
from cimgraph.validation.gate.checks import Checks
from cimgraph.validation.gate.coverage import Coverage
from cimgraph.validation.gate.file_checks import file_findings
from cimgraph.validation.gate.prediction import Prediction
from cimgraph.validation.gate.renaming import renamed
from cimgraph.validation.gate.submission import submitted


def predicted(verdict: Verdict, checks: Checks) -> Verdict:
    """`verdict` comes from validating with `checks.options`."""
    edition, files = checks.edition, checks.files
    findings, unnamed = renamed([*verdict.findings, *file_findings(files, checks.lists, Locator(files))], checks)
    coverage, own_lists = Coverage(checks, verdict, unnamed), checks.options.reference_lists
    rules = [each.rule for each in coverage.run.values()]
    rules += (each for each in verdict.rules if each.id not in checks.known_ids)
    further_sets = (each for each in verdict.rule_sets if not each.startswith("built-in rules"))
    return replace(
        verdict,
        findings=tuple(sorted(findings, key=Finding.sort_key)),
        not_run=tuple(coverage.not_run),
        not_applicable=tuple(coverage.not_applicable),
        rules=tuple(sorted(rules, key=lambda rule: rule.id)),
        rule_sets=(f"its own rules for {edition.title}", *further_sets),
        gate=Prediction(
            gate=edition.gate,
            title=edition.title,
            kind=checks.kind,
            levels=tuple(coverage.levels(findings)),
            unsure=tuple(coverage.doubts()),
            omitted=edition.omitted,
            reference_lists=None if own_lists is None else os.fspath(own_lists),
            files=tuple(map(submitted, files)),
        ),
    )
