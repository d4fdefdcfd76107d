"""For people: the verdict first, then each rule with its count and a few examples."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from textwrap import fill

from cimgraph.text import counted, printable
from cimgraph.validation.findings import Finding, Rule, Verdict

EXAMPLES = 3
_WORDS = {0: "CONFORMS", 1: "DOES NOT CONFORM", 3: "NOT FULLY CHECKED"}
_LONGEST_VALUE = 100


def headline(verdict: Verdict) -> str:
    counts = verdict.counts
    found = [counted(counts["violation"], "violation"), counted(counts["warning"], "warning")]
    found += [counted(counts["info"], "note")] * bool(counts["info"])
    return f"{_WORDS[verdict.exit_status]}: {', '.join(found)} in {counted(len(verdict.documents), 'document')}"


def render(verdict: Verdict) -> str:
    return "".join(line + "\n" for line in _lines(verdict))


def _lines(verdict: Verdict) -> Iterator[str]:
    yield headline(verdict)
    if verdict.not_run:
        yield from ("", "Not checked:")
        yield from (printable(f"  {rule}: {reason}") for rule, reason in verdict.not_run)
    rules = {rule.id: rule for rule in verdict.rules}
    groups = [list(group) for _, group in groupby(verdict.findings, lambda each: (each.severity, each.rule))]
    for findings in groups:
        yield ""
        yield from _group(findings, rules.get(findings[0].rule))
    if verdict.set_aside:
        yield from ("", "Set aside, and not counted above:")
        for (rule, reason), group in groupby(verdict.set_aside, lambda each: (each.rule, each.set_aside)):
            yield printable(f"  {rule} ({len(list(group)):,}): {reason}")
    yield ""
    yield printable(f"Checked with {'; '.join(verdict.rule_sets) or 'no rules'}:")
    for document in verdict.documents:
        yield printable(f"  {'+'.join(document.profiles) or '?':<9} {document.file}")
    yield from (printable(f"  skipped   {file}: {reason}") for file, reason in verdict.skipped)
    for reason, group_ in groupby(sorted(each.reason for each in verdict.not_applicable)):
        yield printable(f"Not applicable: {counted(len(list(group_)), 'rule')} ({reason})")
    if any(len(findings) > EXAMPLES for findings in groups):
        yield "For every finding, use -f csv or -f json."


def _group(findings: Sequence[Finding], rule: Rule | None) -> Iterator[str]:
    first = findings[0]
    source = f"  [{rule.source}]" if rule and rule.source else ""
    yield printable(f"{first.severity.upper()}  {first.rule} ({len(findings):,}){source}")
    if rule and rule.description:
        yield fill(printable(rule.description), 110, initial_indent="  ", subsequent_indent="  ", max_lines=4)
    for finding in _varied(findings):
        yield printable("  - " + "  ".join(filter(None, (_place(finding), _object(finding)))))
        yield printable(f"    {_statement(finding)}{finding.message}")
    if len(findings) > EXAMPLES:
        yield f"  ... and {len(findings) - EXAMPLES:,} more"


def _varied(findings: Sequence[Finding]) -> list[Finding]:
    """Examples about different properties where there are such."""
    firsts = {finding.property: finding for finding in reversed(findings)}
    candidates = dict.fromkeys([*sorted(firsts.values(), key=Finding.sort_key), *findings[:EXAMPLES]])
    return sorted(list(candidates)[:EXAMPLES], key=Finding.sort_key)


def _place(finding: Finding) -> str:
    return ":".join(str(part) for part in (finding.file, finding.line) if part)


def _object(finding: Finding) -> str:
    return " ".join(filter(None, (finding.class_name, f'"{finding.name}"' if finding.name else finding.focus)))


def _statement(finding: Finding) -> str:
    value = finding.value
    if value is not None and len(value) > _LONGEST_VALUE:
        value = value[:_LONGEST_VALUE] + "..."
    parts = [part for part in (finding.property, None if value is None else f'"{value}"') if part]
    return " = ".join(parts) + ": " if parts else ""
