"""RDFS and OWL 2 RL inference: owlrl closes the schema, which is then applied to the facts in bulk."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import filterfalse, repeat

from cimgraph.cimxml.namespaces import PREFIXES
from cimgraph.limits import Limits
from cimgraph.linked.inference.extents import Extents
from cimgraph.linked.inference.inconsistencies import Inconsistencies
from cimgraph.linked.inference.owl_rules import saturate
from cimgraph.linked.inference.schema import (
    DOMAIN,
    HIERARCHY,
    INVERSE_OF,
    LIST_LINKS,
    RANGE,
    SAME_AS,
    Schema,
    closure,
    is_named_class,
    is_worth_stating,
)
from cimgraph.model.dataset import Dataset
from cimgraph.model.querying import QueryStore
from cimgraph.profiles.families import families
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.relation import Relation
from cimgraph.rdf.table import Columns, Table
from cimgraph.rdf.terms import OWL, SUBCLASS_OF, TYPE, Term, Triple, compact, is_blank, namespace_of

# Classes whose members the rules take as axioms.
_KINDS = frozenset(
    OWL + name
    for name in (
        *("FunctionalProperty", "InverseFunctionalProperty", "TransitiveProperty", "SymmetricProperty"),
        *("AsymmetricProperty", "IrreflexiveProperty", "AllDifferent", "AllDisjointClasses", "AllDisjointProperties"),
    )
)


def inferred(dataset: Dataset, regime: str) -> tuple[Table, Inconsistencies | None]:
    """The triples that follow and are not stated. RDFS knows no inconsistency."""
    owl = regime == "owl-rl"
    graph = premises(dataset)
    extents = _saturated(graph, owl)
    if reason := _reason_for_slow_path(extents):
        table = _by_owlrl(graph, owl, reason)
        extents = _saturated(Graph([*graph.tables, table]), owl)
    else:
        table = _in_bulk(extents)
    return table, Inconsistencies(extents, dataset.prefixes) if owl else None


def premises(dataset: Dataset) -> Graph:
    """The merged model and all joined graphs, with the vocabularies' axioms on the terms that they use."""
    merged = QueryStore(dataset).merged
    return Graph([*merged.tables, Table.from_triples(dict.fromkeys(_vocabulary_axioms(dataset, merged)))])


def _vocabulary_axioms(dataset: Dataset, whole: Graph) -> Iterator[Triple]:
    """Subclasses and inverses. Domains and ranges would turn a wrong reference into a wrong class."""
    schema = Schema(whole, owl=True)
    in_axioms = {term for name in schema.predicates for pair in schema.stated(name) for term in pair}
    used = sorted(term for term in {*whole.members, *whole.properties, *in_axioms} if isinstance(term, str))
    own = [merged.family for merged in dataset.merged_models if merged.family]
    further = set(map(namespace_of, used)) - {family.namespaces["cim"] for family in own}
    for family in (*own, *(each for each in families().values() if each.namespaces["cim"] in further)):
        classes, properties = family.vocabulary.classes, family.vocabulary.properties
        for term in used:
            for class_ in (term, *family.vocabulary.ancestors(term)) if term in classes else ():
                parents = classes[class_].parents if class_ in classes else ()
                yield from ((class_, SUBCLASS_OF, parent) for parent in parents)
            if term in properties and properties[term].inverse:
                one, other = sorted((term, properties[term].inverse))
                yield one, INVERSE_OF, other


def _saturated(graph: Graph, owl: bool) -> Extents:
    extents = Extents(Schema(graph, owl=owl))
    saturate(extents)
    return extents


def _reason_for_slow_path(extents: Extents) -> str | None:
    """Closing the schema first is complete only if no inferred fact is an axiom, or read as a membership."""
    schema = extents.schema
    terms: set[Term] = {*schema.graph.members, *schema.graph.properties}
    # Ontologies describe their lists, which is harmless while no link is inferred.
    fixed = (name for name in LIST_LINKS if extents.sources(name) in ([], [(name, False)]))
    reserved = {TYPE, *schema.predicates, *(_KINDS if schema.owl else ())} - (set(fixed) - extents.added.keys())
    for axiom in sorted(schema.predicates):
        for pair in schema.stated(axiom):
            terms.update(pair)
            for term in pair:
                if term in reserved:
                    return f"an axiom about {compact(str(term), PREFIXES)}"
    lists = (listed for axiom in ("oneOf", "distinctMembers", "members") for _, listed in schema.listed(axiom))
    individuals = {each for listed in lists for each in listed}
    for axiom in "hasValue", "sourceIndividual", "targetIndividual":
        individuals.update(schema.stated(OWL + axiom).values)
    terms -= individuals - {*extents.classes, *extents.properties}
    if punned := sorted(map(str, terms.intersection(extents.aliases))):
        return f"owl:sameAs on the class or property {punned[0]}"
    return None


def _by_owlrl(graph: Graph, owl: bool, reason: str) -> Table:
    limits = Limits.from_environment()
    if sum(len(graph.columns(name)[0]) for name in graph.properties) > limits.slow_inference_triples:
        raise limits.refusal("slow_inference_triples", f"{reason} needs slow inference, and the number of triples", "")
    stated = dict.fromkeys(graph.triples(None, None, None))
    return Table.from_triples(
        each for each in closure(stated, owl=owl) if each not in stated and is_worth_stating(each)
    )


def _in_bulk(extents: Extents) -> Table:
    makers: dict[str, Callable[[], Columns]] = {TYPE: partial(_memberships, extents)}
    for name in HIERARCHY:
        makers[name] = partial(_hierarchy, extents.schema, name)
    for name in map(str, extents.properties):
        sources = extents.sources(name)
        may_grow = sources and (extents.aliases or name in extents.added or sources != [(name, False)])
        if may_grow and name not in (*makers, DOMAIN, RANGE) and not is_blank(name):
            makers[name] = partial(_pairs, extents, name)
    return Table(makers)


def _memberships(extents: Extents) -> Columns:
    subjects: list[Term] = []
    classes: list[Term] = []
    for class_ in filter(is_named_class, extents.classes):
        stated = set(extents.schema.graph.members.get(class_, ()))
        subjects += filterfalse(stated.__contains__, extents.members(class_))
        classes += repeat(class_, len(subjects) - len(classes))
    return subjects, classes


def _hierarchy(schema: Schema, name: str) -> Columns:
    stated = schema.graph.relation(name)
    pairs = ((s, o) for s, o in schema.closed[name] if o not in stated[s] and is_worth_stating((str(s), name, o)))
    return Relation.of(pairs).columns()


def _pairs(extents: Extents, name: str) -> Columns:
    stated = set(zip(*extents.schema.graph.columns(name), strict=True))
    pairs = [pair for pair in extents.pairs(name) if pair not in stated]
    if name == SAME_AS:
        pairs = [(subject, value) for subject, value in pairs if subject != value]
    return [subject for subject, _ in pairs], [value for _, value in pairs]
