"""The values of all the properties that CIM versions have for one thing. The tables are in queries/derive/roles."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from math import nan
from typing import cast

from cimgraph.network.reading.numbers import finite_number, flag_of, numbers_of, usable
from cimgraph.profiles.vocabulary import Property
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.literals import python_value
from cimgraph.rdf.relation import Relation
from cimgraph.rdf.terms import Term, local_name


class Role:
    """Where an object has several of the properties, the last wins. All readers share the columns: change none."""

    def __init__(self, graph: Graph, properties: Sequence[str], vocabulary: Mapping[str, Property]) -> None:
        self.properties = properties
        self._graph = graph
        self._vocabulary = vocabulary

    # Whole columns with one value for each object, even if a faulty model gives it several.

    @cached_property
    def values(self) -> Mapping[str, Term]:
        first, *others = [each.one for each in map(self._graph.relation, self.properties) if each] or [{}]
        for other in others:
            first = first | other
        return cast(Mapping[str, Term], first)

    @cached_property
    def references(self) -> dict[str, str]:
        if set(map(type, self.values.values())) <= {str}:
            return cast(dict[str, str], self.values)
        return {subject: value for subject, value in self.values.items() if isinstance(value, str)}

    def having(self, state: bool) -> set[str]:
        """The objects whose flag is in this state, also if no vocabulary has typed it."""
        wanted = {flag for flag in set(self.values.values()) if flag_of(flag) is state}
        return {subject for subject, flag in self.values.items() if flag in wanted} if wanted else set()

    def property_of(self, subject: str) -> str | None:
        """The property that gives the object its value."""
        return next((each for each in reversed(self.properties) if subject in self._graph.relation(each).one), None)

    # Whole columns for calculations, which must not rest on one of several values.

    @cached_property
    def sole_references(self) -> dict[str, str]:
        disputed = self._disputed
        return (
            {key: each for key, each in self.references.items() if key not in disputed} if disputed else self.references
        )

    @cached_property
    def numbers(self) -> dict[str, float]:
        """NaN for what is given but unusable."""
        numbers = map(usable, numbers_of(self.values.values()))
        return dict(zip(self.values, numbers, strict=True)) | dict.fromkeys(self._disputed, nan)

    @cached_property
    def flags(self) -> dict[str, bool]:
        states = {term: state for term in set(self.values.values()) if isinstance(state := python_value(term), bool)}
        disputed = self._disputed
        return {key: states[term] for key, term in self.values.items() if term in states and key not in disputed}

    @cached_property
    def _disputed(self) -> set[str]:
        several = (str(subject) for each in self.properties for subject in self._graph.relation(each).many)
        return {each for each in several if each in self._graph.relation(self.property_of(each) or "").many}

    # Object by object, for distribution models, which may write an association at either end.

    @cached_property
    def relation(self) -> Relation:
        """All values of all the properties, and what their inverses state."""
        pairs: list[tuple[Term, Term]] = []
        for property_ in self.properties:
            pairs += zip(*self._graph.columns(property_), strict=True)
            if (known := self._vocabulary.get(property_)) and known.inverse:
                pairs += ((near, far) for far, near in self._graph.relation(known.inverse) if isinstance(near, str))
        return Relation.of(pairs)

    def reference(self, subject: Term) -> str | None:
        value = self.relation.one.get(subject)
        return value if isinstance(value, str) else None

    def referrers(self, target: Term) -> list[str]:
        return sorted(map(str, self.relation.inverse[target]))

    def flag(self, subject: Term) -> bool | None:
        return flag_of(self.relation.one.get(subject))

    def number(self, subject: Term) -> float | None:
        return finite_number(self.relation.one.get(subject))

    def choice(self, subject: Term) -> str:
        """The name of an enumeration's literal, such as `AN` for `PhaseCode.AN`; empty if there is none."""
        return local_name(self.reference(subject) or "").rpartition(".")[2]
