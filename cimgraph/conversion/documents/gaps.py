"""What the profiles require of the converted documents, and the source could not give."""

from collections.abc import Iterable, Sequence

from cimgraph.cimxml.identifiers import UUID_PREFIX
from cimgraph.conversion.documents.outputs import Output
from cimgraph.conversion.drafts import Drafts
from cimgraph.profiles.families import Family
from cimgraph.profiles.vocabulary import Property
from cimgraph.rdf.arrays import NO_CODES, Codes, joined, only, without
from cimgraph.rdf.dictionary import Dictionary
from cimgraph.rdf.statements import NODE, Column
from cimgraph.rdf.terms import local_name

_NOT_REPEATED = ("IdentifiedObject.name", "IdentifiedObject.mRID")


def note_gaps(drafts: Drafts, outputs: Sequence[Output], source: Family) -> None:
    family, dictionary = drafts.family, Dictionary.current()
    objects: dict[str, Codes] = {}  # all that the outputs define, by class
    for output in outputs:
        types, defined = output.body.types, output.body.definitions.subject_codes
        for class_ in types.value_counts():
            members = types.subject_codes[types.value_codes(NODE) == dictionary.code(class_)]
            own = only(members, defined)
            objects[class_] = joined((objects.get(class_, NO_CODES), own))
            for each in _required(family, output.keywords, class_):
                due = own if local_name(each.iri) in _NOT_REPEATED else members
                if len(lacking := without(due, _subjects([output], each.iri))):
                    _note(drafts, each.iri, lacking, _reason(output, source, class_, each))
        if family.uuid_required:
            others = (each for each in output.body.definitions.subjects if not each.startswith(UUID_PREFIX))
            drafts.record.note("missing", "UUID", others, "the identifier is not a UUID, and stays as it is")
    _note_unwired(drafts, outputs, objects)
    _note_unreferenced(drafts, outputs, objects)


def _required(family: Family, keywords: Iterable[str], class_: str) -> list[Property]:
    properties = (each for keyword in keywords for each in family.profiles[keyword].vocabulary.properties_of(class_))
    return list({each.iri: each for each in properties if each.min and each.written}.values())


def _reason(output: Output, source: Family, class_: str, wanted: Property) -> str:
    keywords = {keyword for draft in output.sources for keyword in draft.source.keywords} & source.profiles.keys()
    required = _required(source, keywords, source.namespaces["cim"] + local_name(class_))
    was_required = any(local_name(each.iri) == local_name(wanted.iri) for each in required)
    return "a fault of the source" if was_required else "the source's profile did not require it"


def _note_unwired(drafts: Drafts, outputs: Sequence[Output], objects: dict[str, Codes]) -> None:
    """No profile requires the node of a terminal, but the node-breaker form does."""
    cim = drafts.family.namespaces["cim"]
    node = cim + "Terminal.ConnectivityNode"
    boundary = (draft.source.defined_codes for draft in drafts if draft.source.is_boundary)
    unwired = without(objects.get(cim + "Terminal", NO_CODES), joined((_subjects(outputs, node), *boundary)))
    _note(drafts, node, unwired, "no document gives it a node; is the TP or the boundary set missing?")


def _note_unreferenced(drafts: Drafts, outputs: Sequence[Output], objects: dict[str, Codes]) -> None:
    family = drafts.family
    vocabularies = (family.profiles[keyword].vocabulary for output in outputs for keyword in output.keywords)
    references = (each for known in vocabularies for each in known.properties.values())
    for each in {each.iri: each for each in references if each.inverse_min and each.written}.values():
        due = joined(found for class_, found in objects.items() if family.vocabulary.is_a(class_, each.range))
        columns = (output.body.columns.get((each.iri, NODE), Column()) for output in outputs)
        lacking = without(due, joined(column.value_codes(NODE) for column in columns))
        _note(drafts, each.inverse, lacking, f"no {local_name(each.iri)} refers to it")


def _subjects(outputs: Sequence[Output], property_: str) -> Codes:
    columns = (column for each in outputs for (name, _), column in each.body.columns.items() if name == property_)
    return joined(column.subject_codes for column in columns)


def _note(drafts: Drafts, property_: str, subjects: Codes, reason: str) -> None:
    drafts.record.note("missing", property_, sorted(Dictionary.current().texts(subjects)), reason)
