"""Users' shapes that check nothing because a term is misspelt or of another CIM version."""

from collections.abc import Container, Iterator, Sequence
from contextlib import suppress
from functools import cache

from cimgraph.cimxml.sources import Source
from cimgraph.model.merged import MergedModel
from cimgraph.profiles.families import families
from cimgraph.profiles.spelling import is_cim_namespace, near_namespace, near_term, split_term
from cimgraph.rdf.paths import properties_in
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import SH, local_name
from cimgraph.shacl.paths import path_of
from cimgraph.shacl.shapes import TARGETS, ShapeError, Shapes
from cimgraph.validation.findings import Unchecked
from cimgraph.validation.rules.rule_files import holds_for, rule_id
from cimgraph.validation.rules.user_shapes import read_shapes

_BY_TERM = (SH + "targetClass", SH + "targetSubjectsOf", SH + "targetObjectsOf")
_PAIRS = (SH + "equals", SH + "disjoint", SH + "lessThan", SH + "lessThanOrEquals")


def idle_shapes(
    sources: Sequence[Source], merged_models: Sequence[MergedModel], joined: Sequence[Table] = ()
) -> Iterator[Unchecked]:
    """A file may serve several CIM versions, so shapes for another one count only if it has none for this model."""
    models = [_Terms(merged, joined) for merged in merged_models]
    for source in sources:
        read = [model.shapes(source) for model in models]
        in_each = [dict(model.idle(shapes)) for model, shapes in zip(models, read, strict=True)]
        is_whole_file = all(len(idle) == len(shapes.roots) for shapes, idle in zip(read, in_each, strict=True))
        for root, (rule, target) in in_each[0].items() if in_each else ():
            if not all(root in idle for idle in in_each):
                continue
            if is_whole_file or local_name(target) not in _names_of_any_version():
                yield Unchecked(rule, f"its target in {source.name} matches nothing: {models[0].fault(target)}")
        strays = list(map(_Terms.stray_steps, models, read, in_each))
        for rule, step in sorted(set.intersection(*strays)) if strays else ():
            yield Unchecked(rule, f"a property in {source.name} matches nothing: {models[0].fault(step)}")


class _Terms:
    """The classes and properties that a model has or could have."""

    def __init__(self, merged: MergedModel, joined: Sequence[Table]) -> None:
        self._family = merged.family.name if merged.family else ""
        self._prefixes = merged.prefixes
        self._title = merged.family.title if merged.family else "the model"
        self._known = {iri for document in merged.documents for iri in document.table.properties}
        self._known.update(*(document.parsed.body.types.values for document in merged.documents))
        self._known.update(*(table.properties for table in joined))
        self._namespaces = set(filter(None, [merged.prefixes.get("cim")]))
        if family := merged.family:
            self._known.update(family.vocabulary.classes, family.vocabulary.properties)
            self._namespaces.update(family.namespaces.values())

    def shapes(self, source: Source) -> Shapes:
        return read_shapes([source], self._prefixes)

    def idle(self, shapes: Shapes) -> Iterator[tuple[str, tuple[str, str]]]:
        """Each shape that can have no target, with its rule and the first term at fault."""
        for root in shapes.roots:
            if any(name in shapes[root] for name in TARGETS if name not in _BY_TERM):
                continue
            targets = [str(each) for name in _BY_TERM for each in shapes.all(root, name)]
            targets += [root] * shapes.is_class(root)
            if all(map(self._is_stray, targets)):
                yield root, (rule_id(shapes, root), min(targets))

    def stray_steps(self, shapes: Shapes, idle: Container[str]) -> set[tuple[str, str]]:
        """Each property that a shape for this model reads under a wrong name or namespace, with its rule."""
        roots = [root for root in shapes.roots if root not in idle and holds_for(shapes, root, self._family)]
        read = {(node, step) for node in _demanding(shapes, roots) for step in _properties_read(shapes, node)}
        strays = {(node, step) for node, step in read if self._is_stray(step)}
        if not strays:
            return set()
        # A file for several CIM versions names a property in each, or one that this version lacks.
        lacking = _names_of_any_version().difference(map(local_name, self._known))
        excused = lacking | {local_name(step) for _, step in read - strays}
        return {(rule_id(shapes, node), step) for node, step in strays if local_name(step) not in excused}

    def fault(self, iri: str) -> str:
        namespace, name = split_term(iri)
        if namespace not in self._namespaces:
            own = near_namespace(namespace, self._namespaces) or self._prefixes.get("cim")
            return f"{name} is in the namespace {namespace}, but the model uses {own or 'none of CIM'}"
        near = near_term(iri, (each for each in self._known if ("." in local_name(each)) == ("." in name)))
        return f"{name} is unknown in {self._title}" + (f"; did you mean {local_name(near)}?" if near else "")

    def _is_stray(self, iri: str) -> bool:
        namespace = split_term(iri)[0]
        is_cim = is_cim_namespace(namespace) or bool(near_namespace(namespace, self._namespaces))
        return is_cim and iri not in self._known


def _demanding(shapes: Shapes, roots: list[str]) -> Iterator[str]:
    """The shapes that every target must meet. Others, as under sh:not, may name a wrong term in order to forbid it."""
    found, seen = list(roots), set(roots)
    for node in found:
        if not shapes.is_deactivated(node) and shapes.text(node, SH + "maxCount") != "0":
            yield node
            children = {str(each) for name in ("property", "node") for each in shapes.all(node, SH + name)}
            found += children - seen
            seen |= children


def _properties_read(shapes: Shapes, node: str) -> Iterator[str]:
    yield from (str(each) for name in _PAIRS for each in shapes.all(node, name))
    with suppress(ShapeError):  # the engine reports it
        yield from properties_in(path_of(shapes, node))


@cache
def _names_of_any_version() -> frozenset[str]:
    vocabularies = [family.vocabulary for family in families().values()]
    return frozenset(local_name(iri) for each in vocabularies for iri in (*each.classes, *each.properties))
