"""What the planner knows of the data."""

from collections.abc import Mapping
from typing import NamedTuple, TypeAlias


class PropertyStatistics(NamedTuple):
    statements: int
    subjects: int  # distinct ones
    values: int
    # Whether all values are nodes or strings. For those `=` is the identity of terms, and so can be a lookup.
    is_plain: bool
    by_value: Mapping[str, int]  # the statements for each IRI among the values, if there are few values


# By property. Only `is_plain` must be true to the data: wrong numbers make a plan slow, never its answer wrong.
Statistics: TypeAlias = Mapping[str, PropertyStatistics]
