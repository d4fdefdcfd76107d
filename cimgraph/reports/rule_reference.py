"""The rule reference, as Markdown."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from cimgraph.profiles.families import families
from cimgraph.validation.findings import Rule
from cimgraph.validation.rules.catalogue import Setting
from cimgraph.validation.rules.inventory import inventory

_SECTIONS = {
    "": "Files and structure",
    "physics": "Physics",
    "plausible": "Plausibility",
    "452": "IEC 61970-452",
    "456": "IEC 61970-456",
    "cgmes3": "CGMES 3.0",
    "state": "The solved state",
    "p1": "ENTSO-E Profile 1",
    "dcim": "IEC 61968-11 and distribution models",
}
_HEADINGS = ("Rule", "Severity", "Families", "Source", "What must hold", "Why it matters", "Remedy")
_INTRODUCTION = """# Rules

Generated from `shapes/` by `make docs`. Where families differ in a rule's severity or limit, the table shows CGMES's;
`cimgraph rules --family NAME` shows a family's own.
"""


def render(rules: Sequence[Rule], settings: Sequence[Setting]) -> str:
    lines = [_INTRODUCTION]
    order = list(_SECTIONS)
    for prefix, group in groupby(sorted(rules, key=lambda rule: order.index(_section(rule))), _section):
        lines += _table(_SECTIONS[prefix], _HEADINGS, map(_row, group))
    thresholds = [(f"`{each.name}`", f"{each.default:g}", each.description) for each in settings]
    lines += _table("Thresholds", ("Setting", "Default", "Meaning"), thresholds)
    for title, reasons in (
        ("Rules that no data can decide", inventory().undecidable),
        ("Permissions, defaults and conventions", inventory().no_fault),
    ):
        lines += _table(title, ("Rule", "Why it is not checked"), [(f"`{id_}`", why) for id_, why in reasons.items()])
    return "\n".join(lines)


def _section(rule: Rule) -> str:
    prefix = rule.id.partition("-")[0]
    return prefix if prefix in _SECTIONS else ""


def _families(rule: Rule) -> str:
    return "all" if len(rule.families) == len(families()) else ", ".join(rule.families)


def _row(rule: Rule) -> tuple[str, ...]:
    relatives = {"Covers": rule.covers, "In other families it is": rule.other_ids}
    notes = (f"{words} {', '.join(f'`{id_}`' for id_ in ids)}." for words, ids in relatives.items() if ids)
    demand = " ".join((rule.description, *notes))
    return f"`{rule.id}`", rule.severity, _families(rule), rule.source, demand, rule.why, rule.remedy


def _table(title: str, headings: Sequence[str], rows: Iterable[Sequence[str]]) -> Iterator[str]:
    yield f"## {title}\n"
    for row in (headings, ["---"] * len(headings), *rows):
        yield "| " + " | ".join(" ".join(cell.split()).replace("|", "\\|").replace("<", "&lt;") for cell in row) + " |"
    yield ""
