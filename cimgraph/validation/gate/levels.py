"""The outcome of each level of a gate."""

from collections import Counter
from collections.abc import Sequence, Set

from cimgraph.validation.findings import Finding, Unchecked
from cimgraph.validation.gate.catalogue import Edition
from cimgraph.validation.gate.prediction import LevelResult


def level_results(
    edition: Edition,
    findings: Sequence[Finding],
    run: Set[str],
    not_run: Sequence[Unchecked],
    not_applicable: Sequence[Unchecked],
) -> tuple[LevelResult, ...]:
    """A level has not passed if none of its rules ran, or if one failed to run or was switched off."""
    counts = Counter((each.level, each.severity) for each in findings)
    idle, failed = {each.rule for each in not_applicable}, {each.rule for each in not_run}
    results = []
    for level, title in edition.levels.items():
        rules = {name for name, each in edition.rules.items() if each.level == level}
        violations, warnings = counts[level, "violation"], counts[level, "warning"]
        result = LevelResult(level, title, "warned" if warnings else "passed", violations, warnings, len(rules & idle))
        if violations:
            result = result._replace(status="failed")
        elif rules.isdisjoint(run) or rules & failed or rules - idle - run:
            result = result._replace(status="not checked")
        results.append(result)
    return tuple(results)
