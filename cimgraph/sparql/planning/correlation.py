"""When a part of a query may run once for each row, with that row's variables bound, instead of once and be joined."""

from cimgraph.sparql.planning.algebra import (
    NO_NAMES,
    Bind,
    Body,
    Minus,
    Names,
    Operator,
    Optional,
    Rows,
    Subquery,
    Union,
)


def may_correlate(body: Body, outer: Names, *, conditions_see_outer: bool = False) -> bool:
    """Whether binding `outer` before the group runs gives the same rows as joining with them afterwards."""
    certain = NO_NAMES
    for operator in body.operators:
        if not operator_may_correlate(operator, outer, certain):
            return False
        certain |= operator.certain
    tested = (each.formula.mentions & outer for each in body.conditions)
    return not body.is_volatile and (conditions_see_outer or all(shared <= certain for shared in tested))


def operator_may_correlate(operator: Operator, outer: Names, certain: Names = NO_NAMES) -> bool:
    """`certain` are the variables that the operators before it bind."""
    shared = operator.mentions & outer
    match operator:
        case Rows():
            return not shared  # LATERAL forbids it
        case Bind():
            return shared <= certain and operator.variable not in outer
        case Union():
            return all(may_correlate(branch, outer) for branch in operator.branches)
        case Optional():
            return shared <= certain and may_correlate(operator.body, outer, conditions_see_outer=True)
        case Minus():
            return shared <= certain and _always_overlaps(operator, certain) and may_correlate(operator.body, outer)
        case Subquery() if shared:
            return shared <= operator.certain and operator.limit is None and may_correlate(operator.body, shared)
    return True


def has_clear_meaning(tested: Body, outer: Names) -> bool:
    """SPARQL leaves open what some groups mean within EXISTS, and Oxigraph's answer then depends on its plan."""
    for body in tested.walk():
        certain = NO_NAMES
        for operator in body.operators:
            if isinstance(operator, Minus) and not _always_overlaps(operator, certain):
                return False
            if isinstance(operator, Bind | Rows) and operator.binds & outer:
                return False
            if isinstance(operator, Subquery) and (operator.head.assigned | operator.tail.assigned) & outer:
                return False
            certain |= operator.certain
    return True


def _always_overlaps(minus: Minus, certain: Names) -> bool:
    """MINUS keeps a row that shares no variable with its right side. Outer variables would count as shared."""
    return not certain.isdisjoint(minus.body.certain)
