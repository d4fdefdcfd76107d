"""What a conversion did, counted by class and property."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Literal, NamedTuple, TypeAlias, get_args

from cimgraph.rdf.terms import TYPE, local_name

Action: TypeAlias = Literal["missing", "unmet", "dropped", "changed", "derived", "renamed", "kept"]
ACTIONS: tuple[Action, ...] = get_args(Action)


class Entry(NamedTuple):
    action: Action
    class_name: str
    property: str  # empty for whole objects
    reason: str
    objects: int
    example: str  # the IRI of one of them


class Record:
    """`class_of` gives the class of each object."""

    def __init__(self, class_of: Mapping[str, str]) -> None:
        self._class_of = class_of
        self._counts: Counter[tuple[Action, str, str, str]] = Counter()
        self._examples: dict[tuple[Action, str, str, str], str] = {}

    def note(self, action: Action, property_: str, subjects: Iterable[str], reason: str, class_: str = "") -> None:
        """`class_` is for subjects that are no objects of the model, such as headers."""
        distinct = list(dict.fromkeys(subjects))
        classes = [class_] * len(distinct) if class_ else list(map(self._class_of.get, distinct, [""] * len(distinct)))
        for each, count in Counter(classes).items():
            key = action, local_name(each), "" if property_ == TYPE else local_name(property_), reason
            self._counts[key] += count
            self._examples.setdefault(key, distinct[classes.index(each)])

    @property
    def entries(self) -> list[Entry]:
        keys = sorted(self._counts, key=lambda key: (ACTIONS.index(key[0]), key[2], key[1], key[3]))
        return [Entry(*key, self._counts[key], self._examples[key]) for key in keys]
