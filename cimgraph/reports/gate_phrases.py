"""What every format says about a gate's levels and about the power flow."""

from collections.abc import Iterator, Sequence

from cimgraph.text import counted
from cimgraph.validation.findings import Unchecked
from cimgraph.validation.gate.prediction import KINDS, NOTICE, Prediction
from cimgraph.validation.solver.islands import IslandResult
from cimgraph.validation.solver.rules import NOT_ASKED_FOR


def forecast(gate: Prediction) -> str:
    if gate.rejected_at:
        return f"rejected at level {gate.rejected_at}"
    return (
        "no level that was checked rejects"
        if any(each.status == "not checked" for each in gate.levels)
        else "no level rejects"
    )


def gate_statements(gate: Prediction, not_applicable: Sequence[Unchecked]) -> Iterator[tuple[str, str, bool]]:
    """Each with its topic, and whether it needs attention."""
    yield "Gate", f"{gate.title} for {KINDS[gate.kind]} ({gate.kind}). {NOTICE}", False
    if gate.reference_lists:
        yield "Reference lists", gate.reference_lists, False
    if gate.missing_parts:
        yield "Missing parts", f"{', '.join(gate.missing_parts)}. The levels leave out the rules that need them.", True
    is_unsolved = any(each.reason == NOT_ASKED_FOR for each in not_applicable)
    for each in gate.levels:
        notes = [
            counted(count, noun)
            for count, noun in ((each.violations, "violation"), (each.warnings, "warning"))
            if count
        ]
        notes += ["the first level that rejects"] * (each.level == gate.rejected_at)
        notes += ["no power flow without --solve"] * (is_unsolved and each is gate.levels[-1])
        text = f"{each.status} - {each.title}" + f" ({', '.join(notes)})" * bool(notes)
        yield f"Level {each.level}", text, each.status in ("failed", "not checked")


def island_outcome(island: IslandResult) -> str:
    how = {"converged relaxed": "converged with relaxed settings", "not energised": "is not energised"}
    text = f"island {island.island} ({counted(island.buses, 'node')}) {how.get(island.outcome, island.outcome)}"
    if island.slack_mw is None:
        return text
    slack = round(island.slack_mw, 1) + 0.0  # never -0.0
    if island.outcome == "not energised":
        return f"{text}, and has {slack} MW of load"
    return f"{text} in {counted(island.iterations, 'iteration')}, with a slack mismatch of {slack} MW"
