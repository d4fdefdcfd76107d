"""Which operators of a group may change places."""

from collections.abc import Iterator
from typing import NamedTuple

from cimgraph.sparql.planning.algebra import NO_NAMES, Bind, Body, Joined, Names, Operator, Union, names


class Prerequisites(NamedTuple):
    variables: Names  # must be bound
    operators: frozenset[Operator]  # must have run


def prerequisites(body: Body) -> dict[Operator, Prerequisites]:
    """Joins may run in any order. OPTIONAL, MINUS and BIND must see each variable as they do in written order."""
    found: dict[Operator, Prerequisites] = {}
    unsure: dict[Operator, Names] = {}  # the variables whose value it would miss, or see too early, if it moved
    certain = NO_NAMES
    for operator in body.operators:
        is_join = isinstance(operator, Joined)
        unsure[operator] = NO_NAMES if is_join else operator.mentions - certain
        earlier = frozenset(
            each
            for each in found
            if unsure[each] & operator.binds
            or unsure[operator] & each.binds
            or _is_volatile(each)
            or _is_volatile(operator)
        )
        found[operator] = Prerequisites(NO_NAMES if is_join else operator.mentions & certain, earlier)
        certain |= operator.certain
    return found


def in_components(body: Body) -> Body:
    """Parts that share no variable become nested groups, so that each is done before they are combined."""
    components = [] if body.is_volatile else list(_components(body))
    if len(components) < 2:
        return body
    operators: list[Operator] = []
    remaining = list(body.conditions)
    for component in components:
        variables = names(each.binds for each in component)
        own = [each for each in remaining if NO_NAMES < each.formula.mentions & body.binds <= variables]
        remaining = [each for each in remaining if each not in own]
        operators.append(Union.of(Body(tuple(component), tuple(own))))
    return Body(tuple(operators), tuple(remaining))


def _components(body: Body) -> Iterator[list[Operator]]:
    waiting = list(body.operators)
    while waiting:
        members = {waiting[0]}
        while True:
            variables = names(each.mentions for each in members) & body.binds
            if not (linked := {each for each in waiting if each.mentions & variables} - members):
                break
            members |= linked
        yield [each for each in waiting if each in members]
        waiting = [each for each in waiting if each not in members]


def _is_volatile(operator: Operator) -> bool:
    return isinstance(operator, Bind) and operator.formula.is_volatile
