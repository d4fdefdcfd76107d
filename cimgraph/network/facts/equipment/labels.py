"""One name, one class and one authority for each object, as `net:` facts."""

from pathlib import PurePosixPath

from cimgraph.model.merged import MergedModel
from cimgraph.network.facts._tables import Pairs, table_of
from cimgraph.network.reading.selection import selection_of
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import TYPE, Literal, Term, is_blank

TERMS = frozenset({"label", "class", "authority"})


def facts(merged: MergedModel) -> Table:
    types, selection = merged.graph.relation(TYPE), selection_of(merged)
    ancestors = merged.family.vocabulary.ancestors if merged.family else lambda _: ()
    # A boundary comes last, so that it keeps the objects that the authorities repeat.
    documents = sorted(merged.documents, key=lambda document: document.is_boundary)

    def labels() -> Pairs:
        return ((each, Literal(selection.name_of(str(each)))) for each in types.one)

    def depth(class_: Term) -> tuple[int, str]:
        return len(ancestors(str(class_))), str(class_)

    def classes() -> Pairs:
        return (types.one | {each: max(found, key=depth) for each, found in types.many.items()}).items()

    def authorities() -> Pairs:
        found: dict[Term, Term] = {}
        for document in documents:
            compounds = filter(is_blank, document.parsed.body.types.subjects)
            authority = Literal(
                document.authority or PurePosixPath(document.file).name.encode(errors="backslashreplace").decode()
            )
            found |= dict.fromkeys((*document.defined, *compounds), authority)
        return found.items()

    return table_of({"label": labels, "class": classes, "authority": authorities})
