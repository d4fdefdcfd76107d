"""Statements as N-Quads for an Oxigraph store, made from whole columns."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, repeat

from cimgraph.rdf.arrays import Codes, group
from cimgraph.rdf.dictionary import COMPUTED_TAG, IRI_TAG, STRING_TAG, Dictionary, tags_of
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.oxigraph import stored_form
from cimgraph.rdf.terms import Literal

_ROWS_PER_TEXT = 20_000
_needs_escapes = re.compile(r'["\\\n\r]').search


def stored_quads(name: str | None, graph: Graph, properties: Iterable[str] | None = None) -> Iterator[str]:
    """Texts of whole lines, none of them empty. The name None is the default graph."""
    for property_ in graph.properties if properties is None else properties:
        yield from quads_of(graph.dictionary, property_, *graph.codes(property_), name)


def quads_of(
    dictionary: Dictionary, property_: str, subjects: Codes, values: Codes, name: str | None = None
) -> Iterator[str]:
    end = f" <{name}> .\n" if name else " .\n"
    for start in range(0, len(subjects), _ROWS_PER_TEXT):
        rows = slice(start, start + _ROWS_PER_TEXT)
        (opening, left, closing), (before, right, after) = (
            _spelt(dictionary, each[rows]) for each in (subjects, values)
        )
        cells = zip(left, repeat(f"{closing} <{property_}> {before}"), right, repeat(after + end + opening))
        yield (opening + "".join(chain.from_iterable(cells))).removesuffix(opening)


def _spelt(dictionary: Dictionary, codes: Codes) -> tuple[str, list[str], str]:
    """What stands before each term, the terms, and what stands after each."""
    tags = tags_of(codes)
    tag = int(tags[0])
    if (tag == IRI_TAG or STRING_TAG <= tag < COMPUTED_TAG) and (tags == tag).all():
        texts, first = dictionary.texts(codes), dictionary.term(int(codes[0]))
        if not isinstance(first, Literal):
            return "<", texts, ">"
        if not _needs_escapes("".join(texts)):
            return '"', texts, stored_form(first._replace(text=""))[1:]
    numbers, firsts = group(codes)
    forms = list(map(stored_form, dictionary.bound_terms(codes[firsts])))
    return "", list(map(forms.__getitem__, numbers.tolist())), ""
