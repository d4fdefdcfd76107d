"""QoCDC's rules about what the graph keeps no evidence of: file names, zips, written references and differences."""

import re
from collections.abc import Iterator, Sequence
from datetime import datetime
from pathlib import PurePosixPath

from cimgraph.cimxml.identifiers import UUID_PREFIX, written_reference
from cimgraph.cimxml.namespaces import DM, ID, MD
from cimgraph.model.changed_files import origin
from cimgraph.model.document import Document
from cimgraph.model.locator import Locator
from cimgraph.rdf.statements import NODE, Statements
from cimgraph.rdf.terms import TYPE, is_blank, local_name
from cimgraph.validation.findings import Finding
from cimgraph.validation.gate.reference_lists import Lists
from cimgraph.validation.gate.submission import FileName, name_of, part_of, parts_of, stem_of

ZIP_RULE, DIFFERENCE_RULE = "FileNameConsistency", "EQDIFFEQ"
RULES = frozenset(
    {"FileNameMD", "EffectiveDateTime", "SourcingActor", "CGMRegion", "BusinessProcess", "ModelPartType"}
    | {"FileVersion", "TooManyProfileParts", "ValidResourceValue", "CgmSvSshVersionMismatch", ZIP_RULE, DIFFERENCE_RULE}
    | {"FileHeader"}
)
_PARTS = "DL", "DY", "EQ", "EQBD", "EQDIFF", "GL", "SSH", "SV", "TP", "TPBD"
_LIMITS = "VoltageLimit", "CurrentLimit", "ActivePowerLimit", "ApparentPowerLimit"
_USUAL_IRIS = UUID_PREFIX, ID + "_"  # references to these start with #_, unless the reader notes another spelling
_HEADERS = MD + "FullModel", DM + "DifferenceModel"
_LINKS_TO_MODELS = "Model.DependentOn", "Model.Supersedes"


def zip_of(document: Document) -> str | None:
    """The name of the innermost zip that holds the file."""
    *folders, _ = document.file.split("/")
    source = document.parsed.source
    by_name = next((folder for folder in reversed(folders) if folder.lower().endswith(".zip")), None)
    if by_name and not (source.path and not source.members and source.path.name == PurePosixPath(document.file).name):
        return by_name  # a workspace keeps only the name; a folder that is called x.zip is no zip
    return source.path.name if source.members and source.path else None


def file_findings(documents: Sequence[Document], lists: Lists, locator: Locator) -> Iterator[Finding]:
    for document in documents:
        header = document.header
        faults = *_name_faults(document, lists), *_header_faults(document), *_mismatches(document, documents)
        for rule, message, value in faults:
            yield Finding(
                rule=rule,
                severity="violation",
                message=message,
                focus=header.iri if header else None,
                class_name=local_name(header.type) if header else None,
                value=value,
                file=document.file,
                line=header.line if header else 1,
            )
        for rule, message, subject, property_, value, line in (
            *_odd_references(document),
            *_changes(document, locator),
        ):
            class_ = locator.class_of(subject)
            yield Finding(
                rule=rule,
                severity="violation",
                message=message,
                focus=subject,
                class_name=class_ and local_name(class_),
                name=locator.name_of(subject),
                property=local_name(property_),
                value=value,
                file=document.file,
                line=line,
            )


def _name_faults(document: Document, lists: Lists) -> Iterator[tuple[str, str, str]]:
    stem, name, archive = stem_of(document), name_of(document), zip_of(document)
    if archive and PurePosixPath(archive).stem != stem:
        yield ZIP_RULE, f"The file lies in {archive}; expected a zip of its own, {stem}.zip.", stem
    if name is None or not all(name._replace(process="-")):
        found = "an empty field" if name else f"{stem.count('_')} underscores"
        example = "20260114T1030Z_1D_ELIA_SSH_001"
        yield "FileNameMD", f"The name has {found}; expected time_process_actor_part_version, as in {example}.", stem
        return
    if not _is_time(name.time):
        yield "EffectiveDateTime", "The name does not start with a valid time; expected YYYYMMDDThhmmZ.", name.time
    yield from _actor_faults(name, lists)
    part = part_of(document)
    if part in ("EQBD", "TPBD") and name.process:
        yield "BusinessProcess", "The name of a boundary file has a process; expected an empty field.", name.process
    elif name.process not in lists["processes"] and (name.process or part in ("SSH", "TP", "SV")):
        found = "an unknown process" if name.process else "no process"
        yield "BusinessProcess", f"The name has {found}; expected one of the list processes, such as 1D.", name.process
    if name.part not in _PARTS:
        yield "ModelPartType", f"The name has an unknown model part; expected one of {', '.join(_PARTS)}.", name.part
    if not re.fullmatch("(?!000)[0-9]{3}", name.version):
        yield "FileVersion", "The name does not end in a valid version; expected 001 to 999.", name.version


