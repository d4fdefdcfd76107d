"""Keeping what is derived from an assembly for as long as the assembly lives."""

from collections.abc import Callable
from functools import wraps
from typing import TypeVar, cast

from cimgraph.model.merged import Assembly

T = TypeVar("T")


def once_per_assembly(compute: Callable[[Assembly], T]) -> Callable[[Assembly], T]:
    """Like `cached_property`, this stores the result in the assembly.

    A weak dictionary would never free it: most results refer to the graph, and that refers to the assembly.
    """
    key = f"{compute.__module__}.{compute.__qualname__}"

    @wraps(compute)
    def cached(assembly: Assembly) -> T:
        results = vars(assembly)
        if key not in results:
            results[key] = compute(assembly)
        return cast(T, results[key])

    return cached
