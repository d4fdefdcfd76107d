"""The search for a cheap plan: the order of a group's operators, and the way to run each."""

from collections.abc import Iterator
from functools import cache
from itertools import count
from typing import NamedTuple

from cimgraph.sparql.planning.algebra import (
    NO_NAMES,
    Bind,
    Body,
    Condition,
    Minus,
    Names,
    Operator,
    Optional,
    Subquery,
    names,
)
from cimgraph.sparql.planning.correlation import operator_may_correlate
from cimgraph.sparql.planning.equalities import equalities, with_alternatives, with_choices, with_value
from cimgraph.sparql.planning.existence import formula_text
from cimgraph.sparql.planning.operators import (
    joined_by_hashing,
    joined_by_lookup,
    minus_ways,
    optional_ways,
    subquery_plan,
)
from cimgraph.sparql.planning.ordering import Prerequisites, in_components, prerequisites
from cimgraph.sparql.planning.plans import (
    TEST,
    Context,
    Plan,
    bounded,
    scan_of,
    share_passing,
)
from cimgraph.sparql.planning.statistics import Statistics

_ROW_WEIGHT = 5  # what a row is taken to cost in the steps that follow
_STARTS, _MOST_OPERATORS_FOR_STARTS = 5, 20
_STREAMING_PENALTY = 30  # a hash join reads all its rows before it gives the first


class _Progress(NamedTuple):
    """A group that is partly planned."""

    start: Plan  # what is bound from outside
    plan: Plan
    operators: tuple[Operator, ...]  # still to run
    conditions: tuple[Condition, ...]  # still to test
    own: Names = NO_NAMES  # what its operators may have bound

    @property
    def score(self) -> float:
        return self.plan.cost + _ROW_WEIGHT * self.plan.rows

    def is_due(self, condition: Condition) -> bool:
        if condition.formula.is_volatile:
            return not self.operators
        return condition.formula.mentions.isdisjoint(self.unsettled())

    def unsettled(self) -> Names:
        return names(each.binds for each in self.operators) - self.plan.certain


class _Way(NamedTuple):
    plan: Plan
    joins_on: tuple[Condition, ...] = ()  # which its estimate has counted already


