"""One name, one class and one authority for each object, as `net:` facts."""

from functools import partial
from pathlib import PurePosixPath

from cimgraph.model.assembly import Assembly
from cimgraph.model.table import Columns, Table
from cimgraph.network.wiring import Selection
from cimgraph.terms import NET, TYPE, Literal, Term, is_blank

TERMS = frozenset({"label", "class", "authority"})


def facts(assembly: Assembly) -> Table:
    types, selection = assembly.graph.relation(TYPE), Selection(assembly)
    ancestors = assembly.family.vocabulary.ancestors if assembly.family else lambda _: ()
    # A boundary comes last, so that it keeps the objects that the authorities repeat.
    parts = sorted(assembly.parts, key=lambda part: part.is_boundary)

    def labels() -> dict[Term, Term]:
        return {each: Literal(selection.name_of(str(each))) for each in types.one}

    def depth(class_: Term) -> tuple[int, str]:
        return len(ancestors(str(class_))), str(class_)

    def classes() -> dict[Term, Term]:
        return types.one | {each: max(found, key=depth) for each, found in types.many.items()}

    def authorities() -> dict[Term, Term]:
        found: dict[Term, Term] = {}
        for part in parts:
            compounds = filter(is_blank, part.document.body.types.subjects)
            authority = Literal(part.authority or PurePosixPath(part.file).name)
            found |= dict.fromkeys((*part.defined, *compounds), authority)
        return found

    makers = {"label": labels, "class": classes, "authority": authorities}

    def columns(term: str) -> Columns:
        values = makers[term]()
        return list(values), list(values.values())

    return Table({NET + term: partial(columns, term) for term in makers}, on_request=True)
