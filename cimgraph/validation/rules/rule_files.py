"""The conventions of cimgraph's rule files: placeholder namespaces, settings and `cg:` annotations."""

import re
from collections.abc import Iterable, Iterator, Mapping, Set
from functools import cache, lru_cache
from pathlib import Path

from cimgraph.cimxml.namespaces import CG
from cimgraph.errors import InputError
from cimgraph.profiles.families import Family
from cimgraph.rdf.literals import literal_of, number_of
from cimgraph.rdf.terms import SH, Literal, Term, is_blank, local_name
from cimgraph.shacl.cache import cached
from cimgraph.shacl.shapes import Nodes, Shapes
from cimgraph.sparql.parser import named_iris
from cimgraph.validation.findings import Rule, Severity
from cimgraph.validation.rules.family_variants import OTHER_ID, for_family

SETTING = "urn:cimgraph:setting#"
_SETTING_IN_TEXT = re.compile(r"\{setting:([\w-]+)\}|setting:([\w-]*\w)")
_SEVERITIES: dict[Term | None, Severity] = {SH + "Warning": "warning", SH + "Info": "info"}


def in_namespaces(text: str, namespaces: Mapping[str, str]) -> str:
    """Rules that several families share write `urn:cimgraph:cim#` for whichever namespace `cim:` has."""
    for prefix, namespace in namespaces.items():
        text = text.replace(f"urn:cimgraph:{prefix}#", namespace)
    return text


def family_shapes(family: Family, settings: Mapping[str, float]) -> Shapes:
    return _family_shapes(family, tuple(sorted(settings.items())))


@lru_cache(maxsize=16)
def _family_shapes(family: Family, settings: tuple[tuple[str, float], ...]) -> Shapes:
    return with_settings(family_rule_files(family), dict(settings))


def family_rule_files(family: Family) -> Shapes:
    """The family's rule files as one, with its own ids and severities. Settings are not filled in."""
    namespaces = tuple(family.namespaces.items())
    source = repr(namespaces).encode() + b"\0".join(
        path.name.encode() + path.read_bytes() for path in family.rule_files
    )
    return for_family(
        cached(source, lambda: Shapes.union(read_rule_file(path, namespaces) for path in family.rule_files)), family
    )


@cache
def read_rule_file(path: Path, namespaces: tuple[tuple[str, str], ...] = ()) -> Shapes:
    text = in_namespaces(path.read_text(encoding="utf-8"), dict(namespaces))
    return Shapes.parse(text, f"{path.parent.name}/{path.name}")


def setting_defaults(shapes: Shapes) -> dict[str, float]:
    defaults = (
        (node, number_of(shapes.one(node, CG + "default"))) for node in shapes.nodes if node.startswith(SETTING)
    )
    return {local_name(node): default for node, default in defaults if default is not None}


def settings_in(shapes: Shapes, node: str) -> Iterator[str]:
    for term in (term for terms in shapes[node].values() for term in terms):
        if isinstance(term, Literal):
            yield from (found[1] or found[2] for found in _SETTING_IN_TEXT.finditer(term.text))
        elif term.startswith(SETTING):
            yield local_name(term)


def with_settings(shapes: Shapes, given: Mapping[str, float]) -> Shapes:
    """`setting:name`, as a term, in a query or as `{setting:name}` in a message, becomes its number."""
    settings = setting_defaults(shapes)
    if not settings:
        return shapes
    settings |= given

    def number(name: str) -> float:
        if name not in settings:
            raise InputError(f"a shape uses setting:{name}, which has no cg:default")
        return float(settings[name])

    def filled(term: Term) -> Term:
        if isinstance(term, str):
            return literal_of(number(local_name(term))) if term.startswith(SETTING) else term
        if "setting:" not in term.text:
            return term
        return term._replace(text=_SETTING_IN_TEXT.sub(lambda found: f"{number(found[1] or found[2]):.15g}", term.text))

    nodes: Nodes = {
        node: {name: list(map(filled, values)) for name, values in properties.items()}
        for node, properties in shapes.nodes.items()
    }
    return Shapes(nodes)


