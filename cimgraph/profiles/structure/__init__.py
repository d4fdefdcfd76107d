"""Structural SHACL from a family's vocabularies, as Turtle.

Each function is told which terms the data uses, and writes only the shapes that can fire. All are SHACL Core, and
expect the family's `rdfs:subClassOf` triples in the data graph.
"""

from collections.abc import Iterable, Mapping, Set
from dataclasses import replace
from functools import cache

from cimgraph.cimxml.namespaces import MD
from cimgraph.profiles.families import Family, Profile
from cimgraph.profiles.structure.counts import add_inverse_maximum, add_inverse_minimum, add_repeated, add_required
from cimgraph.profiles.structure.portable import add_closed_world, everything
from cimgraph.profiles.structure.references import add_class_conflicts, add_reference_shapes
from cimgraph.profiles.structure.rules import STRUCTURAL_RULES, StructuralRule
from cimgraph.profiles.structure.scope import Scope, Used
from cimgraph.profiles.structure.terms import add_term_shapes
from cimgraph.profiles.structure.text import ShapesText
from cimgraph.profiles.structure.values import add_value_shapes
from cimgraph.profiles.vocabulary import Property

__all__ = ["STRUCTURAL_RULES", "StructuralRule", "document_shapes", "header_shapes", "model_shapes", "portable_shapes"]

_HEADER = "header"


def document_shapes(
    family: Family, profiles: Iterable[str], used: Used, *, values: Mapping[str, Set[str]] | None = None
) -> str:
    """Shapes for one document's body.

    `values` are the IRIs that each enumerated property has, which earn a "did you mean", and the empty and non-finite
    texts that each attribute has.
    """
    text, scope = ShapesText(family.namespaces), Scope(family, profiles, used)
    _add_document(text, scope, values or {})
    add_term_shapes(text, scope)
    return str(text)


def model_shapes(
    family: Family, profiles: Iterable[str], used: Used, *, combinations: Iterable[Iterable[str]] = ()
) -> str:
    """Shapes for the merged model, of which `profiles` were supplied.

    `combinations` are the sets of classes of objects that have several.
    """
    text, scope = ShapesText(family.namespaces), Scope(family, profiles, used)
    _add_model(text, scope)
    add_class_conflicts(text, scope, combinations)
    return str(text)


def header_shapes(family: Family, used: Used) -> str:
    """Shapes for one document's header."""
    return document_shapes(_header_family(family), [_HEADER], used)


def portable_shapes(family: Family, profile: str) -> dict[str, str]:
    """Complete shapes of a profile, or of "header", for any SHACL tool and any data, by file name.

    They need neither typed literals nor the class hierarchy.
    """
    family = _header_family(family) if profile == _HEADER else family
    scope = Scope(family, [profile], everything(family, family.profiles[profile]))
    document = ShapesText(family.namespaces, portable=True)
    _add_document(document, scope, {})
    add_closed_world(document, scope, classes=profile != _HEADER)
    if profile == _HEADER:
        return {f"{family.name}-header.ttl": str(document)}
    model = ShapesText(family.namespaces, portable=True)
    _add_model(model, scope)
    return {f"{family.name}-{profile}-document.ttl": str(document), f"{family.name}-{profile}-model.ttl": str(model)}


@cache
def _header_family(family: Family) -> Family:
    # Where a header is optional, so are its values: the header has no merged model to be judged on.
    profile = Profile(_HEADER, (family.header_vocabulary,), merged=not family.header_required)
    return replace(
        family,
        title="the model header",
        namespaces={"md": MD, "cim": family.namespaces["cim"]},
        profiles={_HEADER: profile},
        base=(),
        extensions=(),
        open=False,
    )


def _add_document(text: ShapesText, scope: Scope, values: Mapping[str, Set[str]]) -> None:
    add_required(text, scope, scope.required(profile for profile in scope.profiles if not profile.merged))
    add_repeated(text, (end for end in scope.definitions() if not _is_merged(scope, end)))
    add_value_shapes(text, scope, values)
    for end in filter(_has_inverse_maximum, scope.definitions()):
        if end.range in scope.family.shared_classes:
            add_inverse_maximum(text, end)


def _add_model(text: ShapesText, scope: Scope) -> None:
    merged = scope.required(profile for profile in scope.profiles if profile.merged)
    add_required(text, scope, scope.required_by_extensions() | merged)
    add_repeated(text, (end for end in scope.definitions() if _is_merged(scope, end)))
    add_reference_shapes(text, scope)
    for end in filter(_has_inverse_maximum, scope.definitions()):
        if end.range not in scope.family.shared_classes:
            add_inverse_maximum(text, end)
    stand_ins = scope.stand_ins()
    for end in scope.declared.properties.values():
        # Where the far end is written too, it is a required value.
        if end.written and end.inverse_min and not scope.declared.properties[end.inverse].written:
            candidates = scope.known.classes if text.portable else scope.classes
            if classes := [iri for iri in candidates if scope.known.is_a(iri, end.range)]:
                add_inverse_minimum(text, scope, end, classes, stand_ins.get(end.iri, []))


def _has_inverse_maximum(end: Property) -> bool:
    return end.written and end.inverse_max is not None


def _is_merged(scope: Scope, end: Property) -> bool:
    return any(profile.merged and end.iri in profile.vocabulary.properties for profile in scope.profiles)
