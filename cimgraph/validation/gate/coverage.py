"""Which of a gate's rules were run, and why the others were not."""

from collections import Counter
from collections.abc import Iterable, Iterator

from cimgraph.cimxml.sources import Unread
from cimgraph.profiles.families import families
from cimgraph.text import counted
from cimgraph.validation.findings import Finding, Unchecked, Verdict
from cimgraph.validation.gate import file_checks
from cimgraph.validation.gate.catalogue import GateRule
from cimgraph.validation.gate.checks import LAST_FILE_LEVEL, Checks
from cimgraph.validation.gate.prediction import KINDS, Doubt, LevelResult

_IN_PART = " (in part)"


class Coverage:
    """`unnamed` are the violations of the profile that no rule of the gate names."""

    def __init__(self, checks: Checks, verdict: Verdict, unnamed: list[Finding]) -> None:
        self._checks = checks
        ran = {rule.id for rule in verdict.rules} | file_checks.RULES
        if not any(map(file_checks.zip_of, checks.dataset.documents)):
            ran -= {file_checks.ZIP_RULE}
        names = {each.rule.id for check in ran for each, _ in checks.users.get(check, ())}
        self.run = {name: each for name, each in checks.rules.items() if name in names}
        self.not_run = sorted({*self._passed_on(verdict.not_run), *self._gaps(), *_schema_gaps(unnamed)})
        idle = dict(each for each in self._passed_on(verdict.not_applicable) if each.rule not in names)
        explained = names.union(idle, (each.rule for each in self.not_run))
        idle |= {name: self._why_not(each) for name, each in checks.rules.items() if name not in explained}
        self.not_applicable = sorted(map(Unchecked._make, idle.items()))

    def levels(self, findings: Iterable[Finding]) -> Iterator[LevelResult]:
        """A level has not passed if none of its rules ran, or if a rule or a document was left out."""
        counts = Counter((each.level, each.severity) for each in findings)
        idle, failed = ({each.rule for each in entries} for entries in (self.not_applicable, self.not_run))
        for level, title in self._checks.edition.levels.items():
            rules = {name for name, each in self._checks.edition.rules.items() if each.level == level}
            errors, warnings = counts[level, "violation"], counts[level, "warning"]
            result = LevelResult(level, title, "warned" if warnings else "passed", errors, warnings, len(rules & idle))
            is_left_out = rules & failed or rules - idle - self.run.keys() or level > self._last_whole_level()
            if errors:
                result = result._replace(status="failed")
            elif is_left_out or rules.isdisjoint(self.run):
                result = result._replace(status="not checked")
            yield result

    def doubts(self) -> Iterator[Doubt]:
        yield from (Doubt(name, each.unsure) for name, each in self.run.items() if each.unsure)
        confirmed = self._checks.edition.confirmed
        for name, each in self.run.items() if confirmed is not None else ():
            if not each.unsure and name not in (confirmed or ()):
                yield Doubt(name, "It is carried over from the edition before; no source names it for this one.")

    def _last_whole_level(self) -> int:
        """The last one that has seen every file."""
        dataset, merged = self._checks.dataset, self._checks.merged
        if any(isinstance(each, Unread) for each in dataset.skipped):
            return 0
        judged = {each for each in merged.documents if each.keywords or each.detection.empty} if merged else set()
        return len(self._checks.edition.levels) if judged.issuperset(dataset.documents) else LAST_FILE_LEVEL

    def _passed_on(self, entries: Iterable[Unchecked]) -> Iterator[Unchecked]:
        """What was said of a check holds for the rules that use it."""
        checks = self._checks
        for said_of, reason in entries:
            check = said_of.removesuffix(_IN_PART)
            if users := checks.users.get(check):
                yield from (Unchecked(each.rule.id + said_of[len(check) :], reason) for each, _ in users)
            elif check not in checks.known_ids or check in checks.schema_rules:
                yield Unchecked(said_of, reason)

    def _gaps(self) -> Iterator[Unchecked]:
        checks, title = self._checks, self._checks.edition.family.title
        for check, users in checks.users.items() if checks.merged else ():
            if check not in checks.known_ids:  # a built-in rule that was renamed must not let a model pass
                reason = f"the rule {check} does not exist for {title}"
                yield from (Unchecked(each.rule.id, reason) for each, _ in users if each.rule.id != check)
        if others := _other_namespaces(checks):
            yield Unchecked("other-namespace", f"no known rule of the gate says whether it accepts {min(others)}")
        for merged in checks.dataset.merged_models:
            if merged.family and merged is not checks.merged:
                expected = title if checks.merged else "CGMES"
                reason = f"{merged.documents[0].file} is {merged.family.title}; expected {expected}"
                yield Unchecked(f"levels {LAST_FILE_LEVEL + 1} to {len(checks.edition.levels)}", reason)

    def _why_not(self, rule: GateRule) -> str:
        if rule.only and rule.only != self._checks.kind:
            return f"only for {KINDS[rule.only]}"
        return "the files are not zipped" if rule.rule.id == file_checks.ZIP_RULE else "no document to which it applies"


def _other_namespaces(checks: Checks) -> set[str]:
    """Those that the files use in place of the standard ones."""
    family = checks.edition.family
    used = set(family.namespaces.values())
    used.update(*(each.parsed.moved_from for each in (checks.merged.documents if checks.merged else ())))
    return used - set(families()[family.name].namespaces.values())


def _schema_gaps(findings: list[Finding]) -> Iterator[Unchecked]:
    """Such a fault hides others from the gate's rules, and the real gate may well have a rule for it."""
    counts = Counter(finding.rule for finding in findings)
    for rule, first in {each.rule: each for each in sorted(findings, key=Finding.sort_key, reverse=True)}.items():
        yield Unchecked(
            rule,
            f"{counted(counts[rule], 'violation')} of the profile, under no known rule of the gate; validate "
            f"without --gate for all. The first is at {first.file}:{first.line}: {first.message}",
        )
