"""Shapes on single values: their written form and their enumeration."""

import math
import re
from collections.abc import Mapping, Sequence, Set
from functools import partial

from cimgraph.profiles.spelling import near_term
from cimgraph.profiles.structure.scope import Scope
from cimgraph.profiles.structure.text import ShapesText, listing, quoted
from cimgraph.profiles.vocabulary import Property, is_iri
from cimgraph.rdf.terms import XSD, local_name

HOLLOW_VALUES = frozenset({"", "NaN", "INF", "+INF", "-INF"})
_has_large_exponent = re.compile(r"[eE]\+?[0-9]{3}").search
_MOST_LITERALS_LISTED = 12
_MOST_HINTS = 20  # for one property; each is a shape

# The lexical spaces of XML Schema. Patterns, because sh:datatype passes whatever the validator's own language can
# convert ("inf", "1_0"), and fails on the untyped literals that other tools read from CIMXML.
_DECIMAL = r"[+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)"
_DAY = r"((0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)"
_LEAP_YEAR = r"([0-9]{2}(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00)"
_DATE = rf"([0-9]{{4}}-{_DAY}|{_LEAP_YEAR}-02-29)"
_TIME = r"(([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](\.[0-9]+)?|24:00:00(\.0+)?)"
_ZONE = r"(Z|[+-]((0[0-9]|1[0-3]):[0-5][0-9]|14:00))?"
_SECONDS = r"[0-9]+(\.[0-9]+)?S"
_CLOCK = rf"T([0-9]+H([0-9]+M)?({_SECONDS})?|[0-9]+M({_SECONDS})?|{_SECONDS})"
_NOT_FINITE = "|[+-]?INF|NaN"
_FLOAT = (rf"{_DECIMAL}([eE][+-]?[0-9]+)?{_NOT_FINITE}", "a number such as 1.5 or 2E-3")
_is_float = re.compile(_FLOAT[0]).fullmatch
_FORMS = {
    XSD + "float": _FLOAT,
    XSD + "double": _FLOAT,
    XSD + "decimal": (_DECIMAL, "a decimal number such as 1.5"),
    XSD + "integer": (r"[+-]?[0-9]+", "a whole number"),
    XSD + "boolean": ("true|false|1|0", "true or false"),
    XSD + "dateTime": (f"{_DATE}T{_TIME}{_ZONE}", "a date and time such as 2030-01-31T12:00:00Z"),
    XSD + "date": (_DATE + _ZONE, "a date such as 2030-01-31"),
    XSD + "time": (_TIME + _ZONE, "a time such as 12:00:00"),
    XSD + "gMonthDay": (f"(--)?({_DAY}|02-29){_ZONE}", "a month and day such as --01-31"),  # CIM16 omits the dashes
    XSD + "duration": (
        rf"-?P(([0-9]+Y([0-9]+M)?([0-9]+D)?|[0-9]+M([0-9]+D)?|[0-9]+D)({_CLOCK})?|{_CLOCK})",
        "a duration such as PT15M",
    ),
}


def hollow_values(end: Property, written: Sequence[str]) -> set[str]:
    """The texts of an attribute that are well formed and still say nothing: empty, or no finite number."""
    found = set(HOLLOW_VALUES.intersection(written))
    if _FORMS.get(end.datatype) == _FLOAT and _may_be_infinite(written):
        numbers = filter(_is_float, {text.strip() for text in written})
        found.update(text for text in numbers if not math.isfinite(float(text)))
    return found


def _may_be_infinite(written: Sequence[str]) -> bool:
    """Quick, since nearly no column has such a number. With a small exponent it takes over 200 digits to overflow."""
    text = " ".join(written)
    return "N" in text or bool(_has_large_exponent(text)) or max(map(len, written), default=0) > 200


