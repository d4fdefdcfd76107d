"""A gate's rules, as shapes/gates/<name>/ declares them. Its README.md gives the conventions."""

import re
import tomllib
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from functools import cache, cached_property
from pathlib import Path

from cimgraph.cimxml.namespaces import CG
from cimgraph.errors import InputError
from cimgraph.profiles.families import Family, families
from cimgraph.rdf.terms import TYPE, Literal, Term, local_name, text_of
from cimgraph.resources import SHAPES
from cimgraph.shacl.shapes import Shapes
from cimgraph.validation.findings import Finding, Rule, Severity
from cimgraph.validation.rules.rule_files import (
    family_shapes,
    holds_for,
    read_rule_file,
    rule_at,
    rule_id,
    rules_by_root,
    setting_defaults,
)

GATE = "urn:cimgraph:gate#"
_FOLDER = SHAPES / "gates"
_SEVERITIES: dict[Term | None, Severity] = {GATE + "Error": "violation", GATE + "Warning": "warning"}


@dataclass(frozen=True)
class Use:
    """The findings of one check that count for a rule. An empty criterion lets all pass."""

    check: str  # the id of a built-in rule or of one of the gate's shapes
    properties: tuple[str, ...] = ()  # patterns
    classes: tuple[str, ...] = ()
    except_classes: tuple[str, ...] = ()
    datatypes: tuple[str, ...] = ()
    value: str | None = None  # a regular expression
    saying: str = ""
    reported_as: str | None = None  # the check's own severity
    only: str | None = None  # IGM or CGM
    is_warning: bool = False  # whatever the rule's severity

    def takes(self, finding: Finding, family: Family) -> bool:
        if self.properties and not any(fnmatchcase(finding.property or "", each) for each in self.properties):
            return False
        kinds = _lineage(family, finding.class_name)
        if (self.classes and kinds.isdisjoint(self.classes)) or not kinds.isdisjoint(self.except_classes):
            return False
        path = finding.evidence.path if finding.evidence else None
        if self.datatypes and family.vocabulary.datatypes.get(str(path)) not in self.datatypes:
            return False
        if self.value is not None and (finding.value is None or not re.fullmatch(self.value, finding.value)):
            return False
        return self.saying in finding.message and self.reported_as in (None, finding.severity)


@dataclass(frozen=True)
class GateRule:
    rule: Rule
    level: int
    uses: tuple[Use, ...]
    only: str | None  # IGM or CGM
    unsure: str | None  # what the sources leave open


