"""Giving each object of an output its XML element: class, identifier and mRID."""

from functools import cache
from itertools import chain

from cimgraph.cimxml.identifiers import UUID_PREFIX, usual_reference
from cimgraph.conversion.columns import about, append, column_of, not_about, rows_where, subjects_of, with_values
from cimgraph.conversion.documents.outputs import Output
from cimgraph.conversion.drafts import Drafts
from cimgraph.profiles.families import Family
from cimgraph.rdf.arrays import among, distinct, joined, without
from cimgraph.rdf.dictionary import Dictionary
from cimgraph.rdf.statements import NODE, TEXT, Column
from cimgraph.rdf.terms import TYPE, is_blank

_AFTER_ALL_LINES = 2**30


def define_objects(drafts: Drafts) -> dict[str, str]:
    """Give an rdf:ID to all that a draft defines. Returns how to refer to each object.

    Other tools compare identifiers as text, so every reference is spelt like the definition.
    """
    spellings: dict[str, str] = {}
    for draft in drafts:
        spellings |= draft.body.spellings
    for draft in drafts:
        definitions = Column()
        definitions.extend(draft.body.definitions)
        # A document that defines by rdf:about would no longer be taken for one, once it has a new rdf:ID.
        others = [] if definitions else [about(draft.body.descriptions, draft.source.defined)]
        for subject, written, line in chain(*others, *(each.types for each in draft.derived.values())):
            reference = written if written.startswith("#") else usual_reference(subject)
            if reference.startswith("#"):
                definitions.add(subject, reference[1:], line)
        draft.body.definitions = definitions
        spellings.update(zip(definitions.subjects, map("#".__add__, definitions.values), strict=True))
    return spellings


def describe_objects(drafts: Drafts, output: Output, spellings: dict[str, str]) -> None:
    """Give an rdf:about to the other objects that it says something of."""
    body, line_of = output.body, drafts.line_of
    body.spellings = spellings
    types = body.columns.pop((TYPE, NODE), Column())
    texts, subjects, defined = Dictionary.current().texts, subjects_of(body), body.definitions.subject_codes
    # An object that is only described, and whose values have all gone, needs no element.
    own = (each.source.defined_codes for each in output.sources)
    silent = texts(without(types.subject_codes, joined((subjects, defined, *own))))
    types = not_about(types, {each for each in silent if not is_blank(each)})
    append(body, (TYPE, NODE), types)
    described = texts(without(distinct(joined((subjects, types.subject_codes))), defined))
    ordered = sorted(each for each in described if not is_blank(each))
    ordered.sort(key=lambda each: line_of.get(each, 0))
    references = (spellings.get(each) or usual_reference(each) for each in ordered)
    body.descriptions = column_of(ordered, references, range(_AFTER_ALL_LINES, _AFTER_ALL_LINES + len(ordered)))
    untyped = rows_where(body.descriptions, ~among(body.descriptions.subject_codes, types.subject_codes))
    untyped = about(untyped, drafts.class_of.keys())
    classes = (_class_in(drafts.family, output.keywords, drafts.class_of[each]) for each in untyped.subjects)
    append(body, (TYPE, NODE), column_of(untyped.subjects, classes, [0] * len(untyped)))


def add_mrids(drafts: Drafts, output: Output) -> None:
    """Where the profile requires them."""
    family, body = drafts.family, output.body
    key = family.namespaces["cim"] + "IdentifiedObject.mRID", TEXT
    vocabularies = [family.profiles[keyword].vocabulary for keyword in output.keywords]
    classes = {
        class_
        for class_ in body.types.value_counts()
        if any(each.iri == key[0] and each.min for known in vocabularies for each in known.properties_of(class_))
    }
    due = body.types.subject_codes[among(body.types.value_codes(NODE), Dictionary.current().codes(sorted(classes)))]
    due = without(due, joined(column.subject_codes for (name, _), column in body.columns.items() if name == key[0]))
    rows = rows_where(body.definitions, among(body.definitions.subject_codes, due))
    mrids = [written.removeprefix("_").removeprefix(UUID_PREFIX) for written in rows.values]
    append(body, key, with_values(rows, mrids))
    drafts.record.note("derived", key[0], rows.subjects, "the identifier")


@cache
def _class_in(family: Family, keywords: tuple[str, ...], class_: str) -> str:
    """The class under which the profile describes such an object: SSH knows a line only as Equipment."""
    vocabularies = [family.profiles[keyword].vocabulary for keyword in keywords]
    for each in (class_, *family.vocabulary.ancestors(class_)):
        if any(each in known.classes and known.classes[each].concrete for known in vocabularies):
            return each
    return class_
