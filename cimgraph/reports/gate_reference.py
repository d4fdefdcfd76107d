"""The rules of a gate, for `cimgraph rules --gate`."""

import json
from dataclasses import asdict
from textwrap import fill

from cimgraph.errors import InputError
from cimgraph.text import text_table
from cimgraph.validation.gate.catalogue import GateRule, editions
from cimgraph.validation.gate.prediction import NOTICE
from cimgraph.validation.gate.reference_lists import FILE_NAME
from cimgraph.validation.policy.toml_file import suggestion


def render_gate(gate: str, family: str | None, rule: str | None, format: str) -> str:
    known = editions(gate)
    if family is not None and family not in known:
        raise InputError(f"the gate {gate} is not for {family}; choose from {', '.join(known)}")
    chosen = [known[family]] if family else list(known.values())
    found = {name: each for edition in reversed(chosen) for name, each in edition.rules.items()}
    if rule is not None and rule not in found:
        raise InputError(f"unknown rule {rule!r}{suggestion(rule, found)}")
    rules = [found[rule]] if rule else sorted(found.values(), key=lambda each: (each.level, each.rule.id))
    if format == "json":
        records = [
            asdict(each.rule)
            | {"families": [edition.family.name for edition in chosen if each.rule.id in edition.rules]}
            | {"level": each.level, "only": each.only, "unsure": each.unsure}
            for each in rules
        ]
        return json.dumps(records, indent=1) + "\n"
    if rule:
        title = f"{rule} ({rules[0].rule.severity}, {rules[0].rule.source})"
        return "\n\n".join((title, *(fill(text, 100) for text in _paragraphs(rules[0])))) + "\n"
    headings = "level", "rule", "severity", "what must hold"
    if format == "markdown":
        titles = *headings, "why it matters", "remedy"
        cells = [(*_labels(each), _explained(each), each.rule.why, each.rule.remedy) for each in rules]
        return "".join(f"| {' | '.join(row)} |\n" for row in (titles, ["---"] * len(titles), *cells))
    rows = [
        (*(("", "", "") if number else _labels(each)), text)
        for each in rules
        for number, text in enumerate(_paragraphs(each))
    ]
    settings = [(name, f"{value:g}") for name, value in chosen[0].settings.items()]
    tables = text_table(headings, rows), text_table(("threshold (--set)", "default"), settings)
    return "\n".join((*tables, f"Reference lists: {chosen[0].folder / FILE_NAME}\n{NOTICE}\n"))


def _labels(rule: GateRule) -> tuple[str, str, str]:
    return str(rule.level), rule.rule.id, rule.rule.severity


def _paragraphs(rule: GateRule) -> tuple[str, str, str]:
    return _explained(rule), f"Why it matters: {rule.rule.why}", f"Remedy: {rule.rule.remedy}"


def _explained(rule: GateRule) -> str:
    notes = rule.only and f"Only for {rule.only}s.", rule.unsure and f"Unsure: {rule.unsure}"
    return " ".join(filter(None, (rule.rule.description, *notes)))
