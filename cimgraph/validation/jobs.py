"""Which shapes run on which data."""

from collections.abc import Callable, Iterable, Iterator, Sequence, Set
from dataclasses import dataclass, field
from typing import Literal

from cimgraph.cimxml.statements import NODE
from cimgraph.model.assembly import Assembly
from cimgraph.model.graph import Graph
from cimgraph.model.part import Part
from cimgraph.model.table import Table
from cimgraph.network.facts import derive
from cimgraph.profiles import structure
from cimgraph.profiles.families import Family
from cimgraph.terms import CG, TYPE, Term
from cimgraph.validation.findings import Finding, Rule, Unchecked
from cimgraph.validation.rule_files import holds_for, mentioned_iris, rules_of, unmet_needs
from cimgraph.validation.shacl.shapes import Shapes


@dataclass
class Job:
    origin: Literal["structure", "builtin", "user", "release"]
    shapes: Shapes
    graph: Graph
    roots: Sequence[str] | None = None
    within: Part | None = None  # the one document that the graph holds
    excluded: Set[Term] = frozenset()  # nodes that are there for reference only, and are no targets
    set_aside: Callable[[Finding], str | None] | None = None


@dataclass
class Plan:
    """What is run, and what is not."""

    rules: list[Rule] = field(default_factory=list)
    not_applicable: list[Unchecked] = field(default_factory=list)
    not_run: list[Unchecked] = field(default_factory=list)


def structural_jobs(assembly: Assembly, family: Family) -> Iterator[Job]:
    """Cardinalities and values are judged in each document, references in the merged model."""
    used_anywhere: dict[str, set[str]] = {}
    for part in assembly.parts:
        if not part.keywords:
            continue
        graph = assembly.graph_of([part])
        used = _used_terms(graph, part.table.properties)
        turtle = structure.document_shapes(family, part.keywords, used, values=_enumerated_values(part, family))
        yield Job("structure", Shapes.parse(turtle, "document.ttl"), graph, within=part)
        for class_, properties in used.items():
            used_anywhere.setdefault(class_, set()).update(properties)
        if part.header:
            graph = Graph([part.header_table], assembly.prefixes)
            turtle = structure.header_shapes(family, _used_terms(graph, graph.properties))
            yield Job("structure", Shapes.parse(turtle, "header.ttl"), graph, within=part)
    if used_anywhere:
        combinations = {tuple(map(str, each)) for each in set(map(tuple, assembly.graph.relation(TYPE).many.values()))}
        turtle = structure.model_shapes(family, assembly.keywords, used_anywhere, combinations=sorted(combinations))
        yield Job("structure", Shapes.parse(turtle, "model.ttl"), assembly.graph)


def rule_jobs(
    plan: Plan,
    assembly: Assembly,
    shapes: Shapes,
    origin: Literal["builtin", "user"],
    is_selected: Callable[[str], bool],
    additions: Sequence[Table] = (),
) -> Iterator[Job]:
    """The shapes whose profiles were supplied, each in the scope that it asks for."""
    by_scope: dict[Term | None, list[str]] = {}
    for root in shapes.roots:
        if not holds_for(shapes, root, assembly.family.name if assembly.family else ""):
            continue
        rules = [rule for rule in rules_of(shapes, root) if is_selected(rule.id)]
        if not rules:
            continue
        if unmet := unmet_needs(shapes.texts(root, CG + "needs"), assembly.keywords):
            reason = "needs " + " and ".join(need.replace("|", " or ") for need in unmet)
            plan.not_applicable += (Unchecked(rule.id, reason) for rule in rules)
        else:
            plan.rules += rules
            by_scope.setdefault(shapes.one(root, CG + "scope"), []).append(root)
    for scope in (CG + "document", CG + "header"):
        scoped = by_scope.pop(scope, [])
        for part in assembly.parts:
            if roots := [
                root for root in scoped if not unmet_needs(shapes.texts(root, CG + "needs"), {*part.keywords})
            ]:
                is_header = scope == CG + "header"
                graph = assembly.graph_of([], part.header_table) if is_header else assembly.graph_of([part])
                yield Job(origin, shapes, graph, roots, part)
    if roots := [root for scoped in by_scope.values() for root in scoped]:
        derived = derive(assembly, set().union(*(mentioned_iris(shapes, root, assembly.prefixes) for root in roots)))
        graph = assembly.graph
        if origin == "user":  # sees the headers too, and no derived fact that it does not ask for
            headers = (part.header_table for part in assembly.parts)
            graph = assembly.graph_of(assembly.parts, *headers, *derived, *additions)
        yield Job(origin, shapes, graph, roots)


def _used_terms(graph: Graph, properties: Iterable[str]) -> dict[str, set[str]]:
    """The properties that each class occurs with; under "" those of objects without a class."""
    types = graph.relation(TYPE)
    used: dict[str, set[str]] = {str(class_): set() for class_ in graph.members}
    for property_ in properties:
        if property_ != TYPE:
            subjects = graph.relation(property_).one.keys()
            classes = set(map(types.one.get, subjects))
            classes.update(*(types.many[subject] for subject in types.many.keys() & subjects))
            for class_ in classes:
                used.setdefault(str(class_ or ""), set()).add(property_)
    return used


def _enumerated_values(part: Part, family: Family) -> dict[str, set[str]]:
    known = family.vocabulary.properties
    return {
        name: set(column.values)
        for (name, kind), column in part.document.body.columns.items()
        if kind == NODE and name in known and known[name].kind == "enumeration"
    }
