"""Writing graphs as Turtle, TriG, N-Quads and JSON-LD, with each value as it was written."""

import json
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from typing import TypeAlias

from cimgraph.rdf.terms import STRING, TYPE, Literal, Term, is_blank, local_name, namespace_of, ntriples

# Values by property, by subject. A dict serves as a set that keeps its order.
Objects: TypeAlias = dict[str, dict[str, dict[Term, None]]]
Graphs: TypeAlias = Iterable[tuple[str | None, Objects]]  # None names the default graph

_is_prefix = re.compile(r"[A-Za-z]([\w.-]*\w)?", re.ASCII).fullmatch
_is_local_name = re.compile(r"\w([\w.-]*\w)?", re.ASCII).fullmatch


def abbreviator(prefixes: Mapping[str, str]) -> Callable[[str], str | None]:
    by_namespace = {namespace: prefix for prefix, namespace in reversed(list(prefixes.items()))}

    def abbreviated(iri: str) -> str | None:
        prefix = by_namespace.get(namespace_of(iri))
        return f"{prefix}:{local_name(iri)}" if prefix and _is_local_name(local_name(iri)) else None

    return cache(abbreviated)


def usable_prefixes(prefixes: Mapping[str, str]) -> dict[str, str]:
    # In JSON-LD a prefix that is also a scheme would change the IRIs of that scheme.
    names = (prefix for prefix in prefixes if _is_prefix(prefix) and prefix not in ("urn", "mailto", "tag", "file"))
    return {prefix: prefixes[prefix] for prefix in names if prefixes[prefix].endswith(("#", "/"))}


def speller(prefixes: Mapping[str, str]) -> Callable[[Term], str]:
    """Spells a term in Turtle."""
    abbreviated = abbreviator(usable_prefixes(prefixes))

    def spelt(term: Term) -> str:
        if isinstance(term, str):
            return abbreviated(term) or ntriples(term)
        if term.language or term.datatype == STRING:
            return ntriples(term)
        return f"{ntriples(Literal(term.text))}^^{spelt(term.datatype)}"

    return spelt


def trig(graphs: Graphs, prefixes: Mapping[str, str]) -> Iterator[str]:
    """With only a default graph, this is Turtle."""
    prefixes, spelt = usable_prefixes(prefixes), speller(prefixes)
    yield "".join(f"@prefix {prefix}: <{namespace}> .\n" for prefix, namespace in prefixes.items())
    for name, objects in graphs:
        yield f"\n<{name}> {{\n" if name else ""
        for subject, said in objects.items():
            lines = (
                f"{'a' if property_ == TYPE else spelt(property_)} {spelt(value)}"
                for property_, values in said.items()
                for value in values
            )
            yield f"\n{spelt(subject)} " + " ;\n    ".join(lines) + " .\n"
        yield "}\n" if name else ""


def nquads(graphs: Graphs, _prefixes: Mapping[str, str]) -> Iterator[str]:
    for name, objects in graphs:
        end = f" <{name}> .\n" if name else " .\n"
        for subject, said in objects.items():
            start = ntriples(subject)
            yield "".join(f"{start} <{key}> {ntriples(value)}{end}" for key, values in said.items() for value in values)


def jsonld(graphs: Graphs, prefixes: Mapping[str, str]) -> Iterator[str]:
    """One object a line, with the keys in the order that a streaming parser needs."""
    prefixes = usable_prefixes(prefixes)
    abbreviated = abbreviator(prefixes)

    def value_of(term: Term) -> object:
        if isinstance(term, str):
            return {"@id": term}
        if term.language:
            return {"@value": term.text, "@language": term.language}
        datatype = abbreviated(term.datatype) or term.datatype
        return term.text if term.datatype == STRING else {"@type": datatype, "@value": term.text}

    def node_of(subject: str, said: dict[str, dict[Term, None]]) -> str:
        classes = [each for each in said.get(TYPE, ()) if isinstance(each, str) and not is_blank(each)]
        node: dict[str, list[object]] = {"@type": [abbreviated(each) or each for each in classes], "@id": [subject]}
        for property_, values in said.items():
            rest = [value for value in values if property_ != TYPE or value not in classes]
            node[abbreviated(property_) or property_] = list(map(value_of, rest))
        short = {key: values[0] if len(values) == 1 else values for key, values in node.items() if values}
        return json.dumps(short, ensure_ascii=False)

    yield f'{{"@context": {json.dumps(prefixes, ensure_ascii=False)}, "@graph": ['
    separator = "\n"
    for name, objects in graphs:
        if name:
            yield f'{separator}{{"@id": {json.dumps(name, ensure_ascii=False)}, "@graph": ['
            separator = "\n"
        for subject, said in objects.items():
            yield separator + node_of(subject, said)
            separator = ",\n"
        if name:
            yield "\n]}"
            separator = ",\n"
    yield "\n]}\n"
