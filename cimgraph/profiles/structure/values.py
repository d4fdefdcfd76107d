"""Shapes on single values: their written form and their enumeration."""

import math
import re
from collections.abc import Mapping, Sequence, Set
from functools import partial

from cimgraph.profiles.spelling import near_term
from cimgraph.profiles.structure.scope import Scope
from cimgraph.profiles.structure.text import ShapesText, listing, quoted
from cimgraph.profiles.vocabulary import Property, is_iri
from cimgraph.rdf.literals import LEXICAL_FORMS, NOT_FINITE, WIDE_YEAR
from cimgraph.rdf.terms import XSD, local_name

HOLLOW_VALUES = frozenset({"", "NaN", "INF", "+INF", "-INF"})
_has_large_exponent = re.compile(r"[eE]\+?[0-9]{3}").search
_MOST_LITERALS_LISTED = 12
_MOST_HINTS = 20  # for one property; each is a shape

_FLOATS = (XSD + "float", XSD + "double")
_EXPECTED = {
    **dict.fromkeys(_FLOATS, "a number such as 1.5 or 2E-3"),
    XSD + "decimal": "a decimal number such as 1.5",
    XSD + "integer": "a whole number",
    XSD + "boolean": "true or false",
    XSD + "dateTime": "a date and time such as 2030-01-31T12:00:00Z",
    XSD + "date": "a date such as 2030-01-31",
    XSD + "time": "a time such as 12:00:00",
    XSD + "gMonthDay": "a month and day such as --01-31",
    XSD + "duration": "a duration such as PT15M",
}
_is_float = re.compile(LEXICAL_FORMS[XSD + "float"]).fullmatch


def _pattern(datatype: str, *, finite: bool) -> str:
    """A pattern, as sh:datatype passes "inf" or "1_0" in other tools, and fails on the untyped literals of CIMXML."""
    form = LEXICAL_FORMS[datatype].removeprefix(WIDE_YEAR)  # CIM's years have four digits
    form = re.sub("^--", "(--)?", form)  # CIM16 writes a month and day without the dashes
    return f"^[ \\t\\r\\n]*({form.removesuffix(NOT_FINITE) if finite else form})[ \\t\\r\\n]*$"


def hollow_values(end: Property, written: Sequence[str]) -> set[str]:
    """The texts of an attribute that are well formed and still say nothing: empty, or no finite number."""
    found = set(HOLLOW_VALUES.intersection(written))
    if end.datatype in _FLOATS and _may_be_infinite(written):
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
            add_hollow_values(text, scope, end, values.get(end.iri, frozenset()))


def add_hollow_values(text: ShapesText, scope: Scope, end: Property, values: Set[str]) -> None:
    """Only where such a value occurs, which spares all other models a pass over their largest properties."""
    add = partial(text.add, about=end.iri, target=text.subjects_of(end.iri), path=text.term(end.iri))
    if "" in values and end.min and local_name(end.domain) == "IdentifiedObject":  # elsewhere a blank may mean "none"
        add("empty-value", constraint="sh:minLength 1", message=f"{text.label(end.iri)} is empty; expected a text")
    is_required = scope.family.finite_required  # then the datatype's pattern refuses INF and NaN, but not 1E999
    numbers = filter(_is_float, values) if end.datatype in _FLOATS else ()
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
    elif end.datatype in _EXPECTED:
        constraint, expected = "sh:pattern " + quoted(_pattern(end.datatype, finite=finite)), _EXPECTED[end.datatype]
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
