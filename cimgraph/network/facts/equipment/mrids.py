"""How the mRIDs of objects relate to their identifiers. Comparing every object in SPARQL would take seconds.

`net:unmatchedMrid`: an mRID that the object's identifier does not end in.
`net:repeatsMridOf`: another object that has the same mRID, and the better or earlier claim to it.
"""

from collections.abc import Iterator
from urllib.parse import unquote

from cimgraph.cimxml.identifiers import UUID_PREFIX, iri_of
from cimgraph.cimxml.namespaces import ID, NET
from cimgraph.model.merged import MergedModel
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import Term, Triple, text_of

TERMS = frozenset({"unmatchedMrid", "repeatsMridOf"})


def facts(merged: MergedModel) -> Table:
    return Table.from_triples(_facts(merged), on_request=True)


def _facts(merged: MergedModel) -> Iterator[Triple]:
    property_ = merged.prefixes["cim"] + "IdentifiedObject.mRID"
    # Document by document, or the mRID that SSH repeats would hide a wrong one in EQ.
    columns = [document.table.columns(property_) for document in merged.documents]
    unusual = {
        (str(subject), mrid): None
        for subjects, mrids in columns
        for subject, mrid in zip(subjects, mrids, strict=True)
        if subject != UUID_PREFIX + text_of(mrid)
    }
    if not unusual:
        return
    owners: dict[Term, str] = {
        subject: str(subject)
        for subjects, mrids in columns
        for subject, mrid in zip(subjects, mrids, strict=True)
        if (subject, mrid) not in unusual
    }
    unmatched = {pair for pair in unusual if not _is_match(pair[0], text_of(pair[1]).strip())}
    for subject, mrid in sorted(unusual, key=unmatched.__contains__):
        if (subject, mrid) in unmatched:
            yield subject, NET + "unmatchedMrid", mrid
        if text_of(mrid).strip() and (owner := owners.setdefault(iri_of(text_of(mrid)), subject)) != subject:
            yield subject, NET + "repeatsMridOf", owner


def _is_match(iri: str, mrid: str) -> bool:
    """Whether the identifier is the mRID after a prefix.

    >>> [_is_match(ID + identifier, "12") for identifier in ("_12", "BUS12", "_112", "_21")]
    [True, True, False, False]
    """
    identifier = unquote(iri.removeprefix(ID))
    has_prefix = bool(mrid) and identifier.endswith(mrid) and not identifier.removesuffix(mrid)[-1:].isdigit()
    return has_prefix or iri == iri_of(mrid)
