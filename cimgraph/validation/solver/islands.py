"""What the power flow did with each island."""

from typing import Literal, NamedTuple


class IslandResult(NamedTuple):
    island: int  # from 1, the largest first
    buses: int
    voltage_level: str | None  # the IRI of one that lies in it
    outcome: Literal["converged", "converged relaxed", "diverged", "not energised"]
    iterations: int
    slack_mw: float | None  # what the solver added to the generation of SSH; if not energised, the load
