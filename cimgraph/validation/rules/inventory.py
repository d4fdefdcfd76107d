"""The rules of the standards that are no check of their own, as shapes/inventory accounts for them."""

import tomllib
from functools import cache
from typing import NamedTuple

from cimgraph.resources import SHAPES


class Inventory(NamedTuple):
    covered: dict[str, str]  # by the rule that makes the check
    undecidable: dict[str, str]  # why no data can decide it
    no_fault: dict[str, str]  # why there is nothing to check


@cache
def inventory() -> Inventory:
    files = [tomllib.loads(path.read_text(encoding="utf-8")) for path in sorted((SHAPES / "inventory").glob("*.toml"))]
    return Inventory(
        *(dict(sorted(row for file in files for row in file.get(name, {}).items())) for name in Inventory._fields)
    )
