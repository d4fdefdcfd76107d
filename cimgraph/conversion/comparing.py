"""Comparing two models by meaning, when they differ in their CIM version or in how they are split into documents."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from cimgraph.cimxml.identifiers import UUID_PREFIX, iri_of
from cimgraph.conversion.columns import about, append, not_about, rows_where
from cimgraph.conversion.converting import add_connectivity_nodes, has_node_breaker_form, restate
from cimgraph.conversion.counterparts import counterparts, reidentify
from cimgraph.conversion.documents.routing import profiles_of
from cimgraph.conversion.drafts import Draft, Drafts
from cimgraph.conversion.mapping import mapping
from cimgraph.conversion.renaming import rename, rename_strays
from cimgraph.conversion.versions import version_of
from cimgraph.differences.comparison import Pair, compare
from cimgraph.differences.facts import datatypes_of
from cimgraph.model.document import Document
from cimgraph.profiles.detection import Detection
from cimgraph.profiles.families import Family
from cimgraph.rdf.statements import NODE, Statements
from cimgraph.rdf.terms import TYPE, local_name
from cimgraph.text import counted


class Comparison(NamedTuple):
    documents: list[Pair]
    objects: list[Pair]  # the same, or one pair of the two merged models
    notes: Sequence[str] = ()
    is_across_versions: bool = False


def compare_models(old: Sequence[Document], new: Sequence[Document]) -> Comparison:
    pairs = compare(old, new)
    versions = version_of(old), version_of(new)
    earlier, later = sorted(versions, key=lambda each: each.rank)
    is_across = bool(earlier.namespace and later.family) and earlier.namespace != later.namespace
    if not is_across and all(map(_are_alike, pairs)):
        return Comparison(pairs, pairs)
    family = later.family
    if family is None:
        return Comparison(pairs, [Pair(old, new, datatypes_of([*old, *new]), False)])

    is_backwards = is_across and earlier is versions[1]
    source = Drafts(new if is_backwards else old, earlier.family or family)
    target = Drafts(old if is_backwards else new, family)
    if is_across:
        _restate(source, target)
    rename_strays(source)
    rename_strays(target)
    iris, made = counterparts(*([each for draft in side for each in draft.sections] for side in (source, target)))
    for draft in source:
        for statements in (*draft.sections, draft.dropped):
            reidentify(statements, iris)
    notes = list(_align(source, target, earlier.family or family)) if is_across else []
    made.update(subject for draft in source for each in draft.derived.values() for subject in _named(each))
    if iris:
        notes.append(f"{counted(len(iris), 'object')} with another identifier, paired by what they refer to")
    sides = [_comparable(side, made) for side in ((target, source) if is_backwards else (source, target))]
    return Comparison(pairs, [Pair(sides[0], sides[1], datatypes_of(sides[0] + sides[1]), False)], notes, is_across)


def _are_alike(pair: Pair) -> bool:
    if not pair.is_matched or pair.old[0].keywords != pair.new[0].keywords:
        return False
    return len({version_of(side).namespace for side in (pair.old, pair.new)} - {""}) < 2


def _restate(source: Drafts, target: Drafts) -> None:
    """Without a mapping between the two versions, a term that one of them lacks is a difference."""
    if mapping(target.family.name).source != source.family.name:
        rename(source, target.family)
        return
    is_wired = _stated(target, target.family.namespaces["cim"] + "Terminal.ConnectivityNode")
    if is_wired and has_node_breaker_form(source.family):
        add_connectivity_nodes(source)
    restate(source, target.family)


def _align(source: Drafts, target: Drafts, earlier: Family) -> Iterator[str]:
    """What a conversion assumes or drops counts only where the other model has a value to compare it with."""
    family = target.family
    if earlier.name == family.name:
        yield f"all terms are compared in the namespace {family.namespaces['cim']}"
    else:
        yield f"{earlier.title} is compared in the terms of {family.title}"
    stated: dict[str, set[str]] = {}
    passed_over: Counter[str] = Counter()
    reasons: dict[str, str] = {}
    for draft in source:
        if mapping(family.name).source == earlier.name:
            _set_aside_homeless(draft, target)
        for step, statements in (*draft.derived.items(), (None, draft.dropped)):
            for (property_, kind), column in statements.columns.items():
                rows = column
                if step is None or not (step.essential or step.replaces):
                    if property_ not in stated:
                        stated[property_] = _stated(target, property_)
                    rows = about(column, stated[property_])
                append(draft.body, (property_, kind), rows)
                # What has a reason of its own lives on elsewhere, and is compared there.
                if step is None and property_ != TYPE and not mapping(family.name).why_dropped(local_name(property_)):
                    passed_over[local_name(property_)] += len(column) - len(rows)
                elif step and step.replaces:
                    reasons[local_name(property_)] = step.reason
    yield from (f"{name} is converted first: {reason}" for name, reason in sorted(reasons.items()))
    if left := sorted(+passed_over):
        yield f"not compared, since a conversion drops it: {', '.join(left)}"


def _set_aside_homeless(draft: Draft, target: Drafts) -> None:
    """What has moved to a profile that neither this document nor the other model has."""
    for key in list(draft.body.columns) if draft.keywords else ():
        keywords = profiles_of(target.family, key[0])
        if keywords and not any(keyword in draft.keywords or target.supplies(keyword) for keyword in keywords):
            append(draft.dropped, key, draft.body.columns.pop(key))


def _named(derived: Statements) -> Iterator[str]:
    for (property_, _), column in derived.columns.items():
        if local_name(property_) == "IdentifiedObject.name":
            yield from column.subjects


def _stated(drafts: Drafts, property_: str) -> set[str]:
    columns = (column for draft in drafts for (name, _), column in draft.body.columns.items() if name == property_)
    return set().union(*(column.subjects for column in columns))


def _comparable(drafts: Drafts, made: set[str]) -> list[Document]:
    """Without what only repeats something else, and without the names that a conversion has `made` up."""
    family, general = drafts.family, _general_classes(drafts)
    documents = []
    for draft in drafts:
        body = Statements(spellings=draft.body.spellings)
        for (property_, kind), column in draft.body.columns.items():
            name, rows = local_name(property_), column
            if (property_, kind) == (TYPE, NODE) and general:
                rows = rows_where(rows, (pair not in general for pair in zip(rows.subjects, rows.values, strict=True)))
            if name.startswith("IdentifiedObject."):
                rows = not_about(rows, made)
            if name == "IdentifiedObject.mRID":
                rows = rows_where(rows, map(_says_more, rows.subjects, rows.values))
            append(body, (property_, kind), rows)
        detection = draft.source.detection
        if not (detection.family and detection.family.namespaces["cim"] == family.namespaces["cim"]):
            detection = Detection(family, draft.keywords)
        documents.append(Document(replace(draft.source.parsed, body=body), detection))
    return documents


def _general_classes(drafts: Drafts) -> set[tuple[str, str]]:
    """Each object with a class that another of its classes implies, such as Equipment in SSH."""
    members: dict[str, set[str]] = {}
    for draft in drafts:
        for subject, class_ in zip(draft.body.types.subjects, draft.body.types.values, strict=True):
            members.setdefault(class_, set()).add(subject)
    return {
        (subject, ancestor)
        for class_, subjects in members.items()
        for ancestor in drafts.family.vocabulary.ancestors(class_)
        for subject in subjects & members.get(ancestor, set())
    }


def _says_more(subject: str, mrid: str) -> bool:
    """Than the identifier does."""
    return subject != UUID_PREFIX + mrid and subject not in (iri_of("_" + mrid), iri_of(mrid))