def add_value_shapes(text: ShapesText, scope: Scope, values: Mapping[str, Set[str]]) -> None:
    for end in scope.definitions():
        if end.kind == "enumeration":
            _add_enumeration(text, scope, end, values.get(end.iri, frozenset()))
        else:
            _add_datatype(text, end, finite=scope.family.finite_required)
            _add_hollow_values(text, scope, end, values.get(end.iri, frozenset()))


def _add_hollow_values(text: ShapesText, scope: Scope, end: Property, values: Set[str]) -> None:
    """Only where such a value occurs, which spares all other models a pass over their largest properties."""
    add = partial(text.add, about=end.iri, target=text.subjects_of(end.iri), path=text.term(end.iri))
    if "" in values and end.min and local_name(end.domain) == "IdentifiedObject":  # elsewhere a blank may mean "none"
        add("empty-value", constraint="sh:minLength 1", message=f"{text.label(end.iri)} is empty; expected a text")
    is_required = scope.family.finite_required  # then the datatype's pattern refuses INF and NaN, but not 1E999
    numbers = filter(_is_float, values) if _FORMS.get(end.datatype) == _FLOAT else ()
    if infinite := sorted(each for each in numbers if not is_required or each[-1].isdigit()):
        pattern = "|".join(re.sub("[+.]", r"[\g<0>]", each) for each in infinite)
        add(
            "datatype" if is_required else "non-finite-value",
            constraint=f"sh:not [ sh:pattern {quoted(f'^({pattern})$')} ]",
            message=f"{text.label(end.iri)} {'must' if is_required else 'should'} be a finite number",
            found='"{?value}"',
        )


def _add_datatype(text: ShapesText, end: Property, *, finite: bool) -> None:
    found = '"{?value}"'
    if end.kind != "attribute":
        constraint = "sh:nodeKind sh:BlankNodeOrIRI"
        form = "a nested" if end.kind == "compound" else "a reference (rdf:resource) to an object of class"
        expected, found = f"{form} {text.label(end.range)}", f"the text {found}"
    elif end.datatype in _FORMS:
        pattern, expected = _FORMS[end.datatype]
        pattern = pattern.removesuffix(_NOT_FINITE) if finite else pattern
        constraint = "sh:pattern " + quoted(f"^[ \\t\\r\\n]*({pattern})[ \\t\\r\\n]*$")
        expected += f", in {end.unit}" if end.unit else ""
    else:
        constraint, expected, found = "sh:nodeKind sh:Literal", "text", "a reference to {?value}"
    text.add(
        "datatype",
        end.iri,
        target=text.subjects_of(end.iri),
        path=text.term(end.iri),
        constraint=constraint,
        message=f"{text.label(end.iri)} must be {expected}",
        found=found,
    )


def _add_enumeration(text: ShapesText, scope: Scope, end: Property, values: Set[str]) -> None:
    vocabulary = scope.declared if end.range in scope.declared.enumerations and not scope.family.open else scope.known
    literals = vocabulary.enumerations.get(end.range)
    if not literals:  # a vocabulary that lists no literal rules none out
        return
    expected = f"{text.label(end.iri)} must refer to a literal of {text.label(end.range)}"
    if len(literals) <= _MOST_LITERALS_LISTED:
        expected += f" ({listing(local_name(each).partition('.')[2] or local_name(each) for each in literals)})"
    wrong = sorted(filter(is_iri, values - set(literals)))
    hints = {value: meant for value in wrong[:_MOST_HINTS] if (meant := near_term(value, literals))}

    checks = {f"sh:in {text.members((*literals, *hints))}": "{?value}"}
    for value, meant in hints.items():
        checks[f"sh:not [ sh:in {text.members([value])} ]"] = f"{text.label(value)}. {text.hint(value, meant)}"
    for constraint, found in checks.items():
        text.add(
            "enumeration",
            end.iri,
            target=text.subjects_of(end.iri),
            path=text.term(end.iri),
            constraint=constraint,
            message=expected,
            found=found,
        )
