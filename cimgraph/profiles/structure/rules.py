"""The rules that shapes made from a vocabulary enforce."""

from typing import NamedTuple


class StructuralRule(NamedTuple):
    id: str
    severity: str  # violation or warning
    source: str
    description: str
    why: str
    remedy: str


_MULTIPLICITY = "The profile's multiplicities"
_SCHEMA = "The profile's schema"

STRUCTURAL_RULES = (
    StructuralRule(
        "required-value",
        "violation",
        _MULTIPLICITY,
        "An object has every value that its profile requires.",
        "Importers refuse the object, or guess the value.",
        "Add the value. If all objects of the class lack it, correct the export settings.",
    ),
    StructuralRule(
        "repeated-value",
        "violation",
        _MULTIPLICITY,
        "A property has no more values than its profile allows.",
        "Importers keep one of the values, and not always the same one.",
        "Keep one value.",
    ),
    StructuralRule(
        "inverse-cardinality",
        "violation",
        _MULTIPLICITY,
        "As many objects refer to an object as the far end of the association allows.",
        "An object lacks a part that it needs, or has one too many.",
        "Add the missing reference to this object, or remove the surplus ones.",
    ),
    StructuralRule(
        "datatype",
        "violation",
        _SCHEMA,
        "An attribute's text is written as its datatype demands, and an association is written as a reference.",
        "Importers refuse the value, or read it as 0 or false.",
        "Write numbers with a decimal point and no unit, booleans as true or false, and links with rdf:resource.",
    ),
    StructuralRule(
        "empty-value",
        "warning",
        _MULTIPLICITY,
        "A name or mRID that is required is not left empty.",
        "People and systems cannot tell the object from others.",
        "Fill in the value.",
    ),
    StructuralRule(
        "non-finite-value",
        "warning",
        _SCHEMA,
        "A quantity is a finite number. XML Schema allows INF and NaN, but no calculation can use them.",
        "One such value spoils every result that depends on it.",
        "Give a real number. Leave out an optional value that is unknown.",
    ),
    StructuralRule(
        "enumeration",
        "violation",
        _SCHEMA,
        "An enumerated value refers to a literal of its enumeration.",
        "Importers refuse the value, or use a default in its place.",
        "Refer to one of the enumeration's literals, with the namespace of this CIM version.",
    ),
    StructuralRule(
        "reference-class",
        "violation",
        _SCHEMA,
        "A reference leads to an object of the association's class.",
        "Importers drop the link, or refuse the model.",
        "Refer to an object of the class that the message names.",
    ),
    StructuralRule(
        "dangling-reference",
        "violation",
        _SCHEMA,
        "A reference leads to an object of the model.",
        "The link is lost on import, which can leave equipment unconnected.",
        "Supply the document that defines the object, or correct the reference.",
    ),
    StructuralRule(
        "abstract-class",
        "violation",
        _SCHEMA,
        "No object has a class that exists only to be inherited.",
        "Importers cannot create an object of this class.",
        "Export the object with the subclass that says what it is.",
    ),
    StructuralRule(
        "conflicting-class",
        "violation",
        _SCHEMA,
        "All documents agree on an object's class, or name a superclass.",
        "Importers may refuse the values that one of the documents gives.",
        "Export all profiles from the same model, so that the classes agree.",
    ),
    StructuralRule(
        "unknown-class",
        "violation",
        _SCHEMA,
        "A class in one of the family's namespaces exists there.",
        "Importers skip the object, and references to it break.",
        "Correct the spelling or the CIM version. Put your own classes in a namespace of your own.",
    ),
    StructuralRule(
        "unknown-property",
        "violation",
        _SCHEMA,
        "A property in one of the family's namespaces exists there and belongs to the object's class.",
        "Importers skip the value.",
        "Correct the spelling or the CIM version. Put your own properties in a namespace of your own.",
    ),
    StructuralRule(
        "association-direction",
        "violation",
        _SCHEMA,
        "An association is written at the end that the profile exchanges, where importers look for it.",
        "Importers miss the link.",
        "Write the association on the object at its other end.",
    ),
    StructuralRule(
        "outside-profile",
        "warning",
        _SCHEMA,
        "A document holds only classes and properties of its own profiles; importers may skip the others.",
        "The data may be lost on import.",
        "Move it to the document of its profile, or add that profile to the header.",
    ),
)