def holds_for(shapes: Shapes, root: str, family: str) -> bool:
    only = shapes.texts(root, CG + "family")
    return (not only or family in only) and family not in shapes.texts(root, CG + "except")


def unmet_needs(needs: Iterable[str], supplied: Set[str]) -> list[str]:
    return [need for need in needs if supplied.isdisjoint(need.split("|"))]


def rule_id(shapes: Shapes, node: str) -> str:
    """Our annotation, else the name that the author gave, else the nearest IRI."""
    lineage = shapes.lineage(node)
    named = (shapes.text(each, name) for name in (CG + "rule", SH + "name") for each in lineage)
    is_shape = (
        each for each in lineage if not is_blank(each) and (SH + "select" not in shapes[each] or each == lineage[-1])
    )
    return next(filter(None, named), None) or local_name(next(is_shape, "")) or "unnamed-shape"


def severity_of(shapes: Shapes, shape: str) -> Severity:
    return _SEVERITIES.get(shapes.one(shape, SH + "severity"), "violation")


@lru_cache(maxsize=128)
def rules_by_root(shapes: Shapes, family: str) -> dict[str, list[Rule]]:
    return {root: list(_rules_of(shapes, root)) for root in shapes.roots if holds_for(shapes, root, family)}


def _rules_of(shapes: Shapes, root: str) -> Iterator[Rule]:
    """The rules that a targeted shape stands for: its own, and those of property shapes with another id."""
    children = [str(child) for child in shapes.all(root, SH + "property") if not shapes.is_deactivated(child)]
    has_constraints = not children or SH + "sparql" in shapes[root] or SH + "severity" in shapes[root]
    for shape in [root] * has_constraints + children:
        yield rule_at(shapes, shape, root)


def rule_at(shapes: Shapes, shape: str, root: str, source: str = "") -> Rule:
    def nearest(name: str) -> str:
        text = " ".join((shapes.text(shape, name) or shapes.text(root, name) or "").split())
        return text or (_texts_by_rule(shapes, name).get(id_, "") if CG + "rule" in shapes[owner] else "")

    owner = shape if CG + "rule" in shapes[shape] else root
    id_ = rule_id(shapes, shape)
    return Rule(
        id=id_,
        severity=severity_of(shapes, shape),
        source=source or nearest(CG + "source"),
        description=nearest(SH + "description"),
        needs=tuple(shapes.texts(root, CG + "needs")),
        covers=tuple(shapes.texts(owner, CG + "covers")),
        why=nearest(CG + "why"),
        remedy=nearest(CG + "remedy"),
        other_ids=tuple(shapes.texts(owner, OTHER_ID)),
    )


@lru_cache(maxsize=128)
def _texts_by_rule(shapes: Shapes, annotation: str) -> dict[str, str]:
    """A rule may consist of several shapes, of which one carries the annotation."""
    nodes = (node for node, _, _ in shapes.triples(None, annotation, None))
    return {rule_id(shapes, node): " ".join((shapes.text(node, annotation) or "").split()) for node in nodes}


def mentioned_iris(shapes: Shapes, node: str, prefixes: Mapping[str, str], within: str = "") -> set[str]:
    """Every IRI in the shape, the shapes below it and their queries; or those `within` one namespace."""
    signs = [within, *(f"{prefix}:" for prefix, namespace in prefixes.items() if namespace == within)]
    found: set[str] = set()
    for each in shapes.below(node):
        for name, values in shapes[each].items():
            for value in values:
                if not isinstance(value, Literal):
                    found.add(value)
                elif name in (SH + "select", SH + "ask") and any(sign in value.text for sign in signs):
                    found |= named_iris(value.text, prefixes)
    return {iri for iri in found if iri.startswith(within)}
