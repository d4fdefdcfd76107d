"""Loading and voltage limits, as `net:` facts."""

from collections.abc import Iterable
from operator import itemgetter

from cimgraph.model.merged import MergedModel
from cimgraph.network.facts._tables import table_of
from cimgraph.network.reading.selection import selection_of
from cimgraph.network.state.limits import Limits, Reading
from cimgraph.network.state.solution import solution_of
from cimgraph.rdf.table import Table

TERMS = frozenset(
    {"loading", "limitedValue", "permanentLoading", "permanentLimit", "permanentLimitValue", "permanentLimitFlow"}
    | {"voltageExcess", "exceededLimit", "exceededVoltage"}
)


def facts(merged: MergedModel) -> Table:
    flows: list[Reading] = []
    voltages: list[Reading] = []
    if solution_of(merged).voltages:
        limits = Limits(selection_of(merged))
        flows, voltages = limits.on_flows(), list(limits.passed_voltages())
    loaded = _worst((100 * max(each.actual - each.error, 0) / each.allowed, each) for each in flows)
    exceeded = _worst((excess, each) for each in voltages if (excess := _excess(each)) > 0)
    return table_of(
        {
            "loading": lambda: ((each.limit, 100 * each.actual / each.allowed) for each in flows),
            "limitedValue": lambda: ((each.limit, each.actual) for each in flows),
            "permanentLoading": lambda: ((each.subject, loading) for loading, each in loaded),
            "permanentLimit": lambda: ((each.subject, each.limit) for _, each in loaded),
            "permanentLimitValue": lambda: ((each.subject, each.allowed) for _, each in loaded),
            "permanentLimitFlow": lambda: ((each.subject, each.actual) for _, each in loaded),
            "voltageExcess": lambda: ((each.subject, excess) for excess, each in exceeded),
            "exceededLimit": lambda: ((each.subject, each.limit) for _, each in exceeded),
            "exceededVoltage": lambda: ((each.subject, each.allowed) for _, each in exceeded),
        }
    )


def _worst(scored: Iterable[tuple[float, Reading]]) -> list[tuple[float, Reading]]:
    """The permanent limit with the highest score, for each subject."""
    permanent = [(score, each) for score, each in scored if each.type.is_permanent and score >= 0]
    return list({each.subject: (score, each) for score, each in sorted(permanent, key=itemgetter(0))}.values())


def _excess(voltage: Reading) -> float:
    """In per cent of the limit."""
    above = voltage.actual - voltage.allowed
    return 100 * ((-above if voltage.type.direction == "low" else above) - voltage.error) / voltage.allowed
