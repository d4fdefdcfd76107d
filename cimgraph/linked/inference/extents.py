"""The members of each class and the pairs of each property, worked out when they are first asked for."""

from collections.abc import Collection, Iterable, Iterator
from typing import TypeAlias

from cimgraph.linked.inference.schema import DOMAIN, INVERSE_OF, RANGE, SAME_AS, SUBPROPERTY_OF, Schema
from cimgraph.rdf.literals import number_of
from cimgraph.rdf.relation import Relation
from cimgraph.rdf.terms import SUBCLASS_OF, TYPE, XSD, Literal, Term

Pair: TypeAlias = tuple[Term, Term]


class Extents:
    """Applies hierarchies, inverses, domains, ranges and owl:sameAs to the stated facts and to those added.

    Dictionaries stand in for sets, so that the order is the same in every run.
    """

    def __init__(self, schema: Schema) -> None:
        self.schema = schema
        self.added: dict[Term, dict[Pair, None]] = {}  # by property
        self.aliases: dict[Term, list[Term]] = {}  # all names of each individual that has several
        self._subclasses = schema.closed[SUBCLASS_OF].inverse
        self._subproperties = schema.closed[SUBPROPERTY_OF].inverse
        inverses = [*schema.stated(INVERSE_OF), *((each, each) for each in schema.of_kind("SymmetricProperty"))]
        self._inverses = Relation.of([*inverses, *((other, one) for one, other in inverses)])
        self._pairs: dict[Term, dict[Pair, None]] = {}
        self._members: dict[Term, dict[Term, None]] = {}
        self._added_members = Relation()
        self._merge_aliases()

    def add(self, facts: Iterable[tuple[Term, Term, Term]]) -> bool:
        """Whether any of the facts was new."""
        new = [(s, p, o) for s, p, o in facts if not self._holds(s, p, o)]
        for subject, property_, value in new:
            self.added.setdefault(property_, {})[subject, value] = None
        if new:
            self._added_members = Relation.of(self.added.get(TYPE, ())).inverse
            self._merge_aliases()
        return bool(new)

    @property
    def properties(self) -> list[Term]:
        """All that may have a pair."""
        above = self.schema.closed[SUBPROPERTY_OF]
        found = [*self.schema.graph.properties, *self.added]
        return list(dict.fromkeys([*found, *self._inverses.one, *(each for _, each in above)]))

    @property
    def classes(self) -> list[Term]:
        """All that may have a member."""
        schema = self.schema
        implied = (*schema.stated(DOMAIN), *schema.stated(RANGE), *schema.closed[SUBCLASS_OF])
        return list(dict.fromkeys([*schema.graph.members, *self._added_members.one, *(each for _, each in implied)]))

    def sources(self, property_: Term) -> list[tuple[Term, bool]]:
        """The properties whose own pairs are also pairs of this one, and whether they are to be turned round."""
        found = [(property_, False)]
        for each, turned in found:
            steps = [(sub, turned) for sub in self._subproperties[each]]
            steps += ((inverse, not turned) for inverse in self._inverses[each])
            found += (step for step in dict.fromkeys(steps) if step not in found)
        return [(each, turned) for each, turned in found if each in self.added or self.schema.graph.has(str(each))]

    def pairs(self, property_: Term) -> Collection[Pair]:
        if property_ not in self._pairs:
            pairs = self._plain_pairs(property_)
            if aliases := self.aliases:
                touched = [(s, o) for s, o in pairs if s in aliases or o in aliases]
                pairs |= {(x, y): None for s, o in touched for x in aliases.get(s, (s,)) for y in aliases.get(o, (o,))}
            self._pairs[property_] = pairs
        return self._pairs[property_]

    def relation(self, property_: Term) -> Relation:
        return Relation.of(self.pairs(property_))

    def members(self, class_: Term) -> Collection[Term]:
        if class_ not in self._members:
            members: dict[Term, None] = {}
            for each in (class_, *self._subclasses[class_]):
                members.update(dict.fromkeys(self._own_members(each)))
            if self.aliases:
                members |= {alias: None for each in members for alias in self.aliases.get(each, ())}
            self._members[class_] = members
        return self._members[class_]

    def _own_members(self, class_: Term) -> Iterator[Term]:
        yield from self.schema.graph.members.get(class_, ())
        yield from self._added_members[class_]
        for end, axiom in enumerate((DOMAIN, RANGE)):
            for property_ in self.schema.stated(axiom).inverse[class_]:
                yield from (pair[end] for pair in self.pairs(property_) if isinstance(pair[end], str))

    def _plain_pairs(self, property_: Term) -> dict[Pair, None]:
        pairs: dict[Pair, None] = {}
        for source, turned in self.sources(property_):
            own = (*zip(*self.schema.graph.columns(str(source)), strict=True), *self.added.get(source, ()))
            pairs.update(dict.fromkeys(((o, s) for s, o in own if isinstance(o, str)) if turned else own))
        return pairs

    def _holds(self, subject: Term, property_: Term, value: Term) -> bool:
        if isinstance(subject, Literal) or (property_ == SAME_AS and (subject == value or isinstance(value, Literal))):
            return True  # RDF cannot state it, or need not
        return subject in self.members(value) if property_ == TYPE else (subject, value) in self.pairs(property_)

    def _merge_aliases(self) -> None:
        self._pairs, self._members = {}, {}
        aliases = self.aliases
        for one, other in self._plain_pairs(SAME_AS) if self.schema.owl else ():
            if one != other and isinstance(other, str):
                groups = aliases.setdefault(one, [one]), aliases.setdefault(other, [other])
                small, large = sorted(groups, key=len)
                if small is not large:
                    large += small
                    aliases.update(dict.fromkeys(small, large))


def value_of(term: Term) -> object:
    """Equal for two spellings of one number or truth value."""
    if isinstance(term, Literal) and term.datatype.startswith(XSD):
        if term.datatype == XSD + "boolean":
            return "boolean", term.text in ("true", "1")
        is_whole = term.datatype.lower().endswith(("integer", "int", "long", "short", "byte"))
        number = number_of(Literal(term.text, XSD + "integer") if is_whole else term)
        if number is not None and number == number:
            return int(term.text) if is_whole else number
    return term
