"""Planning the EXISTS in an expression: a lookup for each row, or one hash join before it."""

from cimgraph.sparql.planning.algebra import (
    Body,
    Formula,
    Rows,
    spelt,
)
from cimgraph.sparql.planning.correlation import has_clear_meaning, may_correlate
from cimgraph.sparql.planning.plans import (
    HASHING,
    TEST,
    Context,
    Plan,
)

_UNBOUND = "urn:cimgraph:unbound"


def formula_text(context: Context, formula: Formula, plan: Plan, start: Plan | None = None) -> tuple[Plan, str]:
    """The text, and the plan with the cost of its EXISTS. With a `start`, those may become joins before it."""
    words: list[str] = []
    for word in formula.words:
        if isinstance(word, str):
            words.append(word)
            continue
        if not has_clear_meaning(word, plan.bound):
            words.append(word.text)
            continue
        each = context.group(word, plan)
        for_each_row = plan._replace(cost=plan.cost + plan.rows * each.cost)
        marked = _marked(context, word, plan, start) if start and words[-1] == "EXISTS" else None
        if marked and marked[0].cost < for_each_row.cost:
            plan, is_negated = marked[0], words[-2:-1] == ["NOT"]
            words[-1 - is_negated :] = [f"({'!' * is_negated}BOUND({marked[1]}))"]
        else:
            plan = for_each_row
            words.append(each.text)
    return plan, spelt(words)


def _marked(context: Context, tested: Body, plan: Plan, start: Plan) -> tuple[Plan, str] | None:
    """EXISTS as a hash join: the plan with a variable that is bound in just the rows for which it holds."""
    shared = tested.mentions & plan.bound
    unsure = sorted(shared - plan.certain)
    if not tested.binds.isdisjoint(unsure) or not may_correlate(tested, shared, conditions_see_outer=True):
        return None
    if shared <= tested.certain:
        matches = context.group(tested, start)
    elif not start.distinct and not plan.is_volatile and any(each.compares for each in tested.conditions):
        # Its conditions need the rows so far, so those are worked out a second time.
        for name in unsure:  # unbound, it would join with every row
            key = context.fresh("key")
            plan = plan.then(f"BIND(COALESCE({name}, <{_UNBOUND}>) AS {key})", plan.rows * TEST)
            plan = plan.with_variables(Plan(distinct={key: plan.values_of(name)}, certain=frozenset({key})))
            shared |= {key}
        text = plan.closed(f"DISTINCT {' '.join(sorted(shared))}")
        certain = shared & plan.certain
        rows = Rows(
            text=text, size=plan.rows, cost=plan.cost, choices={}, mentions=shared, binds=shared, certain=certain
        )
        matches, shared = context.group(Body((rows, *tested.operators), tested.conditions), start), certain
    else:
        return None
    mark = context.fresh("match")
    step = "OPTIONAL " + matches.closed(f"DISTINCT {' '.join(sorted(shared))} (true AS {mark})")
    cost = (matches.cost + (plan.rows + 2 * matches.rows) * HASHING) * context.hashing_penalty
    return plan.then(step, cost).with_variables(Plan(distinct={mark: 1})), mark
