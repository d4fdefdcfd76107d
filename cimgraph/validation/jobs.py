"""Which shapes run on which data."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal

from cimgraph.cimxml.namespaces import CG, NET
from cimgraph.model.document import Document
from cimgraph.model.merged import MergedModel
from cimgraph.network.facts import derive
from cimgraph.rdf.arrays import NO_CODES, Codes
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import SH, Term, local_name
from cimgraph.shacl.shapes import Shapes
from cimgraph.text import counted
from cimgraph.validation.findings import Finding, Rule, Unchecked
from cimgraph.validation.rules.rule_files import mentioned_iris, rule_id, rules_by_root, unmet_needs


@dataclass
class Job:
    origin: Literal["structure", "builtin", "user", "release"]
    shapes: Shapes
    graph: Graph
    roots: Sequence[str] | None = None
    within: Document | None = None  # the one document that the graph holds
    excluded: Codes = field(default_factory=lambda: NO_CODES)  # nodes that are there for reference, and are no targets
    set_aside: Callable[[Finding], str | None] | None = None


@dataclass
class Plan:
    """What is run, and what is not."""

    rules: list[Rule] = field(default_factory=list)
    not_applicable: list[Unchecked] = field(default_factory=list)
    not_run: list[Unchecked] = field(default_factory=list)


def rule_jobs(
    plan: Plan,
    merged: MergedModel,
    shapes: Shapes,
    origin: Literal["builtin", "user"],
    is_selected: Callable[[str], bool],
    additions: Sequence[Table] = (),
) -> Iterator[Job]:
    """The shapes whose profiles were supplied, each in the scope that it asks for."""
    by_scope: dict[Term | None, list[str]] = {}
    for root, own in rules_by_root(shapes, merged.family.name if merged.family else "").items():
        rules = [rule for rule in own if is_selected(rule.id)]
        if not rules:
            continue
        if unmet := unmet_needs(shapes.texts(root, CG + "needs"), merged.keywords):
            reason = "needs " + " and ".join(need.replace("|", " or ") for need in unmet)
            plan.not_applicable += (Unchecked(rule.id, reason) for rule in rules)
        elif merged.family and (withdrawn := merged.family.withdrawn.intersection(shapes.texts(root, CG + "demands"))):
            reason = f"needs {local_name(min(withdrawn))}, which the release's profiles lack"
            plan.not_applicable += (Unchecked(rule.id, reason) for rule in rules)
        else:
            plan.rules += rules
            by_scope.setdefault(shapes.one(root, CG + "scope"), []).append(root)
    for scope in (CG + "document", CG + "header"):
        scoped = by_scope.pop(scope, [])
        for document in merged.documents:
            if roots := [
                root for root in scoped if not unmet_needs(shapes.texts(root, CG + "needs"), {*document.keywords})
            ]:
                is_header = scope == CG + "header"
                graph = merged.graph_of([], document.header_table) if is_header else merged.graph_of([document])
                yield Job(origin, shapes, graph, roots, document)
    roots = [root for scoped in by_scope.values() for root in scoped]
    wanted = {root: _derived_terms(shapes, root, tuple(merged.prefixes.items())) for root in roots}
    if origin == "builtin":  # these queries can run while the facts for the others are derived
        yield Job(origin, shapes, merged.graph, [root for root in roots if not wanted[root]])
        roots = [root for root in roots if wanted[root]]
    if roots:
        derived = derive(merged, set().union(*wanted.values()))
        graph = merged.graph
        if origin == "user":  # sees the headers too, and no derived fact that it does not ask for
            headers = (document.header_table for document in merged.documents)
            graph = merged.graph_of(merged.documents, *headers, *derived, *additions)
        plan.not_applicable += (gap for root in roots for gap in _passed_over(shapes, root, graph))
        yield Job(origin, shapes, graph, roots)


def _passed_over(shapes: Shapes, root: str, graph: Graph) -> Iterator[Unchecked]:
    for gap in shapes.all(root, CG + "passesOver"):
        if count := len(graph.relation(str(shapes.one(gap, CG + "subjectsOf"))).subjects):
            rule, why = rule_id(shapes, root), shapes.text(gap, SH + "description")
            yield Unchecked(
                f"{rule} (in part)", f"{rule} does not judge {counted(count, 'object')} {why or ''}".strip()
            )


@lru_cache(maxsize=4096)
def _derived_terms(shapes: Shapes, root: str, prefixes: tuple[tuple[str, str], ...]) -> set[str]:
    return mentioned_iris(shapes, root, dict(prefixes), NET)
