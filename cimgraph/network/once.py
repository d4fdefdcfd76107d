"""Keeping what is derived from a merged model for as long as that lives."""

from collections.abc import Callable
from functools import wraps
from typing import TypeVar, cast

from cimgraph.model.merged import MergedModel

T = TypeVar("T")


def once_per_model(compute: Callable[[MergedModel], T]) -> Callable[[MergedModel], T]:
    """Like `cached_property`, this stores the result in the merged model.

    A weak dictionary would never free it: most results refer to the graph, and that refers to the merged model.
    """
    key = f"{compute.__module__}.{compute.__qualname__}"

    @wraps(compute)
    def cached(merged: MergedModel) -> T:
        results = vars(merged)
        if key not in results:
            results[key] = compute(merged)
        return cast(T, results[key])

    return cached
