"""Shapes on where references lead, and on the classes of an object that several documents describe."""

from collections.abc import Iterable

from cimgraph.profiles.structure.scope import Scope
from cimgraph.profiles.structure.text import ShapesText
from cimgraph.profiles.vocabulary import Property


def add_reference_shapes(text: ShapesText, scope: Scope) -> None:
    every_profile = scope.family.profiles.values()
    for end in scope.definitions():
        if end.kind not in ("reference", "compound"):
            continue
        _add_reference_class(text, scope, end)
        # The equipment model stands alone: it may refer to what only a profile that was not supplied defines.
        is_excused = (
            not text.portable
            and any(end.iri in profile.vocabulary.properties for profile in scope.profiles if profile.keyword == "EQ")
            and not scope.defines(scope.profiles, end.range)
            and scope.defines(every_profile, end.range)
        )
        if end.kind == "reference" and not is_excused:
            text.add(
                "dangling-reference",
                end.iri,
                target=text.subjects_of(end.iri),
                path=text.term(end.iri),
                constraint="sh:or ( [ sh:path rdf:type ; sh:minCount 1 ] [ sh:nodeKind sh:Literal ] )",
                message=f"{text.label(end.iri)} must refer to an object of the model ({text.label(end.range)})",
                found="{?value}, which no document defines",
            )


def _add_reference_class(text: ShapesText, scope: Scope, end: Property) -> None:
    known = scope.known
    if end.range not in known.classes:
        return
    # Nothing can be said of a target whose class is unknown, or that is only described by a superclass.
    excused = [iri for iri in scope.classes if iri not in known.classes]
    excused += [iri for iri in known.ancestors(end.range) if iri in scope.classes and not _is_created(scope, iri)]
    if text.portable:  # other tools may not have the class hierarchy in the data
        heirs = text.members(iri for iri in known.classes if known.is_a(iri, end.range))
        fitting = f"[ sh:path rdf:type ; sh:qualifiedMinCount 1 ; sh:qualifiedValueShape [ sh:in {heirs} ] ]"
        constraint = f"sh:or ( [ sh:path rdf:type ; sh:maxCount 0 ] {fitting} )"
    else:
        constraint = text.class_or_only(end.range, excused)
    text.add(
        "reference-class",
        end.iri,
        target=text.subjects_of(end.iri),
        path=text.term(end.iri),
        constraint=constraint,
        message=f"{text.label(end.iri)} must refer to an object of class {text.label(end.range)}",
        found="{?value}, which is of another class",
    )


def _is_created(scope: Scope, iri: str) -> bool:
    classes = (profile.vocabulary.classes.get(iri) for profile in scope.profiles if not profile.overrides)
    return scope.family.open or any(each and each.concrete and not each.described for each in classes)


def add_class_conflicts(text: ShapesText, scope: Scope, combinations: Iterable[Iterable[str]]) -> None:
    known = scope.known
    pairs: set[tuple[str, str]] = set()
    for combination in combinations:
        classes = known.classes.keys() & combination
        narrowest = sorted(classes.difference(*map(known.ancestors, classes)))
        pairs.update((narrowest[0], other) for other in narrowest[1:])
    for one, other in sorted(pairs):
        if not any((parent, other) in pairs for parent in known.ancestors(one)):  # that target includes this class
            text.add(
                "conflicting-class",
                one,
                target=text.classes([one]),
                path="rdf:type",
                constraint=f"sh:not [ sh:in {text.members([other])} ]",
                message="Expected one class for the object",
                found=f"both {text.label(one)} and {text.label(other)}",
            )
