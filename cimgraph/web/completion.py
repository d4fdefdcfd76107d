"""The terms that the query editor offers."""

from collections import Counter
from collections.abc import Iterator

from cimgraph.cimxml.namespaces import NET
from cimgraph.model.dataset import Dataset
from cimgraph.network import facts
from cimgraph.rdf.arrays import distinct
from cimgraph.rdf.statements import NODE
from cimgraph.rdf.terms import SUBCLASS_OF, TYPE, compact, local_name


def completions(dataset: Dataset) -> list[tuple[str, str, int]]:
    """Each term with its prefix, what it is, and how often the model uses it; those in use first."""
    uses: Counter[str] = Counter()
    meanings: dict[str, str] = {}
    for document in dataset.documents:
        for statements in (document.parsed.body, *([document.header.statements] if document.header else [])):
            for (property_, kind), column in statements.columns.items():
                uses[property_] += len(column)
                meanings[property_] = "reference" if kind == NODE else "attribute"
            uses.update(statements.types.values)
            meanings |= dict.fromkeys(set(statements.types.values), "class")
    meanings |= _declared(dataset)
    terms = ((compact(iri, dataset.prefixes), iri) for iri in meanings)
    found = [(short, meanings[iri], uses[iri]) for short, iri in terms if short != iri]
    return sorted(found, key=lambda term: (not term[2], term[0].casefold()))


def _declared(dataset: Dataset) -> Iterator[tuple[str, str]]:
    yield SUBCLASS_OF, "class hierarchy"
    yield from ((NET + term, "derived") for term in sorted(facts.terms()))
    for table in dataset.additions.values():
        yield from ((property_, "joined") for property_ in table.properties if property_ != TYPE)
        yield from ((class_, "class") for class_ in table.dictionary.texts(distinct(table.nodes(TYPE))))
    for merged in dataset.merged_models:
        yield from ((property_, "about documents") for property_ in merged.document_facts.properties)
        if merged.family:
            vocabulary = merged.family.vocabulary
            yield from ((iri, "class") for iri in vocabulary.classes)
            yield from ((iri, "value") for literals in vocabulary.enumerations.values() for iri in literals)
            for iri, each in vocabulary.properties.items():
                if each.written:
                    kind = (
                        local_name(each.datatype) if each.datatype else f"\N{RIGHTWARDS ARROW} {local_name(each.range)}"
                    )
                    yield iri, f"{kind}, {each.unit}" if each.unit else kind
