"""Evaluating the algebra. Each part gets the solutions so far, wherever that cannot change its meaning."""

import time
from collections.abc import Callable, Sequence
from functools import partial, reduce
from itertools import count
from typing import TypeAlias

import numpy as np

from cimgraph.rdf.arrays import Codes, Index, Rows, among, joined, stable_order
from cimgraph.rdf.arrays import group as group_rows
from cimgraph.rdf.dictionary import FALSE, STRING_TAG, TRUE, tags_of
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.values import value_code
from cimgraph.sparql.evaluation.aggregates import aggregated, ranks
from cimgraph.sparql.evaluation.algebra import (
    HIDDEN,
    Bind,
    Block,
    Call,
    Element,
    Exists,
    Expression,
    Group,
    Names,
    Select,
    Triple,
    UnsupportedError,
    Values,
    is_variable,
    passable,
    variables_of,
)
from cimgraph.sparql.evaluation.functions import Functions
from cimgraph.sparql.evaluation.matching import Matcher
from cimgraph.sparql.evaluation.ordering import best_linked, implied_equalities, leading_triples, linked_with
from cimgraph.sparql.evaluation.solutions import MOST_ROWS, NO_SOLUTIONS, Solutions, join, stacked

ONE_ROW = Solutions({}, 1)
_MANY_ROWS = 2_000
_Thin: TypeAlias = Callable[[Triple, Solutions], Solutions]


