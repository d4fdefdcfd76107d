"""What the profiles require of the converted documents, and the source could not give."""

from collections.abc import Sequence

from cimgraph.cimxml.identifiers import UUID_PREFIX
from cimgraph.conversion.documents.outputs import Output
from cimgraph.conversion.drafts import Drafts
from cimgraph.profiles.families import Family
from cimgraph.profiles.vocabulary import Property
from cimgraph.rdf.statements import NODE
from cimgraph.rdf.terms import local_name

_NOT_REPEATED = ("IdentifiedObject.name", "IdentifiedObject.mRID")


def note_gaps(drafts: Drafts, outputs: Sequence[Output], source: Family) -> None:
    family, note = drafts.family, drafts.record.note
    inverses: dict[str, Property] = {}
    objects: dict[str, set[str]] = {}  # all that the outputs define, by class
    for output in outputs:
        members, defined = _members(output), set(output.body.definitions.subjects)
        for class_, subjects in members.items():
            objects.setdefault(class_, set()).update(subjects & defined)
        given: dict[str, set[str]] = {}
        for keyword in output.keywords:
            vocabulary = family.profiles[keyword].vocabulary
            inverses |= {iri: each for iri, each in vocabulary.properties.items() if each.inverse_min and each.written}
            for class_, subjects in members.items():
                for each in vocabulary.properties_of(class_):
                    if each.min and each.written:
                        if each.iri not in given:
                            given[each.iri] = _subjects(output, each.iri)
                        lacking = subjects - given[each.iri]
                        if local_name(each.iri) in _NOT_REPEATED:
                            lacking &= defined
                        if lacking:
                            note("missing", each.iri, sorted(lacking), _reason(output, source, class_, each))
        if family.uuid_required:
            others = (each for each in output.body.definitions.subjects if not each.startswith(UUID_PREFIX))
            note("missing", "UUID", others, "the identifier is not a UUID, and stays as it is")
    _note_unwired(drafts, outputs, objects)
    for each in inverses.values():
        due = set().union(*(found for class_, found in objects.items() if family.vocabulary.is_a(class_, each.range)))
        columns = (output.body.columns.get((each.iri, NODE)) for output in outputs)
        lacking = due.difference(*(column.values for column in columns if column))
        note("missing", each.inverse, sorted(lacking), f"no {local_name(each.iri)} refers to it")


def _note_unwired(drafts: Drafts, outputs: Sequence[Output], objects: dict[str, set[str]]) -> None:
    """No profile requires the node of a terminal, but the node-breaker form does."""
    cim = drafts.family.namespaces["cim"]
    unwired = objects.get(cim + "Terminal", set()).difference(
        *(_subjects(output, cim + "Terminal.ConnectivityNode") for output in outputs),
        *(draft.source.defined for draft in drafts if draft.source.is_boundary),
    )
    reason = "no document gives it a node; is the TP or the boundary set missing?"
    drafts.record.note("missing", cim + "Terminal.ConnectivityNode", sorted(unwired), reason)


def _reason(output: Output, source: Family, class_: str, wanted: Property) -> str:
    old_class = source.namespaces["cim"] + local_name(class_)
    vocabularies = (profile.vocabulary for draft in output.sources for profile in draft.source.profiles)
    required = {local_name(each.iri) for known in vocabularies for each in known.properties_of(old_class) if each.min}
    return "a fault of the source" if local_name(wanted.iri) in required else "the source's profile did not require it"


def _members(output: Output) -> dict[str, set[str]]:
    members: dict[str, set[str]] = {class_: set() for class_ in dict.fromkeys(output.body.types.values)}
    for subject, class_ in zip(output.body.types.subjects, output.body.types.values, strict=True):
        members[class_].add(subject)
    return members


def _subjects(output: Output, property_: str) -> set[str]:
    return set().union(*(column.subjects for (name, _), column in output.body.columns.items() if name == property_))
