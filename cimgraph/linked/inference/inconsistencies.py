"""The rules of OWL 2 RL that conclude `false`, each naming the object and the axiom."""

from collections.abc import Iterator, Mapping
from itertools import combinations

from cimgraph.linked.inference.extents import Extents, value_of
from cimgraph.linked.inference.owl_rules import bounded, single_valued
from cimgraph.linked.inference.schema import SAME_AS
from cimgraph.model.joined_graphs import Inconsistency
from cimgraph.rdf.relation import Relation
from cimgraph.rdf.terms import OWL, XSD, Literal, Term, compact, is_blank

# Literals of these types are different whenever `value_of` says so; two dates may be one instant.
_COMPARABLE = ("string", "langstring", "boolean", "integer", "int", "long", "short", "decimal", "float", "double")


class Inconsistencies:
    def __init__(self, extents: Extents, prefixes: Mapping[str, str]) -> None:
        self._extents, self._schema, self._prefixes = extents, extents.schema, prefixes

    def __call__(self) -> list[Inconsistency]:
        return list(dict.fromkeys([*self._classes(), *self._identities(), *self._properties(), *self._counts()]))

    def _classes(self) -> Iterator[Inconsistency]:
        """cax-dw, cax-adc, cls-com and cls-nothing2."""
        members, stated = self._extents.members, self._schema.stated
        for one, other in self._opposed(
            "AllDisjointClasses", stated(OWL + "disjointWith"), stated(OWL + "complementOf")
        ):
            message = f"It belongs to both {self._shown(one)} and {self._shown(other)}, which exclude each other."
            yield from (Inconsistency(str(each), message) for each in members(one) if each in members(other))
        for each in members(OWL + "Nothing"):
            yield Inconsistency(str(each), "It belongs to owl:Nothing, which can have no member.")

    def _identities(self) -> Iterator[Inconsistency]:
        """eq-diff1 to 3."""
        aliases = self._extents.aliases
        clashes = [(a, b) for a, b in self._extents.pairs(OWL + "differentFrom") if a == b or b in aliases.get(a, ())]
        clashes = [(a, b) for a, b in clashes if a != b or a not in aliases]
        for listed in self._lists("AllDifferent"):
            seen: dict[Term, Term] = {}
            for each in listed:
                identity = aliases.get(each, (each,))[0]
                clashes += [(seen[identity], each)] if identity in seen else []
                seen[identity] = each
        for one, other in dict.fromkeys(tuple(sorted(pair, key=repr)) for pair in clashes):
            message = f"It is both the same as {self._shown(other)} and different from it."
            yield Inconsistency(str(one), message, SAME_AS)

    def _properties(self) -> Iterator[Inconsistency]:
        """prp-irp, prp-asyp, prp-pdw, prp-adp and prp-npa."""
        schema, pairs, shown = self._schema, self._extents.pairs, self._shown
        for each in schema.of_kind("IrreflexiveProperty"):
            message = f"It refers to itself by {shown(each)}, which is irreflexive."
            yield from (Inconsistency(str(s), message, str(each)) for s, o in pairs(each) if s == o)
        for each in schema.of_kind("AsymmetricProperty"):
            for subject, value in pairs(each):
                if (value, subject) in pairs(each) and repr(subject) <= repr(value):
                    message = f"It and {shown(value)} refer to each other by {shown(each)}, which is asymmetric."
                    yield Inconsistency(str(subject), message, str(each))
        for one, other in self._opposed("AllDisjointProperties", schema.stated(OWL + "propertyDisjointWith")):
            for subject, value in pairs(one):
                if (subject, value) in pairs(other):
                    message = f"It has {shown(value)} as both {shown(one)} and {shown(other)}, which are disjoint."
                    yield Inconsistency(str(subject), message, str(one))
        for node, subject in schema.stated(OWL + "sourceIndividual"):
            values = (*schema.stated(OWL + "targetIndividual")[node], *schema.stated(OWL + "targetValue")[node])
            for each in schema.stated(OWL + "assertionProperty")[node]:
                for value in (value for value in values if (subject, value) in pairs(each)):
                    message = f"It has {shown(value)} as {shown(each)}, which is asserted not to hold."
                    yield Inconsistency(str(subject), message, str(each))

    def _counts(self) -> Iterator[Inconsistency]:
        """cls-maxc1 and cls-maxqc1 and 2; dt-diff where two literals would have to be the same."""
        shown = self._shown
        for _, property_, pairs in bounded(self._extents, 0):
            for subject, value in pairs:
                message = f"It has {shown(value)} as {shown(property_)}, where its class allows none."
                yield Inconsistency(str(subject), message, str(property_))
        for property_, pairs in single_valued(self._extents):
            for subject, values in Relation.of(pair for pair in pairs if _is_comparable(pair[1])).many.items():
                if len(set(map(value_of, values))) > 1:
                    message = f"It has {' and '.join(sorted(map(shown, values)))} as {shown(property_)}; expected one."
                    yield Inconsistency(str(subject), message, str(property_))

    def _opposed(self, kind: str, *stated: Relation) -> list[tuple[Term, ...]]:
        pairs = [pair for each in stated for pair in each]
        pairs += (pair for listed in self._lists(kind) for pair in combinations(listed, 2))
        return list(dict.fromkeys(tuple(sorted(pair, key=repr)) for pair in pairs))

    def _lists(self, kind: str) -> Iterator[list[Term]]:
        nodes = set(self._schema.of_kind(kind))
        for axiom in "members", "distinctMembers":
            yield from (listed for node, listed in self._schema.listed(axiom) if node in nodes)

    def _shown(self, term: Term) -> str:
        if isinstance(term, Literal):
            return repr(term.text[:200]) if term.datatype == XSD + "string" else term.text[:200]
        if not is_blank(term):
            return compact(term, self._prefixes)
        for axiom, wording in ("complementOf", "the complement of"), ("onProperty", "a restriction on"):
            if (part := self._schema.stated(OWL + axiom).one.get(term)) and not is_blank(part):
                return f"{wording} {self._shown(part)}"
        return "an unnamed node"


def _is_comparable(term: Term) -> bool:
    return isinstance(term, Literal) and term.datatype.lower().endswith(_COMPARABLE)
