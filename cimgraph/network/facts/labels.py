"""One name, one class and one authority for each object, as `net:` facts."""

from pathlib import PurePosixPath

from cimgraph.model.merged import Assembly
from cimgraph.network.facts._tables import Pairs, table_of
from cimgraph.network.reading.selection import selection_of
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import TYPE, Literal, Term, is_blank

TERMS = frozenset({"label", "class", "authority"})


def facts(assembly: Assembly) -> Table:
    types, selection = assembly.graph.relation(TYPE), selection_of(assembly)
    ancestors = assembly.family.vocabulary.ancestors if assembly.family else lambda _: ()
    # A boundary comes last, so that it keeps the objects that the authorities repeat.
    parts = sorted(assembly.parts, key=lambda part: part.is_boundary)

    def labels() -> Pairs:
        return ((each, Literal(selection.name_of(str(each)))) for each in types.one)

    def depth(class_: Term) -> tuple[int, str]:
        return len(ancestors(str(class_))), str(class_)

    def classes() -> Pairs:
        return (types.one | {each: max(found, key=depth) for each, found in types.many.items()}).items()

    def authorities() -> Pairs:
        found: dict[Term, Term] = {}
        for part in parts:
            compounds = filter(is_blank, part.document.body.types.subjects)
            authority = Literal(
                part.authority or PurePosixPath(part.file).name.encode(errors="backslashreplace").decode()
            )
            found |= dict.fromkeys((*part.defined, *compounds), authority)
        return found.items()

    return table_of({"label": labels, "class": classes, "authority": authorities})
