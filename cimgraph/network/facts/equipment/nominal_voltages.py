"""The nominal voltage at which each object is connected, in the unit that the model writes, as `net:` facts.

`net:nominalU`: on equipment, transformer ends, tap changers, shunt points, controls, limits and voltage levels.
`net:declaredU`: the voltage that equipment or an end names, itself or by its container, if its node has another.
`net:swappedU`: in place of `net:nominalU` on two ends of a transformer, if each is rated for the other's node.
`net:ratedAround`, `net:ratingCount`: on a base voltage or a level that all the ratings there contradict.

A wrong base voltage or level would make everything at it look wrong, so nothing gets `net:nominalU` from one.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from itertools import combinations
from statistics import median

from cimgraph.model.merged import MergedModel
from cimgraph.network.facts._tables import Pairs, table_of
from cimgraph.rdf.literals import literal_of, number_of
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import Term

TERMS = frozenset({"nominalU", "declaredU", "swappedU", "ratedAround", "ratingCount"})

_SAME_LEVEL = 1.25  # 380 and 420 kV are one level; 300 and 400 kV are two
_MOST_KILOVOLTS = 2500  # as in the rule plausible-base-voltage


def facts(merged: MergedModel) -> Table:
    voltages = _Voltages(merged)
    contradicted = voltages.contradicted
    return table_of(
        {
            "nominalU": lambda: _with_shared_literals(voltages.nominal()),
            "declaredU": voltages.declared_otherwise,
            "swappedU": voltages.swapped.items,
            "ratedAround": lambda: ((each, median(ratings)) for each, ratings in contradicted.items()),
            "ratingCount": lambda: ((each, len(ratings)) for each, ratings in contradicted.items()),
        }
    )


class _Voltages:
    def __init__(self, merged: MergedModel) -> None:
        self._graph, self._cim = merged.graph, merged.prefixes["cim"]
        is_feeder = merged.family is not None and "TP" not in merged.family.profiles  # these may be in volts
        written = self._numbers("BaseVoltage.nominalVoltage")
        self._of_base = {base: value for base, value in written.items() if is_feeder or value <= _MOST_KILOVOLTS}
        self._levels = self._links("VoltageLevel.BaseVoltage")
        self._own_bases = self._links("ConductingEquipment.BaseVoltage", "TransformerEnd.BaseVoltage")
        self._bases = {**self._links("TopologicalNode.BaseVoltage"), **self._own_bases, **self._levels}
        self._containers = self._links(
            "Equipment.EquipmentContainer",
            "Equipment.MemberOf_EquipmentContainer",
            "ConnectivityNode.ConnectivityNodeContainer",
            "TopologicalNode.ConnectivityNodeContainer",
        )
        self._bays = self._links("Bay.VoltageLevel")
        self._ratings = self._numbers(
            "PowerTransformerEnd.ratedU",
            "TransformerWinding.ratedU",
            "RotatingMachine.ratedU",
            "ShuntCompensator.nomU",
            "VoltageLevel.highVoltageLimit",
        )
        self._owners = self._links("Terminal.ConductingEquipment") | {
            terminal: end for end, terminal in self._links("TransformerEnd.Terminal").items()
        }
        self._places = self._places_of_terminals()
        self._places_of: dict[Term, list[Term]] = defaultdict(list)
        for terminal, place in self._places.items():
            self._places_of[self._owners[terminal]].append(place)
        self.contradicted: dict[Term, list[float]] = {}
        self.swapped = dict(self._swapped_ends())
        if not is_feeder:  # where a winding between phase and neutral is rated far below its level
            self._find_contradicted(self._ratings_by_base())
            self._find_contradicted(self._ratings_by_level())

    def nominal(self) -> dict[Term, float | None]:
        at = cache(self._voltage)
        switches = self._graph.instances(self._cim + "Switch")
        found = {each: at(each) for each in self._levels}
        for owner in set(self._owners.values()) - self.swapped.keys() - switches:
            places = self._places_of.get(owner)
            found[owner] = at(places[0]) if places else at(self._declarer(owner))

        def at_terminal(terminal: Term | None) -> float | None:
            if terminal is None or (owner := self._owners.get(terminal)) is None or owner in self.swapped:
                return None
            return at(self._places.get(terminal) or self._declarer(owner))

        found |= {each: at_terminal(terminal) for each, terminal in self._links("RegulatingControl.Terminal").items()}
        found |= {terminal: at_terminal(terminal) for terminal in self._links("ACDCConverter.PccTerminal").values()}
        parts = self._links(
            "RatioTapChanger.TransformerEnd",
            "RatioTapChanger.TransformerWinding",
            "PhaseTapChanger.TransformerEnd",
            "PhaseTapChanger.TransformerWinding",
            "NonlinearShuntCompensatorPoint.NonlinearShuntCompensator",
        )
        found |= {part: found.get(whole) for part, whole in parts.items()}
        sets = self._links("OperationalLimit.OperationalLimitSet")
        terminals, equipment = (self._links(f"OperationalLimitSet.{name}") for name in ("Terminal", "Equipment"))
        for class_ in "VoltageLimit", "ActivePowerLimit", "ApparentPowerLimit":
            for limit in self._graph.instances(self._cim + class_) & sets.keys():
                set_ = sets[limit]
                found[limit] = (
                    found.get(equipment.get(set_, "")) if set_ not in terminals else at_terminal(terminals[set_])
                )
        return found

    def declared_otherwise(self) -> Pairs:
        """A branch with one end on its own voltage is not listed: there the other end is in doubt."""
        at = cache(self._voltage)
        for owner, places in self._places_of.items():
            declared = at(self._declarer(owner))
            if declared and all(at(place) not in (None, declared) for place in places):
                yield owner, declared

    def _places_of_terminals(self) -> dict[Term, Term]:
        """The voltage level of each terminal's node or, at the boundary, the topological node."""
        nodes = self._links("Terminal.ConnectivityNode")
        buses = self._links("Terminal.TopologicalNode", "ConnectivityNode.TopologicalNode")

        @cache
        def place(node: Term | None, bus: Term | None) -> Term | None:
            bus = bus or buses.get(node or "")
            return self._level(node) or self._level(bus) or (bus if bus in self._bases else None)

        places = {each: found for each in self._owners if (found := place(nodes.get(each), buses.get(each)))}
        # Without TP a boundary point has no voltage. For an injection there, that at the tie line's other end serves.
        lines = self._graph.instances(self._cim + "ACLineSegment")
        loose = {each: self._owners[each] for each in (self._owners.keys() - places.keys()) & nodes.keys()}
        ties = {owner: nodes[each] for each, owner in sorted(loose.items(), key=str) if owner in lines}
        inland = {ties[owner]: places[each] for each, owner in self._owners.items() if owner in ties and each in places}
        return places | {
            each: inland[nodes[each]] for each, owner in loose.items() if owner not in lines and nodes[each] in inland
        }

    def _swapped_ends(self) -> Iterator[tuple[Term, float]]:
        transformers = self._links(
            "PowerTransformerEnd.PowerTransformer", "TransformerWinding.MemberOf_PowerTransformer"
        )
        misfits: dict[Term, list[tuple[Term, float, float]]] = defaultdict(list)
        for end, transformer in transformers.items():
            rated, nominal = self._ratings.get(end), self._voltage(next(iter(self._places_of.get(end, ())), None))
            if rated and nominal and not _agree(rated, nominal):
                misfits[transformer].append((end, rated, nominal))
        for ends in misfits.values():
            for (end, rated, nominal), (other, other_rated, other_nominal) in combinations(ends, 2):
                if _agree(rated, other_nominal) and _agree(other_rated, nominal):
                    yield from ((end, nominal), (other, other_nominal))

    def _ratings_by_base(self) -> Iterator[tuple[Term | None, float]]:
        for each, rated in self._ratings.items():
            if each not in self.swapped:
                yield self._bases.get(self._declarer(each) or ""), rated

    def _ratings_by_level(self) -> Iterator[tuple[Term | None, float]]:
        yield from ((level, self._ratings[level]) for level in self._levels if level in self._ratings)
        for owner, places in self._places_of.items():
            if owner not in self.swapped:
                named = self._voltage(owner) if owner in self._own_bases else None
                for rating in filter(None, (self._ratings.get(owner), named)):
                    yield from ((place, rating) for place in places if place in self._levels)

    def _find_contradicted(self, ratings: Iterable[tuple[Term | None, float]]) -> None:
        """One rating that differs may itself be the fault. Several that agree with each other outweigh the base."""
        by_subject: dict[Term | None, list[float]] = defaultdict(list)
        for subject, rating in ratings:
            by_subject[subject].append(rating)
        for subject, found in by_subject.items():
            nominal, lowest, highest = self._voltage(subject), min(found), max(found)
            is_unanimous = len(found) > 1 and _agree(lowest, highest)
            if subject and nominal and is_unanimous and not (_agree(lowest, nominal) or _agree(highest, nominal)):
                self.contradicted[subject] = found

    def _voltage(self, subject: Term | None) -> float | None:
        """Of a base voltage, or of what names one."""
        if subject is None or subject in self.contradicted:
            return None
        base = self._bases.get(subject, subject)
        return None if base in self.contradicted else self._of_base.get(base)

    def _declarer(self, subject: Term) -> Term | None:
        return subject if subject in self._bases else self._level(subject)

    def _level(self, subject: Term | None) -> Term | None:
        container = self._containers.get(subject or "", "")
        level = self._bays.get(container, container)
        return level if level in self._levels else None

    def _links(self, *properties: str) -> dict[Term, Term]:
        """Of properties that different classes or CIM versions have for one thing."""
        found: dict[Term, Term] = {}
        for name in properties:
            found.update(self._graph.relation(self._cim + name).one)
        return found

    def _numbers(self, *properties: str) -> dict[Term, float]:
        numbers = ((each, number_of(value)) for each, value in self._links(*properties).items())
        return {each: number for each, number in numbers if number is not None and 0 < number < float("inf")}


def _agree(one: float, other: float) -> bool:
    return max(one, other) <= _SAME_LEVEL * min(one, other)


def _with_shared_literals(voltages: Mapping[Term, float | None]) -> Pairs:
    literals = {value: literal_of(value) for value in set(voltages.values()) if value}
    return ((each, literals[value]) for each, value in voltages.items() if value)
