"""Planning a user's query from statistics.

Oxigraph plans without them, and often scans a whole property for each row. So the query is rewritten to one with the
same answer that leaves it no choice: LATERAL for an index lookup in each row, a subquery on each side for a hash join.
"""

from collections.abc import Mapping

from cimgraph.sparql.parser import NotUnderstoodError
from cimgraph.sparql.planning.planner import Planner
from cimgraph.sparql.planning.plans import Plan
from cimgraph.sparql.planning.statistics import Statistics
from cimgraph.sparql.planning.translation import translate


def planned(text: str, prefixes: Mapping[str, str], statistics: Statistics) -> str:
    """For a valid query. One with syntax that the planner does not know stays as it is."""
    try:
        translated = translate(text, prefixes)
        planner = Planner(statistics, wants_first_rows=translated.first_rows is not None)
        return f"{translated.prologue}\n{planner.query(translated.query, Plan())}"
    except (NotUnderstoodError, RecursionError):
        return text
