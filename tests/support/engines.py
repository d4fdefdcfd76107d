"""Running shapes on a graph, below the level of a model."""

from cimgraph.validation.engines import outcomes
from cimgraph.validation.jobs import Job

ENGINES = ("screened", "exhaustive")


def outcome_of(shapes, graph, engine):
    ((_, outcome),) = outcomes([Job("user", shapes, graph)], engine, 60)
    return outcome
