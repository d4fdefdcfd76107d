"""What was submitted: the fields of each file's name, and whether the files form an individual or a merged model."""

from collections.abc import Sequence
from pathlib import PurePosixPath
from typing import NamedTuple

from cimgraph.model.document import Document
from cimgraph.validation.gate.prediction import Kind, SubmittedFile

_PARTS_OF_EQUIPMENT = "OP", "SC"


class FileName(NamedTuple):
    """`<time>_<process>_<actor>_<part>_<version>`"""

    time: str
    process: str
    actor: str
    part: str
    version: str

    @property
    def actors(self) -> tuple[str, str, str]:
        """The regional security coordinator (RSC), the region and the TSO.

        >>> [FileName("", "", actor, "", "").actors for actor in ("ELIA", "CORESO-CE", "CORESO-CE-ELIA")]
        [('', '', 'ELIA'), ('CORESO', 'CE', ''), ('CORESO', 'CE', 'ELIA')]
        """
        if "-" not in self.actor:
            return "", "", self.actor
        rsc, region, tso = (*self.actor.split("-", 2), "")[:3]
        return rsc, region, tso


def stem_of(document: Document) -> str:
    return PurePosixPath(document.file).stem


def name_of(document: Document) -> FileName | None:
    fields = stem_of(document).split("_")
    return FileName(*fields) if len(fields) == len(FileName._fields) else None


def parts_of(document: Document) -> list[str]:
    """The model parts that the header's profiles belong to."""
    named = document.header.profiles if document.header else ()
    profiles = document.family.profiles.values() if document.family else ()
    keywords = (profile.keyword for profile in profiles if not set(profile.uris).isdisjoint(named))
    return list(dict.fromkeys("EQ" if each in _PARTS_OF_EQUIPMENT else each for each in keywords))


def part_of(document: Document) -> str:
    """By the header, else by the name."""
    name = name_of(document)
    part = next(iter(parts_of(document)), name.part if name else "")
    return "EQDIFF" if part == "EQ" and document.parsed.difference else part


def kind_of(documents: Sequence[Document]) -> Kind:
    """A merged model has the equipment of several authorities, or a solution that a merging agent named."""
    authorities = {each.authority or each.file for each in documents if "EQ" in each.keywords and not each.is_boundary}
    names = filter(None, (name_of(each) for each in documents if "SV" in each.keywords))
    is_agents = any(rsc and region and not tso for rsc, region, tso in (name.actors for name in names))
    return "CGM" if len(authorities) > 1 or is_agents else "IGM"


def submitted(document: Document) -> SubmittedFile:
    name, header = name_of(document) or FileName("", "", "", "", ""), document.header
    rsc, region, tso = name.actors
    created = (each.value for each in (header.statements if header else ()) if each.property.endswith("#Model.created"))
    return SubmittedFile(
        file=document.file,
        part=part_of(document),
        model=header.iri if header else "",
        authority=document.authority or "",
        created=next(created, "").strip(),
        scenario_time=(header.scenario_time if header else None) or "",
        process=name.process,
        tso=tso,
        rsc=rsc,
        region=region,
        version=name.version or (header.version if header else None) or "",
    )
