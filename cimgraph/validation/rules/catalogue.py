"""The list of all built-in rules."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from cimgraph.cimxml.namespaces import CG
from cimgraph.errors import InputError
from cimgraph.profiles.families import Family, families
from cimgraph.profiles.structure import STRUCTURAL_RULES
from cimgraph.rdf.terms import SH
from cimgraph.resources import SHAPES
from cimgraph.validation.findings import Rule
from cimgraph.validation.joined import INCONSISTENCY
from cimgraph.validation.rules.inventory import inventory
from cimgraph.validation.rules.rule_files import (
    SETTING,
    family_rule_files,
    family_shapes,
    holds_for,
    read_rule_file,
    rule_at,
    rule_id,
    rules_by_root,
    setting_defaults,
    settings_in,
)
from cimgraph.validation.solver.rules import solver_rules

_FILE_RULES = SHAPES / "rules" / "files.ttl"


class Setting(NamedTuple):
    name: str
    default: float
    description: str
    rules: tuple[str, ...]  # those that use it


@lru_cache(maxsize=32)
def general_rules(family: Family) -> dict[str, Rule]:
    """The rules that need no rule file: those about the files, and the structural ones."""
    shapes = read_rule_file(_FILE_RULES)
    nodes = [node for node in shapes.nodes if CG + "rule" in shapes[node] and holds_for(shapes, node, family.name)]
    rules = [rule_at(shapes, node, node) for node in nodes]
    rules += (Rule(**each._asdict()) for each in STRUCTURAL_RULES)
    return {rule.id: rule for rule in rules}


def builtin_rules(family: Family | None = None) -> list[Rule]:
    """Each rule once. Where families differ in its details, those of the given or the foremost family stand."""
    found: dict[str, Rule] = {}
    for each in [family] if family else sorted(families().values(), key=lambda each: -each.priority):
        for rule in _rules_of(each):
            known = found.get(rule.id, rule)
            found[rule.id] = replace(
                known,
                families=tuple(sorted({*known.families, each.name})),
                covers=tuple(sorted({*known.covers, *rule.covers})),
                other_ids=known.other_ids or rule.other_ids,
            )
    for id_, covering in inventory().covered.items():
        if covering in found:
            found[covering] = replace(found[covering], covers=tuple(sorted({*found[covering].covers, id_})))
    return sorted(found.values(), key=lambda rule: rule.id)


def find_rule(id_: str, family: Family | None = None) -> Rule:
    rules = builtin_rules(family)
    found = [rule for rule in rules if rule.id == id_] or [rule for rule in rules if id_ in rule.covers]
    if not found:
        if id_ in solver_rules():
            return solver_rules()[id_]
        if reason := (inventory().undecidable | inventory().no_fault).get(id_):
            return Rule(id=id_, severity="info", description=f"Not checked: {reason}")
        from difflib import get_close_matches

        near = get_close_matches(id_, [rule.id for rule in rules], n=1)
        raise InputError(f"unknown rule {id_!r}" + (f"; did you mean {near[0]}?" if near else ""))
    return found[0]


def builtin_settings(family: Family | None = None) -> list[Setting]:
    """The thresholds that `--set` and a configuration can change."""
    found: dict[str, Setting] = {}
    for each in [family] if family else families().values():
        shapes = family_rule_files(each)
        nodes = (node for root in shapes.roots if holds_for(shapes, root, each.name) for node in shapes.below(root))
        uses = {(name, rule_id(shapes, node)) for node in nodes for name in settings_in(shapes, node)}
        for name, default in setting_defaults(shapes).items():
            rules = {rule for used, rule in uses if used == name}.union(found[name].rules if name in found else ())
            description = " ".join((shapes.text(SETTING + name, SH + "description") or "").split())
            found[name] = Setting(name, default, description, tuple(sorted(rules)))
    return sorted(found.values())


def _rules_of(family: Family) -> Iterator[Rule]:
    yield INCONSISTENCY
    yield from general_rules(family).values()
    for rules in rules_by_root(family_shapes(family, {}), family.name).values():
        yield from rules
