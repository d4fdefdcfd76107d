"""The files of shapes/conversion, which say what a conversion does beyond renaming."""

import tomllib
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import cache

from cimgraph.resources import QUERIES, SHAPES

FOLDER = SHAPES / "conversion"


@dataclass(frozen=True)
class Step:
    """A CONSTRUCT query of queries/convert."""

    name: str
    reason: str
    replaces: bool = False  # its values take the place of those that an object has; otherwise they only fill gaps
    essential: bool = False  # it restates data of the source, so a migration that lacks the result has lost data

    @property
    def query(self) -> str:
        return (QUERIES / "convert" / f"{self.name}.rq").read_text(encoding="utf-8")


@dataclass(frozen=True)
class Mapping:
    steps: tuple[Step, ...] = ()
    source: str = ""  # the family that it converts
    profiles: dict[str, str] = field(default_factory=dict)  # where a profile goes that the new version lacks
    dependencies: dict[str, list[list[str]]] = field(default_factory=dict)
    dropped: dict[str, str] = field(default_factory=dict)

    def why_dropped(self, name: str) -> str | None:
        return next((reason for pattern, reason in self.dropped.items() if fnmatchcase(name, pattern)), None)


@cache
def mapping(name: str) -> Mapping:
    """That to a family, or `connectivity-nodes`. It is empty if there is none."""
    path = FOLDER / f"{name}.toml"
    content = tomllib.loads(path.read_text(encoding="utf-8")) if path.is_file() else {}
    steps = tuple(Step(query, **entry) for query, entry in content.pop("steps", {}).items())
    return Mapping(steps, **content)
