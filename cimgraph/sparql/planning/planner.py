"""The search for a cheap plan: the order of a group's operators, and the way to run each."""

import math
from collections.abc import Iterator
from functools import cache
from itertools import count
from typing import NamedTuple

from cimgraph.sparql.planning.algebra import (
    NO_NAMES,
    Bind,
    Body,
    Condition,
    Formula,
    Minus,
    Names,
    Operator,
    Optional,
    Rows,
    Subquery,
    Triple,
    Union,
    names,
    spelt,
)
from cimgraph.sparql.planning.correlation import has_clear_meaning, may_correlate, operator_may_correlate
from cimgraph.sparql.planning.equalities import equalities, with_alternatives, with_choices, with_key, with_value
from cimgraph.sparql.planning.ordering import Prerequisites, in_components, prerequisites
from cimgraph.sparql.planning.plans import (
    HASHING,
    LOOKUP,
    TEST,
    Plan,
    bounded,
    hashing_cost,
    joined_rows,
    scan_of,
    share_passing,
)
from cimgraph.sparql.planning.statistics import Statistics

_ROW_WEIGHT = 5  # what a row is taken to cost in the steps that follow
_STARTS, _MOST_OPERATORS_FOR_STARTS = 5, 20
_UNBOUND = "urn:cimgraph:unbound"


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
    """Each method takes a `start`: one row, with the variables that Oxigraph will have bound when it gets there."""

    def __init__(self, statistics: Statistics) -> None:
        self._scan = cache(lambda triple: scan_of(triple, statistics))
        self._in_components = cache(in_components)
        self._may_correlate = cache(operator_may_correlate)
        self._plans: dict[tuple[Body, Names, Names, Names], Plan] = {}
        self._fresh = count()

    def query(self, query: Subquery) -> str:
        return self._select(query, Plan()).steps[0]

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
        plan, text = self._formula(condition.formula, progress.plan, progress.start)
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
                plan, text = self._formula(operator.formula, plan, start)
                bound = Plan(distinct={operator.variable: plan.rows})
                yield _Way(plan.then(f"BIND({text} AS {operator.variable})", plan.rows * TEST).with_variables(bound))
            case Optional():
                yield from map(_Way, self._optional(operator.body, plan, start, local))
            case Minus():
                yield from map(_Way, self._minus(operator.body, plan, start, local))
            case _:
                yield from self._join(operator, progress, local)

    def _join(self, operator: Operator, progress: _Progress, local: Names) -> Iterator[_Way]:
        plan, alone = progress.plan, self._for_each_row(operator, progress.start)
        if self._may_correlate(operator, local & operator.mentions) or not plan.steps:
            yield _Way(self._for_each_row(operator, plan))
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
                yield _Way(self._for_each_row(operator, before), (condition,))
        if plan.steps:
            found = [each for each in found if each.known.mentions]
            for equality in found:
                plan, alone = with_key(plan, alone, equality, f"?_key{next(self._fresh)}")
            rows = joined_rows(plan, alone, progress.start.distinct)
            cost = plan.cost + alone.cost + hashing_cost(plan, alone, progress.start) + rows
            joined = plan.with_variables(alone)._replace(steps=(plan.closed(), alone.closed()), rows=rows, cost=cost)
            yield _Way(joined, tuple(each.condition for each in found))

    def _for_each_row(self, operator: Operator, plan: Plan) -> Plan:
        if isinstance(operator, Triple):
            scan, lookup = self._scan(operator)
            rows = joined_rows(plan, scan)
            is_lookup = not plan.distinct.keys().isdisjoint((operator.subject, operator.object))
            cost = (plan.rows * LOOKUP + rows) * lookup / LOOKUP if is_lookup else plan.rows * scan.cost
            return plan.for_each_row(scan.text, cost, rows).with_variables(scan)
        each = self._part(operator, plan)
        rows = bounded(plan.rows * each.rows)
        distinct = {name: size * plan.rows for name, size in each.distinct.items()}
        return plan.for_each_row(each.text, plan.rows * each.cost, rows).with_variables(
            each._replace(distinct=distinct)
        )

    def _part(self, operator: Operator, outer: Plan) -> Plan:
        if isinstance(operator, Subquery):
            return self._select(operator, outer)
        if isinstance(operator, Rows):
            distinct = dict.fromkeys(operator.binds, operator.size)
            plain = frozenset(operator.choices)
            return Plan((operator.text,), bounded(operator.size), operator.cost, distinct, operator.certain, plain)
        assert isinstance(operator, Union)
        branches = [self._group(each, outer) for each in operator.branches]
        if len(branches) == 1:
            return branches[0]
        return Plan(
            (" UNION ".join(each.text for each in branches),),
            sum(each.rows for each in branches),
            sum(each.cost for each in branches),
            {name: sum(each.values_of(name) for each in branches if name in each.distinct) for name in operator.binds},
            operator.certain,
            frozenset.intersection(*(each.plain for each in branches)),
        )

    def _select(self, select: Subquery, outer: Plan) -> Plan:
        where = self._group(select.body, outer.one_row(select.binds))
        visible = Plan(distinct=dict.fromkeys(where.bound | select.binds, 1))
        head, tail = (self._formula(each, visible)[1] for each in (select.head, select.tail))
        distinct = {name: where.distinct.get(name, where.rows) for name in select.binds}
        rows = where.rows
        if select.is_grouped and "GROUP" not in select.tail.words:
            rows = 1
        elif select.is_grouped or "DISTINCT" in select.head.words[:2]:
            keys = select.binds & where.bound
            rows = min(rows, math.prod(map(where.values_of, keys))) if keys else rows
        rows = bounded(min(rows, math.inf if select.limit is None else select.limit))
        text, cost = f"{head}\n{where.text}\n{tail}", where.cost + where.rows * HASHING
        return Plan((text,), rows, cost, distinct, select.certain, select.certain & where.plain)

    def _optional(self, body: Body, plan: Plan, start: Plan, local: Names) -> Iterator[Plan]:
        if may_correlate(body, local, conditions_see_outer=True) and plan.steps:
            each = self._group(body, plan)
            rows = bounded(plan.rows * max(1, each.rows))
            joined = plan.for_each_row(f"{{ OPTIONAL {each.text} }}", plan.rows * each.cost, rows)
            yield joined.with_variables(Plan(distinct=dict.fromkeys(body.binds, rows)))
        # A condition that needs the outer row is one of the join.
        joining = [each for each in body.conditions if (each.formula.mentions & local) - body.certain]
        inner = (
            Body(body.operators, tuple(each for each in body.conditions if each not in joining)) if joining else body
        )
        alone = self._group(inner, start)
        known = names(each.formula.mentions for each in joining) - (body.binds - plan.certain)
        for equality in equalities(joining, known, body.certain | (body.binds - plan.bound)):
            plan, alone = with_key(plan, alone, equality, f"?_key{next(self._fresh)}")
        rows = joined_rows(plan, alone, start.distinct)
        both = plan.with_variables(alone).with_variables(start.one_row(body.mentions))._replace(rows=rows, cost=0)
        cost, filters = alone.cost + hashing_cost(plan, alone, start) + rows, ""
        for condition in joining:
            tested, text = self._formula(condition.formula, both)
            cost, filters = cost + tested.cost, f"{filters} FILTER({text})"
        joined = plan.then(f"OPTIONAL {{ {alone.closed()}{filters} }}", cost, max(rows, plan.rows))
        yield joined.with_variables(Plan(distinct=alone.distinct))

    def _minus(self, body: Body, plan: Plan, start: Plan, local: Names) -> Iterator[Plan]:
        alone, rows = self._group(body, start), bounded(plan.rows / 2)
        yield plan.then(f"MINUS {alone.text}", alone.cost + hashing_cost(plan, alone, start), rows)
        shared = body.binds & plan.bound
        if NO_NAMES < shared <= body.certain and may_correlate(body, local):
            each = self._group(body, plan)
            overlaps = " || ".join(f"BOUND({name})" for name in sorted(shared))
            yield plan.for_each_row(f"{{ FILTER(!(({overlaps}) && EXISTS {each.text})) }}", plan.rows * each.cost, rows)

    def _formula(self, formula: Formula, plan: Plan, start: Plan | None = None) -> tuple[Plan, str]:
        """The text, and the plan with the cost of its EXISTS. With a `start`, those may become joins before it."""
        words: list[str] = []
        for word in formula.words:
            if isinstance(word, str):
                words.append(word)
                continue
            if not has_clear_meaning(word, plan.bound):
                words.append(word.text)
                continue
            each = self._group(word, plan)
            for_each_row = plan._replace(cost=plan.cost + plan.rows * each.cost)
            marked = self._marked(word, plan, start) if start and words[-1] == "EXISTS" else None
            if marked and marked[0].cost < for_each_row.cost:
                plan, is_negated = marked[0], words[-2:-1] == ["NOT"]
                words[-1 - is_negated :] = [f"({'!' * is_negated}BOUND({marked[1]}))"]
            else:
                plan = for_each_row
                words.append(each.text)
        return plan, spelt(words)

    def _marked(self, tested: Body, plan: Plan, start: Plan) -> tuple[Plan, str] | None:
        """EXISTS as a hash join: the plan with a variable that is bound in just the rows for which it holds."""
        shared = tested.mentions & plan.bound
        unsure = sorted(shared - plan.certain)
        if not tested.binds.isdisjoint(unsure) or not may_correlate(tested, shared, conditions_see_outer=True):
            return None
        if shared <= tested.certain:
            matches = self._group(tested, start)
        elif not start.distinct and not plan.is_volatile and any(each.compares for each in tested.conditions):
            # Its conditions need the rows so far, so those are worked out a second time.
            for name in unsure:  # unbound, it would join with every row
                key = f"?_key{next(self._fresh)}"
                plan = plan.then(f"BIND(COALESCE({name}, <{_UNBOUND}>) AS {key})", plan.rows * TEST)
                plan = plan.with_variables(Plan(distinct={key: plan.values_of(name)}, certain=frozenset({key})))
                shared |= {key}
            text = plan.closed(f"DISTINCT {' '.join(sorted(shared))}")
            certain = shared & plan.certain
            rows = Rows(
                text=text, size=plan.rows, cost=plan.cost, choices={}, mentions=shared, binds=shared, certain=certain
            )
            matches, shared = self._group(Body((rows, *tested.operators), tested.conditions), start), certain
        else:
            return None
        mark = f"?_match{next(self._fresh)}"
        step = "OPTIONAL " + matches.closed(f"DISTINCT {' '.join(sorted(shared))} (true AS {mark})")
        cost = matches.cost + (plan.rows + 2 * matches.rows) * HASHING
        return plan.then(step, cost).with_variables(Plan(distinct={mark: 1})), mark
