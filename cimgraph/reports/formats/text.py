"""For people: the verdict first, then each rule with its count and a few examples."""

from collections import Counter
from collections.abc import Iterator, Sequence
from textwrap import fill

from cimgraph.reports.phrases import by_rule, complaint, headline, omissions, place, subject, terms
from cimgraph.text import printable
from cimgraph.validation.findings import Finding, Rule, Verdict
from cimgraph.version import __version__

EXAMPLES = 3
_LONGEST_LIST = 8


def render(verdict: Verdict) -> str:
    return "".join(printable(line) + "\n" for line in _lines(verdict))


def _lines(verdict: Verdict) -> Iterator[str]:
    yield headline(verdict)
    yield from (f"{each.topic}: {each.text}" for each in terms(verdict, longest_list=_LONGEST_LIST))
    if verdict.not_run:
        yield from ("", "Not checked:")
        yield from (f"  {rule}: {reason}" for rule, reason in verdict.not_run)
    rules = {rule.id: rule for rule in verdict.rules}
    for findings in by_rule([each for each in verdict.findings if each.baseline != "unchanged"]):
        yield ""
        yield from _group(findings, rules.get(findings[0].rule))
    if verdict.baseline:
        unchanged = [each for each in verdict.findings if each.baseline == "unchanged"]
        yield from _in_brief("Unchanged since the baseline:", unchanged)
        yield from _in_brief("Fixed since the baseline:", verdict.baseline.fixed)
    if verdict.set_aside:
        yield from ("", "Set aside, and not counted above:")
        reasons = Counter((each.rule, each.set_aside) for each in verdict.set_aside)
        yield from (f"  {rule} ({count:,}): {reason}" for (rule, reason), count in reasons.items())
    yield ""
    rule_sets = "; ".join(verdict.rule_sets) or "no rules"
    yield f"Checked by cimgraph {__version__} with {rule_sets} (profile, file, SHA-256):"
    width = max((len(printable(document.file)) for document in verdict.documents), default=0)
    for document in verdict.documents:
        yield f"  {'+'.join(document.profiles) or '?':<9} {printable(document.file):<{width}}  {document.sha256}"
    yield from (f"{each.topic}: {each.text}" for each in omissions(verdict))
    if verdict.baseline or verdict.set_aside or any(len(group) > EXAMPLES for group in by_rule(verdict.findings)):
        yield "For every finding, use -o report.html, -o report.xlsx, -f csv or -f json."


def _group(findings: Sequence[Finding], rule: Rule | None) -> Iterator[str]:
    first = findings[0]
    source = f"  [{rule.source}]" if rule and rule.source else ""
    yield f"{'NEW ' * (first.baseline == 'new')}{first.severity.upper()}  {first.rule} ({len(findings):,}){source}"
    if rule and rule.explanation:
        text = fill(printable(rule.explanation), 110, initial_indent="  ", subsequent_indent="  ", max_lines=6)
        yield from text.splitlines()
    for finding in _varied(findings):
        yield "  - " + "  ".join(filter(None, (place(finding), subject(finding))))
        yield f"    {complaint(finding)}"
    if len(findings) > EXAMPLES:
        yield f"  ... and {len(findings) - EXAMPLES:,} more"


def _in_brief(title: str, findings: Sequence[Finding]) -> Iterator[str]:
    if findings:
        yield from ("", title)
    for first, *others in by_rule(findings):
        more = f" and {len(others):,} more" if others else ""
        yield f"  {first.severity:<9} {first.rule}: {subject(first) or place(first)}{more}"


def _varied(findings: Sequence[Finding]) -> list[Finding]:
    """Examples about different properties where there are such."""
    firsts = {finding.property: finding for finding in reversed(findings)}
    candidates = dict.fromkeys([*sorted(firsts.values(), key=Finding.sort_key), *findings[:EXAMPLES]])
    return sorted(list(candidates)[:EXAMPLES], key=Finding.sort_key)
