"""Model headers: `md:FullModel`, `dm:DifferenceModel`, their nested 2010 form and `dcat:Dataset`."""

from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import cached_property

from cimgraph.cimxml.identifiers import UUID_PREFIX
from cimgraph.cimxml.namespaces import DCAT
from cimgraph.rdf.statements import Statement, Statements
from cimgraph.rdf.terms import is_blank, local_name

_NESTED_NAMES = ("DescriptionID.uri", "Description.name", "title", "name")


def is_header_class(iri: str) -> bool:
    return local_name(iri) in ("FullModel", "DifferenceModel") or iri == DCAT + "Dataset"


@dataclass(eq=False)
class Header:
    iri: str
    type: str
    line: int
    statements: Statements = field(default_factory=Statements)
    # The models that applied differences have turned into this one; other documents may still name them.
    former_ids: tuple[str, ...] = ()

    @property
    def model_ids(self) -> tuple[str, ...]:
        return self.iri, *self.former_ids

    @cached_property
    def profiles(self) -> tuple[str, ...]:
        return self._values("model.profile", "conformsto")

    @cached_property
    def dependencies(self) -> tuple[str, ...]:
        cited = (each for each in self._values("references") if each.startswith(UUID_PREFIX))  # not a web page
        return tuple(dict.fromkeys((*self._values("model.dependenton", "requires"), *cited)))

    @cached_property
    def supersedes(self) -> tuple[str, ...]:
        return self._values("model.supersedes", "replaces")

    @cached_property
    def authority(self) -> str | None:
        """A dataset's `spatial` is the part of the grid. Its `isVersionOf` often differs between EQ and SSH."""
        names = "model.modelingauthorityset", "spatial", "isversionof", "publisher"
        return next(filter(None, map(self._value, names)), None)

    @cached_property
    def scenario_time(self) -> str | None:
        periods = {
            each.value
            for each in self._in_order
            if each.subject == self.iri and local_name(each.property) == "temporal"
        }
        starts = (
            each.value.strip()
            for each in self._in_order
            if each.subject in periods and local_name(each.property) == "startDate"
        )
        return self._value("model.scenariotime", "startdate") or next(starts, None)

    @cached_property
    def scenario_instant(self) -> datetime | None:
        """The scenario time in UTC, which is assumed where no zone is given."""
        try:
            instant = datetime.fromisoformat(self.scenario_time or "")
            return instant.astimezone(UTC) if instant.tzinfo else instant.replace(tzinfo=UTC)
        except (ValueError, OverflowError):
            return None

    @cached_property
    def version(self) -> str | None:
        return self._value("model.version", "version")

    def line_of(self, value: str) -> int:
        return next((found.line for found in self._in_order if found.value.strip() == value), self.line)

    @cached_property
    def _in_order(self) -> list[Statement]:
        return sorted(self.statements, key=lambda statement: statement.line)

    def _value(self, *names: str) -> str | None:
        return next(iter(self._values(*names)), None)

    def _values(self, *names: str) -> tuple[str, ...]:
        # By local name and without case, because the namespace and spelling changed between editions.
        given = (s.value for s in self._in_order if s.subject == self.iri and local_name(s.property).lower() in names)
        texts = (self._nested_text(value) if is_blank(value) else value.strip() for value in given)
        return tuple(dict.fromkeys(filter(None, texts)))

    def _nested_text(self, node: str) -> str:
        parts = {local_name(s.property): s.value.strip() for s in self._in_order if s.subject == node}
        return next((parts[name] for name in _NESTED_NAMES if name in parts), "")
