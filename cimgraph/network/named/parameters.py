"""The parameters of named queries. A value becomes exactly one RDF term, so it cannot change a query's structure."""

import json
import re
from dataclasses import dataclass
from difflib import get_close_matches
from math import isfinite
from typing import TypeAlias

from cimgraph.cimxml.identifiers import UUID_PREFIX, iri_of, usual_reference
from cimgraph.cimxml.namespaces import ID
from cimgraph.errors import InputError
from cimgraph.model.dataset import Dataset
from cimgraph.model.merged import MergedModel
from cimgraph.network.reading.selection import selection_of
from cimgraph.rdf.literals import number_of
from cimgraph.rdf.terms import TYPE, XSD, Literal, is_blank, ntriples, text_of

Argument: TypeAlias = str | float | bool

_DECLARATION = re.compile(r"@param (\w+) (\w+)(?: = (.+?))? -- (.+)")
_FLAGS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}
_MOST_CANDIDATES = 10


@dataclass(frozen=True)
class Parameter:
    """`type` is `number`, `boolean`, `text`, `object`, or the CIM class of an object. No default means required."""

    name: str
    type: str
    default: Argument | None
    description: str

    @classmethod
    def declared(cls, line: str) -> "Parameter":
        """
        >>> Parameter.declared("@param min_kv number = 0 -- The lowest voltage")
        Parameter(name='min_kv', type='number', default=0, description='The lowest voltage')
        """
        found = _DECLARATION.fullmatch(line)
        if found is None:
            raise ValueError(f"not a parameter's declaration: {line}")
        return cls(found[1], found[2], json.loads(found[3] or "null"), found[4])

    @property
    def required(self) -> bool:
        return self.default is None

    def term(self, value: Argument, dataset: Dataset | None) -> str:
        """The value in SPARQL. Without a dataset to look in, an object's name stays a name."""
        text = str(value)
        if self.type == "number":
            number = number_of(Literal(text.strip(), XSD + "double"))
            if number is None or not isfinite(number):
                raise InputError(f"{self.name} must be a number such as 0.4, not {text!r}")
            return repr(number).removesuffix(".0") if number.is_integer() and abs(number) < 1e15 else _double(number)
        if self.type == "boolean":
            if (flag := _FLAGS.get(text.strip().lower())) is None:
                raise InputError(f"{self.name} must be true or false, not {text!r}")
            return str(flag).lower()
        if text != text.encode(errors="replace").decode():
            raise InputError(f"{self.name} is not valid Unicode text")
        if self.type == "text" or not text.strip():
            return ntriples(Literal(text.strip()))
        if dataset is not None:
            return ntriples(_find(dataset, text.strip(), self.type))
        iri = _as_iri(text.strip())
        return ntriples(iri if text.startswith(("id:", "<", ID)) or not iri.startswith(ID) else Literal(text.strip()))


def _double(number: float) -> str:
    """A decimal would not compare equal to the double that the model's same digits give."""
    return repr(number) if "e" in repr(number) else f"{number!r}e0"


def _as_iri(text: str) -> str:
    """Also from the forms in which results show one."""
    return iri_of(ID + text[3:] if text.startswith("id:") else text.removeprefix("<").removesuffix(">"))


def _find(dataset: Dataset, wanted: str, class_: str) -> str:
    """An identifier goes before a name, and a name's exact spelling before another case."""
    selections = {
        each: selection
        for merged in dataset.merged_models
        for selection in [selection_of(merged)]
        for each in _members(merged, class_)
    }
    found = selections.keys() & {_as_iri(wanted), iri_of("_" + wanted), UUID_PREFIX + wanted}
    if len(found) == 1:
        return found.pop()
    names = {each: selection.name_of(each) for each, selection in selections.items() if selection.is_named(each)}
    found = found or {each for each, name in names.items() if name == wanted}
    found = found or {each for each, name in names.items() if name.casefold() == wanted.casefold()}
    found = found or selections.keys() & _with_mrid(dataset, wanted)
    if len(found) == 1:
        return found.pop()
    if found:
        listed = sorted(f"{selections[each].class_of(each)} {_identifier(each)}" for each in found)
        more = ", ..." if len(listed) > _MOST_CANDIDATES else ""
        candidates = ", ".join(listed[:_MOST_CANDIDATES]) + more
        raise InputError(f"{wanted!r} matches {len(found)} objects; give the identifier of one: {candidates}")
    close = get_close_matches(wanted, sorted(set(names.values())))
    hint = f"; did you mean {' or '.join(map(repr, close))}?" if close else ""
    raise InputError(f"no {class_} has the name, identifier or IRI {wanted!r}{hint}")


def _members(merged: MergedModel, class_: str) -> list[str]:
    graph = merged.graph
    if class_ == "object" or merged.family is None:  # without a vocabulary, subclasses are unknown
        return [each for each in map(str, graph.relation(TYPE).one) if not is_blank(each)]
    return [each for each in map(str, graph.instances(merged.prefixes["cim"] + class_)) if not is_blank(each)]


def _with_mrid(dataset: Dataset, wanted: str) -> set[str]:
    return {
        str(subject)
        for merged in dataset.merged_models
        for subject, mrid in merged.graph.relation(merged.prefixes.get("cim", "") + "IdentifiedObject.mRID")
        if text_of(mrid).strip() == wanted
    }


def _identifier(iri: str) -> str:
    return usual_reference(iri).removeprefix("#")
