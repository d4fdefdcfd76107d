"""What shapes for other tools need because they cannot know the data: every term, and a ban on all others."""

import re

from cimgraph.profiles.families import Family, Profile
from cimgraph.profiles.structure.scope import Scope, Used
from cimgraph.profiles.structure.text import ShapesText, quoted


def everything(family: Family, profile: Profile) -> Used:
    """The terms of a document that used the whole profile."""
    scope = Scope(family, [profile.keyword], {})
    classes = [iri for iri in family.vocabulary.classes if scope.counterpart(iri, profile)]
    written = [end for end in scope.declared.properties.values() if end.written]
    return {iri: {end.iri for end in written if family.vocabulary.is_a(iri, end.domain)} for iri in classes}


def add_closed_world(text: ShapesText, scope: Scope, *, classes: bool) -> None:
    """Ban the family's namespaces but for the terms that exist; other namespaces stay legal."""
    namespaces = sorted(set(scope.family.namespaces.values()))
    if classes:
        _add_classes(text, scope, namespaces)
    own = " || ".join(f"STRSTARTS(STR(?path), {quoted(namespace)})" for namespace in namespaces)
    for iri in scope.classes:
        ends = scope.known.properties_of(iri)
        legal = ", ".join(sorted(f"<{end.iri}>" for end in ends if end.written or scope.family.open))
        query = (
            f"SELECT $this ?path ?value WHERE {{ $this a <{iri}> ; ?path ?value . "
            f"FILTER (({own}) && ?path NOT IN ({legal})) }}"
        )
        text.add(
            "unknown-property",
            iri,
            target=text.classes([iri]),
            constraint=f"sh:sparql [ sh:select {quoted(query)} ]",
            message=f"The property is not exchanged for {text.label(iri)} in {scope.family.title}",
        )


def _add_classes(text: ShapesText, scope: Scope, namespaces: list[str]) -> None:
    known, title = scope.known.classes, scope.family.title
    escaped = (re.sub(r"([.?*+()$])", r"[\1]", namespace) for namespace in namespaces)
    own = quoted(f"^({'|'.join(escaped)})")
    abstract = {iri for iri, each in known.items() if not (each.concrete or each.compound)}
    outside = set() if scope.family.open else known.keys() - abstract - set(scope.classes)
    for rule, constraint, message in (
        (
            "unknown-class",
            f"sh:or ( [ sh:in {text.members(known)} ] [ sh:not [ sh:pattern {own} ] ] )",
            f"The class does not exist in {title}",
        ),
        ("abstract-class", f"sh:not [ sh:in {text.members(abstract)} ]", "The class must be concrete"),
        ("outside-profile", f"sh:not [ sh:in {text.members(outside)} ]", "The class belongs to another profile"),
    ):
        text.add(
            rule, "type", target="sh:targetSubjectsOf rdf:type", path="rdf:type", constraint=constraint, message=message
        )
