"""A conversion from first to last."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import PurePosixPath
from typing import NamedTuple

from cimgraph.cimxml.header import Header
from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.cimxml.saving import file_names
from cimgraph.conversion.deriving import booleans_of, derive
from cimgraph.conversion.documents.elements import add_mrids, define_objects, describe_objects
from cimgraph.conversion.documents.gaps import note_gaps
from cimgraph.conversion.documents.headers import NewVersionHeaders, same_version_headers
from cimgraph.conversion.documents.new_rules import note_broken_rules
from cimgraph.conversion.documents.outputs import Output, Outputs
from cimgraph.conversion.documents.routing import Router, profiles_of
from cimgraph.conversion.drafts import Drafts
from cimgraph.conversion.mapping import mapping
from cimgraph.conversion.record import Entry
from cimgraph.conversion.renaming import Renaming, drop_lost, rename, without_extensions
from cimgraph.conversion.versions import version_of
from cimgraph.errors import InputError
from cimgraph.model.document import Document
from cimgraph.profiles.families import Family, family


class Converted(NamedTuple):
    parsed: ParsedFile
    profiles: tuple[str, ...]
    sources: list[str]  # the files that it was made from


@dataclass
class Conversion:
    source: Family
    target: Family
    documents: list[Converted]
    entries: list[Entry]


def convert(documents: Sequence[Document], to: str | None = None) -> Conversion:
    """To node-breaker form, and with `to` also to that family."""
    source = without_extensions(_family_of(documents))
    target = family(to) if to and to != source.name else source
    if target is not source and mapping(target.name).source != source.name:
        known = mapping(target.name).source
        cause = f"only {family(known).title} converts to {target.title}" if known else f"nothing converts to {to}"
        raise InputError(f"the model is {source.title}, and {cause}")
    if not has_node_breaker_form(source):
        raise InputError(f"{source.title} has no bus-branch and node-breaker form to convert between")
    drafts = Drafts(documents, source)
    if target is source and not drafts.supplies("TP"):
        cause = "ConnectivityNodes are made from TopologicalNodes, so the TP document is needed too"
        raise InputError(f"the model is {source.title} already" if to else cause)
    add_connectivity_nodes(drafts)
    names = restate(drafts, target) if target is not source else None
    return Conversion(source, target, _documents(drafts, source, names), drafts.record.entries)


def _documents(drafts: Drafts, source: Family, names: Renaming | None) -> list[Converted]:
    """`names` is None if the version stays."""
    target = drafts.family
    outputs = Outputs(drafts, splits=names is not None)
    spellings = define_objects(drafts)
    Router(drafts, outputs, moves=names is not None).fill()
    written = [output for output in outputs if output.is_main or output.body]
    rebuilt = [output for output in written if names is not None or output.is_changed]
    for output in written:
        if output in rebuilt:
            describe_objects(drafts, output, spellings)
        else:
            output.body = output.sources[0].source.parsed.body
    if names is None:
        headers = same_version_headers(drafts, written)
    else:
        maker = NewVersionHeaders(drafts, written, source)
        headers = {output: maker.header(output) for output in written}
    converted = [
        Converted(
            _parsed(output, file, headers[output], names, target),
            output.keywords,
            [each.source.file for each in output.sources],
        )
        for output, file in zip(written, file_names(map(_file_name, written)), strict=True)
    ]
    if names is not None:  # before the mRIDs, which need no check
        note_broken_rules([each[:2] for each in converted], source, target, drafts.record)
    for output in rebuilt:
        add_mrids(drafts, output)
    note_gaps(drafts, written, source)
    return converted


def has_node_breaker_form(family_: Family) -> bool:
    cim = family_.namespaces["cim"]
    return "TP" in profiles_of(family_, cim + "ConnectivityNode.TopologicalNode")


def add_connectivity_nodes(drafts: Drafts) -> None:
    derive(drafts, mapping("connectivity-nodes").steps, booleans_of(drafts.family.vocabulary.datatypes))


def restate(drafts: Drafts, target: Family) -> Renaming:
    """In the terms of the target, with what its mapping derives, but still in the documents of the source."""
    source, wanted = drafts.family, mapping(target.name)
    names = rename(drafts, target)
    if wanted.source == source.name:
        booleans = {names[name]: datatype for name, datatype in booleans_of(source.vocabulary.datatypes).items()}
        derive(drafts, wanted.steps, booleans_of(target.vocabulary.datatypes) | booleans)
    drop_lost(drafts, names)
    return names


def _family_of(documents: Sequence[Document]) -> Family:
    """That of most of the model. A side file, such as one with customers, need only have the same namespace."""
    main = max(documents, key=lambda each: (bool(each.keywords), "EQ" in each.keywords, len(each.parsed.body)))
    if main.family is None or not main.keywords:
        raise InputError(f"cannot convert it: {main.detection.reason}", file=main.file)
    for document in documents:
        namespace = version_of([document]).namespace
        if namespace not in ("", main.family.namespaces["cim"]) and document.keywords:
            cause = f"its namespace is {namespace}, but the model is {main.family.title}; convert one version at a time"
            raise InputError(cause, file=document.file)
    return main.family


def _file_name(output: Output) -> str:
    """That of its source, with the profile changed if it was split off."""
    draft = output.sources[0]
    path = PurePosixPath(draft.source.file.replace("\\", "/"))
    if sum(not each.source.is_boundary for each in output.sources) > 1:
        return "assembled_TP.xml"
    if output.is_main:
        return path.name
    pattern = rf"(.*)(?<![A-Za-z]){draft.keywords[0]}(?![A-Za-z])"
    stem, replaced = re.subn(pattern, rf"\g<1>{output.keywords[0]}", path.stem, count=1)
    return (stem if replaced else f"{stem}_{output.keywords[0]}") + path.suffix


def _parsed(output: Output, file: str, header: Header | None, names: Renaming | None, target: Family) -> ParsedFile:
    old = output.sources[0].source.parsed
    namespaces = {prefix: iri for each in output.sources for prefix, iri in each.source.parsed.namespaces.items()}
    if names is not None:
        foreign = {prefix: iri for prefix, iri in namespaces.items() if names.namespace(iri) == iri}
        namespaces = target.namespaces | {
            prefix: iri for prefix, iri in foreign.items() if prefix not in target.namespaces
        }
    source, written_names = replace(old.source, name=file), old.written_names if names is None else {}
    return ParsedFile(source, output.body, header, namespaces=namespaces, base=old.base, written_names=written_names)
