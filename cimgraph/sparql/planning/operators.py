"""The ways to run one operator after the steps so far, each with its cost."""

import math
from collections.abc import Iterable, Iterator

from cimgraph.sparql.planning.algebra import (
    NO_NAMES,
    Body,
    Names,
    Operator,
    Rows,
    Subquery,
    Triple,
    Union,
    names,
)
from cimgraph.sparql.planning.correlation import may_correlate
from cimgraph.sparql.planning.equalities import (
    Equality,
    equalities,
    with_key,
)
from cimgraph.sparql.planning.existence import formula_text
from cimgraph.sparql.planning.plans import (
    HASHING,
    LOOKUP,
    Context,
    Plan,
    bounded,
    joined_rows,
)


def joined_by_lookup(context: Context, operator: Operator, plan: Plan) -> Plan:
    if isinstance(operator, Triple):
        scan, lookup = context.scan(operator)
        rows = joined_rows(plan, scan)
        is_lookup = not plan.distinct.keys().isdisjoint((operator.subject, operator.object))
        cost = (plan.rows * LOOKUP + rows) * lookup / LOOKUP if is_lookup else plan.rows * scan.cost
        return plan.for_each_row(scan.text, cost, rows).with_variables(scan)
    each = _part(context, operator, plan)
    rows = bounded(plan.rows * each.rows)
    distinct = {name: size * plan.rows for name, size in each.distinct.items()}
    return plan.for_each_row(each.text, plan.rows * each.cost, rows).with_variables(each._replace(distinct=distinct))


def joined_by_hashing(context: Context, plan: Plan, alone: Plan, on: Iterable[Equality], start: Plan) -> Plan:
    """On the variables that both sides bind, and on equalities."""
    for equality in on:
        plan, alone = with_key(plan, alone, equality, context.fresh("key"))
    rows = joined_rows(plan, alone, start.distinct)
    cost = plan.cost + context.hashing_cost(plan, alone, start) + rows
    return plan.with_variables(alone)._replace(steps=(plan.closed(), alone.closed()), rows=rows, cost=cost)


def _part(context: Context, operator: Operator, outer: Plan) -> Plan:
    if isinstance(operator, Subquery):
        return subquery_plan(context, operator, outer)
    if isinstance(operator, Rows):
        distinct = dict.fromkeys(operator.binds, operator.size)
        plain = frozenset(operator.choices)
        return Plan((operator.text,), bounded(operator.size), operator.cost, distinct, operator.certain, plain)
    assert isinstance(operator, Union)
    branches = [context.group(each, outer) for each in operator.branches]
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


def subquery_plan(context: Context, select: Subquery, outer: Plan) -> Plan:
    where = context.group(select.body, outer.one_row(select.binds))
    visible = Plan(distinct=dict.fromkeys(where.bound | select.binds, 1))
    head, tail = (formula_text(context, each, visible)[1] for each in (select.head, select.tail))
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


def optional_ways(context: Context, body: Body, plan: Plan, start: Plan, local: Names) -> Iterator[Plan]:
    if may_correlate(body, local, conditions_see_outer=True) and plan.steps:
        each = context.group(body, plan)
        rows = bounded(plan.rows * max(1, each.rows))
        joined = plan.for_each_row(f"{{ OPTIONAL {each.text} }}", plan.rows * each.cost, rows)
        yield joined.with_variables(Plan(distinct=dict.fromkeys(body.binds, rows)))
    # A condition that needs the outer row is one of the join.
    joining = [each for each in body.conditions if (each.formula.mentions & local) - body.certain]
    inner = Body(body.operators, tuple(each for each in body.conditions if each not in joining)) if joining else body
    alone = context.group(inner, start)
    known = names(each.formula.mentions for each in joining) - (body.binds - plan.certain)
    for equality in equalities(joining, known, body.certain | (body.binds - plan.bound)):
        plan, alone = with_key(plan, alone, equality, context.fresh("key"))
    rows = joined_rows(plan, alone, start.distinct)
    both = plan.with_variables(alone).with_variables(start.one_row(body.mentions))._replace(rows=rows, cost=0)
    cost, filters = context.hashing_cost(plan, alone, start) + rows, ""
    for condition in joining:
        tested, text = formula_text(context, condition.formula, both)
        cost, filters = cost + tested.cost, f"{filters} FILTER({text})"
    joined = plan.then(f"OPTIONAL {{ {alone.closed()}{filters} }}", cost, max(rows, plan.rows))
    yield joined.with_variables(Plan(distinct=alone.distinct))


def minus_ways(context: Context, body: Body, plan: Plan, start: Plan, local: Names) -> Iterator[Plan]:
    alone, rows = context.group(body, start), bounded(plan.rows / 2)
    yield plan.then(f"MINUS {alone.text}", context.hashing_cost(plan, alone, start), rows)
    shared = body.binds & plan.bound
    if NO_NAMES < shared <= body.certain and may_correlate(body, local):
        each = context.group(body, plan)
        overlaps = " || ".join(f"BOUND({name})" for name in sorted(shared))
        yield plan.for_each_row(f"{{ FILTER(!(({overlaps}) && EXISTS {each.text})) }}", plan.rows * each.cost, rows)
