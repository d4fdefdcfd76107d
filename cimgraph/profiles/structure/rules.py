"""The rules that shapes made from a vocabulary enforce."""

from typing import NamedTuple


class StructuralRule(NamedTuple):
    id: str
    severity: str  # violation or warning
    source: str
    description: str


_MULTIPLICITY = "The profile's multiplicities"
_SCHEMA = "The profile's schema"

STRUCTURAL_RULES = (
    StructuralRule(
        "required-value", "violation", _MULTIPLICITY, "An object has every value that its profile requires."
    ),
    StructuralRule(
        "repeated-value", "violation", _MULTIPLICITY, "A property has no more values than its profile allows."
    ),
    StructuralRule(
        "inverse-cardinality",
        "violation",
        _MULTIPLICITY,
        "As many objects refer to an object as the far end of the association allows.",
    ),
    StructuralRule(
        "datatype",
        "violation",
        _SCHEMA,
        "An attribute's text is written as its datatype demands, and an association is written as a reference.",
    ),
    StructuralRule("empty-value", "warning", _MULTIPLICITY, "A name or mRID that is required is not left empty."),
    StructuralRule(
        "non-finite-value",
        "warning",
        _SCHEMA,
        "A quantity is a finite number. XML Schema allows INF and NaN, but no calculation can use them.",
    ),
    StructuralRule("enumeration", "violation", _SCHEMA, "An enumerated value refers to a literal of its enumeration."),
    StructuralRule(
        "reference-class", "violation", _SCHEMA, "A reference leads to an object of the association's class."
    ),
    StructuralRule("dangling-reference", "violation", _SCHEMA, "A reference leads to an object of the model."),
    StructuralRule("abstract-class", "violation", _SCHEMA, "No object has a class that exists only to be inherited."),
    StructuralRule(
        "conflicting-class", "violation", _SCHEMA, "All documents agree on an object's class, or name a superclass."
    ),
    StructuralRule("unknown-class", "violation", _SCHEMA, "A class in one of the family's namespaces exists there."),
    StructuralRule(
        "unknown-property",
        "violation",
        _SCHEMA,
        "A property in one of the family's namespaces exists there and belongs to the object's class.",
    ),
    StructuralRule(
        "association-direction",
        "violation",
        _SCHEMA,
        "An association is written at the end that the profile exchanges, where importers look for it.",
    ),
    StructuralRule(
        "outside-profile",
        "warning",
        _SCHEMA,
        "A document holds only classes and properties of its own profiles; importers may skip the others.",
    ),
)
