"""The statements that a query can reach, so that a store needs no others. Loading costs more than most queries.

Each variable has a domain: the terms that it may have in a row that matters. Patterns narrow each other's domains, as
semi-joins do. That lists too many statements, never too few, and takes time in proportion to the columns.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from cimgraph.rdf.arrays import NO_CODES, Codes, Mask, Rows, among, distinct, joined, without
from cimgraph.rdf.dictionary import BLANK_TAG, IRI_TAG, STRING_TAG, Dictionary, tags_of
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.pairs import Pairs
from cimgraph.rdf.stored_quads import quads_of
from cimgraph.rdf.terms import TYPE, Term
from cimgraph.sparql.planning import algebra
from cimgraph.sparql.planning.algebra import Body, Formula, Names, Subquery, Triple, is_variable
from cimgraph.sparql.planning.correlation import has_clear_meaning
from cimgraph.sparql.planning.translation import Translated

Domains: TypeAlias = dict[str, Codes]

_MOST_PASSES, _MOST_PATH_STEPS = 4, 50
_SAMPLE = 2_000


class Source(NamedTuple):
    """A graph as a query sees it."""

    name: str | None
    graph: Graph
    properties: Sequence[str]


class _Part(NamedTuple):
    """Some rows of one property of one graph."""

    source: str | None
    property: str
    pairs: Pairs
    rows: Rows

    def ends(self) -> tuple[Codes, Codes]:
        return self.pairs.subjects[self.rows], self.pairs.values[self.rows]

    def where(self, is_kept: Mask) -> "_Part":
        return self._replace(rows=self.rows[is_kept])


class Reach:
    """`default` are the graphs that make up the default graph, and `named` those that GRAPH ranges over."""

    def __init__(self, default: Sequence[Source], named: Sequence[Source]) -> None:
        self._default, self._named = default, named
        self._dictionary = Dictionary.current()
        self._outermost: Domains = {}
        self._marks: dict[tuple[str | None, str], tuple[Pairs, Mask]] = {}

    def __len__(self) -> int:
        return sum(int(mask.sum()) for _, mask in self._marks.values())

    @property
    def key(self) -> object:
        """Equal for the same statements of the same graphs."""
        return [(*place, np.packbits(mask).tobytes()) for place, (_, mask) in self._marks.items()]

    def quads(self) -> Iterator[str]:
        for (name, property_), (pairs, mask) in self._marks.items():
            yield from quads_of(self._dictionary, property_, pairs.subjects[mask], pairs.values[mask], name)

    def some_values(self, variable: str) -> list[str]:
        """A few of the IRIs that a variable of the outermost group may have, spread evenly over them all."""
        codes = distinct(self._outermost.get(variable, NO_CODES))
        codes = codes[tags_of(codes) == IRI_TAG]
        return self._dictionary.texts(codes[:: len(codes) // _SAMPLE + 1])

    def add_properties(self, properties: Iterable[str] | None) -> None:
        """Whole. None is all of them."""
        self._mark(_parts([*self._default, *self._named], properties))

    def add_query(self, translated: Translated) -> None:
        domains = self._outermost = self._group(translated.query.body, {})
        self._around(translated.query, domains)
        for target in translated.described:
            nodes = (
                _of(domains, translated.query.certain).get(str(target))
                if is_variable(target)
                else self._dictionary.codes([target])
            )
            for part in _parts(self._default, None):  # a description takes in the blank nodes that it leads to
                subjects = part.pairs.subjects
                self._mark(
                    [part if nodes is None else part.where(among(subjects, nodes) | (tags_of(subjects) == BLANK_TAG))]
                )

    def _select(self, select: Subquery, context: Domains) -> Domains:
        domains = self._group(select.body, _of(context, select.certain) if select.limit is None else {})
        self._around(select, domains)
        return _of(domains, select.certain)

    def _around(self, select: Subquery, domains: Domains) -> None:
        for formula in select.head, select.tail:
            self._formula(formula, {} if select.is_grouped else domains)

    def _group(self, body: Body, context: Domains) -> Domains:
        """The domains of the variables that it surely binds. A row that is outside the `context` does not matter."""
        domains = dict(context)
        for operator in body.operators:
            if isinstance(operator, algebra.Rows):
                _narrow(domains, {name: self._dictionary.codes(terms) for name, terms in operator.choices.items()})
        for condition in body.conditions:
            if condition.variable in body.certain:
                _narrow(domains, {condition.variable: self._dictionary.codes(condition.choices)})
        triples = [each for each in body.operators if isinstance(each, Triple)]
        triples.sort(key=lambda each: len(each.properties) != 1)
        parts = {each: _parts(self._sources(each), each.properties or None) for each in triples}
        self._semi_join(body, parts, domains)
        if nested := [each for each in body.operators if isinstance(each, algebra.Union | Subquery)]:
            for each in nested:
                _narrow(
                    domains, self._select(each, domains) if isinstance(each, Subquery) else self._union(each, domains)
                )
            self._semi_join(body, parts, domains)
        for triple in triples:
            self._mark(parts[triple] if _is_one_step(triple) else self._path(triple, parts[triple], domains)[0])
        for triple in triples:
            if triple.may_be_empty:
                self._keep_nodes_of_empty_path(triple, domains)
        self._dependent_parts(body, domains)
        return _of(domains, body.certain)

    def _dependent_parts(self, body: Body, domains: Domains) -> None:
        """A variable that may be unbound where such a part runs must not narrow it."""
        certain = algebra.NO_NAMES
        for operator in body.operators:
            if isinstance(operator, algebra.Optional | algebra.Minus):
                self._group(operator.body, _of(domains, certain))
            elif isinstance(operator, algebra.Bind):
                self._formula(operator.formula, _of(domains, certain))
            certain |= operator.certain
        for condition in body.conditions:
            self._formula(condition.formula, _of(domains, certain))

    def _formula(self, formula: Formula, domains: Domains) -> None:
        for group in formula.groups:
            self._group(group, domains if has_clear_meaning(group, frozenset(domains)) else {})

    def _union(self, union: algebra.Union, context: Domains) -> Domains:
        branches = [self._group(each, context) for each in union.branches]
        known = [name for name in branches[0] if all(name in each for each in branches)]
        return {name: joined(each[name] for each in branches) for name in known}

    def _semi_join(self, body: Body, parts: dict[Triple, list[_Part]], domains: Domains) -> None:
        order = list(parts)
        sizes: dict[str, int] = {}
        seen: dict[Triple, list[int]] = {}  # the sizes of its variables' domains when it last ran
        equal = [[side.variable for side in each.sides] for each in body.conditions if each.sides]
        for _ in range(_MOST_PASSES):
            for triple in order:
                if triple in seen and seen[triple] == [len(domains.get(name, ())) for name in triple.binds]:
                    continue
                if _is_one_step(triple):
                    parts[triple] = self._step(triple, parts[triple], domains)
                else:
                    _narrow(domains, self._path(triple, parts[triple], domains)[1])
                seen[triple] = [len(domains.get(name, ())) for name in triple.binds]
            for one, other in (*equal, *(pair[::-1] for pair in equal)):
                if one in body.certain and other in domains:
                    _narrow(domains, {one: domains[other]})
            before, sizes = sizes, {name: len(codes) for name, codes in domains.items()}
            if sizes == before:
                break
            order.reverse()

    def _step(self, triple: Triple, parts: list[_Part], domains: Domains) -> list[_Part]:
        subjects, values = self._end_domains(triple, domains)
        if triple.path in domains:
            wanted = set(self._dictionary.terms(distinct(domains[triple.path])))
            parts = [part for part in parts if part.property in wanted]
        if subjects is not None:
            parts = [part.where(among(part.pairs.subjects[part.rows], subjects)) for part in parts]
        if values is not None:
            parts = [part.where(_may_be_in(part.pairs.values[part.rows], values)) for part in parts]
        parts = [part for part in parts if len(part.rows)]
        ends = [part.ends() for part in parts]
        for side, variable in enumerate((triple.subject, triple.object)):
            if is_variable(variable):
                domains[variable] = joined(distinct(each[side]) for each in ends)
        return parts

    def _path(self, triple: Triple, parts: list[_Part], domains: Domains) -> tuple[list[_Part], Domains]:
        """From the end that is better known, along any of its properties in any order."""
        known = [
            (len(codes), side, codes)
            for side, codes in enumerate(self._end_domains(triple, domains))
            if codes is not None
        ]
        if not known:
            return parts, {}
        _, side, reached = min(known, key=lambda each: each[:2])
        operators = set(triple.path.split())
        directions = (0, 1) if "^" in operators else (side,)
        ends, front = [part.ends() for part in parts], reached
        taken = [np.zeros(len(part.rows), np.bool_) for part in parts]
        for _ in range(_MOST_PATH_STEPS):
            found = []
            for own, mask in zip(ends, taken, strict=True):
                for direction in directions:
                    mask |= (is_next := _may_be_in(own[direction], front))
                    found.append(own[1 - direction][is_next])
            front = distinct(without(joined(found), reached))
            reached = joined((reached, front))
            if not len(front) or not (triple.repeats or "/" in operators):
                other = (triple.object, triple.subject)[side]
                return list(map(_Part.where, parts, taken)), {other: reached} if is_variable(other) else {}
        return parts, {}

    def _keep_nodes_of_empty_path(self, triple: Triple, domains: Domains) -> None:
        """A path of no steps matches just the terms that the graph has. So each needs one statement that has it."""
        known = [codes for codes in self._end_domains(triple, domains) if codes is not None]
        nodes = known[0][_may_be_in(known[0], known[-1])] if known else NO_CODES
        sources = self._sources(triple)
        if not known or (tags_of(nodes) > STRING_TAG).any():
            self._mark(_parts(sources, None))
            return
        for graph in (
            [sources] if sources is self._default and sources is not self._named else [[each] for each in sources]
        ):
            names = {each.name for each in graph}
            marked = [(pairs, mask) for (name, _), (pairs, mask) in self._marks.items() if name in names]
            lacking = without(
                nodes, joined(side[mask] for pairs, mask in marked for side in (pairs.subjects, pairs.values))
            )
            for properties in [*triple.properties, TYPE], None:
                for part in _parts(graph, properties) if len(lacking) else ():
                    for side in part.ends():
                        rows = among(side, lacking).nonzero()[0]
                        self._mark([part._replace(rows=np.sort(rows[np.unique(side[rows], return_index=True)[1]]))])
                        lacking = without(lacking, side[rows])

    def _end_domains(self, triple: Triple, domains: Domains) -> list[Codes | None]:
        ends: Iterable[tuple[str, Term | None]] = zip((triple.subject, triple.object), triple.terms, strict=True)
        return [domains.get(written) if term is None else self._dictionary.codes([term]) for written, term in ends]

    def _sources(self, triple: Triple) -> Sequence[Source]:
        return self._named if triple.graph else self._default

    def _mark(self, parts: Iterable[_Part]) -> None:
        for source, property_, pairs, rows in parts:
            if len(rows):
                if (source, property_) not in self._marks:
                    self._marks[source, property_] = pairs, np.zeros(len(pairs), np.bool_)
                self._marks[source, property_][1][rows] = True


def _parts(sources: Iterable[Source], properties: Iterable[str] | None) -> list[_Part]:
    wanted = None if properties is None else set(properties)
    return [
        _Part(source.name, name, pairs := source.graph.pairs(name), np.arange(len(pairs)))
        for source in sources
        for name in source.properties
        if wanted is None or name in wanted
    ]


def _is_one_step(triple: Triple) -> bool:
    return triple.is_simple or is_variable(triple.path)


def _may_be_in(codes: Codes, domain: Codes) -> Mask:
    """A number or date has several spellings, and so any such literal may be in a domain that has one."""
    is_typed = tags_of(codes) > STRING_TAG
    found: Mask = among(codes, domain)
    return found | is_typed if is_typed.any() and (tags_of(domain) > STRING_TAG).any() else found


def _narrow(domains: Domains, others: Mapping[str, Codes]) -> None:
    for name, codes in others.items():
        domains[name] = codes[_may_be_in(codes, domains[name])] if name in domains else codes


def _of(domains: Domains, variables: Names) -> Domains:
    return {name: codes for name, codes in domains.items() if name in variables}
