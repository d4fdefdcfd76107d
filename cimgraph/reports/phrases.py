"""What every format says about the check itself, worded once."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from cimgraph.rdf.terms import local_name
from cimgraph.reports.gate_phrases import forecast, gate_statements, island_outcome
from cimgraph.text import counted
from cimgraph.validation.findings import Finding, Tailoring, Verdict

_LONGEST_VALUE = 100


class Statement(NamedTuple):
    topic: str
    text: str
    needs_attention: bool = False

    @property
    def is_urgent(self) -> bool:
        """Whether it belongs with the verdict, before the causes."""
        return self.needs_attention or self.topic.startswith(("Gate", "Level", "Power flow"))


def outcome(verdict: Verdict) -> str:
    return (
        "conforms" if verdict.conforms else "does not conform" if verdict.counts["violation"] else "not fully checked"
    )


def tally(verdict: Verdict) -> str:
    """The counts, with all that makes them look better than they are."""
    counts, tailoring, baseline = verdict.counts, verdict.configuration, verdict.baseline
    found = [counted(counts["violation"], "violation"), counted(counts["warning"], "warning")]
    found += [counted(counts["info"], "note")] * bool(counts["info"])
    parts = [f"{', '.join(found)} in {counted(len(verdict.documents), 'document')}"]
    if tailoring.waived:
        parts.append(f"{tailoring.waived:,} waived")
    if tailoring.deselected:
        parts.append(f"{counted(len(tailoring.deselected), 'rule')} switched off")
    if baseline:
        parts.append(f"{baseline.new:,} new, {baseline.unchanged:,} unchanged, {len(baseline.fixed):,} fixed")
    if gate := verdict.gate:
        parts.append(f"{gate.title}: {forecast(gate)}")
    return "; ".join(parts)


def headline(verdict: Verdict) -> str:
    return f"{outcome(verdict).upper()}: {tally(verdict)}"


def terms(verdict: Verdict, *, longest_list: int | None = None, hashes: bool = True) -> Iterator[Statement]:
    """The gate, power flow, configuration, baseline and severity by which the model was judged."""
    if verdict.gate:
        yield from (Statement(*each) for each in gate_statements(verdict.gate, verdict.not_applicable))
        if unsure := [each.rule for each in verdict.gate.unsure]:
            yield Statement("Unsure rules", ", ".join(unsure))
        yield Statement("Not in the gate", "; ".join(verdict.gate.omitted))
    yield from (Statement("Power flow", island_outcome(each)) for each in verdict.power_flow[:longest_list])
    if file := verdict.configuration.file:
        yield Statement("Configuration", file + f" (SHA-256 {verdict.configuration.sha256})" * hashes)
    yield from _tailoring(verdict.configuration, longest_list)
    if baseline := verdict.baseline:
        yield Statement(
            "Baseline", baseline.file + f" (SHA-256 {baseline.sha256})" * hashes + "; only new findings fail"
        )
        if baseline.not_rechecked:
            count = counted(len(baseline.not_rechecked), "finding")
            rules = _listed(sorted({each.rule for each in baseline.not_rechecked}), longest_list)
            yield Statement("Not checked again", f"{count} of the baseline, under {rules}", needs_attention=True)
    if verdict.fail_on != "violation":
        meanings = {"warning": "warnings too", "info": "warnings and notes too", "never": "nothing"}
        yield Statement("Fails on", meanings[verdict.fail_on])


def omissions(verdict: Verdict) -> Iterator[Statement]:
    """What was left out without making the check incomplete."""
    yield from (Statement("Skipped", f"{file}: {reason}") for file, reason in verdict.skipped)
    if verdict.gate:  # whoever relies on a prediction must see which rules it leaves out
        for reason, group in groupby(sorted(verdict.not_applicable, key=itemgetter(1)), itemgetter(1)):
            yield Statement("Not applicable", f"{', '.join(each.rule for each in group)} ({reason})")
        return
    for reason, count in sorted(Counter(each.reason for each in verdict.not_applicable).items()):
        yield Statement("Not applicable", f"{counted(count, 'rule')} ({reason})")


def by_rule(findings: Sequence[Finding]) -> list[list[Finding]]:
    """Sorted findings, in groups of one severity and rule."""
    return [list(group) for _, group in groupby(findings, lambda each: (each.severity, each.rule))]


def place(finding: Finding) -> str:
    return ":".join(str(part) for part in (finding.file, finding.line, finding.column) if part)


def subject(finding: Finding) -> str:
    return " ".join(filter(None, (finding.class_name, f'"{finding.name}"' if finding.name else finding.focus)))


def complaint(finding: Finding) -> str:
    """The message, after the property and value. A missing property or a class is not named twice."""
    value, message = finding.value, finding.message
    if finding.property == "type" and value and local_name(value) in message:
        return message
    if finding.property and finding.property in message and value is None:
        return message
    if value is not None and len(value) > _LONGEST_VALUE:
        value = value[:_LONGEST_VALUE] + "..."
    parts = [part for part in (finding.property, None if value is None else f'"{value}"') if part]
    return ": ".join(filter(None, (" = ".join(parts), message)))


def _tailoring(tailoring: Tailoring, longest_list: int | None) -> Iterator[Statement]:
    if tailoring.deselected:
        yield Statement("Switched off", _listed(tailoring.deselected, longest_list))
    changes: dict[str, list[str]] = {}
    for rule, severity, default in tailoring.severities:
        changes.setdefault(f"{severity} instead of {default}", []).append(rule)
    yield from (Statement("Severity", f"{how}: {_listed(rules, longest_list)}") for how, rules in changes.items())
    for name, value, usual in tailoring.thresholds:
        yield Statement("Threshold", f"{name} = {value:.15g} (default {usual:.15g})")
    for waiver in tailoring.waivers:
        count, about = counted(waiver.findings, "finding"), f"{waiver.subject} ({waiver.reason})"
        if waiver.state == "expired":
            text = f"{about} ended on {waiver.expires}, and no longer waives {count if waiver.findings else 'anything'}"
            yield Statement("Expired waiver", text, needs_attention=True)
        elif waiver.state == "unused":
            yield Statement("Unused waiver", f"{about} waives no finding", needs_attention=True)
        else:
            until = f"until {waiver.expires}" if waiver.expires else "without expiry"
            yield Statement("Waiver", f"{about} waives {count} {until}")


def _listed(items: Sequence[str], longest: int | None) -> str:
    shown = items[:longest]
    return ", ".join(shown) + (f" and {len(items) - len(shown):,} more" if len(shown) < len(items) else "")
