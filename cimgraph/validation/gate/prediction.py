"""What a gate is expected to say."""

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

Kind: TypeAlias = Literal["IGM", "CGM"]
KINDS = {"IGM": "an individual model", "CGM": "a merged model"}
MODEL_PARTS = "EQ", "SSH", "TP", "SV"
NOTICE = "This is a prediction from secondary sources, not a certificate. Only the receiver's own check counts."


class LevelResult(NamedTuple):
    level: int
    title: str
    status: Literal["passed", "warned", "failed", "not checked"]
    violations: int
    warnings: int
    not_applicable: int  # rules


class Doubt(NamedTuple):
    rule: str
    reason: str


class SubmittedFile(NamedTuple):
    """What a document's name and header say about it. A field that neither gives is empty."""

    file: str
    part: str  # EQ, SSH and so on
    model: str
    authority: str
    created: str
    scenario_time: str
    process: str
    tso: str
    rsc: str
    region: str
    version: str


@dataclass(frozen=True, kw_only=True)
class Prediction:
    gate: str
    title: str  # with the edition
    kind: Kind
    levels: tuple[LevelResult, ...]
    unsure: tuple[Doubt, ...]  # among the rules that were run
    omitted: tuple[str, ...]  # what the receiver may check, and the gate does not
    reference_lists: str | None  # the user's file
    files: tuple[SubmittedFile, ...]

    @property
    def missing_parts(self) -> list[str]:
        """Of those that make a whole model."""
        return [part for part in MODEL_PARTS if all(each.part != part for each in self.files)]

    @property
    def rejected_at(self) -> int | None:
        """The first level that fails."""
        return next((each.level for each in self.levels if each.status == "failed"), None)
