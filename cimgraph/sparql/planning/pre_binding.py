"""Planning a query that is asked for each of many values of one variable, as SHACL asks it for each `$this`."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from cimgraph.sparql.parser import NotUnderstoodError
from cimgraph.sparql.planning.algebra import Body, Rows, Subquery
from cimgraph.sparql.planning.correlation import has_clear_meaning, operator_may_correlate
from cimgraph.sparql.planning.planner import Planner
from cimgraph.sparql.planning.plans import Plan
from cimgraph.sparql.planning.statistics import Statistics
from cimgraph.sparql.planning.translation import translate


def planned_for_each(
    text: str, prefixes: Mapping[str, str], statistics: Statistics, variable: str, binding: str, size: int
) -> str | None:
    """The plan of `SELECT * { binding LATERAL { text } }`, if there is one.

    The query must select the variable, and the pattern `binding` must give it `size` distinct values.
    """
    with suppress(NotUnderstoodError, RecursionError):
        prologue, _, query, _ = translate(text, prefixes)
        given, planner = frozenset({variable}), Planner(statistics, wants_first_rows=False)
        if variable not in query.binds or not has_clear_meaning(query.body, given):
            return None
        if _may_be_joined(query, given):  # so that a part which does not depend on the variable runs only once
            rows = Rows(text=binding, size=size, cost=size, choices={}, mentions=given, binds=given, certain=given)
            joined = replace(query, body=Body((rows, *query.body.operators), query.body.conditions))
            return f"{prologue}\n{planner.query(joined, Plan())}"
        one = Plan(distinct={variable: 1}, certain=given)
        return f"{prologue}\nSELECT * {{ {binding} LATERAL {{ {planner.query(query, one)} }} }}"
    return None


def _may_be_joined(query: Subquery, given: frozenset[str]) -> bool:
    certain = given
    for operator in query.body.operators:
        if not operator_may_correlate(operator, given, certain):
            return False
        certain |= operator.certain
    return query.limit is None and (not query.is_grouped or "GROUP" in query.tail.words)
