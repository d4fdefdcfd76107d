"""Checking shapes themselves: misspelt terms, invalid SPARQL, and shapes that can never fire."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from cimgraph.cimxml.namespaces import CG, DM, PREFIXES
from cimgraph.cimxml.sources import AnyPath, Source
from cimgraph.errors import InputError
from cimgraph.profiles.families import Family, families
from cimgraph.profiles.spelling import near_term
from cimgraph.profiles.vocabulary import Vocabulary, merge
from cimgraph.rdf.terms import SH, TYPE, Literal, Term, is_blank, local_name, namespace_of
from cimgraph.shacl.components import component_parameters
from cimgraph.shacl.paths import path_of
from cimgraph.shacl.queries import checked_query, query_text
from cimgraph.shacl.shapes import TARGETS, ShapeError, Shapes
from cimgraph.shacl.support import CONSTRAINTS, faults
from cimgraph.sparql.conditions import implied_conditions
from cimgraph.sparql.parser import named_iris
from cimgraph.sparql.syntax import Expression, Query
from cimgraph.sparql.tokens import tokenize
from cimgraph.validation.releases.layout import recognise
from cimgraph.validation.rules.rule_files import rule_id, with_settings
from cimgraph.validation.rules.user_shapes import read_shapes, shape_sources

_SECTIONS = tuple(
    f"{DM}DifferenceModel.{name}" for name in ("preconditions", "reverseDifferences", "forwardDifferences")
)
_NOT_TERMS = (SH + "targetNode", SH + "prefixes", SH + "group")


class Problem(NamedTuple):
    file: str
    shape: str
    kind: str
    message: str


def lint(paths: Iterable[AnyPath], family: Family | None = None) -> list[Problem]:
    """Without a `family`, a term is right if the foremost family of its namespace has it."""
    releases, own = recognise([source for path in paths for source in shape_sources(path)])
    by_namespace = {
        each.namespaces["cim"]: each for each in sorted(families().values(), key=lambda each: each.priority)
    }
    chosen = [family] if family else list(by_namespace.values())
    known = [vocabulary for each in chosen for vocabulary in (each.vocabulary, each.header_vocabulary)]
    problems: set[Problem] = set()
    for release in releases:
        published = [] if release.family else [release.vocabulary()]
        vocabulary = merge([*known, *published])
        for file in release.files:
            problems.update(
                _of_files(
                    [file.source], vocabulary, {}, has_hierarchy=file.scope == "none" or file.hierarchy is not False
                )
            )
    if own:
        namespaces = (family or max(chosen, key=lambda each: (each.priority, each.name))).namespaces
        problems.update(_of_files(own, merge(known), namespaces, has_hierarchy=True))
    return sorted(problems)


def _of_files(
    sources: list[Source], vocabulary: Vocabulary, namespaces: Mapping[str, str], *, has_hierarchy: bool
) -> Iterator[Problem]:
    """The files are read together: one may define or use the shapes of another."""
    files = {}
    for source in sources:
        try:
            files[source.name] = read_shapes([source], namespaces)
        except InputError as error:
            yield Problem(source.name, "", "syntax", f"line {error.line}: {error.cause}" if error.line else error.cause)
    shapes = with_settings(Shapes.union(files.values()), {})
    linter = _Linter(shapes, vocabulary, PREFIXES | dict(namespaces), has_hierarchy)
    for file, own in files.items():
        for node in own.nodes:
            yield from (Problem(file, linter.name_of(node), kind, message) for kind, message in linter.problems(node))


class _Linter:
    def __init__(
        self, shapes: Shapes, vocabulary: Vocabulary, prefixes: Mapping[str, str], has_hierarchy: bool
    ) -> None:
        self._shapes = shapes
        self._vocabulary = vocabulary
        self._prefixes = prefixes
        self._has_hierarchy = has_hierarchy
        literals = (literal for each in vocabulary.enumerations.values() for literal in each)
        inverses = (each.inverse for each in vocabulary.properties.values())
        self._terms = {
            *vocabulary.classes,
            *vocabulary.properties,
            *vocabulary.enumerations,
            *literals,
            *inverses,
            *_SECTIONS,
        }
        self._hints: dict[str, str] = {}
        self._user: dict[Term, str] = {}
        for node, properties in shapes.nodes.items():
            self._user |= {value: node for values in properties.values() for value in values if value not in self._user}

    def name_of(self, node: str) -> str:
        seen = {node}
        while is_blank(node) and SH + "name" not in self._shapes[node] and self._user.get(node, node) not in seen:
            seen.add(node := self._user[node])
        return rule_id(self._shapes, node)

    def problems(self, node: str) -> Iterator[tuple[str, str]]:
        properties = self._shapes[node]
        for fault in faults(self._shapes, node):
            yield "unknown-term" if fault.value is None else "ill-formed", fault.reason
        for name, values in properties.items():
            if name not in _NOT_TERMS:
                yield from self._unknown(value for value in values if isinstance(value, str))
        try:
            path_of(self._shapes, node)
        except ShapeError as error:
            yield "ill-formed", str(error)
        for child in self._shapes.all(node, SH + "property"):
            if SH + "path" not in self._shapes[child]:
                yield "ill-formed", f"the property shape {local_name(str(child))} is not defined or has no sh:path"
        yield from self._queries(node)
        if not self._shapes.is_deactivated(node):
            yield from (("never-fires", reason) for reason in self._idleness(node))

    def _unknown(self, iris: Iterable[str]) -> Iterator[tuple[str, str]]:
        for iri in iris:
            is_ours = namespace_of(iri) in self._vocabulary.namespaces and "w3.org" not in iri and "purl.org" not in iri
            if is_ours and iri not in self._terms and iri not in self._shapes.nodes and local_name(iri):
                yield "unknown-term", f"{local_name(iri)} is not in the vocabulary{self._hint_for(iri)}"

    def _hint_for(self, iri: str) -> str:
        if iri not in self._hints:
            namespace = namespace_of(iri)
            self._hints[iri] = _hint(iri, (term for term in self._terms if term.startswith(namespace)))
        return self._hints[iri]

    def _queries(self, shape: str) -> Iterator[tuple[str, str]]:
        shapes = self._shapes
        for node in (*shapes.all(shape, SH + "sparql"), *shapes.all(shape, SH + "target")):
            if node in shapes.all(shape, SH + "target") and SH + "select" not in shapes[node]:
                continue
            try:
                text = query_text(shapes, node, shape)
                query = checked_query(text, self._prefixes, strict=False)
            except ShapeError as error:
                yield "invalid-sparql", str(error)
                continue
            made_up = {each for root in shapes.lineage(shape) for each in shapes.all(root, SH + "targetNode")}
            yield from self._unknown(named_iris(text, self._prefixes) - made_up)
            if _needs_literal_focus(query) and not any(
                shapes.all(n, SH + "targetObjectsOf") for n in shapes.lineage(shape)
            ):
                yield "never-fires", "its filter needs $this to be a literal, but no target is one"

    def _idleness(self, node: str) -> Iterator[str]:
        shapes, properties = self._shapes, self._shapes[node]
        has_target = not properties.keys().isdisjoint(TARGETS) or shapes.is_class(node)
        is_shape = has_target or not {SH + "NodeShape", SH + "PropertyShape"}.isdisjoint(shapes.all(node, TYPE))
        constrains = CONSTRAINTS | component_parameters(shapes) | {SH + "rule"}
        if is_shape and not has_target and node not in self._user:
            yield "it has no target, and no other shape uses it"
        elif is_shape and constrains.isdisjoint(properties):
            yield "it has no constraint"
        classes = shapes.all(node, SH + "targetClass")
        if classes and not any(map(self._may_have_instances, classes)):
            yield f"no object can be of its target class {', '.join(local_name(str(each)) for each in classes)}"
        for scope in shapes.all(node, CG + "scope"):
            if scope not in (CG + "document", CG + "header"):
                yield "its cg:scope is neither cg:document nor cg:header"

    def _may_have_instances(self, class_: Term) -> bool:
        if isinstance(class_, Literal):
            return False
        known = self._vocabulary.classes.get(class_)
        if known is None:
            return namespace_of(class_) not in self._vocabulary.namespaces
        return known.concrete or known.compound or self._has_hierarchy


def _hint(iri: str, candidates: Iterable[str]) -> str:
    near = near_term(iri, candidates)
    return f"; did you mean {local_name(near)}?" if near else ""


def _needs_literal_focus(query: Query) -> bool:
    filters = (element for element in query.body.where.elements if isinstance(element, Expression))
    conditions = (tokenize(each.text) for filter_ in filters for each in implied_conditions(filter_))
    spelt = ("".join(token.key or token.text.replace("$", "?", 1) for token in tokens) for tokens in conditions)
    return "ISLITERAL(?this)" in spelt
