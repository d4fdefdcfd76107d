"""For people: the verdict first, then the causes in the order in which to mend them."""

from collections import Counter
from collections.abc import Iterator, Sequence
from textwrap import TextWrapper

from cimgraph.errors import InputError
from cimgraph.reports.causes.cause import Cause
from cimgraph.reports.phrases import by_rule, complaint, headline, omissions, place, subject, terms
from cimgraph.text import counted, printable
from cimgraph.validation.findings import Finding, Unchecked, Verdict
from cimgraph.validation.policy.patterns import matcher
from cimgraph.version import __version__

_LONGEST_LIST = 8
_GAPS_ON_TOP = 3  # more would push the causes off the first screen
_WIDTH = 120
_INDENT = "  "


def render(verdict: Verdict, causes: Sequence[Cause], *, verbose: bool = False, list_rules: Sequence[str] = ()) -> str:
    _check_patterns(verdict, list_rules)
    return "".join(printable(line) + "\n" for line in _lines(verdict, causes, verbose, list_rules))


def _lines(verdict: Verdict, causes: Sequence[Cause], verbose: bool, list_rules: Sequence[str]) -> Iterator[str]:
    yield headline(verdict)
    stated = list(terms(verdict, longest_list=None if verbose else _LONGEST_LIST, hashes=verbose))
    yield from (f"{each.topic}: {each.text}" for each in stated if each.is_urgent)
    # What is about no single rule is about a whole document.
    rules = {rule.id for rule in verdict.rules}
    gaps = sorted(verdict.not_run, key=lambda each: each.rule in rules)
    on_top = len(gaps) if len(gaps) <= _GAPS_ON_TOP + 1 or not causes else _GAPS_ON_TOP
    yield from _not_checked("Not checked:", gaps[:on_top])
    if gaps[on_top:]:
        yield f"  ... and {len(gaps) - on_top:,} more, listed after the causes"
    if list_rules:
        yield from _in_full(causes, list_rules, verbose)
    else:
        yield from _to_mend([each for each in causes if each.example.baseline != "unchanged"], verbose)
    yield from _not_checked("Also not checked:", gaps[on_top:])
    yield from _not_to_mend(verdict)
    yield ""
    rule_sets = "; ".join(verdict.rule_sets) or "no rules"
    yield f"Checked by cimgraph {__version__} with {rule_sets}:"
    width = max((len(printable(document.file)) for document in verdict.documents), default=0)
    for each in verdict.documents:
        file = f"{printable(each.file):<{width}}  SHA-256 {each.sha256}" if verbose else each.file
        yield f"  {'+'.join(each.profiles) or '?':<9} {file}"
    yield from (f"{each.topic}: {each.text}" for each in (*stated, *omissions(verdict)) if not each.is_urgent)
    if verdict.findings and not list_rules:
        yield "Every finding of a rule: --list RULE. Why a rule matters: --verbose. A report to send: -o report.html."


def _to_mend(causes: Sequence[Cause], verbose: bool) -> Iterator[str]:
    if len(causes) > 1:
        yield from ("", f"{counted(len(causes), 'cause')}. Mend them in this order, because one fault can hide others.")
    explained: dict[str, int] = {}
    for number, cause in enumerate(causes, 1):
        note = f"(the first of {cause.count:,})" if cause.count > 1 else ""
        yield from ("", *_heading(number, cause), *_finding(cause.example, note))
        if (earlier := explained.setdefault(cause.rule, number)) == number:
            yield from _advice(cause, verbose)
        elif cause.remedy:
            yield f"{_INDENT}To do: as for cause {earlier}."


def _in_full(causes: Sequence[Cause], patterns: Sequence[str], verbose: bool) -> Iterator[str]:
    is_listed = matcher(patterns)
    listed = [(number, cause) for number, cause in enumerate(causes, 1) if is_listed(cause.rule)]
    count = counted(sum(cause.count for _, cause in listed), "finding")
    yield from ("", f"{count} of {', '.join(patterns)}, in {len(listed):,} of {counted(len(causes), 'cause')}.")
    for number, cause in listed:
        yield from ("", *_heading(number, cause), *_advice(cause, verbose))
        yield from (line for finding in cause.findings for line in _finding(finding))


def _heading(number: int, cause: Cause) -> Iterator[str]:
    first = cause.example
    state = "NEW " * (first.baseline == "new") + cause.severity.upper()
    level = f"level {first.level}" if first.level else ""
    source = f"[{cause.definition.source}]" if cause.definition and cause.definition.source else ""
    yield "  ".join(
        filter(None, (f"{number}. {state}", f"{cause.rule} ({cause.count:,})", cause.subject, level, source))
    )
    if cause.share:
        yield f"{_INDENT}Affects {cause.share}. {cause.hint}".rstrip()


def _finding(finding: Finding, note: str = "") -> Iterator[str]:
    yield f"{_INDENT}- " + "  ".join(filter(None, (place(finding), subject(finding), note)))
    yield f"{_INDENT}  {complaint(finding)}"


def _advice(cause: Cause, verbose: bool) -> Iterator[str]:
    if not (rule := cause.definition):
        return
    texts = {
        "Rule": rule.description if verbose or not rule.remedy else "",
        "Why": rule.why if verbose else "",
        "To do": rule.remedy,
    }
    layout = TextWrapper(_WIDTH, _INDENT, _INDENT + "  ", max_lines=None if verbose else 3, break_on_hyphens=False)
    yield from (line for label, text in texts.items() if text for line in layout.wrap(printable(f"{label}: {text}")))


def _not_checked(title: str, gaps: Sequence[Unchecked]) -> Iterator[str]:
    if gaps:
        yield from ("", title, *(f"  {rule}: {reason}" for rule, reason in gaps))


def _not_to_mend(verdict: Verdict) -> Iterator[str]:
    if verdict.baseline:
        unchanged = [each for each in verdict.findings if each.baseline == "unchanged"]
        yield from _in_brief("Unchanged since the baseline:", unchanged)
        yield from _in_brief("Fixed since the baseline:", verdict.baseline.fixed)
    if verdict.set_aside:
        yield from ("", "Set aside, and not counted above:")
        reasons = Counter((each.rule, each.set_aside) for each in verdict.set_aside)
        yield from (f"  {rule} ({count:,}): {reason}" for (rule, reason), count in reasons.items())


def _in_brief(title: str, findings: Sequence[Finding]) -> Iterator[str]:
    if findings:
        yield from ("", title)
    for first, *others in by_rule(findings):
        more = f" and {len(others):,} more" if others else ""
        yield f"  {first.severity:<9} {first.rule}: {subject(first) or place(first)}{more}"


def _check_patterns(verdict: Verdict, patterns: Sequence[str]) -> None:
    """A misspelt rule must not look like one without findings."""
    if not patterns:
        return
    from cimgraph.validation.policy.toml_file import suggestion

    known = {each.id for each in verdict.rules}
    known.update(each.rule for each in verdict.findings)
    known.update(each.rule for each in (*verdict.not_run, *verdict.not_applicable))
    for pattern in patterns:
        if not any(map(matcher([pattern]), known)):
            raise InputError(f"no rule of this check matches {pattern!r}{suggestion(pattern, known)}")