class Evaluator:
    """`fixed` variables are bound at every depth, as SHACL's `$this` is, and as all are within EXISTS."""

    def __init__(self, graph: Graph, *, is_recording: bool = False, time_limit: float = np.inf) -> None:
        self.matcher = Matcher(graph, is_recording=is_recording)
        self._dictionary = graph.dictionary
        self._functions = Functions(graph.dictionary)
        self._marks = (f"{HIDDEN}row{number}" for number in count())
        self._deadline = time.monotonic() + time_limit

    def answer(self, query: Select, given: Solutions = ONE_ROW) -> Solutions:
        """The query's rows for each of the `given` ones, with their bindings."""
        mark = next(self._marks)
        try:
            found = self._select(query, given.with_column(mark, np.arange(1, given.size + 1)), mark, {*given.columns})
        except OverflowError as error:
            raise UnsupportedError(str(error)) from None
        return Solutions({**given.take(found[mark] - 1).columns, **found.only(query.names).columns}, found.size)

    def _select(self, query: Select, given: Solutions, mark: str, fixed: Names | set[str]) -> Solutions:
        """`mark` numbers the given rows from 1, and the query is answered for each by itself."""
        fixed = frozenset(fixed)
        found = self._group(query.where, given, fixed)
        if query.is_grouped:
            found = self._grouped(query, found, given, mark, fixed)
        for condition in query.having:
            found = self._filtered(found, condition)
        for alias in query.aliases:
            found = found.with_column(alias.variable, self._column(alias.expression, found))
        if query.order and found.size > 1:
            keys = (ranks(self._dictionary, self._column(each, found)) * (1 - 2 * down) for each, down in query.order)
            found = found.take(np.lexsort(list(keys)[::-1]))
        found = found.only((*query.names, mark))
        if query.is_distinct:
            found = found.take_in_order(found.groups(found.columns)[1])
        if found.size and (query.offset or query.limit is not None):
            found = found.take(stable_order(found[mark]))
            places = np.arange(found.size) - found[mark].searchsorted(found[mark]) - query.offset
            found = found.where((places >= 0) & (places < (found.size if query.limit is None else query.limit)))
        return found

    def _grouped(self, query: Select, found: Solutions, given: Solutions, mark: str, fixed: Names) -> Solutions:
        for key in query.keys:
            found = found.with_column(key.variable, self._column(key.expression, found))
        if query.keys:
            names = [mark, *(key.variable for key in query.keys)]
            numbers, firsts = found.groups(names)
            groups = found.only(names).take(firsts)
        else:  # one group, even of no rows
            numbers, groups = found[mark] - 1, given.only([mark])
        for each in query.aggregates:
            values = np.full(found.size, TRUE) if each.argument is None else self._column(each.argument, found)
            groups = groups.with_column(each.variable, aggregated(self._dictionary, each, values, numbers, groups.size))
        return groups

    def _group(self, group: Group, found: Solutions, fixed: Names) -> Solutions:
        """`found` binds only what may be passed in."""
        if not all(map(self.matcher.can_match, group.triples())):
            return NO_SOLUTIONS
        waiting, left = list(group.cheapest_filters), list(group.elements)

        def filtered(found: Solutions, rest: Sequence[Element]) -> Solutions:
            """By each filter whose variables nothing later can bind."""
            later = {name for element in rest for name in element.variables} if waiting else set()
            for condition in list(waiting):
                if found.size and all(map(found.binds, later & variables_of(condition))):
                    found = self._filtered(found, condition)
                    waiting.remove(condition)
            return found

        def thin(triple: Triple, rows: Solutions) -> Solutions:
            """Some of the triple's rows. The filters are tested again on all."""
            if rows.size < _MANY_ROWS:
                return rows
            later = Group(tuple(left)).variables - triple.variables
            return reduce(self._filtered, (each for each in waiting if later.isdisjoint(variables_of(each))), rows)

        while left and (found := filtered(found, left)).size:
            self._check_time()
            done, found = self._next(left, found, waiting, fixed, thin)
            left = [each for each in left if each not in done]
        return filtered(found, ()) if found.size else NO_SOLUTIONS

    def _next(
        self, left: list[Element], found: Solutions, filters: list[Expression], fixed: Names, thin: _Thin
    ) -> tuple[list[Element], Solutions]:
        """Go on by the element that should give the fewest rows, or by a whole part that shares no variable."""
        triples = leading_triples(left)
        if not triples:
            return left[:1], self._element(left[0], found, fixed)
        best = best_linked(triples, found.columns.keys())
        if best is None and found.size > 1:
            part = linked_with(min(triples, key=self.matcher.size), left, triples, found.columns.keys())
            rest = [each for each in left if each not in part]
            later = Group(tuple(rest)).variables
            if later.isdisjoint(Group(tuple(part)).variables) and not later.isdisjoint(found.columns):
                return self._next(rest, found, filters, fixed, thin)  # which may bind what the part is compared with
            return part, self._beside(found, Group(tuple(part)), filters, later)
        best = best or min(triples, key=self.matcher.size)
        return [best], self.matcher.match(best, found, partial(thin, best) if is_variable(best.path) else None)

    def _beside(self, found: Solutions, part: Group, filters: list[Expression], later: Names) -> Solutions:
        """Each row with each of the part's, unless a filter compares the two and so can join them."""
        own = tuple(each for each in filters if variables_of(each) <= part.passable)
        other = self._group(Group(part.elements, own), ONE_ROW, frozenset())
        settled = frozenset(name for name in other.columns if name not in later or other.binds(name))
        for comparisons in (each for condition in filters for each in implied_equalities(condition)):
            keys = [self._join_keys(comparison, found, other, settled) for comparison in comparisons]
            if all(keys):
                pairs = [Index(right).join(left, MOST_ROWS) for left, right in filter(None, keys)]
                rows, others = map(joined, zip(*pairs, strict=True))
                kept = group_rows(rows, others)[1]
                kept = kept[stable_order(rows[kept])] if len(kept) else kept
                return found.take(rows[kept]).extended(other.take(others[kept]).columns)
        return join(found, other)

    def _join_keys(
        self, comparison: Call, one: Solutions, other: Solutions, settled: Names
    ) -> tuple[Codes, Codes] | None:
        for left, right in comparison.arguments, comparison.arguments[::-1]:
            names = variables_of(left), variables_of(right)
            if all(names) and all(map(one.binds, names[0])) and names[1] <= settled:
                keys = self._column(left, one), self._column(right, other)
                if any((tags_of(key) <= STRING_TAG).all() for key in keys):  # these equal only themselves
                    return np.where(keys[0] == 0, -1, keys[0]), keys[1]
        return None

    def _element(self, element: Element, found: Solutions, fixed: Names) -> Solutions:
        if isinstance(element, Bind):
            if element.variable in fixed:
                raise UnsupportedError("BIND to a variable that is bound from outside")
            return found.with_column(element.variable, self._column(element.expression, found))
        if isinstance(element, Values):
            code = partial(value_code, self._dictionary)
            cells = np.array([[0 if term is None else code(term) for term in row] for row in element.rows], np.int64)
            return join(found, Solutions(dict(zip(element.names, cells.T.copy(), strict=False)), len(cells)))
        if isinstance(element, Select):
            inner = fixed & element.variables
            return self._joined(found, inner | passable(element), partial(self._select, element, fixed=inner))
        assert isinstance(element, Block)
        if element.keyword == "UNION":
            if len(element.groups) == 1:
                return self._join_group(found, element.groups[0], fixed)
            mark, numbered = self._numbered(found)
            both = stacked([self._join_group(numbered, group, fixed) for group in element.groups])
            return both.take(stable_order(both[mark])).without(mark) if both.size else both
        (group,) = element.groups
        mark, numbered = self._numbered(found.only(group.variables | fixed))
        if element.keyword == "MINUS":
            return found.where(~among(numbered[mark], self._subtracted(numbered, mark, group, fixed)))
        matched = reduce(self._filtered, group.filters, self._join_group(numbered, group.unfiltered, fixed))
        if not matched.size:
            return found
        lone = (~among(numbered[mark], matched[mark])).nonzero()[0]
        if len(lone):
            matched = stacked([matched, numbered.take(lone)])
            matched = matched.take(stable_order(matched[mark]))
        return Solutions(
            {**found.take_in_order(matched[mark] - 1).columns, **matched.without(mark).columns}, matched.size
        )

    def _subtracted(self, numbered: Solutions, mark: str, group: Group, fixed: Names) -> Codes:
        """The marks of the rows that agree with one of the group's, in at least one variable."""
        shared = [name for name in numbered.columns if name in fixed or name in group.in_scope]
        if any(numbered.binds(name) and (name in fixed or name in group.passable) for name in shared):
            return self._join_group(numbered, group, fixed)[mark]
        other = self._group(group, ONE_ROW, fixed)
        own, theirs = next(self._marks), np.arange(1, other.size + 1)
        both = join(numbered, other.with_column(own, theirs))
        overlaps = np.zeros(both.size, np.bool_)
        for name in shared:
            overlaps |= (numbered[name][both[mark] - 1] != 0) & (other[name][both[own] - 1] != 0)
        return both[mark][overlaps]

    def _join_group(self, found: Solutions, group: Group, fixed: Names) -> Solutions:
        if group.is_plain:
            return self._group(group, found, fixed)
        return self._joined(found, fixed | group.passable, lambda given, _mark: self._group(group, given, fixed))

    def _joined(self, found: Solutions, passed: Names, solve: Callable[[Solutions, str], Solutions]) -> Solutions:
        """Join what `solve` gives for each distinct binding of the `passed` variables."""
        names = [name for name in found.columns if name in passed]
        numbers, firsts = found.groups(names)
        mark, given = self._numbered(found.only(names).take_in_order(firsts))
        return join(found.with_column(mark, numbers + 1), solve(given, mark)).without(mark)

    def _check_time(self) -> None:
        if time.monotonic() > self._deadline:
            raise TimeoutError

    def _numbered(self, found: Solutions) -> tuple[str, Solutions]:
        mark = next(self._marks)
        return mark, found.with_column(mark, np.arange(1, found.size + 1))

    def _filtered(self, found: Solutions, condition: Expression) -> Solutions:
        return found.where(self._functions.truth(self._column(condition, found)) == TRUE) if found.size else found

    def _column(self, expression: Expression, found: Solutions) -> Codes:
        values = self._values(expression, found) if found.size else np.zeros(0, np.int64)
        return values if len(values) == found.size else values.repeat(found.size)

    def _values(self, expression: Expression, found: Solutions) -> Codes:
        """One for each row, or one for all."""
        if isinstance(expression, Exists):
            return self._exists(expression.group, found)
        if not isinstance(expression, Call):
            if is_variable(expression):
                return found[str(expression)]
            return np.array([value_code(self._dictionary, expression)])
        name, arguments, truth = expression.name, expression.arguments, self._functions.truth
        if name == "COALESCE":
            values = np.zeros(found.size, np.int64)
            for argument in arguments:
                rows = (values == 0).nonzero()[0]
                values[rows] = self._at(argument, found, rows)
            return values
        if name not in ("BOUND", "!", "IF", "&&", "||", "IN"):
            columns = [self._values(each, found) for each in arguments]
            self._check_time()
            return self._functions.call(name, columns)
        first = self._column(arguments[0], found)
        if name == "BOUND":
            return self._dictionary.of_booleans(first != 0)
        if name == "IN":
            return self._is_in(first, arguments[1:], found)
        first = truth(first)
        if name == "!":
            return np.where(first == 0, 0, first ^ 1)
        if name == "IF":
            values = np.zeros(found.size, np.int64)
            for case, argument in zip((TRUE, FALSE), arguments[1:], strict=True):
                rows = (first == case).nonzero()[0]
                values[rows] = self._at(argument, found, rows)
            return values
        decisive = TRUE if name == "||" else FALSE
        values, rows = first.copy(), (first != decisive).nonzero()[0]
        values[rows] = _either(first[rows], truth(self._at(arguments[1], found, rows)), decisive)
        return values

    def _at(self, expression: Expression, found: Solutions, rows: Rows) -> Codes:
        return self._column(expression, found.only(variables_of(expression)).take_in_order(rows))

    def _is_in(self, values: Codes, members: Sequence[Expression], found: Solutions) -> Codes:
        columns = [self._values(member, found) for member in members]
        if all(len(each) == 1 and 0 < each[0] < STRING_TAG << 32 for each in columns):
            return np.where(values == 0, 0, self._dictionary.of_booleans(among(values, np.concatenate(columns))))
        tests = (self._functions.call("=", [values, each]) for each in columns)
        return reduce(partial(_either, decisive=TRUE), tests)

    def _exists(self, group: Group, found: Solutions) -> Codes:
        names = [name for name in found.columns if name in group.variables]
        numbers, firsts = found.groups(names)
        mark, given = self._numbered(found.only(names).take_in_order(firsts))
        matched = self._group(group, given, frozenset(names))
        return self._dictionary.of_booleans(among(given[mark], matched[mark]))[numbers]


def _either(one: Codes, other: Codes, decisive: int) -> Codes:
    """|| with TRUE, && with FALSE."""
    return np.where((one == decisive) | (other == decisive), decisive, np.where(one == 0, 0, other))
