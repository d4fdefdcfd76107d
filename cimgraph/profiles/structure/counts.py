"""Shapes on how many values an object has, and how many objects refer to it."""

from collections.abc import Iterable, Mapping

from cimgraph.profiles.structure.scope import Scope
from cimgraph.profiles.structure.text import ShapesText
from cimgraph.profiles.vocabulary import Property


def add_required(text: ShapesText, scope: Scope, required: Mapping[Property, list[str]]) -> None:
    stand_ins = scope.stand_ins() if required else {}
    for end, classes in required.items():
        # A value that is there under a wrong name or at the wrong end has its own finding.
        paths = [text.term(iri) for iri in (end.iri, *stand_ins.get(end.iri, ()))]
        if end.inverse in scope.users:
            paths.append(text.inverse(end.inverse))
        text.add(
            "required-value",
            end.iri,
            target=text.classes(classes),
            path=text.either(paths),
            constraint=f"sh:minCount {end.min}",
            message=f"{text.label(end.iri)} is required: expected {_amount(end.min, end.max, 'value')}",
            found="{?count}" if end.min > 1 else "none",
        )


def add_repeated(text: ShapesText, ends: Iterable[Property]) -> None:
    for end in ends:
        if end.max is not None:
            text.add(
                "repeated-value",
                end.iri,
                target=text.subjects_of(end.iri),
                path=text.term(end.iri),
                constraint=f"sh:maxCount {end.max}",
                message=f"{text.label(end.iri)} takes {_amount(0, end.max, 'value')}",
                found="{?count}",
            )


def add_inverse_maximum(text: ShapesText, end: Property) -> None:
    text.add(
        "inverse-cardinality",
        end.inverse,
        target=f"sh:targetObjectsOf {text.term(end.iri)}",
        path=text.inverse(end.iri),
        constraint=f"sh:maxCount {end.inverse_max}",
        message=f"Expected {_amount(0, end.inverse_max, 'reference')} to this object by {text.label(end.iri)}",
        found="{?count}",
    )


def add_inverse_minimum(
    text: ShapesText, scope: Scope, end: Property, classes: list[str], stand_ins: list[str]
) -> None:
    paths = [text.inverse(iri) for iri in (end.iri, *stand_ins)]
    if end.inverse in scope.users:
        paths.append(text.term(end.inverse))
    if steps := scope.family.exemptions.get(end.inverse):
        route = [text.inverse(step[1:]) if step.startswith("^") else text.term(step) for step in steps]
        paths.append(route[0] if len(route) == 1 else f"({' '.join(route)})")
    amount = _amount(end.inverse_min, end.inverse_max, "reference")
    text.add(
        "inverse-cardinality",
        end.inverse,
        target=text.classes(classes),
        path=text.either(paths),
        constraint=f"sh:minCount {end.inverse_min}",
        message=f"Expected {amount} to this object by {text.label(end.iri)}",
        found="{?count}" if end.inverse_min > 1 else "none",
    )


def _amount(low: int, high: int | None, noun: str) -> str:
    bound, number = ("exactly", low) if low == high else ("at least", low) if low else ("at most", high)
    return f"{bound} {number} {noun}{'' if number == 1 else 's'}"
