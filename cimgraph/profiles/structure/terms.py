"""Shapes made to measure for the classes and properties that do not belong in a document."""

from cimgraph.profiles.spelling import near_term
from cimgraph.profiles.structure.scope import Scope
from cimgraph.profiles.structure.text import ShapesText, listing
from cimgraph.profiles.vocabulary import Property

_NO_VALUE = "sh:in ()"  # unlike sh:maxCount 0, it reports each value, and so its line
_MOST_CLASSES_LISTED = 5
_MOST_HINTS = 200  # finding a hint takes milliseconds, and a file can hold any number of unknown terms


def add_term_shapes(text: ShapesText, scope: Scope) -> None:
    misfits = {
        iri
        for number, iri in enumerate(scope.classes)
        if _add_class(text, scope, iri, number < _MOST_HINTS + len(scope.known.classes))
    }
    unknown = [iri for iri in scope.users if iri not in scope.known.properties and not scope.is_foreign(iri)]
    for number, iri in enumerate(unknown):
        hints = {scope.meant_property(iri, class_) for class_ in scope.users[iri] if number < _MOST_HINTS}
        message = f"{text.label(iri)} is not a property of {scope.family.title}"
        message += f". {text.hint(iri, max(hints))}" if any(hints) else ""
        _forbid(text, "unknown-property", iri, text.subjects_of(iri), message)
    for end in scope.definitions():
        _add_misplaced(text, scope, end)
        if not scope.family.open:
            _add_undeclared(text, scope, end, misfits)


def _add_class(text: ShapesText, scope: Scope, iri: str, hinted: bool) -> bool:
    """Forbid the class if it does not belong, and say whether it was."""
    known, label, title = scope.known.classes.get(iri), text.label(iri), scope.family.title
    concrete = (each.iri for each in scope.known.classes.values() if each.concrete or each.compound)
    if known is None:
        if scope.is_foreign(iri):
            return False
        rule, message = "unknown-class", f"{label} is not a class of {title}"
        if hinted and (meant := near_term(iri, concrete)):
            message += f". {text.hint(iri, meant)}"
    elif not (known.concrete or known.compound):
        heirs = sorted(text.label(each) for each in concrete if scope.known.is_a(each, iri))
        rule, message = "abstract-class", f"{label} is abstract in {title}"
        if heirs:
            some = "such as " if len(heirs) > _MOST_CLASSES_LISTED else ""
            message += f": expected a concrete subclass, {some}{listing(heirs[:_MOST_CLASSES_LISTED])}"
    elif scope.family.open or scope.is_extension_class(iri) or any(scope.counterpart(iri, p) for p in scope.profiles):
        return False
    else:
        homes = [
            k for k, p in scope.family.profiles.items() if p.vocabulary.classes.get(iri) and scope.counterpart(iri, p)
        ]
        rule, message = "outside-profile", _outside(scope, f"Class {label}", homes)
    constraint = f"sh:not [ sh:in {text.members([iri])} ]"  # on the type itself, as the target includes subclasses
    text.add(rule, iri, target=text.classes([iri]), path="rdf:type", constraint=constraint, message=message)
    return True


def _add_misplaced(text: ShapesText, scope: Scope, end: Property) -> None:
    users = scope.users[end.iri]
    wrong = [iri for iri in users if not scope.fits(iri, end)]
    if not wrong:
        return
    message = f"{text.label(end.iri)} belongs to {text.label(end.domain)}, not to "
    # Where a wrong class has a subclass that may hold the property, no target tells the two apart.
    if any(scope.known.is_a(iri, parent) for iri in users if iri not in wrong for parent in wrong):
        excused = [iri for iri in scope.classes if iri not in scope.known.classes]
        text.add(
            "unknown-property",
            end.iri,
            target=text.subjects_of(end.iri),
            constraint=f"cg:property {text.term(end.iri)} ;\n    {text.class_or_only(end.domain, excused)}",
            message=message + listing(map(text.label, wrong)),
        )
        return
    for iri in wrong:
        if not any(parent in wrong for parent in scope.known.ancestors(iri)):
            meant = scope.meant_property(end.iri, iri)
            hint = f". {text.hint(end.iri, meant)}" if meant else ""
            _forbid(text, "unknown-property", end.iri, text.classes([iri]), message + text.label(iri) + hint)


def _add_undeclared(text: ShapesText, scope: Scope, end: Property, misfits: set[str]) -> None:
    users = scope.users[end.iri]
    holders = [iri for iri in users if iri not in misfits and scope.fits(iri, end)]
    if not holders:
        return
    target = text.subjects_of(end.iri) if holders == users or "" in holders else text.classes(holders)
    if not scope.known.properties[end.iri].written:
        message = f"{text.label(end.iri)} is not exchanged"
        if end.inverse:
            message += f": expected {text.label(end.inverse)} on the other object instead"
        _forbid(text, "association-direction", end.iri, target, message)
    elif end.iri not in scope.declared.properties:
        homes = [keyword for keyword, each in scope.family.profiles.items() if end.iri in each.vocabulary.properties]
        _forbid(text, "outside-profile", end.iri, target, _outside(scope, text.label(end.iri), homes))


def _outside(scope: Scope, subject: str, homes: list[str]) -> str:
    here = listing((profile.keyword for profile in scope.profiles), "and")
    there = f"profile {listing(homes)}" if homes else f"no profile of {scope.family.title}"
    return f"{subject} belongs to {there}, but this document is {here}"


def _forbid(text: ShapesText, rule: str, iri: str, target: str, message: str) -> None:
    text.add(rule, iri, target=target, path=text.term(iri), constraint=_NO_VALUE, message=message)