def _actor_faults(name: FileName, lists: Lists) -> Iterator[tuple[str, str, str]]:
    rsc, region, tso = name.actors
    dashes = name.actor.count("-")
    for what, value, list_, is_given in ("RSC", rsc, "rscs", dashes > 0), ("TSO", tso, "tsos", dashes != 1):
        if is_given and value.casefold() not in map(str.casefold, lists[list_]):
            yield "SourcingActor", f"The name has an unknown {what}; expected one of the list {list_}.", value
    if dashes and region not in lists["regions"]:
        yield "CGMRegion", f"The name has an unknown region; expected one of {', '.join(lists['regions'])}.", region


def _is_time(text: str) -> bool:
    try:
        datetime.strptime(text, "%Y%m%dT%H%MZ")
    except ValueError:
        return False
    return bool(re.fullmatch("[0-9]{8}T[0-9]{4}Z", text))


def _header_faults(document: Document) -> Iterator[tuple[str, str, str | None]]:
    if document.header and document.header.type not in _HEADERS:  # the rules for headers would pass it unseen
        yield "FileHeader", "The header is of another kind; expected md:FullModel.", document.header.type
    if len(parts := parts_of(document)) > 1:
        message = f"The header names profiles of {' and '.join(parts)}; expected a file for each model part."
        yield "TooManyProfileParts", message, None
    if part_of(document) == "EQDIFF" and (header := document.header):
        if not header.supersedes:
            yield DIFFERENCE_RULE, "The difference has no Model.Supersedes; expected it to name its EQ there.", None
        for model in sorted({*header.supersedes} & {*header.dependencies}):
            yield DIFFERENCE_RULE, "The difference depends on its EQ; expected that in Model.Supersedes alone.", model


def _mismatches(document: Document, documents: Sequence[Document]) -> Iterator[tuple[str, str, str | None]]:
    """Between an SSH and the solution. Only an SSH that the merging agent has updated has the agent's version."""
    ssh, name = document.header, name_of(document)
    sv = next((each.header for each in documents if "SV" in each.keywords), None)
    if ssh is None or sv is None or "SSH" not in document.keywords:
        return
    if ssh.scenario_instant != sv.scenario_instant:
        message = f"The scenario time differs from the SV's; expected {sv.scenario_time}."
        yield "CgmSvSshVersionMismatch", message, ssh.scenario_time
    is_updated = ssh.supersedes or (name and name.actors[0])
    if is_updated and (ssh.version or "").lstrip("0") != (sv.version or "").lstrip("0"):
        yield "CgmSvSshVersionMismatch", f"The version differs from the SV's; expected {sv.version}.", ssh.version


def _odd_references(document: Document) -> Iterator[tuple[str, str, str, str, str, int]]:
    parsed = document.parsed
    sections = vars(parsed.difference).values() if parsed.difference else ()
    for statements in (parsed.body, *sections):
        for subject, property_, value, line in _without_underscore(document, statements):
            message = "The reference does not start with #_; expected # and an rdf:ID that starts with an underscore."
            if origin(document, line)[0] is document:  # else a difference brought it, and is blamed itself
                yield "ValidResourceValue", message, subject, property_, value, line
    for each in document.header.statements if document.header else ():
        if local_name(each.property) in _LINKS_TO_MODELS and each.kind == NODE and document.header:
            written = written_reference(document.header.statements, each.value)
            if not written.startswith(UUID_PREFIX):
                message = "The reference to a model has another form; expected urn:uuid: and a UUID."
                yield "ValidResourceValue", message, each.subject, each.property, written, each.line


def _without_underscore(document: Document, statements: Statements) -> Iterator[tuple[str, str, str, int]]:
    known = document.family.vocabulary.properties if document.family else {}
    for (property_, kind), column in statements.columns.items():
        if kind == NODE and property_ in known and known[property_].kind != "enumeration":
            targets = set(column.values)
            doubtful = {each for each in targets if not each.startswith(_USUAL_IRIS) and not is_blank(each)}
            spelt = {
                each: written_reference(statements, each) for each in doubtful | (targets & {*statements.spellings})
            }
            odd = {each: written for each, written in spelt.items() if not written.startswith("#_")}
            for subject, value, line in column if odd else ():
                if value in odd:
                    yield subject, property_, odd[value], line


def _changes(document: Document, locator: Locator) -> Iterator[tuple[str, str, str, str, str | None, int]]:
    """The first change that a difference makes to each object that is no limit."""
    difference = document.parsed.difference
    if difference is None or part_of(document) != "EQDIFF":
        return
    changes = sorted((*difference.reverse, *difference.forward), key=lambda each: -each.line)
    classes = {each.subject: each.value for each in changes if each.property == TYPE}
    for each in {each.subject: each for each in changes}.values():
        if local_name(locator.class_of(each.subject) or classes.get(each.subject, "")) not in _LIMITS:
            message = "The difference changes this object; expected only limits of voltage, current and power."
            yield DIFFERENCE_RULE, message, each.subject, each.property, None, each.line
