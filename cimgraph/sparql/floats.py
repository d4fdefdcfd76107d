"""Hiding from a query that the store holds each xsd:float as an xsd:double, which keeps its digits."""

from collections.abc import Mapping

from cimgraph.rdf.terms import XSD
from cimgraph.sparql.tokens import calls, edited, tokenize


def with_floats_as_stored(text: str, prefixes: Mapping[str, str], *, doubles_are_floats: bool = True) -> str:
    """Constants and casts become doubles. With `doubles_are_floats`, DATATYPE gives xsd:float for a double.

    >>> with_floats_as_stored('ASK { FILTER(?v = "0.4"^^xsd:float) }', {"xsd": XSD})
    'ASK { FILTER(?v = "0.4"^^<http://www.w3.org/2001/XMLSchema#double>) }'
    """
    if "float" not in text and "DATATYPE" not in text.upper():
        return text
    tokens = tokenize(text)
    declared = {
        tokens[at + 1].text[:-1]: each.text[1:-1] for at, each in enumerate(tokens[2:]) if tokens[at].key == "PREFIX"
    }
    spellings = {
        f"<{XSD}float>",
        *(f"{prefix}:float" for prefix, iri in {**prefixes, **declared}.items() if iri == XSD),
    }
    edits = [
        (token.start, token.end, f"<{XSD}double>")
        for before, token, after in zip(tokens, tokens[1:], tokens[2:], strict=False)
        if token.text in spellings and (before.key == "^^" or after.key == "(")
    ]
    for call in calls(tokens, {"DATATYPE", "STRDT"}):
        if call.name.key == "STRDT" and len(call.arguments) == 2 and (datatype := call.arguments[1]):
            edits += _renaming(datatype[0].start, datatype[-1].end, "float", "double")
        elif call.name.key == "DATATYPE" and doubles_are_floats:
            edits += _renaming(call.name.start, call.end, "double", "float")
    return edited(text, edits)


def _renaming(start: int, end: int, old: str, new: str) -> list[tuple[int, int, str]]:
    return [(start, start, "IRI(REPLACE(STR("), (end, end, f'), "^{XSD}{old}$", "{XSD}{new}"))')]
