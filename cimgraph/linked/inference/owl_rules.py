"""The rules of OWL 2 RL that join facts (OWL 2 Profiles, 4.3), each applied to whole extents at once."""

from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise, product
from typing import TypeAlias

from owlrl.XsdDatatypes import OWL_Datatype_Subsumptions  # type: ignore[import-untyped]

from cimgraph.linked.inference.extents import Extents, Pair, value_of
from cimgraph.linked.inference.schema import SAME_AS, THING
from cimgraph.rdf.graph import reachable
from cimgraph.rdf.relation import Relation
from cimgraph.rdf.terms import OWL, RDFS, TYPE, Literal, Term

Facts: TypeAlias = Iterator[tuple[Term, Term, Term]]

_WIDER = {str(narrow): set(map(str, wide)) for narrow, wide in OWL_Datatype_Subsumptions.items()}


def saturate(extents: Extents) -> None:
    """Apply the rules until none gives anything new."""
    rules = (_memberships, _restrictions, _chains, _identities)
    while extents.add(fact for rule in rules for fact in rule(extents)):
        pass


def bounded(extents: Extents, most: int) -> Iterator[tuple[Term, Term, Iterable[Pair]]]:
    """The restrictions to at most so many values, each with its property and the pairs that it counts."""
    schema = extents.schema
    for kind in "maxCardinality", "maxQualifiedCardinality":
        for node, property_, bound in schema.restrictions(kind):
            members = extents.members(node)
            if members and value_of(bound) == most:
                for class_ in schema.stated(OWL + "onClass")[node] if "Qualified" in kind else (THING,):
                    counts = _test_for(extents, class_)
                    yield node, property_, [(s, o) for s, o in extents.pairs(property_) if s in members and counts(o)]


def single_valued(extents: Extents) -> Iterator[tuple[Term, Iterable[Pair]]]:
    """Pairs of a property in which each subject may have only one value."""
    yield from ((each, extents.pairs(each)) for each in extents.schema.of_kind("FunctionalProperty"))
    yield from ((property_, pairs) for _, property_, pairs in bounded(extents, 1))


def _memberships(extents: Extents) -> Facts:
    """cls-int1 and cls-oo. The closed hierarchy covers cls-int2 and cls-uni."""
    for class_, (first, *others) in extents.schema.listed("intersectionOf"):
        sets = list(map(extents.members, others))
        yield from ((each, TYPE, class_) for each in extents.members(first) if all(each in other for other in sets))
    for class_, individuals in extents.schema.listed("oneOf"):
        yield from ((each, TYPE, class_) for each in individuals)


def _restrictions(extents: Extents) -> Facts:
    """cls-svf, cls-avf and cls-hv."""
    schema = extents.schema
    for node, property_, class_ in schema.restrictions("someValuesFrom"):
        fits = _test_for(extents, class_)
        yield from ((subject, TYPE, node) for subject, value in extents.pairs(property_) if fits(value))
    for node, property_, class_ in schema.restrictions("allValuesFrom"):
        if members := extents.members(node):
            yield from ((value, TYPE, class_) for subject, value in extents.pairs(property_) if subject in members)
    for node, property_, wanted in schema.restrictions("hasValue"):
        same = value_of(wanted)
        having = {subject: None for subject, value in extents.pairs(property_) if value_of(value) == same}
        yield from ((subject, TYPE, node) for subject in having)
        yield from ((each, property_, wanted) for each in extents.members(node) if each not in having)


def _chains(extents: Extents) -> Facts:
    """prp-trp and prp-spo2."""
    for property_ in extents.schema.of_kind("TransitiveProperty"):
        step = extents.relation(property_)
        for subject in step.one:
            yield from ((subject, property_, each) for each in sorted(reachable(step, {*step[subject]}), key=repr))
    for property_, (first, *others) in extents.schema.listed("propertyChainAxiom"):
        pairs = extents.pairs(first)
        for following in others:
            step = extents.relation(following) if pairs else Relation()
            pairs = {(subject, value): None for subject, middle in pairs for value in step[middle]}
        yield from ((subject, property_, value) for subject, value in pairs)


def _identities(extents: Extents) -> Facts:
    """prp-fp, prp-ifp, prp-key, cls-maxc2 and cls-maxqc3 and 4."""
    schema = extents.schema
    for _, pairs in single_valued(extents):
        yield from _same((subject, value) for subject, value in pairs if isinstance(value, str))
    for property_ in schema.of_kind("InverseFunctionalProperty"):
        yield from _same((value_of(value), subject) for subject, value in extents.pairs(property_))
    for class_, properties in schema.listed("hasKey"):
        keys = list(map(extents.relation, properties))
        members = extents.members(class_)
        yield from _same((key, each) for each in members for key in product(*(map(value_of, k[each]) for k in keys)))


def _same(keyed: Iterable[tuple[object, Term]]) -> Facts:
    groups: dict[object, list[Term]] = {}
    for key, individual in keyed:
        groups.setdefault(key, []).append(individual)
    return ((one, SAME_AS, other) for group in groups.values() for one, other in pairwise(group))


def _test_for(extents: Extents, class_: Term) -> Callable[[Term], bool]:
    members = extents.members(class_)

    def fits(value: Term) -> bool:
        if isinstance(value, Literal):
            return class_ in (THING, RDFS + "Literal", value.datatype) or class_ in _WIDER.get(value.datatype, ())
        return class_ == THING or value in members

    return fits
