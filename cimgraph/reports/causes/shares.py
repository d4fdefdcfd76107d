"""How many of a class's objects have a fault. If all do, the export is at fault and not the single objects."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import PurePosixPath
from typing import NamedTuple

import numpy as np

from cimgraph.model.dataset import Dataset
from cimgraph.rdf.terms import TYPE, local_name
from cimgraph.text import counted
from cimgraph.validation.findings import Finding

_FEWEST_FOR_A_PATTERN = 5  # that all of two or three objects have a fault may be chance
_CLASSES_NAMED = 2


@dataclass(frozen=True)
class Census:
    """The number of objects of each class, by its local name."""

    in_model: Mapping[str, int] = field(default_factory=dict)
    by_file: Mapping[str, Mapping[str, int]] = field(default_factory=dict)

    @classmethod
    def of(cls, dataset: Dataset, files: Collection[str | None]) -> "Census":
        in_model = Counter(local_name(each.header.type) for each in dataset.documents if each.header)
        for merged in dataset.merged_models:
            classes, counts = np.unique(merged.graph.pairs(TYPE).values, return_counts=True)
            in_model += _by_name(dict(zip(merged.graph.dictionary.texts(classes), counts.tolist(), strict=True)))
        documents = (each for each in dataset.documents if each.file in files)
        return cls(in_model, {each.file: _by_name(each.parsed.body.types.value_counts()) for each in documents})


class Share(NamedTuple):
    class_name: str
    objects: int  # that have the fault
    total: int | None  # in the model, or in `file`; None if unknown
    file: str | None = None  # where all objects of one document have the fault, and others do not

    @property
    def is_all(self) -> bool:
        return self.objects == self.total

    def __str__(self) -> str:
        if self.is_all:
            amount = {1: "the only", 2: "both"}.get(self.objects, f"all {self.objects:,}")
        else:
            amount = f"{self.objects:,}" + (f" of {self.total:,}" if self.total else "")
        noun = "object" if (self.total or self.objects) == 1 else "objects"
        return f"{amount} {self.class_name} {noun}" + (f" in {PurePosixPath(self.file).name}" if self.file else "")


def shares_of(findings: Sequence[Finding], census: Census) -> tuple[Share, ...]:
    """One for each class, the largest first."""
    objects: dict[str, set[str]] = {}
    files: dict[str, set[str | None]] = {}
    for each in findings:
        if each.class_name and each.focus:
            objects.setdefault(each.class_name, set()).add(each.focus)
            files.setdefault(each.class_name, set()).add(each.file)
    shares = (_share(name, len(objects[name]), files[name], census) for name in objects)
    return tuple(sorted(shares, key=lambda each: (-each.objects, each.class_name)))


def is_systematic(shares: Sequence[Share]) -> bool:
    """Whether most of the objects are of classes that have the fault throughout."""
    throughout = sum(each.objects for each in shares if each.is_all and each.objects >= _FEWEST_FOR_A_PATTERN)
    return 2 * throughout > sum(each.objects for each in shares)


def in_words(shares: Sequence[Share]) -> str:
    """Empty where each class has one object, since some rules report only the first.

    >>> in_words([Share("Breaker", 530, 530), Share("Fuse", 2, 9), Share("Jumper", 1, 4)])
    'all 530 Breaker objects, 2 of 9 Fuse objects and 1 other object'
    """
    if not shares or shares[0].objects == 1:
        return ""
    named, others = [*map(str, shares[:_CLASSES_NAMED])], sum(each.objects for each in shares[_CLASSES_NAMED:])
    return f"{', '.join(named)} and {counted(others, 'other object')}" if others else " and ".join(named)


def _share(class_name: str, objects: int, files: set[str | None], census: Census) -> Share:
    total = census.in_model.get(class_name, 0)
    if objects < total and objects >= _FEWEST_FOR_A_PATTERN and len(files) == 1:
        (file,) = files
        if census.by_file.get(file or "", {}).get(class_name) == objects:
            return Share(class_name, objects, objects, file)
    return Share(class_name, objects, total if total >= objects else None)


def _by_name(counts: Mapping[str, int]) -> Counter[str]:
    named: Counter[str] = Counter()
    for class_, count in counts.items():
        named[local_name(class_)] += count
    return named
