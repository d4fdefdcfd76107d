"""Equality conditions as joins. Each condition is still tested, so a join may let too many rows pass, never too few."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from cimgraph.rdf.terms import XSD, ntriples
from cimgraph.sparql.planning.algebra import Condition, Formula, Names, names, spelt
from cimgraph.sparql.planning.plans import LOOKUP, TEST, Plan


class Equality(NamedTuple):
    condition: Condition
    known: Formula  # has its final value in the rows so far
    other: Formula  # depends only on the part that is joined next


def equalities(conditions: Iterable[Condition], settled: Names, coming: Names) -> Iterator[Equality]:
    for condition in conditions:
        for known, other in (condition.sides, condition.sides[::-1]) if condition.sides else ():
            if known.mentions <= settled and other.mentions <= coming and not other.mentions <= settled:
                yield Equality(condition, known, other)
                break


def with_value(plan: Plan, equality: Equality, coming: Plan) -> Plan | None:
    """The other side's variable bound to the known value, so that a pattern can look it up."""
    variable = equality.other.variable
    if variable not in coming.certain or variable in plan.distinct or not _is_identity(equality, plan, coming):
        return None
    values = _distinct_values(plan, equality.known)
    step = f"BIND(COALESCE({spelt(equality.known.words)}, false) AS {variable})"
    return plan.then(step, plan.rows * TEST).with_variables(_bound(variable, values))


def with_alternatives(plan: Plan, condition: Condition, settled: Names, coming: Plan) -> Plan | None:
    """A variable bound to each of the known values, where every side of `||` makes it equal to one."""
    found = [list(equalities(each, settled, coming.certain)) for each in condition.alternatives]
    for variable in sorted((coming.plain & condition.formula.mentions) - plan.bound):
        values = [next((each.known for each in own if each.other.variable == variable), None) for own in found]
        if known := [value for value in values if value] if None not in values else []:
            branches = (f"{{ BIND(COALESCE({spelt(value.words)}, false) AS {variable}) }}" for value in known)
            seen = sorted(names(value.mentions for value in known) & plan.bound)
            step = f"{{ SELECT DISTINCT {' '.join((variable, *seen))} {{ {' UNION '.join(branches)} }} }}"
            rows = plan.rows * len(known)
            return plan.for_each_row(step, rows * LOOKUP, rows).with_variables(_bound(variable, rows))
    return None


def with_choices(plan: Plan, condition: Condition, coming: Plan) -> Plan | None:
    """The variable bound to each of the constants that the condition allows."""
    variable, size = condition.variable, len(condition.choices)
    if variable not in coming.certain or variable in plan.distinct:
        return None
    step = f"{{ VALUES {variable} {{ {' '.join(map(ntriples, condition.choices))} }} }}"
    return plan.for_each_row(step, plan.rows * size * TEST, plan.rows * size).with_variables(_bound(variable, size))


def with_key(left: Plan, right: Plan, equality: Equality, key: str) -> tuple[Plan, Plan]:
    """Both sides with a variable that is the same term wherever the equality holds, for a hash join."""
    is_identity = _is_identity(equality, left, right)

    def keyed(plan: Plan, side: Formula, unmatched: str) -> Plan:
        value = f"({spelt(side.words)})"
        if not is_identity:  # 1 = 1.0 and -0.0 = 0.0. Dates and other literals have further spellings.
            other = f'IF(isLiteral{value} && DATATYPE{value} != <{XSD}string>, "", {value})'
            value = f"IF(isNumeric{value}, <{XSD}double>{value} + 0e0, {other})"
        # Oxigraph hashes only what it knows to be bound.
        step = f"BIND(COALESCE({value}, {unmatched}) AS {key})"
        return plan.then(step, plan.rows * 2 * TEST).with_variables(_bound(key, _distinct_values(plan, side)))

    return keyed(left, equality.known, "false"), keyed(right, equality.other, "true")


def _is_identity(equality: Equality, left: Plan, right: Plan) -> bool:
    return equality.known.variable in left.plain or equality.other.variable in right.plain


def _distinct_values(plan: Plan, formula: Formula) -> float:
    return max((plan.values_of(name) for name in formula.mentions & plan.bound), default=1)


def _bound(variable: str, values: float) -> Plan:
    return Plan(distinct={variable: values}, certain=frozenset({variable}))