class Planner:
    def __init__(self, statistics: Statistics, *, wants_first_rows: bool) -> None:
        numbers = count()
        self._context = Context(
            group=self._group,
            scan=cache(lambda triple: scan_of(triple, statistics)),
            fresh=lambda kind: f"?_{kind}{next(numbers)}",
            hashing_penalty=_STREAMING_PENALTY if wants_first_rows else 1,
        )
        self._in_components = cache(in_components)
        self._may_correlate = cache(operator_may_correlate)
        self._plans: dict[tuple[Body, Names, Names, Names], Plan] = {}

    def query(self, query: Subquery, outer: Plan) -> str:
        return subquery_plan(self._context, query, outer).steps[0]

    def _group(self, body: Body, outer: Plan) -> Plan:
        start = outer.one_row(body.mentions)
        key = body, start.bound, start.certain, start.plain
        if key not in self._plans:
            self._plans[key] = self._cheapest_order(self._in_components(body), start)
        return self._plans[key]

    def _cheapest_order(self, body: Body, start: Plan) -> Plan:
        """Greedy, from each of the most promising first steps."""
        needs = prerequisites(body)
        empty = self._tested(_Progress(start, start, body.operators, body.conditions))
        firsts = sorted(self._next(empty, needs), key=lambda each: each.score) or [empty]
        best: Plan | None = None
        for progress in firsts[: _STARTS if len(body.operators) <= _MOST_OPERATORS_FOR_STARTS else 1]:
            while (progress.operators or progress.conditions) and (best is None or progress.plan.cost < best.cost):
                progress = min(self._next(progress, needs), key=lambda each: each.score)
            if best is None or progress.plan.cost < best.cost:
                best = progress.plan
        assert best is not None
        return best

    def _next(self, progress: _Progress, needs: dict[Operator, Prerequisites]) -> Iterator[_Progress]:
        plan, waiting = progress.plan, progress.operators
        ready = [each for each in waiting if needs[each].variables <= plan.certain]
        ready = [each for each in ready if needs[each].operators.isdisjoint(waiting)]
        compared = (each.formula.mentions for each in progress.conditions if each.compares)
        near = plan.bound.union(*(each for each in compared if not each.isdisjoint(plan.distinct)))
        for operator in [each for each in ready if progress.own and each.mentions & near] or ready:
            rest = progress._replace(operators=tuple(each for each in waiting if each is not operator))
            own = progress.own | operator.binds
            ways = (
                self._tested(rest._replace(plan=way.plan, own=own), way.joins_on) for way in self._ways(rest, operator)
            )
            yield min(ways, key=lambda each: each.plan.cost)
        for condition in filter(progress.is_due, progress.conditions):  # those with EXISTS, which cost as a join does
            yield self._test(progress, condition, 0.5)

    def _tested(self, progress: _Progress, counted: tuple[Condition, ...] = ()) -> _Progress:
        for condition in progress.conditions:
            if not condition.formula.groups and progress.is_due(condition):
                share = 1 if condition in counted else share_passing(condition, progress.plan)
                progress = self._test(progress, condition, share)
        return progress

    def _test(self, progress: _Progress, condition: Condition, share: float) -> _Progress:
        plan, text = formula_text(self._context, condition.formula, progress.plan, progress.start)
        # A bare FILTER would wait for the end of the group.
        plan = plan.for_each_row(f"{{ FILTER({text}) }}", plan.rows * TEST, bounded(plan.rows * share))
        return progress._replace(
            plan=plan, conditions=tuple(each for each in progress.conditions if each is not condition)
        )

    def _ways(self, progress: _Progress, operator: Operator) -> Iterator[_Way]:
        plan, start = progress.plan, progress.start
        local = progress.own - start.certain
        match operator:
            case Bind():
                plan, text = formula_text(self._context, operator.formula, plan, start)
                bound = Plan(distinct={operator.variable: plan.rows})
                yield _Way(plan.then(f"BIND({text} AS {operator.variable})", plan.rows * TEST).with_variables(bound))
            case Optional():
                yield from map(_Way, optional_ways(self._context, operator.body, plan, start, local))
            case Minus():
                yield from map(_Way, minus_ways(self._context, operator.body, plan, start, local))
            case _:
                yield from self._join(operator, progress, local)

    def _join(self, operator: Operator, progress: _Progress, local: Names) -> Iterator[_Way]:
        plan, alone = progress.plan, joined_by_lookup(self._context, operator, progress.start)
        if self._may_correlate(operator, local & operator.mentions) or not plan.steps:
            yield _Way(joined_by_lookup(self._context, operator, plan))
        unsettled = progress.unsettled()
        known = (
            names(each.formula.mentions for each in progress.conditions) - unsettled - (operator.binds - plan.certain)
        )
        coming = operator.certain | (operator.binds - unsettled - plan.bound)
        found = list(equalities(progress.conditions, known, coming))
        fed = [(with_value(plan, each, alone), each.condition) for each in found]
        fed += [(with_choices(plan, each, alone), each) for each in progress.conditions if each.choices]
        fed += [
            (with_alternatives(plan, each, known, alone), each) for each in progress.conditions if each.alternatives
        ]
        for before, condition in fed:
            if before and self._may_correlate(operator, (local | (before.bound - plan.bound)) & operator.mentions):
                yield _Way(joined_by_lookup(self._context, operator, before), (condition,))
        if plan.steps:
            found = [each for each in found if each.known.mentions]
            joined = joined_by_hashing(self._context, plan, alone, found, progress.start)
            yield _Way(joined, tuple(each.condition for each in found))