@dataclass(frozen=True, eq=False)
class Edition:
    """A gate as it applies to one family."""

    gate: str
    family: Family
    title: str
    levels: dict[int, str]  # their titles
    confirmed: frozenset[str] | None  # the rules that the sources name for this edition, if not all
    omitted: tuple[str, ...]  # what the receiver may check, and the gate does not
    lender: Family | None  # a further family whose built-in rules it may use

    @property
    def folder(self) -> Path:
        return _FOLDER / self.gate

    @cached_property
    def shapes(self) -> Shapes:
        """The gate's own, and those that it borrows from another family."""
        own = Shapes.union(map(self._read, sorted(self.folder.rglob("*.ttl"))))
        if self.lender is None:
            return own
        named = (own.text(use, CG + "rule") or text_of(use) for _, _, use in own.triples(None, GATE + "uses", None))
        wanted = {id_ for id_ in named if id_.startswith(self.lender.name) and id_ not in self._builtin}
        theirs = Shapes.union(map(self._read, self.lender.rule_files))
        roots = (root for root in theirs.roots if rule_id(theirs, root) in wanted)
        return Shapes.union([own, Shapes({node: theirs.nodes[node] for root in roots for node in theirs.below(root)})])

    @cached_property
    def rules(self) -> dict[str, GateRule]:
        """In the order of their levels."""
        found = (
            self._rule(node, level)
            for level in self.levels
            for shapes in map(self._read, sorted(self.folder.glob(f"level-{level}/*.ttl")))
            for node in shapes.nodes
            if shapes.one(node, TYPE) in _SEVERITIES and holds_for(shapes, node, self.family.name)
        )
        return {each.rule.id: each for each in found}

    @cached_property
    def tolerated(self) -> tuple[Use, ...]:
        """Faults against the profile's schema that the gate accepts, or judges by a shape of its own."""
        return self._uses(GATE + "tolerated")

    @cached_property
    def settings(self) -> dict[str, float]:
        return setting_defaults(self._read(self.folder / "constants.ttl"))

    @cached_property
    def _builtin(self) -> dict[str, Rule]:
        """Also by the ids that they have in other families."""
        by_root = rules_by_root(family_shapes(self.family, self.settings), self.family.name)
        rules = [rule for each in by_root.values() for rule in each]
        return {id_: rule for rule in rules for id_ in rule.other_ids} | {rule.id: rule for rule in rules}

    @cached_property
    def _explained(self) -> dict[str, Rule]:
        """The checks whose reason and remedy a rule can take over."""
        own = (rule for each in rules_by_root(self.shapes, self.family.name).values() for rule in each)
        return {rule.id: rule for rule in own if rule.why} | self._builtin

    def _check(self, id_: str) -> str:
        return self._builtin[id_].id if id_ in self._builtin else id_

    def _read(self, path: Path) -> Shapes:
        return read_rule_file(path, tuple(self.family.namespaces.items()))

    def _rule(self, node: str, level: int) -> GateRule:
        shapes = self.shapes
        is_softened = self.family.name in shapes.texts(node, GATE + "warningIn")
        rule = replace(
            rule_at(shapes, node, node, f"{self.title}, level {level}"),
            severity="warning" if is_softened else _SEVERITIES[shapes.one(node, TYPE)],
            families=(self.family.name,),
        )
        uses = self._uses(node)
        if borrowed := next((self._explained[use.check] for use in uses if use.check in self._explained), None):
            rule = replace(rule, why=rule.why or borrowed.why, remedy=rule.remedy or borrowed.remedy)
        unsure = " ".join((shapes.text(node, GATE + "unsure") or "").split()) or None
        return GateRule(rule, level, (Use(rule.id), *uses), shapes.text(node, GATE + "only"), unsure)

    def _uses(self, node: str) -> tuple[Use, ...]:
        given = self.shapes.all(node, GATE + "uses")
        return tuple(self._use(each) for each in given if holds_for(self.shapes, str(each), self.family.name))

    def _use(self, node: Term) -> Use:
        if isinstance(node, Literal):
            return Use(self._check(node.text))
        shapes = self.shapes

        def names(annotation: str) -> tuple[str, ...]:
            values = shapes.all(node, GATE + annotation)
            return tuple(each.text if isinstance(each, Literal) else local_name(each) for each in values)

        return Use(
            check=self._check(text_of(shapes.all(node, CG + "rule")[0])),
            properties=names("property"),
            classes=names("class"),
            except_classes=names("exceptClass"),
            datatypes=tuple(shapes.texts(node, GATE + "datatype")),
            value=shapes.text(node, GATE + "value"),
            saying=shapes.text(node, GATE + "saying") or "",
            reported_as=shapes.text(node, GATE + "reportedAs"),
            only=shapes.text(node, GATE + "only"),
            is_warning=shapes.one(node, GATE + "as") == GATE + "Warning",
        )


def gate_names() -> list[str]:
    return sorted(path.parent.name for path in _FOLDER.glob("*/gate.toml"))


@cache
def editions(gate: str) -> dict[str, Edition]:
    """By the name of their family. The first also judges the files of any other."""
    if gate not in gate_names():
        raise InputError(f"unknown gate {gate!r}; choose from {', '.join(gate_names())}")
    manifest = tomllib.loads((_FOLDER / gate / "gate.toml").read_text(encoding="utf-8"))
    levels = dict(enumerate(manifest["levels"], 1))
    return {
        name: Edition(
            gate=gate,
            family=families()[name],
            title=each["title"],
            levels=levels,
            confirmed=frozenset(each["confirmed"]) if "confirmed" in each else None,
            omitted=(*manifest["omitted"], *each.get("omitted", ())),
            lender=families().get(each.get("borrows")),
        )
        for name, each in manifest["editions"].items()
    }


@cache
def in_namespace(edition: Edition, cim: str) -> Edition:
    """In another namespace than the model's, the shapes would have no targets, and pass."""
    family = edition.family.in_namespace(cim)
    return edition if family is edition.family else replace(edition, family=family)


@cache
def _lineage(family: Family, class_name: str | None) -> frozenset[str]:
    classes = (namespace + str(class_name) for namespace in family.namespaces.values())
    above = (local_name(each) for class_ in classes for each in family.vocabulary.ancestors(class_))
    return frozenset((str(class_name), *above))
