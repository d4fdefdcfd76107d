"""Making the documents of one case ready to be merged."""

from dataclasses import replace
from pathlib import PurePosixPath

from cimgraph.cases.snapshots import are_rivals, refuse_snapshots
from cimgraph.cimxml.parsed import Flaw
from cimgraph.cimxml.sources import Skipped
from cimgraph.differences.applying import with_differences_applied
from cimgraph.model.document import Document


def prepared(documents: list[Document]) -> tuple[list[Document], list[Skipped]]:
    """The documents to merge, and those that a later version has replaced."""
    if any(document.parsed.difference for document in documents):
        documents = with_differences_applied(documents)
    replaced = {new: olds for new in documents if (olds := _predecessors(new, documents))}
    heirs = {old: new for new, olds in replaced.items() for old in olds if new not in replaced.get(old, ())}
    skipped = [Skipped(old.file, f"{new.file} supersedes it, and is used in its place") for old, new in heirs.items()]
    kept = [each for each in documents if each not in heirs]
    if heirs:
        kept = [_as_heir(each, [old for old in replaced.get(each, ()) if old in heirs], kept) for each in kept]
    kept = [_unless_side_file(each, kept) for each in kept]
    refuse_snapshots(kept)
    return kept, skipped


def _predecessors(new: Document, documents: list[Document]) -> list[Document]:
    """A later boundary set is another one: the models that name the earlier one still need it."""
    chain = [new]
    for link in chain if not new.is_boundary else ():
        models = set(link.header.supersedes) - {link.header.iri} if link.header else set()
        named = (each for each in documents if models and each.header and each.header.iri in models)
        chain += [each for each in named if each not in chain and _is_version_of(each, new)]
    return chain[1:]


def _is_version_of(old: Document, new: Document) -> bool:
    if old.family is not new.family or not old.keywords or set(old.keywords).isdisjoint(new.keywords):
        return False
    return old.authority == new.authority or are_rivals(old, new, across_authorities=True)


def _as_heir(new: Document, olds: list[Document], kept: list[Document]) -> Document:
    """It answers to the identifiers of those it replaces, and says so in a finding."""
    if not olds or new.header is None:
        return new
    flaws, former = list(new.parsed.flaws), list(new.header.former_ids)
    for old in olds:
        assert old.header is not None
        former += old.header.model_ids
        users = [each for each in kept if each.header and old.header.iri in each.header.dependencies]
        message = f"This document supersedes {_name(old)}, which was supplied too. Only this one is used"
        message += f", also for {', '.join(map(_name, users))}, whose header names the other." if users else "."
        flaws.append(Flaw("superseded-document", message, new.header.line_of(old.header.iri), new.header.iri))
    header = replace(new.header, former_ids=tuple(former))
    return replace(new, parsed=replace(new.parsed, header=header, flaws=flaws))


def _unless_side_file(document: Document, documents: list[Document]) -> Document:
    """What has an unknown profile, and repeats a document of a known one, is no version of that."""
    if document.has_unknown_profile:
        for other in documents:
            if other.header and not other.has_unknown_profile and are_rivals(document, other):
                uris = ", ".join(document.detection.unknown_profile_uris)
                reason = f"its profile {uris} is unknown, and it repeats objects of {_name(other)}"
                return replace(document, detection=replace(document.detection, profiles=(), reason=reason))
    return document


def _name(document: Document) -> str:
    return PurePosixPath(document.file).name
